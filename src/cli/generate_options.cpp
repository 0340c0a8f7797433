// This command line must be read exactly as Bison reads it: optional values only when attached,
// grouped flags, abbreviated long options. That is getopt_long's grammar, and not CLI11's.

#include "generate_options.hpp"

#include <algorithm>
#include <string_view>

#include <fmt/format.h>
#include <getopt.h>

#include "failure.hpp"
#include "option_values.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

// NOLINTNEXTLINE(performance-enum-size,cppcoreguidelines-use-enum-class): these extend the chars.
enum LongOnly : int {
  color = 256,
  html,
  locations,
  with_main,
  print_folder,
  report_file,
  style,
  fixed_names
};

constexpr const char* short_options = ":D:F:H::L:M:S:VW::b:df::g::hklo:p:r:tuvx::y";

// NOLINTNEXTLINE(modernize-avoid-c-arrays): getopt_long wants an array that ends in zeros.
constexpr option long_options[] = {
    {"color", optional_argument, nullptr, color},
    {"debug", no_argument, nullptr, 't'},
    {"define", required_argument, nullptr, 'D'},
    {"defines", optional_argument, nullptr, 'H'},
    {"feature", optional_argument, nullptr, 'f'},
    {"file-prefix", required_argument, nullptr, 'b'},
    {"file-prefix-map", required_argument, nullptr, 'M'},
    {"fixed-output-files", no_argument, nullptr, fixed_names},
    {"force-define", required_argument, nullptr, 'F'},
    {"graph", optional_argument, nullptr, 'g'},
    {"header", optional_argument, nullptr, 'H'},
    {"help", no_argument, nullptr, 'h'},
    {"html", optional_argument, nullptr, html},
    {"language", required_argument, nullptr, 'L'},
    {"locations", no_argument, nullptr, locations},
    {"main", no_argument, nullptr, with_main},
    {"name-prefix", required_argument, nullptr, 'p'},
    {"no-lines", no_argument, nullptr, 'l'},
    {"output", required_argument, nullptr, 'o'},
    {"output-file", required_argument, nullptr, 'o'},
    {"print-datadir", no_argument, nullptr, print_folder},
    {"print-localedir", no_argument, nullptr, print_folder},
    {"report", required_argument, nullptr, 'r'},
    {"report-file", required_argument, nullptr, report_file},
    {"skeleton", required_argument, nullptr, 'S'},
    {"style", required_argument, nullptr, style},
    {"token-table", no_argument, nullptr, 'k'},
    {"update", no_argument, nullptr, 'u'},
    {"verbose", no_argument, nullptr, 'v'},
    {"version", no_argument, nullptr, 'V'},
    {"warnings", optional_argument, nullptr, 'W'},
    {"xml", optional_argument, nullptr, 'x'},
    {"yacc", no_argument, nullptr, 'y'},
    {nullptr, 0, nullptr, 0},
};

void apply_report(std::string_view list, GenerateOptions& options) {
  for (const std::string_view word : comma_separated(list)) {
    const std::string_view thing = choose(
        "--report", word,
        {"states", "itemsets", "lookaheads", "solved", "counterexamples", "cex", "all", "none"});
    const auto apply = [&](bool& part, bool is_named) {
      part = thing != "none" && (part || is_named || thing == "all");
    };
    apply(options.reader.files.verbose, true);
    apply(options.report_detail.itemsets, thing == "itemsets");
    apply(options.report_detail.lookaheads, thing == "lookaheads");
    apply(options.report_detail.solved, thing == "solved");
    apply(options.report_counterexamples, thing == "counterexamples" || thing == "cex");
  }
}

void apply_features(std::string_view list, GenerateOptions& options) {
  for (std::string_view word : comma_separated(list.empty() ? "caret" : list)) {
    const bool on = !word.starts_with("no-");
    if (!on) word.remove_prefix(3);
    const std::string_view feature =
        choose("--feature", word,
               {"caret", "diagnostics-show-caret", "syntax-only", "fixit",
                "diagnostics-parseable-fixits", "all", "none"});
    if (on && feature.find("fixit") != std::string_view::npos) {
      throw UsageError("--feature=fixit is not supported; each warning says what to write instead");
    }
    const bool is_every = feature == "all" || feature == "none";
    const bool value = on == (feature != "none");
    if (is_every || feature.ends_with("caret")) options.caret = value;
    if (is_every || feature == "syntax-only") options.syntax_only = value;
  }
}

std::pair<std::string, std::string> parse_mapping(const std::string& text) {
  const std::size_t equals = text.find('=');
  if (equals == std::string::npos) throw UsageError("--file-prefix-map needs OLD=NEW");
  return {text.substr(0, equals), text.substr(equals + 1)};
}

void apply(int code, const std::string& value, GenerateOptions& options) {
  using enum GenerateOptions::Request;
  ReaderOptions& reader = options.reader;
  switch (code) {
    case 'D': reader.definitions.push_back({value, false}); break;
    case 'F': reader.definitions.push_back({value, true}); break;
    case 'H':
    case 'd': reader.files.header = value.empty() ? reader.files.header.value_or("") : value; break;
    case 'L': reader.language = value; break;
    case 'M': options.prefix_map.push_back(parse_mapping(value)); break;
    case 'S': reader.skeleton = value; break;
    case 'V': options.request = version; break;
    case 'W': apply_warnings(value, options.warnings); break;
    case 'b': reader.files.prefix = value; break;
    case 'f': apply_features(value, options); break;
    case 'g': options.graph_file = value; break;
    case 'h': options.request = help; break;
    case 'k': reader.token_table = true; break;
    case 'l': reader.no_lines = true; break;
    case 'o':
      if (value.empty()) throw UsageError("the name of the output file is empty");
      reader.files.parser = value;
      break;
    case 'p': reader.name_prefix = value; break;
    case 'r': apply_report(value, options); break;
    case 't': reader.debug = true; break;
    case 'v': reader.files.verbose = true; break;
    case 'x': options.xml_file = value; break;
    case 'y':
      reader.yacc = true;
      options.warnings.enable_by_default(Warning::yacc);
      break;
    case color: options.color = parse_color(value); break;
    case fixed_names: reader.files.parser = "y.tab.c"; break;
    case html: options.html_file = value; break;
    case locations: reader.locations = true; break;
    case print_folder: options.request = folder; break;
    case report_file: options.report_file = value; break;
    case with_main: reader.main = true; break;
    case style: throw UsageError("--style is not supported; use --color=never for no colour");
    default: throw UsageError("--update is not supported; each warning says what to write instead");
  }
}

[[noreturn]] void reject_option(int code, std::string_view word) {
  const bool is_long = word.starts_with("--") &&
                       (optopt == 0 || code == ':' || word.find('=') != std::string_view::npos);
  if (!is_long) {
    throw UsageError(
        fmt::format(fmt::runtime(code == ':' ? "-{} needs a value" : "unknown option -{}"),
                    static_cast<char>(optopt)));
  }
  const std::string_view name = word.substr(2, word.find('=') - 2);
  if (code == ':') throw UsageError(fmt::format("--{} needs a value", name));
  if (optopt != 0) throw UsageError(fmt::format("--{} takes no value", name));
  std::vector<std::string_view> names;
  std::string completions;
  for (const option& known : std::span(long_options).first(std::size(long_options) - 1)) {
    if (names.emplace_back(known.name).starts_with(name))
      completions += fmt::format(" --{}", known.name);
  }
  throw UsageError(completions.empty()
                       ? fmt::format("unknown option --{}{}", name, did_you_mean(name, names))
                       : fmt::format("--{} is ambiguous; it could be{}", name, completions));
}

}  // namespace

GenerateOptions parse_generate_options(std::span<char*> arguments, Personality personality) {
  GenerateOptions options;
  options.personality = personality;
  options.reader.yacc = personality == Personality::yacc;
  const int count = static_cast<int>(arguments.size());
  for (;;) {
    const int code = getopt_long(count, arguments.data(), short_options, long_options, nullptr);
    if (code == -1) break;
    if (code == '?' || code == ':')
      reject_option(code, arguments[static_cast<std::size_t>(optind) - 1]);
    apply(code, optarg == nullptr ? "" : optarg, options);
    if (options.request != GenerateOptions::Request::generate) return options;
  }
  const std::span<char*> operands = arguments.subspan(static_cast<std::size_t>(optind));
  if (operands.empty()) throw UsageError("no grammar file given");
  if (operands.size() > 1) {
    throw UsageError(
        fmt::format("one grammar file at a time, but got '{}' and '{}'", operands[0], operands[1]));
  }
  options.grammar = operands.front();
  return options;
}

}  // namespace seuyacc
