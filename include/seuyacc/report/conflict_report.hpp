#pragma once

#include <span>
#include <string>

#include "seuyacc/explain/explanations.hpp"
#include "seuyacc/support/source.hpp"

namespace seuyacc {

/// A table with its conflicts explained, and what it was made from.
struct ExplainedTable {
  const SourceText& source;
  const Grammar& grammar;
  const ParseTable& table;
  LrMethod method;
  std::span<const ConflictGroup> groups;
};

/// "2 shift/reduce conflicts in 1 group (2 ambiguous)", or "no conflicts".
std::string conflict_summary(const ExplainedTable& explained);

/// Each group with its rules, examples, trees and fix.
std::string conflicts_text(const ExplainedTable& explained);

/// The same for tools; docs/conflicts.md describes it.
std::string conflicts_json(const ExplainedTable& explained);

}  // namespace seuyacc
