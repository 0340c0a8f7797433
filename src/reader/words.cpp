#include "words.hpp"

#include <algorithm>

#include "seuyacc/support/text.hpp"

namespace seuyacc {

Span trimmed(const SourceText& source, Span span) {
  Span kept{span.end, span.end};
  for (std::size_t at = span.begin; at < span.end;) {
    const std::string_view rest = source.text(Span::between(at, span.end));
    const std::size_t next = at + first_character(rest).size;
    if (space_size(rest) == 0) kept = Span::between(std::min<std::size_t>(kept.begin, at), next);
    at = next;
  }
  return kept;
}

Span first_word(const SourceText& source, Span span) {
  std::string_view rest = source.text(span);
  while (!rest.empty() && space_size(rest) == 0) rest.remove_prefix(first_character(rest).size);
  return Span::between(span.begin, span.end - rest.size());
}

std::size_t quoted_size(std::string_view text) {
  // Without a bound, a line of quotes that never close would take quadratic time.
  constexpr std::size_t longest = 1000;
  text = text.substr(0, longest);
  if (!text.starts_with('\'') && !text.starts_with('"')) return 0;
  for (std::size_t at = 1; at < text.size(); at += text[at] == '\\' ? 2U : 1U) {
    if (text[at] == text.front()) return at + 1;
  }
  return 0;
}

bool report_odd_character(const SourceText& source, Span span, Diagnostics& diagnostics) {
  bool in_name = false;
  for (std::string_view rest = source.text(span); !rest.empty();) {
    const Character character = first_character(rest);
    const std::string_view bytes = rest.substr(0, character.size);
    const bool is_prime = in_name && (bytes == "'" || bytes == "′" || bytes == "’");
    // Books do use × as an operator.
    const bool is_odd = printable(bytes) != bytes || (resembles_ascii(rest) && bytes != "×");
    if (is_odd && !is_prime && space_size(rest) == 0) {
      const std::size_t at = span.end - rest.size();
      diagnostics.error(Span::between(at, at + character.size),
                        "unexpected " + describe_character(rest));
      return true;
    }
    in_name = is_prime || letter_size(rest) > 0;
    rest.remove_prefix(character.size);
  }
  return false;
}

}  // namespace seuyacc
