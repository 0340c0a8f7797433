#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "seuyacc/grammar/settings.hpp"
#include "seuyacc/lr/automaton.hpp"
#include "seuyacc/lr/lookaheads.hpp"
#include "seuyacc/lr/precedence.hpp"

namespace seuyacc {

/// A shift/reduce conflict that precedence settled.
struct Resolution {
  RuleId rule;
  SymbolId token;
  Verdict verdict = Verdict::undecided;
};

struct ConflictCounts {
  std::size_t shift_reduce = 0;
  std::size_t reduce_reduce = 0;

  [[nodiscard]] std::size_t total() const { return shift_reduce + reduce_reduce; }
  ConflictCounts& operator+=(const ConflictCounts& other) {
    shift_reduce += other.shift_reduce;
    reduce_reduce += other.reduce_reduce;
    return *this;
  }
  friend bool operator==(const ConflictCounts&, const ConflictCounts&) = default;
};

/// A token on which a state has several actions left. The shift wins, else the first rule.
struct Conflict {
  StateId state;
  SymbolId token;
  bool has_shift = false;
  std::vector<RuleId> rules;

  /// As Bison counts: one for the shift, and one for each rule after the first.
  [[nodiscard]] ConflictCounts counts() const { return {has_shift ? 1U : 0U, rules.size() - 1}; }
};

/// What a state does on a token. Reducing `accept_rule` accepts.
struct ParseAction {
  enum class Kind : std::uint8_t { error, shift, reduce };

  Kind kind = Kind::error;
  StateId target;
  RuleId rule;

  friend bool operator==(const ParseAction&, const ParseAction&) = default;
};

/// An automaton with its conflicts resolved. Actions that lost to precedence are gone from
/// `automaton` and `lookaheads` and are recorded in `resolutions`. Actions that lose by yacc's
/// default rules are still there, and are recorded in `conflicts`.
struct ParseTable {
  Automaton automaton;
  /// Meaningful only where `uses_lookaheads` says so.
  Lookaheads lookaheads;
  /// The states whose reductions depend on `lookaheads`; any other takes its default reduction.
  BitSet<StateId> uses_lookaheads;
  /// The tokens that %nonassoc made errors, in order.
  FlatLists<StateId, SymbolId> errors;
  /// The rule reduced on a token with no other action; invalid where that is an error.
  IdVector<StateId, RuleId> default_reductions;
  FlatLists<StateId, Resolution> resolutions;
  /// By state, then token.
  std::vector<Conflict> conflicts;
  /// The state reached by shifting `$end` after the start symbol; invalid if precedence cut it off.
  StateId final_state;

  /// The action that the parser takes, defaults included.
  [[nodiscard]] ParseAction action(StateId state, SymbolId token) const;
  [[nodiscard]] ConflictCounts conflict_counts() const;
};

/// Resolves conflicts as yacc does, drops the states that this makes unreachable, and chooses the
/// default reductions.
ParseTable resolve(const Grammar& grammar, Automaton automaton, Lookaheads lookaheads,
                   const LrSettings& settings);

/// The whole construction, by the method in `settings`. For the table of a textbook, ask for
/// `DefaultReductions::accepting`. Throws LimitError if the automaton grows too large.
ParseTable build_parse_table(const Grammar& grammar, const LrSettings& settings,
                             const Progress& progress = {});

/// The rules that some state reduces. Any other useful rule always loses its conflicts.
BitSet<RuleId> reduced_rules(const Grammar& grammar, const ParseTable& table);

/// Calls `visit(rule, tokens)` for each reduction of `state` with the tokens on which it wins.
template <typename Visit>
void for_each_winning_reduction(const Grammar& grammar, const ParseTable& table, StateId state,
                                Visit visit) {
  if (!table.uses_lookaheads.contains(state)) return;
  TokenSet taken(grammar.token_count());
  for (const StateId target : table.automaton.shifts[state]) {
    taken.insert(table.automaton.symbols[target]);
  }
  for (const SymbolId token : table.errors[state]) taken.insert(token);
  TokenSet won(grammar.token_count());
  for (const ReductionId reduction : table.automaton.reduction_ids(state)) {
    won.assign(table.lookaheads[reduction]);
    won.subtract(taken);
    taken.unite(won);
    visit(table.automaton.rule(reduction), TokenView(won));
  }
}

}  // namespace seuyacc
