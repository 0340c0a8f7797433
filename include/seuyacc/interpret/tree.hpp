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

 private:
  IdVector<NodeId, Node> nodes_;
  FlatLists<NodeId, NodeId> children_;
};

}  // namespace seuyacc
