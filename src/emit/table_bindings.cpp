#include <algorithm>
#include <limits>

#include "bindings.hpp"
#include "c_text.hpp"

namespace seuyacc {
namespace {

using Numbers = std::vector<std::uint32_t>;

template <typename Ids, typename Value>
Numbers numbers_for(const Ids& ids, Value value_of) {
  Numbers numbers;
  numbers.reserve(ids.size());
  for (const auto id : ids) numbers.push_back(static_cast<std::uint32_t>(value_of(id)));
  return numbers;
}

void write_action_tables(const PackedActions& actions, std::string& text) {
  const auto by_state = [&](auto field) { return numbers_for(actions.states, field); };
  using State = PackedActions::State;
  append_c_array(text, "yy_default_action", by_state([](State it) { return it.default_action; }));
  // A row's offset is stored plus 1, which leaves 0 for a state that needs no token.
  append_c_array(text, "yy_shared_row",
                 by_state([](State it) { return it.needs_token ? it.shared_row + 1 : 0; }));
  append_c_array(text, "yy_shared_actions", actions.shared_rows);
  if (!actions.has_own_cells) return;
  append_c_array(text, "yy_own_row", by_state([](State it) { return it.own_row; }));
  append_c_array(text, "yy_own_actions", actions.own_cells.values);
  append_c_array(text, "yy_own_tokens", actions.own_cells.columns);
}

void write_goto_tables(const Grammar& grammar, const PackedGotos& gotos, std::string& text) {
  append_c_array(text, "yy_goto_route", numbers_for(grammar.nonterminals(), [&](SymbolId symbol) {
                   const PackedGotos::Route route = gotos.routes[symbol];
                   return route.only_target.valid() ? route.only_target.index()
                                                    : gotos.rows.size() + route.column;
                 }));
  append_c_array(text, "yy_goto_row", Numbers(gotos.rows.begin(), gotos.rows.end()));
  append_c_array(text, "yy_goto_targets", gotos.targets);
  if (gotos.chain_ends.empty()) return;
  append_c_array(text, "yy_chain_ends", gotos.chain_ends);
  append_c_array(text, "yy_chain_class",
                 Numbers(gotos.token_classes.begin(), gotos.token_classes.end()));
}

void write_rule_tables(const Grammar& grammar, const Automaton& automaton, std::string& text) {
  append_c_array(text, "yy_state_symbol",
                 numbers_for(automaton.symbols, [](SymbolId symbol) { return symbol.index(); }));
  append_c_array(text, "yy_rule_lhs", numbers_for(grammar.rules(), [&](RuleId rule) {
                   return grammar[rule].lhs.index();
                 }));
  append_c_array(text, "yy_rule_length", numbers_for(grammar.rules(), [&](RuleId rule) {
                   return grammar[rule].rhs.size();
                 }));
}

}  // namespace

void bind_tables(Skeleton& skeleton, const EmitInput& input, const ParseTable& table,
                 const PackedTable& packed) {
  const Grammar& grammar = input.specification.grammar;
  const Automaton& automaton = table.automaton;
  skeleton.hole("state_count", automaton.size());
  skeleton.hole("rule_count", grammar.rule_count());
  skeleton.hole("final_state",
                table.final_state.valid() ? table.final_state.index() : automaton.size());
  skeleton.hole("state_type",
                automaton.size() <= std::numeric_limits<short>::max() ? "short" : "int");
  skeleton.flag("chains", !packed.gotos.chain_ends.empty());
  skeleton.flag("own_cells", packed.actions.has_own_cells);
  skeleton.flag("recovers", std::find(automaton.symbols.begin(), automaton.symbols.end(),
                                      error_token) != automaton.symbols.end());
  skeleton.lines("tables", [&](CodeWriter& out) {
    write_action_tables(packed.actions, out.text());
    write_goto_tables(grammar, packed.gotos, out.text());
    write_rule_tables(grammar, automaton, out.text());
  });
  skeleton.lines("rule_lines", [&](CodeWriter& out) {
    append_c_array(
        out.text(), "yyrline", numbers_for(grammar.rules(), [&](RuleId rule) {
          return input.line_of(grammar[rule == accept_rule ? rule.next() : rule].span.begin);
        }));
  });
  skeleton.lines("rule_texts", [&](CodeWriter& out) {
    for (const RuleId rule : grammar.rules()) {
      out.text().append("    ").append(c_string(reduction_text(grammar, rule))).append(",\n");
    }
  });
}

}  // namespace seuyacc
