#include "literals.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <memory>

#include <fmt/format.h>

#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

constexpr std::string_view escape_letters = "abfnrtv\\'\"?";
constexpr std::string_view escaped_characters = "\a\b\f\n\r\t\v\\'\"?";

/// Decodes the escape that `rest` starts with, after its backslash. Gives its length, and no bytes
/// if it is invalid.
std::pair<std::size_t, std::string> decode_escape(std::string_view rest) {
  if (const std::size_t at = escape_letters.find(rest[0]); at != std::string_view::npos) {
    return {1, std::string(1, escaped_characters[at])};
  }
  const bool is_unicode = rest[0] == 'u' || rest[0] == 'U';
  const std::size_t skipped = is_unicode || rest[0] == 'x' ? 1 : 0;
  std::size_t most = skipped == 0 ? 3 : rest.size();
  if (is_unicode) most = rest[0] == 'u' ? 4 : 8;
  const std::string_view digits = rest.substr(skipped, most);
  std::uint32_t code = 0;
  const char* end =
      std::from_chars(digits.data(), digits.data() + digits.size(), code, skipped == 0 ? 8 : 16)
          .ptr;
  const auto length = static_cast<std::size_t>(end - digits.data());
  std::string bytes;
  if (is_unicode && length == most && code != 0 && code <= 0x10FFFF) append_utf8(bytes, code);
  if (!is_unicode && code != 0 && code <= 0xFF) bytes = static_cast<char>(code);
  return {std::max<std::size_t>(1, skipped + length), bytes};
}

}  // namespace

std::string unquote(const SourceText& source, Span span, Diagnostics& diagnostics) {
  const std::string_view text = source.text().substr(0, span.end - 1);
  std::string value;
  for (std::size_t at = span.begin + 1; at < text.size();) {
    // A last backslash, or an odd one after a high byte, is half of a double-byte character.
    const bool is_escape =
        text[at] == '\\' && at + 1 < text.size() &&
        (is_ascii(text[at - 1]) || !decode_escape(text.substr(at + 1)).second.empty());
    if (text[at] == '\0')
      diagnostics.error(Span::between(at, at + 1), "null character in a literal");
    if (!is_escape) {
      value += text[at++];
      continue;
    }
    const auto [length, bytes] = decode_escape(text.substr(at + 1));
    const Span escape = Span::between(at, at + 1 + length);
    if (bytes.empty()) {
      diagnostics.error(escape, fmt::format("invalid escape {}", printable(source.text(escape))));
    }
    value += bytes;
    at = escape.end;
  }
  return value;
}

std::vector<Note> pasted_quote_notes(const SourceText& source, std::size_t quote) {
  constexpr std::size_t longest_literal = 200;
  const std::string_view text = source.text().substr(0, quote + longest_literal);
  for (std::size_t at = quote + 1; at < text.size() && !is_line_end(text[at]);) {
    const std::string_view rest = text.substr(at);
    const std::size_t size = first_character(rest).size;
    if (resembles_ascii(rest)) {
      return {{Span::between(at, at + size), "this is " + describe_character(rest)}};
    }
    at += size;
  }
  return {};
}

std::string character_token_name(unsigned char character) {
  const auto c = static_cast<char>(character);
  const std::size_t at = escaped_characters.find(c);
  if (at != std::string_view::npos && c != '"' && c != '?') {
    return fmt::format("'\\{}'", escape_letters[at]);
  }
  if (character < ' ' || character > '~') return fmt::format("'\\{:03o}'", character);
  return fmt::format("'{}'", c);
}

std::optional<int> parse_integer(std::string_view text) {
  const bool is_hex = text.starts_with("0x") || text.starts_with("0X");
  if (is_hex) text.remove_prefix(2);
  int value = 0;
  const char* first = std::to_address(text.begin());
  const char* last = std::to_address(text.end());
  const auto [end, error] = std::from_chars(first, last, value, is_hex ? 16 : 10);
  return error == std::errc() && end == last ? std::optional(value) : std::nullopt;
}

}  // namespace seuyacc
