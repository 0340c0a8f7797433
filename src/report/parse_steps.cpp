#include <algorithm>

#include <fmt/format.h>

#include "parse_parts.hpp"
#include "seuyacc/report/book_style.hpp"

namespace seuyacc {
namespace {

using enum Step::Kind;

/// The texts `text(0)`, `text(1)` and so on, as many as fit a column; with `backwards`, right to
/// left.
template <typename Text>
std::string abridged(std::size_t count, bool backwards, Text text) {
  constexpr std::size_t widest = 72;
  std::vector<std::string> words;
  for (std::size_t size = 0; words.size() < count;) {
    std::string word = text(words.size());
    size += word.size() + 1;
    const bool is_cut = size > widest && !words.empty();
    words.push_back(is_cut ? "…" : std::move(word));
    if (is_cut) break;
  }
  if (backwards) std::reverse(words.begin(), words.end());
  return fmt::to_string(fmt::join(words, " "));
}

/// The parser's stack and input, rebuilt from its steps.
class Replay {
 public:
  explicit Replay(const ParseView& view) : view_(view), grammar_(view.grammar) {
    if (view.table == nullptr) symbols_ = {end_token, grammar_.start_symbol()};
  }

  [[nodiscard]] std::string states() const {
    return abridged(states_.size(), true, [&](std::size_t i) {
      return std::to_string(book_number(*view_.table, states_[states_.size() - 1 - i]));
    });
  }
  /// Books put the top of an LR stack at the right, and that of an LL stack at the left.
  [[nodiscard]] std::string symbols() const {
    return abridged(symbols_.size(), view_.table != nullptr, [&](std::size_t i) {
      return book_name(grammar_, symbols_[symbols_.size() - 1 - i]);
    });
  }
  [[nodiscard]] std::string input() const {
    const std::string rest = abridged(view_.input.size() - position_, false, [&](std::size_t i) {
      return book_name(grammar_, view_.input[position_ + i].symbol);
    });
    return inserted_.valid() ? book_name(grammar_, inserted_) + ' ' + rest : rest;
  }

  [[nodiscard]] std::string action(const Step& step) const {
    const auto name = [&] { return book_name(grammar_, step.symbol); };
    const auto state = [&] { return book_number(*view_.table, step.state); };
    switch (step.kind) {
      case shift:
        return fmt::format("shift {}{}", step.symbol == error_token ? "error, go to " : "",
                           state());
      case reduce: return "reduce " + book_rule(grammar_, step.rule);
      case predict: return book_rule(grammar_, step.rule);
      case match: return "match " + name();
      case accept: return view_.run.errors.empty() ? "accept" : "end, with errors";
      case error: return "error";
      case pop: return "pop " + name();
      case skip: return "skip " + name();
      case insert: return "insert " + name();
      case assume: break;
    }
    return fmt::format("assume {}, go to {}", name(), state());
  }

  void apply(const Step& step) {
    if (step.kind == reduce) drop(grammar_[step.rule].rhs.size());
    if (step.kind == predict || step.kind == match || step.kind == pop) drop(1);
    if (step.kind == predict) {
      const std::vector<SymbolId>& rhs = grammar_[step.rule].rhs;
      symbols_.insert(symbols_.end(), rhs.rbegin(), rhs.rend());
    }
    if (step.state.valid()) {
      symbols_.push_back(step.symbol);
      states_.push_back(step.state);
    }
    if (step.kind == insert) inserted_ = step.symbol;
    const bool reads = step.kind == shift || step.kind == match || step.kind == skip;
    if (reads && step.symbol > error_token && !std::exchange(inserted_, {}).valid()) ++position_;
  }

 private:
  void drop(std::size_t count) {
    symbols_.resize(symbols_.size() - count);
    if (view_.table != nullptr) states_.resize(states_.size() - count);
  }

  const ParseView& view_;
  const Grammar& grammar_;
  std::vector<StateId> states_{initial_state};
  std::vector<SymbolId> symbols_;
  std::size_t position_ = 0;
  SymbolId inserted_;
};

}  // namespace

Grid steps_grid(const ParseView& view) {
  const bool is_lr = view.table != nullptr;
  std::vector<Column> columns{{"Step", true}, {"Stack", !is_lr}, {"Input", true}, {"Action"}};
  if (is_lr) columns.insert(columns.begin() + 2, {"Symbols"});
  Grid grid(std::move(columns));
  Replay replay(view);
  std::size_t number = 0;
  for (const Step& step : view.run.steps) {
    grid.add(std::to_string(++number));
    if (is_lr) grid.add(replay.states());
    grid.add({replay.symbols(), replay.input(), replay.action(step)});
    replay.apply(step);
  }
  return grid;
}

std::vector<std::string> derivation_forms(const ParseView& view) {
  const Tree& tree = view.run.tree;
  const bool is_leftmost = view.table == nullptr;
  // Both are in the order in which the derivation works through them, but `pending` backwards.
  std::vector<SymbolId> done;
  std::vector<NodeId> pending{view.run.root};
  std::vector<std::string> forms;
  for (std::size_t size = 0;;) {
    std::vector<SymbolId> form = done;
    for (std::size_t i = pending.size(); i-- > 0;) form.push_back(tree[pending[i]].symbol);
    if (!is_leftmost) std::reverse(form.begin(), form.end());
    enforce(limits::report_bytes,
            size += forms.emplace_back(book_symbols(view.grammar, form)).size());

    for (; !pending.empty() && !tree[pending.back()].rule.valid(); pending.pop_back()) {
      done.push_back(tree[pending.back()].symbol);
    }
    if (pending.empty()) return forms;
    const std::span<const NodeId> children = tree.children(pending.back());
    pending.pop_back();
    const auto first = pending.insert(pending.end(), children.begin(), children.end());
    if (is_leftmost) std::reverse(first, pending.end());
  }
}

}  // namespace seuyacc
