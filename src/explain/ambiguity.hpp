#pragma once

#include <cstddef>
#include <optional>

#include "contexts.hpp"
#include "left_corners.hpp"
#include "state_sets.hpp"

namespace seuyacc {

/// Looks for one sentence that has a tree for each action of a conflict. What it learns about the
/// grammar serves all later searches.
class AmbiguityFinder {
 public:
  struct Outcome {
    std::optional<Evidence> proof;
    /// True if it stopped at the limit, without a proof or without a realistic one.
    bool was_cut = false;
    std::size_t work = 0;
  };

  AmbiguityFinder(GrammarFacts& facts, const StateFacts& states)
      : facts_(facts), states_(states), contexts_(facts, states), corners_(facts), sets_(states) {}

  /// A unit of work is about one configuration made, and bounds memory as well as time.
  Outcome find(const Contest& contest, std::size_t most_work);

 private:
  class Search;

  GrammarFacts& facts_;
  const StateFacts& states_;
  ContextFinder contexts_;
  LeftCorners corners_;
  StateSets sets_;
};

}  // namespace seuyacc
