#pragma once

#include <span>
#include <vector>

#include "grammar_facts.hpp"

namespace seuyacc {

/// Gives the states of any automaton of a grammar the number of the LR(0) state with their kernel.
IdVector<StateId, StateId> cores_of(const Automaton& automaton, const Automaton& lr0);

/// What the searches ask about the states of a parse table. Transitions that precedence removed
/// stay removed, so a path through these states is one that the parser can have on its stack.
class StateFacts {
 public:
  StateFacts(const GrammarFacts& facts, const ParseTable& table);

  [[nodiscard]] const ParseTable& table() const { return table_; }
  [[nodiscard]] const Automaton& automaton() const { return table_.automaton; }
  [[nodiscard]] const Automaton& lr0() const { return lr0_; }
  [[nodiscard]] StateId core(StateId state) const { return cores_[state]; }
  [[nodiscard]] std::span<const StateId> sources(StateId state) const { return sources_[state]; }

  /// False for a state that precedence cut off, which only lr.keep-unreachable-state keeps.
  [[nodiscard]] bool is_reachable(StateId state) const {
    return context_length(state, automaton().kernels[state].front()).has_value();
  }

  /// Calls `visit` with each item of the closure of `state` that has `symbol` after its dot.
  template <typename Visit>
  void for_each_parent(StateId state, SymbolId symbol, Visit visit) const {
    const Grammar& grammar = facts_.grammar();
    for (const ItemId item : automaton().kernels[state]) {
      if (grammar.after_dot(item) == symbol) visit(item);
    }
    for (const RuleId rule : facts_.rules_starting_with(symbol)) {
      if (automaton().find_goto(state, grammar[rule].lhs).valid()) visit(grammar.item(rule));
    }
  }

  /// False if `token` follows the rule of `item` in no context of `state`.
  [[nodiscard]] bool may_follow(StateId state, ItemId item, SymbolId token) const {
    return lookaheads_.of(facts_.grammar(), lr0_, cores_[state], item).contains(token);
  }

  /// The fewest tokens in a sentence around `item` of `state`, its tail left out. Nothing for a
  /// state that precedence cut off.
  [[nodiscard]] std::optional<Cost> context_length(StateId state, ItemId item) const;
  /// The stack of states that has this context, from the initial one to `state`.
  [[nodiscard]] std::vector<StateId> shortest_path(StateId state, ItemId item) const;

 private:
  /// A kernel item of a state, or all the items that one goto of it brings in.
  using PlaceId = Id<struct PlaceTag>;
  struct Context {
    Cost length = ~Cost{0};
    StateId state;
    PlaceId previous;
  };

  [[nodiscard]] PlaceId place_of(StateId state, ItemId item) const;
  void measure_contexts();

  const GrammarFacts& facts_;
  const ParseTable& table_;
  Automaton lr0_;
  ItemLookaheads lookaheads_;
  IdVector<StateId, StateId> cores_;
  FlatLists<StateId, StateId> sources_;
  IdVector<PlaceId, Context> contexts_;
};

}  // namespace seuyacc
