#include "seuyacc/grammar/sentences.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

#include "seuyacc/support/limits.hpp"

namespace seuyacc {

/// Knuth's generalisation of Dijkstra's algorithm: a rule is a candidate once the lengths of all
/// its symbols are final.
ShortestStrings::ShortestStrings(const Grammar& grammar, ErrorToken error)
    : grammar_(&grammar), lengths_(grammar.symbol_count(), none), rules_(grammar.symbol_count()) {
  for (const SymbolId token : grammar.tokens()) lengths_[token] = 1;
  if (error == ErrorToken::excluded) lengths_[error_token] = lengths_[undefined_token] = none;

  using Candidate = std::pair<std::size_t, RuleId>;
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> candidates;
  IdVector<RuleId, std::size_t> missing(grammar.rule_count());
  std::vector<std::pair<SymbolId, RuleId>> uses;
  for (const RuleId rule : grammar.rules()) {
    for (const SymbolId symbol : grammar[rule].rhs) {
      if (lengths_[symbol] != none) continue;
      ++missing[rule];
      uses.emplace_back(symbol, rule);
    }
    if (missing[rule] == 0) candidates.emplace(grammar[rule].rhs.size(), rule);
  }
  const auto users = FlatLists<SymbolId, RuleId>::grouped(grammar.symbol_count(), uses);

  while (!candidates.empty()) {
    const auto [shortest, rule] = candidates.top();
    candidates.pop();
    const SymbolId lhs = grammar[rule].lhs;
    if (rules_[lhs].valid()) continue;
    lengths_[lhs] = shortest;
    rules_[lhs] = rule;
    for (const RuleId user : users[lhs]) {
      if (--missing[user] == 0) candidates.emplace(length(grammar[user].rhs), user);
    }
  }
}

std::size_t ShortestStrings::length(std::span<const SymbolId> symbols) const {
  std::size_t total = 0;
  for (const SymbolId symbol : symbols) {
    if (lengths_[symbol] == none) return none;
    total = std::min(total + lengths_[symbol], huge);
  }
  return total;
}

void ShortestStrings::append(SymbolId symbol, Sentence& sentence) const {
  assert(lengths_[symbol] != none);
  enforce(limits::sentence_tokens, sentence.size() + lengths_[symbol]);
  std::vector<SymbolId> pending{symbol};
  while (!pending.empty()) {
    const SymbolId next = pending.back();
    pending.pop_back();
    if (grammar_->is_token(next)) {
      sentence.push_back(next);
    } else if (lengths_[next] > 0) {  // Even the empty string can have a huge derivation.
      const std::vector<SymbolId>& rhs = (*grammar_)[rules_[next]].rhs;
      pending.insert(pending.end(), rhs.rbegin(), rhs.rend());
    }
  }
}

Sentence ShortestStrings::expand(std::span<const SymbolId> symbols) const {
  Sentence sentence;
  for (const SymbolId symbol : symbols) append(symbol, sentence);
  return sentence;
}

}  // namespace seuyacc
