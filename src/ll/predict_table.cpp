#include "seuyacc/ll/predict_table.hpp"

namespace seuyacc {
namespace {

void find_conflicts(const Grammar& grammar, PredictTable& table) {
  TokenSet taken(grammar.token_count());
  TokenSet again(grammar.token_count());
  TokenSet contested(grammar.token_count());
  std::size_t contenders = 0;
  for (const SymbolId nonterminal : grammar.nonterminals()) {
    taken.clear();
    contested.clear();
    for (const RuleId rule : grammar.rules_of(nonterminal)) {
      again.assign(taken);
      again.intersect(table.predict[rule]);
      contested.unite(again);
      taken.unite(table.predict[rule]);
    }
    for (const SymbolId token : contested) {
      table.conflicts.push_back(
          {nonterminal, token, table.candidates(grammar, nonterminal, token)});
      enforce(limits::conflicts, contenders += table.conflicts.back().rules.size());
    }
  }
}

}  // namespace

std::vector<RuleId> PredictTable::candidates(const Grammar& grammar, SymbolId nonterminal,
                                             SymbolId token) const {
  std::vector<RuleId> rules;
  for (const bool starts : {true, false}) {
    for (const RuleId rule : grammar.rules_of(nonterminal)) {
      if (predict[rule].contains(token) && rule_first[rule].contains(token) == starts) {
        rules.push_back(rule);
      }
    }
  }
  return rules;
}

RuleId PredictTable::choice(const Grammar& grammar, SymbolId nonterminal, SymbolId token) const {
  const auto& sets = first[nonterminal].contains(token) ? rule_first : predict;
  for (const RuleId rule : grammar.rules_of(nonterminal)) {
    if (sets[rule].contains(token)) return rule;
  }
  return {};
}

PredictTable build_predict_table(const Grammar& grammar) {
  PredictTable table;
  table.nullable = nullable_symbols(grammar);
  table.first = first_sets(grammar, table.nullable);
  table.follow = follow_sets(grammar, table.nullable, table.first);
  table.rule_first = table.predict = {grammar.rule_count(), grammar.token_count()};
  for (const RuleId rule : grammar.rules()) {
    bool is_nullable = true;
    for (const SymbolId symbol : grammar[rule].rhs) {
      table.rule_first[rule].unite(table.first[symbol]);
      is_nullable = table.nullable.contains(symbol);
      if (!is_nullable) break;
    }
    table.predict[rule].assign(table.rule_first[rule]);
    if (is_nullable) table.predict[rule].unite(table.follow[grammar[rule].lhs]);
  }
  find_conflicts(grammar, table);
  return table;
}

}  // namespace seuyacc
