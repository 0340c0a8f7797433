#pragma once

#include <cstdint>
#include <unordered_map>

#include "grammar_facts.hpp"

namespace seuyacc {

using ClimbId = Id<struct ClimbTag>;

/// What it takes to make a `goal` that begins with a finished `corner`: the rest of each rule on
/// the way up, by any chain of rules that each begin with the one before.
struct Climb {
  SymbolId goal;
  SymbolId corner;
  /// The fewest symbols that it takes, nullable ones aside.
  Cost symbols = 0;
  TokenSet first;
};

/// Numbers the climbs of a grammar as they are asked for.
class LeftCorners {
 public:
  explicit LeftCorners(const GrammarFacts& facts);

  /// Invalid if `goal` cannot begin with `corner`. Invalidates the climbs handed out.
  ClimbId climb(SymbolId goal, SymbolId corner);
  const Climb& operator[](ClimbId id) const { return climbs_[id]; }

  /// True if one of its rules begins with the symbol itself.
  [[nodiscard]] bool begins_with_itself(SymbolId symbol) const {
    return self_starting_.contains(symbol);
  }
  /// The symbols and rules that have been looked at.
  [[nodiscard]] std::size_t work() const { return work_; }

 private:
  struct Corner {
    Cost symbols;
    ClimbId climb;
  };
  using Corners = std::unordered_map<std::uint32_t, Corner>;

  Corners& corners_of(SymbolId goal);
  TokenSet first_of(const Corners& corners, SymbolId corner);

  const GrammarFacts& facts_;
  SymbolSet self_starting_;
  IdVector<SymbolId, Corners> corners_;
  IdVector<ClimbId, Climb> climbs_;
  std::size_t work_ = 0;
};

}  // namespace seuyacc
