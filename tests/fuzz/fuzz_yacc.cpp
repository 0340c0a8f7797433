// The generator's stages: reader, tables by every method, audit, parsers, reports, explanations.

#include <optional>
#include <vector>

#include "fuzz_target.hpp"
#include "seuyacc/emit/parser_files.hpp"
#include "seuyacc/lr/audit.hpp"
#include "seuyacc/reader/arrow_reader.hpp"
#include "seuyacc/report/automaton_report.hpp"
#include "seuyacc/report/diagnostic_text.hpp"
#include "seuyacc/report/html_report.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc::fuzzing {
namespace {

ReaderOptions choose_options(Choices& choices) {
  ReaderOptions options;
  switch (choices.below(8)) {
    case 0: options.language = "c++"; break;
    case 1: options.definitions = {{"parse.backend=direct", true}}; break;
    case 2: options.definitions = {{"parse.repair", true}}; break;
    case 3: options.main = true; break;
    case 4: options.yacc = options.debug = options.locations = true; break;
    default: break;
  }
  return options;
}

void compare_methods(const Grammar& grammar) {
  std::vector<ParseTable> tables;
  tables.reserve(lr_methods.size());
  for (const LrMethod method : lr_methods) {
    tables.push_back(build_parse_table(grammar, {method}, stop_when_large));
  }
  const auto conflicts = [&](LrMethod method) {
    return tables[static_cast<std::size_t>(method)].conflict_counts();
  };
  require(conflicts(LrMethod::lalr) == conflicts(LrMethod::lalr_by_merging),
          "both ways to LALR(1) find the same conflicts");
  require(conflicts(LrMethod::canonical).total() > 0 || conflicts(LrMethod::ielr).total() == 0,
          "IELR(1) has no conflict where canonical LR(1) has none");
}

std::string some_report(const SourceText& source, const Specification& specification,
                        const ParseTable& table, Choices& choices) {
  constexpr std::size_t most_explained = 6;
  const Grammar& grammar = specification.grammar;
  const ReportDetail detail{choices.flip(), choices.flip(), choices.flip()};
  switch (choices.below(5)) {
    case 0: return text_report(specification, table, detail);
    case 1: return xml_report(specification, table, source.name());
    case 2: return dot_report(grammar, table, detail);
    default: break;
  }
  if (table.conflicts.size() > most_explained) return "";
  const LrSettings& settings = specification.settings.lr;
  const std::vector<ConflictGroup> groups = explain_conflicts(grammar, table, settings);
  const ExplainedTable explained{source, grammar, table, settings.method, groups};
  return conflicts_text(explained) + conflicts_json(explained) + html_report(explained);
}

void generate(const SourceText& source, const Specification& specification, Choices& choices,
              Diagnostics& diagnostics) {
  const Grammar& grammar = specification.grammar;
  const ParserPaths paths{source.name(), "fuzz.c", "fuzz.h", "", {}};
  if (specification.settings.backend == Backend::descent) {
    const PredictTable table = build_predict_table(grammar);
    audit_predict_table(grammar, table, Severity::error, diagnostics);
    if (diagnostics.failed()) return;
    require(!emit_descent_parser(source, specification, table, paths).empty(), "a parser is made");
    return;
  }
  const ParseTable table = build_parse_table(grammar, specification.settings.lr, stop_when_large);
  audit_table(specification, table, diagnostics);
  some_report(source, specification, table, choices);
  if (diagnostics.failed()) return;
  require(!emit_parser(source, specification, table, paths).empty(), "a parser is made");
  compare_methods(grammar);
}

void run_stages(std::string_view text) {
  Choices choices(text.size());
  const SourceText source("fuzz.y", std::string(text));
  WarningPolicy policy;
  policy.apply("all");
  policy.apply("yacc");
  Diagnostics diagnostics(policy);
  const std::optional<Specification> specification =
      read_grammar(source, choose_options(choices), diagnostics);
  require(specification || diagnostics.has_errors(), "a refusal has a message");
  if (specification) generate(source, *specification, choices, diagnostics);
  require(is_valid_utf8(render_diagnostics(source, diagnostics, {})), "messages are UTF-8");
}

}  // namespace
}  // namespace seuyacc::fuzzing

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  return seuyacc::fuzzing::run_input(seuyacc::fuzzing::run_stages, data, size);
}
