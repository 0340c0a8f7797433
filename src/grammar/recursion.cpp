#include "seuyacc/grammar/recursion.hpp"

#include <algorithm>
#include <utility>

#include "seuyacc/grammar/sets.hpp"
#include "seuyacc/support/relation.hpp"

namespace seuyacc {
namespace {

/// The cycles of the relation "A → α B β with α nullable, and `counts` true of the item after B".
template <typename Counts>
RecursiveGroups groups_of(const Grammar& grammar, const SymbolSet& nullable, Counts counts) {
  std::vector<std::pair<SymbolId, SymbolId>> edges;
  for (const RuleId rule : grammar.rules()) {
    ItemId item = grammar.item(rule);
    for (const SymbolId symbol : grammar[rule].rhs) {
      item = item.next();
      if (counts(item)) edges.emplace_back(grammar[rule].lhs, symbol);
      if (!nullable.contains(symbol)) break;
    }
  }
  const auto relation = Relation<SymbolId>::grouped(grammar.symbol_count(), edges);
  RecursiveGroups groups;
  for_each_component(relation, [&](std::span<const SymbolId> members) {
    const std::span<const SymbolId> targets = relation[members.front()];
    if (members.size() == 1 && std::count(targets.begin(), targets.end(), members[0]) == 0) return;
    std::vector<SymbolId>& group = groups.emplace_back(members.begin(), members.end());
    std::sort(group.begin(), group.end());
  });
  std::sort(groups.begin(), groups.end());
  return groups;
}

}  // namespace

RecursiveGroups left_recursive_groups(const Grammar& grammar) {
  return groups_of(grammar, nullable_symbols(grammar), [](ItemId) { return true; });
}

RecursiveGroups cyclic_groups(const Grammar& grammar) {
  const SymbolSet nullable = nullable_symbols(grammar);
  const BitSet<ItemId> ends = items_with_nullable_tail(grammar, nullable);
  return groups_of(grammar, nullable, [&](ItemId item) { return ends.contains(item); });
}

}  // namespace seuyacc
