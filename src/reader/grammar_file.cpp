#include "grammar_file.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "cursor.hpp"
#include "declarations.hpp"
#include "seuyacc/support/limits.hpp"

namespace seuyacc {
namespace {

/// Parses the three sections and the rules. After an error it goes on at the next declaration,
/// alternative or rule.
class FileParser {
 public:
  FileParser(Cursor& cursor, GrammarFile& file)
      : cursor_(cursor), file_(file), declarations_(cursor, file) {}

  void parse() {
    while (!at_section_end() && !cursor_.at_rule_start()) recovering([&] { parse_declaration(); });
    if (!cursor_.accept(LexemeKind::section_mark)) {
      cursor_.diagnostics().error(cursor_.peek().span,
                                  cursor_.at(LexemeKind::end)
                                      ? "the file has no '%%' line, and so no rules"
                                      : "rules must come after a '%%' line");
      file_.has_syntax_errors = true;
      if (cursor_.at(LexemeKind::end)) return;
    }
    while (!at_section_end()) recovering([&] { parse_rule_part(); });
    if (file_.alternatives.empty() && !file_.has_syntax_errors) {
      cursor_.diagnostics().error(cursor_.previous_span(), "the grammar has no rules");
      file_.has_syntax_errors = true;
    }
    cursor_.accept(LexemeKind::section_mark);
    if (const std::optional<Span> code = cursor_.accept(LexemeKind::epilogue)) {
      file_.code.push_back({Placement::epilogue, *code});
    }
  }

 private:
  /// An action that is the rule's own unless something follows it.
  struct PendingAction {
    Element element;
    std::optional<Span> tag;
  };

  [[nodiscard]] bool at_section_end() const {
    return cursor_.at(LexemeKind::section_mark) || cursor_.at(LexemeKind::end);
  }
  [[nodiscard]] bool at_declaration() const {
    return cursor_.at(LexemeKind::prologue) ||
           (cursor_.at(LexemeKind::directive) && !at_rule_directive());
  }
  [[nodiscard]] bool at_rule_directive() const {
    if (!lhs_ || !cursor_.at(LexemeKind::directive)) return false;
    const std::string name = cursor_.directive_name();
    return name == "%prec" || name == "%empty" || name == "%expect" || name == "%expect-rr" ||
           name == "%dprec" || name == "%merge" || name == "%?";
  }
  [[nodiscard]] bool at_boundary() const {
    return at_section_end() || at_declaration() || cursor_.at_rule_start() ||
           cursor_.at(LexemeKind::semicolon) || (lhs_ && cursor_.at(LexemeKind::bar));
  }

  template <typename Parse>
  void recovering(Parse parse) {
    const std::size_t start = cursor_.position();
    try {
      parse();
    } catch (const SyntaxError&) {
      file_.has_syntax_errors = true;
      if (cursor_.position() == start) cursor_.take();
      while (!at_boundary()) cursor_.take();
    }
  }

  void parse_declaration() {
    if (cursor_.accept(LexemeKind::semicolon)) return;
    if (!at_declaration()) cursor_.fail("a declaration or '%%'");
    declarations_.parse();
  }

  void parse_rule_part() {
    if (cursor_.accept(LexemeKind::semicolon)) return;
    if (cursor_.at_rule_start()) {
      const Span span = cursor_.take();
      const EntryId symbol = file_.symbols.named(cursor_.text(span), span);
      file_.symbols.note_rule(symbol, span);
      lhs_ = {symbol, span, take_label(), {}, {}};
      cursor_.take();
      parse_alternative(*lhs_);
    } else if (lhs_ && cursor_.accept(LexemeKind::bar)) {
      parse_alternative(*lhs_);
    } else if (cursor_.at(LexemeKind::directive) || cursor_.at(LexemeKind::prologue)) {
      declarations_.parse();
    } else if (cursor_.at(LexemeKind::identifier)) {
      const std::string_view name = cursor_.text(cursor_.take());
      lhs_ = {file_.symbols.named(name, cursor_.previous_span()), {}, {}, {}, {}};
      cursor_.fail(fmt::format("':' after '{}'", name));
    } else {
      cursor_.fail("a rule");
    }
  }

  std::string_view take_label() {
    const std::optional<Span> label = cursor_.accept(LexemeKind::bracketed_name);
    return label ? cursor_.inside(*label) : std::string_view();
  }

  void parse_alternative(const Element& lhs) {
    Alternative alternative;
    alternative.lhs = lhs;
    alternative.span = at_boundary() ? cursor_.previous_span() : cursor_.peek().span;
    std::optional<PendingAction> pending;
    while (!at_boundary()) {
      if (at_rule_directive()) {
        parse_rule_directive(alternative);
        continue;
      }
      if (pending) add_midrule(alternative, *pending);
      pending.reset();
      if (cursor_.at_symbol()) {
        add_symbol(alternative);
      } else {
        pending = take_action(alternative);
      }
    }
    alternative.span = alternative.span.through(cursor_.previous_span());
    if (pending) set_final_action(alternative, *pending);
    file_.alternatives.push_back(std::move(alternative));
    enforce(limits::rules, file_.alternatives.size());
  }

  void add_symbol(Alternative& alternative) {
    const Span span = cursor_.peek().span;
    const EntryId symbol = cursor_.take_symbol(file_.symbols);
    if (Span& use = file_.symbols[symbol].use; !use.valid()) use = span;
    alternative.rhs.push_back({symbol, span, take_label(), {}, {}});
  }

  PendingAction take_action(Alternative& alternative) {
    cursor_.accept(LexemeKind::equals);
    const std::optional<Span> tag = cursor_.accept(LexemeKind::tag);
    const Span code = cursor_.expect(LexemeKind::braced_code,
                                     tag ? "an action" : "a symbol, an action, '|' or ';'");
    // An %expect before a mid-rule action is about that action.
    return {{EntryId(), code, take_label(), code, std::exchange(alternative.expected, {})}, tag};
  }

  void add_midrule(Alternative& alternative, PendingAction action) {
    action.element.symbol = file_.symbols.add_midrule(action.element.span);
    if (action.tag) {
      cursor_.warn_not_posix(*action.tag, "typed mid-rule actions");
      file_.symbols.set_tag(action.element.symbol, std::string(cursor_.inside(*action.tag)),
                            *action.tag);
    }
    alternative.rhs.push_back(action.element);
  }

  void set_final_action(Alternative& alternative, const PendingAction& action) {
    alternative.action = action.element.action;
    ExpectedConflicts& expected = alternative.expected;
    if (!expected.shift_reduce) expected.shift_reduce = action.element.expected.shift_reduce;
    if (!expected.reduce_reduce) expected.reduce_reduce = action.element.expected.reduce_reduce;
    if (action.tag) {
      cursor_.diagnostics().warn(Warning::other, *action.tag,
                                 "only a mid-rule action can have a type");
    }
  }

  void parse_rule_directive(Alternative& alternative) {
    const std::string name = cursor_.directive_name();
    const Span span = cursor_.take();
    if (name != "%prec") cursor_.warn_not_posix(span, name);
    if (name == "%prec") {
      const Span symbol = cursor_.peek().span;
      if (alternative.precedence) cursor_.diagnostics().error(span, "a rule has at most one %prec");
      alternative.precedence = {cursor_.take_symbol(file_.symbols), symbol};
    } else if (name == "%empty") {
      alternative.empty_marker = span;
    } else if (name == "%expect") {
      alternative.expected.shift_reduce = cursor_.take_expectation();
    } else if (name == "%expect-rr") {
      alternative.expected.reduce_reduce = cursor_.take_expectation();
    } else {
      file_.directives.glr_only.push_back({name, span});
      if (!at_boundary()) cursor_.take();
    }
  }

  Cursor& cursor_;
  GrammarFile& file_;
  DeclarationParser declarations_;
  /// The left-hand side that a `|` continues.
  std::optional<Element> lhs_;
};

}  // namespace

GrammarFile parse_grammar_file(const SourceText& source, const Lexemes& lexemes,
                               Diagnostics& diagnostics) {
  GrammarFile file(diagnostics);
  const auto starts_alternative = [](const Lexeme& it) {
    return it.kind == LexemeKind::colon || it.kind == LexemeKind::bar;
  };
  const auto count = std::count_if(lexemes.list.begin(), lexemes.list.end(), starts_alternative);
  file.alternatives.reserve(std::min(limits::rules.most, static_cast<std::size_t>(count)));
  Cursor cursor(source, lexemes, diagnostics);
  FileParser(cursor, file).parse();
  return file;
}

}  // namespace seuyacc
