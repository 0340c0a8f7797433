#pragma once

#include <string>
#include <string_view>

#include "generate_options.hpp"

namespace seuyacc {

std::string_view help_text();
std::string version_text(Personality personality);

}  // namespace seuyacc
