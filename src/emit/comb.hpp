#pragma once

#include <cstdint>
#include <vector>

#include "seuyacc/support/flat_lists.hpp"

namespace seuyacc {

struct Cell {
  std::uint32_t column;
  std::uint32_t value;
};

using RowId = Id<struct RowTag>;
/// Each row in column order.
using SparseRows = FlatLists<RowId, Cell>;

/// Sparse rows laid over one another so that their cells fall into each other's gaps. The cell of a
/// row in a column is at `bases[row] + column`, which is in range for every column.
struct Comb {
  IdVector<RowId, std::uint32_t> bases;
  std::vector<std::uint32_t> values;
  /// The column of the cell in each slot; the number of columns in a free one. Bases all differ,
  /// so a row has a cell in a column exactly if the slot says that column.
  std::vector<std::uint32_t> columns;
};

Comb pack_comb(const SparseRows& rows, std::size_t column_count);

}  // namespace seuyacc
