#pragma once

#include <string>

namespace seuyacc {

/// A file to be written.
struct OutputFile {
  std::string path;
  std::string text;
};

}  // namespace seuyacc
