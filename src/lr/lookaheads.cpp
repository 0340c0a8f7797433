#include "seuyacc/lr/lookaheads.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "relations.hpp"
#include "seuyacc/grammar/sets.hpp"

namespace seuyacc {
namespace {

template <typename T>
std::size_t position_in(std::span<const T> sorted, T value) {
  return static_cast<std::size_t>(std::lower_bound(sorted.begin(), sorted.end(), value) -
                                  sorted.begin());
}

KernelItemId kernel_item_id(const Automaton& automaton, StateId state, ItemId item) {
  return KernelItemId(automaton.kernels.start(state) + position_in(automaton.kernels[state], item));
}

/// For each nonterminal, its rules that some state in demand reduces.
FlatLists<SymbolId, RuleId> rules_in_demand(const Grammar& grammar, const Automaton& automaton,
                                            LookaheadDemand demand) {
  BitSet<RuleId> wanted(grammar.rule_count());
  for (const StateId state : automaton.states()) {
    if (demand == LookaheadDemand::inconsistent_states && automaton.is_consistent(state)) continue;
    for (const RuleId rule : automaton.reductions[state]) wanted.insert(rule);
  }
  std::vector<std::pair<SymbolId, RuleId>> pairs;
  for (const RuleId rule : wanted) pairs.emplace_back(grammar[rule].lhs, rule);
  return FlatLists<SymbolId, RuleId>::grouped(grammar.symbol_count(), pairs);
}

}  // namespace

Lookaheads lr0_lookaheads(const Grammar& grammar, const Automaton& automaton) {
  TokenSet used(grammar.token_count());
  for (const SymbolId symbol : automaton.symbols) {
    if (grammar.is_token(symbol)) used.insert(symbol);
  }
  Lookaheads lookaheads(automaton.reduction_count(), grammar.token_count());
  for (const ReductionId id : lookaheads.ids()) lookaheads[id].assign(used);
  return lookaheads;
}

Lookaheads slr_lookaheads(const Grammar& grammar, const Automaton& automaton) {
  const SymbolSet nullable = nullable_symbols(grammar);
  const TokenSets follow = follow_sets(grammar, nullable, first_sets(grammar, nullable));
  Lookaheads lookaheads(automaton.reduction_count(), grammar.token_count());
  for (const ReductionId id : lookaheads.ids()) {
    lookaheads[id].assign(follow[grammar[automaton.rule(id)].lhs]);
  }
  return lookaheads;
}

/// LA(q, A → ω) = ⋃ { Follow(p, A) | (q, A → ω) lookback (p, A) }
/// (q, A → ω) lookback (p, A)  iff  p goes to q on ω
Lookaheads lalr_lookaheads(const Grammar& grammar, const Automaton& automaton,
                           LookaheadDemand demand) {
  const GotoSets follow = goto_follow_sets(grammar, automaton);
  const FlatLists<SymbolId, RuleId> rules = rules_in_demand(grammar, automaton, demand);
  Lookaheads lookaheads(automaton.reduction_count(), grammar.token_count());
  for (const StateId origin : automaton.states()) {
    for (const GotoId id : automaton.goto_ids(origin)) {
      for (const RuleId rule : rules[automaton.symbols[automaton.target(id)]]) {
        StateId state = origin;
        for (const SymbolId symbol : grammar[rule].rhs) {
          state = automaton.successor(grammar, state, symbol);
        }
        const std::size_t at = position_in(automaton.reductions[state], rule);
        lookaheads[automaton.reduction_ids(state)[at]].unite(follow[id]);
      }
    }
  }
  return lookaheads;
}

TokenView ItemLookaheads::of(const Grammar& grammar, const Automaton& automaton, StateId state,
                             ItemId item) const {
  const RuleId rule = grammar.rule_of(item);
  if (rule != accept_rule && grammar.dot_of(item) == 0) {
    return gotos[automaton.find_goto(state, grammar[rule].lhs)];
  }
  return kernel_items[kernel_item_id(automaton, state, item)];
}

ItemLookaheads item_lookaheads(const Grammar& grammar, const Automaton& automaton) {
  const std::span<const ItemId> items = automaton.kernels.values();
  ItemLookaheads result{{items.size(), grammar.token_count()},
                        goto_follow_sets(grammar, automaton)};

  // An item inherits from the one before it in its rule, so item order finds that one complete.
  std::vector<std::pair<ItemId, StateId>> occurrences;
  for (const StateId state : automaton.states()) {
    if (state == initial_state) continue;
    for (const ItemId item : automaton.kernels[state]) occurrences.emplace_back(item, state);
  }
  const auto holders = FlatLists<ItemId, StateId>::grouped(grammar.item_count(), occurrences);
  const FlatLists<StateId, StateId> sources = predecessors(automaton);
  for (const ItemId item : holders.ids()) {
    for (const StateId state : holders[item]) {
      BitRef<SymbolId> tokens = result.kernel_items[kernel_item_id(automaton, state, item)];
      for (const StateId source : sources[state]) {
        tokens.unite(result.of(grammar, automaton, source, item.previous()));
      }
    }
  }
  return result;
}

}  // namespace seuyacc
