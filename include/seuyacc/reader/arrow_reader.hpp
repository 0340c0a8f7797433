#pragma once

#include <cstdint>
#include <optional>

#include "seuyacc/reader/yacc_reader.hpp"

namespace seuyacc {

enum class Notation : std::uint8_t { yacc, arrow };

/// By the content of the file, and by its name only where that does not tell.
Notation notation_of(const SourceText& source);

/// Reads a grammar as books write it, `E -> E + T | T`, with its useless parts set aside. Every
/// symbol without rules is a token. Gives nothing after an error.
std::optional<Specification> read_arrow(const SourceText& source, const ReaderOptions& options,
                                        Diagnostics& diagnostics);

/// Reads a grammar in either notation. With --main it keeps the rules alone.
std::optional<Specification> read_grammar(const SourceText& source, const ReaderOptions& options,
                                          Diagnostics& diagnostics);

}  // namespace seuyacc
