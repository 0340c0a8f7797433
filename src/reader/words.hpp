#pragma once

#include <cstddef>
#include <string_view>

#include "seuyacc/support/diagnostics.hpp"

namespace seuyacc {

/// `span` without the spaces, of any kind, at its ends.
Span trimmed(const SourceText& source, Span span);

/// `span` up to its first space.
Span first_word(const SourceText& source, Span span);

/// The size of the quoted text at the front of `text`, quotes included; 0 if there is none.
std::size_t quoted_size(std::string_view text);

/// Reports the first character in `span` that is not text, or that only looks like ASCII. A prime
/// after a letter passes. True if there was one.
bool report_odd_character(const SourceText& source, Span span, Diagnostics& diagnostics);

}  // namespace seuyacc
