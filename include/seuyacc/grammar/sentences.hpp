#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "seuyacc/grammar/grammar.hpp"

namespace seuyacc {

using Sentence = std::vector<SymbolId>;

/// No lexer returns `error`, so a string with it is of no use as input.
enum class ErrorToken : std::uint8_t { allowed, excluded };

/// A shortest string of tokens for each symbol. Only the lengths and the rules are stored, since
/// the strings can be exponentially long.
class ShortestStrings {
 public:
  /// The length for a symbol that derives no string.
  static constexpr std::size_t none = std::numeric_limits<std::size_t>::max();
  /// Lengths stop growing here, so that adding a few of them cannot overflow.
  static constexpr std::size_t huge = none / 1024;

  /// `grammar` must outlive this object.
  explicit ShortestStrings(const Grammar& grammar, ErrorToken error = ErrorToken::allowed);

  [[nodiscard]] std::size_t length(SymbolId symbol) const { return lengths_[symbol]; }
  [[nodiscard]] std::size_t length(std::span<const SymbolId> symbols) const;
  /// The rule that starts the shortest derivation. Following these rules always ends.
  [[nodiscard]] RuleId rule(SymbolId nonterminal) const { return rules_[nonterminal]; }

  /// Appends the string of `symbol`, which must have one. Throws LimitError if `sentence` would
  /// pass `limits::sentence_tokens`.
  void append(SymbolId symbol, Sentence& sentence) const;
  [[nodiscard]] Sentence expand(std::span<const SymbolId> symbols) const;

 private:
  const Grammar* grammar_;
  IdVector<SymbolId, std::size_t> lengths_;
  IdVector<SymbolId, RuleId> rules_;
};

}  // namespace seuyacc
