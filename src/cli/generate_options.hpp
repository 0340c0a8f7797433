#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "console.hpp"
#include "seuyacc/reader/yacc_reader.hpp"
#include "seuyacc/report/automaton_report.hpp"

namespace seuyacc {

/// The name that the program was started by.
enum class Personality : std::uint8_t { seuyacc, yacc, bison };

/// The command line of `seuyacc [options] grammar.y`. For a file, an empty name means the default.
struct GenerateOptions {
  enum class Request : std::uint8_t { generate, help, version, folder };

  Personality personality = Personality::seuyacc;
  Request request = Request::generate;
  std::string grammar;
  ReaderOptions reader;
  WarningPolicy warnings;
  ColorChoice color = ColorChoice::automatic;
  bool caret = true;
  bool syntax_only = false;

  ReportDetail report_detail;
  bool report_counterexamples = false;
  std::string report_file;
  std::optional<std::string> graph_file;
  std::optional<std::string> xml_file;
  std::optional<std::string> html_file;
  /// --file-prefix-map, as (old, new).
  std::vector<std::pair<std::string, std::string>> prefix_map;
};

/// `arguments` starts with the program's name, and is reordered. Throws UsageError.
GenerateOptions parse_generate_options(std::span<char*> arguments, Personality personality);

}  // namespace seuyacc
