#pragma once

#include "seuyacc/lr/automaton.hpp"
#include "seuyacc/lr/lookaheads.hpp"

namespace seuyacc {

/// Knuth's collection of LR(1) item sets.
struct CanonicalCollection {
  Automaton automaton;
  Lookaheads lookaheads;
  /// The LR(0) state with the same kernel. The first state found for a core has the core's number.
  IdVector<StateId, StateId> cores;
};

CanonicalCollection build_canonical(const Grammar& grammar, const Automaton& lr0,
                                    const Progress& progress = {});

/// The LALR(1) lookaheads of `lr0` by definition: the union over the LR(1) states of each core.
Lookaheads merge_by_core(const Grammar& grammar, const Automaton& lr0,
                         const CanonicalCollection& collection);

}  // namespace seuyacc
