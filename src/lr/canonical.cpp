#include "seuyacc/lr/canonical.hpp"

#include <utility>
#include <vector>

#include "lookahead_flow.hpp"
#include "seuyacc/support/interner.hpp"

namespace seuyacc {
namespace {

/// An LR(1) state is a core and one lookahead set for each kernel item. Sets are interned, so a
/// state is a short list of numbers.
class CanonicalBuilder {
 public:
  CanonicalBuilder(const Grammar& grammar, const Automaton& lr0)
      : grammar_(grammar),
        lr0_(lr0),
        flow_(grammar, lr0),
        key_of_state_(lr0.size()),
        scratch_(grammar.token_count()) {
    result_.lookaheads = Lookaheads(0, grammar.token_count());
    for (const StateId core : lr0.states()) {
      result_.cores.push_back(core);
      lr0.for_each_successor(core, [&](StateId target) {
        for (const ItemId item : lr0.kernels[target]) slots_.add(slot_of(core, item.previous()));
      });
      slots_.close();
    }
  }

  CanonicalCollection build(const Progress& progress) && {
    key_ = {initial_state.index(), intern(scratch_).index()};
    state_for_key(initial_state);
    for (StateId state = initial_state; state.index() < result_.cores.size();
         state = state.next()) {
      expand(state);
      if (progress) progress(result_.cores.size());
    }
    return std::move(result_);
  }

 private:
  using SetId = Id<struct SetTag>;
  using KeyId = Id<struct KeyTag>;

  /// The position in `sets_here_` of the lookaheads of `item`.
  [[nodiscard]] std::uint32_t slot_of(StateId core, ItemId item) const {
    const LookaheadSource source = flow_.source(core, item);
    if (source.kernel_item.valid()) return source.kernel_item.index();
    return static_cast<std::uint32_t>(lr0_.kernels[core].size() + source.closure_goto.index() -
                                      lr0_.gotos.start(core));
  }

  SetId intern(TokenView tokens) {
    enforce(limits::set_bytes, sets_.lists().values().size_bytes());
    return sets_.intern(tokens.words()).id;
  }

  void compute_sets(StateId state, StateId core) {
    sets_here_.clear();
    for (const std::uint32_t set : keys_[key_of_state_[state]].subspan(1)) {
      sets_here_.emplace_back(set);
    }
    for (const GotoId id : lr0_.goto_ids(core)) {
      scratch_.assign(flow_.always(id));
      for (const KernelIndex index : flow_.kernel_items(id)) {
        scratch_.unite(TokenView(sets_[sets_here_[index.index()]]));
      }
      sets_here_.push_back(intern(scratch_));
    }
  }

  void expand(StateId state) {
    const StateId core = result_.cores[state];
    compute_sets(state, core);
    Automaton& automaton = result_.automaton;
    automaton.append_copy(lr0_, core);

    auto slot = slots_[core].begin();
    for (const std::span<StateId> targets : {automaton.shifts[state], automaton.gotos[state]}) {
      for (StateId& target : targets) {
        key_.assign(1, target.index());
        for (std::size_t n = lr0_.kernels[target].size(); n > 0; --n) {
          key_.push_back(sets_here_[*slot++].index());
        }
        target = state_for_key(target);
      }
    }

    result_.lookaheads.resize(automaton.reduction_count());
    for (const ReductionId id : automaton.reduction_ids(state)) {
      const SetId set = sets_here_[slot_of(core, grammar_.final_item(automaton.rule(id)))];
      result_.lookaheads[id].assign(TokenView(sets_[set]));
    }
  }

  StateId state_for_key(StateId core) {
    const auto [key, is_new] = keys_.intern(key_);
    if (is_new) {
      StateId state = core;
      if (key_of_state_[core].valid()) {
        state = result_.cores.push_back(core);
        key_of_state_.resize(result_.cores.size());
        enforce(limits::states, result_.cores.size());
        enforce(limits::items, keys_.lists().values().size());
      }
      key_of_state_[state] = key;
      state_of_key_.push_back(state);
    }
    return state_of_key_[key];
  }

  const Grammar& grammar_;
  const Automaton& lr0_;
  LookaheadFlow flow_;
  /// For each core, the slot that feeds each kernel item of each successor, in order.
  FlatLists<StateId, std::uint32_t> slots_;
  Interner<SetId, BitWord> sets_;
  /// A key is a core followed by the sets of its kernel items.
  Interner<KeyId, std::uint32_t> keys_;
  IdVector<StateId, KeyId> key_of_state_;
  IdVector<KeyId, StateId> state_of_key_;
  CanonicalCollection result_;

  /// The sets of the kernel items of the state at hand, then those of its gotos.
  std::vector<SetId> sets_here_;
  std::vector<std::uint32_t> key_;
  TokenSet scratch_;
};

}  // namespace

CanonicalCollection build_canonical(const Grammar& grammar, const Automaton& lr0,
                                    const Progress& progress) {
  return CanonicalBuilder(grammar, lr0).build(progress);
}

Lookaheads merge_by_core(const Grammar& grammar, const Automaton& lr0,
                         const CanonicalCollection& collection) {
  Lookaheads merged(lr0.reduction_count(), grammar.token_count());
  for (const StateId state : collection.automaton.states()) {
    const IdRange<ReductionId> from = collection.automaton.reduction_ids(state);
    const IdRange<ReductionId> into = lr0.reduction_ids(collection.cores[state]);
    for (std::size_t i = 0; i < from.size(); ++i) {
      merged[into[i]].unite(collection.lookaheads[from[i]]);
    }
  }
  return merged;
}

}  // namespace seuyacc
