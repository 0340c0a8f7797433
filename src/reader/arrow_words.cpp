// Books that name every nonterminal with one capital often leave out the spaces: `S -> aSb | ab`.

#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "arrow_symbols.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

using enum ArrowSymbol::Kind;
using Symbols = std::vector<ArrowSymbol>;

/// The words that are one token in any course.
constexpr std::array<std::string_view, 29> usual_words{
    "and",   "begin", "bool",  "char", "const",  "digit",  "do",   "else", "end",  "error",
    "false", "float", "for",   "id",   "ident",  "if",     "int",  "not",  "num",  "number",
    "or",    "other", "print", "real", "return", "string", "then", "true", "while"};

bool is_usual(std::string_view text) {
  return std::find(usual_words.begin(), usual_words.end(), text) != usual_words.end();
}

bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }

/// `E`, `E'`, `A1`.
bool is_short_name(std::string_view name) {
  return is_capital(name.front()) &&
         std::all_of(name.begin() + 1, name.end(), [](char c) { return is_digit(c) || c == '\''; });
}

class WordSplitter {
 public:
  WordSplitter(const SourceText& source, const std::vector<ArrowAlternative>& alternatives,
               Diagnostics& diagnostics)
      : source_(source), diagnostics_(diagnostics) {
    for (const ArrowAlternative& alternative : alternatives) names_.insert(alternative.lhs.text);
    for (const ArrowAlternative& alternative : alternatives) {
      has_spaces_ = has_spaces_ || alternative.is_spaced;
      for (const ArrowSymbol& symbol : alternative.rhs) {
        if (symbol.kind == word) learn_from(symbol, alternative.is_spaced);
      }
    }
  }

  void split(ArrowAlternative& alternative) {
    Symbols symbols;
    for (ArrowSymbol& symbol : alternative.rhs) {
      Symbols parts = symbol.kind == word ? parts_of(symbol, alternative.is_spaced) : Symbols{};
      if (parts.empty()) symbols.push_back(std::move(symbol));
      std::move(parts.begin(), parts.end(), std::back_inserter(symbols));
    }
    alternative.rhs = std::move(symbols);
  }

 private:
  /// Cuts a word at its nonterminals.
  [[nodiscard]] Symbols cut(const ArrowSymbol& whole) const {
    Symbols pieces;
    for (std::size_t at = whole.span.begin; at < whole.span.end;) {
      const std::string_view rest = source_.text(Span::between(at, whole.span.end));
      const std::size_t name = name_size(rest);
      const Span span = Span::between(at, at + (name > 0 ? name : first_character(rest).size));
      if (name > 0 || pieces.empty() || pieces.back().kind == nonterminal) {
        pieces.push_back({name > 0 ? nonterminal : word, "", span});
      }
      pieces.back().text += with_plain_primes(source_.text(span));
      pieces.back().span.end = span.end;
      at = span.end;
    }
    return pieces;
  }

  [[nodiscard]] std::size_t name_size(std::string_view text) const {
    constexpr std::size_t longest_name = 32;
    std::size_t longest = 0;
    for (std::size_t size = 1; is_capital(text.front()) && size < longest_name;) {
      const std::string_view rest = text.substr(size);
      if (prime_size(rest) == 0 && names_.contains(with_plain_primes(text.substr(0, size)))) {
        longest = size;
      }
      if (prime_size(rest) == 0 && (rest.empty() || !is_digit(rest.front()))) break;
      size += std::max<std::size_t>(prime_size(rest), 1);
    }
    return longest;
  }

  static Symbols letters_of(const SourceText& source, const ArrowSymbol& whole) {
    Symbols letters;
    for (std::size_t at = whole.span.begin; at < whole.span.end;) {
      const std::string_view rest = source.text(Span::between(at, whole.span.end));
      const Span span = Span::between(at, at + first_character(rest).size);
      if (letters.empty() || prime_size(rest) == 0) letters.push_back({word, "", span});
      letters.back().text += with_plain_primes(source.text(span));
      at = letters.back().span.end = span.end;
    }
    return letters;
  }

  static bool is_letter(const ArrowSymbol& piece) {
    return first_character(piece.text).size == piece.text.size();
  }

  /// `NUM` and `Id` are names of tokens, whichever of their letters are nonterminals.
  static bool is_token_name(const Symbols& pieces) {
    const auto has = [&](auto wanted) {
      return std::any_of(pieces.begin(), pieces.end(), [&](const ArrowSymbol& piece) {
        return piece.kind == word && std::any_of(piece.text.begin(), piece.text.end(), wanted);
      });
    };
    const bool has_small = has([](char c) { return c >= 'a' && c <= 'z'; });
    return has([](char c) { return c == '_'; }) ||
           (has(is_capital) && !has([](char c) { return c == '\''; }) &&
            (!has_small || (pieces.size() == 1 && is_capital(pieces.front().text.front()))));
  }

  void learn_from(const ArrowSymbol& symbol, bool is_spaced) {
    const Symbols pieces = cut(symbol);
    if (pieces.size() == 1 && (is_spaced || is_letter(symbol))) tokens_.insert(symbol.text);
    if (pieces.size() == 1 || is_token_name(pieces)) return;
    for (const ArrowSymbol& piece : pieces) {
      if (piece.kind == word && is_letter(piece)) tokens_.insert(piece.text);
    }
    joins_letters_ = joins_letters_ || !is_spaced;
  }

  [[nodiscard]] bool is_known(const ArrowSymbol& piece) const {
    return piece.kind == nonterminal || tokens_.contains(piece.text) || is_usual(piece.text);
  }
  [[nodiscard]] bool are_known(const Symbols& pieces) const {
    return std::all_of(pieces.begin(), pieces.end(), [&](const auto& it) { return is_known(it); });
  }

  /// Empty if the word is one token.
  Symbols parts_of(const ArrowSymbol& whole, bool is_spaced) {
    if (is_letter(whole) || is_usual(whole.text)) return {};
    const Symbols pieces = cut(whole);
    Symbols parts;
    for (const ArrowSymbol& piece : pieces) {
      const bool stays = pieces.size() > 1 && is_known(piece);
      for (ArrowSymbol& part : stays ? Symbols{piece} : letters_of(source_, piece)) {
        parts.push_back(std::move(part));
      }
    }
    if (parts.size() == 1) return {};
    const auto [splits, in_doubt] = judge(whole, pieces, parts, is_spaced);
    if (in_doubt) warn(whole, parts, splits);
    return splits ? parts : Symbols{};
  }

  struct Verdict {
    bool splits;
    bool in_doubt;
  };

  /// `pieces` is the word cut at its nonterminals, and `parts` what splitting it would give.
  [[nodiscard]] Verdict judge(const ArrowSymbol& whole, const Symbols& pieces, const Symbols& parts,
                              bool is_spaced) const {
    const bool has_nonterminal = pieces.size() > 1;
    const bool is_sure = are_known(parts);
    if (is_token_name(pieces)) {
      return {false, has_nonterminal && joins_letters_ && !is_spaced && parts.size() == 2};
    }
    if (has_nonterminal) return {is_sure || !is_spaced, !is_sure || (is_spaced && !joins_letters_)};
    const bool may_be_joined = !is_spaced && (joins_letters_ || !has_spaces_);
    const bool is_likely = is_sure || (joins_letters_ && parts.size() <= 3);
    if (may_be_joined && is_likely && !tokens_.contains(whole.text)) return {true, !is_sure};
    return {false, is_sure || may_be_joined};
  }

  void warn(const ArrowSymbol& whole, const Symbols& parts, bool splits) {
    if (!warned_.insert(whole.text).second) return;
    std::string spaced;
    for (const ArrowSymbol& part : parts) spaced += (spaced.empty() ? "" : " ") + part.text;
    diagnostics_.warn(Warning::other, whole.span,
                      fmt::format("{} is read as {}; write \"{}\" for one token, or {} for {}",
                                  whole.text, splits ? spaced : "one token", whole.text, spaced,
                                  count_of(parts.size(), "symbol")));
  }

  const SourceText& source_;
  Diagnostics& diagnostics_;
  std::set<std::string> names_;
  /// The words that are certainly one token.
  std::set<std::string> tokens_;
  std::set<std::string> warned_;
  bool has_spaces_ = false;
  /// Some alternative runs a nonterminal into its neighbour.
  bool joins_letters_ = false;
};

}  // namespace

void split_words(const SourceText& source, std::vector<ArrowAlternative>& alternatives,
                 Diagnostics& diagnostics) {
  const auto has_short_name = [](const ArrowAlternative& it) { return is_short_name(it.lhs.text); };
  if (!std::all_of(alternatives.begin(), alternatives.end(), has_short_name)) return;
  WordSplitter splitter(source, alternatives, diagnostics);
  for (ArrowAlternative& alternative : alternatives) splitter.split(alternative);
}

}  // namespace seuyacc
