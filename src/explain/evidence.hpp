#pragma once

#include <array>

#include "contexts.hpp"

namespace seuyacc {

/// A stack on which a conflict arises, and a way from there to the end of a sentence.
struct Scenario {
  Path path;
  Continuation continuation;
};

/// Cuts the scenarios of the two actions of `contest` down to the phrase that matters, spells them
/// out in tokens, and tries them on the parser.
Evidence make_evidence(const GrammarFacts& facts, const ParseTable& table, const Contest& contest,
                       const std::array<Scenario, 2>& scenarios);

/// An example for each action on its own, with one stack for both if there is such a stack. Adds
/// what that took to `work`.
Evidence separate_examples(GrammarFacts& facts, const StateFacts& states, const Contest& contest,
                           std::size_t& work);

/// About what it took to make `evidence` from its scenarios.
std::size_t work_to_make(const Evidence& evidence);

/// True if `a` makes the point better than `b`: it is more realistic, or else shorter.
bool is_better(const Evidence& a, const Evidence& b);

}  // namespace seuyacc
