#include "rules_alone.hpp"

#include <utility>

namespace seuyacc {

Specification without_code(Grammar grammar, Settings settings) {
  IdVector<SymbolId, SymbolSemantics> symbols(grammar.symbols_with_useless().size());
  IdVector<RuleId, RuleSemantics> rules;
  for (const RuleId rule : grammar.rules_with_useless()) {
    rules.push_back({std::nullopt, grammar[rule].rhs.size(), {}});
  }
  return {std::move(grammar),
          std::move(settings),
          std::move(symbols),
          std::move(rules),
          {},
          {},
          {},
          {},
          {}};
}

Specification for_main(Specification specification, Diagnostics& diagnostics) {
  const Settings& asked = specification.settings;
  Settings settings;
  settings.lr = asked.lr;
  settings.backend = asked.backend;
  settings.lac = asked.lac;
  settings.trace = asked.trace;
  settings.files = asked.files;
  settings.yacc = asked.yacc;
  settings.main = settings.tree = true;
  settings.error_messages = ErrorMessages::detailed;
  // Names such as EOF and FILE belong to the C library here.
  settings.token_prefix = "YYTOKEN_";
  settings.symbol_prefix = "YYSYMBOL_";

  Specification bare = without_code(std::move(specification.grammar), std::move(settings));
  bare.expected = specification.expected;
  bool has_warned = false;
  for (const RuleId rule : bare.rules.ids()) {
    const RuleSemantics& semantics = specification.rules[rule];
    bare.rules[rule].expected = semantics.expected;
    if (semantics.action && !std::exchange(has_warned, true)) {
      diagnostics.warn(Warning::other, semantics.action->span,
                       "--main leaves out the grammar's actions and code");
    }
  }
  return bare;
}

}  // namespace seuyacc
