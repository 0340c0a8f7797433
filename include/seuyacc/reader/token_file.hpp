#pragma once

#include "seuyacc/grammar/input.hpp"

namespace seuyacc {

/// Reads lines of the form `KIND text`, where the text may be left out. A kind that the grammar
/// does not have gives `undefined_token`.
Input read_token_file(const SourceText& source, const Grammar& grammar);

}  // namespace seuyacc
