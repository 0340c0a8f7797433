#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "seuyacc/grammar/grammar.hpp"

namespace seuyacc {

/// A grammar that is being rewritten. Symbols keep the ids of the original until `finish`.
class Draft {
 public:
  /// Takes the useful part of `grammar`, which must outlive this object.
  explicit Draft(const Grammar& grammar);

  SymbolId add_nonterminal(SymbolId origin);
  void set_start(SymbolId symbol) { start_ = symbol; }

  /// Removes the rules of `lhs` and gives them.
  std::vector<Rule> take_rules(SymbolId lhs);
  /// Adds a rule unchanged, with its %prec.
  void keep(Rule rule);
  /// Adds `lhs → head tail`.
  void add(SymbolId lhs, std::span<const SymbolId> head, std::span<const SymbolId> tail = {});
  [[nodiscard]] const std::vector<Rule>& rules(SymbolId lhs) const { return entries_[lhs].rules; }

  /// Counts symbols that a rewrite has written, and throws LimitError on too many.
  void spend(std::size_t symbols);

  /// The grammar, without repeated rules and useless symbols.
  [[nodiscard]] Grammar finish() const;

 private:
  struct Entry {
    Symbol symbol;
    /// The nonterminal of the original that it is listed with.
    SymbolId family;
    std::vector<Rule> rules;
  };

  [[nodiscard]] Grammar assemble(const std::vector<SymbolId>& nonterminals) const;

  const Grammar& original_;
  SymbolId start_;
  IdVector<SymbolId, Entry> entries_;
  std::unordered_set<std::string> names_;
  /// The primes tried so far after each name.
  std::unordered_map<std::string, std::size_t> primes_;
  std::size_t spent_ = 0;
};

}  // namespace seuyacc
