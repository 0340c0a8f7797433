#pragma once

#include <cstdint>

#include "seuyacc/grammar/grammar.hpp"

namespace seuyacc {

enum class Verdict : std::uint8_t { undecided, shift, reduce, error };

/// What precedence and associativity say about shifting `token` against reducing `rule`.
inline Verdict weigh(const Grammar& grammar, RuleId rule, SymbolId token) {
  const Precedence reducing = grammar.precedence(rule);
  const Precedence& shifting = grammar[token].precedence;
  if (!reducing.declared() || !shifting.declared()) return Verdict::undecided;
  if (shifting.level > reducing.level) return Verdict::shift;
  if (shifting.level < reducing.level) return Verdict::reduce;
  switch (shifting.associativity) {
    case Associativity::left: return Verdict::reduce;
    case Associativity::right: return Verdict::shift;
    case Associativity::nonassoc: return Verdict::error;
    case Associativity::none: break;
  }
  return Verdict::undecided;
}

}  // namespace seuyacc
