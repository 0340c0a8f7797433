#pragma once

#include <algorithm>
#include <exception>
#include <optional>
#include <string>
#include <string_view>

#include "grammar_file.hpp"

namespace seuyacc {

/// Unwinds to the start of the declaration or rule; the error has been reported.
struct SyntaxError : std::exception {};

/// A position among the lexemes, with what the declaration and rule parsers both need.
class Cursor {
 public:
  Cursor(const SourceText& source, const Lexemes& lexemes, Diagnostics& diagnostics)
      : source_(source), lexemes_(lexemes.list), diagnostics_(diagnostics) {}

  [[nodiscard]] const Lexeme& peek(std::size_t ahead = 0) const {
    return lexemes_[std::min(at_ + ahead, lexemes_.size() - 1)];
  }
  [[nodiscard]] bool at(LexemeKind kind) const { return peek().kind == kind; }
  [[nodiscard]] Span previous_span() const { return lexemes_[at_ - 1].span; }
  [[nodiscard]] std::size_t position() const { return at_; }
  /// At `name:` or `name[label]:`.
  [[nodiscard]] bool at_rule_start() const;
  [[nodiscard]] bool at_symbol() const;

  Span take() { return at(LexemeKind::end) ? peek().span : lexemes_[at_++].span; }
  std::optional<Span> accept(LexemeKind kind) {
    return at(kind) ? std::optional(take()) : std::nullopt;
  }
  Span expect(LexemeKind kind, std::string_view what) {
    if (!at(kind)) fail(what);
    return take();
  }
  /// Reports that `expected` is not here, and throws SyntaxError.
  [[noreturn]] void fail(std::string_view expected);

  /// The name of the directive here, with dashes for underscores.
  [[nodiscard]] std::string directive_name() const;
  EntryId take_symbol(SymbolTable& symbols);
  Declared<int> take_integer();
  Declared<std::string> take_string();
  Expectation take_expectation();

  [[nodiscard]] std::string_view text(Span span) const { return source_.text(span); }
  /// The text between one-character delimiters, trimmed.
  [[nodiscard]] std::string_view inside(Span span) const;
  [[nodiscard]] const SourceText& source() const { return source_; }
  Diagnostics& diagnostics() { return diagnostics_; }
  void warn_not_posix(Span span, std::string_view what);

 private:
  [[nodiscard]] std::string describe(const Lexeme& lexeme) const;

  const SourceText& source_;
  const std::vector<Lexeme>& lexemes_;
  Diagnostics& diagnostics_;
  std::size_t at_ = 0;
};

}  // namespace seuyacc
