#pragma once

// A unit rule without an action only renames the symbol on top of the stack, and expression
// grammars reduce a dozen of them in a row. A parser that nobody is watching jumps to the end of
// such a chain.

#include <cstdint>
#include <vector>

#include "seuyacc/grammar/specification.hpp"
#include "seuyacc/lr/parse_table.hpp"

namespace seuyacc {

/// The rules whose reduction leaves the value on the stack exactly as it is.
BitSet<RuleId> passing_rules(const Specification& specification);

using ChainId = Id<struct ChainTag>;

struct UnitChains {
  /// The nonterminals from which chains are long enough to be worth a lookup.
  BitSet<SymbolId> starts;
  /// For a goto on one of `starts`, its chain.
  IdVector<GotoId, ChainId> of_goto;
  /// Tokens that every chain treats alike share a class. Class 0 is for having no token yet.
  IdVector<SymbolId, std::uint32_t> token_classes;
  /// For each class, the nonterminal at which a chain stops.
  FlatLists<ChainId, SymbolId> ends;

  [[nodiscard]] bool empty() const { return ends.size() == 0; }
};

UnitChains find_unit_chains(const Grammar& grammar, const ParseTable& table,
                            const BitSet<RuleId>& passing);

}  // namespace seuyacc
