#pragma once

#include <cstdint>

namespace seuyacc {

/// The words of --format. Graphviz makes `svg`, `pdf` and `png` out of `dot`.
enum class Format : std::uint8_t {
  text,
  markdown,
  csv,
  json,
  html,
  dot,
  svg,
  pdf,
  png,
  arrow,
  yacc,
  tokens,
};

}  // namespace seuyacc
