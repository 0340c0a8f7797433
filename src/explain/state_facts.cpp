#include "state_facts.hpp"

#include <algorithm>
#include <utility>

#include "seuyacc/support/interner.hpp"

namespace seuyacc {

IdVector<StateId, StateId> cores_of(const Automaton& automaton, const Automaton& lr0) {
  Interner<StateId, ItemId> kernels;
  for (const StateId state : lr0.states()) kernels.intern(lr0.kernels[state]);
  IdVector<StateId, StateId> cores;
  for (const StateId state : automaton.states()) {
    cores.push_back(kernels.intern(automaton.kernels[state]).id);
  }
  return cores;
}

StateFacts::StateFacts(const GrammarFacts& facts, const ParseTable& table)
    : facts_(facts),
      table_(table),
      lr0_(build_lr0(facts.grammar())),
      lookaheads_(item_lookaheads(facts.grammar(), lr0_)),
      cores_(cores_of(table.automaton, lr0_)),
      sources_(predecessors(table.automaton)),
      contexts_(table.automaton.kernels.values().size() + table.automaton.goto_count()) {
  measure_contexts();
}

StateFacts::PlaceId StateFacts::place_of(StateId state, ItemId item) const {
  const FlatLists<StateId, ItemId>& kernels = automaton().kernels;
  if (facts_.grammar().dot_of(item) == 0 && facts_.grammar().rule_of(item) != accept_rule) {
    return PlaceId(kernels.values().size() +
                   automaton().find_goto(state, facts_.lhs(item)).index());
  }
  const std::span<const ItemId> kernel = kernels[state];
  const auto offset = std::lower_bound(kernel.begin(), kernel.end(), item) - kernel.begin();
  return PlaceId(kernels.start(state) + static_cast<std::size_t>(offset));
}

void StateFacts::measure_contexts() {
  const Grammar& grammar = facts_.grammar();
  using Entry = std::pair<Cost, PlaceId>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
  const auto offer = [&](StateId state, ItemId item, Cost length, PlaceId previous) {
    const PlaceId place = place_of(state, item);
    if (contexts_[place].length <= length) return;
    contexts_[place] = {length, state, previous};
    open.emplace(length, place);
  };
  const auto advance = [&](PlaceId place, ItemId item) {
    const SymbolId symbol = grammar.after_dot(item);
    if (!symbol.valid()) return;
    const Context from = contexts_[place];
    const StateId target = automaton().successor(grammar, from.state, symbol);
    if (target.valid()) offer(target, item.next(), from.length + facts_.length(symbol), place);
    if (grammar.is_token(symbol)) return;
    offer(from.state, grammar.item(grammar.rules_of(symbol).front()),
          from.length + facts_.length(item.next()), place);
  };

  const std::span<const ItemId> kernel_items = automaton().kernels.values();
  offer(initial_state, grammar.item(accept_rule), 0, PlaceId());
  while (!open.empty()) {
    const auto [length, place] = open.top();
    open.pop();
    if (length != contexts_[place].length) continue;
    if (place.index() < kernel_items.size()) {
      advance(place, kernel_items[place.index()]);
      continue;
    }
    const StateId target = automaton().target(GotoId(place.index() - kernel_items.size()));
    for (const RuleId rule : grammar.rules_of(automaton().symbols[target])) {
      advance(place, grammar.item(rule));
    }
  }
}

std::optional<Cost> StateFacts::context_length(StateId state, ItemId item) const {
  const Context& context = contexts_[place_of(state, item)];
  return context.state.valid() ? std::optional(context.length) : std::nullopt;
}

std::vector<StateId> StateFacts::shortest_path(StateId state, ItemId item) const {
  const std::size_t kernel_items = automaton().kernels.values().size();
  std::vector<StateId> path;
  for (PlaceId place = place_of(state, item); place.valid(); place = contexts_[place].previous) {
    if (place.index() < kernel_items) path.push_back(contexts_[place].state);
  }
  std::reverse(path.begin(), path.end());
  return path;
}

}  // namespace seuyacc
