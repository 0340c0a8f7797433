#pragma once

#include <cstdint>
#include <span>

#include "relations.hpp"

namespace seuyacc {

/// The position of an item in the kernel of its state.
using KernelIndex = Id<struct KernelIndexTag>;

/// Where an item of a state gets its lookaheads: exactly one of the two is valid.
struct LookaheadSource {
  KernelIndex kernel_item;
  GotoId closure_goto;
};

/// How lookaheads travel through an LR(0) state, whatever those of its kernel items are:
///
///   Follow(p, A) = always(p, A) ∪ ⋃ { lookaheads of k | k ∈ kernel_items(p, A) }
///
/// These are `always_follows` and `follow_kernel_items` in Denny and Malloy's paper on IELR(1).
class LookaheadFlow {
 public:
  LookaheadFlow(const Grammar& grammar, const Automaton& lr0);

  [[nodiscard]] TokenView always(GotoId id) const { return always_[id]; }
  [[nodiscard]] std::span<const KernelIndex> kernel_items(GotoId id) const {
    return kernel_items_[id];
  }
  /// `item` must be in the closure of `state`.
  [[nodiscard]] LookaheadSource source(StateId state, ItemId item) const;

 private:
  const Grammar& grammar_;
  const Automaton& lr0_;
  GotoSets always_;
  FlatLists<GotoId, KernelIndex> kernel_items_;
};

}  // namespace seuyacc
