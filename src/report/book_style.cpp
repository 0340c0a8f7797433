#include "seuyacc/report/book_style.hpp"

#include <algorithm>

#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

std::span<const SymbolId> book_rhs(const Grammar& grammar, RuleId rule) {
  const std::span<const SymbolId> rhs = grammar[rule].rhs;
  return rule == accept_rule ? rhs.first(1) : rhs;
}

}  // namespace

std::string book_name(const Grammar& grammar, SymbolId symbol) {
  if (symbol == undefined_token) return "?";
  return symbol == end_token ? "$" : printable(grammar.name(symbol));
}

std::string book_symbols(const Grammar& grammar, std::span<const SymbolId> symbols) {
  std::string text;
  for (const SymbolId symbol : symbols) {
    if (!text.empty()) text += ' ';
    text += book_name(grammar, symbol);
  }
  return symbols.empty() ? "ε" : text;
}

std::string book_rule(const Grammar& grammar, RuleId rule) {
  return book_name(grammar, grammar[rule].lhs) + " -> " +
         book_symbols(grammar, book_rhs(grammar, rule));
}

std::string book_item(const Grammar& grammar, ItemId item) {
  const RuleId rule = grammar.rule_of(item);
  const std::span<const SymbolId> rhs = book_rhs(grammar, rule);
  std::string text = book_name(grammar, grammar[rule].lhs) + " ->";
  for (std::size_t at = 0; at <= rhs.size(); ++at) {
    if (at == grammar.dot_of(item)) text += " •";
    if (at < rhs.size()) text += ' ' + book_name(grammar, rhs[at]);
  }
  return text;
}

std::vector<SymbolId> book_order(TokenView tokens) {
  std::vector<SymbolId> order(tokens.begin(), tokens.end());
  if (tokens.contains(end_token)) std::rotate(order.begin(), order.begin() + 1, order.end());
  return order;
}

std::vector<SymbolId> book_tokens(const Grammar& grammar) {
  TokenSet used(grammar.token_count());
  for (const RuleId rule : grammar.rules()) {
    for (const SymbolId symbol : grammar[rule].rhs) {
      if (grammar.is_token(symbol)) used.insert(symbol);
    }
  }
  return book_order(used);
}

IdRange<SymbolId> book_nonterminals(const Grammar& grammar) {
  return {grammar.accept_symbol().next().index(), grammar.symbol_count()};
}

std::vector<StateId> book_states(const ParseTable& table) {
  std::vector<StateId> states(table.automaton.states().begin(), table.automaton.states().end());
  std::erase(states, table.final_state);
  return states;
}

std::size_t book_number(const ParseTable& table, StateId state) {
  return state.index() - (state > table.final_state ? 1 : 0);
}

std::vector<ParseAction> book_actions(const ParseTable& table, StateId state, SymbolId token) {
  using enum ParseAction::Kind;
  const ParseAction taken = table.action(state, token);
  if (taken.kind == error) return {};
  const bool accepts = taken.kind == shift && taken.target == table.final_state;
  std::vector actions{accepts ? ParseAction{reduce, StateId(), accept_rule} : taken};
  for (const ReductionId id : table.automaton.reduction_ids(state)) {
    const RuleId rule = table.automaton.rule(id);
    if (rule != taken.rule && table.lookaheads[id].contains(token)) {
      actions.push_back({reduce, StateId(), rule});
    }
  }
  return actions;
}

std::string action_code(const ParseTable& table, const ParseAction& action) {
  if (action.target.valid()) return 's' + std::to_string(book_number(table, action.target));
  return action.rule == accept_rule ? "acc" : 'r' + std::to_string(action.rule.index());
}

std::string conflict_text(const Grammar& grammar, const Conflict& conflict) {
  std::string choices;
  if (conflict.has_shift) choices = conflict.token == end_token ? "accept" : "shift";
  for (const RuleId rule : conflict.rules) {
    choices += (choices.empty() ? "reduce " : ", or reduce ") + book_rule(grammar, rule);
  }
  return "on " + book_name(grammar, conflict.token) + ": " + choices;
}

}  // namespace seuyacc
