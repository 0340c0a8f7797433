#pragma once

#include "seuyacc/lr/automaton.hpp"

namespace seuyacc {

/// Denny and Malloy's IELR(1): `lr0` with just those states split whose merging would make the
/// parser act otherwise than the canonical one. The new states come after those of `lr0`.
Automaton split_states(const Grammar& grammar, const Automaton& lr0, const Progress& progress = {});

}  // namespace seuyacc
