#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "seuyacc/support/diagnostics.hpp"
#include "seuyacc/support/source.hpp"

namespace seuyacc {

/// What the quoted text at `span` stands for. Bad escapes are reported and left out.
std::string unquote(const SourceText& source, Span span, Diagnostics& diagnostics);

/// Points at a typographic or full-width character just after `quote` in its line, as the likely
/// reason why the literal does not end where it should. Empty if there is none.
std::vector<Note> pasted_quote_notes(const SourceText& source, std::size_t quote);

/// The one spelling of a character token, such as `'A'` for `'\101'`.
std::string character_token_name(unsigned char character);

/// A decimal or hexadecimal number; nothing if it is malformed or does not fit an int.
std::optional<int> parse_integer(std::string_view text);

}  // namespace seuyacc
