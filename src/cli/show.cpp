#include "show.hpp"

#include <fmt/format.h>

#include "failure.hpp"
#include "graphviz.hpp"
#include "seuyacc/report/book_report.hpp"
#include "seuyacc/report/book_style.hpp"

namespace seuyacc {
namespace {

Format format_for(const ShowOptions& options) {
  using enum Format;
  if (options.topic == Topic::summary) {
    return choose_format(options.common, "the summary", {json, text, markdown, csv});
  }
  if (options.topic == Topic::states) {
    return choose_format(options.common, "the states",
                         {text, markdown, csv, json, dot, svg, pdf, png});
  }
  return choose_format(options.common, "this", {text, markdown, csv, json});
}

void check_combinations(const ShowOptions& options) {
  const std::optional<Method> method = options.common.method;
  if (options.topic == Topic::states && method == Method::ll1) {
    throw UsageError("an LL(1) parser has no states; try 'show table' or 'show sets'");
  }
  if (options.topic != Topic::states &&
      (options.selection.kernels_only || !options.selection.states.empty())) {
    throw UsageError("--state and --kernels are for 'show states'");
  }
  if (options.topic == Topic::merges && method && method != Method::lalr && method != Method::lr1) {
    throw UsageError("'show merges' compares lr1 with lalr, and no other methods");
  }
}

std::string show_ll(const ShowOptions& options, const Grammar& grammar, Format format) {
  const PredictTable table = build_predict_table(grammar);
  return options.topic == Topic::summary ? summary_report(summarize(grammar, table), format)
                                         : table_report(grammar, table, format);
}

std::string show_lr(const ShowOptions& options, const Specification& specification, Format format) {
  constexpr std::size_t most_edges = 1000;
  const Grammar& grammar = specification.grammar;
  LrSettings settings = lr_settings(options.common, specification);
  settings.default_reductions = DefaultReductions::accepting;
  if (options.topic == Topic::merges) settings.method = LrMethod::lalr;
  const ParseTable table = build_table(grammar, settings);
  for (const std::size_t number : options.selection.states) {
    if (number >= book_states(table).size()) {
      throw Failure(fmt::format("there is no state {}; the last is {}", number,
                                book_states(table).size() - 1));
    }
  }
  switch (options.topic) {
    case Topic::summary: return summary_report(summarize(grammar, table, settings.method), format);
    case Topic::table: return table_report(grammar, table, format);
    case Topic::merges:
      settings.method = LrMethod::canonical;
      return merges_report(grammar, find_merges(grammar, table, build_table(grammar, settings)),
                           format);
    default:
      return draw(states_report({grammar, table, settings.method, options.selection},
                                source_format(format)),
                  format, most_edges, options.common);
  }
}

std::string show_topic(const ShowOptions& options, const Specification& specification,
                       Format format) {
  const Grammar& grammar = specification.grammar;
  if (options.topic == Topic::grammar) return rules_report(grammar, format);
  if (options.topic == Topic::sets) return sets_report(grammar, format);
  if (options.topic == Topic::classes) {
    ProgressLine progress;
    return classes_report(classify(grammar, progress.callback()), format);
  }
  return options.common.method == Method::ll1 ? show_ll(options, grammar, format)
                                              : show_lr(options, specification, format);
}

}  // namespace

Status show(const ShowOptions& options) {
  check_combinations(options);
  const Format format = format_for(options);
  return run_on_grammar(options.common, [&](const LoadedGrammar& loaded) {
    return CommandResult{show_topic(options, loaded.specification, format)};
  });
}

}  // namespace seuyacc
