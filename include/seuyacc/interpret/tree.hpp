#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "seuyacc/grammar/grammar.hpp"

namespace seuyacc {

using NodeId = Id<struct NodeTag>;

struct Node {
  SymbolId symbol;
  /// Invalid for a token, and for a nonterminal that recovery made up.
  RuleId rule;
  /// For a token of the input, its text there.
  Span text;

  /// True if recovery made it up.
  [[nodiscard]] bool is_missing() const { return !rule.valid() && !text.valid(); }
};

/// Parse trees in flat arrays, so that no depth is too great to build, copy or free.
class Tree {
 public:
  NodeId add(const Node& node, std::span<const NodeId> children = {}) {
    children_.push_back(children);
    return nodes_.push_back(node);
  }
  /// Replaces the nodes of the right-hand side of `rule`, on top of `stack`, by one for the rule.
  void reduce(const Grammar& grammar, RuleId rule, std::vector<NodeId>& stack) {
    const std::size_t length = grammar[rule].rhs.size();
    const NodeId node = add({grammar[rule].lhs, rule, Span()}, std::span(stack).last(length));
    stack.resize(stack.size() - length);
    stack.push_back(node);
  }

  const Node& operator[](NodeId node) const { return nodes_[node]; }
  [[nodiscard]] std::span<const NodeId> children(NodeId node) const { return children_[node]; }
  [[nodiscard]] std::size_t size() const { return nodes_.size(); }

  /// The last of the nonterminals that hang from `node` as only children.
  [[nodiscard]] NodeId end_of_chain(NodeId node) const {
    while (children(node).size() == 1 && nodes_[children(node)[0]].rule.valid()) {
      node = children(node)[0];
    }
    return node;
  }

 private:
  IdVector<NodeId, Node> nodes_;
  FlatLists<NodeId, NodeId> children_;
};

/// Where a walk is.
struct TreePosition {
  NodeId node;
  /// Invalid at the root.
  NodeId parent;
  std::size_t depth;
  bool is_last_child;
};

/// A tree to be shown, with or without its chains of unit rules.
struct TreeView {
  const Tree& tree;
  NodeId root;
  bool collapses_chains;

  /// Calls `visit` for each node, parents first and left to right.
  template <typename Visit>
  void walk(Visit visit) const {
    std::vector<TreePosition> pending{{root, NodeId(), 0, true}};
    while (!pending.empty()) {
      TreePosition at = pending.back();
      pending.pop_back();
      if (collapses_chains && at.depth > 0) at.node = tree.end_of_chain(at.node);
      visit(at);
      const std::span<const NodeId> children = tree.children(at.node);
      for (std::size_t i = children.size(); i-- > 0;) {
        pending.push_back({children[i], at.node, at.depth + 1, i + 1 == children.size()});
      }
    }
  }
};

}  // namespace seuyacc
