#include "parse.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "failure.hpp"
#include "files.hpp"
#include "graphviz.hpp"
#include "seuyacc/interpret/ll_interpreter.hpp"
#include "seuyacc/interpret/lr_interpreter.hpp"
#include "seuyacc/interpret/repair.hpp"
#include "seuyacc/reader/token_file.hpp"
#include "seuyacc/report/book_style.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

/// What is to be shown, and how.
struct Request {
  std::vector<Part> parts;
  Format format;

  [[nodiscard]] bool has(Part part) const {
    return std::find(parts.begin(), parts.end(), part) != parts.end();
  }
};

Request request_of(const ParseOptions& options) {
  using enum Format;
  const Format format =
      choose_format(options.common, "a parse", {text, markdown, csv, json, dot, svg, pdf, png});
  Request request{options.parts.value_or(std::vector{format == csv ? Part::steps : Part::tree}),
                  format};
  const bool is_alone = request.parts.size() == 1;
  if (source_format(format) == dot && !(is_alone && request.has(Part::tree))) {
    throw UsageError(fmt::format("only the tree can be written as {}", format_name(format)));
  }
  if (format == csv && !(is_alone && (request.has(Part::steps) || request.has(Part::reductions)))) {
    throw UsageError("only the steps or the reductions can be written as csv");
  }
  if (options.collapses_chains && !request.has(Part::tree)) {
    throw UsageError("--collapse is for --show tree");
  }
  return request;
}

void check_combinations(const ParseOptions& options) {
  if (options.input_file && options.input_text) throw UsageError("give INPUT or --text, not both");
  if (options.common.grammar == "-" && !options.input_text &&
      options.input_file.value_or("-") == "-") {
    throw UsageError("the grammar and the input cannot both come from standard input");
  }
  if (options.is_token_file && !options.tokens.empty()) {
    throw UsageError(
        "a token file names the kinds itself, so --tokens needs no other token option");
  }
  if (options.common.method == Method::ll1 && options.recovery == Recovery::error_rules) {
    throw UsageError("error rules need an LR method; with ll1, use --recover panic");
  }
  if (options.common.method == Method::ll1 && options.recovery == Recovery::repair) {
    throw UsageError("repair needs an LR method; with ll1, use --recover panic");
  }
}

PredictTable ll_table(const LoadedGrammar& loaded) {
  const Grammar& grammar = loaded.specification.grammar;
  PredictTable table = build_predict_table(grammar);
  audit_predict_table(grammar, table, Severity::warning, loaded.diagnostics);
  if (has_error_rules(grammar)) {
    loaded.diagnostics.warn(Warning::other, Span(), "an LL(1) parser does not use error rules");
  }
  return table;
}

/// A book's table. Error rules, though, act as in the generated parser only with its default
/// reductions.
ParseTable lr_table(const ParseOptions& options, const LoadedGrammar& loaded) {
  const Specification& specification = loaded.specification;
  LrSettings settings = lr_settings(options.common, specification);
  if (!has_error_rules(specification.grammar) || options.recovery == Recovery::none) {
    settings.default_reductions = DefaultReductions::accepting;
  }
  ParseTable table = build_table(specification.grammar, settings);
  const ConflictCounts found = table.conflict_counts();
  const auto warn = [&](std::size_t count, const std::optional<Expectation>& expected,
                        Warning category, std::string_view kind, std::string_view choice) {
    if (count == 0 || (expected && expected->count == count)) return;
    loaded.diagnostics.warn(category, Span(),
                            fmt::format("{}; the parser {}", count_of(count, kind), choice));
  };
  warn(found.shift_reduce, specification.expected.shift_reduce, Warning::conflicts_sr,
       "shift/reduce conflict", "shifts");
  warn(found.reduce_reduce, specification.expected.reduce_reduce, Warning::conflicts_rr,
       "reduce/reduce conflict", "takes the earlier rule");
  return table;
}

CommandResult present(const ParseOptions& options, const Request& request, const ParseView& view,
                      const LoadedGrammar& loaded) {
  constexpr std::size_t most_edges = 10'000;
  if (const RuleId rule = view.run.endless_rule; rule.valid()) {
    loaded.diagnostics.error(
        view.grammar[rule].span,
        fmt::format("on this input the parser would reduce {} for ever",
                    book_rule(view.grammar, rule)),
        {{Span(), "'seuyacc rewrite --cycles --empty-rules' removes what allows this"}});
    return {};
  }
  CommandResult result{std::nullopt,
                       render_diagnostics(view.source, error_diagnostics(view), loaded.style),
                       view.run.accepted() ? Status::success : Status::rejected};
  std::string text = parse_report(view, request.parts, source_format(request.format));
  if (!text.empty() || view.run.accepted()) {
    result.output = draw(std::move(text), request.format, most_edges, options.common);
  }
  return result;
}

CommandResult parse_input(const ParseOptions& options, const Request& request,
                          const LoadedGrammar& loaded) {
  const Grammar& grammar = loaded.specification.grammar;
  const bool is_ll = options.common.method == Method::ll1;
  const PredictTable ll = is_ll ? ll_table(loaded) : PredictTable();
  const ParseTable lr = is_ll ? ParseTable() : lr_table(options, loaded);
  if (loaded.diagnostics.failed()) return {};

  const Tokenizer tokenizer = make_tokenizer(grammar, options.tokens);
  const SourceText source = options.input_text ? SourceText("<text>", *options.input_text)
                                               : read_source(options.input_file.value_or("-"));
  const Input input =
      options.is_token_file ? read_token_file(source, grammar) : tokenizer.split(source.text());
  const RunOptions how{options.recovery.value_or(Recovery::error_rules), request.has(Part::steps)};
  const Repairer repairer =
      how.recovery == Recovery::repair ? make_repairer(loaded.specification, lr) : Repairer();
  const ParseRun run =
      is_ll ? run_ll(grammar, ll, input, how) : run_lr(grammar, lr, input, how, repairer);
  return present(options, request,
                 {grammar, is_ll ? nullptr : &lr, source, input, run, options.collapses_chains},
                 loaded);
}

}  // namespace

Status parse(const ParseOptions& options) {
  check_combinations(options);
  const Request request = request_of(options);
  return run_on_grammar(
      options.common,
      [&](const LoadedGrammar& loaded) { return parse_input(options, request, loaded); },
      options.input_text ? "" : options.input_file.value_or("-"));
}

}  // namespace seuyacc
