#include "lookahead_flow.hpp"

#include <algorithm>

namespace seuyacc {

LookaheadFlow::LookaheadFlow(const Grammar& grammar, const Automaton& lr0)
    : grammar_(grammar), lr0_(lr0) {
  const SymbolSet nullable = nullable_symbols(grammar);
  const BitSet<ItemId> nullable_tails = items_with_nullable_tail(grammar, nullable);
  const Relation<GotoId> internal = internal_includes(grammar, lr0, nullable_tails);
  always_ = read_sets(grammar, lr0, nullable);
  close_over(internal, always_);

  std::size_t widest = 0;
  for (const StateId state : lr0.states()) widest = std::max(widest, lr0.kernels[state].size());
  BitMatrix<GotoId, KernelIndex> feeders(lr0.goto_count(), widest);
  for (const StateId state : lr0.states()) {
    const std::span<const ItemId> kernel = lr0.kernels[state];
    for (std::size_t at = 0; at < kernel.size(); ++at) {
      const SymbolId symbol = grammar.after_dot(kernel[at]);
      if (grammar.is_nonterminal(symbol) && nullable_tails.contains(kernel[at].next())) {
        feeders[lr0.find_goto(state, symbol)].insert(KernelIndex(at));
      }
    }
  }
  close_over(internal, feeders);
  for (const GotoId id : feeders.ids()) {
    for (const KernelIndex index : feeders[id]) kernel_items_.add(index);
    kernel_items_.close();
    enforce(limits::relation_edges, kernel_items_.values().size());
  }
}

LookaheadSource LookaheadFlow::source(StateId state, ItemId item) const {
  const RuleId rule = grammar_.rule_of(item);
  if (rule != accept_rule && item == grammar_.item(rule)) {
    return {KernelIndex(), lr0_.find_goto(state, grammar_[rule].lhs)};
  }
  const std::span<const ItemId> kernel = lr0_.kernels[state];
  const auto at = std::lower_bound(kernel.begin(), kernel.end(), item) - kernel.begin();
  return {KernelIndex(static_cast<std::size_t>(at)), GotoId()};
}

}  // namespace seuyacc
