#pragma once

#include "seuyacc/grammar/grammar.hpp"

namespace seuyacc {

// Each rewrite gives a grammar for the same language, in which tokens keep their ids and nothing is
// useless. A new nonterminal is named after its origin, with a prime, and comes right after it.
// They throw LimitError if the rules grow too many.

/// Also drops the nonterminals of mid-rule actions.
Grammar remove_useless(const Grammar& grammar);

/// If the language has the empty string, the start symbol keeps an empty rule and is in no rule.
Grammar remove_empty_rules(const Grammar& grammar);

/// Removes the empty rules too, if a cycle runs through them.
Grammar remove_cycles(const Grammar& grammar);

/// Direct and indirect. Removes the empty rules and cycles too, if they hide some of it.
Grammar remove_left_recursion(const Grammar& grammar);

/// No two rules of a nonterminal start with the same symbol afterwards.
Grammar factor_left(const Grammar& grammar);

}  // namespace seuyacc
