#pragma once

#include <map>
#include <span>
#include <utility>
#include <vector>

#include "seuyacc/support/interner.hpp"
#include "state_facts.hpp"

namespace seuyacc {

using StateSetId = Id<struct StateSetTag>;

/// Walks an automaton backwards a set of states at a time, remembering each answer. A search that
/// holds a set need not choose among the hundreds of places where, say, an expression can begin.
class StateSets {
 public:
  /// An item, and the states of some set that have it.
  struct Holders {
    ItemId item;
    StateSetId states;
  };

  explicit StateSets(const StateFacts& states) : states_(states) {}

  StateSetId only(StateId state) { return sets_.intern({&state, 1}).id; }
  /// In order. Invalidated by the other functions.
  std::span<const StateId> operator[](StateSetId set) const { return sets_[set]; }

  /// The states with a transition into `set`.
  StateSetId sources(StateSetId set);
  /// The items of the closures that have `symbol` after the dot.
  const std::vector<Holders>& parents(StateSetId set, SymbolId symbol);
  const std::vector<Holders>& kernel_items(StateSetId set) { return parents(set, SymbolId()); }

  /// The states and items that have been looked at.
  [[nodiscard]] std::size_t work() const { return work_; }

 private:
  const StateFacts& states_;
  Interner<StateSetId, StateId> sets_;
  std::map<StateSetId, StateSetId> sources_;
  std::map<std::pair<StateSetId, SymbolId>, std::vector<Holders>> parents_;
  std::size_t work_ = 0;
};

}  // namespace seuyacc
