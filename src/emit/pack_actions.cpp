#include <algorithm>
#include <optional>
#include <utility>

#include "packed_table.hpp"
#include "seuyacc/support/interner.hpp"

namespace seuyacc {
namespace {

/// About what fits a first-level cache.
constexpr std::size_t most_whole_cells = 16'000;

/// Lists the actions of states other than their defaults, in token order.
class RowReader {
 public:
  RowReader(const Grammar& grammar, const ParseTable& table, const ActionCodes& codes)
      : grammar_(grammar), table_(table), codes_(codes) {}

  [[nodiscard]] std::uint32_t default_action(StateId state) const {
    const RuleId rule = table_.default_reductions[state];
    return rule.valid() ? codes_.reduce(rule) : codes_.error();
  }

  /// Valid until the next call.
  std::span<const Cell> cells(StateId state) {
    const std::span<const StateId> shifts = table_.automaton.shifts[state];
    cells_.resize(shifts.size());
    std::transform(shifts.begin(), shifts.end(), cells_.begin(), [&](StateId target) {
      return Cell{table_.automaton.symbols[target].index(), ActionCodes::shift(target)};
    });
    const RuleId fallback = table_.default_reductions[state];
    if (fallback.valid()) add_run(table_.errors[state], codes_.error());
    if (table_.automaton.reductions[state].size() > (fallback.valid() ? 1 : 0)) {
      for_each_winning_reduction(grammar_, table_, state, [&](RuleId rule, TokenView tokens) {
        if (rule != fallback) add_run(tokens, codes_.reduce(rule));
      });
    }
    return cells_;
  }

 private:
  template <typename Tokens>
  void add_run(const Tokens& tokens, std::uint32_t action) {
    const auto middle = static_cast<std::ptrdiff_t>(cells_.size());
    for (const SymbolId token : tokens) cells_.push_back({token.index(), action});
    std::inplace_merge(cells_.begin(), cells_.begin() + middle, cells_.end(),
                       [](Cell a, Cell b) { return a.column < b.column; });
  }

  const Grammar& grammar_;
  const ParseTable& table_;
  const ActionCodes& codes_;
  std::vector<Cell> cells_;
};

/// The whole rows that states share. In a large grammar, hundreds of states shift nearly the same
/// keywords, and differ from one such row in a few cells.
class SharedRows {
 public:
  SharedRows(std::size_t width, std::size_t code_count) : width_(width), holders_(code_count) {
    add({});
  }

  /// The row that leaves the fewest cells, if that is at most `tolerance`; else a new one.
  RowId choose(std::span<const Cell> cells, std::size_t tolerance) {
    constexpr std::size_t samples = 4;
    RowId best(0);
    std::size_t fewest = cells.size();
    if (2 * fewest <= tolerance) return best;
    ++stamp_;
    for (std::size_t sample = 0; sample < samples && fewest > 0; ++sample) {
      const Cell& cell = cells[((2 * sample) + 1) * cells.size() / (2 * samples)];
      for (const RowId row : holders_[cell.value]) {
        if (std::exchange(tried_[row], stamp_) == stamp_) continue;
        if (const std::size_t count = distance(cells, row, fewest); count < fewest) {
          fewest = count;
          best = row;
        }
      }
    }
    return fewest <= tolerance ? best : add(cells);
  }

  /// The cells that turn `row` into `cells`.
  void subtract(std::span<const Cell> cells, RowId row, std::vector<Cell>& difference) const {
    difference.clear();
    auto next = cells.begin();
    for (const Cell& shared : sparse_[row]) {
      for (; next != cells.end() && next->column < shared.column; ++next)
        difference.push_back(*next);
      const bool is_present = next != cells.end() && next->column == shared.column;
      const std::uint32_t value = is_present ? next++->value : 0;
      if (value != shared.value) difference.push_back({shared.column, value});
    }
    difference.insert(difference.end(), next, cells.end());
  }

  RowId add(std::span<const Cell> cells) {
    constexpr std::size_t most_holders = 12;
    const RowId row = sparse_.push_back(cells);
    enforce(limits::table_cells, dense_.size() + width_);
    dense_.resize(dense_.size() + width_);
    tried_.push_back(0);
    for (const Cell& cell : cells) {
      dense_[offset(row) + cell.column] = cell.value;
      std::vector<RowId>& holders = holders_[cell.value];
      if (!holders.empty() && holders.back() == row) continue;
      if (holders.size() == most_holders) holders.erase(holders.begin() + (most_holders / 2));
      holders.push_back(row);
    }
    return row;
  }

  [[nodiscard]] std::uint32_t offset(RowId row) const {
    return static_cast<std::uint32_t>(row.index() * width_);
  }
  std::vector<std::uint32_t> release() && { return std::move(dense_); }

 private:
  /// The number of cells in which they differ, or anything from `bound` up.
  [[nodiscard]] std::size_t distance(std::span<const Cell> cells, RowId row,
                                     std::size_t bound) const {
    const std::size_t size = sparse_[row].size();
    if (std::max(size, cells.size()) - std::min(size, cells.size()) >= bound) return bound;
    const std::span<const std::uint32_t> values = std::span(dense_).subspan(offset(row), width_);
    std::size_t different = 0;
    std::size_t overlapping = 0;
    for (const Cell& cell : cells) {
      different += values[cell.column] != cell.value ? 1U : 0U;
      overlapping += values[cell.column] != 0 ? 1U : 0U;
    }
    return different + size - overlapping;
  }

  std::size_t width_;
  std::vector<std::uint32_t> dense_;
  SparseRows sparse_;
  /// For each action, some of the rows that have it.
  std::vector<std::vector<RowId>> holders_;
  IdVector<RowId, std::uint32_t> tried_;
  std::uint32_t stamp_ = 0;
};

/// Gives every distinct row in full, which saves a lookup, if the table stays small.
std::optional<PackedActions> pack_whole_rows(const Grammar& grammar, const ParseTable& table,
                                             const ActionCodes& codes) {
  RowReader reader(grammar, table, codes);
  const std::size_t width = grammar.token_count();
  Interner<RowId, Cell> distinct;
  distinct.intern({});
  PackedActions packed;
  for (const StateId state : table.automaton.states()) {
    const std::span<const Cell> cells = reader.cells(state);
    const auto offset = static_cast<std::uint32_t>(distinct.intern(cells).id.index() * width);
    if (distinct.size() * width > most_whole_cells) return std::nullopt;
    packed.states.push_back({reader.default_action(state), !cells.empty(), offset, 0});
  }
  packed.shared_rows.resize(distinct.size() * width);
  for (const RowId row : distinct.lists().ids()) {
    for (const Cell& cell : distinct[row])
      packed.shared_rows[(row.index() * width) + cell.column] = cell.value;
  }
  return packed;
}

PackedActions pack_differences(const Grammar& grammar, const ParseTable& table,
                               const ActionCodes& codes) {
  const std::size_t tolerance = 8 + (grammar.token_count() / 10);
  RowReader reader(grammar, table, codes);
  SharedRows shared(grammar.token_count(), codes.count());
  Interner<RowId, Cell> own_rows;
  IdVector<StateId, RowId> own_row_of;
  std::vector<Cell> difference;
  PackedActions packed;
  for (const StateId state : table.automaton.states()) {
    const std::span<const Cell> cells = reader.cells(state);
    const RowId row = shared.choose(cells, tolerance);
    shared.subtract(cells, row, difference);
    own_row_of.push_back(own_rows.intern(difference).id);
    enforce(limits::table_cells, own_rows.lists().values().size());
    packed.states.push_back({reader.default_action(state), !cells.empty(), shared.offset(row), 0});
  }
  packed.shared_rows = std::move(shared).release();
  packed.own_cells = pack_comb(own_rows.lists(), grammar.token_count());
  packed.has_own_cells = true;
  for (const StateId state : table.automaton.states()) {
    packed.states[state].own_row = packed.own_cells.bases[own_row_of[state]];
  }
  return packed;
}

}  // namespace

PackedActions pack_actions(const Grammar& grammar, const ParseTable& table,
                           const ActionCodes& codes) {
  std::optional<PackedActions> whole = pack_whole_rows(grammar, table, codes);
  return whole ? std::move(*whole) : pack_differences(grammar, table, codes);
}

}  // namespace seuyacc
