#pragma once

#include <functional>
#include <span>
#include <vector>

#include "seuyacc/interpret/parse_run.hpp"
#include "seuyacc/lr/parse_table.hpp"

namespace seuyacc {

/// Finds the edits after which parsing can go on, or gives none. `stack` is as the last shift left
/// it, bottom first, and `rest` runs from the offending token to `end_token`. The parser must be
/// able to shift every token that the edits insert or keep.
using Repairer = std::function<std::vector<Edit>(std::span<const StateId> stack,
                                                 std::span<const InputToken> rest)>;

/// True if some rule has the `error` token.
bool has_error_rules(const Grammar& grammar);

/// Runs an LR table, which accepts where it would shift into its final state. An error goes to
/// `repairer` first, if there is one, and to `options.recovery` if that finds no repair. Throws
/// LimitError after too many moves.
ParseRun run_lr(const Grammar& grammar, const ParseTable& table, const Input& input,
                const RunOptions& options, const Repairer& repairer = {});

}  // namespace seuyacc
