#include "seuyacc/reader/arrow_reader.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include <fmt/format.h>

#include "arrow_symbols.hpp"
#include "rule_checks.hpp"
#include "rules_alone.hpp"
#include "settings_reader.hpp"
#include "seuyacc/grammar/useless.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

using enum ArrowSymbol::Kind;

/// Numbers the symbols: tokens in the order of their first use, nonterminals of their first rule.
class ArrowSymbolTable {
 public:
  ArrowSymbolTable(const SourceText& source, const std::vector<ArrowAlternative>& alternatives) {
    add("$end").code = 0;
    add("error").code = next_code_++;
    symbols_[error_token].identifier = "error";
    add("$undefined").code = next_code_++;
    for (const ArrowAlternative& alternative : alternatives) {
      for (const ArrowSymbol& symbol : alternative.rhs) {
        if (symbol.kind != nonterminal && !is_error(symbol)) add_token(source, symbol);
      }
    }
    token_count_ = symbols_.size();
    add("$accept");
    for (const ArrowAlternative& alternative : alternatives) {
      const ArrowSymbol& lhs = alternative.lhs;
      if (!nonterminals_.emplace(lhs.text, SymbolId(symbols_.size())).second) continue;
      Symbol& symbol = add(lhs.text);
      symbol.span = lhs.span;
      if (is_c_identifier(lhs.text)) symbol.identifier = lhs.text;
    }
  }

  [[nodiscard]] SymbolId find(const ArrowSymbol& symbol) const {
    if (is_error(symbol)) return error_token;
    const auto& ids = symbol.kind == nonterminal ? nonterminals_ : tokens_;
    const auto found = ids.find(symbol.text);
    return found == ids.end() ? SymbolId() : found->second;
  }
  [[nodiscard]] SymbolId accept_symbol() const { return SymbolId(token_count_); }

  Grammar finish(IdVector<RuleId, Rule> rules) && {
    return {std::move(symbols_), token_count_, std::move(rules)};
  }

 private:
  static bool is_error(const ArrowSymbol& symbol) {
    return symbol.kind == word && symbol.text == "error";
  }

  Symbol& add(std::string name) {
    Symbol& symbol = symbols_[symbols_.push_back({})];
    symbol.name = std::move(name);
    return symbol;
  }

  void add_token(const SourceText& source, const ArrowSymbol& written) {
    const std::string& text = written.text;
    if (!tokens_.emplace(text, SymbolId(symbols_.size())).second) return;
    Symbol& token = add(written.kind == quoted ? std::string(source.text(written.span)) : text);
    // A bare $ is how tables show the end of the input.
    if (token.name == "$") token.name = "'$'";
    token.span = written.span;
    token.literal = text;
    const bool is_character = text.size() == 1;
    token.code = is_character ? static_cast<unsigned char>(text.front()) : next_code_++;
    if (!is_character && is_c_identifier(text) && text != "error") token.identifier = text;
  }

  IdVector<SymbolId, Symbol> symbols_;
  std::unordered_map<std::string, SymbolId> tokens_;
  std::unordered_map<std::string, SymbolId> nonterminals_;
  std::size_t token_count_ = 0;
  int next_code_ = 256;
};

/// Some books write the end of the input into the first rule, `S -> E $`.
void drop_end_markers(std::vector<ArrowAlternative>& alternatives, std::string_view start) {
  const auto is_marker = [](const ArrowSymbol& it) { return it.kind == marks && it.text == "$"; };
  for (const ArrowAlternative& alternative : alternatives) {
    const std::vector<ArrowSymbol>& rhs = alternative.rhs;
    const bool is_start = alternative.lhs.text == start;
    if (is_start && (rhs.empty() || !is_marker(rhs.back()))) return;
    const auto is_obstacle = [&](const ArrowSymbol& it) {
      return is_marker(it) || (it.kind == nonterminal && it.text == start);
    };
    if (std::any_of(rhs.begin(), rhs.end() - (is_start ? 1 : 0), is_obstacle)) return;
  }
  for (ArrowAlternative& alternative : alternatives) {
    if (alternative.lhs.text == start) alternative.rhs.pop_back();
  }
}

/// Any symbol without rules is a token, so a slip of the pen would otherwise pass unseen.
void warn_of_missing_rules(const Grammar& grammar, Diagnostics& diagnostics) {
  constexpr std::size_t most_compared = 1000;
  constexpr std::size_t shortest_misspelt = 4;
  std::vector<std::string_view> names;
  for (const SymbolId symbol : grammar.nonterminals()) {
    if (symbol != grammar.accept_symbol()) names.emplace_back(grammar.name(symbol));
  }
  const auto is_capital = [](std::string_view name) {
    return name[0] >= 'A' && name[0] <= 'Z' && name.find_first_not_of('\'', 1) == std::string::npos;
  };
  const bool uses_capitals = std::all_of(names.begin(), names.end(), is_capital);
  for (const SymbolId token : grammar.tokens()) {
    const std::string& name = grammar.name(token);
    if (grammar[token].literal != name) continue;
    const bool may_be_misspelt = name.size() >= shortest_misspelt && name != to_upper(name) &&
                                 grammar.symbol_count() < most_compared;
    const auto close = may_be_misspelt ? closest_spelling(name, names) : std::nullopt;
    const bool is_misspelt = close && to_lower(*close) != to_lower(name) &&
                             close->size() <= name.size() + 1 && name.size() <= close->size() + 1;
    if (!is_misspelt && !(uses_capitals && is_capital(name))) continue;
    diagnostics.warn(Warning::other, grammar[token].span,
                     fmt::format("{} has no rules, so it is a token{}", name,
                                 is_misspelt ? did_you_mean(name, names) : ""));
  }
}

/// Tokens such as `if` and `id` would clash with C and with the user's names.
Settings arrow_settings(const ReaderOptions& options, Diagnostics& diagnostics) {
  Settings settings = read_settings({}, options, false, diagnostics);
  if (settings.token_prefix.empty()) settings.token_prefix = "TOKEN_";
  return settings;
}

bool has_section_mark(const SourceText& source) {
  const std::string_view text = source.text();
  for (std::size_t at = text.find("%%"); at != std::string_view::npos; at = text.find("%%", at)) {
    const Span line = source.line_span(source.line_of(at));
    if (trim(source.text(Span::between(line.begin, at))).empty()) return true;
    at = line.end;
  }
  return text.find("%{") != std::string_view::npos || text.find("%token") != std::string_view::npos;
}

}  // namespace

Notation notation_of(const SourceText& source) {
  if (has_section_mark(source)) return Notation::yacc;
  return has_arrow_rule(source) || source.name().ends_with(".bnf") ? Notation::arrow
                                                                   : Notation::yacc;
}

std::optional<Specification> read_arrow(const SourceText& source, const ReaderOptions& options,
                                        Diagnostics& diagnostics) {
  const ArrowLines lines = split_arrow_lines(source, diagnostics);
  std::vector<ArrowAlternative> alternatives = scan_alternatives(source, lines, diagnostics);
  if (alternatives.empty() && !diagnostics.has_errors()) {
    diagnostics.error(Span(), "the grammar has no rules");
  }
  Settings settings = arrow_settings(options, diagnostics);
  if (diagnostics.has_errors()) return std::nullopt;
  const ArrowSymbol start =
      lines.start.valid()
          ? ArrowSymbol{nonterminal, with_plain_primes(source.text(lines.start)), lines.start}
          : alternatives.front().lhs;
  split_words(source, alternatives, diagnostics);
  drop_end_markers(alternatives, start.text);

  ArrowSymbolTable symbols(source, alternatives);
  if (!symbols.find(start).valid()) {
    diagnostics.error(start.span, fmt::format("the start symbol {} has no rules", start.text));
    return std::nullopt;
  }
  IdVector<RuleId, Rule> rules;
  rules.push_back({symbols.accept_symbol(), {symbols.find(start), end_token}, {}, false, {}});
  for (const ArrowAlternative& alternative : alternatives) {
    Rule rule{symbols.find(alternative.lhs), {}, {}, false, alternative.span};
    for (const ArrowSymbol& symbol : alternative.rhs) rule.rhs.push_back(symbols.find(symbol));
    rules.push_back(std::move(rule));
  }
  Grammar whole = std::move(symbols).finish(std::move(rules));
  warn_of_missing_rules(whole, diagnostics);
  if (!productive_symbols(whole).contains(whole.start_symbol())) {
    diagnostics.error(start.span,
                      fmt::format("the start symbol {} derives no sentence", start.text));
    return std::nullopt;
  }
  Grammar useful = set_aside_useless(std::move(whole)).grammar;
  report_useless(useful, diagnostics);
  return without_code(std::move(useful), std::move(settings));
}

std::optional<Specification> read_grammar(const SourceText& source, const ReaderOptions& options,
                                          Diagnostics& diagnostics) {
  std::optional<Specification> specification = notation_of(source) == Notation::arrow
                                                   ? read_arrow(source, options, diagnostics)
                                                   : read_yacc(source, options, diagnostics);
  if (!specification || !options.main) return specification;
  return for_main(std::move(*specification), diagnostics);
}

}  // namespace seuyacc
