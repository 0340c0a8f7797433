#pragma once

#include <string>
#include <vector>

#include "seuyacc/report/grid.hpp"
#include "seuyacc/report/parse_report.hpp"

namespace seuyacc {

/// The stack, the input and the action at each step. Long stacks and inputs are cut short.
Grid steps_grid(const ParseView& view);

/// The sentential forms of the leftmost derivation for LL(1), else of the rightmost.
std::vector<std::string> derivation_forms(const ParseView& view);

std::string tree_text(const ParseView& view);
std::string tree_dot(const ParseView& view);

}  // namespace seuyacc
