#pragma once

#include <cstddef>
#include <functional>
#include <stdexcept>
#include <string_view>

namespace seuyacc {

/// A bound on the size of the work. docs/limits.md lists them all.
struct Limit {
  std::size_t most;
  std::string_view what;
};

namespace limits {
inline constexpr Limit file_bytes{std::size_t{64} << 20U, "bytes in a file"};
inline constexpr Limit tokens{30'000, "tokens"};
inline constexpr Limit symbols{100'000, "symbols"};
inline constexpr Limit rules{500'000, "rules"};
inline constexpr Limit states{1'000'000, "states"};
inline constexpr Limit items{50'000'000, "items in the automaton"};
inline constexpr Limit transitions{100'000'000, "transitions in the automaton"};
inline constexpr Limit relation_edges{100'000'000, "dependencies between lookahead sets"};
inline constexpr Limit set_bytes{std::size_t{1} << 30U, "bytes of lookahead sets"};
inline constexpr Limit conflicts{5'000'000, "conflicts"};
inline constexpr Limit table_cells{100'000'000, "cells in the parser's tables"};
inline constexpr Limit annotations{2'000'000, "IELR annotations"};
inline constexpr Limit sentence_tokens{1'000'000, "tokens in a sentence"};
inline constexpr Limit sample_tokens{20'000'000, "tokens in the samples"};
inline constexpr Limit parser_moves{30'000'000, "moves of the parser"};
inline constexpr Limit rewritten_symbols{5'000'000, "symbols in the rewritten rules"};
inline constexpr Limit report_bytes{std::size_t{256} << 20U, "bytes of output"};
}  // namespace limits

class LimitError : public std::runtime_error {
 public:
  explicit LimitError(const Limit& limit);
};

/// Throws LimitError if `amount` is over the limit.
inline void enforce(const Limit& limit, std::size_t amount) {
  if (amount > limit.most) throw LimitError(limit);
}

/// Told now and then how many states a long construction has made. May be empty.
using Progress = std::function<void(std::size_t states)>;

}  // namespace seuyacc
