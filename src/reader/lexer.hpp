#pragma once

#include <cstdint>
#include <vector>

#include "seuyacc/grammar/specification.hpp"
#include "seuyacc/support/diagnostics.hpp"
#include "seuyacc/support/source.hpp"

namespace seuyacc {

enum class LexemeKind : std::uint8_t {
  identifier,
  integer,
  character,
  string,
  /// `_("...")`; the span is that of the string.
  translatable_string,
  tag,
  bracketed_name,
  braced_code,
  /// These two span the code alone.
  prologue,
  epilogue,
  directive,
  section_mark,
  colon,
  semicolon,
  bar,
  equals,
  /// Stands for text that has been reported already.
  invalid,
  end,
};

struct Lexeme {
  LexemeKind kind;
  Span span;
};

struct Lexemes {
  /// The last one is `end`.
  std::vector<Lexeme> list;
  std::vector<LineMarker> line_markers;
  /// The file is not UTF-8.
  bool legacy_encoding = false;
  /// Something unclosed swallowed the rest of the file, so more messages would mislead.
  bool truncated = false;
};

Lexemes lex_grammar(const SourceText& source, Diagnostics& diagnostics);

}  // namespace seuyacc
