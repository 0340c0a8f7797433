#pragma once

// Each function gives a Skeleton the flags and holes of one concern. The arguments must outlive it.

#include <string>
#include <vector>

#include "packed_table.hpp"
#include "skeleton.hpp"

namespace seuyacc {

/// The user's code blocks, the settings that every interface has, and the prefixes.
void bind_common(Skeleton& skeleton, const EmitInput& input);

/// The token and symbol enumerations, the translation of token codes, and the names of symbols.
void bind_symbols(Skeleton& skeleton, const EmitInput& input);

/// The arrays of skeletons/tables.c.
void bind_tables(Skeleton& skeleton, const EmitInput& input, const ParseTable& table,
                 const PackedTable& packed);

/// %destructor, %printer and %initial-action.
void bind_symbol_actions(Skeleton& skeleton, const EmitInput& input);

/// The cases of the switch on the rule being reduced.
void bind_reductions(Skeleton& skeleton, const EmitInput& input, const ParseTable& table,
                     const PackedTable& packed);

/// The tables of error repair.
void bind_repair(Skeleton& skeleton, const EmitInput& input);

/// The declarations and argument lists of the C interface.
void bind_c_interface(Skeleton& skeleton, const EmitInput& input);

/// The parts of the C++ class that depend on the grammar.
void bind_class_interface(Skeleton& skeleton, const EmitInput& input);

/// The tree of parse.tree, and the driver of --main.
void bind_tree(Skeleton& skeleton, const EmitInput& input);

/// The functions and arrays of a recursive-descent parser, in place of tables and reductions.
void bind_descent(Skeleton& skeleton, const EmitInput& input, const PredictTable& table);

/// The name of a token in the token enumeration; empty if it has none.
std::string token_constant(const Specification& specification, SymbolId token);
/// The name of a symbol in the enumeration of symbol kinds.
std::string kind_constant(const Specification& specification, SymbolId symbol);
/// The name of a symbol as yysymbol_name gives it with detailed messages.
std::string plain_name(const Grammar& grammar, SymbolId symbol);
/// The number that a lexer returns for a token.
int token_code(const Specification& specification, SymbolId token);

/// A macro name that is unique to this parser and the file at `path`, but not to its folder.
std::string include_guard(const Settings& settings, const std::string& path);

/// The declarations or the names of `parameters`, with commas between.
std::string declarations_of(const std::vector<Parameter>& parameters);
std::string names_of(const std::vector<Parameter>& parameters);
/// `list` with a comma before it, unless it is empty.
std::string after_comma(const std::string& list);

}  // namespace seuyacc
