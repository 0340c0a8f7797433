#pragma once

#include <cstdint>

#include "command.hpp"

namespace seuyacc {

enum class Topic : std::uint8_t { summary, grammar, sets, states, table, merges, classes };

struct ShowOptions {
  CommonOptions common;
  Topic topic = Topic::summary;
};

/// Runs `seuyacc show`. Throws Failure.
Status show(const ShowOptions& options);

}  // namespace seuyacc
