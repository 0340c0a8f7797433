#pragma once

#include <cassert>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <limits>
#include <utility>
#include <vector>

namespace seuyacc {

/// A dense index that converts to no other kind of index. It is invalid by default.
template <typename Tag>
class Id {
 public:
  constexpr Id() = default;
  constexpr explicit Id(std::size_t index) : index_(static_cast<std::uint32_t>(index)) {}

  [[nodiscard]] constexpr std::uint32_t index() const { return index_; }
  [[nodiscard]] constexpr bool valid() const { return index_ != invalid; }
  [[nodiscard]] constexpr Id next() const { return Id(index_ + 1); }
  [[nodiscard]] constexpr Id previous() const { return Id(index_ - 1); }

  friend constexpr auto operator<=>(Id, Id) = default;

 private:
  static constexpr std::uint32_t invalid = std::numeric_limits<std::uint32_t>::max();
  std::uint32_t index_ = invalid;
};

/// The ids from `first` up to, but not including, `last`.
template <typename I>
class IdRange {
 public:
  class Iterator {
   public:
    using iterator_category = std::forward_iterator_tag;
    using value_type = I;
    using difference_type = std::ptrdiff_t;
    using pointer = void;
    using reference = I;

    Iterator() = default;
    explicit Iterator(I id) : id_(id) {}
    I operator*() const { return id_; }
    Iterator& operator++() {
      id_ = id_.next();
      return *this;
    }
    Iterator operator++(int) { return std::exchange(*this, Iterator(id_.next())); }
    friend bool operator==(Iterator, Iterator) = default;

   private:
    I id_;
  };

  IdRange(std::size_t first, std::size_t last) : first_(first), last_(last) {}

  [[nodiscard]] Iterator begin() const { return Iterator(first_); }
  [[nodiscard]] Iterator end() const { return Iterator(last_); }
  [[nodiscard]] std::size_t size() const { return last_.index() - first_.index(); }
  [[nodiscard]] bool empty() const { return first_ == last_; }
  [[nodiscard]] bool contains(I id) const { return first_ <= id && id < last_; }
  I operator[](std::size_t offset) const { return I(first_.index() + offset); }

 private:
  I first_;
  I last_;
};

/// A vector that only ids of type `I` can index.
template <typename I, typename T>
class IdVector {
 public:
  IdVector() = default;
  explicit IdVector(std::size_t size) : values_(size) {}
  IdVector(std::size_t size, const T& value) : values_(size, value) {}

  decltype(auto) operator[](I id) {
    assert(id.index() < size());
    return values_[id.index()];
  }
  decltype(auto) operator[](I id) const {
    assert(id.index() < size());
    return values_[id.index()];
  }

  /// Appends `value` and returns its id.
  I push_back(T value) {
    values_.push_back(std::move(value));
    return I(values_.size() - 1);
  }
  void resize(std::size_t size) { values_.resize(size); }
  void reserve(std::size_t size) { values_.reserve(size); }

  [[nodiscard]] std::size_t size() const { return values_.size(); }
  [[nodiscard]] bool empty() const { return values_.empty(); }
  [[nodiscard]] IdRange<I> ids() const { return {0, size()}; }
  [[nodiscard]] auto begin() { return values_.begin(); }
  [[nodiscard]] auto end() { return values_.end(); }
  [[nodiscard]] auto begin() const { return values_.begin(); }
  [[nodiscard]] auto end() const { return values_.end(); }

  friend bool operator==(const IdVector&, const IdVector&) = default;

 private:
  std::vector<T> values_;
};

}  // namespace seuyacc
