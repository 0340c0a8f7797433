#include "evidence.hpp"

#include <algorithm>
#include <limits>
#include <tuple>
#include <utility>

namespace seuyacc {
namespace {

using Kind = DerivationStep::Kind;

/// The largest derivation of a sentence, on each side of the conflict.
constexpr std::size_t most_steps = 20'000;

/// The stack of a scenario from `start` up, as leaves.
Derivation stack_steps(const ParseTable& table, const Path& path, std::size_t start) {
  Derivation steps;
  for (const StateId state : std::span(path).subspan(start + 1)) {
    steps.push_back(leaf_step(table.automaton.symbols[state]));
  }
  return steps;
}

/// `steps` with every nonterminal derived in the shortest way. Nothing if that takes too many.
std::optional<Derivation> spell_out(const GrammarFacts& facts, const Derivation& steps) {
  const Grammar& grammar = facts.grammar();
  Derivation spelled;
  Derivation pending(steps.rbegin(), steps.rend());
  while (!pending.empty()) {
    if (spelled.size() + pending.size() > most_steps) return std::nullopt;
    const DerivationStep step = pending.back();
    pending.pop_back();
    if (step.kind == Kind::reduction || grammar.is_token(step.symbol)) {
      spelled.push_back(step);
      continue;
    }
    const RuleId rule = facts.shortest_rule(step.symbol);
    pending.push_back(reduction_step(grammar, rule));
    std::transform(grammar[rule].rhs.rbegin(), grammar[rule].rhs.rend(),
                   std::back_inserter(pending), leaf_step);
  }
  return spelled;
}

std::vector<SymbolId> leaves_of(std::span<const DerivationStep> steps) {
  std::vector<SymbolId> leaves;
  for (const DerivationStep& step : steps) {
    if (step.kind == Kind::leaf) leaves.push_back(step.symbol);
  }
  return leaves;
}

bool precedence_allows(const ParseTable& table, StateId state, RuleId rule, SymbolId token) {
  const std::span<const Resolution> settled = table.resolutions[state];
  return std::none_of(settled.begin(), settled.end(), [&](const Resolution& it) {
    return it.rule == rule && it.token == token && it.verdict != Verdict::reduce;
  });
}

/// Runs a derivation that is spelled out. The parser must choose its first `before_conflict` steps,
/// and precedence must allow the others.
Realism try_on_parser(const Grammar& grammar, const ParseTable& table, const Derivation& steps,
                      std::size_t before_conflict) {
  const std::vector<SymbolId> tokens = leaves_of(steps);
  Path stack{initial_state};
  for (std::size_t at = 0, read = 0; read < tokens.size(); ++at) {
    const DerivationStep& step = steps[at];
    const SymbolId token = tokens[read];
    const bool is_shift = step.kind == Kind::leaf;
    if (at < before_conflict) {
      const ParseAction action = table.action(stack.back(), token);
      if (action.kind == ParseAction::Kind::error || action.rule != step.rule) {
        return Realism::not_reached;
      }
    } else if (is_shift ? !table.automaton.find_shift(stack.back(), token).valid()
                        : !precedence_allows(table, stack.back(), step.rule, token)) {
      return Realism::one_overruled;
    }
    if (is_shift) ++read;
    if (!is_shift) stack.resize(stack.size() - grammar[step.rule].rhs.size());
    stack.push_back(table.automaton.successor(grammar, stack.back(), step.symbol));
  }
  return Realism::both_possible;
}

/// Gives `example` its sentence, if that is short enough.
Realism add_sentence(const GrammarFacts& facts, const ParseTable& table, const Scenario& scenario,
                     Example& example) {
  std::optional<Derivation> steps = spell_out(facts, stack_steps(table, scenario.path, 0));
  const std::optional<Derivation> after = spell_out(facts, scenario.continuation.steps);
  if (!steps || !after) return Realism::not_reached;
  const std::size_t before_conflict = steps->size();
  const std::size_t dot = leaves_of(*steps).size();
  steps->insert(steps->end(), after->begin(), after->end());
  std::vector<SymbolId> tokens = leaves_of(*steps);
  tokens.pop_back();
  example.sentence = {std::move(tokens), dot};
  return try_on_parser(facts.grammar(), table, *steps, before_conflict);
}

/// The innermost phrases that start at the same place, so that the examples have the same prefix.
std::array<Continuation::Phrase, 2> phrases_to_show(const std::array<Scenario, 2>& scenarios) {
  const std::vector<Continuation::Phrase>& left = scenarios[0].continuation.phrases;
  const std::vector<Continuation::Phrase>& right = scenarios[1].continuation.phrases;
  auto a = left.begin();
  auto b = right.begin();
  // Both lists end with a phrase that starts at the bottom of the stack.
  while (a->start != 0 || b->start != 0) {
    if (a->start == b->start && scenarios[0].path == scenarios[1].path) break;
    ++(a->start > b->start ? a : b);
  }
  return {*a, *b};
}

/// The scenario in which `action` is taken on top of `path`, with `token` next if possible.
Scenario act_on(GrammarFacts& facts, ContextFinder& contexts, const Path& path, RuleId action,
                SymbolId token) {
  Scenario scenario{path, {}};
  if (!action.valid()) {
    scenario.continuation.steps = {leaf_step(token)};
    contexts.complete(path, token, SymbolId(), scenario.continuation);
    return scenario;
  }
  const Rule& rule = facts.grammar()[action];
  const auto below = std::span(path).first(path.size() - rule.rhs.size());
  scenario.continuation.steps = {reduction_step(facts.grammar(), action)};
  if (!contexts.complete(below, rule.lhs, token, scenario.continuation)) {
    contexts.complete(below, rule.lhs, SymbolId(), scenario.continuation);
  }
  return scenario;
}

}  // namespace

Evidence make_evidence(const GrammarFacts& facts, const ParseTable& table, const Contest& contest,
                       const std::array<Scenario, 2>& scenarios) {
  Evidence evidence{contest.state, contest.token, {}};
  const std::array<Continuation::Phrase, 2> phrases = phrases_to_show(scenarios);
  for (std::size_t side = 0; side < 2; ++side) {
    const Scenario& scenario = scenarios[side];
    Example& example = evidence.examples[side];
    example.action = side == 0 ? contest.preferred : contest.rival;
    example.derivation = stack_steps(table, scenario.path, phrases[side].start);
    example.phrase.dot = example.derivation.size();
    std::copy_n(scenario.continuation.steps.begin(), phrases[side].end,
                std::back_inserter(example.derivation));
    example.phrase.symbols = leaves_of(example.derivation);
    evidence.realism = std::max(evidence.realism, add_sentence(facts, table, scenario, example));
  }
  return evidence;
}

Evidence separate_examples(GrammarFacts& facts, const StateFacts& states, const Contest& contest,
                           std::size_t& work) {
  const Grammar& grammar = facts.grammar();
  ContextFinder contexts(facts, states);
  const auto path_for = [&](RuleId rule, RuleId other) {
    const ItemId second = other.valid() ? grammar.final_item(other) : ItemId();
    return contexts.find_path({&contest.state, 1}, {grammar.final_item(rule), second},
                              contest.token);
  };
  const std::optional<Path> common = path_for(contest.rival, contest.preferred);
  const auto scenario_for = [&](RuleId action) {
    const RuleId rule = action.valid() ? action : contest.rival;
    std::optional<Path> path = common ? common : path_for(rule, RuleId());
    // With rough lookaheads, the token may follow the rule on no stack at all.
    if (!path) path = states.shortest_path(contest.state, grammar.final_item(rule));
    return act_on(facts, contexts, *path, action, contest.token);
  };
  Evidence evidence = make_evidence(facts, states.table(), contest,
                                    {scenario_for(contest.preferred), scenario_for(contest.rival)});
  work += contexts.work() + work_to_make(evidence);
  return evidence;
}

std::size_t work_to_make(const Evidence& evidence) {
  const auto& [first, second] = evidence.examples;
  const std::size_t spelled = first.sentence ? first.sentence->symbols.size() : most_steps / 4;
  return first.derivation.size() + second.derivation.size() + spelled;
}

bool is_better(const Evidence& a, const Evidence& b) {
  const auto rank = [](const Evidence& evidence) {
    const auto& [first, second] = evidence.examples;
    return std::tuple(
        evidence.realism, first.phrase.symbols.size() + second.phrase.symbols.size(),
        first.sentence ? first.sentence->symbols.size() : std::numeric_limits<std::size_t>::max());
  };
  return rank(a) < rank(b);
}

}  // namespace seuyacc
