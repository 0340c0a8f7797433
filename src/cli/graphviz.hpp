#pragma once

#include <cstddef>
#include <string>

#include "command.hpp"

namespace seuyacc {

/// `dot` for a format that Graphviz draws, else `format` itself.
Format source_format(Format format);

/// Has Graphviz draw `text`, if `format` is a picture; else gives `text` as it is. Throws Failure
/// if Graphviz is missing or fails, or the graph has more than `most_edges`.
std::string draw(std::string text, Format format, std::size_t most_edges,
                 const CommonOptions& options);

}  // namespace seuyacc
