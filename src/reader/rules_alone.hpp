#pragma once

#include "seuyacc/grammar/specification.hpp"
#include "seuyacc/support/diagnostics.hpp"

namespace seuyacc {

/// A specification with no code, no types and no expected conflicts.
Specification without_code(Grammar grammar, Settings settings);

/// What --main generates: a plain C parser for the rules alone. The driver takes the place of the
/// lexer, and so has no values to give to actions.
Specification for_main(Specification specification, Diagnostics& diagnostics);

}  // namespace seuyacc
