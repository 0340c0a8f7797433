#include "seuyacc/lr/automaton.hpp"

#include <utility>

namespace seuyacc {

StateId Automaton::append_copy(const Automaton& other, StateId state) {
  enforce(limits::states, size() + 1);
  enforce(limits::items, kernels.values().size());
  enforce(limits::transitions, shifts.values().size() + goto_count());
  kernels.push_back(other.kernels[state]);
  shifts.push_back(other.shifts[state]);
  gotos.push_back(other.gotos[state]);
  reductions.push_back(other.reductions[state]);
  return symbols.push_back(other.symbols[state]);
}

std::vector<ItemId> closure(const Grammar& grammar, std::span<const ItemId> kernel) {
  std::vector<ItemId> items(kernel.begin(), kernel.end());
  BitSet<SymbolId> expanded(grammar.symbol_count());
  for (std::size_t i = 0; i < items.size(); ++i) {
    const SymbolId symbol = grammar.after_dot(items[i]);
    if (!grammar.is_nonterminal(symbol) || expanded.contains(symbol)) continue;
    expanded.insert(symbol);
    for (const RuleId rule : grammar.rules_of(symbol)) items.push_back(grammar.item(rule));
  }
  std::sort(items.begin(), items.end());
  return items;
}

FlatLists<StateId, StateId> predecessors(const Automaton& automaton) {
  std::vector<std::pair<StateId, StateId>> edges;
  edges.reserve(automaton.shifts.values().size() + automaton.goto_count());
  for (const StateId state : automaton.states()) {
    automaton.for_each_successor(state, [&](StateId target) { edges.emplace_back(target, state); });
  }
  return FlatLists<StateId, StateId>::grouped(automaton.size(), edges);
}

}  // namespace seuyacc
