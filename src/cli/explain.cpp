#include "explain.hpp"

#include <vector>

#include <fmt/format.h>

#include "failure.hpp"
#include "seuyacc/report/html_report.hpp"

namespace seuyacc {

Status explain(const ExplainOptions& options) {
  if (options.effort < 1 || options.effort > most_effort) {
    throw UsageError(fmt::format("--effort must be from 1 to {}", most_effort));
  }
  if (options.common.method == Method::ll1) {
    throw UsageError("explain is for LR methods; 'show table --method ll1' has LL(1) conflicts");
  }
  const Format format =
      choose_format(options.common, "an explanation", {Format::text, Format::json, Format::html});
  return run_on_grammar(options.common, [&](const LoadedGrammar& loaded) {
    const Grammar& grammar = loaded.specification.grammar;
    const LrSettings settings = lr_settings(options.common, loaded.specification);
    const ParseTable table = build_table(grammar, settings);
    const std::vector<ConflictGroup> groups =
        explain_conflicts(grammar, table, settings, options.effort);
    const ExplainedTable explained{loaded.source, grammar, table, settings.method, groups};
    if (format == Format::html) return CommandResult{html_report(explained)};
    return CommandResult{format == Format::json ? conflicts_json(explained)
                                                : conflicts_text(explained)};
  });
}

}  // namespace seuyacc
