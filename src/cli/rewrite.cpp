#include "rewrite.hpp"

#include <algorithm>

#include "seuyacc/grammar/rewrite.hpp"
#include "seuyacc/reader/arrow_reader.hpp"
#include "seuyacc/report/grammar_text.hpp"

namespace seuyacc {
namespace {

Grammar rewritten(const RewriteOptions& options, const Grammar& original) {
  const bool toward_ll1 = !(options.useless || options.empty_rules || options.cycles ||
                            options.left_recursion || options.left_factor);
  Grammar grammar = remove_useless(original);
  if (options.empty_rules) grammar = remove_empty_rules(grammar);
  if (options.cycles) grammar = remove_cycles(grammar);
  if (options.left_recursion || toward_ll1) grammar = remove_left_recursion(grammar);
  if (options.left_factor || toward_ll1) grammar = factor_left(grammar);
  return grammar;
}

void warn_of_losses(const Specification& specification, const Grammar& result, Format format,
                    Diagnostics& diagnostics) {
  const auto with_action = std::find_if(specification.rules.begin(), specification.rules.end(),
                                        [](const RuleSemantics& it) { return it.action; });
  if (with_action != specification.rules.end()) {
    diagnostics.warn(Warning::other, with_action->action.value_or(Action()).span,
                     "actions are dropped: the rewritten grammar has no code and no types");
  } else if (!specification.code.empty()) {
    diagnostics.warn(Warning::other, Span(), "the grammar's code is dropped");
  }
  const Grammar& grammar = specification.grammar;
  const auto ranked =
      std::find_if(grammar.tokens().begin(), grammar.tokens().end(),
                   [&](SymbolId token) { return grammar[token].precedence.declared(); });
  if (ranked == grammar.tokens().end()) return;
  if (format == Format::arrow) {
    diagnostics.warn(Warning::other, grammar[*ranked].precedence.span,
                     "precedence is dropped: arrow notation has none");
  } else if (yacc_text(result) != yacc_text(remove_useless(grammar))) {
    diagnostics.warn(Warning::other, grammar[*ranked].precedence.span,
                     "precedence may not settle the conflicts of the new rules as it did the old");
  }
}

}  // namespace

Status rewrite(const RewriteOptions& options) {
  return run_on_grammar(options.common, [&](const LoadedGrammar& loaded) {
    using enum Format;
    const Format format = notation_of(loaded.source) == Notation::arrow
                              ? choose_format(options.common, "a grammar", {arrow, yacc})
                              : choose_format(options.common, "a grammar", {yacc, arrow});
    const Grammar grammar = rewritten(options, loaded.specification.grammar);
    warn_of_losses(loaded.specification, grammar, format, loaded.diagnostics);
    return CommandResult{format == arrow ? arrow_text(grammar) : yacc_text(grammar)};
  });
}

}  // namespace seuyacc
