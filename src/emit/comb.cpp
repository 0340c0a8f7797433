#include "comb.hpp"

#include <algorithm>
#include <bit>

#include "seuyacc/support/bits.hpp"

namespace seuyacc {
namespace {

/// An endless set of positions that can be read 64 at a time.
class Occupancy {
 public:
  [[nodiscard]] BitWord window(std::size_t first) const {
    const std::size_t shift = first % bits_per_word;
    const BitWord low = word(first / bits_per_word) >> shift;
    return shift == 0 ? low : low | (word((first / bits_per_word) + 1) << (bits_per_word - shift));
  }
  void insert(std::size_t position) {
    if (position / bits_per_word >= words_.size())
      words_.resize((2 * position / bits_per_word) + 1);
    words_[position / bits_per_word] |= BitWord{1} << (position % bits_per_word);
  }

 private:
  [[nodiscard]] BitWord word(std::size_t index) const {
    return index < words_.size() ? words_[index] : 0;
  }
  std::vector<BitWord> words_;
};

/// The first base from `start` on that is free and puts every cell in a free slot.
std::size_t first_fit(std::span<const Cell> row, std::size_t start, const Occupancy& bases,
                      const Occupancy& slots) {
  for (;; start += bits_per_word) {
    BitWord candidates = ~bases.window(start);
    for (const Cell& cell : row) {
      if (candidates == 0) break;
      candidates &= ~slots.window(start + cell.column);
    }
    if (candidates != 0) return start + static_cast<std::size_t>(std::countr_zero(candidates));
  }
}

}  // namespace

Comb pack_comb(const SparseRows& rows, std::size_t column_count) {
  // Looking further back than this for a gap finds little, and makes packing quadratic.
  constexpr std::size_t look_back = 768;
  std::vector<RowId> order(rows.ids().begin(), rows.ids().end());
  std::stable_sort(order.begin(), order.end(),
                   [&](RowId a, RowId b) { return rows[a].size() > rows[b].size(); });

  Comb comb;
  comb.bases.resize(rows.size());
  Occupancy bases;
  Occupancy slots;
  std::size_t highest = 0;
  // The highest base given to a row of about this size: a row half as long starts afresh.
  std::size_t frontier = 0;
  std::size_t frontier_size = 0;
  for (const RowId row : order) {
    if (2 * rows[row].size() <= frontier_size || frontier_size == 0) {
      frontier = 0;
      frontier_size = rows[row].size();
    }
    const std::size_t base =
        first_fit(rows[row], frontier - std::min(frontier, look_back), bases, slots);
    bases.insert(base);
    for (const Cell& cell : rows[row]) slots.insert(base + cell.column);
    comb.bases[row] = static_cast<std::uint32_t>(base);
    frontier = std::max(frontier, base);
    highest = std::max(highest, base);
  }

  comb.values.resize(highest + column_count);
  comb.columns.resize(highest + column_count, static_cast<std::uint32_t>(column_count));
  for (const RowId row : rows.ids()) {
    for (const Cell& cell : rows[row]) {
      comb.values[comb.bases[row] + cell.column] = cell.value;
      comb.columns[comb.bases[row] + cell.column] = cell.column;
    }
  }
  return comb;
}

}  // namespace seuyacc
