#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "cursor.hpp"

namespace seuyacc {

/// Parses the `%` declarations into a GrammarFile.
class DeclarationParser {
 public:
  DeclarationParser(Cursor& cursor, GrammarFile& file)
      : cursor_(cursor), file_(file), directives_(file.directives) {}

  /// Parses the directive or `%{ %}` block at the cursor. Throws SyntaxError.
  void parse();

 private:
  enum class Origin : std::uint8_t { posix, bison };
  struct Directive {
    std::string_view name;
    Origin origin;
    void (*parse)(DeclarationParser&);
    /// What to write instead, if it is deprecated.
    std::string_view replacement = {};  // NOLINT(readability-redundant-member-init): optional
  };
  static std::span<const Directive> directives();

  [[noreturn]] void reject_unknown(std::string_view name);
  template <typename Each>
  void parse_tagged_symbols(Each each);
  void parse_tokens();
  void parse_precedence(Associativity associativity);
  void parse_types();
  void parse_nonterminals();
  void parse_start();
  void parse_hook(Hook hook);
  void parse_no_insert();
  void parse_union();
  void parse_code();
  void parse_define();
  void parse_parameters(bool for_parser, bool for_lexer);
  void parse_header();
  Declared<std::string> parse_string_argument();
  void define(std::string name, std::string value);
  void note_glr();

  Cursor& cursor_;
  GrammarFile& file_;
  Directives& directives_;
  /// The directive at hand.
  Span span_;
  std::uint32_t precedence_level_ = 0;
};

}  // namespace seuyacc
