#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace seuyacc {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_identifier_start(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}
constexpr bool is_identifier_part(char c) { return is_identifier_start(c) || is_digit(c); }
constexpr bool is_line_end(char c) { return c == '\n' || c == '\r'; }
constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }

bool is_c_identifier(std::string_view text);
std::string_view trim(std::string_view text);
std::string to_upper(std::string_view text);
std::string to_lower(std::string_view text);

/// "1 rule", "2 rules".
std::string count_of(std::size_t count, std::string_view noun);

/// A character at the front of a text. A byte that is not UTF-8 is one invalid character.
struct Character {
  char32_t code;
  std::size_t size;
  bool valid;
};

/// `text` must not be empty.
Character first_character(std::string_view text);
void append_utf8(std::string& text, char32_t code);
bool is_valid_utf8(std::string_view text);

/// `text` as valid UTF-8 without control characters, which become octal escapes.
std::string printable(std::string_view text);

/// The screen columns that `text` takes at the start of a line.
std::size_t display_width(std::string_view text);

/// The size of the no-break or other non-ASCII space at the front of `text`, or 0.
std::size_t unusual_space_size(std::string_view text);

/// The size of the space of any kind at the front of `text`, or 0.
std::size_t space_size(std::string_view text);

/// The size of the letter of any script, digit or underscore at the front of `text`, or 0.
std::size_t letter_size(std::string_view text);

/// True if `text` starts with a typographic or full-width form of an ASCII character.
bool resembles_ascii(std::string_view text);

/// Names the character at the front of `text` for a message, with the ASCII character that it
/// resembles if there is one: "U+201C LEFT DOUBLE QUOTATION MARK (“); write '"' instead".
std::string describe_character(std::string_view text);

/// The candidate that `word` is most likely a misspelling of.
std::optional<std::string_view> closest_spelling(std::string_view word,
                                                 std::span<const std::string_view> candidates);

/// "; did you mean 'x'?", or nothing if no candidate is close.
std::string did_you_mean(std::string_view word, std::span<const std::string_view> candidates);

}  // namespace seuyacc
