#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "seuyacc/support/diagnostics.hpp"

namespace seuyacc {

/// `name -> ...`, or a line that continues it.
struct ArrowLine {
  /// Invalid for a continuation.
  Span name;
  Span body;
};

/// The lines of a file in arrow notation, without its comments and blank lines.
struct ArrowLines {
  /// The name of the start symbol, if the first line gives it.
  Span start;
  std::vector<ArrowLine> rules;
};

ArrowLines split_arrow_lines(const SourceText& source, Diagnostics& diagnostics);

/// True if some line starts with one name and an arrow.
bool has_arrow_rule(const SourceText& source);

/// The size of the prime at the front of `text`, or 0. Slides have ′ and ’ for it.
std::size_t prime_size(std::string_view text);

/// `name` with each prime as an apostrophe.
std::string with_plain_primes(std::string_view name);

}  // namespace seuyacc
