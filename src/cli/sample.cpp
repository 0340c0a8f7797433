#include "sample.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "seuyacc/interpret/ll_interpreter.hpp"
#include "seuyacc/interpret/lr_interpreter.hpp"
#include "seuyacc/report/sample_report.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

Input input_of(const Sentence& sentence) {
  Input input;
  for (const SymbolId token : sentence) {
    if (token != end_token) input.push_back({token, {0, 0}, {0, 0}});
  }
  end_input(input);
  return input;
}

/// Precedence, or a conflict, can make a parser refuse a sentence of its grammar. A grammar that
/// declares precedence means the language of its parser.
SentenceFilter parser_filter(const CommonOptions& options, const LoadedGrammar& loaded) {
  const Grammar& grammar = loaded.specification.grammar;
  const RunOptions how{Recovery::none, false};
  if (options.method == Method::ll1) {
    PredictTable table = build_predict_table(grammar);
    audit_predict_table(grammar, table, Severity::warning, loaded.diagnostics);
    return [&grammar, how, table = std::move(table)](const Sentence& sentence) {
      return run_ll(grammar, table, input_of(sentence), how).accepted();
    };
  }
  const auto is_ranked = [&](SymbolId token) { return grammar[token].precedence.declared(); };
  if (!options.method && options.definitions.empty() &&
      std::none_of(grammar.tokens().begin(), grammar.tokens().end(), is_ranked)) {
    return [](const Sentence&) { return true; };
  }
  return [&grammar, how, table = build_table(grammar, lr_settings(options, loaded.specification))](
             const Sentence& sentence) {
    return run_lr(grammar, table, input_of(sentence), how).accepted();
  };
}

std::vector<Sentence> find_sentences(const SampleOptions& options, const LoadedGrammar& loaded) {
  const Grammar& grammar = loaded.specification.grammar;
  const SentenceFilter is_parsed = parser_filter(options.common, loaded);
  if (loaded.diagnostics.failed()) return {};
  std::vector<Sentence> sentences = options.covers_rules
                                        ? covering_sentences(grammar, options.request.length)
                                        : random_sentences(grammar, options.request, is_parsed);
  if (sentences.empty() && options.request.count > 0) {
    loaded.diagnostics.error(Span(), "found no sentence that parses without an error");
  }
  if (!options.covers_rules) return sentences;
  const auto refused = std::count_if(sentences.begin(), sentences.end(), std::not_fn(is_parsed));
  if (refused > 0) {
    loaded.diagnostics.warn(
        Warning::other, Span(),
        fmt::format("because of precedence or conflicts, the parser refuses {} of the {}", refused,
                    count_of(sentences.size(), "sentence")));
  }
  return sentences;
}

}  // namespace

Status sample(const SampleOptions& options) {
  using enum Format;
  const Format format = choose_format(options.common, "samples", {text, json, tokens});
  return run_on_grammar(options.common, [&](const LoadedGrammar& loaded) {
    const Grammar& grammar = loaded.specification.grammar;
    const Tokenizer tokenizer = make_tokenizer(grammar, options.tokens);
    return CommandResult{
        sample_report(grammar, tokenizer, find_sentences(options, loaded), format)};
  });
}

}  // namespace seuyacc
