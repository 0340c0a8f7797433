#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "seuyacc/report/format.hpp"
#include "seuyacc/support/flat_lists.hpp"

namespace seuyacc {

struct Column {
  std::string title;
  bool is_right_aligned = false;
  /// In text, a vertical line comes before it.
  bool starts_group = false;
};

/// A table of texts, filled row by row.
class Grid {
 public:
  explicit Grid(std::vector<Column> columns) : columns_(std::move(columns)) {}

  /// Throws LimitError once the grid is too large to write.
  void add(std::string_view cell);
  void add(std::initializer_list<std::string_view> cells) {
    for (const std::string_view cell : cells) add(cell);
  }

  [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }
  [[nodiscard]] std::size_t row_count() const { return cells_.size() / columns_.size(); }
  [[nodiscard]] std::string_view cell(std::size_t row, std::size_t column) const {
    const std::span<const char> text = cells_[CellId((row * columns_.size()) + column)];
    return {text.data(), text.size()};
  }

  /// As aligned text, Markdown or CSV. In each of them a cell stays plain text.
  [[nodiscard]] std::string render(Format format) const;

 private:
  using CellId = Id<struct CellTag>;

  std::vector<Column> columns_;
  FlatLists<CellId, char> cells_;
};

/// Lines to be shown as they are: in Markdown, as a code block.
std::string verbatim(std::string_view lines, Format format);

}  // namespace seuyacc
