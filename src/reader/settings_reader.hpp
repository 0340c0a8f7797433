#pragma once

#include "grammar_file.hpp"
#include "seuyacc/reader/yacc_reader.hpp"

namespace seuyacc {

/// Combines the directives with the command line, and reports what is unknown, unsupported or
/// contradictory. `uses_locations` says that some action has an `@` form.
Settings read_settings(const Directives& directives, const ReaderOptions& options,
                       bool uses_locations, Diagnostics& diagnostics);

}  // namespace seuyacc
