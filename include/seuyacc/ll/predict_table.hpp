#pragma once

#include <vector>

#include "seuyacc/grammar/sets.hpp"
#include "seuyacc/support/diagnostics.hpp"

namespace seuyacc {

/// A cell of the table with several rules, in the order of `PredictTable::candidates`.
struct PredictConflict {
  SymbolId nonterminal;
  SymbolId token;
  std::vector<RuleId> rules;
};

/// The LL(1) table, kept as the tokens that select each rule:
///
///   PREDICT(A → α) = FIRST(α) ∪ (FOLLOW(A) if α is nullable)
struct PredictTable {
  SymbolSet nullable;
  TokenSets first;
  TokenSets follow;
  BitMatrix<RuleId, SymbolId> rule_first;
  BitMatrix<RuleId, SymbolId> predict;
  /// By nonterminal, then token.
  std::vector<PredictConflict> conflicts;

  /// The rules in a cell. Those that can start with the token come first, which gives an `else` to
  /// the nearest `if`.
  [[nodiscard]] std::vector<RuleId> candidates(const Grammar& grammar, SymbolId nonterminal,
                                               SymbolId token) const;
  /// The first of the candidates; invalid for an empty cell.
  [[nodiscard]] RuleId choice(const Grammar& grammar, SymbolId nonterminal, SymbolId token) const;
};

/// Throws LimitError on too many conflicts.
PredictTable build_predict_table(const Grammar& grammar);

/// Reports left recursion as errors, and otherwise each set of rules in conflict with `severity`.
void audit_predict_table(const Grammar& grammar, const PredictTable& table, Severity severity,
                         Diagnostics& diagnostics);

}  // namespace seuyacc
