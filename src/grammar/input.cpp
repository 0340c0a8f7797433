#include "seuyacc/grammar/input.hpp"

namespace seuyacc {

void end_input(Input& input) {
  const std::size_t end = input.empty() ? 0 : input.back().text.end;
  input.push_back({end_token, Span::between(end, end), Span::between(end, end)});
}

TokenKinds token_kinds(const Grammar& grammar) {
  const IdRange<SymbolId> tokens(undefined_token.next().index(), grammar.token_count());
  TokenKinds kinds;
  for (const SymbolId token : tokens) {
    kinds.emplace(grammar.name(token), token);
    if (!grammar[token].identifier.empty()) kinds.emplace(grammar[token].identifier, token);
  }
  for (const SymbolId token : tokens) {
    const std::optional<std::string>& literal = grammar[token].literal;
    if (!literal) continue;
    for (const char* quote : {"", "'", "\""}) kinds.emplace(quote + *literal + quote, token);
  }
  return kinds;
}

}  // namespace seuyacc
