#include "command.hpp"

#include <algorithm>
#include <array>
#include <filesystem>

#include <fmt/format.h>

#include "failure.hpp"
#include "files.hpp"
#include "seuyacc/reader/arrow_reader.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

struct FormatNames {
  std::string_view name;
  std::string_view suffix;
};

/// In the order of Format.
constexpr std::array<FormatNames, 12> formats{{{"text", ".txt"},
                                               {"markdown", ".md"},
                                               {"csv", ".csv"},
                                               {"json", ".json"},
                                               {"html", ".html"},
                                               {"dot", ".dot"},
                                               {"svg", ".svg"},
                                               {"pdf", ".pdf"},
                                               {"png", ".png"},
                                               {"arrow", ".bnf"},
                                               {"yacc", ".y"},
                                               {"tokens", ".tokens"}}};

/// Any format may go into a .txt file.
std::optional<Format> format_of_file(const std::filesystem::path& path) {
  const std::string suffix = to_lower(path.extension().string());
  for (std::size_t i = 1; i < formats.size(); ++i) {
    if (formats[i].suffix == suffix) return static_cast<Format>(i);
  }
  return std::nullopt;
}

CommandResult read_and_run(const CommonOptions& options, const CommandBody& body,
                           const SourceText& source, DiagnosticStyle style,
                           Diagnostics& diagnostics) {
  ReaderOptions reader;
  reader.definitions = options.definitions;
  reader.grammar_only = true;
  try {
    const std::optional<Specification> specification = read_grammar(source, reader, diagnostics);
    if (specification) return body({source, *specification, diagnostics, style});
  } catch (const LimitError& error) {
    diagnostics.error(Span(), error.what());
  }
  return {};
}

}  // namespace

Status run_on_grammar(const CommonOptions& options, const CommandBody& body,
                      const std::string& other_input) {
  const SourceText source = read_source(options.grammar);
  const DiagnosticStyle style{use_color(options.color), true};
  Diagnostics diagnostics(options.warnings);
  CommandResult result = read_and_run(options, body, source, style, diagnostics);
  print_error(render_diagnostics(source, diagnostics, style));
  if (diagnostics.failed()) return Status::trouble;
  if (result.output) {
    const OutputFile file{options.output, std::move(*result.output)};
    write_files({&file, 1}, std::array{options.grammar, other_input});
  }
  print_error(result.messages);
  return result.status;
}

Format choose_format(const CommonOptions& options, std::string_view what,
                     std::initializer_list<Format> offered) {
  const std::optional<Format> asked =
      options.format ? options.format : format_of_file(options.output);
  if (!asked) return *offered.begin();
  if (std::find(offered.begin(), offered.end(), *asked) != offered.end()) return *asked;
  std::string names;
  for (const Format format : offered) {
    names += fmt::format("{}{}", names.empty() ? "" : ", ", format_name(format));
  }
  throw UsageError(fmt::format("{} cannot be written as {}; --format can be {}", what,
                               format_name(*asked), names));
}

LrSettings lr_settings(const CommonOptions& options, const Specification& specification) {
  constexpr std::array methods{LrMethod::lr0, LrMethod::slr, LrMethod::lalr, LrMethod::canonical,
                               LrMethod::ielr};
  LrSettings settings = specification.settings.lr;
  if (options.method) settings.method = methods.at(static_cast<std::size_t>(*options.method));
  return settings;
}

ParseTable build_table(const Grammar& grammar, const LrSettings& settings) {
  ProgressLine progress;
  return build_parse_table(grammar, settings, progress.callback());
}

std::string_view format_name(Format format) {
  return formats[static_cast<std::size_t>(format)].name;
}

}  // namespace seuyacc
