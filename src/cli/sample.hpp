#pragma once

#include "command.hpp"
#include "seuyacc/grammar/samples.hpp"
#include "token_options.hpp"

namespace seuyacc {

struct SampleOptions {
  CommonOptions common;
  SampleRequest request;
  bool covers_rules = false;
  TokenOptions tokens;
};

/// Runs `seuyacc sample`. Throws Failure.
Status sample(const SampleOptions& options);

}  // namespace seuyacc
