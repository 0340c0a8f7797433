#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

namespace seuyacc {

/// The bytes from `begin` up to `end` of a source text. By default it points nowhere.
struct Span {
  static constexpr std::uint32_t nowhere = std::numeric_limits<std::uint32_t>::max();
  std::uint32_t begin = nowhere;
  std::uint32_t end = nowhere;

  static Span between(std::size_t first, std::size_t last) {
    return {static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(last)};
  }
  [[nodiscard]] bool valid() const { return begin != nowhere; }
  [[nodiscard]] Span through(Span last) const { return {begin, last.end}; }
  friend bool operator==(Span, Span) = default;
};

/// Both count from 1. Columns are screen columns, with a tab stop every 8.
struct LineColumn {
  std::size_t line;
  std::size_t column;
};

/// The text of an input file, whichever way it was saved: a byte-order mark and a final Ctrl-Z are
/// dropped, and UTF-16 and UTF-32 become UTF-8. All other bytes are kept, so a line may end in LF,
/// CRLF or CR, and the text need not be valid UTF-8.
class SourceText {
 public:
  /// Throws LimitError on an oversized file.
  SourceText(std::string name, std::string bytes);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] std::string_view text(Span span) const {
    return text().substr(span.begin, span.end - span.begin);
  }

  [[nodiscard]] std::size_t line_of(std::size_t offset) const;
  [[nodiscard]] LineColumn locate(std::size_t offset) const;
  /// A line, without its ending.
  [[nodiscard]] Span line_span(std::size_t line) const;

 private:
  std::string name_;
  std::string text_;
  std::vector<std::uint32_t> line_starts_;
};

}  // namespace seuyacc
