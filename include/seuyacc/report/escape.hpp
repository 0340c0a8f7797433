#pragma once

#include <string>
#include <string_view>

namespace seuyacc {

/// Any bytes as text inside an XML or HTML element or a double-quoted attribute.
std::string escape_markup(std::string_view text);

/// Any bytes as text inside a double-quoted Graphviz label.
std::string escape_dot(std::string_view text);

}  // namespace seuyacc
