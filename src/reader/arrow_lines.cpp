#include "arrow_lines.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "seuyacc/support/text.hpp"
#include "words.hpp"

namespace seuyacc {
namespace {

constexpr std::array<std::string_view, 7> arrows{"->", "→", "::=", "-->", "⟶", "=>", "⇒"};

/// Invalid if the line has none.
Span find_arrow(const SourceText& source, Span line) {
  for (std::size_t at = line.begin; at < line.end; ++at) {
    const std::string_view rest = source.text(Span::between(at, line.end));
    for (const std::string_view arrow : arrows) {
      if (rest.starts_with(arrow)) return Span::between(at, at + arrow.size());
    }
  }
  return {};
}

/// One word, or anything in angle brackets.
bool is_name(const SourceText& source, Span span) {
  const std::string_view text = source.text(span);
  if (text.size() > 2 && text.front() == '<') return text.find('>') == text.size() - 1;
  return !text.empty() && first_word(source, span) == span && letter_size(text) > 0 &&
         text.find_first_of("|:;(){}=\"") == std::string_view::npos;
}

/// Finds what each line says, leaving out comments.
class LineScanner {
 public:
  explicit LineScanner(const SourceText& source) : source_(source) {}

  /// Invalid after the last line. Never empty.
  Span next() {
    while (number_ < source_.line_of(source_.text().size())) {
      const Span line = without_comment(trimmed(source_, source_.line_span(++number_)));
      if (line.begin != line.end) return line;
    }
    return {};
  }
  /// The `/*` that has no end so far.
  [[nodiscard]] Span open_comment() const { return open_comment_; }

 private:
  Span without_comment(Span line) {
    while (open_comment_.valid() || source_.text(line).starts_with("/*")) {
      if (!open_comment_.valid()) open_comment_ = {line.begin, line.begin + 2};
      const std::size_t end = source_.text(line).find("*/");
      if (end == std::string_view::npos) return {line.end, line.end};
      open_comment_ = Span();
      line = trimmed(source_, Span::between(line.begin + end + 2, line.end));
    }
    return line;
  }

  const SourceText& source_;
  std::size_t number_ = 0;
  Span open_comment_;
};

bool is_comment(std::string_view line) { return line.starts_with('#') || line.starts_with("//"); }

void report_bad_line(const SourceText& source, Span line, Span arrow, Diagnostics& diagnostics) {
  const Span head = arrow.valid() ? trimmed(source, {line.begin, arrow.begin}) : line;
  if (report_odd_character(source, head, diagnostics)) return;
  if (!arrow.valid()) {
    diagnostics.error(line, "expected a rule such as 'A -> a B', or '|' and more alternatives");
  } else if (head.begin == head.end) {
    diagnostics.error(arrow, "expected the name of a nonterminal before the arrow");
  } else {
    diagnostics.error(head, fmt::format("expected one nonterminal before the arrow, found '{}'",
                                        source.text(head)));
  }
}

/// The name in a first line `S` or `%start S`; invalid for any other line.
Span start_name(const SourceText& source, Span line) {
  const Span word = first_word(source, line);
  if (source.text(word) == "%start") line = trimmed(source, {word.end, line.end});
  return is_name(source, line) ? line : Span();
}

}  // namespace

ArrowLines split_arrow_lines(const SourceText& source, Diagnostics& diagnostics) {
  ArrowLines lines;
  LineScanner scanner(source);
  bool is_first = true;
  bool is_open = false;
  for (Span line = scanner.next(); line.valid(); line = scanner.next()) {
    const std::string_view text = source.text(line);
    if (is_comment(text)) continue;
    const Span arrow = text.starts_with('|') ? Span() : find_arrow(source, line);
    const Span name = arrow.valid() ? trimmed(source, {line.begin, arrow.begin}) : Span();
    if (name.valid() && is_name(source, name)) {
      report_odd_character(source, name, diagnostics);
      lines.rules.push_back({name, {arrow.end, line.end}});
    } else if (!lines.rules.empty() && !arrow.valid() && (is_open || text.starts_with('|'))) {
      lines.rules.push_back({Span(), line});
    } else if (is_first && !arrow.valid() && start_name(source, line).valid()) {
      lines.start = start_name(source, line);
    } else {
      report_bad_line(source, line, arrow, diagnostics);
    }
    is_first = false;
    is_open = text.ends_with('|') || arrow.end == line.end;
  }
  if (scanner.open_comment().valid()) {
    diagnostics.error(scanner.open_comment(), "this comment has no end");
  }
  return lines;
}

bool has_arrow_rule(const SourceText& source) {
  LineScanner scanner(source);
  for (Span line = scanner.next(); line.valid(); line = scanner.next()) {
    const Span arrow = find_arrow(source, line);
    if (arrow.valid() && is_name(source, trimmed(source, {line.begin, arrow.begin}))) return true;
  }
  return false;
}

std::size_t prime_size(std::string_view text) {
  for (const std::string_view prime : {"'", "′", "’"}) {
    if (text.starts_with(prime)) return prime.size();
  }
  return 0;
}

std::string with_plain_primes(std::string_view name) {
  std::string plain;
  while (!name.empty()) {
    const std::size_t prime = prime_size(name);
    plain += prime > 0 ? '\'' : name.front();
    name.remove_prefix(std::max<std::size_t>(prime, 1));
  }
  return plain;
}

}  // namespace seuyacc
