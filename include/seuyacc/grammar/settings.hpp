#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "seuyacc/support/source.hpp"

namespace seuyacc {

/// How the automaton and its lookaheads are made.
enum class LrMethod : std::uint8_t {
  lr0,
  slr,
  lalr,
  /// LALR(1) by its definition: canonical LR(1) with the states of one core merged.
  lalr_by_merging,
  ielr,
  canonical,
};

/// Where the parser may reduce without checking the lookahead.
enum class DefaultReductions : std::uint8_t { most, consistent, accepting };

struct LrSettings {
  LrMethod method = LrMethod::lalr;
  DefaultReductions default_reductions = DefaultReductions::most;
  bool keep_unreachable_states = false;
};

enum class Language : std::uint8_t { c, cxx };
enum class Backend : std::uint8_t { tables, direct, descent };
/// `partial` is `%define api.pure`; it differs from `full` in the arguments of yyerror.
enum class Purity : std::uint8_t { impure, partial, full };
enum class PushPull : std::uint8_t { pull, push, both };
enum class ErrorMessages : std::uint8_t { simple, verbose, detailed, custom };

enum class ValueKind : std::uint8_t {
  /// `int`, unless user code defines YYSTYPE.
  unspecified,
  /// %union: a tag names a member.
  union_directive,
  /// `api.value.type union`: a tag is a type.
  union_of_types,
  /// `api.value.type variant`: a tag is a type, with constructors and a destructor.
  variant,
  /// `api.value.type {type}`: a tag names a member.
  user_type,
};

/// One %parse-param or %lex-param.
struct Parameter {
  std::string declaration;
  std::string name;
};

/// What the directives and options ask of the C++ class.
struct ClassSettings {
  /// Empty for the global namespace.
  std::string name_space = "yy";
  std::string name = "parser";
  std::string filename_type = "const std::string";
  std::optional<std::string> location_file;
  std::optional<std::string> location_include;
  /// False with `api.location.file none`.
  bool has_location_file = true;
  /// False once %require asks for 3.2 or later: then stack.hh and position.hh are not written.
  bool has_legacy_files = true;
  bool compares_locations = true;
  bool token_constructor = false;
  bool automove = false;
};

/// The files that the directives and options ask for. An empty name means the default one.
struct FileSettings {
  std::optional<std::string> parser;
  std::optional<std::string> header;
  std::optional<std::string> prefix;
  bool verbose = false;
};

/// The directives, %define variables and options, checked and given their defaults.
struct Settings {
  LrSettings lr;
  Language language = Language::c;
  Backend backend = Backend::tables;
  Purity purity = Purity::impure;
  PushPull push_pull = PushPull::pull;

  ValueKind value_kind = ValueKind::unspecified;
  /// For ValueKind::user_type.
  std::string value_type;
  std::string union_name;
  bool locations = false;
  std::optional<std::string> location_type;
  std::vector<Parameter> parse_parameters;
  std::vector<Parameter> lex_parameters;

  /// Replaces `yy` in the names of functions and variables: api.prefix, %name-prefix or -p.
  std::string name_prefix = "yy";
  /// Replaces `yy` and `YY` in the names of types and macros: api.prefix alone.
  std::string api_prefix = "yy";
  std::string token_prefix;
  std::string symbol_prefix;
  bool raw_tokens = false;
  /// With its quotes or angle brackets; empty if the parser is to repeat its header instead.
  std::optional<std::string> header_include;

  ErrorMessages error_messages = ErrorMessages::simple;
  bool lac = false;
  bool repair = false;
  bool tree = false;
  bool trace = false;
  bool assertions = false;
  bool token_table = false;
  bool line_directives = true;
  /// -y or %yacc: tokens are macros too.
  bool yacc = false;
  /// --main: the parser comes with a driver that reads a token file.
  bool main = false;

  ClassSettings parser_class;
  FileSettings files;
};

}  // namespace seuyacc
