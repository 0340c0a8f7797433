#pragma once

#include <span>
#include <string_view>

namespace seuyacc {

bool is_subcommand(std::string_view word);

/// Runs `seuyacc COMMAND ...` and gives its exit status. `arguments` starts with the program's
/// name. Throws Failure.
int run_subcommand(std::span<char*> arguments);

}  // namespace seuyacc
