#pragma once

#include <map>
#include <optional>
#include <span>

#include "frontier.hpp"
#include "seuyacc/explain/explanations.hpp"
#include "seuyacc/grammar/sentences.hpp"
#include "seuyacc/grammar/sets.hpp"

namespace seuyacc {

inline DerivationStep leaf_step(SymbolId symbol) {
  return {DerivationStep::Kind::leaf, symbol, RuleId()};
}
inline DerivationStep empty_step(SymbolId symbol) {
  return {DerivationStep::Kind::empty, symbol, RuleId()};
}
inline DerivationStep reduction_step(const Grammar& grammar, RuleId rule) {
  return {DerivationStep::Kind::reduction, grammar[rule].lhs, rule};
}

/// What the searches ask about a grammar. Lengths are those of the shortest strings of tokens,
/// which have no `error` where that is possible.
class GrammarFacts {
 public:
  explicit GrammarFacts(const Grammar& grammar);

  [[nodiscard]] const Grammar& grammar() const { return grammar_; }
  [[nodiscard]] SymbolId lhs(ItemId item) const { return grammar_[grammar_.rule_of(item)].lhs; }
  /// The symbols after the dot.
  [[nodiscard]] std::span<const SymbolId> tail(ItemId item) const {
    return std::span(grammar_[grammar_.rule_of(item)].rhs).subspan(grammar_.dot_of(item));
  }
  [[nodiscard]] bool is_nullable(SymbolId symbol) const { return nullable_.contains(symbol); }
  [[nodiscard]] bool is_nullable(ItemId tail) const { return nullable_tails_.contains(tail); }
  [[nodiscard]] TokenView first(SymbolId symbol) const { return first_[symbol]; }
  [[nodiscard]] TokenView follow(SymbolId nonterminal) const { return follow_[nonterminal]; }
  [[nodiscard]] std::span<const RuleId> rules_starting_with(SymbolId symbol) const {
    return starting_with_[symbol];
  }

  [[nodiscard]] Cost length(SymbolId symbol) const;
  [[nodiscard]] Cost length(ItemId tail) const { return tail_lengths_[tail]; }
  [[nodiscard]] RuleId shortest_rule(SymbolId nonterminal) const;

  /// The same for strings that begin with `token`; nothing if there are none.
  std::optional<Cost> length_from(SymbolId token, SymbolId symbol);
  std::optional<Cost> length_from(SymbolId token, ItemId tail);

  /// Appends the steps that finish the rule of `tail`. If `token` is valid, it comes first.
  void finish_rule(ItemId tail, SymbolId token, Derivation& steps);
  /// Appends a derivation of `symbol` whose first leaf is `token`.
  void derive_from(SymbolId token, SymbolId symbol, Derivation& steps);

 private:
  /// For each symbol that can begin with some token, the item whose dot is before the way there.
  using Leads = Frontier<SymbolId, ItemId>;
  struct Lead {
    Cost length;
    ItemId item;
  };

  const Leads& leads(SymbolId token);
  std::optional<Lead> best_lead(SymbolId token, ItemId tail);
  void finish_shortest(ItemId tail, Derivation& steps) const;

  const Grammar& grammar_;
  SymbolSet nullable_;
  BitSet<ItemId> nullable_tails_;
  TokenSets first_;
  TokenSets follow_;
  ShortestStrings shortest_;
  ShortestStrings without_error_;
  IdVector<ItemId, Cost> tail_lengths_;
  FlatLists<SymbolId, RuleId> starting_with_;
  /// The items with the symbol after the dot, and only nullable ones before.
  FlatLists<SymbolId, ItemId> openings_;
  std::map<SymbolId, Leads> leads_;
};

}  // namespace seuyacc
