#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "seuyacc/grammar/sentences.hpp"

namespace seuyacc {

// No sample has the `error` token, and both functions give nothing if every sentence needs it.
// They throw LimitError where even a shortest sentence is too long.

struct SampleRequest {
  std::size_t count = 10;
  /// The most tokens in a sentence, where the grammar has a choice.
  std::size_t length = 20;
  std::uint64_t seed = 1;
};

using SentenceFilter = std::function<bool(const Sentence&)>;

/// Distinct random sentences that pass `is_wanted`, the same on every platform. They are fewer than
/// asked for if no more turn up.
std::vector<Sentence> random_sentences(const Grammar& grammar, const SampleRequest& request,
                                       const SentenceFilter& is_wanted);

/// A few sentences whose derivations use every rule that can do without `error`.
std::vector<Sentence> covering_sentences(const Grammar& grammar, std::size_t length);

}  // namespace seuyacc
