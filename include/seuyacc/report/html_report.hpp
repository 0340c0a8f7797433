#pragma once

#include <string>

#include "seuyacc/report/conflict_report.hpp"

namespace seuyacc {

/// One web page, needing no other file, with the conflicts, rules, sets and states.
std::string html_report(const ExplainedTable& explained);

}  // namespace seuyacc
