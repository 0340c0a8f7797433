#pragma once

#include <string>
#include <vector>

#include "seuyacc/interpret/tokenizer.hpp"

namespace seuyacc {

/// What the options of `parse` and `sample` say about the tokens. Any of them may be empty.
struct TokenOptions {
  std::string name;
  std::string number;
  std::string string;
  /// Each is KIND=TEXT.
  std::vector<std::string> spellings;

  [[nodiscard]] bool empty() const {
    return name.empty() && number.empty() && string.empty() && spellings.empty();
  }
};

/// Throws UsageError on a token that the grammar does not have.
Tokenizer make_tokenizer(const Grammar& grammar, const TokenOptions& options);

}  // namespace seuyacc
