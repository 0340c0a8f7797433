#include "code_writer.hpp"

#include <algorithm>

#include "c_text.hpp"

namespace seuyacc {

std::string EmitInput::shown(const std::string& path) const {
  for (std::size_t i = paths.prefix_map.size(); i-- > 0;) {
    const auto& [old_prefix, new_prefix] = paths.prefix_map[i];
    if (path.starts_with(old_prefix)) return new_prefix + path.substr(old_prefix.size());
  }
  return path;
}

const LineMarker* EmitInput::marker_before(std::size_t offset) const {
  const std::vector<LineMarker>& markers = specification.line_markers;
  const auto next = std::partition_point(markers.begin(), markers.end(),
                                         [&](const LineMarker& it) { return it.offset < offset; });
  return next == markers.begin() ? nullptr : &*std::prev(next);
}

std::size_t EmitInput::line_of(std::size_t offset) const {
  const LineMarker* marker = marker_before(offset);
  const std::size_t line = source.line_of(offset);
  if (marker == nullptr) return line;
  return std::max<std::size_t>(2, marker->line + line - source.line_of(marker->offset)) - 1;
}

CodeWriter::CodeWriter(const EmitInput& input, std::string path)
    : input_(input),
      file_{std::move(path), {}},
      quoted_grammar_(c_string(input.shown(input.paths.grammar))),
      quoted_path_(c_string(input.shown(file_.path))) {
  // Untouched memory is free, and growing by copies is not.
  file_.text.reserve((std::size_t{1} << 17U) + (10 * input.source.text().size()));
}

void CodeWriter::start_line() {
  if (!file_.text.empty() && file_.text.back() != '\n') file_.text += '\n';
}

/// Compilers count a lone CR as a line end, and user code keeps its bytes.
std::size_t CodeWriter::current_line() {
  const std::string_view fresh = std::string_view(file_.text).substr(counted_bytes_);
  counted_lines_ += static_cast<std::size_t>(std::count(fresh.begin(), fresh.end(), '\n'));
  for (std::size_t at = fresh.find('\r'); at != std::string_view::npos;
       at = fresh.find('\r', at + 1)) {
    if (fresh.substr(at, 2) != "\r\n") ++counted_lines_;
  }
  counted_bytes_ = file_.text.size();
  return counted_lines_ + 1;
}

void CodeWriter::write_user_code(Span origin, std::string_view code) {
  constexpr std::size_t most_padding = 120;
  const bool with_lines = input_.specification.settings.line_directives;
  start_line();
  if (with_lines) {
    const LineMarker* marker = input_.marker_before(origin.begin);
    const bool is_elsewhere = marker != nullptr && !marker->file.empty();
    print("#line {} {}\n", input_.line_of(origin.begin),
          is_elsewhere ? c_string(input_.shown(marker->file)) : quoted_grammar_);
    // The same column keeps a compiler's caret in the right place.
    const Span line = input_.source.line_span(input_.source.line_of(origin.begin));
    if (code.starts_with('{')) {
      file_.text.append(std::min<std::size_t>(most_padding, origin.begin - line.begin), ' ');
    }
  }
  write(code);
  start_line();
  // A last line that ends in a backslash must not swallow ours.
  if (file_.text.ends_with("\\\n") || file_.text.ends_with("\\\r\n")) write("\n");
  if (with_lines) print("#line {} {}\n", current_line() + 1, quoted_path_);
}

void CodeWriter::write_blocks(Placement placement) {
  for (const CodeBlock& block : input_.specification.code) {
    if (block.placement == placement) write_user_code(block.span, input_.source.text(block.span));
  }
}

}  // namespace seuyacc
