#pragma once

// The relations of DeRemer and Pennello, "Efficient Computation of LALR(1) Look-Ahead Sets".
// A goto (p, A) is the transition from state p on nonterminal A.

#include <utility>
#include <vector>

#include "seuyacc/grammar/sets.hpp"
#include "seuyacc/lr/automaton.hpp"
#include "seuyacc/support/relation.hpp"

namespace seuyacc {

using GotoSets = BitMatrix<GotoId, SymbolId>;

/// Read(p, A): the tokens that can be shifted next after the goto, past any nullable symbols.
///
///   Read(p, A) = DirectRead(p, A) ∪ ⋃ { Read(r, C) | (p, A) reads (r, C) }
///   (p, A) reads (r, C)  iff  p goes to r on A, and C is nullable
GotoSets read_sets(const Grammar& grammar, const Automaton& automaton, const SymbolSet& nullable);

/// (p, A) includes (p', B)  iff  B → β A γ, γ is nullable, and p' goes to p on β
Relation<GotoId> includes(const Grammar& grammar, const Automaton& automaton,
                          const BitSet<ItemId>& nullable_tails);

/// The part of `includes` in which β is empty, so that both gotos leave the same state.
Relation<GotoId> internal_includes(const Grammar& grammar, const Automaton& automaton,
                                   const BitSet<ItemId>& nullable_tails);

/// Follow(p, A) = Read(p, A) ∪ ⋃ { Follow(p', B) | (p, A) includes (p', B) }
GotoSets goto_follow_sets(const Grammar& grammar, const Automaton& automaton);

}  // namespace seuyacc
