#pragma once

#include <map>
#include <string>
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
void end_input(Input& input);

/// The words that stand for the kinds of tokens, in a token file or an option: the name that
/// reports show, the declared name, and the literal with or without quotes.
using TokenKinds = std::map<std::string, SymbolId, std::less<>>;
TokenKinds token_kinds(const Grammar& grammar);

}  // namespace seuyacc
