#pragma once

#include <string_view>

namespace seuyacc {

/// A file that cmake/EmbedFiles.cmake built into the program.
struct EmbeddedFile {
  std::string_view name;
  std::string_view text;
};

}  // namespace seuyacc
