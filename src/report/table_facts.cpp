#include "seuyacc/report/table_facts.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace seuyacc {

std::vector<ListedReduction> listed_reductions(const Grammar& grammar, const ParseTable& table,
                                               StateId state) {
  const Automaton& automaton = table.automaton;
  const RuleId fallback = table.default_reductions[state];
  TokenSet tokens(grammar.token_count());
  if (table.uses_lookaheads.contains(state)) {
    for (const ReductionId id : automaton.reduction_ids(state)) tokens.unite(table.lookaheads[id]);
  }
  std::vector<ListedReduction> listed;
  for (const SymbolId token : tokens) {
    const ParseAction winner = table.action(state, token);
    const std::size_t before = listed.size();
    for (const ReductionId id : automaton.reduction_ids(state)) {
      if (!table.lookaheads[id].contains(token)) continue;
      listed.push_back({token, automaton.rule(id), automaton.rule(id) == winner.rule});
    }
    if (listed.size() == before + 1 && fallback.valid() && winner.rule == fallback)
      listed.pop_back();
  }
  if (fallback.valid()) listed.push_back({SymbolId(), fallback, true});
  return listed;
}

std::span<const Conflict> conflicts_of(const ParseTable& table, StateId state) {
  const auto first = std::partition_point(table.conflicts.begin(), table.conflicts.end(),
                                          [&](const Conflict& it) { return it.state < state; });
  return {first, std::partition_point(first, table.conflicts.end(),
                                      [&](const Conflict& it) { return it.state == state; })};
}

ReductionId reduction_with_lookaheads(const Grammar& grammar, const ParseTable& table,
                                      StateId state, ItemId item) {
  if (grammar.after_dot(item).valid() || !table.uses_lookaheads.contains(state)) return {};
  for (const ReductionId id : table.automaton.reduction_ids(state)) {
    if (table.automaton.rule(id) == grammar.rule_of(item)) return id;
  }
  return {};
}

std::string resolution_reason(const Grammar& grammar, const Resolution& resolution) {
  const Symbol& token = grammar[resolution.token];
  const Symbol& rival = grammar[grammar[resolution.rule].precedence_token];
  if (token.precedence.level == rival.precedence.level) {
    return fmt::format("%{} {}", associativity_name(token.precedence.associativity), token.name);
  }
  return resolution.verdict == Verdict::shift ? fmt::format("{} < {}", rival.name, token.name)
                                              : fmt::format("{} < {}", token.name, rival.name);
}

std::string_view associativity_name(Associativity associativity) {
  switch (associativity) {
    case Associativity::left: return "left";
    case Associativity::right: return "right";
    case Associativity::nonassoc: return "nonassoc";
    case Associativity::none: break;
  }
  return "precedence";
}

std::vector<SymbolId> tokens_by_code(const Grammar& grammar) {
  std::vector<SymbolId> tokens(grammar.tokens().begin(), grammar.tokens().end());
  std::erase(tokens, undefined_token);
  std::sort(tokens.begin(), tokens.end(),
            [&](SymbolId a, SymbolId b) { return grammar[a].code < grammar[b].code; });
  return tokens;
}

std::string spaced_rhs(const Grammar& grammar, RuleId rule) {
  std::string text = grammar[rule].rhs.empty() ? " ε" : "";
  for (const SymbolId symbol : grammar[rule].rhs) text += ' ' + grammar.name(symbol);
  return text;
}

std::string spaced_rhs(const Grammar& grammar, ItemId item) {
  const std::vector<SymbolId>& rhs = grammar[grammar.rule_of(item)].rhs;
  std::string text = rhs.empty() ? " ε" : "";
  for (std::size_t at = 0; at <= rhs.size(); ++at) {
    if (at == grammar.dot_of(item)) text += " •";
    if (at < rhs.size()) text += ' ' + grammar.name(rhs[at]);
  }
  return text;
}

}  // namespace seuyacc
