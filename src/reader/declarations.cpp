#include "declarations.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "code_scanner.hpp"
#include "literals.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

Span without_braces(Span code) { return {code.begin + 1, code.end - 1}; }

/// Finds the declared name, as in `char *text[]` or `int (*compare)(int, int)`, and drops the
/// comments, which could swallow what follows in a parameter list.
Parameter parse_parameter(std::string_view text) {
  Parameter parameter;
  CodeScanner scanner(text, 0, false);
  std::size_t last_end = 0;
  int template_depth = 0;
  bool past_name = false;
  for (auto piece = scanner.next(); piece.kind != CodeScanner::Kind::end; piece = scanner.next()) {
    if (last_end != 0 && piece.span.begin > last_end) parameter.declaration += ' ';
    parameter.declaration += piece.text;
    last_end = piece.span.end;
    if (piece.text == "<") ++template_depth;
    if (piece.text == ">") --template_depth;
    if (template_depth > 0) continue;
    const bool opens_parameters = piece.text == "(" && parameter.declaration.ends_with(")(");
    past_name = past_name || opens_parameters || piece.text == "[" || piece.text == "=" ||
                parameter.declaration.ends_with(") (") || piece.text == "__attribute__";
    if (piece.kind == CodeScanner::Kind::identifier && !past_name) parameter.name = piece.text;
  }
  return parameter;
}

}  // namespace

std::span<const DeclarationParser::Directive> DeclarationParser::directives() {
  using enum Origin;
  using enum Associativity;
  using P = DeclarationParser&;
  // NOLINTNEXTLINE(modernize-avoid-c-arrays): the compiler counts the entries.
  static constexpr Directive table[] = {
      {"%token", posix, [](P p) { p.parse_tokens(); }},
      {"%term", posix, [](P p) { p.parse_tokens(); }},
      {"%type", posix, [](P p) { p.parse_types(); }},
      {"%nterm", bison, [](P p) { p.parse_nonterminals(); }},
      {"%left", posix, [](P p) { p.parse_precedence(left); }},
      {"%right", posix, [](P p) { p.parse_precedence(right); }},
      {"%nonassoc", posix, [](P p) { p.parse_precedence(nonassoc); }},
      {"%binary", posix, [](P p) { p.parse_precedence(nonassoc); }},
      {"%precedence", bison, [](P p) { p.parse_precedence(none); }},
      {"%default-prec", bison, [](P p) { p.directives_.default_precedence = true; }},
      {"%no-default-prec", bison, [](P p) { p.directives_.default_precedence = false; }},
      {"%start", posix, [](P p) { p.parse_start(); }},
      {"%union", posix, [](P p) { p.parse_union(); }},
      {"%code", bison, [](P p) { p.parse_code(); }},
      {"%define", bison, [](P p) { p.parse_define(); }},
      {"%destructor", bison, [](P p) { p.parse_hook(Hook::destructor); }},
      {"%printer", bison, [](P p) { p.parse_hook(Hook::printer); }},
      {"%inserter", bison, [](P p) { p.parse_hook(Hook::inserter); }},
      {"%no-insert", bison, [](P p) { p.parse_no_insert(); }},
      {"%initial-action", bison,
       [](P p) {
         p.file_.initial_actions.push_back(p.cursor_.expect(LexemeKind::braced_code, "'{'"));
       }},
      {"%expect", bison, [](P p) { p.file_.expected.shift_reduce = p.cursor_.take_expectation(); }},
      {"%expect-rr", bison,
       [](P p) { p.file_.expected.reduce_reduce = p.cursor_.take_expectation(); }},
      {"%param", bison, [](P p) { p.parse_parameters(true, true); }},
      {"%parse-param", bison, [](P p) { p.parse_parameters(true, false); }},
      {"%lex-param", bison, [](P p) { p.parse_parameters(false, true); }},
      {"%defines", bison, [](P p) { p.parse_header(); }},
      {"%header", bison, [](P p) { p.parse_header(); }},
      {"%output", bison, [](P p) { p.directives_.files.parser = p.parse_string_argument().value; }},
      {"%file-prefix", bison,
       [](P p) { p.directives_.files.prefix = p.parse_string_argument().value; }},
      {"%name-prefix", bison, [](P p) { p.directives_.name_prefix = p.parse_string_argument(); },
       "%define api.prefix {...}"},
      {"%language", bison, [](P p) { p.directives_.language = p.parse_string_argument(); }},
      {"%skeleton", bison, [](P p) { p.directives_.skeleton = p.parse_string_argument(); }},
      {"%require", bison,
       [](P p) { p.directives_.required_versions.push_back(p.parse_string_argument()); }},
      {"%verbose", bison, [](P p) { p.directives_.files.verbose = true; }},
      {"%debug", bison, [](P p) { p.directives_.debug = true; }},
      {"%locations", bison, [](P p) { p.directives_.locations = true; }},
      {"%no-lines", bison, [](P p) { p.directives_.no_lines = true; }},
      {"%token-table", bison, [](P p) { p.directives_.token_table = true; }},
      {"%yacc", bison, [](P p) { p.directives_.yacc = true; }},
      {"%fixed-output-files", bison, [](P p) { p.directives_.files.parser = "y.tab.c"; },
       "%output \"y.tab.c\""},
      {"%pure-parser", bison, [](P p) { p.directives_.pure_parser = true; }, "%define api.pure"},
      {"%error-verbose", bison, [](P p) { p.define("parse.error", "verbose"); },
       "%define parse.error verbose"},
      {"%glr-parser", bison, [](P p) { p.note_glr(); }},
      {"%nondeterministic-parser", bison, [](P p) { p.note_glr(); }},
  };
  return table;
}

void DeclarationParser::parse() {
  if (const std::optional<Span> code = cursor_.accept(LexemeKind::prologue)) {
    const bool after_union = directives_.union_span.valid();
    file_.code.push_back({after_union ? Placement::after_types : Placement::before_types, *code});
    return;
  }
  const std::string name = cursor_.directive_name();
  span_ = cursor_.take();
  const std::span<const Directive> known = directives();
  const auto directive = std::find_if(known.begin(), known.end(),
                                      [&](const Directive& entry) { return entry.name == name; });
  if (directive == known.end()) reject_unknown(name);
  if (directive->origin == Origin::bison) cursor_.warn_not_posix(span_, name);
  if (!directive->replacement.empty() || name != cursor_.text(span_)) {
    cursor_.diagnostics().warn(
        Warning::deprecated, span_,
        fmt::format("{} is deprecated; write {}", cursor_.text(span_),
                    directive->replacement.empty() ? name : directive->replacement));
  }
  directive->parse(*this);
}

void DeclarationParser::reject_unknown(std::string_view name) {
  std::vector<std::string_view> names{"%prec", "%empty"};
  const bool is_for_rules = std::find(names.begin(), names.end(), name) != names.end();
  for (const Directive& directive : directives()) names.push_back(directive.name);
  cursor_.diagnostics().error(
      span_, is_for_rules ? fmt::format("{} belongs inside a rule", name)
                          : fmt::format("unknown directive {}{}", name, did_you_mean(name, names)));
  throw SyntaxError();
}

/// Parses `<tag> symbol... <tag> symbol...`, calling `each(id, span)` after every symbol.
template <typename Each>
void DeclarationParser::parse_tagged_symbols(Each each) {
  std::string tag;
  do {
    if (const std::optional<Span> span = cursor_.accept(LexemeKind::tag)) {
      tag = cursor_.inside(*span);
      if (tag.empty() || tag == "*") {
        cursor_.diagnostics().error(*span, "<*> and <> are only for %destructor and %printer");
      }
      file_.has_tags = true;
    }
    const Span span = cursor_.peek().span;
    const EntryId id = cursor_.take_symbol(file_.symbols);
    if (!tag.empty()) file_.symbols.set_tag(id, tag, span);
    each(id, span);
  } while (cursor_.at_symbol() || cursor_.at(LexemeKind::tag));
}

void DeclarationParser::parse_tokens() {
  SymbolTable& symbols = file_.symbols;
  parse_tagged_symbols([&](EntryId id, Span span) {
    if (cursor_.text(span).starts_with('"')) return;
    symbols.declare(id, SymbolClass::token, span);
    if (cursor_.at(LexemeKind::integer)) {
      const Declared<int> code = cursor_.take_integer();
      symbols.set_code(id, code.value, code.span);
    }
    const bool translatable = cursor_.at(LexemeKind::translatable_string);
    if (!translatable && !cursor_.at(LexemeKind::string)) return;
    const Span alias = cursor_.take();
    cursor_.warn_not_posix(alias, "string literals");
    std::string value = unquote(cursor_.source(), alias, cursor_.diagnostics());
    symbols.set_alias(id, symbols.string(cursor_.text(alias), std::move(value), alias), alias);
    symbols[id].translatable = translatable;
  });
}

void DeclarationParser::parse_precedence(Associativity associativity) {
  ++precedence_level_;
  parse_tagged_symbols([&](EntryId id, Span span) {
    file_.symbols.set_class(id, SymbolClass::token, span);
    file_.symbols.set_precedence(id, {precedence_level_, associativity, span});
    if (cursor_.at(LexemeKind::integer)) {
      const Declared<int> code = cursor_.take_integer();
      file_.symbols.set_code(id, code.value, code.span);
    }
  });
}

void DeclarationParser::parse_types() {
  parse_tagged_symbols([](EntryId, Span) {});
}

void DeclarationParser::parse_nonterminals() {
  parse_tagged_symbols(
      [&](EntryId id, Span span) { file_.symbols.declare(id, SymbolClass::nonterminal, span); });
}

void DeclarationParser::parse_start() {
  do {
    const Span span = cursor_.peek().span;
    const EntryId id = cursor_.take_symbol(file_.symbols);
    if (file_.start && file_.start->value != id) {
      cursor_.diagnostics().error(
          span,
          "several start symbols are not supported; use one whose alternatives each begin with a "
          "token that the lexer sends first",
          {{file_.start->span, "the first start symbol is here"}});
    } else {
      file_.start = {id, span};
    }
  } while (cursor_.at_symbol());
}

void DeclarationParser::parse_hook(Hook hook) {
  if (hook == Hook::inserter) directives_.repair_span = span_;
  const ActionId action =
      file_.symbol_actions.push_back(cursor_.expect(LexemeKind::braced_code, "'{'"));
  do {
    const Span span = cursor_.peek().span;
    if (cursor_.accept(LexemeKind::tag)) {
      file_.symbols.set_tag_hook(std::string(cursor_.inside(span)), hook, action, span);
    } else {
      file_.symbols.set_hook(cursor_.take_symbol(file_.symbols), hook, action, span);
    }
  } while (cursor_.at_symbol() || cursor_.at(LexemeKind::tag));
}

void DeclarationParser::parse_no_insert() {
  directives_.repair_span = span_;
  do {
    file_.symbols[cursor_.take_symbol(file_.symbols)].insertable = false;
  } while (cursor_.at_symbol());
}

void DeclarationParser::parse_union() {
  if (const std::optional<Span> name = cursor_.accept(LexemeKind::identifier)) {
    directives_.definitions.push_back({"api.value.union.name", std::string(cursor_.text(*name)),
                                       Definition::Form::keyword, *name});
  }
  const Span members = cursor_.expect(LexemeKind::braced_code, "'{'");
  file_.code.push_back({Placement::union_members, without_braces(members)});
  directives_.union_span = span_;
}

void DeclarationParser::parse_code() {
  Placement placement = Placement::unqualified;
  if (const std::optional<Span> span = cursor_.accept(LexemeKind::identifier)) {
    const std::string_view qualifier = cursor_.text(*span);
    if (qualifier == "top") placement = Placement::top;
    if (qualifier == "requires") placement = Placement::required;
    if (qualifier == "provides") placement = Placement::provided;
    if (placement == Placement::unqualified) {
      cursor_.diagnostics().error(
          *span, fmt::format("unknown %code qualifier '{}'; use top, requires, provides or none",
                             qualifier));
    }
  }
  file_.code.push_back({placement, without_braces(cursor_.expect(LexemeKind::braced_code, "'{'"))});
}

void DeclarationParser::parse_define() {
  Definition definition;
  definition.name = cursor_.at(LexemeKind::string)
                        ? cursor_.take_string().value
                        : cursor_.text(cursor_.expect(LexemeKind::identifier, "a variable name"));
  if (cursor_.at(LexemeKind::string)) {
    definition.form = Definition::Form::string;
    definition.value = cursor_.take_string().value;
  } else if (const std::optional<Span> code = cursor_.accept(LexemeKind::braced_code)) {
    definition.form = Definition::Form::code;
    definition.value = cursor_.inside(*code);
  } else if (cursor_.at(LexemeKind::integer) ||
             (cursor_.at(LexemeKind::identifier) && !cursor_.at_rule_start())) {
    definition.value = cursor_.text(cursor_.take());
  }
  definition.span = span_.through(cursor_.previous_span());
  directives_.definitions.push_back(std::move(definition));
}

void DeclarationParser::parse_parameters(bool for_parser, bool for_lexer) {
  do {
    const Span span = cursor_.expect(LexemeKind::braced_code, "a declaration in braces");
    const Parameter parameter = parse_parameter(cursor_.inside(span));
    if (parameter.name.empty()) cursor_.diagnostics().error(span, "this parameter has no name");
    if (for_parser) directives_.parse_parameters.push_back(parameter);
    if (for_lexer) directives_.lex_parameters.push_back(parameter);
  } while (cursor_.at(LexemeKind::braced_code));
}

void DeclarationParser::parse_header() {
  if (cursor_.at(LexemeKind::string) || cursor_.at(LexemeKind::equals)) {
    directives_.files.header = parse_string_argument().value;
  } else if (!directives_.files.header) {
    directives_.files.header = "";
  }
}

Declared<std::string> DeclarationParser::parse_string_argument() {
  cursor_.accept(LexemeKind::equals);
  return cursor_.take_string();
}

void DeclarationParser::define(std::string name, std::string value) {
  directives_.definitions.push_back(
      {std::move(name), std::move(value), Definition::Form::keyword, span_});
}

void DeclarationParser::note_glr() {
  directives_.glr_only.push_back({std::string(cursor_.text(span_)), span_});
}

}  // namespace seuyacc
