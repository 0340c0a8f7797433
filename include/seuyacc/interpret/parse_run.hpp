#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "seuyacc/grammar/input.hpp"
#include "seuyacc/interpret/tree.hpp"
#include "seuyacc/lr/automaton.hpp"

namespace seuyacc {

/// What a parser does after a syntax error. Each mode falls back on the one before it.
enum class Recovery : std::uint8_t {
  none,
  /// yacc's recovery through the `error` token. LR only.
  error_rules,
  /// Skip input and give up unfinished phrases until parsing can go on.
  panic,
  /// Insert and delete tokens, as a Repairer says. LR only.
  repair,
};

struct RunOptions {
  Recovery recovery = Recovery::error_rules;
  bool record_steps = false;
};

/// One move of a parser. Its stack and input can be rebuilt from the moves before.
struct Step {
  enum class Kind : std::uint8_t {
    /// LR: pushes the next token, or `error`, with `state`.
    shift,
    /// LR: replaces the right-hand side of `rule` by its left, with `state`.
    reduce,
    /// LL: replaces the left-hand side of `rule` by its right.
    predict,
    /// LL: takes `symbol` off the stack and the input.
    match,
    accept,
    error,
    /// Recovery: takes `symbol` off the stack.
    pop,
    /// Recovery: takes `symbol` off the input.
    skip,
    /// Recovery: puts the token `symbol` before the input.
    insert,
    /// LR recovery: pushes the nonterminal `symbol`, with `state`, as if it had been read.
    assume,
  };

  Kind kind;
  SymbolId symbol;
  RuleId rule;
  StateId state;
};

/// One part of a repair, which is applied from the offending token on.
struct Edit {
  enum class Kind : std::uint8_t { insert, remove, keep };

  Kind kind;
  SymbolId token;
};

struct ParseError {
  /// The offending token, as an index into the input.
  std::size_t position;
  /// Exactly the tokens with which the parser could have gone on.
  std::vector<SymbolId> expected;
  /// Empty unless the error was repaired.
  std::vector<Edit> repair;
};

/// All that happened when a table was run on an input.
struct ParseRun {
  /// Empty unless they were asked for.
  std::vector<Step> steps;
  /// In the order of their use: bottom-up for LR, top-down for LL.
  std::vector<RuleId> rules;
  Tree tree;
  /// Invalid if the parser did not reach the end.
  NodeId root;
  std::vector<ParseError> errors;
  /// Valid if the parser stopped because it would reduce this rule for ever.
  RuleId endless_rule;

  [[nodiscard]] bool accepted() const { return root.valid() && errors.empty(); }
};

}  // namespace seuyacc
