#pragma once

#include "seuyacc/grammar/specification.hpp"
#include "seuyacc/lr/parse_table.hpp"
#include "seuyacc/support/diagnostics.hpp"

namespace seuyacc {

/// Holds the table against what the grammar declares. Reports unexpected conflicts with the rules
/// involved, rules that always lose, and precedence that decides nothing. True if it reported
/// conflicts.
bool audit_table(const Specification& specification, const ParseTable& table,
                 Diagnostics& diagnostics);

}  // namespace seuyacc
