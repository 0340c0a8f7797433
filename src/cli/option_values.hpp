#pragma once

#include <string_view>
#include <vector>

#include "console.hpp"
#include "seuyacc/support/diagnostics.hpp"

namespace seuyacc {

std::vector<std::string_view> comma_separated(std::string_view list);

/// The choice that `word` is, or is the start of. These three throw UsageError.
std::string_view choose(std::string_view option, std::string_view word,
                        const std::vector<std::string_view>& choices);
void apply_warnings(std::string_view list, WarningPolicy& policy);
ColorChoice parse_color(std::string_view word);

}  // namespace seuyacc
