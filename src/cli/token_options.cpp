#include "token_options.hpp"

#include <fmt/format.h>

#include "failure.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

SymbolId find_token(const TokenKinds& kinds, std::string_view kind) {
  if (kind.empty()) return {};
  if (const auto found = kinds.find(kind); found != kinds.end()) return found->second;
  std::vector<std::string_view> names;
  for (const auto& known : kinds) names.emplace_back(known.first);
  throw UsageError(fmt::format("the grammar has no token '{}'{}", kind, did_you_mean(kind, names)));
}

}  // namespace

Tokenizer make_tokenizer(const Grammar& grammar, const TokenOptions& options) {
  const TokenKinds kinds = token_kinds(grammar);
  TokenHints hints{find_token(kinds, options.name),
                   find_token(kinds, options.number),
                   find_token(kinds, options.string),
                   {}};
  for (const std::string& spelling : options.spellings) {
    const std::size_t equals = spelling.find('=', 1);
    if (equals == std::string::npos || equals + 1 == spelling.size()) {
      throw UsageError(fmt::format("--spell needs KIND=TEXT, not '{}'", spelling));
    }
    hints.spellings.emplace_back(find_token(kinds, spelling.substr(0, equals)),
                                 spelling.substr(equals + 1));
  }
  return {grammar, hints};
}

}  // namespace seuyacc
