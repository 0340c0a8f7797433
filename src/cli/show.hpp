#pragma once

#include <cstdint>

#include "command.hpp"
#include "seuyacc/report/book_facts.hpp"

namespace seuyacc {

enum class Topic : std::uint8_t { summary, grammar, sets, states, table, merges, classes };

struct ShowOptions {
  CommonOptions common;
  Topic topic = Topic::summary;
  ItemSelection selection;
};

/// Runs `seuyacc show`. Throws Failure.
Status show(const ShowOptions& options);

}  // namespace seuyacc
