#include "seuyacc/reader/token_file.hpp"

#include <algorithm>

#include "words.hpp"

namespace seuyacc {

Input read_token_file(const SourceText& source, const Grammar& grammar) {
  const TokenKinds kinds = token_kinds(grammar);
  const std::size_t lines = source.line_of(source.text().size());
  Input input;
  for (std::size_t number = 1; number <= lines; ++number) {
    const Span line = trimmed(source, source.line_span(number));
    if (line.begin == line.end) continue;
    Span kind = first_word(source, line);
    auto found = kinds.find(source.text(kind));
    if (found == kinds.end()) {  // A kind in quotes may have spaces.
      kind.end = std::max(kind.end,
                          line.begin + static_cast<std::uint32_t>(quoted_size(source.text(line))));
      found = kinds.find(source.text(kind));
    }
    input.push_back({found == kinds.end() ? undefined_token : found->second, kind,
                     trimmed(source, {kind.end, line.end})});
  }
  end_input(input);
  return input;
}

}  // namespace seuyacc
