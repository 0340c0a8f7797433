#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "seuyacc/lr/parse_table.hpp"

namespace seuyacc {

// A textbook writes the end of the input as `$`, and accepts on it instead of shifting it.

/// Any name as printable text.
std::string book_name(const Grammar& grammar, SymbolId symbol);
/// With spaces between them, and "ε" for none.
std::string book_symbols(const Grammar& grammar, std::span<const SymbolId> symbols);
/// "A -> a B", "A -> ε".
std::string book_rule(const Grammar& grammar, RuleId rule);
/// "A -> a • B".
std::string book_item(const Grammar& grammar, ItemId item);

/// The members of `tokens`, with `$` last.
std::vector<SymbolId> book_order(TokenView tokens);
/// The columns of a table: the tokens that the rules use, with `$` last.
std::vector<SymbolId> book_tokens(const Grammar& grammar);
/// All but `$accept`.
IdRange<SymbolId> book_nonterminals(const Grammar& grammar);

/// All but the final state, which only a parser that shifts the end of the input needs.
std::vector<StateId> book_states(const ParseTable& table);
/// The place of `state` among these.
std::size_t book_number(const ParseTable& table, StateId state);

/// Every action of `state` on `token`, the one that the parser takes first. Accepting is reducing
/// `accept_rule`. The table must have no default reductions.
std::vector<ParseAction> book_actions(const ParseTable& table, StateId state, SymbolId token);
/// "s4", "r2" or "acc".
std::string action_code(const ParseTable& table, const ParseAction& action);

/// "on else: shift, or reduce S -> if E S".
std::string conflict_text(const Grammar& grammar, const Conflict& conflict);

}  // namespace seuyacc
