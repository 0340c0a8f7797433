#pragma once

#include <span>
#include <string>

#include "seuyacc/support/output_file.hpp"
#include "seuyacc/support/source.hpp"

namespace seuyacc {

/// The path "-" is standard input. Throws Failure.
SourceText read_source(const std::string& path);

/// Writes all the files or, on any failure or signal, none. A device, a pipe or "-" for standard
/// output is written in place, first. Refuses to overwrite one of `inputs`. Throws Failure.
void write_files(std::span<const OutputFile> files, std::span<const std::string> inputs);

}  // namespace seuyacc
