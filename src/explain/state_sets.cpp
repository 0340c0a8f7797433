#include "state_sets.hpp"

#include <algorithm>

namespace seuyacc {

StateSetId StateSets::sources(StateSetId set) {
  StateSetId& result = sources_[set];
  if (result.valid()) return result;
  std::vector<StateId> all;
  for (const StateId state : sets_[set]) {
    all.insert(all.end(), states_.sources(state).begin(), states_.sources(state).end());
  }
  work_ += all.size();
  std::sort(all.begin(), all.end());
  all.erase(std::unique(all.begin(), all.end()), all.end());
  return result = sets_.intern(all).id;
}

const std::vector<StateSets::Holders>& StateSets::parents(StateSetId set, SymbolId symbol) {
  const auto [found, is_new] = parents_.try_emplace({set, symbol});
  if (!is_new) return found->second;
  std::map<ItemId, std::vector<StateId>> holders;
  for (const StateId state : sets_[set]) {
    const auto add = [&](ItemId item) {
      holders[item].push_back(state);
      ++work_;
    };
    if (symbol.valid()) {
      states_.for_each_parent(state, symbol, add);
    } else {
      for (const ItemId item : states_.automaton().kernels[state]) add(item);
    }
  }
  for (const auto& [item, states] : holders) {
    found->second.push_back({item, sets_.intern(states).id});
  }
  return found->second;
}

}  // namespace seuyacc
