#pragma once

#include <cstddef>
#include <optional>

#include "seuyacc/explain/explanations.hpp"

namespace seuyacc {

/// True for a rule like `e: e '+' e`.
bool is_infix(const Grammar& grammar, RuleId id);

/// Proposes precedence declarations for a group of shift/reduce conflicts, and tries them on
/// `table`. Nothing unless they settle every conflict of the group and leave every rule in use.
std::optional<ConflictFix> precedence_fix(const Grammar& grammar, const ParseTable& table,
                                          const ConflictGroup& group);

/// About how much work that is.
std::size_t work_to_try_fix(const Grammar& grammar, const ParseTable& table);

}  // namespace seuyacc
