#pragma once

#include "seuyacc/grammar/grammar.hpp"
#include "seuyacc/grammar/sets.hpp"

namespace seuyacc {

/// A grammar with new ids, and the id that each symbol and rule had before.
struct RenumberedGrammar {
  Grammar grammar;
  IdVector<SymbolId, SymbolId> old_symbols;
  IdVector<RuleId, RuleId> old_rules;
};

/// Sets aside the nonterminals and rules that take part in no sentence. Tokens keep their ids, and
/// the rest keep their order. The start symbol must be productive, and nothing set aside yet.
RenumberedGrammar set_aside_useless(Grammar grammar);

/// The tokens that are in no useful rule and after no %prec.
TokenSet unused_tokens(const Grammar& grammar);

}  // namespace seuyacc
