#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

#include "seuyacc/reader/yacc_reader.hpp"
#include "seuyacc/report/diagnostic_text.hpp"

namespace seuyacc::testing {

/// Reads a grammar in yacc notation. Throws its messages if it has errors.
inline Specification yacc_specification(std::string text) {
  const SourceText source("test.y", std::move(text));
  Diagnostics diagnostics;
  std::optional<Specification> specification = read_yacc(source, {}, diagnostics);
  if (!specification) throw std::runtime_error(render_diagnostics(source, diagnostics, {}));
  return std::move(*specification);
}

inline Grammar yacc_grammar(std::string text) {
  return yacc_specification(std::move(text)).grammar;
}

inline SymbolId symbol_named(const Grammar& grammar, std::string_view name) {
  for (const SymbolId symbol : grammar.symbols_with_useless()) {
    if (grammar.name(symbol) == name) return symbol;
  }
  throw std::runtime_error("no symbol " + std::string(name));
}

/// The names of `symbols`, with spaces between.
template <typename Symbols>
std::string names_of(const Grammar& grammar, const Symbols& symbols) {
  std::string names;
  for (const SymbolId symbol : symbols) names += (names.empty() ? "" : " ") + grammar.name(symbol);
  return names;
}

}  // namespace seuyacc::testing
