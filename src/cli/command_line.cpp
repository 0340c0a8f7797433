// The options of the subcommands. This is the only file that includes CLI11, which is slow to
// compile.

#include "command_line.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <initializer_list>
#include <memory>
#include <utility>

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include "command.hpp"
#include "explain.hpp"
#include "failure.hpp"
#include "option_values.hpp"
#include "parse.hpp"
#include "rewrite.hpp"
#include "sample.hpp"
#include "seuyacc/support/text.hpp"
#include "show.hpp"

namespace seuyacc {
namespace {

template <typename T>
using Words = std::vector<std::pair<std::string_view, T>>;

template <typename Number>
Number whole_number(std::string_view option, const std::string& word) {
  Number number = 0;
  const char* last = word.data() + word.size();
  const auto [end, error] = std::from_chars(word.data(), last, number);
  if (error == std::errc() && end == last) return number;
  throw UsageError(fmt::format("{} needs a whole number, not '{}'", option, word));
}

/// Declares the options of one subcommand, then reads its arguments into them.
class OptionParser {
 public:
  OptionParser(std::span<char*> arguments, const std::string& description)
      : arguments_(arguments), app_(description, fmt::format("seuyacc {}", arguments[1])) {
    app_.set_help_flag("-h,--help", "print this help");
  }

  /// An option, or with a name without dashes an operand. `take` gets each value in turn.
  CLI::Option* value(const std::string& name, const std::string& placeholder,
                     const std::string& help, const std::function<void(const std::string&)>& take) {
    CLI::Option* option = app_.add_option(name, CLI::callback_t(), help);
    if (option->nonpositional()) option->take_all();
    return option->type_name(placeholder)->each(take);
  }

  CLI::Option* text(const std::string& name, const std::string& placeholder,
                    const std::string& help, std::string& target) {
    return value(name, placeholder, help, [&target](const std::string& word) { target = word; });
  }

  CLI::Option* flag(const std::string& name, const std::string& help, bool& target) {
    return app_.add_flag(name, target, help);
  }

  template <typename Number>
  CLI::Option* number(const std::string& name, const std::string& help, Number& target) {
    return value(name, "N", fmt::format("{} (default: {})", help, target),
                 [&target, name](const std::string& word) {
                   target = whole_number<Number>(name.substr(name.find("--")), word);
                 });
  }

  /// One of `words`. `take` gets what the word stands for.
  template <typename T, typename Take>
  CLI::Option* choice(const std::string& name, const std::string& help, const Words<T>& words,
                      Take take) {
    std::vector<std::string_view> names;
    for (const auto& word : words) names.push_back(word.first);
    const std::string shown = name.starts_with('-') ? name.substr(name.find("--")) : name;
    return value(name, name.starts_with('-') ? "WORD" : "",
                 fmt::format("{}: {}", help, fmt::join(names, ", ")), [=](const std::string& word) {
                   const auto found =
                       std::find(names.begin(), names.end(), choose(shown, to_lower(word), names));
                   take(words[static_cast<std::size_t>(found - names.begin())].second);
                 });
  }

  void method(CommonOptions& options, const std::string& help = "the parsing method") {
    using enum Method;
    choice<Method>(
        "-m,--method", help,
        {{"lr0", lr0}, {"slr", slr}, {"lalr", lalr}, {"lr1", lr1}, {"ielr", ielr}, {"ll1", ll1}},
        [&options](Method chosen) { options.method = chosen; });
  }

  /// The operand GRAMMAR, and the shared options but --method.
  void common(CommonOptions& options, std::initializer_list<Format> formats) {
    text("GRAMMAR", "", "a yacc grammar or one in arrow notation; - is standard input",
         options.grammar)
        ->required();
    Words<Format> words;
    for (const Format format : formats) words.emplace_back(format_name(format), format);
    choice("-f,--format", "the form of the output", words,
           [&options](Format format) { options.format = format; });
    value("-o,--output", "FILE", "write to FILE, in the format that its suffix names",
          [&options](const std::string& path) {
            if (path.empty()) throw UsageError("the name of the output file is empty");
            options.output = path;
          });
    for (const bool forced : {false, true}) {
      value(forced ? "-F,--force-define" : "-D,--define", "NAME=VALUE",
            forced ? "the same, overriding the grammar" : "like %define, for the lr.* variables",
            [&options, forced](const std::string& definition) {
              if (!definition.starts_with("lr.")) {
                throw UsageError(fmt::format("only the lr.* variables apply here, not '{}'",
                                             definition.substr(0, definition.find('='))));
              }
              options.definitions.push_back({definition, forced});
            });
    }
    value("-W,--warnings", "CATEGORIES", "as when generating, such as -Wnone or -Werror",
          [&options](const std::string& list) { apply_warnings(list, options.warnings); });
    app_.add_flag("--color{always}")
        ->description("colour the messages; also --color=never or --color=auto")
        ->take_all()
        ->each([&options](const std::string& word) { options.color = parse_color(word); });
  }

  /// Reads the arguments and calls `command`, unless they ask for help.
  Status run(const std::function<Status()>& command) {
    try {
      app_.parse(static_cast<int>(arguments_.size() - 1), &arguments_[1]);
    } catch (const CLI::CallForHelp&) {
      print_output(app_.help());
      return Status::success;
    } catch (const CLI::ParseError& error) {
      throw UsageError(error.what());
    }
    return command();
  }

 private:
  std::span<char*> arguments_;
  CLI::App app_;
};

void add_token_options(OptionParser& parser, TokenOptions& options) {
  parser.text("--name-token", "KIND", "the token that names go to", options.name);
  parser.text("--number-token", "KIND", "the token that numbers go to", options.number);
  parser.text("--string-token", "KIND", "the token that quoted strings go to", options.string);
  parser.value("--spell", "KIND=TEXT", "one more spelling of a token",
               [&options](const std::string& spelling) { options.spellings.push_back(spelling); });
}

Status run_show(std::span<char*> arguments) {
  using enum Format;
  using enum Topic;
  ShowOptions options;
  OptionParser parser(arguments, "Show a grammar's sets, states or tables, as a textbook would.");
  parser
      .choice<Topic>("WHAT", "what to show",
                     {{"summary", summary},
                      {"grammar", grammar},
                      {"sets", sets},
                      {"states", states},
                      {"table", table},
                      {"merges", merges},
                      {"classes", classes}},
                     [&](Topic topic) { options.topic = topic; })
      ->required();
  parser.method(options.common);
  parser.value("--state", "N,...", "show only these states", [&](const std::string& list) {
    for (const std::string_view word : comma_separated(list)) {
      options.selection.states.push_back(whole_number<std::size_t>("--state", std::string(word)));
    }
  });
  parser.flag("--kernels", "show only the kernel of each state", options.selection.kernels_only);
  parser.common(options.common, {text, markdown, csv, json, dot, svg, pdf, png});
  return parser.run([&] { return show(options); });
}

Status run_explain(std::span<char*> arguments) {
  ExplainOptions options;
  OptionParser parser(arguments, "Show why each conflict exists, with examples and fixes.");
  parser.common(options.common, {Format::text, Format::json, Format::html});
  parser.method(options.common);
  parser.number("--effort", "search this many times as long for ambiguities", options.effort);
  bool html = false;
  parser.flag("--html", "the same as --format html", html)->excludes("--format");
  return parser.run([&] {
    if (html) options.common.format = Format::html;
    return explain(options);
  });
}

void add_parts(std::string_view list, std::vector<Part>& parts) {
  // In the order of Part.
  const std::vector<std::string_view> names{"reductions", "steps", "derivation", "tree", "none"};
  for (const std::string_view word : comma_separated(list)) {
    const auto found = std::find(names.begin(), names.end(), choose("--show", word, names));
    if (*found == "none") continue;
    const auto part = static_cast<Part>(found - names.begin());
    if (std::find(parts.begin(), parts.end(), part) == parts.end()) parts.push_back(part);
  }
}

Status run_parse(std::span<char*> arguments) {
  using enum Format;
  ParseOptions options;
  OptionParser parser(arguments, "Run a grammar on input, with no lexer and no compiler.");
  parser.method(options.common);
  parser.value("-s,--show", "PARTS", "any of reductions, steps, derivation, tree (default), none",
               [&](const std::string& list) {
                 add_parts(list, options.parts ? *options.parts : options.parts.emplace());
               });
  parser.flag("--collapse", "leave chains of unit rules out of the tree", options.collapses_chains);
  parser.choice<Recovery>("--recover", "what to do after an error",
                          {{"none", Recovery::none},
                           {"rules", Recovery::error_rules},
                           {"panic", Recovery::panic},
                           {"repair", Recovery::repair}},
                          [&](Recovery recovery) { options.recovery = recovery; });
  parser.value("-e,--text", "TEXT", "parse TEXT instead of a file",
               [&](const std::string& input) { options.input_text = input; });
  parser.flag("--tokens", "the input has a line 'KIND text' for each token", options.is_token_file);
  add_token_options(parser, options.tokens);
  parser.common(options.common, {text, markdown, csv, json, dot, svg, pdf, png});
  parser.value("INPUT", "", "the file to parse (default: standard input)",
               [&](const std::string& path) { options.input_file = path; });
  return parser.run([&] { return parse(options); });
}

Status run_rewrite(std::span<char*> arguments) {
  RewriteOptions options;
  OptionParser parser(arguments,
                      "Write another grammar for the same language. With no rewrite named, remove\n"
                      "left recursion and factor left.");
  parser.flag("--useless", "remove useless symbols, as every rewrite does", options.useless);
  parser.flag("--empty-rules", "remove empty rules", options.empty_rules);
  parser.flag("--cycles", "remove derivations of a nonterminal from itself", options.cycles);
  parser.flag("--left-recursion", "remove direct and indirect left recursion",
              options.left_recursion);
  parser.flag("--left-factor", "factor out common prefixes", options.left_factor);
  parser.common(options.common, {Format::arrow, Format::yacc});
  return parser.run([&] { return rewrite(options); });
}

Status run_sample(std::span<char*> arguments) {
  SampleOptions options;
  OptionParser parser(arguments, "Print sentences of a grammar's language.");
  CLI::Option* count = parser.number("-n,--count", "how many sentences", options.request.count);
  CLI::Option* seed =
      parser.number("--seed", "the seed of the random choices", options.request.seed);
  parser.number("--length", "the most tokens in a sentence", options.request.length);
  parser.flag("--cover", "print a few sentences that use every rule", options.covers_rules)
      ->excludes(count, seed);
  parser.method(options.common, "keep to what this parser accepts");
  add_token_options(parser, options.tokens);
  parser.common(options.common, {Format::text, Format::json, Format::tokens});
  return parser.run([&] { return sample(options); });
}

struct Subcommand {
  std::string_view name;
  Status (*run)(std::span<char*>);
};

constexpr std::array subcommands{
    Subcommand{"explain", run_explain}, Subcommand{"show", run_show},
    Subcommand{"parse", run_parse},     Subcommand{"rewrite", run_rewrite},
    Subcommand{"sample", run_sample},
};

const Subcommand* find_subcommand(std::string_view word) {
  for (const Subcommand& subcommand : subcommands) {
    if (subcommand.name == word) return &subcommand;
  }
  return nullptr;
}

}  // namespace

bool is_subcommand(std::string_view word) { return find_subcommand(word) != nullptr; }

int run_subcommand(std::span<char*> arguments) {
  return static_cast<int>(find_subcommand(arguments[1])->run(arguments));
}

}  // namespace seuyacc
