#pragma once

// The table that all generated LR parsers share. skeletons/tables.c explains the encoding.

#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

#include "comb.hpp"
#include "seuyacc/lr/parse_table.hpp"
#include "unit_rules.hpp"

namespace seuyacc {

/// Numbers the actions. 0 is none of them: in a row it stands for the state's default.
class ActionCodes {
 public:
  ActionCodes(const Grammar& grammar, const ParseTable& table)
      : states_(static_cast<std::uint32_t>(table.automaton.size())),
        rules_(static_cast<std::uint32_t>(grammar.rule_count())) {}

  static std::uint32_t shift(StateId target) { return target.index(); }
  /// Reducing `accept_rule` accepts.
  [[nodiscard]] std::uint32_t reduce(RuleId rule) const { return states_ + rule.index(); }
  [[nodiscard]] std::uint32_t error() const { return states_ + rules_; }
  [[nodiscard]] std::size_t count() const { return error() + 1; }

 private:
  std::uint32_t states_;
  std::uint32_t rules_;
};

struct PackedActions {
  struct State {
    std::uint32_t default_action = 0;
    /// False if the state always takes its default, without reading a token.
    bool needs_token = false;
    /// Into `shared_rows` and `own_cells`.
    std::uint32_t shared_row = 0;
    std::uint32_t own_row = 0;
  };

  IdVector<StateId, State> states;
  /// Whole rows, one code for each token. The first is all zeros.
  std::vector<std::uint32_t> shared_rows;
  /// Where a state differs from its shared row. Small tables have none.
  Comb own_cells;
  bool has_own_cells = false;
};

struct PackedGotos {
  static constexpr std::uint32_t no_column = std::numeric_limits<std::uint32_t>::max();

  /// How a nonterminal finds its goto.
  struct Route {
    /// Valid if all its gotos lead here. Otherwise it has a column.
    StateId only_target;
    std::uint32_t column = no_column;
    /// Where a chain starts at it, the column that holds the chain's offset in `chain_ends`.
    std::uint32_t chain_column = no_column;
  };

  IdVector<SymbolId, Route> routes;
  IdVector<StateId, std::uint32_t> rows;
  std::vector<std::uint32_t> targets;
  /// For each chain and class of tokens, the column of the nonterminal at which it stops.
  std::vector<std::uint32_t> chain_ends;
  IdVector<SymbolId, std::uint32_t> token_classes;
};

struct PackedTable {
  ActionCodes codes;
  PackedActions actions;
  PackedGotos gotos;
  BitSet<RuleId> passing_rules;
};

PackedActions pack_actions(const Grammar& grammar, const ParseTable& table,
                           const ActionCodes& codes);
PackedGotos pack_gotos(const Grammar& grammar, const Automaton& automaton,
                       const UnitChains& chains);

inline PackedTable pack(const Specification& specification, const ParseTable& table) {
  const Grammar& grammar = specification.grammar;
  const ActionCodes codes(grammar, table);
  BitSet<RuleId> passing = passing_rules(specification);
  // LAC has to see a token before any reduction that depends on it.
  const UnitChains chains = find_unit_chains(
      grammar, table, specification.settings.lac ? BitSet<RuleId>(grammar.rule_count()) : passing);
  return {codes, pack_actions(grammar, table, codes), pack_gotos(grammar, table.automaton, chains),
          std::move(passing)};
}

}  // namespace seuyacc
