#pragma once

#include "seuyacc/grammar/specification.hpp"
#include "seuyacc/interpret/lr_interpreter.hpp"

namespace seuyacc {

/// Finds the repairs that a parser generated with `parse.repair` finds, within the same bounds.
/// It serves one run, and the arguments must outlive it.
Repairer make_repairer(const Specification& specification, const ParseTable& table);

}  // namespace seuyacc
