#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "state_facts.hpp"

namespace seuyacc {

/// The states on a parser's stack, from the initial one up.
using Path = std::vector<StateId>;

/// What a parser does from a conflict on: the rest of a derivation whose first steps are a stack.
struct Continuation {
  /// A subtree that holds both the conflict and the token after it.
  struct Phrase {
    /// The symbols of the stack below it.
    std::size_t start;
    /// The steps up to its root.
    std::size_t end;
  };

  Derivation steps;
  /// From the innermost out.
  std::vector<Phrase> phrases;
};

/// Finds the shortest surroundings of items and subtrees.
class ContextFinder {
 public:
  ContextFinder(GrammarFacts& facts, const StateFacts& states) : facts_(facts), states_(states) {}

  /// A path to one of `states` on which `token`, if valid, can follow the rules of both `items`.
  /// The states all have those items, of which the second may be invalid.
  std::optional<Path> find_path(std::span<const StateId> states, std::array<ItemId, 2> items,
                                SymbolId token);

  /// Goes on to the end of a sentence, once `continuation` has made `symbol` on top of `path`. If
  /// `token` is valid it must come next; false if it cannot.
  bool complete(std::span<const StateId> path, SymbolId symbol, SymbolId token,
                Continuation& continuation);

  /// The nodes that all searches so far have made.
  [[nodiscard]] std::size_t work() const { return work_; }

 private:
  GrammarFacts& facts_;
  const StateFacts& states_;
  std::size_t work_ = 0;
};

}  // namespace seuyacc
