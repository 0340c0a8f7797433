#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "console.hpp"
#include "seuyacc/lr/parse_table.hpp"
#include "seuyacc/reader/yacc_reader.hpp"
#include "seuyacc/report/diagnostic_text.hpp"
#include "seuyacc/report/format.hpp"

namespace seuyacc {

/// The exit status of a subcommand.
enum class Status : std::uint8_t { success = 0, rejected = 1, trouble = 2 };

/// The words of --method.
enum class Method : std::uint8_t { lr0, slr, lalr, lr1, ielr, ll1 };

/// The options that all subcommands share.
struct CommonOptions {
  std::string grammar;
  /// Without it, the grammar's `lr.type` decides.
  std::optional<Method> method;
  std::optional<Format> format;
  std::string output = "-";
  std::vector<CommandLineDefinition> definitions;
  WarningPolicy warnings;
  ColorChoice color = ColorChoice::automatic;
};

/// The grammar that a subcommand works on.
struct LoadedGrammar {
  const SourceText& source;
  const Specification& specification;
  /// For more messages about the grammar. An error among them makes the run trouble.
  Diagnostics& diagnostics;
  DiagnosticStyle style;
};

struct CommandResult {
  /// Nothing leaves the output file as it was.
  std::optional<std::string> output;
  /// For standard error, after the output.
  std::string messages = {};  // NOLINT(readability-redundant-member-init): it may be left out.
  Status status = Status::success;
};

using CommandBody = std::function<CommandResult(const LoadedGrammar&)>;

/// Reads the grammar in either notation, runs `body`, prints the messages and writes the output,
/// which may not be the grammar or `other_input`. Throws Failure.
Status run_on_grammar(const CommonOptions& options, const CommandBody& body,
                      const std::string& other_input = "");

/// --format, else the one that the suffix of -o names, else the first of `offered`. Throws
/// UsageError if `what` is not offered in the format asked for.
Format choose_format(const CommonOptions& options, std::string_view what,
                     std::initializer_list<Format> offered);

/// The settings of the grammar, with --method applied. That must not be `ll1`.
LrSettings lr_settings(const CommonOptions& options, const Specification& specification);

/// Builds a table, showing progress on a terminal.
ParseTable build_table(const Grammar& grammar, const LrSettings& settings);

std::string_view format_name(Format format);

}  // namespace seuyacc
