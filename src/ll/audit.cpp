#include <algorithm>
#include <map>
#include <string>
#include <utility>

#include <fmt/format.h>

#include "seuyacc/grammar/recursion.hpp"
#include "seuyacc/ll/predict_table.hpp"

namespace seuyacc {
namespace {

constexpr std::size_t most_reported = 10;

std::string list_symbols(const Grammar& grammar, std::span<const SymbolId> symbols) {
  constexpr std::size_t most_listed = 6;
  std::string text;
  for (const SymbolId symbol : symbols.first(std::min(symbols.size(), most_listed))) {
    text += (text.empty() ? "" : ", ") + grammar.name(symbol);
  }
  if (symbols.size() > most_listed)
    text += fmt::format(" and {} more", symbols.size() - most_listed);
  return text;
}

std::vector<Diagnostic> conflict_messages(const Grammar& grammar, const PredictTable& table,
                                          Severity severity) {
  std::map<std::pair<RuleId, RuleId>, std::vector<SymbolId>> tokens;
  for (const PredictConflict& conflict : table.conflicts) {
    tokens[{conflict.rules[0], conflict.rules[1]}].push_back(conflict.token);
  }
  std::vector<Diagnostic> messages;
  messages.reserve(tokens.size());
  for (const auto& [rules, contested] : tokens) {
    messages.push_back(
        {severity,
         std::nullopt,
         grammar[rules.first].span,
         fmt::format("LL(1) conflict in {} on {}: {}", grammar.name(grammar[rules.first].lhs),
                     list_symbols(grammar, contested),
                     severity == Severity::error ? "this rule fits" : "the parser takes this rule"),
         {{grammar[rules.second].span,
           severity == Severity::error ? "and so does this one" : "and not this one"}}});
  }
  return messages;
}

std::vector<Diagnostic> recursion_messages(const Grammar& grammar) {
  std::vector<Diagnostic> messages;
  for (const std::vector<SymbolId>& group : left_recursive_groups(grammar)) {
    const std::string others = list_symbols(grammar, std::span(group).subspan(1));
    messages.push_back(
        {Severity::error,
         std::nullopt,
         grammar[group.front()].span,
         fmt::format("{} is left-recursive{}, so the grammar is not LL(1)",
                     grammar.name(group.front()), others.empty() ? "" : " through " + others),
         {}});
  }
  return messages;
}

}  // namespace

void audit_predict_table(const Grammar& grammar, const PredictTable& table, Severity severity,
                         Diagnostics& diagnostics) {
  std::vector<Diagnostic> messages = recursion_messages(grammar);
  if (messages.empty() || severity == Severity::error) {
    for (Diagnostic& message : conflict_messages(grammar, table, severity)) {
      messages.push_back(std::move(message));
    }
  }
  if (messages.empty()) return;
  const std::size_t unreported = messages.size() - std::min(messages.size(), most_reported);
  messages.resize(messages.size() - unreported, messages.front());
  // Messages are shown in source order, and these notes belong after the last.
  const auto is_before = [](const Diagnostic& a, const Diagnostic& b) {
    return a.span.begin < b.span.begin;
  };
  std::vector<Note>& notes = std::max_element(messages.rbegin(), messages.rend(), is_before)->notes;
  if (unreported > 0) notes.push_back({Span(), fmt::format("and {} more like these", unreported)});
  notes.push_back({Span(), "'seuyacc rewrite' removes left recursion and common prefixes"});
  for (Diagnostic& message : messages) {
    if (message.severity == Severity::error) {
      diagnostics.error(message.span, std::move(message.message), std::move(message.notes));
    } else {
      diagnostics.warn(Warning::other, message.span, std::move(message.message),
                       std::move(message.notes));
    }
  }
}

}  // namespace seuyacc
