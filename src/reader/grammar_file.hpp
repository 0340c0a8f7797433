#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lexer.hpp"
#include "symbol_table.hpp"

namespace seuyacc {

/// A symbol in a rule, or the mid-rule action that it stands for.
struct Element {
  EntryId symbol;
  Span span;
  /// The `[name]` after it.
  std::string_view label;
  /// Only for a mid-rule action.
  Span action;
  ExpectedConflicts expected;
};

struct Alternative {
  Element lhs;
  std::vector<Element> rhs;
  Span span;
  Span action;
  Span empty_marker;
  std::optional<Declared<EntryId>> precedence;
  ExpectedConflicts expected;
};

/// A %define, or a directive or option that means one.
struct Definition {
  enum class Form : std::uint8_t { keyword, string, code };

  std::string name;
  std::string value;
  Form form = Form::keyword;
  /// Invalid for the command line.
  Span span;
};

/// The directives that make up the settings, as written.
struct Directives {
  std::vector<Definition> definitions;
  std::optional<Declared<std::string>> language;
  std::optional<Declared<std::string>> skeleton;
  std::optional<Declared<std::string>> name_prefix;
  std::vector<Declared<std::string>> required_versions;
  /// The directives that only GLR parsers have.
  std::vector<Declared<std::string>> glr_only;
  std::vector<Parameter> parse_parameters;
  std::vector<Parameter> lex_parameters;
  FileSettings files;
  Span union_span;
  /// The first directive that only parse.repair uses.
  Span repair_span;
  bool default_precedence = true;
  bool pure_parser = false;
  bool debug = false;
  bool locations = false;
  bool no_lines = false;
  bool token_table = false;
  bool yacc = false;
};

/// A grammar file as written: nothing is numbered, and user code is not yet looked into.
struct GrammarFile {
  explicit GrammarFile(Diagnostics& diagnostics) : symbols(diagnostics) {}

  SymbolTable symbols;
  std::vector<Alternative> alternatives;
  std::optional<Declared<EntryId>> start;
  Directives directives;
  ExpectedConflicts expected;
  std::vector<CodeBlock> code;
  IdVector<ActionId, Span> symbol_actions;
  std::vector<Span> initial_actions;
  bool has_tags = false;
  /// Parts were skipped, so that symbols may seem undefined when they are not.
  bool has_syntax_errors = false;
};

GrammarFile parse_grammar_file(const SourceText& source, const Lexemes& lexemes,
                               Diagnostics& diagnostics);

}  // namespace seuyacc
