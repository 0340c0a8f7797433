#pragma once

#include <vector>

#include "seuyacc/grammar/grammar.hpp"

namespace seuyacc {

/// A token of the input that a grammar is run on. Its spans point into that input.
struct InputToken {
  /// `undefined_token` for text that is no token of the grammar.
  SymbolId symbol;
  /// Where a message about it points.
  Span span;
  /// What it says, which in a token file follows its kind.
  Span text;
};

/// Always ends with `end_token`.
using Input = std::vector<InputToken>;

/// Appends `end_token`, just after the last token.
inline void end_input(Input& input) {
  const std::size_t end = input.empty() ? 0 : input.back().text.end;
  input.push_back({end_token, Span::between(end, end), Span::between(end, end)});
}

}  // namespace seuyacc
