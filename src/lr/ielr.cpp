// Phase 3 of IELR(1): rebuild the automaton, merging two states of one core only where every
// annotation of that core has the same outcome in both.

#include "seuyacc/lr/ielr.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "annotations.hpp"

namespace seuyacc {
namespace {

using KernelLookaheads = BitMatrix<KernelIndex, SymbolId>;

class Splitter {
 public:
  Splitter(const Grammar& grammar, const Automaton& lr0)
      : grammar_(grammar),
        lr0_(lr0),
        flow_(grammar, lr0),
        annotations_(annotate(grammar, lr0, flow_)),
        automaton_(lr0) {
    for (const StateId core : lr0.states()) {
      filters_.push_back(filter_for(core));
      states_.push_back({core, core, false, {filters_[core].size(), grammar.token_count()}});
    }
  }

  Automaton split(const Progress& progress) && {
    for (StateId state = initial_state; state.index() < states_.size(); state = state.next()) {
      for (std::size_t edge = 0; edge < edge_count(state); ++edge)
        follow_and_propagate(state, edge);
      if (progress) progress(states_.size());
    }
    return std::move(automaton_);
  }

 private:
  struct State {
    StateId core;
    /// The states of one core form a ring.
    StateId next_isocore;
    bool reached;
    /// Only the tokens that some annotation asks about; no rows if there is no annotation.
    KernelLookaheads lookaheads;
  };

  [[nodiscard]] KernelLookaheads filter_for(StateId core) const {
    if (annotations_[core].empty()) return {};
    KernelLookaheads filter(lr0_.kernels[core].size(), grammar_.token_count());
    for (const Annotation& annotation : annotations_[core]) {
      for (const Contribution& contribution : annotation.contributions) {
        for (const KernelIndex item : contribution.kernel_items) {
          filter[item].insert(annotation.token);
        }
      }
    }
    return filter;
  }

  [[nodiscard]] std::size_t edge_count(StateId state) const {
    return automaton_.shifts[state].size() + automaton_.gotos[state].size();
  }

  StateId& target_of(StateId state, std::size_t edge) {
    const std::span<StateId> shifts = automaton_.shifts[state];
    return edge < shifts.size() ? shifts[edge] : automaton_.gotos[state][edge - shifts.size()];
  }

  /// Follows an edge. Where that adds lookaheads to a state, follows again, depth first, those of
  /// its edges that have been followed before.
  void follow_and_propagate(StateId state, std::size_t edge) {
    if (!follow(state, edge)) return;
    std::vector<std::pair<StateId, std::size_t>> pending{{target_of(state, edge), 0}};
    while (!pending.empty()) {
      const auto [from, next] = pending.back();
      ++pending.back().second;
      if (next == edge_count(from) || !states_[target_of(from, next)].reached) {
        pending.pop_back();
      } else if (follow(from, next)) {
        pending.emplace_back(target_of(from, next), 0);
      }
    }
  }

  /// Points the edge at a compatible state, a new one if need be. True if that state was reached
  /// before and has gained lookaheads.
  bool follow(StateId state, std::size_t edge) {
    const StateId first = target_of(state, edge);
    const StateId core = states_[first].core;
    if (annotations_[core].empty()) {
      states_[first].reached = true;
      return false;
    }
    KernelLookaheads arriving = propagate(state, core);
    StateId target = first;
    while (!is_compatible(states_[target], arriving)) {
      if (states_[target].next_isocore == first) {
        const StateId added = add_isocore(target, std::move(arriving));
        target_of(state, edge) = added;
        return false;
      }
      target = states_[target].next_isocore;
    }
    target_of(state, edge) = target;
    bool grew = false;
    for (const KernelIndex item : arriving.ids()) {
      grew |= states_[target].lookaheads[item].unite(arriving[item]);
    }
    return std::exchange(states_[target].reached, true) && grew;
  }

  StateId add_isocore(StateId last, KernelLookaheads lookaheads) {
    const StateId core = states_[last].core;
    const StateId added = automaton_.append_copy(lr0_, core);
    for (std::size_t edge = 0; edge < edge_count(added); ++edge) {
      target_of(added, edge) = target_of(last, edge);
    }
    const StateId next = std::exchange(states_[last].next_isocore, added);
    return states_.push_back({core, next, true, std::move(lookaheads)});
  }

  [[nodiscard]] KernelLookaheads propagate(StateId state, StateId target_core) const {
    const State& from = states_[state];
    const KernelLookaheads& filter = filters_[target_core];
    KernelLookaheads arriving(filter.size(), grammar_.token_count());
    for (const KernelIndex index : filter.ids()) {
      if (filter[index].empty()) continue;
      BitRef<SymbolId> tokens = arriving[index];
      const auto inherit = [&](KernelIndex item) {
        if (from.lookaheads.size() > 0) tokens.unite(from.lookaheads[item]);
      };
      const ItemId item = lr0_.kernels[target_core][index.index()];
      const LookaheadSource source = flow_.source(from.core, item.previous());
      if (source.kernel_item.valid()) {
        inherit(source.kernel_item);
      } else {
        tokens.assign(flow_.always(source.closure_goto));
        for (const KernelIndex feeder : flow_.kernel_items(source.closure_goto)) inherit(feeder);
      }
      tokens.intersect(filter[index]);
    }
    return arriving;
  }

  bool is_compatible(const State& state, const KernelLookaheads& arriving) {
    if (!state.reached || state.lookaheads == arriving) return true;
    const std::vector<Annotation>& annotations = annotations_[state.core];
    return std::all_of(annotations.begin(), annotations.end(), [&](const Annotation& annotation) {
      const Outcome mine = outcome(annotation, state.lookaheads);
      const Outcome theirs = outcome(annotation, arriving);
      return mine == theirs || mine.kind == Outcome::Kind::none ||
             theirs.kind == Outcome::Kind::none;
    });
  }

  Outcome outcome(const Annotation& annotation, const KernelLookaheads& lookaheads) {
    const auto has_token = [&](KernelIndex item) {
      return lookaheads[item].contains(annotation.token);
    };
    rules_.clear();
    for (const auto& [rule, always, items] : annotation.contributions) {
      if (always || std::any_of(items.begin(), items.end(), has_token)) rules_.push_back(rule);
    }
    return outcome_of(grammar_, annotation, rules_);
  }

  const Grammar& grammar_;
  const Automaton& lr0_;
  LookaheadFlow flow_;
  IdVector<StateId, std::vector<Annotation>> annotations_;
  /// By core: the lookaheads that its annotations ask about.
  IdVector<StateId, KernelLookaheads> filters_;
  Automaton automaton_;
  IdVector<StateId, State> states_;
  std::vector<RuleId> rules_;
};

}  // namespace

Automaton split_states(const Grammar& grammar, const Automaton& lr0, const Progress& progress) {
  return Splitter(grammar, lr0).split(progress);
}

}  // namespace seuyacc
