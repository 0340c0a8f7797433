#pragma once

#include <vector>

#include "seuyacc/grammar/grammar.hpp"

namespace seuyacc {

/// Sets of nonterminals that all lead to one another. Each set, and the list, is in id order.
using RecursiveGroups = std::vector<std::vector<SymbolId>>;

/// The nonterminals with A ⇒+ A α.
RecursiveGroups left_recursive_groups(const Grammar& grammar);

/// The nonterminals with A ⇒+ A.
RecursiveGroups cyclic_groups(const Grammar& grammar);

}  // namespace seuyacc
