#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "seuyacc/grammar/input.hpp"

namespace seuyacc {

/// The tokens that stand for many texts. An invalid id means that there is none.
struct TokenClasses {
  SymbolId name;
  SymbolId integer;
  SymbolId real;
  SymbolId string;
  /// Text in single quotes.
  SymbolId character;
};

/// What the user says about the tokens. It overrides what their names suggest.
struct TokenHints {
  SymbolId name;
  SymbolId number;
  SymbolId string;
  std::vector<std::pair<SymbolId, std::string>> spellings;
};

/// A lexer made from a grammar alone. It takes the longest match, and a fixed spelling wins a tie.
class Tokenizer {
 public:
  /// `grammar` must outlive this object.
  Tokenizer(const Grammar& grammar, const TokenHints& hints);

  [[nodiscard]] Input split(std::string_view text) const;

  /// A text that `split` reads as `token`, or else the token's name. `variant` picks one of several
  /// names, numbers or strings.
  [[nodiscard]] std::string example(SymbolId token, std::size_t variant) const;
  /// A text that `split` reads as `sentence`.
  [[nodiscard]] std::string join(std::span<const SymbolId> sentence) const;

 private:
  struct Match {
    SymbolId token;
    std::size_t size = 0;
  };

  void add(const std::string& spelling, SymbolId token);
  void add_guesses(IdRange<SymbolId> tokens, const TokenHints& hints);
  [[nodiscard]] bool reads_as(const std::string& text, SymbolId token) const;
  [[nodiscard]] Match match_class(std::string_view text) const;
  [[nodiscard]] Match match(std::string_view text) const;

  const Grammar& grammar_;
  TokenClasses classes_;
  TokenKinds tokens_;
  /// The first of each token's spellings.
  IdVector<SymbolId, std::string> spellings_;
  /// The size of the longest spelling that starts with each byte.
  std::array<std::size_t, 256> longest_{};
};

}  // namespace seuyacc
