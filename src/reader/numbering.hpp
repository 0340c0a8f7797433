#pragma once

#include "grammar_file.hpp"

namespace seuyacc {

/// The symbols of a file in their final order, but for useless nonterminals.
struct NumberedSymbols {
  IdVector<SymbolId, Symbol> symbols;
  IdVector<SymbolId, SymbolSemantics> semantics;
  std::size_t token_count = 0;
  /// Every spelling of a symbol maps to its id.
  IdVector<EntryId, SymbolId> ids;
};

/// Gives a class to each symbol that has none yet, reporting those that are undefined.
void classify_symbols(GrammarFile& file, Diagnostics& diagnostics);

/// Numbers the symbols and gives each token its code, as Bison does.
NumberedSymbols number_symbols(const SymbolTable& table, Diagnostics& diagnostics);

}  // namespace seuyacc
