#pragma once

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <span>
#include <vector>

#include "seuyacc/support/id.hpp"
#include "seuyacc/support/limits.hpp"

namespace seuyacc {

using BitWord = std::uint64_t;
inline constexpr std::size_t bits_per_word = 64;

constexpr std::size_t words_for(std::size_t bits) {
  return (bits + bits_per_word - 1) / bits_per_word;
}

/// Walks the members of a set in increasing order.
template <typename I>
class BitIterator {
 public:
  using iterator_category = std::forward_iterator_tag;
  using value_type = I;
  using difference_type = std::ptrdiff_t;
  using pointer = void;
  using reference = I;

  BitIterator() = default;
  explicit BitIterator(std::span<const BitWord> words) : words_(words) { refill(); }

  I operator*() const {
    return I(((loaded_ - 1) * bits_per_word) + static_cast<std::size_t>(std::countr_zero(bits_)));
  }
  BitIterator& operator++() {
    bits_ &= bits_ - 1;
    refill();
    return *this;
  }
  BitIterator operator++(int) {
    BitIterator before = *this;
    ++*this;
    return before;
  }
  bool operator==(const BitIterator& other) const {
    return bits_ == other.bits_ && (bits_ == 0 || loaded_ == other.loaded_);
  }

 private:
  void refill() {
    while (bits_ == 0 && loaded_ < words_.size()) bits_ = words_[loaded_++];
  }

  std::span<const BitWord> words_;
  std::size_t loaded_ = 0;
  BitWord bits_ = 0;
};

/// A set of ids, as bits in `Words`. Use it through BitSet, BitView and BitRef below.
/// Operations on two sets need both to have the same capacity.
template <typename I, typename Words>
class Bits {
 public:
  using View = Bits<I, std::span<const BitWord>>;

  Bits() = default;
  explicit Bits(Words words) : words_(std::move(words)) {}
  explicit Bits(std::size_t capacity) : words_(words_for(capacity)) {}
  // NOLINTNEXTLINE(google-explicit-constructor): any set can stand in for a view of itself.
  operator View() const { return View(words()); }

  [[nodiscard]] std::span<const BitWord> words() const { return words_; }
  [[nodiscard]] BitIterator<I> begin() const { return BitIterator<I>(words()); }
  [[nodiscard]] BitIterator<I> end() const { return {}; }

  [[nodiscard]] bool contains(I id) const { return (words_[word_of(id)] & mask_of(id)) != 0; }
  [[nodiscard]] bool empty() const {
    return std::all_of(words_.begin(), words_.end(), [](BitWord word) { return word == 0; });
  }
  [[nodiscard]] std::size_t count() const {
    std::size_t total = 0;
    for (const BitWord word : words_) total += static_cast<std::size_t>(std::popcount(word));
    return total;
  }
  [[nodiscard]] bool intersects(View other) const {
    for (std::size_t i = 0; i < words_.size(); ++i) {
      if ((words_[i] & other.words()[i]) != 0) return true;
    }
    return false;
  }
  [[nodiscard]] bool equals(View other) const {
    return std::equal(words_.begin(), words_.end(), other.words().begin());
  }

  void insert(I id) { words_[word_of(id)] |= mask_of(id); }
  void erase(I id) { words_[word_of(id)] &= ~mask_of(id); }
  void clear() { std::fill(words_.begin(), words_.end(), 0); }
  void assign(View other) {
    for (std::size_t i = 0; i < words_.size(); ++i) words_[i] = other.words()[i];
  }
  /// Adds the members of `other`, and tells whether any was new.
  bool unite(View other) {
    BitWord added = 0;
    for (std::size_t i = 0; i < words_.size(); ++i) {
      added |= other.words()[i] & ~words_[i];
      words_[i] |= other.words()[i];
    }
    return added != 0;
  }
  void intersect(View other) {
    for (std::size_t i = 0; i < words_.size(); ++i) words_[i] &= other.words()[i];
  }
  void subtract(View other) {
    for (std::size_t i = 0; i < words_.size(); ++i) words_[i] &= ~other.words()[i];
  }

 private:
  [[nodiscard]] std::size_t word_of(I id) const {
    assert(id.index() / bits_per_word < words_.size());
    return id.index() / bits_per_word;
  }
  static BitWord mask_of(I id) { return BitWord{1} << (id.index() % bits_per_word); }

  Words words_;
};

template <typename I>
using BitSet = Bits<I, std::vector<BitWord>>;
template <typename I>
using BitView = Bits<I, std::span<const BitWord>>;
template <typename I>
using BitRef = Bits<I, std::span<BitWord>>;

/// One set of `Column`s for each `Row`, in a single array.
template <typename Row, typename Column>
class BitMatrix {
 public:
  BitMatrix() = default;
  BitMatrix(std::size_t rows, std::size_t columns) : stride_(words_for(columns)) { resize(rows); }

  BitView<Column> operator[](Row row) const {
    return BitView<Column>(std::span(words_).subspan(offset(row), stride_));
  }
  BitRef<Column> operator[](Row row) {
    return BitRef<Column>(std::span(words_).subspan(offset(row), stride_));
  }

  /// New rows are empty. Invalidates the rows handed out.
  void resize(std::size_t rows) {
    enforce(limits::set_bytes, rows * stride_ * sizeof(BitWord));
    words_.resize(rows * stride_);
    rows_ = rows;
  }
  [[nodiscard]] std::size_t size() const { return rows_; }
  [[nodiscard]] IdRange<Row> ids() const { return {0, rows_}; }

  friend bool operator==(const BitMatrix&, const BitMatrix&) = default;

 private:
  [[nodiscard]] std::size_t offset(Row row) const {
    assert(row.index() < rows_);
    return row.index() * stride_;
  }

  std::size_t rows_ = 0;
  std::size_t stride_ = 0;
  std::vector<BitWord> words_;
};

}  // namespace seuyacc
