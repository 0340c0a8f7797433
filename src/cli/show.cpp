#include "show.hpp"

namespace seuyacc {

Status show(const ShowOptions& options) {
  return run_on_grammar(options.common, [](const LoadedGrammar& loaded) {
    const Grammar& grammar = loaded.specification.grammar;
    std::string text;
    for (const RuleId rule : grammar.rules()) text += rule_text(grammar, rule) + '\n';
    return CommandResult{text};
  });
}

}  // namespace seuyacc
