#include "references.hpp"

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "code_scanner.hpp"
#include "literals.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

/// Spots `name:` where it is a label, as opposed to a case or the middle of `?:`. It may take a
/// bit-field for one, which only costs a little speed.
class LabelFinder {
 public:
  void feed(const CodeScanner::Piece& piece) {
    if (piece.text == "?" || piece.text == "case" || piece.text == "default") ++awaited_colons_;
    if (piece.text == ";") awaited_colons_ = 0;
    if (piece.text == ":") {
      found_ = found_ || (awaited_colons_ == 0 && after_identifier_);
      awaited_colons_ = std::max(0, awaited_colons_ - 1);
    }
    after_identifier_ = piece.kind == CodeScanner::Kind::identifier;
  }
  [[nodiscard]] bool found() const { return found_; }

 private:
  int awaited_colons_ = 0;
  bool after_identifier_ = false;
  bool found_ = false;
};

std::size_t skip_while(std::string_view text, std::size_t at, bool (*matches)(char)) {
  while (at < text.size() && matches(text[at])) ++at;
  return at;
}

/// Says why `wanted` does not name a symbol that it seems to. `name` is its label, if it has one.
void note_near_miss(std::string_view wanted, std::string_view symbol, std::string_view name,
                    Span span, std::vector<Note>& notes) {
  if (symbol == wanted) notes.push_back({span, fmt::format("this is named {}", name)});
  if (name.starts_with(wanted) && !is_c_identifier(name)) {
    notes.push_back({span, fmt::format("write $[{}] for this", name)});
  }
}

}  // namespace

template <typename Resolve>
Action ReferenceResolver::scan(Span code, Resolve resolve) {
  Action action{code, {}, false};
  const std::string_view text = source_.text().substr(0, code.end);
  CodeScanner scanner(text, code.begin, legacy_encoding_);
  LabelFinder labels;
  for (auto piece = scanner.next(); piece.kind != CodeScanner::Kind::end; piece = scanner.next()) {
    labels.feed(piece);
    if (piece.text != "$" && piece.text != "@") continue;
    std::optional<Written> written = read(text, piece.span.begin);
    if (!written) {
      diagnostics_.warn(Warning::other, piece.span, fmt::format("stray '{}'", piece.text));
      continue;
    }
    scanner.seek(written->reference.span.end);
    saw_location_ = saw_location_ || piece.text == "@";
    if (resolve(*written)) action.references.push_back(std::move(written->reference));
  }
  action.has_label = labels.found();
  return action;
}

std::optional<ReferenceResolver::Written> ReferenceResolver::read(std::string_view text,
                                                                  std::size_t sigil) {
  Written written;
  Reference& reference = written.reference;
  reference.kind = text[sigil] == '$' ? Reference::Kind::value : Reference::Kind::location;
  // The code ends in a brace, so that looking one character ahead is always safe.
  std::size_t at = sigil + 1;
  if (text[sigil] == '$' && text[at] == '<') {
    const std::optional<std::size_t> end = tag_end(text, at);
    if (!end || *end == text.size()) return std::nullopt;
    reference.tag = trim(text.substr(at + 1, *end - at - 2));
    reference.has_explicit_tag = true;
    at = *end;
  }
  std::size_t end = at + 1;
  if (is_digit(text[at]) || (text[at] == '-' && is_digit(text[at + 1]))) {
    end = skip_while(text, end, is_digit);
    reference.position =
        parse_integer(text.substr(at, end - at)).value_or(std::numeric_limits<int>::max());
  } else if (is_identifier_start(text[at])) {
    end = skip_while(text, end, is_identifier_part);
    written.name = text.substr(at, end - at);
  } else if (text[at] == '[') {
    end =
        skip_while(text, end, [](char c) { return is_identifier_part(c) || c == '.' || c == '-'; });
    if (text[end] != ']' || end == at + 1) return std::nullopt;
    written.name = text.substr(at + 1, end++ - at - 1);
  } else if (text[at] != '$') {
    return std::nullopt;
  }
  reference.span = Span::between(sigil, end);
  return written;
}

Action ReferenceResolver::in_rule(const Alternative& alternative, std::size_t position) {
  const bool is_final = position == alternative.rhs.size();
  return scan(is_final ? alternative.action : alternative.rhs[position].action,
              [&](Written& written) {
                if (!written.name.empty() && !look_up(written, alternative, position)) return false;
                if (!check_range(written.reference, alternative, position)) return false;
                give_tag(written.reference, alternative, position);
                return true;
              });
}

Action ReferenceResolver::outside_rules(Span code) {
  return scan(code, [&](const Written& written) {
    const Span span = written.reference.span;
    if (written.name.empty() && !written.reference.position) return true;
    diagnostics_.error(span, fmt::format("{} means nothing outside a rule; only $$ and @$ do",
                                         source_.text(span)));
    return false;
  });
}

bool ReferenceResolver::look_up(Written& written, const Alternative& alternative,
                                std::size_t position) {
  const bool is_final = position == alternative.rhs.size();
  std::vector<Note> matches;
  std::vector<Note> misses;
  std::vector<std::string_view> names;
  for (std::size_t index = 0; index <= alternative.rhs.size(); ++index) {
    const Element& element = index == 0 ? alternative.lhs : alternative.rhs[index - 1];
    const std::string_view symbol = source_.text(element.span);
    const std::string_view name = element.label.empty() ? symbol : element.label;
    const bool is_result = index == (is_final ? 0 : position + 1);
    if (name != written.name) {
      note_near_miss(written.name, symbol, name, element.span, misses);
      names.push_back(name);
    } else if (is_result || (index >= 1 && index <= position)) {
      matches.push_back(
          {element.span, is_result ? "it could be $$" : fmt::format("it could be ${}", index)});
      written.reference.position =
          is_result ? std::nullopt : std::optional(static_cast<int>(index));
    } else {
      misses.push_back({element.span, "a mid-rule action cannot see this"});
    }
  }
  if (matches.size() == 1) return true;
  const Span span = written.reference.span;
  if (matches.empty()) {
    diagnostics_.error(span,
                       fmt::format("{} names nothing in this rule{}", source_.text(span),
                                   did_you_mean(written.name, names)),
                       std::move(misses));
  } else {
    diagnostics_.error(span, fmt::format("{} is ambiguous", source_.text(span)),
                       std::move(matches));
  }
  return false;
}

bool ReferenceResolver::check_range(const Reference& reference, const Alternative& alternative,
                                    std::size_t position) {
  constexpr int deepest = -1'000'000;
  if (!reference.position) return true;
  if (*reference.position >= deepest && std::cmp_less_equal(*reference.position, position))
    return true;
  const std::string_view text = source_.text(reference.span);
  if (text.find('-') != std::string_view::npos) {
    diagnostics_.error(reference.span, fmt::format("{} is out of range", text));
    return false;
  }
  std::vector<Note> notes;
  if (position > 0) {
    notes.push_back({alternative.rhs[position - 1].span,
                     fmt::format("the last symbol is {}{}", text.front(), position)});
  }
  const std::string symbols = count_of(position, "symbol");
  diagnostics_.error(
      reference.span,
      position == alternative.rhs.size()
          ? fmt::format("{} is past the end of a rule with {}", text, symbols)
          : fmt::format("{} is out of reach of a mid-rule action after {}", text, symbols),
      std::move(notes));
  return false;
}

void ReferenceResolver::give_tag(Reference& reference, const Alternative& alternative,
                                 std::size_t position) {
  if (reference.kind != Reference::Kind::value || reference.has_explicit_tag) return;
  const Element* element = nullptr;
  if (!reference.position) {
    element = position == alternative.rhs.size() ? &alternative.lhs : &alternative.rhs[position];
  } else if (*reference.position > 0) {
    element = &alternative.rhs[static_cast<std::size_t>(*reference.position) - 1];
  }
  const SymbolEntry* symbol = element != nullptr ? &file_.symbols[element->symbol] : nullptr;
  if (symbol != nullptr && symbol->tag) {
    reference.tag = symbol->tag->value;
    return;
  }
  if (!file_.has_tags && !file_.directives.union_span.valid()) return;
  const std::string_view text = source_.text(reference.span);
  const std::string advice =
      symbol == nullptr || symbol->is_midrule
          ? fmt::format("write $<tag>{}", text.substr(1))
          : fmt::format("declare one with {} <tag> {}",
                        symbol->symbol_class == SymbolClass::token ? "%token" : "%type",
                        symbol->spelling);
  diagnostics_.error(reference.span, fmt::format("{} has no type; {}", text, advice));
}

}  // namespace seuyacc
