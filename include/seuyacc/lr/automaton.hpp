#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "seuyacc/grammar/grammar.hpp"
#include "seuyacc/support/limits.hpp"

namespace seuyacc {

using StateId = Id<struct StateTag>;
/// One transition on a nonterminal, numbered across the automaton.
using GotoId = Id<struct GotoTag>;
/// One rule that one state can reduce, numbered across the automaton.
using ReductionId = Id<struct ReductionTag>;

inline constexpr StateId initial_state{0};

/// The states of an LR automaton, without lookaheads. Several states may have the same kernel.
/// A transition is stored as its target, since all transitions into a state are on one symbol.
struct Automaton {
  /// The symbol that leads into each state; `$end` for the initial one.
  IdVector<StateId, SymbolId> symbols;
  /// In item order.
  FlatLists<StateId, ItemId> kernels;
  /// Both in symbol order.
  FlatLists<StateId, StateId> shifts;
  FlatLists<StateId, StateId> gotos;
  /// In rule order.
  FlatLists<StateId, RuleId> reductions;

  [[nodiscard]] std::size_t size() const { return symbols.size(); }
  [[nodiscard]] IdRange<StateId> states() const { return symbols.ids(); }

  [[nodiscard]] IdRange<GotoId> goto_ids(StateId state) const {
    return {gotos.start(state), gotos.start(state.next())};
  }
  [[nodiscard]] std::size_t goto_count() const { return gotos.values().size(); }
  [[nodiscard]] StateId target(GotoId id) const { return gotos.values()[id.index()]; }

  [[nodiscard]] IdRange<ReductionId> reduction_ids(StateId state) const {
    return {reductions.start(state), reductions.start(state.next())};
  }
  [[nodiscard]] std::size_t reduction_count() const { return reductions.values().size(); }
  [[nodiscard]] RuleId rule(ReductionId id) const { return reductions.values()[id.index()]; }

  /// These three give an invalid id where there is no such transition.
  [[nodiscard]] GotoId find_goto(StateId state, SymbolId nonterminal) const {
    const std::size_t at = position(gotos[state], nonterminal);
    return at < gotos[state].size() ? goto_ids(state)[at] : GotoId();
  }
  [[nodiscard]] StateId find_shift(StateId state, SymbolId token) const {
    const std::size_t at = position(shifts[state], token);
    return at < shifts[state].size() ? shifts[state][at] : StateId();
  }
  [[nodiscard]] StateId successor(const Grammar& grammar, StateId state, SymbolId symbol) const {
    if (grammar.is_token(symbol)) return find_shift(state, symbol);
    const GotoId id = find_goto(state, symbol);
    return id.valid() ? target(id) : StateId();
  }

  /// True if the state has only one thing to do, or only shifts, so that it has no conflict.
  [[nodiscard]] bool is_consistent(StateId state) const {
    return reductions[state].empty() || (reductions[state].size() == 1 && shifts[state].empty());
  }

  /// Calls `visit` with the target of each transition of `state`, in symbol order.
  template <typename Visit>
  void for_each_successor(StateId state, Visit visit) const {
    for (const StateId target : shifts[state]) visit(target);
    for (const StateId target : gotos[state]) visit(target);
  }

  /// Appends a state with the kernel, reductions and transitions of `state` in `other`, which must
  /// be another automaton.
  StateId append_copy(const Automaton& other, StateId state);

  friend bool operator==(const Automaton&, const Automaton&) = default;

 private:
  [[nodiscard]] std::size_t position(std::span<const StateId> targets, SymbolId symbol) const {
    const auto found = std::partition_point(targets.begin(), targets.end(),
                                            [&](StateId to) { return symbols[to] < symbol; });
    if (found == targets.end() || symbols[*found] != symbol) return targets.size();
    return static_cast<std::size_t>(found - targets.begin());
  }
};

/// The LR(0) automaton. States are numbered breadth first, taking symbols in order.
Automaton build_lr0(const Grammar& grammar, const Progress& progress = {});

/// The kernel and the items that it brings in, in item order.
std::vector<ItemId> closure(const Grammar& grammar, std::span<const ItemId> kernel);

/// The states with a transition into each state, in state order.
FlatLists<StateId, StateId> predecessors(const Automaton& automaton);

}  // namespace seuyacc
