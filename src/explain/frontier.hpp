#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <queue>
#include <tuple>
#include <vector>

namespace seuyacc {

using Cost = std::uint64_t;

/// The bookkeeping of a shortest-path search over nodes that are made as it goes. `Edge` is what
/// the caller wants to remember of the best way to a node. Ties go to the smaller node.
template <typename Node, typename Edge>
class Frontier {
 public:
  struct Way {
    Cost cost;
    Edge edge;
  };

  /// `estimate` is a lower bound on the cost from `node` to a goal.
  void offer(const Node& node, Cost cost, const Edge& edge, Cost estimate = 0) {
    const auto [found, is_new] = ways_.try_emplace(node, Way{cost, edge});
    if (!is_new && found->second.cost <= cost) return;
    found->second = {cost, edge};
    open_.emplace(cost + estimate, estimate, node);
  }

  /// The most promising node that has not been taken yet.
  std::optional<Node> take() {
    while (!open_.empty()) {
      const auto [total, estimate, node] = open_.top();
      open_.pop();
      if (total - estimate == ways_.at(node).cost) return node;
    }
    return std::nullopt;
  }

  const Way& operator[](const Node& node) const { return ways_.at(node); }
  /// Null if `node` was never offered.
  [[nodiscard]] const Way* find(const Node& node) const {
    const auto found = ways_.find(node);
    return found == ways_.end() ? nullptr : &found->second;
  }
  [[nodiscard]] std::size_t size() const { return ways_.size(); }

 private:
  using Entry = std::tuple<Cost, Cost, Node>;

  std::map<Node, Way> ways_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open_;
};

}  // namespace seuyacc
