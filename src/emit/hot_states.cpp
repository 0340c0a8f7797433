#include <algorithm>
#include <bit>
#include <cstdint>
#include <random>
#include <vector>

#include "direct_code.hpp"

namespace seuyacc {
namespace {

/// An optimising compiler takes more than linear time on one large function. This keeps the time
/// for the states to about three times that for the actions.
std::size_t most_hot_states(const Grammar& grammar) {
  return std::min<std::size_t>(800, 150 + (grammar.rule_count() / 7));
}

/// One of a long list of one-token rules, such as the keywords that may serve as names. Each is
/// rare, and the tables handle them all alike.
bool is_one_of_many(const Grammar& grammar, const Automaton& automaton, StateId state) {
  constexpr std::size_t many = 32;
  const std::span<const ItemId> kernel = automaton.kernels[state];
  const Rule& rule = grammar[grammar.rule_of(kernel.front())];
  return kernel.size() == 1 && rule.rhs.size() == 1 && grammar.is_token(rule.rhs.front()) &&
         grammar.rules_of(rule.lhs).size() > many;
}

/// With no profile to go by, counts the visits of a seeded random walk that parses as real input
/// does: it mostly reduces when it can, and favours the shifts that many contexts have in common.
/// The deeper it is, the more often it skips a whole nonterminal, so that it gets to end phrases.
class RandomParse {
 public:
  // NOLINTNEXTLINE(bugprone-random-generator-seed): the output must be the same on every run.
  RandomParse(const Grammar& grammar, const Automaton& automaton)
      : grammar_(grammar), automaton_(automaton), weights_(automaton.size()) {
    for (const StateId target : automaton.shifts.values()) ++weights_[target];
    for (const StateId state : automaton.states()) {
      const bool is_rare =
          automaton.symbols[state] == error_token || is_one_of_many(grammar, automaton, state);
      weights_[state] =
          is_rare ? 1 : 256 * static_cast<std::uint32_t>(std::bit_width(weights_[state]));
    }
  }

  IdVector<StateId, std::uint32_t> count_visits() {
    constexpr std::size_t steps = 100'000;
    constexpr std::size_t deepest = 24;
    IdVector<StateId, std::uint32_t> visits(automaton_.size());
    std::vector<StateId> stack{initial_state};
    for (std::size_t step = 0; step < steps; ++step) {
      const StateId next = move(stack);
      if (!next.valid() || stack.size() > deepest) {
        stack.resize(1);
        continue;
      }
      stack.push_back(next);
      ++visits[next];
    }
    return visits;
  }

 private:
  /// Pops what a reduction takes, and returns the next state, if there is one.
  StateId move(std::vector<StateId>& stack) {
    constexpr unsigned one_shift_in = 3;
    constexpr unsigned always_skips_at = 64;
    const std::span<const RuleId> rules = automaton_.reductions[stack.back()];
    const std::span<const StateId> shifts = automaton_.shifts[stack.back()];
    if (!rules.empty() && (shifts.empty() || random_() % one_shift_in != 0)) {
      const Rule& rule = grammar_[rules[random_() % rules.size()]];
      stack.resize(stack.size() - rule.rhs.size());
      return automaton_.successor(grammar_, stack.back(), rule.lhs);
    }
    const std::span<const StateId> gotos = automaton_.gotos[stack.back()];
    if (!gotos.empty() && random_() % always_skips_at < stack.size()) {
      return gotos[random_() % gotos.size()];
    }
    std::uint64_t total = 0;
    for (const StateId target : shifts) total += weights_[target];
    std::uint64_t choice = total == 0 ? 0 : random_() % total;
    for (const StateId target : shifts) {
      if (choice < weights_[target]) return target;
      choice -= weights_[target];
    }
    return {};
  }

  const Grammar& grammar_;
  const Automaton& automaton_;
  IdVector<StateId, std::uint32_t> weights_;
  std::minstd_rand random_;
};

}  // namespace

BitSet<StateId> hot_states(const Grammar& grammar, const ParseTable& table) {
  const Automaton& automaton = table.automaton;
  std::vector<StateId> states;
  for (const StateId state : automaton.states()) {
    if (state != initial_state && !is_one_of_many(grammar, automaton, state))
      states.push_back(state);
  }
  const std::size_t most = most_hot_states(grammar);
  if (states.size() > most) {
    const IdVector<StateId, std::uint32_t> use = RandomParse(grammar, automaton).count_visits();
    std::stable_sort(states.begin(), states.end(),
                     [&](StateId a, StateId b) { return use[a] > use[b]; });
    states.resize(most);
  }
  BitSet<StateId> hot(automaton.size());
  for (const StateId state : states) hot.insert(state);
  return hot;
}

}  // namespace seuyacc
