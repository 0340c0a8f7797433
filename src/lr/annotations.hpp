#pragma once

// Phase 2 of IELR(1), from Denny and Malloy, "The IELR(1) algorithm for generating minimal LR(1)
// parser tables for non-LR(1) grammars with conflict resolution".

#include <compare>
#include <cstdint>
#include <vector>

#include "lookahead_flow.hpp"

namespace seuyacc {

/// One reduction of a conflict, as seen from a state on the way to that conflict.
struct Contribution {
  RuleId rule;
  /// True if the reduction takes part whatever this state's lookaheads are.
  bool always = false;
  /// Else it takes part if any of these has the conflict's token as a lookahead.
  std::vector<KernelIndex> kernel_items;

  friend auto operator<=>(const Contribution&, const Contribution&) = default;
};

/// How the lookaheads of a state bear on one conflict of the LALR(1) automaton, in that state or a
/// later one. Conflicts that precedence resolves count too.
struct Annotation {
  SymbolId token;
  bool has_shift = false;
  /// In rule order.
  std::vector<Contribution> contributions;

  friend auto operator<=>(const Annotation&, const Annotation&) = default;
};

/// The action that wins a conflict: the paper's dominant contribution.
struct Outcome {
  enum class Kind : std::uint8_t { none, shift, reduce, error };

  Kind kind = Kind::none;
  RuleId rule;

  friend bool operator==(const Outcome&, const Outcome&) = default;
};

/// Resolves the conflict among the shift and `rules`, which are in order, as `resolve` would.
Outcome outcome_of(const Grammar& grammar, const Annotation& annotation,
                   std::span<const RuleId> rules);

/// For each state, the annotations whose outcome depends on its lookaheads.
IdVector<StateId, std::vector<Annotation>> annotate(const Grammar& grammar, const Automaton& lr0,
                                                    const LookaheadFlow& flow);

}  // namespace seuyacc
