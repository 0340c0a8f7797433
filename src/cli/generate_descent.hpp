#pragma once

#include <vector>

#include "generate_options.hpp"
#include "seuyacc/support/output_file.hpp"

namespace seuyacc {

/// The stages of `%define parse.backend descent`. Gives nothing after an error.
std::vector<OutputFile> generate_descent(const GenerateOptions& options, const SourceText& source,
                                         const Specification& specification,
                                         Diagnostics& diagnostics);

}  // namespace seuyacc
