#include "generate_descent.hpp"

#include <algorithm>

#include "output_names.hpp"
#include "seuyacc/report/book_report.hpp"

namespace seuyacc {
namespace {

void refuse_error_rules(const Grammar& grammar, Diagnostics& diagnostics) {
  for (const RuleId rule : grammar.rules()) {
    const std::vector<SymbolId>& rhs = grammar[rule].rhs;
    if (std::find(rhs.begin(), rhs.end(), error_token) == rhs.end()) continue;
    diagnostics.error(grammar[rule].span, "a recursive-descent parser cannot use error rules");
  }
}

}  // namespace

std::vector<OutputFile> generate_descent(const GenerateOptions& options, const SourceText& source,
                                         const Specification& specification,
                                         Diagnostics& diagnostics) {
  const Grammar& grammar = specification.grammar;
  const PredictTable table = build_predict_table(grammar);
  const OutputNames names = name_outputs(options, specification.settings);
  audit_predict_table(grammar, table, Severity::error, diagnostics);
  refuse_error_rules(grammar, diagnostics);
  if (names.graph || names.xml || names.html) {
    diagnostics.error(Span(),
                      "a recursive-descent parser has no automaton for --graph, --xml or --html");
  }
  if (diagnostics.failed() || options.syntax_only) return {};
  std::vector<OutputFile> files = emit_descent_parser(source, specification, table, names.parser);
  if (names.report) {
    files.push_back({*names.report, rules_report(grammar, Format::text) + '\n' +
                                        sets_report(grammar, Format::text) + '\n' +
                                        table_report(grammar, table, Format::text)});
  }
  return files;
}

}  // namespace seuyacc
