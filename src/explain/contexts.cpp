#include "contexts.hpp"

#include <algorithm>
#include <compare>
#include <utility>

namespace seuyacc {
namespace {

/// Walks back from a state until each item has found a parent that brings the token.
class PathSearch {
 public:
  PathSearch(GrammarFacts& facts, const StateFacts& states, SymbolId token)
      : facts_(facts), states_(states), token_(token) {}

  std::optional<Path> run(std::span<const StateId> states, std::array<ItemId, 2> items) {
    // A search for one item is linear in the automaton; one for two need not be.
    constexpr std::size_t most_pairs = 50'000;
    for (const StateId state : states) offer({state, items, !token_.valid()}, 0, Node());
    while (const std::optional<Node> node = frontier_.take()) {
      if (node->is_goal) return path_through(*node);
      if (items[1].valid() && frontier_.size() > most_pairs) break;
      expand(*node);
    }
    return std::nullopt;
  }

  [[nodiscard]] std::size_t work() const { return frontier_.size(); }

 private:
  struct Node {
    StateId state;
    /// The items that still want the token. In a goal, the first is the item that brought it.
    std::array<ItemId, 2> items;
    bool is_goal = false;

    friend auto operator<=>(const Node&, const Node&) = default;
  };
  struct Edge {
    Node from;
    bool went_back;
  };

  [[nodiscard]] bool is_at_start(ItemId item) const {
    return item.valid() && facts_.grammar().dot_of(item) == 0;
  }

  void offer(Node node, Cost cost, const Node& from, bool went_back = false) {
    const Grammar& grammar = facts_.grammar();
    Cost estimate = 0;
    for (ItemId& item : node.items) {
      if (!item.valid()) continue;
      const std::optional<Cost> length = states_.context_length(node.state, item);
      if (!length || (!node.is_goal && !states_.may_follow(node.state, item, token_))) return;
      estimate = std::max(estimate, *length);
      if (is_at_start(item)) item = grammar.item(grammar.rules_of(facts_.lhs(item)).front());
    }
    if (node.items[1] < node.items[0]) std::swap(node.items[0], node.items[1]);
    frontier_.offer(node, cost, {from, went_back}, estimate);
  }

  void expand(const Node& node) {
    const Cost cost = frontier_[node].cost;
    if (!is_at_start(node.items[0]) && !is_at_start(node.items[1])) {
      const Cost length = facts_.length(states_.automaton().symbols[node.state]);
      const ItemId second = node.items[1].valid() ? node.items[1].previous() : ItemId();
      for (const StateId source : states_.sources(node.state)) {
        offer({source, {node.items[0].previous(), second}}, cost + length, node, true);
      }
      return;
    }
    const std::size_t side = is_at_start(node.items[0]) ? 0 : 1;
    const ItemId other = node.items[1 - side];
    states_.for_each_parent(node.state, facts_.lhs(node.items[side]), [&](ItemId parent) {
      if (facts_.is_nullable(parent.next())) offer({node.state, {parent, other}}, cost, node);
      if (const std::optional<Cost> length = facts_.length_from(token_, parent.next())) {
        offer({node.state, {other.valid() ? other : parent, ItemId()}, !other.valid()},
              cost + *length, node);
      }
    });
  }

  [[nodiscard]] Path path_through(Node node) const {
    Path path = states_.shortest_path(node.state, node.items[0]);
    for (; node.state.valid(); node = frontier_[node].edge.from) {
      const Edge& edge = frontier_[node].edge;
      if (edge.went_back) path.push_back(edge.from.state);
    }
    return path;
  }

  GrammarFacts& facts_;
  const StateFacts& states_;
  SymbolId token_;
  Frontier<Node, Edge> frontier_;
};

/// A finished subtree on the way from a conflict up to the root.
struct Ancestor {
  std::size_t start = 0;
  SymbolId symbol;
  bool wants_token = false;

  friend auto operator<=>(const Ancestor&, const Ancestor&) = default;
};

struct Ascent {
  Ancestor child;
  ItemId parent;
};

}  // namespace

std::optional<Path> ContextFinder::find_path(std::span<const StateId> states,
                                             std::array<ItemId, 2> items, SymbolId token) {
  PathSearch search(facts_, states_, token);
  std::optional<Path> path = search.run(states, items);
  work_ += states.size() + search.work();
  return path;
}

bool ContextFinder::complete(std::span<const StateId> path, SymbolId symbol, SymbolId token,
                             Continuation& continuation) {
  const Grammar& grammar = facts_.grammar();
  const Ancestor first{path.size() - 1, symbol, token.valid()};
  const Ancestor root{0, grammar.accept_symbol(), false};
  Frontier<Ancestor, Ascent> frontier;
  frontier.offer(first, 0, {});
  for (auto child = frontier.take(); child && *child != root; child = frontier.take()) {
    const Cost cost = frontier[*child].cost;
    states_.for_each_parent(path[child->start], child->symbol, [&](ItemId parent) {
      const auto offer = [&](bool wants_token, Cost length) {
        frontier.offer({child->start - grammar.dot_of(parent), facts_.lhs(parent), wants_token},
                       cost + length, {*child, parent});
      };
      const ItemId tail = parent.next();
      if (!child->wants_token || facts_.is_nullable(tail)) {
        offer(child->wants_token, facts_.length(tail));
      }
      if (!child->wants_token) return;
      if (const std::optional<Cost> length = facts_.length_from(token, tail)) offer(false, *length);
    });
  }
  work_ += frontier.size();
  if (frontier.find(root) == nullptr) return false;

  std::vector<Ancestor> ancestors{root};
  while (ancestors.back() != first) ancestors.push_back(frontier[ancestors.back()].edge.child);
  for (; !ancestors.empty(); ancestors.pop_back()) {
    const Ancestor& ancestor = ancestors.back();
    if (const auto& [child, parent] = frontier[ancestor].edge; parent.valid()) {
      const bool brings_token = child.wants_token && !ancestor.wants_token;
      facts_.finish_rule(parent.next(), brings_token ? token : SymbolId(), continuation.steps);
    }
    if (!ancestor.wants_token && !grammar.is_token(ancestor.symbol)) {
      continuation.phrases.push_back({ancestor.start, continuation.steps.size()});
    }
  }
  return true;
}

}  // namespace seuyacc
