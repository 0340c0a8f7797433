#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "seuyacc/explain/explanations.hpp"

namespace seuyacc {

/// The children of each step of a derivation, as positions in it. The root is the last step.
std::vector<std::vector<std::size_t>> children_of(const Grammar& grammar, const Derivation& steps);

/// The derivation of `example`, a rule a line, each hanging from the symbol that it derives:
///
///     e
///     └ e '+' e
///       └ e '*' e •
std::vector<std::string> draw_derivation(const Grammar& grammar, const Example& example);

}  // namespace seuyacc
