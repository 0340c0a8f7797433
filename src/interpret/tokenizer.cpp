#include "seuyacc/interpret/tokenizer.hpp"

#include <algorithm>

#include "seuyacc/support/text.hpp"
#include "usual_names.hpp"

namespace seuyacc {
namespace {

std::size_t skip(std::string_view text, std::size_t at, std::string_view characters) {
  return std::min(text.find_first_not_of(characters, at), text.size());
}

std::size_t letters_size(std::string_view text) {
  std::size_t size = 0;
  while (const std::size_t more = letter_size(text.substr(size))) size += more;
  return size;
}

struct Number {
  std::size_t size;
  bool is_real;
};

/// A number as C writes it, at the front of `text`, which starts with a digit.
Number scan_number(std::string_view text) {
  constexpr std::string_view digits = "0123456789";
  const auto has = [&](std::size_t at, std::string_view characters) {
    return at < text.size() && characters.find(text[at]) != std::string_view::npos;
  };
  constexpr std::string_view hex_digits = "0123456789abcdefABCDEF";
  const bool is_hex = text[0] == '0' && has(1, "xX") && has(2, hex_digits);
  const std::size_t whole = is_hex ? skip(text, 2, hex_digits) : skip(text, 0, digits);
  std::size_t size = whole;
  if (has(size, ".") && has(size + 1, digits)) size = skip(text, size + 1, digits);
  const std::size_t exponent = size + (has(size + 1, "+-") ? 2 : 1);
  if (has(size, "eE") && has(exponent, digits)) size = skip(text, exponent, digits);
  const std::size_t suffixed = skip(text.substr(0, size + 3), size, "uUlLfF");
  return {letter_size(text.substr(suffixed)) == 0 ? suffixed : size, size > whole};
}

/// 0 if the quote is not closed on its line.
std::size_t string_size(std::string_view text) {
  for (std::size_t at = 1; at < text.size() && !is_line_end(text[at]);) {
    if (text[at] == text.front()) return at + 1;
    at += text[at] == '\\' ? 2U : 1U;
  }
  return 0;
}

}  // namespace

Tokenizer::Tokenizer(const Grammar& grammar, const TokenHints& hints)
    : grammar_(grammar), classes_(usual_classes(grammar)), spellings_(grammar.token_count()) {
  if (hints.name.valid()) classes_.name = hints.name;
  if (hints.number.valid()) classes_.integer = classes_.real = hints.number;
  if (hints.string.valid()) classes_.string = classes_.character = hints.string;

  // A spelling goes to the first token that claims it.
  const IdRange<SymbolId> tokens(undefined_token.next().index(), grammar.token_count());
  for (const auto& [token, spelling] : hints.spellings) add(spelling, token);
  for (const bool is_alias : {false, true}) {
    for (const SymbolId token : tokens) {
      if (grammar[token].identifier.empty() != is_alias)
        add(grammar[token].literal.value_or(""), token);
    }
  }
  add_guesses(tokens, hints);
}

/// Each token's likeliest spelling goes before any token's name, and that before the other guesses.
void Tokenizer::add_guesses(IdRange<SymbolId> tokens, const TokenHints& hints) {
  IdVector<SymbolId, std::vector<std::string>> guesses(grammar_.token_count());
  for (const SymbolId token : tokens) {
    const std::string& identifier = grammar_[token].identifier;
    const bool is_class = token == classes_.name || token == hints.number || token == hints.string;
    const bool is_spelled = !spellings_[token].empty() && spellings_[token] != identifier;
    if (!is_spelled && !is_class) guesses[token] = usual_spellings(identifier);
    if (!guesses[token].empty() && guesses[token][0] == identifier) add(identifier, token);
  }
  for (const SymbolId token : tokens) {
    if (!guesses[token].empty()) add(guesses[token][0], token);
  }
  for (const SymbolId token : tokens) add(grammar_[token].identifier, token);
  for (const SymbolId token : tokens) {
    for (const std::string& guess : guesses[token]) add(guess, token);
    if (spellings_[token].empty()) add(grammar_.name(token), token);
  }
}

void Tokenizer::add(const std::string& spelling, SymbolId token) {
  if (spelling.empty() || !tokens_.emplace(spelling, token).second) return;
  if (spellings_[token].empty()) spellings_[token] = spelling;
  std::size_t& longest = longest_[static_cast<unsigned char>(spelling.front())];
  longest = std::max(longest, spelling.size());
}

Tokenizer::Match Tokenizer::match_class(std::string_view text) const {
  // Where there is no minus operator, as in JSON, a number has its sign.
  const std::size_t sign = text.front() == '-' && text.size() > 1 && !tokens_.contains("-") ? 1 : 0;
  if (is_digit(text[sign]) && classes_.integer.valid()) {
    const Number number = scan_number(text.substr(sign));
    return {number.is_real ? classes_.real : classes_.integer, sign + number.size};
  }
  if (text.front() == '"' && classes_.string.valid()) return {classes_.string, string_size(text)};
  if (text.front() == '\'' && classes_.character.valid()) {
    return {classes_.character, string_size(text)};
  }
  if (is_digit(text.front()) || !classes_.name.valid()) return {};
  return {classes_.name, letters_size(text)};
}

Tokenizer::Match Tokenizer::match(std::string_view text) const {
  if (text.front() == '\r' && !tokens_.contains("\r") && !tokens_.contains("\r\n")) {
    const auto newline = tokens_.find("\n");
    if (newline != tokens_.end()) return {newline->second, text.starts_with("\r\n") ? 2U : 1U};
  }
  const Match general = match_class(text);
  const std::size_t longest = longest_[static_cast<unsigned char>(text.front())];
  for (std::size_t size = std::min(longest, text.size()); size > 0 && size >= general.size;
       --size) {
    const auto found = tokens_.find(text.substr(0, size));
    if (found != tokens_.end()) return {found->second, size};
  }
  return general;
}

Input Tokenizer::split(std::string_view text) const {
  Input input;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = text.substr(at);
    Match found = match(rest);
    if (found.size == 0 && space_size(rest) > 0) {
      at += space_size(rest);
      continue;
    }
    if (found.size == 0) {
      found = {undefined_token, std::max(letters_size(rest), first_character(rest).size)};
    }
    const Span span = Span::between(at, at + found.size);
    input.push_back({found.token, span, span});
    at = span.end;
  }
  end_input(input);
  return input;
}

bool Tokenizer::reads_as(const std::string& text, SymbolId token) const {
  const Match found = match(text);
  return found.token == token && found.size == text.size();
}

std::string Tokenizer::example(SymbolId token, std::size_t variant) const {
  const std::string letter(1, "xyzabc"[variant % 6]);
  const std::string digit = std::to_string(1 + (variant % 9));
  const std::array<std::pair<SymbolId, std::string>, 5> examples{
      {{classes_.name, letter},
       {classes_.integer, digit},
       {classes_.real, digit + ".5"},
       {classes_.string, '"' + letter + '"'},
       {classes_.character, '\'' + letter + '\''}}};
  for (const auto& [owner, text] : examples) {
    if (owner == token && reads_as(text, token)) return text;
  }
  return spellings_[token].empty() ? grammar_.name(token) : spellings_[token];
}

std::string Tokenizer::join(std::span<const SymbolId> sentence) const {
  const bool spaces_count = tokens_.contains(" ");
  IdVector<SymbolId, std::size_t> uses(grammar_.token_count());
  std::string text;
  for (const SymbolId token : sentence) {
    if (token == end_token) continue;
    const std::string word = example(token, uses[token]++);
    if (!spaces_count && !text.empty() && text.back() != '\n' && word != "\n") text += ' ';
    text += word;
  }
  return text;
}

}  // namespace seuyacc
