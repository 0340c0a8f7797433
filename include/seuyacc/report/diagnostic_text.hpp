#pragma once

#include <string>

#include "seuyacc/support/diagnostics.hpp"
#include "seuyacc/support/source.hpp"

namespace seuyacc {

struct DiagnosticStyle {
  bool color = false;
  /// Show the source line, with a caret under the span.
  bool caret = true;
};

/// A message with its notes, in GCC's form.
std::string render_diagnostic(const SourceText& source, const Diagnostic& diagnostic,
                              DiagnosticStyle style);
std::string render_note(const SourceText& source, const Note& note, DiagnosticStyle style);

/// All the messages, in source order, with those about the whole file last.
std::string render_diagnostics(const SourceText& source, const Diagnostics& diagnostics,
                               DiagnosticStyle style);

}  // namespace seuyacc
