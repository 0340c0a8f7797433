#pragma once

// The direct back end. States become code that jumps from one to the next, so that the processor
// predicts where a table-driven parser has to wait for loads. The tables stay: errors, traces and
// the states that were not worth their compile time run on them. skeletons/direct.h has the macros.

#include <string>
#include <vector>

#include "code_writer.hpp"
#include "packed_table.hpp"

namespace seuyacc {

/// The states to compile: all of a small automaton, and those most likely to be busy of a large
/// one.
BitSet<StateId> hot_states(const Grammar& grammar, const ParseTable& table);

struct DirectCode {
  std::string text;
  /// The rules whose cases `text` jumps into, at `yy_rule_N`.
  BitSet<RuleId> entered_rules;
  /// The nonterminals for which `text` has the labels `yy_end_N` and `yy_after_N`.
  BitSet<SymbolId> continued_symbols;
};

/// With no `hot` states there is no code.
DirectCode compile_states(const Specification& specification, const ParseTable& table,
                          const PackedTable& packed, const BitSet<StateId>& hot);

}  // namespace seuyacc
