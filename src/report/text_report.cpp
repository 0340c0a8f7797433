#include <algorithm>
#include <iterator>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "seuyacc/grammar/useless.hpp"
#include "seuyacc/report/automaton_report.hpp"
#include "seuyacc/report/table_facts.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

class TextReport {
 public:
  TextReport(const Specification& specification, const ParseTable& table, ReportDetail detail)
      : specification_(specification),
        grammar_(specification.grammar),
        table_(table),
        automaton_(table.automaton),
        detail_(detail) {}

  std::string write() && {
    write_symbol_list("Nonterminals useless in grammar", grammar_.useless_nonterminals());
    write_symbol_list("Terminals unused in grammar", unused_tokens(grammar_));
    write_rules("Rules useless in grammar", grammar_.useless_rules());
    write_rules("Rules useless in parser due to conflicts", unreduced_rules());
    write_conflict_summary();
    write_rules("Grammar", grammar_.rules());
    write_symbol_uses();
    for (const StateId state : automaton_.states()) write_state(state);
    return std::move(text_);
  }

 private:
  using Lines = std::vector<std::pair<std::string_view, std::string>>;

  template <typename... Arguments>
  void print(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    fmt::format_to(std::back_inserter(text_), format, std::forward<Arguments>(arguments)...);
  }

  template <typename Symbols>
  void write_symbol_list(std::string_view title, const Symbols& symbols) {
    if (symbols.empty()) return;
    print("{}\n\n", title);
    for (const SymbolId symbol : symbols) print("    {}\n", grammar_.name(symbol));
    print("\n\n");
  }

  [[nodiscard]] std::vector<RuleId> unreduced_rules() const {
    const BitSet<RuleId> reduced = reduced_rules(grammar_, table_);
    std::vector<RuleId> rules;
    for (const RuleId rule : grammar_.rules()) {
      if (!reduced.contains(rule)) rules.push_back(rule);
    }
    return rules;
  }

  /// The number and left-hand side of a rule, the latter as a bar if it repeats `previous_lhs`.
  void write_rule_head(RuleId rule, SymbolId& previous_lhs) {
    const std::string& name = grammar_.name(grammar_[rule].lhs);
    if (std::exchange(previous_lhs, grammar_[rule].lhs) == grammar_[rule].lhs) {
      print("  {:3} {:{}}|", rule.index(), "", name.size());
    } else {
      print("  {:3} {}:", rule.index(), name);
    }
  }

  template <typename Rules>
  void write_rules(std::string_view title, const Rules& rules) {
    if (rules.empty()) return;
    print("{}\n", title);
    SymbolId lhs;
    for (const RuleId rule : rules) {
      if (grammar_[rule].lhs != lhs) print("\n");
      write_rule_head(rule, lhs);
      print("{}\n", spaced_rhs(grammar_, rule));
    }
    print("\n\n");
  }

  void write_conflict_summary() {
    for (const StateId state : automaton_.states()) {
      ConflictCounts counts;
      for (const Conflict& conflict : conflicts_of(table_, state)) counts += conflict.counts();
      if (counts.total() == 0) continue;
      print("State {} conflicts: ", state.index());
      if (counts.shift_reduce > 0) print("{} shift/reduce", counts.shift_reduce);
      if (counts.shift_reduce > 0 && counts.reduce_reduce > 0) print(", ");
      if (counts.reduce_reduce > 0) print("{} reduce/reduce", counts.reduce_reduce);
      print("\n");
    }
    if (!table_.conflicts.empty()) print("\n\n");
  }

  void write_symbol_head(SymbolId symbol, std::size_t number) {
    const std::string& tag = specification_.symbols[symbol].tag;
    print("    {}{} ({})", grammar_.name(symbol), tag.empty() ? "" : " <" + tag + ">", number);
  }

  void write_rule_numbers(std::string_view label, std::span<const RuleId> rules) {
    if (!rules.empty()) text_ += label;
    for (const RuleId rule : rules) print(" {}", rule.index());
  }

  void write_symbol_uses() {
    IdVector<SymbolId, std::vector<RuleId>> uses(grammar_.symbol_count());
    for (const RuleId rule : grammar_.rules()) {
      for (const SymbolId symbol : grammar_[rule].rhs) {
        if (uses[symbol].empty() || uses[symbol].back() != rule) uses[symbol].push_back(rule);
      }
    }
    print("Terminals, with rules where they appear\n\n");
    for (const SymbolId token : tokens_by_code(grammar_)) {
      write_symbol_head(token, static_cast<std::size_t>(grammar_[token].code));
      write_rule_numbers("", uses[token]);
      print("\n");
    }
    print("\n\nNonterminals, with rules where they appear\n\n");
    for (const SymbolId symbol : grammar_.nonterminals()) {
      write_symbol_head(symbol, symbol.index());
      write_rule_numbers("\n        on left:", grammar_.rules_of(symbol));
      write_rule_numbers("\n        on right:", uses[symbol]);
      print("\n");
    }
  }

  void write_state(StateId state) {
    print("\n\nState {}\n\n", state.index());
    write_items(state);
    write_transitions(automaton_.shifts[state], "shift, and go to state");
    Lines errors;
    for (const SymbolId token : table_.errors[state]) {
      errors.emplace_back(grammar_.name(token), "error (nonassociative)");
    }
    write_aligned(errors);
    write_reductions(state);
    write_transitions(automaton_.gotos[state], "go to state");
    if (detail_.solved) write_resolutions(state);
  }

  void write_items(StateId state) {
    const std::span<const ItemId> kernel = automaton_.kernels[state];
    SymbolId lhs;
    for (const ItemId item :
         detail_.itemsets ? closure(grammar_, kernel) : std::vector(kernel.begin(), kernel.end())) {
      write_rule_head(grammar_.rule_of(item), lhs);
      text_ += spaced_rhs(grammar_, item);
      const ReductionId reduction = reduction_with_lookaheads(grammar_, table_, state, item);
      if (detail_.lookaheads && reduction.valid()) {
        print("  [");
        std::string_view separator;
        for (const SymbolId token : table_.lookaheads[reduction]) {
          print("{}{}", std::exchange(separator, ", "), grammar_.name(token));
        }
        print("]");
      }
      print("\n");
    }
  }

  void write_aligned(const Lines& lines) {
    if (lines.empty()) return;
    std::size_t width = 0;
    for (const auto& line : lines) width = std::max(width, display_width(line.first));
    text_ += '\n';
    for (const auto& [name, action] : lines) {
      text_.append(4, ' ').append(name).append(width + 2 - display_width(name), ' ');
      text_.append(action).append(1, '\n');
    }
  }

  void write_transitions(std::span<const StateId> targets, std::string_view verb) {
    Lines lines;
    for (const StateId target : targets) {
      lines.emplace_back(grammar_.name(automaton_.symbols[target]),
                         fmt::format("{} {}", verb, target.index()));
    }
    write_aligned(lines);
  }

  void write_reductions(StateId state) {
    Lines lines;
    for (const auto& [token, rule, enabled] : listed_reductions(grammar_, table_, state)) {
      const std::string action = rule == accept_rule
                                     ? "accept"
                                     : fmt::format("reduce using rule {} ({})", rule.index(),
                                                   grammar_.name(grammar_[rule].lhs));
      lines.emplace_back(token.valid() ? std::string_view(grammar_.name(token)) : "$default",
                         enabled ? action : "[" + action + "]");
    }
    write_aligned(lines);
  }

  void write_resolutions(StateId state) {
    if (!table_.resolutions[state].empty()) print("\n");
    for (const Resolution& resolution : table_.resolutions[state]) {
      std::string_view outcome = resolution.verdict == Verdict::shift ? "shift" : "reduce";
      if (resolution.verdict == Verdict::error) outcome = "an error";
      print("    Conflict between rule {} and token {} resolved as {} ({}).\n",
            resolution.rule.index(), grammar_.name(resolution.token), outcome,
            resolution_reason(grammar_, resolution));
    }
  }

  const Specification& specification_;
  const Grammar& grammar_;
  const ParseTable& table_;
  const Automaton& automaton_;
  ReportDetail detail_;
  std::string text_;
};

}  // namespace

std::string text_report(const Specification& specification, const ParseTable& table,
                        ReportDetail detail) {
  return TextReport(specification, table, detail).write();
}

}  // namespace seuyacc
