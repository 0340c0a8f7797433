#include "seuyacc/report/grammar_text.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <vector>

#include <fmt/format.h>

#include "seuyacc/reader/arrow_reader.hpp"
#include "seuyacc/report/book_style.hpp"
#include "seuyacc/report/table_facts.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

using Names = IdVector<SymbolId, std::string>;

class UniqueNames {
 public:
  std::string claim(const std::string& wish) {
    std::string name = wish;
    while (!taken_.insert(name).second) name = wish + std::to_string(++tries_[wish] + 1);
    return name;
  }

 private:
  std::set<std::string> taken_;
  std::map<std::string, std::size_t> tries_;
};

std::string in_quotes(std::string_view text) {
  const char quote = text.size() == 1 ? '\'' : '"';
  std::string escaped;
  for (const char c : text) {
    if (c == quote || c == '\\') escaped += '\\';
    escaped += c == '\n' ? "\\n" : std::string(1, c);
  }
  return quote + printable(escaped) + quote;
}

bool is_quoted(std::string_view name) { return name.starts_with('\'') || name.starts_with('"'); }

std::string joined(const Names& names, const std::vector<SymbolId>& symbols) {
  std::string text;
  for (const SymbolId symbol : symbols) text += (text.empty() ? "" : " ") + names[symbol];
  return text;
}

std::string arrow_rules(const Grammar& grammar, const Names& names) {
  constexpr std::size_t widest = 100;
  const char* empty = std::count(names.begin(), names.end(), "eps") > 0 ? "%empty" : "eps";
  const IdRange<SymbolId> nonterminals = book_nonterminals(grammar);
  std::string text;
  if (grammar.start_symbol() != nonterminals[0]) text = names[grammar.start_symbol()] + '\n';
  for (const SymbolId lhs : nonterminals) {
    std::vector<std::string> alternatives;
    for (const RuleId rule : grammar.rules_of(lhs)) {
      const std::vector<SymbolId>& rhs = grammar[rule].rhs;
      alternatives.push_back(rhs.empty() ? empty : joined(names, rhs));
    }
    const std::string line = fmt::format("{} -> {}\n", names[lhs], fmt::join(alternatives, " | "));
    text += line.size() <= widest
                ? line
                : fmt::format("{} -> {}\n", names[lhs], fmt::join(alternatives, "\n  | "));
  }
  return text;
}

/// True if `text` reads, without a warning, as a grammar of the same shape.
bool reads_back(const std::string& text, const Grammar& grammar) {
  Diagnostics diagnostics;
  const auto read = read_arrow(SourceText("", text), {}, diagnostics);
  return read && diagnostics.all().empty() && read->grammar.item_count() == grammar.item_count() &&
         book_tokens(read->grammar).size() == book_tokens(grammar).size();
}

/// `E'` becomes `E_tail`, and `<big term>` becomes `big_term`.
std::string yacc_identifier(std::string_view name) {
  if (name.size() > 2 && name.starts_with('<')) name = name.substr(1, name.size() - 2);
  const std::size_t primes = static_cast<std::size_t>(std::count(name.begin(), name.end(), '\''));
  std::string identifier;
  for (const char c : name) {
    if (c != '\'') identifier += is_identifier_part(c) || c == '.' ? c : '_';
  }
  if (identifier.empty() || is_digit(identifier.front())) identifier.insert(0, "n");
  return primes > 0 ? identifier + "_tail" : identifier;
}

Names yacc_names(const Grammar& grammar) {
  UniqueNames unique;
  for (const char* reserved : {"error", "YYEOF", "YYerror", "YYUNDEF"}) unique.claim(reserved);
  Names names(grammar.symbol_count());
  names[end_token] = "YYEOF";
  names[error_token] = "error";
  names[undefined_token] = "YYUNDEF";
  for (const SymbolId symbol : grammar.symbols()) {
    const Symbol& it = grammar[symbol];
    if (symbol <= undefined_token) continue;
    if (!grammar.is_token(symbol)) {
      names[symbol] = unique.claim(yacc_identifier(it.name));
    } else if (it.identifier.empty()) {
      names[symbol] = it.name.starts_with('"') ? it.name : in_quotes(it.literal.value_or(it.name));
    } else {
      // As a C name, a bare word such as `if` would not do.
      names[symbol] = unique.claim(it.name == it.literal ? to_upper(it.name) : it.identifier);
    }
  }
  return names;
}

std::string yacc_declarations(const Grammar& grammar, const Names& names) {
  std::string text;
  std::map<std::uint32_t, std::vector<SymbolId>> levels;
  for (const SymbolId token : grammar.tokens()) {
    const Symbol& it = grammar[token];
    if (it.precedence.declared()) levels[it.precedence.level].push_back(token);
    if (token <= undefined_token || is_quoted(names[token])) continue;
    const bool has_alias = it.literal && it.literal != names[token];
    const std::string alias =
        it.name.starts_with('"') ? it.name : '"' + it.literal.value_or("") + '"';
    text += fmt::format("%token {}{}\n", names[token], has_alias ? ' ' + alias : "");
  }
  for (const auto& [level, tokens] : levels) {
    text += fmt::format("%{} {}\n", associativity_name(grammar[tokens[0]].precedence.associativity),
                        joined(names, tokens));
  }
  return text + fmt::format("%start {}\n", names[grammar.start_symbol()]);
}

}  // namespace

std::string arrow_text(const Grammar& grammar) {
  Names names;
  for (const SymbolId symbol : grammar.symbols()) names.push_back(grammar.name(symbol));
  std::string text = arrow_rules(grammar, names);
  if (reads_back(text, grammar)) return text;

  UniqueNames unique;
  for (const SymbolId token : grammar.tokens()) {
    if (token == error_token) continue;
    names[token] = in_quotes(unique.claim(grammar[token].literal.value_or(grammar.name(token))));
  }
  return arrow_rules(grammar, names);
}

std::string yacc_text(const Grammar& grammar) {
  const Names names = yacc_names(grammar);
  std::string text = yacc_declarations(grammar, names) + "\n%%\n";
  for (const SymbolId lhs : book_nonterminals(grammar)) {
    text += '\n' + names[lhs] + '\n';
    char mark = ':';
    for (const RuleId id : grammar.rules_of(lhs)) {
      const Rule& rule = grammar[id];
      text +=
          fmt::format("  {} {}{}\n", std::exchange(mark, '|'),
                      rule.rhs.empty() ? "%empty" : joined(names, rule.rhs),
                      rule.has_explicit_precedence ? " %prec " + names[rule.precedence_token] : "");
    }
    text += "  ;\n";
  }
  return text;
}

}  // namespace seuyacc
