#pragma once

#include "seuyacc/grammar/grammar.hpp"
#include "seuyacc/support/bits.hpp"

namespace seuyacc {

using SymbolSet = BitSet<SymbolId>;
/// A set of tokens for each symbol.
using TokenSets = BitMatrix<SymbolId, SymbolId>;

/// The symbols that derive the empty string.
SymbolSet nullable_symbols(const Grammar& grammar);

/// The symbols that derive some string of tokens.
SymbolSet productive_symbols(const Grammar& grammar);

/// The items after whose dot everything is nullable.
BitSet<ItemId> items_with_nullable_tail(const Grammar& grammar, const SymbolSet& nullable);

/// FIRST of each symbol, without the empty string. That of a token is the token.
TokenSets first_sets(const Grammar& grammar, const SymbolSet& nullable);

/// FOLLOW of each nonterminal. That of the start symbol holds `$end`.
TokenSets follow_sets(const Grammar& grammar, const SymbolSet& nullable, const TokenSets& first);

}  // namespace seuyacc
