#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

#include "seuyacc/lr/parse_table.hpp"
#include "seuyacc/support/limits.hpp"

namespace seuyacc::fuzzing {

inline constexpr std::array lr_methods{LrMethod::lr0,  LrMethod::slr,
                                       LrMethod::lalr, LrMethod::lalr_by_merging,
                                       LrMethod::ielr, LrMethod::canonical};

/// Options that follow from the size of the input, so that a finding is a plain grammar file.
class Choices {
 public:
  explicit Choices(std::size_t size) : state_(size) {}

  std::size_t below(std::size_t bound) {
    state_ = (state_ * 6364136223846793005U) + 1442695040888963407U;
    return static_cast<std::size_t>(state_ >> 33U) % bound;
  }
  bool flip() { return below(2) == 1; }
  template <typename Values>
  auto one_of(const Values& values) {
    return values[below(values.size())];
  }

 private:
  std::uint64_t state_;
};

/// The exception is never caught, so the fuzzer reports the input.
inline void require(bool holds, const char* property) {
  if (!holds) throw std::logic_error(property);
}

/// Gives up on a large automaton, which would cost the time of thousands of small ones.
inline void stop_when_large(std::size_t states) {
  constexpr Limit fuzzed_states{500, "states while fuzzing"};
  enforce(fuzzed_states, states);
}

/// A refusal is a proper answer; any other exception is a finding.
inline int run_input(void (*stages)(std::string_view), const std::uint8_t* data, std::size_t size) {
  try {
    stages(std::string(data, data + size));
  } catch (const LimitError&) {
    return 0;
  }
  return 0;
}

}  // namespace seuyacc::fuzzing
