#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "arrow_lines.hpp"

namespace seuyacc {

struct ArrowSymbol {
  /// A `word` is made of letters and digits, and `marks` of anything else.
  enum class Kind : std::uint8_t { nonterminal, word, marks, quoted };

  Kind kind;
  /// Without quotes, and with plain primes.
  std::string text;
  Span span;
};

struct ArrowAlternative {
  ArrowSymbol lhs;
  std::vector<ArrowSymbol> rhs;
  Span span;
  /// True if there is a space between two of its symbols.
  bool is_spaced = false;
};

/// Divides the rules into alternatives and symbols. Letters that touch stay one word.
std::vector<ArrowAlternative> scan_alternatives(const SourceText& source, const ArrowLines& lines,
                                                Diagnostics& diagnostics);

/// Splits the words that are several symbols, such as `TE'` and `aSb`, and warns where in doubt.
void split_words(const SourceText& source, std::vector<ArrowAlternative>& alternatives,
                 Diagnostics& diagnostics);

}  // namespace seuyacc
