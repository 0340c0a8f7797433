#include "grammar_facts.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace seuyacc {

GrammarFacts::GrammarFacts(const Grammar& grammar)
    : grammar_(grammar),
      nullable_(nullable_symbols(grammar)),
      nullable_tails_(items_with_nullable_tail(grammar, nullable_)),
      first_(first_sets(grammar, nullable_)),
      follow_(follow_sets(grammar, nullable_, first_)),
      shortest_(grammar),
      without_error_(grammar, ErrorToken::excluded),
      tail_lengths_(grammar.item_count()) {
  std::vector<std::pair<SymbolId, RuleId>> starts;
  std::vector<std::pair<SymbolId, ItemId>> openings;
  for (const RuleId rule : grammar.rules()) {
    const std::vector<SymbolId>& rhs = grammar[rule].rhs;
    for (std::size_t dot = rhs.size(); dot-- > 0;) {
      const ItemId item = grammar.item(rule, dot);
      tail_lengths_[item] = length(rhs[dot]) + tail_lengths_[item.next()];
    }
    if (!rhs.empty()) starts.emplace_back(rhs.front(), rule);
    for (std::size_t dot = 0; dot < rhs.size(); ++dot) {
      openings.emplace_back(rhs[dot], grammar.item(rule, dot));
      if (!is_nullable(rhs[dot])) break;
    }
  }
  starting_with_ = FlatLists<SymbolId, RuleId>::grouped(grammar.symbol_count(), starts);
  openings_ = FlatLists<SymbolId, ItemId>::grouped(grammar.symbol_count(), openings);
}

Cost GrammarFacts::length(SymbolId symbol) const {
  // Lengths can be exponential in the size of the grammar; their sums must not overflow.
  constexpr Cost longest = Cost{1} << 24U;
  constexpr Cost error_penalty = 20;
  const Cost clean = without_error_.length(symbol);
  return std::min(clean != ShortestStrings::none ? clean : shortest_.length(symbol) + error_penalty,
                  longest);
}

RuleId GrammarFacts::shortest_rule(SymbolId nonterminal) const {
  const bool needs_error = without_error_.length(nonterminal) == ShortestStrings::none;
  return (needs_error ? shortest_ : without_error_).rule(nonterminal);
}

const GrammarFacts::Leads& GrammarFacts::leads(SymbolId token) {
  const auto [found, is_new] = leads_.try_emplace(token);
  Leads& leads = found->second;
  if (!is_new) return leads;
  leads.offer(token, length(token), ItemId());
  while (const std::optional<SymbolId> symbol = leads.take()) {
    for (const ItemId item : openings_[*symbol]) {
      leads.offer(lhs(item), leads[*symbol].cost + length(item.next()), item);
    }
  }
  return leads;
}

std::optional<Cost> GrammarFacts::length_from(SymbolId token, SymbolId symbol) {
  if (!first(symbol).contains(token)) return std::nullopt;
  return leads(token)[symbol].cost;
}

std::optional<GrammarFacts::Lead> GrammarFacts::best_lead(SymbolId token, ItemId tail) {
  std::optional<Lead> best;
  for (ItemId item = tail; grammar_.after_dot(item).valid(); item = item.next()) {
    if (const std::optional<Cost> head = length_from(token, grammar_.after_dot(item))) {
      const Cost total = *head + length(item.next());
      if (!best || total < best->length) best = {total, item};
    }
    if (!is_nullable(grammar_.after_dot(item))) break;
  }
  return best;
}

std::optional<Cost> GrammarFacts::length_from(SymbolId token, ItemId tail) {
  const std::optional<Lead> lead = best_lead(token, tail);
  return lead ? std::optional(lead->length) : std::nullopt;
}

void GrammarFacts::finish_shortest(ItemId tail, Derivation& steps) const {
  for (const SymbolId symbol : this->tail(tail)) {
    steps.push_back(is_nullable(symbol) ? empty_step(symbol) : leaf_step(symbol));
  }
  steps.push_back(reduction_step(grammar_, grammar_.rule_of(tail)));
}

void GrammarFacts::finish_rule(ItemId tail, SymbolId token, Derivation& steps) {
  if (const std::optional<Lead> lead = token.valid() ? best_lead(token, tail) : std::nullopt) {
    for (; tail != lead->item; tail = tail.next()) {
      steps.push_back(empty_step(grammar_.after_dot(tail)));
    }
    derive_from(token, grammar_.after_dot(tail), steps);
    tail = tail.next();
  }
  finish_shortest(tail, steps);
}

void GrammarFacts::derive_from(SymbolId token, SymbolId symbol, Derivation& steps) {
  std::vector<ItemId> open;
  for (; symbol != token; symbol = grammar_.after_dot(open.back())) {
    const ItemId item = open.emplace_back(leads(token)[symbol].edge);
    for (ItemId at = grammar_.item(grammar_.rule_of(item)); at != item; at = at.next()) {
      steps.push_back(empty_step(grammar_.after_dot(at)));
    }
  }
  steps.push_back(leaf_step(token));
  for (; !open.empty(); open.pop_back()) finish_shortest(open.back().next(), steps);
}

}  // namespace seuyacc
