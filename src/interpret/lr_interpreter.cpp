#include "seuyacc/interpret/lr_interpreter.hpp"

#include <algorithm>
#include <bit>
#include <optional>
#include <utility>

#include "seuyacc/support/diagnostics.hpp"

namespace seuyacc {
namespace {

using enum Step::Kind;

/// Tries a token on a stack without changing the stack.
class Prober {
 public:
  enum class Outcome : std::uint8_t { shifts, fails, never_ends };

  Prober(const Grammar& grammar, const ParseTable& table) : grammar_(grammar), table_(table) {}

  /// `extra`, if valid, is one more state on top of `stack`.
  Outcome probe(std::span<const StateId> stack, SymbolId token, StateId extra = {}) {
    now_.kept = stack.size();
    now_.pushed.assign(extra.valid() ? 1 : 0, extra);
    const auto top = [&] {
      return now_.pushed.empty() ? stack[now_.kept - 1] : now_.pushed.back();
    };
    for (std::size_t reductions = 1;; ++reductions) {
      count_move();
      const ParseAction action = table_.action(top(), token);
      if (action.kind == ParseAction::Kind::shift) return Outcome::shifts;
      if (action.kind == ParseAction::Kind::error) return Outcome::fails;
      last_rule_ = action.rule;
      const Rule& rule = grammar_[action.rule];
      const std::size_t own = std::min(rule.rhs.size(), now_.pushed.size());
      now_.pushed.resize(now_.pushed.size() - own);
      now_.kept -= rule.rhs.size() - own;
      now_.pushed.push_back(table_.automaton.successor(grammar_, top(), rule.lhs));

      // An endless run either pushes a state above itself, or comes back to the same stack, which
      // Brent's method finds.
      if (now_.pushed.size() > table_.automaton.size() || (reductions > 1 && now_ == earlier_)) {
        return Outcome::never_ends;
      }
      if (std::has_single_bit(reductions)) earlier_ = now_;
    }
  }
  bool shifts(std::span<const StateId> stack, SymbolId token, StateId extra = {}) {
    return probe(stack, token, extra) == Outcome::shifts;
  }
  [[nodiscard]] RuleId last_rule() const { return last_rule_; }
  void count_move() { enforce(limits::parser_moves, ++moves_); }

 private:
  struct Overlay {
    std::size_t kept = 0;
    std::vector<StateId> pushed;
    friend bool operator==(const Overlay&, const Overlay&) = default;
  };

  const Grammar& grammar_;
  const ParseTable& table_;
  Overlay now_;
  Overlay earlier_;
  RuleId last_rule_;
  std::size_t moves_ = 0;
};

class LrParser {
 public:
  LrParser(const Grammar& grammar, const ParseTable& table, const Input& input,
           const RunOptions& options, const Repairer& repairer)
      : grammar_(grammar),
        table_(table),
        input_(input),
        options_(options),
        repairer_(repairer),
        prober_(grammar, table) {}

  ParseRun run() && {
    for (bool goes_on = true; goes_on && !run_.root.valid();) {
      switch (prober_.probe(states_, next().symbol)) {
        case Prober::Outcome::shifts: consume_next(); break;
        case Prober::Outcome::fails: goes_on = handle_error(); break;
        case Prober::Outcome::never_ends: run_.endless_rule = prober_.last_rule(); goes_on = false;
      }
    }
    return std::move(run_);
  }

 private:
  /// After `error`, yacc reports nothing until this many tokens have been shifted.
  static constexpr std::size_t quiet_tokens = 3;
  /// How far down the stack panic mode looks before the end of the input.
  static constexpr std::size_t panic_depth = 100;

  [[nodiscard]] const InputToken& next() const { return input_[position_]; }

  void record(Step::Kind kind, SymbolId symbol = {}, RuleId rule = {}, StateId state = {}) {
    if (options_.record_steps) run_.steps.push_back({kind, symbol, rule, state});
  }

  void push(Step::Kind kind, const Node& node, StateId state) {
    record(kind, node.symbol, {}, state);
    states_.push_back(state);
    nodes_.push_back(run_.tree.add(node));
  }

  void pop_to(std::size_t height) {
    for (; states_.size() > height; states_.pop_back(), nodes_.pop_back()) {
      record(pop, run_.tree[nodes_.back()].symbol);
    }
  }

  void skip_next() { record(skip, input_[position_++].symbol); }

  /// Makes the reductions that `token` calls for, and gives the action after them.
  ParseAction reduce_on(SymbolId token) {
    for (;;) {
      const ParseAction action = table_.action(states_.back(), token);
      if (action.kind != ParseAction::Kind::reduce) return action;
      const Rule& rule = grammar_[action.rule];
      states_.resize(states_.size() - rule.rhs.size());
      states_.push_back(table_.automaton.successor(grammar_, states_.back(), rule.lhs));
      run_.tree.reduce(grammar_, action.rule, nodes_);
      run_.rules.push_back(action.rule);
      record(reduce, rule.lhs, action.rule, states_.back());
    }
  }

  void consume(SymbolId token, Span text) {
    const StateId target = reduce_on(token).target;
    assert(target.valid());
    if (target == table_.final_state) {
      record(accept);
      run_.root = nodes_.back();
    } else {
      push(shift, {token, RuleId(), text}, target);
    }
    if (quiet_ > 0) --quiet_;
  }

  void consume_next() {
    consume(next().symbol, next().text);
    if (next().symbol != end_token) ++position_;
  }

  void report_error() {
    ParseError& found = run_.errors.emplace_back(ParseError{position_, {}, {}});
    if (run_.errors.size() > Diagnostics::most_kept) return;
    for (const SymbolId token : grammar_.tokens()) {
      if (token != error_token && prober_.shifts(states_, token)) found.expected.push_back(token);
    }
  }

  /// False if parsing cannot go on.
  bool handle_error() {
    if (quiet_ == 0) {
      report_error();
      if (repairer_ && repair()) return true;
    }
    reduce_on(next().symbol);
    record(error, next().symbol);
    if (options_.recovery == Recovery::none) return false;
    return use_error_rule() || (options_.recovery >= Recovery::panic && panic());
  }

  bool repair() {
    const std::vector<Edit> edits = repairer_(states_, std::span(input_).subspan(position_));
    if (edits.empty()) return false;
    record(error, next().symbol);
    for (const Edit& edit : edits) {
      switch (edit.kind) {
        case Edit::Kind::remove: skip_next(); break;
        case Edit::Kind::keep: consume_next(); break;
        case Edit::Kind::insert: record(insert, edit.token); consume(edit.token, Span());
      }
    }
    run_.errors.back().repair = edits;
    return true;
  }

  bool use_error_rule() {
    const bool is_stuck = quiet_ == quiet_tokens;
    if (is_stuck && next().symbol == end_token) return false;
    for (std::size_t height = states_.size(); height > 0 && has_error_rules_; --height) {
      prober_.count_move();
      const StateId target = table_.automaton.find_shift(states_[height - 1], error_token);
      if (!target.valid()) continue;
      if (is_stuck) skip_next();
      pop_to(height);
      push(shift, {error_token, RuleId(), Span()}, target);
      quiet_ = quiet_tokens;
      return true;
    }
    return false;
  }

  /// Resumes at the first token that can follow the stack as it is, or follow some nonterminal
  /// that stands in for the top of the stack.
  bool panic() {
    quiet_ = 0;
    TokenSet hopeless(grammar_.token_count());
    hopeless.insert(undefined_token);
    for (;; skip_next()) {
      const SymbolId token = next().symbol;
      if (hopeless.contains(token)) continue;
      if (prober_.shifts(states_, token) || assume_phrase_before(token)) return true;
      if (token == end_token) return false;
      hopeless.insert(token);
    }
  }

  bool assume_phrase_before(SymbolId token) {
    const std::size_t lowest =
        token == end_token ? 0 : states_.size() - std::min(states_.size(), panic_depth);
    for (std::size_t height = states_.size(); height > lowest; --height) {
      for (const StateId target : table_.automaton.gotos[states_[height - 1]]) {
        if (!prober_.shifts(std::span(states_).first(height), token, target)) continue;
        pop_to(height);
        push(assume, {table_.automaton.symbols[target], RuleId(), Span()}, target);
        return true;
      }
    }
    return false;
  }

  const Grammar& grammar_;
  const ParseTable& table_;
  const Input& input_;
  const RunOptions& options_;
  const Repairer& repairer_;
  const bool has_error_rules_ = has_error_rules(grammar_);
  Prober prober_;
  ParseRun run_;
  std::vector<StateId> states_{initial_state};
  /// One for each state but the first.
  std::vector<NodeId> nodes_;
  std::size_t position_ = 0;
  std::size_t quiet_ = 0;
};

}  // namespace

bool has_error_rules(const Grammar& grammar) {
  const IdRange<ItemId> items(0, grammar.item_count());
  return std::any_of(items.begin(), items.end(),
                     [&](ItemId item) { return grammar.after_dot(item) == error_token; });
}

ParseRun run_lr(const Grammar& grammar, const ParseTable& table, const Input& input,
                const RunOptions& options, const Repairer& repairer) {
  return LrParser(grammar, table, input, options, repairer).run();
}

}  // namespace seuyacc
