#pragma once

#include <string>
#include <vector>

#include "seuyacc/interpret/tokenizer.hpp"

namespace seuyacc {

/// The tokens whose names or aliases say that they are names, numbers or strings.
TokenClasses usual_classes(const Grammar& grammar);

/// What a token with this name and no literal is likely to look like, the likeliest first: `if` for
/// IF and KW_IF, `<=` for LE. Empty for a name such as NUMBER.
std::vector<std::string> usual_spellings(const std::string& identifier);

}  // namespace seuyacc
