#include "arrow_symbols.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>
#include <utility>

#include <fmt/format.h>

#include "literals.hpp"
#include "seuyacc/support/limits.hpp"
#include "seuyacc/support/text.hpp"
#include "words.hpp"

namespace seuyacc {
namespace {

using enum ArrowSymbol::Kind;

constexpr std::array<std::string_view, 7> empty_words{"eps", "epsilon", "ε",     "ϵ",
                                                      "ɛ",   "λ",       "%empty"};
/// The marks that stay together even with no space around them.
constexpr std::array<std::string_view, 21> operators{
    "...", "<=", ">=", "==", "!=", "<>", ":=", "::", "&&", "||", "++",
    "--",  "**", "<<", ">>", "->", "=>", "+=", "-=", "*=", "/="};

bool is_empty_word(std::string_view word) {
  return std::find(empty_words.begin(), empty_words.end(), word) != empty_words.end();
}

/// Letters, digits and primes.
std::size_t word_size(std::string_view text) {
  std::size_t size = 0;
  for (std::size_t more = letter_size(text); more > 0;) {
    size += more;
    more = std::max(letter_size(text.substr(size)), prime_size(text.substr(size)));
  }
  return size;
}

class AlternativeScanner {
 public:
  AlternativeScanner(const SourceText& source, const ArrowLines& lines, Diagnostics& diagnostics)
      : source_(source), diagnostics_(diagnostics) {
    for (const ArrowLine& line : lines.rules) {
      if (!line.name.valid()) continue;
      const std::string_view name = source.text(line.name);
      names_.insert(with_plain_primes(name));
      longest_name_ = std::max(longest_name_, name.size());
    }
  }

  void scan(const ArrowLine& line) {
    Span body = trimmed(source_, line.body);
    if (line.name.valid()) {
      lhs_ = {nonterminal, with_plain_primes(source_.text(line.name)), line.name};
      open({line.name.begin, line.body.begin});
    } else if (alternatives_.back().span == opener_ && source_.text(body).starts_with('|')) {
      ++body.begin;  // The bar or arrow that ended the line before has opened this alternative.
    }
    end_ = body.end;
    std::size_t spaces = 1;
    for (at_ = body.begin; at_ < end_;) {
      if (const std::size_t size = space_size(rest()); size > 0) {
        spaces += rest().front() == '\t' ? 2U : 1U;
        at_ += size;
      } else if ((spaces > 1 && starts_comment()) || !scan_symbol(std::exchange(spaces, 0) > 0)) {
        return;
      }
    }
  }

  std::vector<ArrowAlternative> release() && { return std::move(alternatives_); }

 private:
  [[nodiscard]] std::string_view rest() const { return source_.text(Span::between(at_, end_)); }
  [[nodiscard]] bool is_name(std::string_view text) const {
    return text.size() <= 3 * longest_name_ && names_.contains(with_plain_primes(text));
  }
  [[nodiscard]] bool starts_comment() const {
    return rest().starts_with("# ") || rest().starts_with("//") || rest().starts_with("/*");
  }

  Span take(std::size_t size) {
    at_ += size;
    return Span::between(at_ - size, at_);
  }

  void open(Span opener) {
    opener_ = opener;
    alternatives_.push_back({lhs_, {}, opener, false});
    enforce(limits::rules, alternatives_.size());
  }

  /// False after an error.
  bool scan_symbol(bool after_space) {
    if (rest().starts_with('|') && !rest().starts_with("||")) {
      open(take(1));
      return true;
    }
    const auto [kind, size] = measure(after_space);
    const Span span = take(size);
    if (kind != quoted && report_odd_character(source_, span, diagnostics_)) return false;
    std::string text = kind == quoted ? unquote(source_, span, diagnostics_)
                                      : with_plain_primes(source_.text(span));
    if (kind == marks && (text == "'" || text == "\"")) {
      diagnostics_.error(span, "this quote is not closed; as a token, put it in the other quotes");
      return false;
    }
    if (kind == marks && after_space && (text == "//" || text == "/*")) {
      diagnostics_.warn(Warning::other, span,
                        fmt::format("{} is read as a token; put it in quotes, or put two spaces "
                                    "before it to start a comment",
                                    text));
    }
    ArrowAlternative& alternative = alternatives_.back();
    alternative.span = alternative.span == opener_ ? span : alternative.span.through(span);
    if (text.empty() || (kind != quoted && kind != nonterminal && is_empty_word(text))) return true;
    if (after_space && !alternative.rhs.empty()) alternative.is_spaced = true;
    alternative.rhs.push_back({kind, std::move(text), span});
    return true;
  }

  /// The kind and the size of the symbol here.
  [[nodiscard]] std::pair<ArrowSymbol::Kind, std::size_t> measure(bool after_space) const {
    const std::string_view text = rest();
    if (const std::size_t size = name_size(text); size > 0) return {nonterminal, size};
    if (const std::size_t size = quoted_size(text); size > 0) return {quoted, size};
    if (const std::size_t size = bracketed_size(text); size > 0) return {word, size};
    if (text.starts_with("%empty")) return {word, std::string_view("%empty").size()};
    if (letter_size(text) > 0) return {word, token_word_size(text)};
    return {marks, marks_size(text, after_space)};
  }

  /// The longest nonterminal at the front of `text` that does not end inside a word.
  [[nodiscard]] std::size_t name_size(std::string_view text) const {
    constexpr std::size_t longest_compound = 200;
    const std::size_t bound = std::min({text.size(), 3 * longest_name_, longest_compound});
    std::size_t longest = 0;
    for (std::size_t size = 0; size < bound;) {
      const std::string_view more = text.substr(size);
      if (space_size(more) > 0 && !text.starts_with('<')) break;
      size += std::max(word_size(more), first_character(more).size);
      if (is_name(text.substr(0, size))) longest = size;
    }
    return longest > 0 ? longest : name_before_quote(text);
  }

  /// The `E` of `E'+'T`, where there is no `E'`.
  [[nodiscard]] std::size_t name_before_quote(std::string_view text) const {
    const std::size_t quote = text.substr(0, word_size(text)).find('\'');
    if (quote == std::string_view::npos || !is_name(text.substr(0, quote))) return 0;
    const std::string_view inside = text.substr(quote, quoted_size(text.substr(quote)));
    const bool is_marks = inside.size() > 2 &&
                          std::none_of(inside.begin(), inside.end(),
                                       [](char c) { return is_identifier_part(c) || is_space(c); });
    return is_marks ? quote : 0;
  }

  /// `<digit>` is one token where the nonterminals are written that way.
  [[nodiscard]] std::size_t bracketed_size(std::string_view text) const {
    if (!lhs_.text.starts_with('<') || !text.starts_with('<') || letter_size(text.substr(1)) == 0) {
      return 0;
    }
    const std::size_t end = text.find_first_of("<>|", 1);
    return end != std::string_view::npos && text[end] == '>' ? end + 1 : 0;
  }

  /// Where names are long, `int-literal` is one token.
  [[nodiscard]] std::size_t token_word_size(std::string_view text) const {
    std::size_t size = word_size(text);
    while (longest_name_ > 3 && text.substr(size).starts_with('-')) {
      const std::string_view part = text.substr(size + 1, word_size(text.substr(size + 1)));
      if (part.empty() || is_name(part)) break;
      size += part.size() + 1;
    }
    return size;
  }

  /// Marks with spaces around them are one token, unless they include brackets or separators.
  [[nodiscard]] std::size_t marks_size(std::string_view text, bool after_space) const {
    const std::size_t size =
        after_space ? std::min(text.find_first_not_of("!#%&*+-./:<=>?@\\^~"), text.size()) : 0;
    if (size > 0 && (size == text.size() || space_size(text.substr(size)) > 0)) {
      return size;
    }
    for (const std::string_view known : operators) {
      // In `<a><<b>` the second bracket starts a name.
      if (text.starts_with(known) && name_size(text.substr(1)) == 0) return known.size();
    }
    return first_character(text).size;
  }

  const SourceText& source_;
  Diagnostics& diagnostics_;
  std::unordered_set<std::string> names_;
  std::size_t longest_name_ = 0;
  std::vector<ArrowAlternative> alternatives_;
  ArrowSymbol lhs_{};
  /// The arrow or bar before the last alternative, which is its span until it has a symbol.
  Span opener_;
  std::size_t at_ = 0;
  std::size_t end_ = 0;
};

}  // namespace

std::vector<ArrowAlternative> scan_alternatives(const SourceText& source, const ArrowLines& lines,
                                                Diagnostics& diagnostics) {
  AlternativeScanner scanner(source, lines, diagnostics);
  for (const ArrowLine& line : lines.rules) scanner.scan(line);
  return std::move(scanner).release();
}

}  // namespace seuyacc
