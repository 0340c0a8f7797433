#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "seuyacc/interpret/parse_run.hpp"
#include "seuyacc/lr/parse_table.hpp"
#include "seuyacc/report/format.hpp"
#include "seuyacc/support/diagnostics.hpp"

namespace seuyacc {

/// A run with all that it refers to.
struct ParseView {
  const Grammar& grammar;
  /// Null for LL(1).
  const ParseTable* table;
  const SourceText& source;
  const Input& input;
  const ParseRun& run;
  bool collapses_chains;

  /// The run must have a root.
  [[nodiscard]] TreeView tree() const { return {run.tree, run.root, collapses_chains}; }
};

/// The words of --show.
enum class Part : std::uint8_t { reductions, steps, derivation, tree };

/// The parts that the run has: a tree if the parser reached the end, and a derivation if it did so
/// without errors. CSV takes the steps or the reductions alone, and dot the tree.
std::string parse_report(const ParseView& view, std::span<const Part> parts, Format format);

/// "unexpected '*'; expected '(' or num".
std::string error_message(const ParseView& view, const ParseError& error);

/// The errors, as messages about the input.
Diagnostics error_diagnostics(const ParseView& view);

}  // namespace seuyacc
