#include "seuyacc/report/book_report.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "seuyacc/report/book_style.hpp"
#include "seuyacc/report/escape.hpp"
#include "seuyacc/report/grid.hpp"
#include "seuyacc/report/table_facts.hpp"
#include "seuyacc/support/text.hpp"
#include "workbench_json.hpp"

namespace seuyacc {
namespace {

Summary summary_of(const Grammar& grammar, std::string_view method, std::size_t states,
                   std::size_t conflicts) {
  return {method,
          {{"tokens", book_tokens(grammar).size() - 1},
           {"nonterminals", book_nonterminals(grammar).size()},
           {"rules", grammar.rule_count() - 1},
           {"states", states},
           {"conflicts", conflicts}}};
}

std::string token_list(const Grammar& grammar, const std::vector<SymbolId>& tokens) {
  return tokens.empty() ? "" : book_symbols(grammar, tokens);
}

/// What the parser does because of an item.
std::string item_action(const ItemSets& sets, StateId state, ItemId item) {
  const SymbolId symbol = sets.grammar.after_dot(item);
  if (!symbol.valid()) return fmt::format("reduce {}", sets.grammar.rule_of(item).index());
  const StateId target = sets.table.automaton.successor(sets.grammar, state, symbol);
  if (!target.valid()) return "no shift, by precedence";
  if (target == sets.table.final_state) return "accept";
  return fmt::format("{} {}", sets.grammar.is_token(symbol) ? "shift" : "goto",
                     book_number(sets.table, target));
}

/// A line for each item, in aligned columns.
std::vector<std::string> item_lines(const ItemSets& sets, StateId state, bool with_actions) {
  constexpr std::size_t widest = 60;
  std::vector<std::array<std::string, 3>> rows;
  std::array<std::size_t, 3> widths{};
  for (const ItemId item : sets.items(state)) {
    const std::string tokens = token_list(sets.grammar, sets.lookaheads(state, item));
    rows.push_back({book_item(sets.grammar, item), tokens.empty() ? "" : "{ " + tokens + " }",
                    with_actions ? item_action(sets, state, item) : ""});
    for (std::size_t i = 0; i < widths.size(); ++i) {
      widths[i] = std::max(widths[i], std::min(widest, display_width(rows.back()[i])));
    }
  }
  std::vector<std::string> lines;
  for (const auto& row : rows) {
    std::string line;
    for (std::size_t i = 0; i < widths.size(); ++i) {
      if (widths[i] == 0) continue;
      line.append(row[i]).append(widths[i] + 2 - std::min(widths[i], display_width(row[i])), ' ');
    }
    lines.emplace_back(trim(line));
  }
  return lines;
}

std::string states_text(const ItemSets& sets) {
  std::string text;
  for (const StateId state : sets.states()) {
    text += fmt::format("{}State {}\n", text.empty() ? "" : "\n", book_number(sets.table, state));
    for (const std::string& line : item_lines(sets, state, true)) text += "  " + line + '\n';
    for (const Conflict& conflict : conflicts_of(sets.table, state)) {
      text += "  conflict " + conflict_text(sets.grammar, conflict) + '\n';
    }
    enforce(limits::report_bytes, text.size());
  }
  return text;
}

std::string states_dot(const ItemSets& sets) {
  const ParseTable& table = sets.table;
  std::string dot =
      "digraph automaton {\n"
      "  rankdir = LR\n"
      "  node [shape = box, style = rounded, fontname = monospace]\n"
      "  edge [fontname = monospace]\n";
  for (const StateId state : sets.states()) {
    const std::size_t number = book_number(table, state);
    dot += fmt::format("  {0} [label=\"State {0}\\n", number);
    for (const std::string& line : item_lines(sets, state, false)) dot += escape_dot(line) + "\\l";
    std::vector<SymbolId> contested;
    for (const Conflict& conflict : conflicts_of(table, state)) contested.push_back(conflict.token);
    if (!contested.empty())
      dot += "conflict on " + escape_dot(book_symbols(sets.grammar, contested));
    const bool accepts = table.final_state.valid() &&
                         table.automaton.find_shift(state, end_token) == table.final_state;
    dot += fmt::format("\"{}{}]\n", contested.empty() ? "" : ", color=red",
                       accepts ? ", peripheries=2" : "");
    table.automaton.for_each_successor(state, [&](StateId target) {
      if (target == table.final_state) return;
      const SymbolId symbol = table.automaton.symbols[target];
      dot += fmt::format("  {} -> {} [label=\"{}\"{}]\n", number, book_number(table, target),
                         escape_dot(book_name(sets.grammar, symbol)),
                         sets.grammar.is_token(symbol) ? "" : ", style=dashed");
    });
    enforce(limits::report_bytes, dot.size());
  }
  return dot + "}\n";
}

template <typename Symbols>
void add_columns(std::vector<Column>& columns, const Grammar& grammar, const Symbols& symbols) {
  const std::size_t first = columns.size();
  for (const SymbolId symbol : symbols) {
    columns.push_back({book_name(grammar, symbol), false, columns.size() == first});
  }
}

/// CSV has room for the grid alone.
std::string with_legend(const Grid& grid, const std::string& legend, Format format) {
  if (format == Format::csv || legend.empty()) return grid.render(format);
  return grid.render(format) + '\n' + verbatim(legend, format);
}

}  // namespace

Summary summarize(const Grammar& grammar, const ParseTable& table, LrMethod method) {
  constexpr std::array<std::string_view, 6> names{"lr0", "slr", "lalr", "lalr", "ielr", "lr1"};
  const ConflictCounts conflicts = table.conflict_counts();
  Summary summary = summary_of(grammar, names[static_cast<std::size_t>(method)],
                               book_states(table).size(), conflicts.total());
  summary.counts.insert(summary.counts.end(),
                        {{"shift_reduce", conflicts.shift_reduce},
                         {"reduce_reduce", conflicts.reduce_reduce},
                         {"settled_by_precedence", table.resolutions.values().size()}});
  return summary;
}

Summary summarize(const Grammar& grammar, const PredictTable& table) {
  return summary_of(grammar, "ll1", 0, table.conflicts.size());
}

std::string summary_report(const Summary& summary, Format format) {
  if (format == Format::json) return summary_json(summary);
  Grid grid({{"method"}, {std::string(summary.method), true}});
  for (const auto& [name, count] : summary.counts) grid.add({name, std::to_string(count)});
  return grid.render(format);
}

std::string rules_report(const Grammar& grammar, Format format) {
  if (format == Format::json) return rules_json(grammar);
  Grid grid({{"#", true}, {"Rule"}});
  for (const RuleId rule : grammar.rules()) {
    grid.add({std::to_string(rule.index()), book_rule(grammar, rule)});
  }
  return grid.render(format);
}

std::string sets_report(const Grammar& grammar, Format format) {
  if (format == Format::json) return sets_json(grammar);
  const SymbolSet nullable = nullable_symbols(grammar);
  const TokenSets first = first_sets(grammar, nullable);
  const TokenSets follow = follow_sets(grammar, nullable, first);
  Grid grid({{"Nonterminal"}, {"Nullable"}, {"FIRST", false, true}, {"FOLLOW", false, true}});
  for (const SymbolId symbol : book_nonterminals(grammar)) {
    const bool is_nullable = nullable.contains(symbol);
    const std::string firsts =
        token_list(grammar, book_order(first[symbol])) + (is_nullable ? " ε" : "");
    grid.add({book_name(grammar, symbol), is_nullable ? "yes" : "no", trim(firsts),
              token_list(grammar, book_order(follow[symbol]))});
  }
  return grid.render(format);
}

std::string states_report(const ItemSets& sets, Format format) {
  if (format == Format::json) return states_json(sets);
  if (format == Format::dot) return states_dot(sets);
  if (format == Format::text) return states_text(sets);
  Grid grid({{"State", true}, {"Item"}, {"Lookaheads"}, {"Action"}});
  for (const StateId state : sets.states()) {
    for (const ItemId item : sets.items(state)) {
      grid.add({std::to_string(book_number(sets.table, state)), book_item(sets.grammar, item),
                token_list(sets.grammar, sets.lookaheads(state, item)),
                item_action(sets, state, item)});
    }
  }
  return grid.render(format);
}

std::string table_report(const Grammar& grammar, const ParseTable& table, Format format) {
  if (format == Format::json) return table_json(grammar, table);
  const std::vector<SymbolId> tokens = book_tokens(grammar);
  std::vector<Column> columns{{"State", true}};
  add_columns(columns, grammar, tokens);
  add_columns(columns, grammar, book_nonterminals(grammar));
  Grid grid(std::move(columns));
  for (const StateId state : book_states(table)) {
    grid.add(std::to_string(book_number(table, state)));
    for (const SymbolId token : tokens) {
      std::string cell;
      for (const ParseAction& action : book_actions(table, state, token)) {
        cell += (cell.empty() ? "" : "/") + action_code(table, action);
      }
      grid.add(cell);
    }
    for (const SymbolId symbol : book_nonterminals(grammar)) {
      const StateId target = table.automaton.successor(grammar, state, symbol);
      grid.add(target.valid() ? std::to_string(book_number(table, target)) : "");
    }
  }
  std::string legend;
  for (const RuleId rule : IdRange<RuleId>(1, grammar.rule_count())) {
    legend +=
        fmt::format("r{:<{}}  {}\n", rule.index(), std::to_string(grammar.rule_count() - 1).size(),
                    book_rule(grammar, rule));
  }
  if (!table.conflicts.empty()) legend += '\n';
  for (const Conflict& conflict : table.conflicts) {
    legend += fmt::format("conflict in state {}, {}\n", book_number(table, conflict.state),
                          conflict_text(grammar, conflict));
    enforce(limits::report_bytes, legend.size());
  }
  return with_legend(grid, legend, format);
}

std::string table_report(const Grammar& grammar, const PredictTable& table, Format format) {
  if (format == Format::json) return table_json(grammar, table);
  const std::vector<SymbolId> tokens = book_tokens(grammar);
  std::vector<Column> columns{{"Nonterminal"}};
  for (const SymbolId token : tokens) columns.push_back({book_name(grammar, token), false, true});
  Grid grid(std::move(columns));
  for (const SymbolId symbol : book_nonterminals(grammar)) {
    grid.add(book_name(grammar, symbol));
    for (const SymbolId token : tokens) {
      const std::vector<RuleId> rules = table.candidates(grammar, symbol, token);
      std::string cell = rules.size() > 1 ? "conflict: " : "";
      for (const RuleId rule : rules) {
        cell += (rule == rules.front() ? "" : ", or ") + book_rule(grammar, rule);
      }
      grid.add(cell);
    }
  }
  return grid.render(format);
}

std::string merges_report(const Grammar& grammar, const std::vector<Merge>& merges, Format format) {
  if (format == Format::json) return merges_json(grammar, merges);
  Grid grid({{"LALR", true}, {"LR(1) states"}, {"Kernel"}, {"New conflicts"}});
  for (const Merge& merge : merges) {
    const std::vector<SymbolId>& contested = merge.new_conflicts;
    grid.add({std::to_string(merge.state), fmt::to_string(fmt::join(merge.lr1_states, " ")),
              fmt::to_string(fmt::join(merge.kernel, ",  ")),
              contested.empty() ? "" : "reduce/reduce on " + book_symbols(grammar, contested)});
  }
  return grid.render(format);
}

std::string classes_report(const std::vector<GrammarClass>& classes, Format format) {
  if (format == Format::json) return classes_json(classes);
  Grid grid({{"Class"}, {"Member"}, {"Why not"}});
  for (const auto& [name, obstacle] : classes) {
    grid.add({name, obstacle ? "no" : "yes", obstacle.value_or("")});
  }
  return grid.render(format);
}

}  // namespace seuyacc
