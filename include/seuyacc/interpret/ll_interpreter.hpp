#pragma once

#include "seuyacc/interpret/parse_run.hpp"
#include "seuyacc/ll/predict_table.hpp"

namespace seuyacc {

/// Runs an LL(1) table, whose grammar must not be left-recursive. Panic mode synchronises on the
/// FOLLOW sets. Throws LimitError after too many moves.
ParseRun run_ll(const Grammar& grammar, const PredictTable& table, const Input& input,
                const RunOptions& options);

}  // namespace seuyacc
