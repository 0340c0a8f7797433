#include "code_scanner.hpp"

#include <algorithm>
#include <string>

#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

bool is_raw_prefix(std::string_view word) {
  return word == "R" || word == "LR" || word == "uR" || word == "UR" || word == "u8R";
}

}  // namespace

CodeScanner::Piece CodeScanner::next() {
  for (;;) {
    while (at_ < text_.size() && is_space(text_[at_])) ++at_;
    const std::optional<std::size_t> end = comment_end(at_);
    if (!end) {
      const Piece piece = take(Kind::unclosed_comment, at_ + 2);
      at_ = text_.size();
      return piece;
    }
    if (*end == at_) break;
    at_ = *end;
  }
  if (at_ >= text_.size()) return take(Kind::end, at_);

  const char c = text_[at_];
  if (is_digit(c)) return take(Kind::literal, number_end(at_));
  if (is_identifier_start(c)) return word();
  if (c == '"' || c == '\'') {
    if (at_ >= unclosed_until_) {
      if (const auto end = quoted_end(at_)) return take(Kind::literal, *end);
      unclosed_until_ = std::min(text_.find_first_of("\r\n", at_), text_.size());
    }
    return take(Kind::unclosed_literal, at_ + 1);
  }
  const std::string_view pair = text_.substr(at_, 2);
  const bool is_pair = pair == "::" || pair == "<%" || pair == "%>" || pair == "<<";
  return take(Kind::punctuation, at_ + (is_pair ? 2 : 1));
}

CodeScanner::Piece CodeScanner::word() {
  std::size_t end = at_;
  while (is_identifier_part(peek(end))) ++end;
  if (peek(end) == '"' && is_raw_prefix(text_.substr(at_, end - at_))) {
    if (const auto raw_end = raw_string_end(end)) {
      if (*raw_end <= text_.size()) return take(Kind::literal, *raw_end);
      const Piece piece = take(Kind::unclosed_literal, end + 1);
      at_ = text_.size();
      return piece;
    }
  }
  return take(Kind::identifier, end);
}

CodeScanner::Piece CodeScanner::take(Kind kind, std::size_t end) {
  const Piece piece{kind, Span::between(at_, end), text_.substr(at_, end - at_)};
  at_ = end;
  return piece;
}

std::optional<std::size_t> CodeScanner::comment_end(std::size_t offset) const {
  if (peek(offset) != '/') return offset;
  if (peek(offset + 1) == '/') return line_comment_end(offset);
  if (peek(offset + 1) != '*') return offset;
  const std::size_t close = text_.find("*/", offset + 2);
  return close == std::string_view::npos ? std::nullopt : std::optional(close + 2);
}

std::size_t CodeScanner::line_comment_end(std::size_t offset) const {
  for (;;) {
    const std::size_t end = std::min(text_.find_first_of("\r\n", offset), text_.size());
    const bool is_spliced =
        text_[end - 1] == '\\' && (!legacy_encoding_ || is_ascii(text_[end - 2]));
    if (end == text_.size() || !is_spliced) return end;
    offset = end + (text_.substr(end, 2) == "\r\n" ? 2 : 1);
  }
}

std::optional<std::size_t> CodeScanner::quoted_end(std::size_t offset) const {
  const std::optional<std::size_t> end = quoted_end(offset, false);
  if (!legacy_encoding_) return end;
  const std::optional<std::size_t> double_byte_end = quoted_end(offset, true);
  if (!end || !double_byte_end || *double_byte_end >= *end) return end ? end : double_byte_end;
  // Both readings close. The right one leaves the line's other quotes in pairs.
  std::size_t others = 0;
  for (std::size_t at = *end; at < text_.size() && !is_line_end(text_[at]); ++at) {
    if (text_[at] == text_[offset] && text_[at - 1] != '\\') ++others;
  }
  return others % 2 == 0 ? end : double_byte_end;
}

std::optional<std::size_t> CodeScanner::quoted_end(std::size_t offset, bool double_byte) const {
  for (std::size_t at = offset + 1; at < text_.size() && !is_line_end(text_[at]); ++at) {
    if (text_[at] == text_[offset]) return at + 1;
    if (text_[at] == '\\') {
      at += text_.substr(at + 1, 2) == "\r\n" ? 2U : 1U;
    } else if (double_byte && !is_ascii(text_[at]) &&
               static_cast<unsigned char>(peek(at + 1)) >= 0x40) {
      ++at;
    }
  }
  return std::nullopt;
}

/// Nothing if this is no raw string; past the end of the text if it never closes.
std::optional<std::size_t> CodeScanner::raw_string_end(std::size_t quote) const {
  constexpr std::size_t longest_delimiter = 16;
  const std::string_view head = text_.substr(quote + 1, longest_delimiter + 1);
  const std::size_t open = head.find_first_of("()\\\" \t\r\n");
  if (open == std::string_view::npos || head[open] != '(') return std::nullopt;
  const std::string closer = ")" + std::string(head.substr(0, open)) + '"';
  return std::min(text_.find(closer, quote + open + 2), text_.size()) + closer.size();
}

std::size_t CodeScanner::number_end(std::size_t offset) const {
  while (is_identifier_part(peek(offset)) || peek(offset) == '.' ||
         (peek(offset) == '\'' && is_identifier_part(peek(offset + 1)) &&
          (peek(offset + 2) != '\'' || is_identifier_part(peek(offset + 3))))) {
    ++offset;
  }
  return offset;
}

std::optional<std::size_t> tag_end(std::string_view text, std::size_t offset) {
  constexpr std::size_t longest_tag = 4096;
  std::size_t depth = 0;
  for (std::size_t at = offset; at < std::min(text.size(), offset + longest_tag); ++at) {
    if (text[at] == '<') ++depth;
    if (text[at] == '>' && text[at - 1] != '-' && --depth == 0) return at + 1;
  }
  return std::nullopt;
}

}  // namespace seuyacc
