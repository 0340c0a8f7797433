#include "seuyacc/grammar/sets.hpp"

#include <utility>
#include <vector>

#include "seuyacc/support/relation.hpp"

namespace seuyacc {
namespace {

using Edges = std::vector<std::pair<SymbolId, SymbolId>>;

/// The symbols that derive a string made of `seeds` alone, in time linear in the grammar.
SymbolSet deriving_only(const Grammar& grammar, IdRange<SymbolId> seeds) {
  SymbolSet found(grammar.symbol_count());
  std::vector<SymbolId> pending;
  const auto add = [&](SymbolId symbol) {
    if (found.contains(symbol)) return;
    found.insert(symbol);
    pending.push_back(symbol);
  };

  IdVector<RuleId, std::size_t> missing(grammar.rule_count());
  std::vector<std::pair<SymbolId, RuleId>> uses;
  for (const RuleId rule : grammar.rules()) {
    missing[rule] = grammar[rule].rhs.size();
    for (const SymbolId symbol : grammar[rule].rhs) uses.emplace_back(symbol, rule);
    if (missing[rule] == 0) add(grammar[rule].lhs);
  }
  const auto users = FlatLists<SymbolId, RuleId>::grouped(grammar.symbol_count(), uses);

  for (const SymbolId seed : seeds) add(seed);
  while (!pending.empty()) {
    const SymbolId symbol = pending.back();
    pending.pop_back();
    for (const RuleId rule : users[symbol]) {
      if (--missing[rule] == 0) add(grammar[rule].lhs);
    }
  }
  return found;
}

}  // namespace

SymbolSet nullable_symbols(const Grammar& grammar) { return deriving_only(grammar, {0, 0}); }

SymbolSet productive_symbols(const Grammar& grammar) {
  return deriving_only(grammar, grammar.tokens());
}

BitSet<ItemId> items_with_nullable_tail(const Grammar& grammar, const SymbolSet& nullable) {
  BitSet<ItemId> items(grammar.item_count());
  for (const RuleId rule : grammar.rules()) {
    ItemId item = grammar.final_item(rule);
    items.insert(item);
    while (item != grammar.item(rule) && nullable.contains(grammar.after_dot(item.previous()))) {
      item = item.previous();
      items.insert(item);
    }
  }
  return items;
}

/// FIRST(A) = ⋃ { FIRST(X) | A → α X β, α nullable }
TokenSets first_sets(const Grammar& grammar, const SymbolSet& nullable) {
  TokenSets first(grammar.symbol_count(), grammar.token_count());
  for (const SymbolId token : grammar.tokens()) first[token].insert(token);
  Edges begins_with;
  for (const RuleId rule : grammar.rules()) {
    for (const SymbolId symbol : grammar[rule].rhs) {
      begins_with.emplace_back(grammar[rule].lhs, symbol);
      if (!nullable.contains(symbol)) break;
    }
  }
  close_over(Relation<SymbolId>::grouped(grammar.symbol_count(), begins_with), first);
  return first;
}

/// FOLLOW(B) = ⋃ { FIRST(β) | A → α B β } ∪ ⋃ { FOLLOW(A) | A → α B β, β nullable }
TokenSets follow_sets(const Grammar& grammar, const SymbolSet& nullable, const TokenSets& first) {
  TokenSets follow(grammar.symbol_count(), grammar.token_count());
  Edges ends;
  TokenSet rest(grammar.token_count());
  for (const RuleId rule : grammar.rules()) {
    const std::vector<SymbolId>& rhs = grammar[rule].rhs;
    rest.clear();
    bool rest_is_nullable = true;
    for (std::size_t at = rhs.size(); at-- > 0;) {
      const SymbolId symbol = rhs[at];
      if (!grammar.is_token(symbol)) {
        follow[symbol].unite(rest);
        if (rest_is_nullable) ends.emplace_back(symbol, grammar[rule].lhs);
      }
      if (!nullable.contains(symbol)) {
        rest.clear();
        rest_is_nullable = false;
      }
      rest.unite(first[symbol]);
    }
  }
  close_over(Relation<SymbolId>::grouped(grammar.symbol_count(), ends), follow);
  return follow;
}

}  // namespace seuyacc
