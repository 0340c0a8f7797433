#include "seuyacc/report/grid.hpp"

#include <algorithm>

#include "seuyacc/support/limits.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

/// Calls `write(texts)` for the titles and then for each row, and joins the lines that it gives.
template <typename Write>
std::string join_rows(const Grid& grid, Write write) {
  std::vector<std::string_view> texts;
  for (const Column& column : grid.columns()) texts.emplace_back(column.title);
  std::string lines = write(texts, true);
  for (std::size_t row = 0; row < grid.row_count(); ++row) {
    for (std::size_t i = 0; i < texts.size(); ++i) texts[i] = grid.cell(row, i);
    lines += write(texts, false);
    enforce(limits::report_bytes, lines.size());
  }
  return lines;
}

/// One long cell does not widen its whole column.
std::vector<std::size_t> column_widths(const Grid& grid) {
  constexpr std::size_t widest = 100;
  std::vector<std::size_t> widths;
  for (const Column& column : grid.columns()) widths.push_back(display_width(column.title));
  for (std::size_t row = 0; row < grid.row_count(); ++row) {
    for (std::size_t i = 0; i < widths.size(); ++i) {
      widths[i] = std::max(widths[i], std::min(widest, display_width(grid.cell(row, i))));
    }
  }
  return widths;
}

std::string aligned_text(const Grid& grid) {
  const std::vector<std::size_t> widths = column_widths(grid);
  return join_rows(grid, [&](const std::vector<std::string_view>& texts, bool) {
    std::string line;
    for (std::size_t i = 0; i < texts.size(); ++i) {
      const Column& column = grid.columns()[i];
      const std::size_t padding = widths[i] - std::min(widths[i], display_width(texts[i]));
      if (i > 0) line += column.starts_group ? " │ " : "  ";
      line.append(column.is_right_aligned ? padding : 0, ' ').append(texts[i]);
      line.append(column.is_right_aligned ? 0 : padding, ' ');
    }
    line.erase(line.find_last_not_of(' ') + 1);
    return line + '\n';
  });
}

std::string markdown(const Grid& grid) {
  return join_rows(grid, [&](const std::vector<std::string_view>& texts, bool is_header) {
    std::string line = "|";
    for (const std::string_view text : texts) {
      line += ' ';
      for (const char c : text) {
        if (std::string_view("\\`*_[]<|&~$").find(c) != std::string_view::npos) line += '\\';
        line += c;
      }
      line += " |";
    }
    if (!is_header) return line + '\n';
    line += "\n|";
    for (const Column& column : grid.columns()) line += column.is_right_aligned ? "--:|" : "---|";
    return line + '\n';
  });
}

/// A spreadsheet takes what starts with = + - or @ for a formula, unless an apostrophe comes first.
std::string csv_field(std::string_view text) {
  std::string field = text.find_first_of("=+-@") == 0 ? "'" : "";
  for (const char c : text) field.append(c == '"' ? 2 : 1, c);
  return field.find_first_of(",;\"") == std::string::npos ? field : '"' + field + '"';
}

std::string csv(const Grid& grid) {
  return join_rows(grid, [](const std::vector<std::string_view>& texts, bool) {
    std::string line;
    for (const std::string_view text : texts) line += csv_field(text) + ',';
    line.back() = '\n';
    return line;
  });
}

}  // namespace

void Grid::add(std::string_view cell) {
  cells_.push_back(cell);
  enforce(limits::report_bytes, cells_.values().size() + (4 * cells_.size()));
}

std::string Grid::render(Format format) const {
  if (format == Format::csv) return csv(*this);
  return format == Format::markdown ? markdown(*this) : aligned_text(*this);
}

std::string verbatim(std::string_view lines, Format format) {
  if (format != Format::markdown) return std::string(lines);
  std::string fence = "```";
  while (lines.find(fence) != std::string_view::npos) fence += fence;
  return fence + "text\n" + std::string(lines) + fence + '\n';
}

}  // namespace seuyacc
