#include <algorithm>
#include <utility>
#include <vector>

#include "seuyacc/lr/parse_table.hpp"

namespace seuyacc {
namespace {

void collect_shifted(const Automaton& automaton, StateId state, TokenSet& tokens) {
  tokens.clear();
  for (const StateId target : automaton.shifts[state]) tokens.insert(automaton.symbols[target]);
}

BitSet<StateId> states_using_lookaheads(const Automaton& automaton, DefaultReductions defaults) {
  BitSet<StateId> states(automaton.size());
  for (const StateId state : automaton.states()) {
    const std::span<const RuleId> rules = automaton.reductions[state];
    if (rules.empty()) continue;
    const bool may_default = defaults != DefaultReductions::accepting || rules[0] == accept_rule;
    if (!automaton.is_consistent(state) || !may_default) states.insert(state);
  }
  return states;
}

/// Settles what precedence can in one state, rule by rule, and takes the losers out of `shifted`
/// and the lookaheads.
void weigh_reductions(const Grammar& grammar, StateId state, TokenSet& shifted, ParseTable& table) {
  TokenSet contested(grammar.token_count());
  for (const ReductionId id : table.automaton.reduction_ids(state)) {
    const RuleId rule = table.automaton.rule(id);
    contested.assign(table.lookaheads[id]);
    contested.intersect(shifted);
    for (const SymbolId token : contested) {
      const Verdict verdict = weigh(grammar, rule, token);
      if (verdict == Verdict::undecided) continue;
      table.resolutions.add({rule, token, verdict});
      if (verdict != Verdict::shift) shifted.erase(token);
      if (verdict != Verdict::reduce) table.lookaheads[id].erase(token);
      if (verdict == Verdict::error) table.errors.add(token);
    }
  }
}

void apply_precedence(const Grammar& grammar, ParseTable& table) {
  Automaton& automaton = table.automaton;
  TokenSet shifted(grammar.token_count());
  for (const StateId state : automaton.states()) {
    const bool contested = !automaton.is_consistent(state);
    if (contested) {
      collect_shifted(automaton, state, shifted);
      weigh_reductions(grammar, state, shifted, table);
    }
    const std::span<SymbolId> errors = table.errors[table.errors.close()];
    std::sort(errors.begin(), errors.end());
    if (table.resolutions[table.resolutions.close()].empty()) continue;
    for (StateId& target : automaton.shifts[state]) {
      if (!shifted.contains(automaton.symbols[target])) target = StateId();
    }
  }
  if (!table.resolutions.values().empty()) automaton.shifts.erase(StateId());
}

BitSet<StateId> reachable_states(const Automaton& automaton) {
  BitSet<StateId> reached(automaton.size());
  reached.insert(initial_state);
  std::vector<StateId> pending{initial_state};
  while (!pending.empty()) {
    const StateId state = pending.back();
    pending.pop_back();
    automaton.for_each_successor(state, [&](StateId target) {
      if (reached.contains(target)) return;
      reached.insert(target);
      pending.push_back(target);
    });
  }
  return reached;
}

/// The `kept` states of `table`, in their old order.
ParseTable restrict_to(const Grammar& grammar, const ParseTable& table,
                       const BitSet<StateId>& kept) {
  ParseTable result;
  result.lookaheads = Lookaheads(0, grammar.token_count());
  result.uses_lookaheads = BitSet<StateId>(kept.count());
  Automaton& automaton = result.automaton;
  IdVector<StateId, StateId> renumbered(table.automaton.size());
  for (const StateId old : kept) {
    const StateId state = renumbered[old] = automaton.append_copy(table.automaton, old);
    result.errors.push_back(table.errors[old]);
    result.resolutions.push_back(table.resolutions[old]);
    if (table.uses_lookaheads.contains(old)) result.uses_lookaheads.insert(state);
    result.lookaheads.resize(automaton.reduction_count());
    const IdRange<ReductionId> from = table.automaton.reduction_ids(old);
    for (std::size_t i = 0; i < from.size(); ++i) {
      result.lookaheads[automaton.reduction_ids(state)[i]].assign(table.lookaheads[from[i]]);
    }
  }
  for (const StateId state : automaton.states()) {
    for (StateId& target : automaton.shifts[state]) target = renumbered[target];
    for (StateId& target : automaton.gotos[state]) target = renumbered[target];
  }
  return result;
}

std::vector<Conflict> find_conflicts(const Grammar& grammar, const ParseTable& table) {
  const Automaton& automaton = table.automaton;
  std::vector<Conflict> conflicts;
  std::size_t contenders = 0;
  TokenSet taken(grammar.token_count());
  TokenSet again(grammar.token_count());
  TokenSet contested(grammar.token_count());
  for (const StateId state : automaton.states()) {
    if (automaton.is_consistent(state)) continue;
    collect_shifted(automaton, state, taken);
    contested.clear();
    for (const ReductionId id : automaton.reduction_ids(state)) {
      again.assign(taken);
      again.intersect(table.lookaheads[id]);
      contested.unite(again);
      taken.unite(table.lookaheads[id]);
    }
    for (const SymbolId token : contested) {
      Conflict conflict{state, token, automaton.find_shift(state, token).valid(), {}};
      for (const ReductionId id : automaton.reduction_ids(state)) {
        if (table.lookaheads[id].contains(token)) conflict.rules.push_back(automaton.rule(id));
      }
      enforce(limits::conflicts, contenders += conflict.rules.size());
      conflicts.push_back(std::move(conflict));
    }
  }
  return conflicts;
}

/// The rule that wins on the most tokens. A state that shifts `error` has no default, so that
/// recovery starts there and not after more reductions.
RuleId default_reduction(const Grammar& grammar, const ParseTable& table, StateId state,
                         DefaultReductions defaults) {
  const std::span<const RuleId> rules = table.automaton.reductions[state];
  if (rules.empty()) return {};
  if (!table.uses_lookaheads.contains(state)) return rules.front();
  if (defaults != DefaultReductions::most) return {};
  if (table.automaton.find_shift(state, error_token).valid()) return {};
  RuleId best;
  std::size_t most = 0;
  for_each_winning_reduction(grammar, table, state, [&](RuleId rule, TokenView tokens) {
    if (const std::size_t count = tokens.count(); count > most) {
      most = count;
      best = rule;
    }
  });
  return best;
}

}  // namespace

ParseTable resolve(const Grammar& grammar, Automaton automaton, Lookaheads lookaheads,
                   const LrSettings& settings) {
  ParseTable table;
  table.uses_lookaheads = states_using_lookaheads(automaton, settings.default_reductions);
  table.automaton = std::move(automaton);
  table.lookaheads = std::move(lookaheads);
  apply_precedence(grammar, table);
  if (!settings.keep_unreachable_states) {
    const BitSet<StateId> reachable = reachable_states(table.automaton);
    if (reachable.count() < table.automaton.size()) table = restrict_to(grammar, table, reachable);
  }
  table.conflicts = find_conflicts(grammar, table);
  for (const StateId state : table.automaton.states()) {
    table.default_reductions.push_back(
        default_reduction(grammar, table, state, settings.default_reductions));
  }
  const StateId after_start =
      table.automaton.successor(grammar, initial_state, grammar.start_symbol());
  table.final_state = table.automaton.find_shift(after_start, end_token);
  return table;
}

}  // namespace seuyacc
