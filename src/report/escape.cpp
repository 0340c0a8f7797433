#include "seuyacc/report/escape.hpp"

#include "seuyacc/support/text.hpp"

namespace seuyacc {

std::string escape_markup(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    switch (c) {
      case '&': escaped += "&amp;"; break;
      case '<': escaped += "&lt;"; break;
      case '>': escaped += "&gt;"; break;
      case '"': escaped += "&quot;"; break;
      default: escaped += c;
    }
  }
  return escaped;
}

std::string escape_dot(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    if (c == '"' || c == '\\') escaped += '\\';
    escaped += c;
    // Graphviz reads entities in plain labels too.
    if (c == '&') escaped += "amp;";
  }
  return escaped;
}

}  // namespace seuyacc
