#pragma once

#include <cstddef>

#include "command.hpp"

namespace seuyacc {

struct ExplainOptions {
  CommonOptions common;
  std::size_t effort = 1;
};

/// `seuyacc explain`. Conflicts are what it is for, so they are no trouble.
Status explain(const ExplainOptions& options);

}  // namespace seuyacc
