#pragma once

#include <string_view>

namespace seuyacc {

/// The build reads the project's version from this line.
inline constexpr std::string_view seuyacc_version = "0.1.0";

/// The release of Bison whose grammars, options and interfaces seuyacc matches.
inline constexpr std::string_view bison_version = "3.8.2";

}  // namespace seuyacc
