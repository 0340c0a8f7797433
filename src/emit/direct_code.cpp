#include "direct_code.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "bindings.hpp"
#include "c_text.hpp"

namespace seuyacc {
namespace {

/// The cases of a switch, by the statement that they run.
using Cases = std::map<std::string, std::vector<int>>;

std::string switch_text(std::string_view subject, const Cases& cases,
                        const std::string& otherwise) {
  if (cases.empty()) return fmt::format("  {}\n", otherwise);
  std::string text = fmt::format("  switch ({})\n    {{\n", subject);
  for (const auto& [statement, values] : cases) {
    text += "   ";
    for (const int value : values) text += fmt::format(" case {}:", value);
    text += fmt::format(" {}\n", statement);
  }
  return text + fmt::format("    default: {}\n    }}\n", otherwise);
}

/// Writes only what some jump leads to, starting from the gotos of the rules that hot states
/// reduce.
class StateCompiler {
 public:
  StateCompiler(const Specification& specification, const ParseTable& table,
                const PackedTable& packed, const BitSet<StateId>& hot)
      : specification_(specification),
        grammar_(specification.grammar),
        table_(table),
        automaton_(table.automaton),
        packed_(packed),
        hot_(hot),
        code_{{}, BitSet<RuleId>(grammar_.rule_count()), BitSet<SymbolId>(grammar_.symbol_count())},
        wanted_(automaton_.size()),
        shifted_as_(grammar_.symbol_count()) {}

  DirectCode compile() && {
    IdVector<SymbolId, std::map<StateId, std::vector<int>>> sources(grammar_.symbol_count());
    for (const StateId state : automaton_.states()) {
      for (const StateId target : automaton_.gotos[state]) {
        sources[automaton_.symbols[target]][target].push_back(static_cast<int>(state.index()));
        if (hot_.contains(target)) code_.continued_symbols.insert(automaton_.symbols[target]);
      }
    }
    for (const SymbolId symbol : code_.continued_symbols) write_goto(symbol, sources[symbol]);
    while (!pending_.empty()) {
      const StateId state = pending_.back();
      pending_.pop_back();
      write_state(state);
    }
    for (const auto& [decision, row] : rows_) write_row(decision, row);
    for (const SymbolId symbol : shifted_as_) {
      code_.text +=
          fmt::format("yy_shift_as_{0}:\n  YY_SHIFT_AS (yy_after_{0});\n", symbol.index());
    }
    return std::move(code_);
  }

 private:
  /// A switch on the lookahead: the statement for some tokens, and one for the rest.
  struct Decision {
    std::vector<std::pair<int, std::string>> cases;
    std::string otherwise;

    bool operator<(const Decision& other) const {
      return std::tie(otherwise, cases) < std::tie(other.otherwise, other.cases);
    }
  };

  /// Compile time goes by the number of jumps, so a row that extends another only adds its own.
  void write_row(const Decision& decision, std::size_t row) {
    constexpr std::size_t fewest_worth_sharing = 4;
    const std::pair<const Decision, std::size_t>* base = nullptr;
    for (const auto& other : rows_) {
      const auto& theirs = other.first.cases;
      const std::size_t to_beat =
          base == nullptr ? fewest_worth_sharing - 1 : base->first.cases.size();
      if (other.second != row && theirs.size() > to_beat &&
          other.first.otherwise == decision.otherwise &&
          std::includes(decision.cases.begin(), decision.cases.end(), theirs.begin(),
                        theirs.end())) {
        base = &other;
      }
    }
    Cases cases;
    for (const auto& entry : decision.cases) {
      if (base == nullptr ||
          !std::binary_search(base->first.cases.begin(), base->first.cases.end(), entry)) {
        cases[entry.second].push_back(entry.first);
      }
    }
    code_.text += fmt::format("yy_row_{0}:\n  YY_LOOK ();\nyy_switch_{0}: YY_MAYBE_UNUSED;\n", row);
    code_.text += switch_text(
        "YY_LOOKAHEAD", cases,
        base == nullptr ? decision.otherwise : fmt::format("goto yy_switch_{};", base->second));
  }

  /// Empty if the shift is left to the tables.
  std::string shift(StateId target) {
    const RuleId rule = table_.default_reductions[target];
    if (rule.valid() && !packed_.actions.states[target].needs_token && renames_in_code(rule)) {
      shifted_as_.insert(grammar_[rule].lhs);
      return fmt::format("goto yy_shift_as_{};", grammar_[rule].lhs.index());
    }
    return hot_.contains(target) ? jump_to(target) : "";
  }

  [[nodiscard]] bool renames_in_code(RuleId rule) const {
    return packed_.passing_rules.contains(rule) &&
           code_.continued_symbols.contains(grammar_[rule].lhs);
  }

  std::string jump_to(StateId state) {
    if (!wanted_.contains(state)) pending_.push_back(state);
    wanted_.insert(state);
    return fmt::format("goto yy_state_{};", state.index());
  }

  void write_goto(SymbolId symbol, const std::map<StateId, std::vector<int>>& sources) {
    constexpr std::size_t most_exceptions = 12;
    const std::string by_column =
        fmt::format("yy_goto_by_column (YY_STATE_BELOW, {})", packed_.gotos.routes[symbol].column);
    const auto cold_targets = std::count_if(
        sources.begin(), sources.end(), [&](const auto& it) { return !hot_.contains(it.first); });
    const auto enter = [&](StateId target) {
      if (hot_.contains(target)) return jump_to(target);
      return fmt::format("YY_GO_BY_TABLE ({});",
                         cold_targets > 1 ? by_column : std::to_string(target.index()));
    };
    const auto usual = std::max_element(
        sources.begin(), sources.end(),
        [](const auto& a, const auto& b) { return a.second.size() < b.second.size(); });
    std::size_t exceptions = 0;
    for (const auto& [target, from] : sources)
      exceptions += target == usual->first ? 0 : from.size();

    const std::span<const RuleId> rules = grammar_.rules_of(symbol);
    const bool can_grow = std::any_of(rules.begin(), rules.end(),
                                      [&](RuleId rule) { return grammar_[rule].rhs.empty(); });
    code_.text += fmt::format(
        "yy_end_{0}: YY_MAYBE_UNUSED; {1}\n  YY_FINISH_RULE ({2:d});\nyy_after_{0}: "
        "YY_MAYBE_UNUSED;\n",
        symbol.index(), c_comment(grammar_.name(symbol)), can_grow);
    Cases cases;
    if (exceptions <= most_exceptions) {
      for (const auto& [target, from] : sources) {
        std::vector<int>& values = cases[enter(target)];
        values.insert(values.end(), from.begin(), from.end());
      }
      const std::string otherwise = enter(usual->first);
      cases.erase(otherwise);
      code_.text += switch_text("YY_STATE_BELOW", cases, otherwise);
      return;
    }
    for (const auto& [target, from] : sources) {
      if (hot_.contains(target)) cases[enter(target)] = {static_cast<int>(target.index())};
    }
    code_.text += fmt::format("  yystate = {};\n", by_column);
    code_.text += switch_text("yystate", cases, "goto yy_replace_state;");
  }

  void write_state(StateId state) {
    code_.text +=
        fmt::format("yy_state_{0}:\n  {1} ({0});\n", state.index(),
                    grammar_.is_token(automaton_.symbols[state]) ? "YY_SHIFT" : "YY_ARRIVE");
    if (!packed_.actions.states[state].needs_token) {
      code_.text += fmt::format("  {}\n", reduce(table_.default_reductions[state]));
      return;
    }
    const std::size_t row = rows_.try_emplace(decision(state), rows_.size()).first->second;
    code_.text += fmt::format("  goto yy_row_{};\n", row);
  }

  Decision decision(StateId state) {
    constexpr std::size_t widest_switch = 64;
    const bool is_class = specification_.settings.language == Language::cxx;
    const ParseAction usual{ParseAction::Kind::reduce, StateId(), table_.default_reductions[state]};
    const bool is_wide = automaton_.shifts[state].size() > widest_switch;
    // LAC checks each token before the first reduction that depends on it.
    const bool may_reduce = !specification_.settings.lac && !is_wide;
    Decision result{{}, may_reduce ? reduce(usual.rule) : std::string(by_table)};
    for (const SymbolId token : grammar_.tokens()) {
      const ParseAction action = table_.action(state, token);
      if (action == usual || token == error_token) continue;
      std::string statement;
      if (action.kind == ParseAction::Kind::shift && (!is_wide || hot_.contains(action.target))) {
        statement = shift(action.target);
      } else if (action.kind == ParseAction::Kind::reduce && may_reduce) {
        statement = reduce(action.rule);
      }
      if (statement.empty()) statement = by_table;
      if (statement == result.otherwise) continue;
      result.cases.emplace_back(
          is_class ? static_cast<int>(token.index()) : token_code(specification_, token),
          std::move(statement));
    }
    std::sort(result.cases.begin(), result.cases.end());
    return result;
  }

  std::string reduce(RuleId rule) {
    if (!rule.valid() || rule == accept_rule) return std::string(by_table);
    if (renames_in_code(rule)) {
      return fmt::format("YY_RENAME ({}, yy_after_{});", rule.index(), grammar_[rule].lhs.index());
    }
    code_.entered_rules.insert(rule);
    return fmt::format("YY_APPLY ({0}, yy_rule_{0});", rule.index());
  }

  static constexpr std::string_view by_table = "goto yy_decide_by_table;";

  const Specification& specification_;
  const Grammar& grammar_;
  const ParseTable& table_;
  const Automaton& automaton_;
  const PackedTable& packed_;
  const BitSet<StateId>& hot_;
  DirectCode code_;
  BitSet<StateId> wanted_;
  std::vector<StateId> pending_;
  /// States that decide alike share their code.
  std::map<Decision, std::size_t> rows_;
  /// The nonterminals that some token is shifted as, by a passing rule that needs no lookahead.
  BitSet<SymbolId> shifted_as_;
};

}  // namespace

DirectCode compile_states(const Specification& specification, const ParseTable& table,
                          const PackedTable& packed, const BitSet<StateId>& hot) {
  if (hot.empty()) {
    return {{},
            BitSet<RuleId>(specification.grammar.rule_count()),
            BitSet<SymbolId>(specification.grammar.symbol_count())};
  }
  return StateCompiler(specification, table, packed, hot).compile();
}

}  // namespace seuyacc
