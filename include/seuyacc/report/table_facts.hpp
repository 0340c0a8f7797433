#pragma once

#include <span>
#include <string>
#include <vector>

#include "seuyacc/lr/parse_table.hpp"

namespace seuyacc {

/// A reduction as yacc reports list it.
struct ListedReduction {
  /// Invalid for the default reduction.
  SymbolId token;
  RuleId rule;
  /// False if it loses a conflict.
  bool enabled;
};

/// By token, with the default last. A token that takes the default is listed only in a conflict.
std::vector<ListedReduction> listed_reductions(const Grammar& grammar, const ParseTable& table,
                                               StateId state);

/// The conflicts of one state.
std::span<const Conflict> conflicts_of(const ParseTable& table, StateId state);

/// The reduction of `item` in `state` if the item is final and depends on lookaheads, else invalid.
ReductionId reduction_with_lookaheads(const Grammar& grammar, const ParseTable& table,
                                      StateId state, ItemId item);

/// Why precedence decided so: "'+' < '*'" or "%left '+'".
std::string resolution_reason(const Grammar& grammar, const Resolution& resolution);

/// "left", "right", "nonassoc" or "precedence".
std::string_view associativity_name(Associativity associativity);

/// The tokens that reports list, which is all but `$undefined`, in the order of their codes.
std::vector<SymbolId> tokens_by_code(const Grammar& grammar);

/// The right-hand side of a rule with a space before each symbol, and " ε" if it has none.
std::string spaced_rhs(const Grammar& grammar, RuleId rule);
/// The same for an item, with its dot.
std::string spaced_rhs(const Grammar& grammar, ItemId item);

}  // namespace seuyacc
