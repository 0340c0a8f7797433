#include "seuyacc/interpret/ll_interpreter.hpp"

#include <utility>

namespace seuyacc {
namespace {

using enum Step::Kind;

class LlParser {
 public:
  LlParser(const Grammar& grammar, const PredictTable& table, const Input& input,
           const RunOptions& options)
      : grammar_(grammar), table_(table), input_(input), options_(options) {}

  ParseRun run() && {
    for (std::size_t moves = 1; stack_.size() > 1 || next().symbol != end_token; ++moves) {
      enforce(limits::parser_moves, moves);
      if (!move() && !recover()) return std::move(run_);
      for (; !open_.empty() && open_.back().height == stack_.size(); open_.pop_back()) {
        run_.tree.reduce(grammar_, open_.back().rule, nodes_);
      }
    }
    record(accept);
    run_.root = nodes_.back();
    return std::move(run_);
  }

 private:
  /// A rule that is complete when the stack is back at `height`.
  struct OpenRule {
    RuleId rule;
    std::size_t height;
  };

  [[nodiscard]] const InputToken& next() const { return input_[position_]; }

  void record(Step::Kind kind, SymbolId symbol = {}, RuleId rule = {}) {
    if (options_.record_steps) run_.steps.push_back({kind, symbol, rule, StateId()});
  }

  void take_top(Step::Kind kind, Span text) {
    record(kind, stack_.back());
    nodes_.push_back(run_.tree.add({stack_.back(), RuleId(), text}));
    stack_.pop_back();
  }

  /// False if the table has no move.
  bool move() {
    const SymbolId top = stack_.back();
    if (grammar_.is_token(top)) {
      if (top != next().symbol) return false;
      take_top(match, next().text);
      if (top != end_token) ++position_;
      passed_over_.clear();
      is_recovering_ = false;
      return true;
    }
    const RuleId rule = table_.choice(grammar_, top, next().symbol);
    if (!rule.valid()) return false;
    record(predict, top, rule);
    run_.rules.push_back(rule);
    passed_over_.push_back(top);
    stack_.pop_back();
    open_.push_back({rule, stack_.size()});
    stack_.insert(stack_.end(), grammar_[rule].rhs.rbegin(), grammar_[rule].rhs.rend());
    return true;
  }

  /// FIRST of the stack as the last match left it.
  [[nodiscard]] std::vector<SymbolId> expected_tokens() const {
    TokenSet tokens(grammar_.token_count());
    for (const SymbolId symbol : passed_over_) tokens.unite(table_.first[symbol]);
    for (std::size_t at = stack_.size(); at-- > 0;) {
      tokens.unite(table_.first[stack_[at]]);
      if (!table_.nullable.contains(stack_[at])) break;
    }
    tokens.erase(error_token);
    return {tokens.begin(), tokens.end()};
  }

  /// Makes one move of panic mode. All its moves up to the next match belong to one error.
  bool recover() {
    const SymbolId token = next().symbol;
    if (!std::exchange(is_recovering_, true)) {
      run_.errors.push_back({position_, {}, {}});
      if (run_.errors.size() <= Diagnostics::most_kept) {
        run_.errors.back().expected = expected_tokens();
      }
      record(error, token);
    }
    if (options_.recovery != Recovery::panic) return false;
    const SymbolId top = stack_.back();
    const bool is_last = stack_.size() <= (grammar_.is_token(top) ? 1U : 2U);
    const bool synchronises =
        grammar_.is_token(top) ? token != undefined_token : table_.follow[top].contains(token);
    if (token == end_token || (synchronises && !is_last)) {
      take_top(pop, Span());
    } else {
      record(skip, input_[position_++].symbol);
    }
    return true;
  }

  const Grammar& grammar_;
  const PredictTable& table_;
  const Input& input_;
  const RunOptions& options_;
  ParseRun run_;
  std::vector<SymbolId> stack_{end_token, grammar_.start_symbol()};
  std::vector<OpenRule> open_;
  std::vector<NodeId> nodes_;
  /// The nonterminals expanded since the last match.
  std::vector<SymbolId> passed_over_;
  std::size_t position_ = 0;
  bool is_recovering_ = false;
};

}  // namespace

ParseRun run_ll(const Grammar& grammar, const PredictTable& table, const Input& input,
                const RunOptions& options) {
  return LlParser(grammar, table, input, options).run();
}

}  // namespace seuyacc
