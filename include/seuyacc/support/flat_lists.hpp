#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "seuyacc/support/id.hpp"

namespace seuyacc {

/// One list of `T` for each id, all in a single array. Lists are built in id order: `add` the
/// values, then `close` the list. Adding invalidates the spans handed out.
template <typename I, typename T>
class FlatLists {
 public:
  /// Groups the values of `pairs` by id, keeping their order within a list.
  static FlatLists grouped(std::size_t count, const std::vector<std::pair<I, T>>& pairs) {
    FlatLists lists;
    lists.starts_.assign(count + 1, 0);
    for (const auto& pair : pairs) ++lists.starts_[pair.first.index() + 1];
    std::partial_sum(lists.starts_.begin(), lists.starts_.end(), lists.starts_.begin());
    lists.values_.resize(pairs.size());
    std::vector<std::uint32_t> next = lists.starts_;
    for (const auto& [id, value] : pairs) lists.values_[next[id.index()]++] = value;
    return lists;
  }

  void add(const T& value) { values_.push_back(value); }
  I close() {
    starts_.push_back(static_cast<std::uint32_t>(values_.size()));
    return I(size() - 1);
  }
  /// Adds a whole list, which must not be a view of this object.
  I push_back(std::span<const T> list) {
    values_.insert(values_.end(), list.begin(), list.end());
    return close();
  }
  void reserve_values(std::size_t count) { values_.reserve(count); }

  /// Removes `value` from every list.
  void erase(const T& value) {
    std::uint32_t kept = 0;
    std::size_t at = 0;
    for (std::uint32_t& boundary : starts_) {
      for (; at < boundary; ++at) {
        if (values_[at] != value) values_[kept++] = values_[at];
      }
      boundary = kept;
    }
    values_.resize(kept);
  }

  std::span<const T> operator[](I id) const { return {values_.data() + start(id), length(id)}; }
  std::span<T> operator[](I id) { return {values_.data() + start(id), length(id)}; }

  /// The position of the first value of list `id` in `values()`.
  [[nodiscard]] std::size_t start(I id) const { return starts_[id.index()]; }
  [[nodiscard]] std::span<const T> values() const { return values_; }
  [[nodiscard]] std::size_t size() const { return starts_.size() - 1; }
  [[nodiscard]] IdRange<I> ids() const { return {0, size()}; }

  friend bool operator==(const FlatLists&, const FlatLists&) = default;

 private:
  [[nodiscard]] std::size_t length(I id) const {
    assert(id.index() < size());
    return starts_[id.index() + 1] - starts_[id.index()];
  }

  std::vector<std::uint32_t> starts_{0};
  std::vector<T> values_;
};

}  // namespace seuyacc
