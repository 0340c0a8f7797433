#include "cursor.hpp"

#include <utility>

#include <fmt/format.h>

#include "literals.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {

bool Cursor::at_rule_start() const {
  const std::size_t colon = peek(1).kind == LexemeKind::bracketed_name ? 2 : 1;
  return at(LexemeKind::identifier) && peek(colon).kind == LexemeKind::colon;
}

bool Cursor::at_symbol() const {
  return at(LexemeKind::character) || at(LexemeKind::string) ||
         (at(LexemeKind::identifier) && !at_rule_start());
}

std::string Cursor::describe(const Lexeme& lexeme) const {
  switch (lexeme.kind) {
    case LexemeKind::end: return "the end of the file";
    case LexemeKind::braced_code: return "code in braces";
    case LexemeKind::prologue: return "a '%{' block";
    case LexemeKind::epilogue: return "the code after the rules";
    case LexemeKind::character:
    case LexemeKind::string: return printable(text(lexeme.span));
    default: return fmt::format("'{}'", printable(text(lexeme.span)));
  }
}

void Cursor::fail(std::string_view expected) {
  if (!at(LexemeKind::invalid) && peek(1).kind != LexemeKind::invalid) {
    const Span span = at(LexemeKind::end) && at_ > 0 ? previous_span() : peek().span;
    diagnostics_.error(span, fmt::format("expected {}, found {}", expected, describe(peek())));
  }
  throw SyntaxError();
}

std::string Cursor::directive_name() const {
  std::string name(text(peek().span));
  std::replace(name.begin(), name.end(), '_', '-');
  return name;
}

EntryId Cursor::take_symbol(SymbolTable& symbols) {
  if (!at_symbol()) fail("a symbol");
  const LexemeKind kind = peek().kind;
  const Span span = take();
  if (kind == LexemeKind::identifier) {
    if (text(span).find('-') != std::string_view::npos) warn_not_posix(span, "dashes in names");
    return symbols.named(text(span), span);
  }
  std::string value = unquote(source_, span, diagnostics_);
  if (kind == LexemeKind::string) {
    warn_not_posix(span, "string literals");
    return symbols.string(text(span), std::move(value), span);
  }
  if (value.size() > 1) {
    const std::string problem = "a character literal holds one byte; ";
    if (first_character(value).size == value.size()) {
      diagnostics_.error(span, problem + "this is " + describe_character(value));
    } else {
      diagnostics_.error(span, problem + "use double quotes or a %token for longer text",
                         pasted_quote_notes(source_, span.begin));
    }
  } else if (text(span) == "''") {
    diagnostics_.error(span, "empty character literal");
  }
  return symbols.character(value.empty() ? '?' : static_cast<unsigned char>(value[0]), span);
}

Declared<int> Cursor::take_integer() {
  const Span span = expect(LexemeKind::integer, "a number");
  const std::optional<int> value = parse_integer(text(span));
  if (!value) {
    diagnostics_.error(span, fmt::format("'{}' is not a number that fits an int", text(span)));
    throw SyntaxError();
  }
  return {*value, span};
}

Declared<std::string> Cursor::take_string() {
  const Span span = expect(LexemeKind::string, "a string in double quotes");
  return {unquote(source_, span, diagnostics_), span};
}

Expectation Cursor::take_expectation() {
  const Span directive = previous_span();
  const Declared<int> count = take_integer();
  return {static_cast<std::uint32_t>(count.value), directive.through(count.span)};
}

std::string_view Cursor::inside(Span span) const {
  return trim(text({span.begin + 1, span.end - 1}));
}

void Cursor::warn_not_posix(Span span, std::string_view what) {
  if (!diagnostics_.policy().enabled(Warning::yacc)) return;
  diagnostics_.warn(Warning::yacc, span, fmt::format("POSIX yacc does not have {}", what));
}

}  // namespace seuyacc
