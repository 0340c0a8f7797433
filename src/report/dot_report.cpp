#include <map>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "seuyacc/report/automaton_report.hpp"
#include "seuyacc/report/escape.hpp"
#include "seuyacc/report/table_facts.hpp"

namespace seuyacc {
namespace {

std::string item_lines(const Grammar& grammar, const ParseTable& table, StateId state,
                       ReportDetail detail) {
  const std::span<const ItemId> kernel = table.automaton.kernels[state];
  std::string lines;
  for (const ItemId item :
       detail.itemsets ? closure(grammar, kernel) : std::vector(kernel.begin(), kernel.end())) {
    const RuleId rule = grammar.rule_of(item);
    std::string line = fmt::format("{} {}:{}", rule.index(), grammar.name(grammar[rule].lhs),
                                   spaced_rhs(grammar, item));
    const ReductionId reduction = reduction_with_lookaheads(grammar, table, state, item);
    if (detail.lookaheads && reduction.valid()) {
      line += "  [";
      for (const SymbolId token : table.lookaheads[reduction]) line += ' ' + grammar.name(token);
      line += " ]";
    }
    lines += escape_dot(line) + "\\l";
  }
  return lines;
}

/// One line for each rule that the state reduces, or would but for a conflict.
std::string reduction_lines(const Grammar& grammar, const ParseTable& table, StateId state) {
  std::map<std::pair<bool, RuleId>, std::string> tokens;
  for (const auto& [token, rule, enabled] : listed_reductions(grammar, table, state)) {
    tokens[{!enabled, rule}] += token.valid() ? ' ' + grammar.name(token) : " $default";
  }
  std::string lines;
  for (const auto& [key, names] : tokens) {
    const auto [loses, rule] = key;
    lines += rule == accept_rule ? "accept\\l"
                                 : fmt::format("reduce {} {}{}\\l", rule.index(),
                                               loses ? "loses on" : "on", escape_dot(names));
  }
  return lines.empty() ? lines : "\\l" + lines;
}

}  // namespace

std::string dot_report(const Grammar& grammar, const ParseTable& table, ReportDetail detail) {
  const Automaton& automaton = table.automaton;
  std::string dot =
      "digraph automaton {\n"
      "  rankdir = LR\n"
      "  node [shape = box, style = rounded, fontname = monospace]\n"
      "  edge [fontname = monospace]\n";
  for (const StateId state : automaton.states()) {
    dot += fmt::format("  {0} [label=\"State {0}\\n{1}{2}\"{3}]\n", state.index(),
                       item_lines(grammar, table, state, detail),
                       reduction_lines(grammar, table, state),
                       conflicts_of(table, state).empty() ? "" : ", color=red");
    automaton.for_each_successor(state, [&](StateId target) {
      const SymbolId symbol = automaton.symbols[target];
      dot += fmt::format("  {} -> {} [label=\"{}\"{}]\n", state.index(), target.index(),
                         escape_dot(grammar.name(symbol)),
                         grammar.is_token(symbol) ? "" : ", style=dashed");
    });
  }
  return dot + "}\n";
}

}  // namespace seuyacc
