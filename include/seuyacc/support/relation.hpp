#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "seuyacc/support/bits.hpp"
#include "seuyacc/support/flat_lists.hpp"

namespace seuyacc {

/// For each x, the y with x R y.
template <typename I>
using Relation = FlatLists<I, I>;

/// Calls `visit` with the members of each strongly connected component, after every component
/// that it reaches. This is Tarjan's algorithm without recursion.
template <typename I, typename Visit>
void for_each_component(const Relation<I>& relation, Visit visit) {
  constexpr std::uint32_t unseen = 0;
  constexpr std::uint32_t finished = std::numeric_limits<std::uint32_t>::max();
  struct Frame {
    I node;
    std::uint32_t depth;
    std::uint32_t next_edge;
  };
  IdVector<I, std::uint32_t> low(relation.size(), unseen);
  std::vector<I> open;
  std::vector<Frame> frames;
  const auto enter = [&](I node) {
    open.push_back(node);
    low[node] = static_cast<std::uint32_t>(open.size());
    frames.push_back({node, low[node], 0});
  };

  for (const I root : relation.ids()) {
    if (low[root] == unseen) enter(root);
    while (!frames.empty()) {
      Frame& frame = frames.back();
      const std::span<const I> edges = relation[frame.node];
      if (frame.next_edge < edges.size()) {
        const I target = edges[frame.next_edge];
        if (low[target] == unseen) {
          enter(target);
        } else {
          low[frame.node] = std::min(low[frame.node], low[target]);
          ++frame.next_edge;
        }
        continue;
      }
      if (low[frame.node] == frame.depth) {
        const auto members = std::span<const I>(open).subspan(frame.depth - 1);
        visit(members);
        for (const I member : members) low[member] = finished;
        open.resize(frame.depth - 1);
      }
      frames.pop_back();
    }
  }
}

/// Solves F(x) = F(x) ∪ ⋃ { F(y) | x R y } in place, with one union for each edge.
template <typename I, typename Column>
void close_over(const Relation<I>& relation, BitMatrix<I, Column>& sets) {
  for_each_component(relation, [&](std::span<const I> members) {
    BitRef<Column> shared = sets[members.front()];
    for (const I member : members) {
      for (const I target : relation[member]) shared.unite(sets[target]);
    }
    for (const I member : members.subspan(1)) sets[member].assign(shared);
  });
}

}  // namespace seuyacc
