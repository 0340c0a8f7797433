#include "rule_checks.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace seuyacc {
namespace {

bool sets_result(const Action& action) {
  return std::any_of(action.references.begin(), action.references.end(), [](const Reference& it) {
    return it.kind == Reference::Kind::value && !it.position;
  });
}

/// Element n - 1 says whether any action mentions `$n`.
std::vector<bool> used_values(const Alternative& alternative, const AlternativeActions& actions) {
  std::vector<bool> used(alternative.rhs.size());
  const auto mark = [&](const Action& action) {
    for (const Reference& reference : action.references) {
      const int position = reference.position.value_or(0);
      if (reference.kind == Reference::Kind::value && position > 0) {
        used[static_cast<std::size_t>(position) - 1] = true;
      }
    }
  };
  for (const auto& midrule : actions.midrules) mark(midrule.second);
  if (actions.final) mark(*actions.final);
  return used;
}

std::string_view tag_of(const SymbolEntry& entry) {
  return entry.tag ? entry.tag->value : std::string_view();
}

void check_default_action(const Alternative& alternative, const SymbolTable& symbols,
                          Diagnostics& diagnostics) {
  const SymbolEntry& lhs = symbols[alternative.lhs.symbol];
  if (!lhs.tag) return;
  if (alternative.rhs.empty()) {
    diagnostics.warn(Warning::other, alternative.span,
                     fmt::format("this empty rule has no action to give {} its <{}> value",
                                 lhs.spelling, tag_of(lhs)));
    return;
  }
  const std::string_view first = tag_of(symbols[alternative.rhs.front().symbol]);
  if (first != tag_of(lhs)) {
    diagnostics.warn(Warning::other, alternative.span,
                     fmt::format("type clash in the default action $$ = $1: <{}> is not <{}>",
                                 tag_of(lhs), first));
  }
}

void check_dropped_values(const Alternative& alternative, const AlternativeActions& actions,
                          const SymbolTable& symbols, Diagnostics& diagnostics) {
  const auto has_destructor = [&](const Element& element) {
    return symbols.hook_of(element.symbol, Hook::destructor).valid();
  };
  if (actions.final && has_destructor(alternative.lhs) && !sets_result(*actions.final)) {
    diagnostics.warn(Warning::other, actions.final->span,
                     "$$ has a destructor, but this action does not set it");
  }
  const std::vector<bool> used = used_values(alternative, actions);
  for (std::size_t i = actions.final ? 0 : 1; i < used.size(); ++i) {
    const Element& element = alternative.rhs[i];
    if (used[i] || element.action.valid() || !has_destructor(element)) continue;
    diagnostics.warn(Warning::other, element.span,
                     fmt::format("${} has a destructor, but no action uses it", i + 1));
  }
}

}  // namespace

void mark_midrule_values(const Alternative& alternative, const AlternativeActions& actions,
                         SymbolTable& symbols, Diagnostics& diagnostics) {
  if (actions.midrules.empty()) return;
  const std::vector<bool> used = used_values(alternative, actions);
  for (const auto& [position, action] : actions.midrules) {
    const bool is_set = sets_result(action);
    if (is_set || used[position]) symbols[alternative.rhs[position].symbol].spelling.erase(0, 1);
    if (is_set == used[position]) continue;
    diagnostics.warn(Warning::midrule_values, action.span,
                     is_set ? fmt::format("this sets a value, but no action uses ${}", position + 1)
                            : fmt::format("${} is used, but this does not set $$", position + 1));
  }
}

void check_alternative(const Alternative& alternative, const AlternativeActions& actions,
                       const SymbolTable& symbols, Diagnostics& diagnostics) {
  if (alternative.empty_marker.valid() && !alternative.rhs.empty()) {
    diagnostics.error(alternative.empty_marker, "%empty on a rule that is not empty");
  }
  if (!alternative.empty_marker.valid() && alternative.rhs.empty()) {
    diagnostics.warn(Warning::empty_rule, alternative.span, "empty rule without %empty");
  }
  if (!actions.final) check_default_action(alternative, symbols, diagnostics);
  check_dropped_values(alternative, actions, symbols, diagnostics);
}

void report_useless(const Grammar& grammar, Diagnostics& diagnostics) {
  const IdRange<SymbolId> useless = grammar.useless_nonterminals();
  for (const SymbolId symbol : useless) {
    if (grammar[symbol].is_midrule) continue;
    diagnostics.warn(Warning::other, grammar[symbol].span,
                     fmt::format("useless nonterminal {}: it is in no derivation of a sentence",
                                 grammar.name(symbol)));
  }
  for (const RuleId rule : grammar.useless_rules()) {
    if (useless.contains(grammar[rule].lhs)) continue;
    diagnostics.warn(Warning::other, grammar[rule].span,
                     "useless rule: one of its symbols derives no string of tokens");
  }
}

}  // namespace seuyacc
