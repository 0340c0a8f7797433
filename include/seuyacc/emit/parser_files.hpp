#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "seuyacc/grammar/specification.hpp"
#include "seuyacc/ll/predict_table.hpp"
#include "seuyacc/lr/parse_table.hpp"
#include "seuyacc/support/output_file.hpp"

namespace seuyacc {

struct ParserPaths {
  std::string grammar;
  std::string parser;
  std::optional<std::string> header;
  /// Where side files such as location.hh go; empty for the current folder.
  std::string folder;
  /// (old, new) prefixes, for paths that are written into the files. The last match wins.
  std::vector<std::pair<std::string, std::string>> prefix_map;
};

/// The LR parser, its header and any side files.
std::vector<OutputFile> emit_parser(const SourceText& source, const Specification& specification,
                                    const ParseTable& table, const ParserPaths& paths);

/// The recursive-descent parser and its header. `table` must have no conflict.
std::vector<OutputFile> emit_descent_parser(const SourceText& source,
                                            const Specification& specification,
                                            const PredictTable& table, const ParserPaths& paths);

}  // namespace seuyacc
