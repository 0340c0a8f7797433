#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "seuyacc/support/source.hpp"

namespace seuyacc {

/// Splits C or C++ code into just the pieces that a parser generator must tell apart. Comments and
/// white space are skipped.
class CodeScanner {
 public:
  enum class Kind : std::uint8_t {
    end,
    identifier,
    /// A number, string or character constant.
    literal,
    /// One character, or `::`, or the digraph of a brace.
    punctuation,
    /// These two span the opening delimiter only.
    unclosed_literal,
    unclosed_comment,
  };

  struct Piece {
    Kind kind;
    Span span;
    std::string_view text;
  };

  /// `legacy_encoding` says that the text is not UTF-8, so that a backslash after a high byte may
  /// be the second half of a GBK or Shift-JIS character.
  CodeScanner(std::string_view text, std::size_t offset, bool legacy_encoding)
      : text_(text), at_(offset), legacy_encoding_(legacy_encoding) {}

  Piece next();
  void seek(std::size_t offset) { at_ = offset; }

  /// The end of the comment at `offset`: `offset` if there is none, nothing if it never closes.
  [[nodiscard]] std::optional<std::size_t> comment_end(std::size_t offset) const;
  /// The end of the quoted text at `offset`; nothing if it does not close on its line.
  [[nodiscard]] std::optional<std::size_t> quoted_end(std::size_t offset) const;

 private:
  [[nodiscard]] char peek(std::size_t offset) const {
    return offset < text_.size() ? text_[offset] : '\0';
  }
  [[nodiscard]] std::optional<std::size_t> quoted_end(std::size_t offset, bool double_byte) const;
  [[nodiscard]] std::optional<std::size_t> raw_string_end(std::size_t quote) const;
  [[nodiscard]] std::size_t number_end(std::size_t offset) const;
  [[nodiscard]] std::size_t line_comment_end(std::size_t offset) const;
  Piece word();
  Piece take(Kind kind, std::size_t end);

  std::string_view text_;
  std::size_t at_;
  bool legacy_encoding_;
  /// Quotes before this offset are known not to close, which keeps a line of them linear.
  std::size_t unclosed_until_ = 0;
};

/// The end of the `<tag>` at `offset`, which may nest and hold `->`; nothing if it never closes.
std::optional<std::size_t> tag_end(std::string_view text, std::size_t offset);

}  // namespace seuyacc
