#include "c_text.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include <fmt/format.h>

#include "seuyacc/support/text.hpp"

namespace seuyacc {

std::string c_string(std::string_view text) {
  const auto is_plain = [](char c) {
    return c >= ' ' && c <= '~' && c != '"' && c != '\\' && c != '?';
  };
  if (std::all_of(text.begin(), text.end(), is_plain)) return '"' + std::string(text) + '"';
  const bool keeps_high_bytes = is_valid_utf8(text);
  std::string literal = "\"";
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (c == '"' || c == '\\' || (c == '?' && literal.back() == '?')) literal += '\\';
    if (byte < ' ' || byte == 0x7F || (!is_ascii(c) && !keeps_high_bytes)) {
      literal += fmt::format("\\{:03o}", byte);
    } else {
      literal += c;
    }
  }
  return literal + '"';
}

std::string c_comment(std::string_view text) {
  std::string comment = "/* ";
  for (const char c : printable(text)) {
    const char last = comment.back();
    const bool forms_a_pair =
        (last == '*' && c == '/') || (last == '/' && c == '*') || (last == '?' && c == '?');
    if (forms_a_pair) comment += '\\';
    comment += c;
  }
  return comment + " */";
}

std::string c_identifier_part(std::string_view text) {
  std::string part;
  for (const char c : text) {
    if (!is_ascii(c)) {
      part += fmt::format("{:02X}", static_cast<unsigned char>(c));
    } else if (is_identifier_part(c) && c != '_') {
      part += c;
    } else if (!part.empty() && part.back() != '_') {
      part += '_';
    }
  }
  if (part.ends_with('_')) part.pop_back();
  return part;
}

std::string_view c_type_for(std::uint32_t largest) {
  if (largest <= 0xFF) return "unsigned char";
  return largest <= 0xFFFF ? "unsigned short" : "int";
}

void append_c_array(std::string& text, std::string_view name,
                    std::span<const std::uint32_t> values) {
  constexpr std::size_t per_line = 20;
  constexpr std::size_t widest_value = 14;
  const std::uint32_t largest =
      values.empty() ? 0 : *std::max_element(values.begin(), values.end());
  text += fmt::format("YY_MAYBE_UNUSED static const {} {}[] = {{", c_type_for(largest), name);
  if (values.empty()) text += '0';
  std::array<char, (per_line + 1) * widest_value> line{'\n', ' ', ' '};
  for (; !values.empty(); values = values.subspan(std::min(per_line, values.size()))) {
    char* end = &line[3];
    for (const std::uint32_t value : values.first(std::min(per_line, values.size()))) {
      end = std::to_chars(end, end + widest_value, value).ptr;
      *end++ = ',';
    }
    text.append(line.data(), end);
  }
  text += "\n};\n";
}

std::string comma_list(const std::vector<std::string>& parts) {
  std::string list;
  for (const std::string& part : parts) {
    if (!list.empty() && !part.empty()) list += ", ";
    list += part;
  }
  return list;
}

}  // namespace seuyacc
