// The workbench's stages: arrow reader, LL and LR tables, rewrites, sentences, and interpreters.
// What follows a line "@@" is the input to parse, as plain text or as a token file.

#include <algorithm>
#include <optional>
#include <vector>

#include "fuzz_target.hpp"
#include "seuyacc/grammar/rewrite.hpp"
#include "seuyacc/grammar/samples.hpp"
#include "seuyacc/interpret/ll_interpreter.hpp"
#include "seuyacc/interpret/repair.hpp"
#include "seuyacc/reader/arrow_reader.hpp"
#include "seuyacc/reader/token_file.hpp"
#include "seuyacc/report/book_report.hpp"
#include "seuyacc/report/diagnostic_text.hpp"
#include "seuyacc/report/grammar_text.hpp"
#include "seuyacc/report/parse_report.hpp"
#include "seuyacc/report/sample_report.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc::fuzzing {
namespace {

constexpr std::array grid_formats{Format::text, Format::markdown, Format::csv, Format::json};

LrSettings book_settings(LrMethod method) { return {method, DefaultReductions::accepting}; }

std::string show(const Grammar& grammar, Choices& choices) {
  const Format format = choices.one_of(grid_formats);
  const LrMethod method = choices.one_of(lr_methods);
  const auto table = [&](LrMethod by) {
    return build_parse_table(grammar, book_settings(by), stop_when_large);
  };
  switch (choices.below(6)) {
    case 0: return rules_report(grammar, format) + sets_report(grammar, format);
    case 1: return table_report(grammar, build_predict_table(grammar), format);
    case 2: return table_report(grammar, table(method), format);
    case 3: return states_report({grammar, table(method), method, {}}, format);
    case 4: return classes_report(classify(grammar, stop_when_large), format);
    default:
      return merges_report(
          grammar, find_merges(grammar, table(LrMethod::lalr), table(LrMethod::canonical)), format);
  }
}

void rewrite(const Grammar& original, Choices& choices) {
  // Rewriting may take exponential room, up to a limit that is slow to reach.
  constexpr std::size_t most_items = 40;
  std::size_t items = 0;
  for (const RuleId rule : original.rules()) items += original[rule].rhs.size() + 1;
  if (items > most_items) return;
  constexpr std::array rewrites{remove_empty_rules, remove_cycles, remove_left_recursion,
                                factor_left};
  const Grammar grammar = choices.one_of(rewrites)(remove_useless(original));
  const SourceText written("written", choices.flip() ? arrow_text(grammar) : yacc_text(grammar));
  Diagnostics diagnostics;
  const std::optional<Specification> reread = read_grammar(written, {}, diagnostics);
  require(reread && reread->grammar.rules().size() == grammar.rules().size(),
          "a written grammar reads back");
}

std::string sample(const Grammar& grammar, Choices& choices) {
  constexpr SampleRequest request{3, 8, 1};
  const std::vector<Sentence> sentences =
      choices.flip() ? covering_sentences(grammar, request.length)
                     : random_sentences(grammar, request, [](const Sentence&) { return true; });
  return sample_report(grammar, Tokenizer(grammar, {}), sentences,
                       choices.one_of(std::array{Format::text, Format::json, Format::tokens}));
}

std::string present(const ParseView& view, Choices& choices) {
  if (view.run.endless_rule.valid()) return "";
  constexpr std::array parts{Part::reductions, Part::steps, Part::derivation, Part::tree};
  const Format format = choices.one_of(std::array{Format::text, Format::markdown, Format::json});
  return render_diagnostics(view.source, error_diagnostics(view), {}) +
         parse_report(view, parts, format);
}

std::string parse(const Specification& specification, const SourceText& source, Choices& choices) {
  const Grammar& grammar = specification.grammar;
  const Input input = choices.below(3) == 0 ? read_token_file(source, grammar)
                                            : Tokenizer(grammar, {}).split(source.text());
  if (choices.below(3) == 0) {
    const PredictTable table = build_predict_table(grammar);
    Diagnostics diagnostics;
    audit_predict_table(grammar, table, Severity::warning, diagnostics);
    if (diagnostics.failed()) return "";
    const ParseRun run =
        run_ll(grammar, table, input, {choices.flip() ? Recovery::panic : Recovery::none, true});
    return present({grammar, nullptr, source, input, run, choices.flip()}, choices);
  }
  LrSettings settings = book_settings(choices.one_of(lr_methods));
  if (has_error_rules(grammar)) settings.default_reductions = DefaultReductions::most;
  const ParseTable table = build_parse_table(grammar, settings, stop_when_large);
  const Recovery recovery = choices.one_of(
      std::array{Recovery::none, Recovery::error_rules, Recovery::panic, Recovery::repair});
  const ParseRun run =
      run_lr(grammar, table, input, {recovery, true},
             recovery == Recovery::repair ? make_repairer(specification, table) : Repairer());
  return present({grammar, &table, source, input, run, choices.flip()}, choices);
}

void run_stages(std::string_view text) {
  constexpr std::string_view separator = "\n@@\n";
  Choices choices(text.size());
  const std::size_t end = std::min(text.find(separator), text.size());
  const SourceText source("fuzz.bnf", std::string(text.substr(0, end)));
  const SourceText input("input",
                         std::string(text.substr(std::min(end + separator.size(), text.size()))));
  ReaderOptions options;
  options.grammar_only = true;
  Diagnostics diagnostics;
  const std::optional<Specification> specification = read_grammar(source, options, diagnostics);
  require(specification || diagnostics.has_errors(), "a refusal has a message");
  require(is_valid_utf8(render_diagnostics(source, diagnostics, {})), "messages are UTF-8");
  if (!specification) return;
  switch (choices.below(5)) {
    case 0: show(specification->grammar, choices); break;
    case 1: rewrite(specification->grammar, choices); break;
    case 2: sample(specification->grammar, choices); break;
    default: parse(*specification, input, choices);
  }
}

}  // namespace
}  // namespace seuyacc::fuzzing

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  return seuyacc::fuzzing::run_input(seuyacc::fuzzing::run_stages, data, size);
}
