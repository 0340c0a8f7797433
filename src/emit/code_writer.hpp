#pragma once

#include <cstddef>
#include <iterator>
#include <string>
#include <string_view>
#include <utility>

#include <fmt/format.h>

#include "seuyacc/emit/parser_files.hpp"

namespace seuyacc {

/// What every stage of emitting reads.
struct EmitInput {
  const SourceText& source;
  const Specification& specification;
  const ParserPaths& paths;

  /// `path` as generated files spell it: after --file-prefix-map.
  [[nodiscard]] std::string shown(const std::string& path) const;
  /// The line of an offset in the grammar, after its own `#line` lines.
  [[nodiscard]] std::size_t line_of(std::size_t offset) const;
  /// The last `#line` line before `offset`, or null.
  [[nodiscard]] const LineMarker* marker_before(std::size_t offset) const;
};

/// One generated file. It alone writes `#line`.
class CodeWriter {
 public:
  CodeWriter(const EmitInput& input, std::string path);

  void write(std::string_view text) { file_.text += text; }
  template <typename... Arguments>
  void print(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    fmt::format_to(std::back_inserter(file_.text), format, std::forward<Arguments>(arguments)...);
  }
  /// For appending large tables without a copy.
  std::string& text() { return file_.text; }

  /// Writes `code`, which stands for the grammar's text at `origin`, on lines of its own, so that
  /// compilers and debuggers point into the grammar.
  void write_user_code(Span origin, std::string_view code);
  /// Writes all the blocks with that placement.
  void write_blocks(Placement placement);

  OutputFile finish() && { return std::move(file_); }

 private:
  void start_line();
  std::size_t current_line();

  const EmitInput& input_;
  OutputFile file_;
  std::string quoted_grammar_;
  std::string quoted_path_;
  std::size_t counted_bytes_ = 0;
  std::size_t counted_lines_ = 0;
};

}  // namespace seuyacc
