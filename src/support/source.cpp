#include "seuyacc/support/source.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "seuyacc/support/limits.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

using namespace std::string_view_literals;

struct WideEncoding {
  std::string_view mark;
  bool big_endian;

  [[nodiscard]] std::size_t unit_size() const { return mark.size(); }
  [[nodiscard]] char32_t unit_at(std::string_view bytes, std::size_t at) const {
    char32_t unit = 0;
    for (std::size_t i = 0; i < unit_size(); ++i) {
      const char byte = bytes[at + (big_endian ? i : unit_size() - 1 - i)];
      unit = (unit << 8U) | static_cast<unsigned char>(byte);
    }
    return unit;
  }
};

constexpr std::array<WideEncoding, 4> wide_encodings{{
    {"\xFF\xFE\0\0"sv, false},
    {"\0\0\xFE\xFF"sv, true},
    {"\xFF\xFE"sv, false},
    {"\xFE\xFF"sv, true},
}};

/// Without a mark, wide text shows by starting with two ASCII characters.
std::optional<WideEncoding> wide_encoding_of(std::string_view bytes) {
  for (const WideEncoding& encoding : wide_encodings) {
    const std::size_t unit = encoding.unit_size();
    const auto is_ascii_at = [&](std::size_t at) {
      return at + unit <= bytes.size() && encoding.unit_at(bytes, at) - 1 < 0x7F;
    };
    if (bytes.starts_with(encoding.mark) || (is_ascii_at(0) && is_ascii_at(unit))) return encoding;
  }
  return std::nullopt;
}

std::string to_utf8(std::string_view bytes, const WideEncoding& encoding) {
  const std::size_t unit = encoding.unit_size();
  std::string text;
  for (std::size_t at = 0; at + unit <= bytes.size(); at += unit) {
    char32_t code = encoding.unit_at(bytes, at);
    if (code >= 0xD800 && code < 0xDC00 && at + (2 * unit) <= bytes.size()) {
      const char32_t low = encoding.unit_at(bytes, at + unit);
      if (low >= 0xDC00 && low < 0xE000) {
        code = 0x10000 + ((code - 0xD800) << 10U) + (low - 0xDC00);
        at += unit;
      }
    }
    append_utf8(text, code);
  }
  return text;
}

std::string decode(std::string bytes) {
  enforce(limits::file_bytes, bytes.size());
  if (const auto encoding = wide_encoding_of(bytes)) bytes = to_utf8(bytes, *encoding);
  constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
  std::string_view rest = bytes;
  while (rest.starts_with(utf8_mark)) rest.remove_prefix(utf8_mark.size());
  bytes.erase(0, bytes.size() - rest.size());
  const std::size_t last = bytes.find_last_not_of("\x1A\r\n");
  const std::size_t control_z = bytes.find('\x1A', last == std::string::npos ? 0 : last);
  if (control_z != std::string::npos) bytes.resize(control_z);
  return bytes;
}

}  // namespace

SourceText::SourceText(std::string name, std::string bytes)
    : name_(std::move(name)), text_(decode(std::move(bytes))), line_starts_{0} {
  for (std::size_t at = 0; at < text_.size(); ++at) {
    if (text_[at] == '\n' || (text_[at] == '\r' && text_[at + 1] != '\n')) {
      line_starts_.push_back(static_cast<std::uint32_t>(at + 1));
    }
  }
}

std::size_t SourceText::line_of(std::size_t offset) const {
  const auto next = std::upper_bound(line_starts_.begin(), line_starts_.end(), offset);
  return static_cast<std::size_t>(next - line_starts_.begin());
}

LineColumn SourceText::locate(std::size_t offset) const {
  const std::size_t line = line_of(offset);
  return {line, display_width(text(Span::between(line_starts_[line - 1], offset))) + 1};
}

Span SourceText::line_span(std::size_t line) const {
  const std::size_t begin = line_starts_[line - 1];
  std::size_t end = line < line_starts_.size() ? line_starts_[line] : text_.size();
  while (end > begin && is_line_end(text_[end - 1])) --end;
  return Span::between(begin, end);
}

}  // namespace seuyacc
