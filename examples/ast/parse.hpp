#pragma once

#include <string_view>
#include <vector>

#include "tree.hpp"

namespace toy {

/// Holds a program or errors, never both.
struct ParseResult {
  StatementPtr program;
  std::vector<Error> errors;
};

/// Keeps no state between calls, so any number of threads may call it at once.
ParseResult parse(std::string_view text);

}  // namespace toy
