#pragma once

#include <optional>
#include <string>

#include "generate_options.hpp"
#include "seuyacc/emit/parser_files.hpp"

namespace seuyacc {

/// The paths of the files that a run writes; nothing for a file that was not asked for.
struct OutputNames {
  ParserPaths parser;
  std::optional<std::string> report;
  std::optional<std::string> graph;
  std::optional<std::string> xml;
  std::optional<std::string> html;
};

/// Names the outputs as yacc or Bison would.
OutputNames name_outputs(const GenerateOptions& options, const Settings& settings);

}  // namespace seuyacc
