#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <type_traits>
#include <vector>

#include "seuyacc/support/flat_lists.hpp"

namespace seuyacc {

/// A fast hash of raw bytes. It is the same on every run.
inline std::uint32_t hash_bytes(std::span<const std::byte> bytes) {
  constexpr std::uint64_t multiplier = 0x9E3779B97F4A7C15;
  std::uint64_t hash = bytes.size();
  const auto mix = [&](std::uint64_t word) {
    hash = (hash ^ word) * multiplier;
    hash ^= hash >> 32U;
  };
  std::uint64_t word = 0;
  for (; bytes.size() >= sizeof word; bytes = bytes.subspan(sizeof word)) {
    std::memcpy(&word, bytes.data(), sizeof word);
    mix(word);
  }
  word = 0;
  for (const std::byte byte : bytes) word = (word << 8U) | std::to_integer<std::uint64_t>(byte);
  mix(word);
  return static_cast<std::uint32_t>((hash * multiplier) >> 32U);
}

/// Numbers distinct sequences of `T` densely, in the order first seen.
template <typename I, typename T>
class Interner {
  static_assert(std::has_unique_object_representations_v<T>, "sequences are compared as bytes");

 public:
  struct Entry {
    I id;
    bool is_new;
  };

  /// `sequence` must not be a view of this object. Invalidates the spans handed out.
  Entry intern(std::span<const T> sequence) {
    if (2 * lists_.size() >= slots_.size()) grow();
    const std::uint32_t hash = hash_bytes(std::as_bytes(sequence));
    std::size_t at = hash & (slots_.size() - 1);
    for (; slots_[at].id.valid(); at = (at + 1) & (slots_.size() - 1)) {
      if (slots_[at].hash == hash && same((*this)[slots_[at].id], sequence)) {
        return {slots_[at].id, false};
      }
    }
    slots_[at] = {lists_.push_back(sequence), hash};
    return {slots_[at].id, true};
  }

  std::span<const T> operator[](I id) const { return lists_[id]; }
  [[nodiscard]] std::size_t size() const { return lists_.size(); }
  [[nodiscard]] const FlatLists<I, T>& lists() const { return lists_; }
  [[nodiscard]] FlatLists<I, T> release() && { return std::move(lists_); }

 private:
  struct Slot {
    I id;
    std::uint32_t hash = 0;
  };

  static bool same(std::span<const T> a, std::span<const T> b) {
    return a.size() == b.size() &&
           (a.empty() || std::memcmp(a.data(), b.data(), a.size_bytes()) == 0);
  }

  void grow() {
    std::vector<Slot> larger(std::max<std::size_t>(64, 2 * slots_.size()));
    for (const Slot& slot : slots_) {
      if (!slot.id.valid()) continue;
      std::size_t at = slot.hash & (larger.size() - 1);
      while (larger[at].id.valid()) at = (at + 1) & (larger.size() - 1);
      larger[at] = slot;
    }
    slots_ = std::move(larger);
  }

  FlatLists<I, T> lists_;
  std::vector<Slot> slots_;
};

}  // namespace seuyacc
