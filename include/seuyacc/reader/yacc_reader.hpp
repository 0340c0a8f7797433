#pragma once

#include <optional>
#include <string>
#include <vector>

#include "seuyacc/grammar/specification.hpp"
#include "seuyacc/support/diagnostics.hpp"
#include "seuyacc/support/source.hpp"

namespace seuyacc {

/// -D, or with `forced` -F, which overrides a %define in the file.
struct CommandLineDefinition {
  /// NAME or NAME=VALUE.
  std::string text;
  bool forced = false;
};

/// The command-line options that stand for directives.
struct ReaderOptions {
  std::vector<CommandLineDefinition> definitions;
  std::optional<std::string> language;
  std::optional<std::string> skeleton;
  std::optional<std::string> name_prefix;
  FileSettings files;
  bool debug = false;
  bool locations = false;
  bool no_lines = false;
  bool token_table = false;
  bool yacc = false;
  bool main = false;
  /// For tools that only look at the grammar: GLR, other languages and skeletons are no obstacle.
  bool grammar_only = false;
};

/// Reads and checks a yacc or Bison grammar, with its useless parts set aside. Gives nothing after
/// an error. Symbols and rules get the numbers that Bison gives them.
std::optional<Specification> read_yacc(const SourceText& source, const ReaderOptions& options,
                                       Diagnostics& diagnostics);

}  // namespace seuyacc
