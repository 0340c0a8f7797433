#pragma once

#include <cstdint>

#include "seuyacc/grammar/grammar.hpp"
#include "seuyacc/lr/automaton.hpp"

namespace seuyacc {

/// The tokens on which each reduction applies.
using Lookaheads = BitMatrix<ReductionId, SymbolId>;

/// Most reductions are in consistent states, where a parser with default reductions never asks for
/// their lookaheads. `inconsistent_states` lets a method leave those incomplete.
enum class LookaheadDemand : std::uint8_t { all_states, inconsistent_states };

/// Every reduction applies on every token of the grammar's rules.
Lookaheads lr0_lookaheads(const Grammar& grammar, const Automaton& automaton);

/// A reduction applies on FOLLOW of its left-hand side.
Lookaheads slr_lookaheads(const Grammar& grammar, const Automaton& automaton);

/// The exact lookaheads of `automaton`, by DeRemer and Pennello's relations. On the LR(0)
/// automaton they are the LALR(1) lookaheads.
Lookaheads lalr_lookaheads(const Grammar& grammar, const Automaton& automaton,
                           LookaheadDemand demand = LookaheadDemand::all_states);

/// Lookaheads for the kernel items, numbered as in `Automaton::kernels.values()`.
using KernelItemId = Id<struct KernelItemTag>;

/// The lookaheads of all items of an automaton. A kernel item has its own set, and an item
/// `A → • ω` has that of the state's goto on A.
struct ItemLookaheads {
  BitMatrix<KernelItemId, SymbolId> kernel_items;
  BitMatrix<GotoId, SymbolId> gotos;

  /// `item` must be in the closure of `state`. The items of `$accept` have no lookaheads.
  [[nodiscard]] TokenView of(const Grammar& grammar, const Automaton& automaton, StateId state,
                             ItemId item) const;
};

/// `automaton` must have all its transitions: it is not one from a ParseTable.
ItemLookaheads item_lookaheads(const Grammar& grammar, const Automaton& automaton);

}  // namespace seuyacc
