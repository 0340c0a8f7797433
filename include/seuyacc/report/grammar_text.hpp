#pragma once

#include <string>

#include "seuyacc/grammar/grammar.hpp"

namespace seuyacc {

// Both write the useful rules so that they read back as the same grammar. A name that the notation
// does not allow is changed.

/// It has no room for precedence.
std::string arrow_text(const Grammar& grammar);

/// With the tokens' aliases and precedence.
std::string yacc_text(const Grammar& grammar);

}  // namespace seuyacc
