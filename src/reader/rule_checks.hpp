#pragma once

#include <optional>
#include <vector>

#include "grammar_file.hpp"

namespace seuyacc {

/// The actions of one alternative, by the number of symbols before each.
struct AlternativeActions {
  std::vector<std::pair<std::size_t, Action>> midrules;
  std::optional<Action> final;
};

/// Renames `$@n` to `@n` for each mid-rule action whose value is set or used, and warns where it is
/// only one of the two.
void mark_midrule_values(const Alternative& alternative, const AlternativeActions& actions,
                         SymbolTable& symbols, Diagnostics& diagnostics);

/// Reports a misplaced or missing %empty, a default action that mixes types, and values that have
/// a destructor but are dropped.
void check_alternative(const Alternative& alternative, const AlternativeActions& actions,
                       const SymbolTable& symbols, Diagnostics& diagnostics);

/// Reports the nonterminals and rules that were set aside.
void report_useless(const Grammar& grammar, Diagnostics& diagnostics);

}  // namespace seuyacc
