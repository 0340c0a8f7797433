#include "seuyacc/reader/yacc_reader.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "grammar_file.hpp"
#include "numbering.hpp"
#include "references.hpp"
#include "rule_checks.hpp"
#include "settings_reader.hpp"
#include "seuyacc/grammar/useless.hpp"

namespace seuyacc {
namespace {

std::vector<AlternativeActions> read_actions(GrammarFile& file, ReferenceResolver& resolver,
                                             Diagnostics& diagnostics) {
  std::vector<AlternativeActions> all;
  all.reserve(file.alternatives.size());
  for (const Alternative& alternative : file.alternatives) {
    AlternativeActions& actions = all.emplace_back();
    for (std::size_t at = 0; at < alternative.rhs.size(); ++at) {
      if (!alternative.rhs[at].action.valid()) continue;
      actions.midrules.emplace_back(at, resolver.in_rule(alternative, at));
    }
    if (alternative.action.valid()) {
      actions.final = resolver.in_rule(alternative, alternative.rhs.size());
    }
    mark_midrule_values(alternative, actions, file.symbols, diagnostics);
    check_alternative(alternative, actions, file.symbols, diagnostics);
  }
  return all;
}

struct NumberedRules {
  IdVector<RuleId, Rule> rules;
  IdVector<RuleId, RuleSemantics> semantics;
};

/// The rule of a mid-rule action comes just before the rule that it is in.
NumberedRules number_rules(const GrammarFile& file, std::vector<AlternativeActions> actions,
                           const NumberedSymbols& symbols, SymbolId start) {
  NumberedRules result;
  result.rules.reserve(actions.size() + 1);
  result.semantics.reserve(actions.size() + 1);
  result.rules.push_back({SymbolId(symbols.token_count), {start, end_token}, {}, false, {}});
  result.semantics.push_back({std::nullopt, 2, {}});
  for (std::size_t i = 0; i < actions.size(); ++i) {
    const Alternative& alternative = file.alternatives[i];
    for (auto& [position, action] : actions[i].midrules) {
      const Element& element = alternative.rhs[position];
      result.rules.push_back({symbols.ids[element.symbol], {}, {}, false, element.span});
      result.semantics.push_back({std::move(action), position, element.expected});
    }
    Rule rule{symbols.ids[alternative.lhs.symbol], {}, {}, false, alternative.span};
    rule.rhs.reserve(alternative.rhs.size());
    for (const Element& element : alternative.rhs) {
      const SymbolId symbol = rule.rhs.emplace_back(symbols.ids[element.symbol]);
      if (symbol.index() < symbols.token_count && file.directives.default_precedence) {
        rule.precedence_token = symbol;
      }
    }
    if (alternative.precedence) {
      rule.precedence_token = symbols.ids[alternative.precedence->value];
      rule.has_explicit_precedence = true;
    }
    result.semantics.push_back(
        {std::move(actions[i].final), rule.rhs.size(), alternative.expected});
    result.rules.push_back(std::move(rule));
  }
  return result;
}

Declared<EntryId> find_start(const GrammarFile& file, Diagnostics& diagnostics) {
  const Element& first = file.alternatives.front().lhs;
  const Declared<EntryId> start = file.start.value_or(Declared<EntryId>{first.symbol, first.span});
  if (file.start && file.symbols[start.value].symbol_class == SymbolClass::token) {
    diagnostics.error(start.span, fmt::format("the start symbol {} is a token",
                                              file.symbols[start.value].spelling));
  }
  return start;
}

void check_raw_tokens(const SymbolTable& symbols, Diagnostics& diagnostics) {
  for (const EntryId id : symbols.ids()) {
    const auto& code = symbols[id].code;
    if (symbols.resolve(id) != id || !code || code->value == 0) continue;
    diagnostics.error(code->span,
                      "character literals and token numbers cannot be used with api.token.raw");
  }
}

template <typename I, typename T>
IdVector<I, T> reordered(IdVector<I, T> values, const IdVector<I, I>& old_ids) {
  if (std::is_sorted(old_ids.begin(), old_ids.end())) return values;
  IdVector<I, T> result;
  for (const I old : old_ids) result.push_back(std::move(values[old]));
  return result;
}

}  // namespace

std::optional<Specification> read_yacc(const SourceText& source, const ReaderOptions& options,
                                       Diagnostics& diagnostics) {
  Lexemes lexemes = lex_grammar(source, diagnostics);
  if (lexemes.truncated) return std::nullopt;
  GrammarFile file = parse_grammar_file(source, lexemes, diagnostics);
  if (file.has_syntax_errors) return std::nullopt;
  classify_symbols(file, diagnostics);
  const Declared<EntryId> start = find_start(file, diagnostics);

  ReferenceResolver resolver(source, file, lexemes.legacy_encoding, diagnostics);
  std::vector<AlternativeActions> actions = read_actions(file, resolver, diagnostics);
  IdVector<ActionId, Action> symbol_actions;
  for (const Span code : file.symbol_actions)
    symbol_actions.push_back(resolver.outside_rules(code));
  std::vector<Action> initial_actions;
  initial_actions.reserve(file.initial_actions.size());
  for (const Span code : file.initial_actions)
    initial_actions.push_back(resolver.outside_rules(code));

  Settings settings = read_settings(file.directives, options, resolver.saw_location(), diagnostics);
  if (settings.raw_tokens) check_raw_tokens(file.symbols, diagnostics);
  NumberedSymbols symbols = number_symbols(file.symbols, diagnostics);
  if (diagnostics.has_errors()) return std::nullopt;

  NumberedRules rules = number_rules(file, std::move(actions), symbols, symbols.ids[start.value]);
  Grammar whole(std::move(symbols.symbols), symbols.token_count, std::move(rules.rules));
  if (!productive_symbols(whole).contains(whole.start_symbol())) {
    diagnostics.error(start.span, fmt::format("the start symbol {} derives no sentence",
                                              whole.name(whole.start_symbol())));
    return std::nullopt;
  }
  RenumberedGrammar useful = set_aside_useless(std::move(whole));
  report_useless(useful.grammar, diagnostics);
  return Specification{std::move(useful.grammar),
                       std::move(settings),
                       reordered(std::move(symbols.semantics), useful.old_symbols),
                       reordered(std::move(rules.semantics), useful.old_rules),
                       std::move(symbol_actions),
                       std::move(initial_actions),
                       std::move(file.code),
                       std::move(lexemes.line_markers),
                       file.expected};
}

}  // namespace seuyacc
