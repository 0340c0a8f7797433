#include "seuyacc/grammar/grammar.hpp"

#include <utility>

#include "seuyacc/support/limits.hpp"

namespace seuyacc {

Grammar::Grammar(IdVector<SymbolId, Symbol> symbols, std::size_t token_count,
                 IdVector<RuleId, Rule> rules, SetAside set_aside)
    : symbols_(std::move(symbols)),
      rules_(std::move(rules)),
      token_count_(token_count),
      symbol_count_(symbols_.size() - set_aside.nonterminals),
      rule_count_(rules_.size() - set_aside.rules) {
  enforce(limits::tokens, token_count_);
  enforce(limits::symbols, symbols_.size());
  enforce(limits::rules, rules_.size());

  std::vector<std::pair<SymbolId, RuleId>> owners;
  for (const RuleId rule : this->rules()) {
    owners.emplace_back(rules_[rule].lhs, rule);
    first_items_.push_back(ItemId(item_count()));
    for (const SymbolId symbol : rules_[rule].rhs) {
      item_symbols_.push_back(symbol);
      item_rules_.push_back(rule);
    }
    item_symbols_.push_back(SymbolId());
    item_rules_.push_back(rule);
  }
  rules_of_ = FlatLists<SymbolId, RuleId>::grouped(symbols_.size(), owners);
}

std::string rule_text(const Grammar& grammar, RuleId rule) {
  std::string text = grammar.name(grammar[rule].lhs) + " ->";
  for (const SymbolId symbol : grammar[rule].rhs) {
    text += ' ';
    text += grammar.name(symbol);
  }
  return text;
}

std::string reduction_text(const Grammar& grammar, RuleId rule) {
  std::string text = grammar.name(grammar[rule].lhs) + " ->";
  for (const SymbolId symbol : grammar[rule].rhs) {
    const Symbol& it = grammar[symbol];
    const std::string literal = it.literal.value_or("");
    const bool is_visible = literal.size() == 1 && literal[0] > ' ' && literal[0] <= '~';
    text += ' ';
    text += is_visible && it.name.starts_with('\'') ? literal : it.name;
  }
  return text;
}

}  // namespace seuyacc
