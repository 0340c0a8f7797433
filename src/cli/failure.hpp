#pragma once

#include <stdexcept>

namespace seuyacc {

/// Trouble that has no place in a source text, such as a file that cannot be written. `main` prints
/// it and exits.
class Failure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A wrong command line. `main` adds a pointer to --help.
class UsageError : public Failure {
 public:
  using Failure::Failure;
};

}  // namespace seuyacc
