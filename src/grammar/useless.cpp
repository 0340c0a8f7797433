#include "seuyacc/grammar/useless.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace seuyacc {
namespace {

struct Useful {
  SymbolSet symbols;
  BitSet<RuleId> rules;
};

/// What the start symbol reaches through productive rules. Tokens always count as useful.
Useful find_useful(const Grammar& grammar) {
  const SymbolSet productive = productive_symbols(grammar);
  const auto is_productive = [&](SymbolId symbol) { return productive.contains(symbol); };
  Useful useful{SymbolSet(grammar.symbol_count()), BitSet<RuleId>(grammar.rule_count())};
  for (const SymbolId token : grammar.tokens()) useful.symbols.insert(token);
  useful.symbols.insert(grammar.accept_symbol());

  std::vector<SymbolId> pending{grammar.accept_symbol()};
  while (!pending.empty()) {
    const SymbolId lhs = pending.back();
    pending.pop_back();
    for (const RuleId rule : grammar.rules_of(lhs)) {
      const std::vector<SymbolId>& rhs = grammar[rule].rhs;
      if (!std::all_of(rhs.begin(), rhs.end(), is_productive)) continue;
      useful.rules.insert(rule);
      for (const SymbolId symbol : rhs) {
        if (!useful.symbols.contains(symbol)) pending.push_back(symbol);
        useful.symbols.insert(symbol);
      }
    }
  }
  return useful;
}

template <typename I>
IdVector<I, I> useful_first(IdRange<I> ids, const BitSet<I>& useful) {
  IdVector<I, I> order;
  for (const I id : useful) order.push_back(id);
  for (const I id : ids) {
    if (!useful.contains(id)) order.push_back(id);
  }
  return order;
}

}  // namespace

RenumberedGrammar set_aside_useless(Grammar grammar) {
  const Useful useful = find_useful(grammar);
  auto old_symbols = useful_first(grammar.symbols(), useful.symbols);
  auto old_rules = useful_first(grammar.rules(), useful.rules);
  const Grammar::SetAside set_aside{grammar.symbol_count() - useful.symbols.count(),
                                    grammar.rule_count() - useful.rules.count()};
  if (set_aside.nonterminals == 0 && set_aside.rules == 0) {
    return {std::move(grammar), std::move(old_symbols), std::move(old_rules)};
  }

  IdVector<SymbolId, Symbol> symbols;
  IdVector<SymbolId, SymbolId> new_symbols(old_symbols.size());
  for (const SymbolId old : old_symbols) new_symbols[old] = symbols.push_back(grammar[old]);
  IdVector<RuleId, Rule> rules;
  for (const RuleId old : old_rules) {
    Rule rule = grammar[old];
    rule.lhs = new_symbols[rule.lhs];
    for (SymbolId& symbol : rule.rhs) symbol = new_symbols[symbol];
    rules.push_back(std::move(rule));
  }
  return {Grammar(std::move(symbols), grammar.token_count(), std::move(rules), set_aside),
          std::move(old_symbols), std::move(old_rules)};
}

TokenSet unused_tokens(const Grammar& grammar) {
  TokenSet unused(grammar.token_count());
  for (const SymbolId token : grammar.tokens()) {
    if (token > undefined_token) unused.insert(token);
  }
  for (const RuleId rule : grammar.rules_with_useless()) {
    if (grammar[rule].has_explicit_precedence) unused.erase(grammar[rule].precedence_token);
    if (!grammar.rules().contains(rule)) continue;
    for (const SymbolId symbol : grammar[rule].rhs) {
      if (grammar.is_token(symbol)) unused.erase(symbol);
    }
  }
  return unused;
}

}  // namespace seuyacc
