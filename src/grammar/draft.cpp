#include "draft.hpp"

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

#include "seuyacc/grammar/useless.hpp"

namespace seuyacc {
namespace {

/// `E'`, `E''`, `E'''`, `E'4`; `<expr'>`.
std::string primed(const std::string& name, std::size_t count) {
  const std::string primes = count <= 3 ? std::string(count, '\'') : "'" + std::to_string(count);
  return std::string(name).insert(name.size() - (name.ends_with('>') ? 1 : 0), primes);
}

}  // namespace

Draft::Draft(const Grammar& grammar) : original_(grammar), start_(grammar.start_symbol()) {
  for (const SymbolId symbol : grammar.symbols()) {
    entries_.push_back({grammar[symbol], symbol, {}});
    names_.insert(grammar.name(symbol));
  }
  for (const RuleId rule : grammar.rules()) {
    if (rule != accept_rule) keep(grammar[rule]);
  }
}

SymbolId Draft::add_nonterminal(SymbolId origin) {
  enforce(limits::symbols, entries_.size() + 1);
  const SymbolId family = entries_[origin].family;
  const std::string& base = original_.name(family);
  Symbol symbol;
  symbol.span = original_[family].span;
  do {
    symbol.name = primed(base, ++primes_[base]);
  } while (!names_.insert(symbol.name).second);
  return entries_.push_back({std::move(symbol), family, {}});
}

std::vector<Rule> Draft::take_rules(SymbolId lhs) { return std::exchange(entries_[lhs].rules, {}); }

void Draft::keep(Rule rule) { entries_[rule.lhs].rules.push_back(std::move(rule)); }

void Draft::add(SymbolId lhs, std::span<const SymbolId> head, std::span<const SymbolId> tail) {
  spend(head.size() + tail.size() + 1);
  Rule rule{lhs, {head.begin(), head.end()}, {}, false, entries_[lhs].symbol.span};
  rule.rhs.insert(rule.rhs.end(), tail.begin(), tail.end());
  keep(std::move(rule));
}

void Draft::spend(std::size_t symbols) { enforce(limits::rewritten_symbols, spent_ += symbols); }

/// The rules of `nonterminals` that use no other nonterminal.
Grammar Draft::assemble(const std::vector<SymbolId>& nonterminals) const {
  IdVector<SymbolId, Symbol> symbols;
  IdVector<SymbolId, SymbolId> ids(entries_.size());
  for (const SymbolId token : original_.tokens()) ids[token] = symbols.push_back(original_[token]);
  const SymbolId accept = symbols.push_back(original_[original_.accept_symbol()]);
  for (const SymbolId symbol : nonterminals)
    ids[symbol] = symbols.push_back(entries_[symbol].symbol);

  IdVector<RuleId, Rule> rules;
  rules.push_back({accept, {ids[start_], end_token}, {}, false, {}});
  for (const SymbolId lhs : nonterminals) {
    std::set<std::vector<SymbolId>> seen;
    for (Rule rule : entries_[lhs].rules) {
      rule.lhs = ids[lhs];
      for (SymbolId& symbol : rule.rhs) symbol = ids[symbol];
      const bool is_whole = std::count(rule.rhs.begin(), rule.rhs.end(), SymbolId()) == 0;
      if (is_whole && seen.insert(rule.rhs).second) rules.push_back(std::move(rule));
    }
  }
  return {std::move(symbols), original_.token_count(), std::move(rules)};
}

Grammar Draft::finish() const {
  const std::size_t first = original_.accept_symbol().next().index();
  const IdRange<SymbolId> ids(first, entries_.size());
  std::vector<SymbolId> all(ids.begin(), ids.end());
  const auto place = [&](SymbolId symbol) {
    return std::tuple(entries_[symbol].family, symbol != start_, symbol);
  };
  std::sort(all.begin(), all.end(), [&](SymbolId a, SymbolId b) { return place(a) < place(b); });

  const RenumberedGrammar sifted = set_aside_useless(assemble(all));
  std::vector<SymbolId> useful;
  for (const SymbolId symbol : IdRange<SymbolId>(first, sifted.grammar.symbol_count())) {
    useful.push_back(all[sifted.old_symbols[symbol].index() - first]);
  }
  return assemble(useful);
}

}  // namespace seuyacc
