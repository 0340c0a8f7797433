#pragma once

#include <optional>
#include <string>
#include <vector>

#include "command.hpp"
#include "seuyacc/report/parse_report.hpp"
#include "token_options.hpp"

namespace seuyacc {

struct ParseOptions {
  CommonOptions common;
  /// With neither of these, standard input is read.
  std::optional<std::string> input_file;
  std::optional<std::string> input_text;
  bool is_token_file = false;
  TokenOptions tokens;
  /// Without it, the tree is shown; or in CSV, the steps.
  std::optional<std::vector<Part>> parts;
  bool collapses_chains = false;
  std::optional<Recovery> recovery;
};

/// Runs `seuyacc parse`. Throws Failure.
Status parse(const ParseOptions& options);

}  // namespace seuyacc
