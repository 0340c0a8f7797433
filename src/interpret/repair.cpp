// Diekmann and Tratt's CPCT+, as in skeletons/repair_search.c but on a ParseTable and with all the
// input at hand. docs/repair.md describes the search.

#include "seuyacc/interpret/repair.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <map>
#include <optional>
#include <tuple>

#include "seuyacc/support/interner.hpp"

namespace seuyacc {
namespace {

constexpr std::size_t most_lookahead = 250;
constexpr std::size_t most_work = 20'000'000;
constexpr std::size_t work_per_token = most_work / 1024;
constexpr std::size_t most_nodes = 262'144;
constexpr int most_changes = 40;
/// A repair works if this many tokens can be shifted after it.
constexpr int proof_run = 3;
/// A repair that fails again before `soon` gives way to one that costs 1 more and reaches `clear`.
constexpr std::size_t soon = 16;
constexpr std::size_t clear = 20;

/// Parser stacks that share their lower parts, so that equal stacks have equal ids.
class Stacks {
 public:
  /// The ids below the height of `base` are its own entries.
  using StackId = Id<struct StackTag>;

  Stacks(const Grammar& grammar, const ParseTable& table, std::span<const StateId> base,
         std::size_t& work_left)
      : grammar_(grammar), table_(table), base_(base), work_left_(work_left) {}

  [[nodiscard]] StackId whole() const { return StackId(base_.size() - 1); }
  [[nodiscard]] std::size_t height(StackId stack) const {
    return is_base(stack) ? stack.index() : cell(stack)[2];
  }
  [[nodiscard]] bool accepts(StackId stack) const { return top(stack) == table_.final_state; }
  [[nodiscard]] bool is_exhausted() const { return work_left_ == 0 || size() > most_nodes; }
  [[nodiscard]] std::size_t size() const { return cells_.size(); }

  /// The stack once `token` has been shifted and the parser needs another. Invalid on an error.
  StackId feed(StackId stack, SymbolId token) {
    StackId rest = below(stack);
    StateId state = top(stack);
    for (bool shifted = false; !is_exhausted(); --work_left_) {
      ParseAction action{ParseAction::Kind::reduce, StateId(), only_reduction(state)};
      if (!action.rule.valid() && shifted) return push(rest, state);
      if (!action.rule.valid()) action = table_.action(state, token);
      if (action.kind == ParseAction::Kind::error) break;
      const bool is_shift = action.kind == ParseAction::Kind::shift;
      const std::size_t length = is_shift ? 0 : grammar_[action.rule].rhs.size();
      if (length == 0) rest = push(rest, state);
      for (std::size_t i = 1; i < length; ++i) rest = below(rest);
      state = is_shift ? action.target
                       : table_.automaton.successor(grammar_, top(rest), grammar_[action.rule].lhs);
      if (state == table_.final_state) return push(rest, state);
      shifted = shifted || is_shift;
    }
    return {};
  }

 private:
  using CellId = Id<struct CellTag>;

  [[nodiscard]] RuleId only_reduction(StateId state) const {
    const std::span<const RuleId> rules = table_.automaton.reductions[state];
    const bool is_forced =
        !rules.empty() && table_.automaton.is_consistent(state) && table_.errors[state].empty();
    return is_forced ? rules.front() : RuleId();
  }

  [[nodiscard]] bool is_base(StackId stack) const { return stack.index() < base_.size(); }
  /// What is below, the state on top, and the height.
  [[nodiscard]] std::span<const std::uint32_t> cell(StackId stack) const {
    return cells_[CellId(stack.index() - base_.size())];
  }
  [[nodiscard]] StackId below(StackId stack) const {
    return is_base(stack) ? stack.previous() : StackId(cell(stack)[0]);
  }
  [[nodiscard]] StateId top(StackId stack) const {
    return is_base(stack) ? base_[stack.index()] : StateId(cell(stack)[1]);
  }
  StackId push(StackId stack, StateId state) {
    const auto new_height = static_cast<std::uint32_t>(stack.valid() ? height(stack) + 1 : 0);
    const CellId id = cells_.intern(std::array{stack.index(), state.index(), new_height}).id;
    return StackId(base_.size() + id.index());
  }

  const Grammar& grammar_;
  const ParseTable& table_;
  std::span<const StateId> base_;
  std::size_t& work_left_;
  Interner<CellId, std::uint32_t> cells_;
};

class RepairSearch {
 public:
  RepairSearch(const Specification& specification, Stacks stacks, std::span<const InputToken> rest)
      : specification_(specification), stacks_(std::move(stacks)), rest_(rest) {
    nodes_.push_back({stacks_.whole(), 0, 0});
  }

  std::vector<Edit> run() {
    for (; cost_ <= most_changes && level_ < nodes_.size(); raise_cost()) {
      std::vector<Node> candidates = keep_tokens();
      if (is_exhausted()) break;
      if (candidates.empty()) continue;
      const Node cheapest = furthest(std::move(candidates));
      return edits_of(cheapest.position < soon ? one_dearer().value_or(cheapest) : cheapest);
    }
    return {};
  }

 private:
  /// Where some edits lead.
  struct Node {
    Stacks::StackId stack;
    std::size_t position;
    /// The tokens kept since the last change; -1 right after a deletion.
    int run;
    Edit edit{};
    std::size_t parent = 0;
    int deletions = 0;
    /// The changes that come after a kept token.
    int gaps = 0;
    /// Sums over the insertions: the height of the stack after each, and the token's number.
    std::size_t heights = 0;
    std::size_t kinds = 0;
  };
  using Place = std::tuple<Stacks::StackId, std::size_t, int>;

  [[nodiscard]] bool is_exhausted() const {
    return stacks_.is_exhausted() || std::max(nodes_.size(), stacks_.size()) > node_limit_;
  }
  [[nodiscard]] SymbolId token_at(std::size_t position) const {
    if (position >= rest_.size()) return end_token;
    return rest_[position].symbol == error_token ? undefined_token : rest_[position].symbol;
  }

  /// The one that leaves less open is less likely to cause errors further on. Then people would
  /// rather replace a token than add or drop two, rather add than drop, rather edit in one place
  /// than in two, and rather close a construct than open one.
  [[nodiscard]] bool is_better(const Node& a, const Node& b) const {
    const auto rank = [&](const Node& it) {
      return std::tuple(stacks_.height(it.stack), std::abs((2 * it.deletions) - cost_),
                        it.deletions, it.gaps, it.heights, it.kinds);
    };
    return rank(a) < rank(b);
  }

  /// Nothing if the parser does not allow the edit.
  std::optional<Node> edited(Node node, Edit edit) {
    using enum Edit::Kind;
    if (edit.kind != remove) node.stack = stacks_.feed(node.stack, edit.token);
    if (!node.stack.valid()) return std::nullopt;
    if (edit.kind != insert) ++node.position;
    if (edit.kind == insert) node.heights += stacks_.height(node.stack);
    if (edit.kind == insert) node.kinds += edit.token.index();
    if (edit.kind == remove) ++node.deletions;
    if (edit.kind != keep && node.run > 0) ++node.gaps;
    if (edit.kind == keep) node.run = std::max(node.run, 0) + 1;
    if (edit.kind != keep) node.run = edit.kind == remove ? -1 : 0;
    if (stacks_.accepts(node.stack)) {
      node.position = most_lookahead + 1;
      node.run = proof_run;
    }
    return node;
  }

  void try_edit(std::size_t parent, Edit edit) {
    std::optional<Node> node = edited(nodes_[parent], edit);
    if (!node) return;
    node->edit = edit;
    node->parent = parent;
    const auto [found, is_new] =
        places_.try_emplace({node->stack, node->position, node->run}, nodes_.size());
    if (is_new) nodes_.push_back(*node);
    if (found->second >= level_ && is_better(*node, nodes_[found->second])) {
      nodes_[found->second] = *node;
    }
  }

  /// Lets each node of this cost keep the tokens that come next, and gives those that work.
  std::vector<Node> keep_tokens() {
    for (std::size_t at = level_; at < nodes_.size() && !is_exhausted(); ++at) {
      if (nodes_[at].run == proof_run) continue;
      try_edit(at, {Edit::Kind::keep, token_at(nodes_[at].position)});
    }
    std::vector<Node> candidates;
    for (const Node& node : std::span(nodes_).subspan(level_)) {
      if (node.run == proof_run) candidates.push_back(node);
    }
    return candidates;
  }

  /// An insertion after a deletion is left out, since the other order gives the same.
  void raise_cost() {
    ++cost_;
    for (std::size_t at = std::exchange(level_, nodes_.size()); at < level_; ++at) {
      if (nodes_[at].position >= rest_.size() || nodes_[at].run == proof_run || is_exhausted())
        continue;
      for (const SymbolId token : specification_.grammar.tokens()) {
        if (nodes_[at].run >= 0 && token > undefined_token &&
            specification_.symbols[token].insertable) {
          try_edit(at, {Edit::Kind::insert, token});
        }
      }
      const SymbolId next = token_at(nodes_[at].position);
      if (next != end_token) try_edit(at, {Edit::Kind::remove, next});
    }
  }

  /// Moves the candidates that are at `position` over one token, and merges those that meet.
  std::vector<Node> advance(const std::vector<Node>& candidates, std::size_t position) {
    std::vector<Node> survivors;
    std::map<std::pair<Stacks::StackId, std::size_t>, std::size_t> met;
    for (const Node& candidate : candidates) {
      const std::optional<Node> node =
          candidate.position == position ? edited(candidate, {Edit::Kind::keep, token_at(position)})
                                         : candidate;
      if (!node) continue;
      const auto [found, is_new] = met.try_emplace({node->stack, node->position}, survivors.size());
      if (is_new) survivors.push_back(*node);
      if (is_better(*node, survivors[found->second])) survivors[found->second] = *node;
    }
    return survivors;
  }

  Node furthest(std::vector<Node> candidates) {
    for (;;) {
      Node best = candidates.front();
      std::size_t position = best.position;
      for (const Node& candidate : candidates) {
        position = std::min(position, candidate.position);
        if (is_better(candidate, best)) best = candidate;
      }
      if (position >= (candidates.size() == 1 ? clear : most_lookahead)) return best;
      candidates = advance(candidates, position);
      if (candidates.empty() || is_exhausted()) return best;
    }
  }

  std::optional<Node> one_dearer() {
    node_limit_ = most_nodes / 8;
    raise_cost();
    std::vector<Node> candidates = keep_tokens();
    if (candidates.empty() || is_exhausted()) return std::nullopt;
    const Node best = furthest(std::move(candidates));
    return best.position >= clear ? std::optional(best) : std::nullopt;
  }

  [[nodiscard]] std::vector<Edit> edits_of(const Node& last) const {
    std::vector<Edit> edits;
    for (const Node* node = &last; node != nodes_.data(); node = &nodes_[node->parent]) {
      if (!edits.empty() || node->edit.kind != Edit::Kind::keep) edits.push_back(node->edit);
    }
    std::reverse(edits.begin(), edits.end());
    return edits;
  }

  const Specification& specification_;
  Stacks stacks_;
  std::span<const InputToken> rest_;
  /// In order of cost; those of `cost_` start at `level_`.
  std::vector<Node> nodes_;
  std::map<Place, std::size_t> places_;
  std::size_t level_ = 0;
  int cost_ = 0;
  std::size_t node_limit_ = most_nodes;
};

}  // namespace

Repairer make_repairer(const Specification& specification, const ParseTable& table) {
  // Work is earned by reading on, so that a hopeless input takes time in proportion to its length.
  return [&specification, &table, work_left = most_work, unread = std::size_t{0}](
             std::span<const StateId> stack, std::span<const InputToken> rest) mutable {
    const std::size_t progress = std::max(unread, rest.size()) - rest.size();
    unread = rest.size();
    work_left = std::min(most_work, work_left + (progress * work_per_token));
    return RepairSearch(specification, {specification.grammar, table, stack, work_left}, rest)
        .run();
  };
}

}  // namespace seuyacc
