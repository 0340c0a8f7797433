#include "generate.hpp"

#include <optional>
#include <vector>

#include <fmt/format.h>

#include "files.hpp"
#include "generate_descent.hpp"
#include "output_names.hpp"
#include "seuyacc/lr/audit.hpp"
#include "seuyacc/reader/arrow_reader.hpp"
#include "seuyacc/report/conflict_report.hpp"
#include "seuyacc/report/diagnostic_text.hpp"
#include "seuyacc/report/html_report.hpp"

namespace seuyacc {
namespace {

struct Products {
  std::vector<OutputFile> files;
  /// Printed after the diagnostics.
  std::string conflict_help;
};

ParseTable build_table(const Specification& specification) {
  ProgressLine progress;
  return build_parse_table(specification.grammar, specification.settings.lr, progress.callback());
}

bool wants_explanations(const GenerateOptions& options) {
  return options.warnings.enabled(Warning::counterexamples) || options.report_counterexamples ||
         options.html_file;
}

/// Expected conflicts are explained too, but only unexpected ones make a warning.
std::string conflict_help(const GenerateOptions& options, const ExplainedTable& explained,
                          bool unexpected, DiagnosticStyle style, Diagnostics& diagnostics) {
  if (options.warnings.enabled(Warning::counterexamples) && !explained.groups.empty()) {
    if (unexpected)
      diagnostics.warn(Warning::counterexamples, Span(), "conflicts, explained below");
    return conflicts_text(explained);
  }
  if (!unexpected) return "";
  return render_note(
      explained.source,
      {Span(), fmt::format("run 'seuyacc explain {}' for examples and fixes", options.grammar)},
      style);
}

void add_reports(const GenerateOptions& options, const OutputNames& names,
                 const Specification& specification, const ExplainedTable& explained,
                 std::vector<OutputFile>& files) {
  const ParseTable& table = explained.table;
  if (names.report) {
    std::string report = text_report(specification, table, options.report_detail);
    if (options.report_counterexamples && !explained.groups.empty()) {
      report += "\n\nCounterexamples\n\n" + conflicts_text(explained);
    }
    files.push_back({*names.report, std::move(report)});
  }
  if (names.graph) {
    files.push_back(
        {*names.graph, dot_report(specification.grammar, table, options.report_detail)});
  }
  if (names.xml) files.push_back({*names.xml, xml_report(specification, table, options.grammar)});
  if (names.html) files.push_back({*names.html, html_report(explained)});
}

Products run_stages(const GenerateOptions& options, const SourceText& source, DiagnosticStyle style,
                    Diagnostics& diagnostics) {
  Products products;
  const std::optional<Specification> specification =
      read_grammar(source, options.reader, diagnostics);
  if (!specification) return products;
  if (specification->settings.backend == Backend::descent) {
    return {generate_descent(options, source, *specification, diagnostics), ""};
  }
  const ParseTable table = build_table(*specification);
  const bool unexpected = audit_table(*specification, table, diagnostics);
  const LrSettings& lr = specification->settings.lr;
  std::vector<ConflictGroup> groups;
  if (wants_explanations(options)) groups = explain_conflicts(specification->grammar, table, lr);
  const ExplainedTable explained{source, specification->grammar, table, lr.method, groups};
  products.conflict_help = conflict_help(options, explained, unexpected, style, diagnostics);
  if (diagnostics.failed() || options.syntax_only) return products;
  const OutputNames names = name_outputs(options, specification->settings);
  products.files = emit_parser(source, *specification, table, names.parser);
  add_reports(options, names, *specification, explained, products.files);
  return products;
}

}  // namespace

bool generate(const GenerateOptions& options) {
  const SourceText source = read_source(options.grammar);
  const DiagnosticStyle style{use_color(options.color), options.caret};
  Diagnostics diagnostics(options.warnings);
  Products products;
  try {
    products = run_stages(options, source, style, diagnostics);
  } catch (const LimitError& error) {
    diagnostics.error(Span(), error.what());
  }
  print_error(render_diagnostics(source, diagnostics, style) + products.conflict_help);
  if (diagnostics.failed()) return false;
  write_files(products.files, {&options.grammar, 1});
  return true;
}

}  // namespace seuyacc
