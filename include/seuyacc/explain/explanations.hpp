#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "seuyacc/lr/parse_table.hpp"

namespace seuyacc {

/// A derivation is its nodes in postorder, which is the order in which an LR parser makes them.
struct DerivationStep {
  enum class Kind : std::uint8_t {
    /// A token, or a nonterminal that is left as it is.
    leaf,
    /// A nonterminal that derives the empty string, in whichever way.
    empty,
    /// A node whose children are the last subtrees, one for each symbol of `rule`.
    reduction,
  };

  Kind kind = Kind::leaf;
  SymbolId symbol;
  RuleId rule;

  friend bool operator==(const DerivationStep&, const DerivationStep&) = default;
};
using Derivation = std::vector<DerivationStep>;

/// Symbols with the place of a conflict among them.
struct DottedString {
  std::vector<SymbolId> symbols;
  std::size_t dot = 0;

  friend bool operator==(const DottedString&, const DottedString&) = default;
};

/// A case in which one of the actions of a conflict is right.
struct Example {
  /// The rule to reduce; invalid for the shift.
  RuleId action;
  /// The phrase around the conflict, and how it is derived. The first `phrase.dot` steps are the
  /// top of the parser's stack, and the next one is the action.
  DottedString phrase;
  Derivation derivation;
  /// A whole input with that phrase, without `$end`. Nothing if it is too long to show.
  std::optional<DottedString> sentence;
};

/// How far the parser, as its conflicts are now resolved, goes along with a pair of examples.
enum class Realism : std::uint8_t {
  /// It reaches the conflict, and precedence rules out neither derivation.
  both_possible,
  /// It reaches the conflict, but precedence rules out a derivation further on.
  one_overruled,
  /// It takes another way before the conflict, or the input is too long to try.
  not_reached,
};

/// One state and token, with an example for each of two actions.
struct Evidence {
  StateId state;
  SymbolId token;
  std::array<Example, 2> examples;
  Realism realism = Realism::both_possible;
};

enum class ConflictVerdict : std::uint8_t {
  /// The examples are one sentence with two trees.
  ambiguous,
  /// Merging states made the conflict; IELR(1) does not have it.
  lalr,
  /// The rough lookaheads of LR(0) or SLR(1) made the conflict; LALR(1) does not have it.
  rough_lookaheads,
  /// No ambiguity was found. More lookahead may do.
  undecided,
};

/// One conflict as they are counted: two actions on one token in one state.
struct Contest {
  StateId state;
  SymbolId token;
  /// The action that yacc prefers; invalid for the shift.
  RuleId preferred;
  RuleId rival;
};

/// One `%left`, `%right` or `%precedence` line.
struct PrecedenceLine {
  enum class Place : std::uint8_t {
    /// Before all such lines.
    loosest,
    /// After all such lines.
    tightest,
    /// Instead of the line that declares these tokens now.
    replacing,
  };

  Place place = Place::tightest;
  Associativity associativity = Associativity::none;
  /// Empty in the line for ConflictFix::marker.
  std::vector<SymbolId> tokens;
};

/// A change that was tried, and removes all the conflicts of a group.
struct ConflictFix {
  enum class Kind : std::uint8_t {
    method,
    dangling_suffix,
    infix_operator,
    prefix_operator,
    rule_precedence,
    token_precedence,
    associativity,
  };

  Kind kind = Kind::method;
  /// For Kind::method.
  LrMethod method = LrMethod::ielr;
  /// From loosest to tightest.
  std::vector<PrecedenceLine> lines;
  /// If valid, this rule gets `%prec marker`, where `marker` is a new name.
  RuleId marked_rule;
  std::string marker;
  /// True if the parser then acts as it does now.
  bool keeps_behavior = true;
};

/// Conflicts with one cause and one verdict.
struct ConflictGroup {
  ConflictVerdict verdict = ConflictVerdict::undecided;
  /// By state, then token.
  std::vector<Contest> contests;
  Evidence evidence;
  std::optional<ConflictFix> fix;
  /// True if a search for an ambiguity ran out of work, so that more effort may find one.
  bool search_was_cut = false;
  /// True for the group of all the causes that were left when the work for examples ran out.
  bool has_several_causes = false;
};

inline constexpr std::size_t most_effort = 1000;

/// Explains every conflict of `table`, which was built with `settings`. The work is bounded in
/// proportion to `effort`, from 1 to `most_effort`, and the result depends on nothing else.
std::vector<ConflictGroup> explain_conflicts(const Grammar& grammar, const ParseTable& table,
                                             const LrSettings& settings, std::size_t effort = 1);

}  // namespace seuyacc
