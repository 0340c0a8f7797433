#include "seuyacc/report/diagnostic_text.hpp"

#include <algorithm>
#include <vector>

#include <fmt/format.h>

#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

struct Label {
  std::string_view word;
  std::string_view color;
};

constexpr Label error_label{"error", "1;31"};
constexpr Label warning_label{"warning", "1;35"};
constexpr Label note_label{"note", "1;36"};

std::string paint(std::string_view text, std::string_view color, DiagnosticStyle style) {
  return style.color ? fmt::format("\x1B[{}m{}\x1B[0m", color, text) : std::string(text);
}

/// Appends source text as it should look on a screen: tabs expanded, stray bytes replaced.
void append_shown(std::string& line, std::string_view text) {
  while (!text.empty()) {
    const Character character = first_character(text);
    const std::string_view bytes = text.substr(0, character.size);
    if (character.code == '\t') {
      line.append(display_width(line + '\t') - display_width(line), ' ');
    } else {
      line += printable(bytes) == bytes ? bytes : "?";
    }
    text.remove_prefix(character.size);
  }
}

std::size_t character_boundary(std::string_view text, std::size_t at, std::size_t floor) {
  while (at > floor && at < text.size() && (static_cast<unsigned char>(text[at]) & 0xC0U) == 0x80)
    --at;
  return at;
}

std::string excerpt(const SourceText& source, Span span, const Label& label,
                    DiagnosticStyle style) {
  constexpr std::size_t context = 100;
  const std::size_t number = source.line_of(span.begin);
  const Span line = source.line_span(number);
  const std::size_t begin = std::min(span.begin, line.end);
  const std::size_t from = character_boundary(
      source.text(), begin - std::min<std::size_t>(context, begin - line.begin), line.begin);
  const std::size_t to =
      character_boundary(source.text(), std::min<std::size_t>(line.end, begin + context), begin);
  const std::size_t end = std::clamp<std::size_t>(span.end, begin, to);

  std::string shown = from > line.begin ? "..." : "";
  append_shown(shown, source.text(Span::between(from, begin)));
  const std::size_t indent = display_width(shown);
  append_shown(shown, source.text(Span::between(begin, end)));
  const std::size_t width = std::max<std::size_t>(1, display_width(shown) - indent);
  append_shown(shown, source.text(Span::between(end, to)));
  if (to < line.end) shown += "...";

  const std::string gutter = fmt::format("{:5}", number);
  return fmt::format("{} | {}\n{:{}} | {:{}}{}\n", gutter, shown, "", gutter.size(), "", indent,
                     paint("^" + std::string(width - 1, '~'), label.color, style));
}

std::string render(const SourceText& source, Span span, const Label& label,
                   std::string_view message, DiagnosticStyle style) {
  std::string place = printable(source.name());
  if (span.valid()) {
    const LineColumn position = source.locate(span.begin);
    place += fmt::format(":{}:{}", position.line, position.column);
  }
  std::string text =
      fmt::format("{} {} {}\n", paint(place + ':', "1", style),
                  paint(fmt::format("{}:", label.word), label.color, style), printable(message));
  if (span.valid() && style.caret) text += excerpt(source, span, label, style);
  return text;
}

}  // namespace

std::string render_note(const SourceText& source, const Note& note, DiagnosticStyle style) {
  return render(source, note.span, note_label, note.message, style);
}

std::string render_diagnostic(const SourceText& source, const Diagnostic& diagnostic,
                              DiagnosticStyle style) {
  const bool is_error = diagnostic.severity == Severity::error;
  std::string message = diagnostic.message;
  if (diagnostic.category) {
    message +=
        fmt::format(" [-W{}{}]", is_error ? "error=" : "", warning_name(*diagnostic.category));
  }
  std::string text =
      render(source, diagnostic.span, is_error ? error_label : warning_label, message, style);
  for (const Note& note : diagnostic.notes) text += render_note(source, note, style);
  return text;
}

std::string render_diagnostics(const SourceText& source, const Diagnostics& diagnostics,
                               DiagnosticStyle style) {
  std::vector<const Diagnostic*> ordered;
  for (const Diagnostic& diagnostic : diagnostics.all()) ordered.push_back(&diagnostic);
  std::stable_sort(ordered.begin(), ordered.end(), [](const Diagnostic* a, const Diagnostic* b) {
    return a->span.begin < b->span.begin;
  });
  std::string text;
  for (const Diagnostic* diagnostic : ordered)
    text += render_diagnostic(source, *diagnostic, style);
  if (diagnostics.dropped() > 0) {
    text += render_note(source, {Span(), "there are more messages than these"}, style);
  }
  return text;
}

}  // namespace seuyacc
