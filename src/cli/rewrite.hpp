#pragma once

#include "command.hpp"

namespace seuyacc {

/// With none of the rewrites asked for, those that lead toward LL(1) are made.
struct RewriteOptions {
  CommonOptions common;
  bool useless = false;
  bool empty_rules = false;
  bool cycles = false;
  bool left_recursion = false;
  bool left_factor = false;
};

/// Runs `seuyacc rewrite`. Throws Failure.
Status rewrite(const RewriteOptions& options);

}  // namespace seuyacc
