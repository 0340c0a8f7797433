#pragma once

#include "generate_options.hpp"

namespace seuyacc {

/// Runs `seuyacc [options] grammar.y`. False if the grammar has errors. Throws Failure.
bool generate(const GenerateOptions& options);

}  // namespace seuyacc
