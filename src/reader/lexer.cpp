#include "lexer.hpp"

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>

#include "code_scanner.hpp"
#include "literals.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

bool is_name_start(char c) { return is_identifier_start(c) || c == '.'; }
bool is_name_part(char c) { return is_identifier_part(c) || c == '.' || c == '-'; }
bool is_blank(char c) { return c == ' ' || c == '\t'; }

class Lexer {
 public:
  Lexer(const SourceText& source, Diagnostics& diagnostics)
      : source_(source),
        text_(source.text()),
        diagnostics_(diagnostics),
        result_{{}, {}, !is_valid_utf8(text_), false},
        code_(text_, 0, result_.legacy_encoding) {}

  Lexemes run() && {
    while (skip_space() && !result_.truncated) scan();
    at_ = text_.size();
    add(LexemeKind::end, at_);
    return std::move(result_);
  }

 private:
  [[nodiscard]] char peek(std::size_t offset) const {
    return offset < text_.size() ? text_[offset] : '\0';
  }
  template <typename Predicate>
  [[nodiscard]] std::size_t skip(std::size_t offset, Predicate matches) const {
    while (offset < text_.size() && matches(text_[offset])) ++offset;
    return offset;
  }
  [[nodiscard]] std::size_t line_end(std::size_t offset) const {
    return std::min(text_.find_first_of("\r\n", offset), text_.size());
  }

  void add(LexemeKind kind, std::size_t end) {
    result_.list.push_back({kind, Span::between(at_, end)});
    at_ = end;
  }

  void reject(std::size_t end, std::string message, std::size_t resume,
              std::vector<Note> notes = {}) {
    diagnostics_.error(Span::between(at_, end), std::move(message), std::move(notes));
    add(LexemeKind::invalid, resume);
    result_.truncated = result_.truncated || diagnostics_.dropped() > 0;
  }

  void give_up(Span opening, std::string message) {
    diagnostics_.error(opening, std::move(message));
    result_.truncated = true;
  }

  /// False at the end of the text.
  bool skip_space() {
    for (;;) {
      at_ = skip(at_, is_space);
      if (at_ == text_.size()) return false;
      if (text_.substr(at_, 2) == "//") {
        at_ = line_end(at_);
        continue;
      }
      const std::optional<std::size_t> end = code_.comment_end(at_);
      if (!end) {
        give_up(Span::between(at_, at_ + 2), "this comment is never closed");
        return false;
      }
      const std::size_t space = is_ascii(text_[at_]) ? 0 : unusual_space_size(text_.substr(at_));
      if (*end + space == at_) return true;
      at_ = *end + space;
    }
  }

  void scan() {
    const char c = text_[at_];
    if (text_.substr(at_, 3) == "_(\"") {
      scan_translatable();
    } else if (is_name_start(c)) {
      add(LexemeKind::identifier, skip(at_, is_name_part));
    } else if (is_digit(c)) {
      add(LexemeKind::integer, skip(at_, is_identifier_part));
    } else {
      scan_punctuation(c);
    }
  }

  void scan_punctuation(char c) {
    switch (c) {
      case ':': add(LexemeKind::colon, at_ + 1); break;
      case ';': add(LexemeKind::semicolon, at_ + 1); break;
      case '|': add(LexemeKind::bar, at_ + 1); break;
      case '=': add(LexemeKind::equals, at_ + 1); break;
      case '\'': scan_quoted(LexemeKind::character); break;
      case '"': scan_quoted(LexemeKind::string); break;
      case '<': scan_tag(); break;
      case '[': scan_bracketed_name(); break;
      case '{': scan_braced_code(); break;
      case '%': scan_percent(); break;
      case '#': scan_line_marker(); break;
      case ',':
        diagnostics_.warn(Warning::other, Span::between(at_, at_ + 1),
                          "stray ',' taken as a space");
        ++at_;
        break;
      default: reject_character();
    }
  }

  void reject_character() {
    const std::string_view rest = text_.substr(at_);
    std::string message = "unexpected character " + describe_character(rest);
    if (rest.starts_with("->") || rest.starts_with("→")) {
      message = "unexpected arrow; a yacc rule is written 'name: symbols ;'";
    }
    const std::size_t size = rest.starts_with("->") ? 2 : first_character(rest).size;
    const std::size_t resume =
        skip(at_ + size, [](char c) { return !is_ascii(c) || (c < ' ' && !is_space(c)); });
    reject(at_ + size, std::move(message), resume);
  }

  void scan_quoted(LexemeKind kind) {
    const std::optional<std::size_t> end = code_.quoted_end(at_);
    if (end && text_.substr(at_, *end - at_).find_first_of("\r\n") == std::string_view::npos) {
      add(kind, *end);
    } else {
      reject(at_ + 1, std::string("missing closing ") + text_[at_] + " on this line", line_end(at_),
             pasted_quote_notes(source_, at_));
    }
  }

  void scan_translatable() {
    at_ += 2;
    scan_quoted(LexemeKind::translatable_string);
    if (peek(at_) == ')') {
      ++at_;
    } else if (result_.list.back().kind != LexemeKind::invalid) {
      reject(at_, "missing ')' after this translatable string", at_);
    }
  }

  void scan_tag() {
    if (const std::optional<std::size_t> end = tag_end(text_, at_)) {
      add(LexemeKind::tag, *end);
    } else {
      reject(at_ + 1, "missing '>' to close this tag", line_end(at_));
    }
  }

  void scan_bracketed_name() {
    const std::size_t name = skip(at_ + 1, is_space);
    const std::size_t close = skip(skip(name, is_name_part), is_space);
    if (is_name_start(peek(name)) && peek(close) == ']') {
      add(LexemeKind::bracketed_name, close + 1);
    } else {
      reject(at_ + 1, "expected one name between '[' and ']'", at_ + 1);
    }
  }

  void scan_percent() {
    const char next = peek(at_ + 1);
    if (next == '{') {
      scan_prologue();
    } else if (next == '%') {
      add(LexemeKind::section_mark, at_ + 2);
      if (++section_marks_ == 2) add(LexemeKind::epilogue, text_.size());
    } else if (next == '}') {
      reject(at_ + 2, "'%}' without a '%{' before it", at_ + 2);
    } else if (next == '?') {
      add(LexemeKind::directive, at_ + 2);
    } else if (is_identifier_start(next)) {
      add(LexemeKind::directive, skip(at_ + 1, is_name_part));
    } else {
      reject_character();
    }
  }

  void scan_prologue() {
    const Span opening = Span::between(at_, at_ + 2);
    code_.seek(opening.end);
    for (auto piece = code_.next(); piece.kind != CodeScanner::Kind::end; piece = code_.next()) {
      if (piece.kind == CodeScanner::Kind::unclosed_comment) {
        give_up(piece.span, "this comment is never closed");
        return;
      }
      if (piece.text == "%" && peek(piece.span.end) == '}') {
        at_ = opening.end;
        add(LexemeKind::prologue, piece.span.begin);
        at_ += 2;
        return;
      }
    }
    give_up(opening, "this '%{' has no matching '%}'");
  }

  void scan_braced_code() {
    std::size_t depth = 0;
    code_.seek(at_);
    for (auto piece = code_.next(); piece.kind != CodeScanner::Kind::end; piece = code_.next()) {
      if (piece.kind == CodeScanner::Kind::unclosed_comment) {
        give_up(piece.span, "this comment is never closed");
        return;
      }
      if (piece.kind == CodeScanner::Kind::unclosed_literal) {
        diagnostics_.error(piece.span, std::string("missing closing ") + piece.text.back(),
                           pasted_quote_notes(source_, piece.span.begin));
      }
      if (piece.text == "{" || piece.text == "<%") ++depth;
      if ((piece.text == "}" || piece.text == "%>") && --depth == 0) {
        add(LexemeKind::braced_code, piece.span.end);
        return;
      }
    }
    give_up(Span::between(at_, at_ + 1), "this '{' has no matching '}'");
  }

  /// `#line 7 "file"`, or `# 7 "file"` as a C preprocessor writes it.
  void scan_line_marker() {
    std::size_t digits = skip(at_ + 1, is_blank);
    if (text_.substr(digits, 4) == "line") digits = skip(digits + 4, is_blank);
    const std::size_t digits_end = skip(digits, is_digit);
    const std::optional<int> line = parse_integer(text_.substr(digits, digits_end - digits));
    if (!line) {
      reject(at_ + 1, "preprocessor lines belong between '%{' and '%}'", line_end(at_));
      return;
    }
    LineMarker marker{line_end(at_), static_cast<std::size_t>(*line), {}};
    const std::size_t quote = skip(digits_end, is_blank);
    if (const auto end = peek(quote) == '"' ? code_.quoted_end(quote) : std::nullopt) {
      Diagnostics ignored;
      marker.file = unquote(source_, Span::between(quote, *end), ignored);
    }
    if (marker.file.empty() && !result_.line_markers.empty()) {
      marker.file = result_.line_markers.back().file;
    }
    at_ = marker.offset;
    result_.line_markers.push_back(std::move(marker));
  }

  const SourceText& source_;
  std::string_view text_;
  Diagnostics& diagnostics_;
  Lexemes result_;
  CodeScanner code_;
  std::size_t at_ = 0;
  int section_marks_ = 0;
};

}  // namespace

Lexemes lex_grammar(const SourceText& source, Diagnostics& diagnostics) {
  return Lexer(source, diagnostics).run();
}

}  // namespace seuyacc
