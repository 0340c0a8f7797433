#include <algorithm>
#include <array>

#include "bindings.hpp"
#include "c_text.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

constexpr std::array<std::string_view, 3> built_in_names{"EOF", "error", "UNDEF"};
constexpr std::array<std::string_view, 3> built_in_texts{"end of file", "error", "invalid token"};

/// True for `$end`, `error` and `$undefined`, unless the user has named the first.
bool is_built_in(const Grammar& grammar, SymbolId symbol) {
  return symbol == error_token || (symbol <= undefined_token && grammar[symbol].identifier.empty());
}

/// As yytname has it: an alias keeps its quotes and escapes.
std::string quoted_name(const Grammar& grammar, SymbolId symbol) {
  if (!grammar.name(symbol).starts_with('$') || !grammar.is_token(symbol))
    return grammar.name(symbol);
  return fmt::format("\"{}\"", built_in_texts[symbol.index()]);
}

struct Enumerator {
  std::string name;
  int value;
  std::string comment;
};

void write_enumerators(const std::vector<Enumerator>& enumerators, std::size_t indent,
                       CodeWriter& out) {
  std::string& text = out.text();
  for (const Enumerator& enumerator : enumerators) {
    text.append(indent, ' ').append(enumerator.name).append(" = ");
    text.append(std::to_string(enumerator.value));
    if (&enumerator != &enumerators.back()) text += ',';
    if (!enumerator.comment.empty()) text.append("  ").append(c_comment(enumerator.comment));
    text += '\n';
  }
}

std::string name_unless_plain(const Grammar& grammar, SymbolId symbol) {
  return grammar.name(symbol) == grammar[symbol].identifier ? "" : quoted_name(grammar, symbol);
}

std::vector<Enumerator> token_enumerators(const Specification& specification) {
  const Settings& settings = specification.settings;
  std::vector<Enumerator> enumerators{
      {settings.token_prefix + to_upper(settings.api_prefix) + "EMPTY", -2, ""}};
  for (const SymbolId token : specification.grammar.tokens()) {
    std::string name = token_constant(specification, token);
    if (name.empty()) continue;
    enumerators.push_back({std::move(name), token_code(specification, token),
                           name_unless_plain(specification.grammar, token)});
  }
  return enumerators;
}

std::vector<Enumerator> kind_enumerators(const Specification& specification) {
  std::vector<Enumerator> enumerators{{specification.settings.symbol_prefix + "YYEMPTY", -2, ""}};
  for (const SymbolId symbol : specification.grammar.symbols()) {
    enumerators.push_back({kind_constant(specification, symbol), static_cast<int>(symbol.index()),
                           name_unless_plain(specification.grammar, symbol)});
  }
  return enumerators;
}

void write_strings(const std::vector<std::string>& literals, CodeWriter& out) {
  constexpr std::size_t width = 90;
  std::size_t column = 0;
  for (const std::string& literal : literals) {
    if (column > 0 && column + literal.size() > width) {
      out.write("\n");
      column = 0;
    }
    out.text().append(column == 0 ? "  " : " ").append(literal).append(",");
    column += literal.size() + 2;
  }
  out.write("\n");
}

void bind_names(Skeleton& skeleton, const Specification& specification) {
  const Grammar& grammar = specification.grammar;
  const ErrorMessages messages = specification.settings.error_messages;
  const bool translates = std::any_of(specification.symbols.begin(), specification.symbols.end(),
                                      [](const SymbolSemantics& it) { return it.translatable; });
  const auto is_translatable = [&specification, translates](SymbolId symbol) {
    return specification.symbols[symbol].translatable ||
           (translates && is_built_in(specification.grammar, symbol));
  };
  skeleton.flag("plain_names",
                messages == ErrorMessages::detailed || messages == ErrorMessages::custom);
  skeleton.flag("translates", translates);
  skeleton.flag("quoted_names",
                messages <= ErrorMessages::verbose || specification.settings.token_table);
  skeleton.lines("quoted_names", [&grammar](CodeWriter& out) {
    std::vector<std::string> literals;
    for (const SymbolId symbol : grammar.symbols())
      literals.push_back(c_string(quoted_name(grammar, symbol)));
    write_strings(literals, out);
  });
  skeleton.lines("plain_names", [&grammar, is_translatable](CodeWriter& out) {
    std::vector<std::string> literals;
    for (const SymbolId symbol : grammar.symbols()) {
      const std::string literal = c_string(plain_name(grammar, symbol));
      literals.push_back(is_translatable(symbol) ? "N_(" + literal + ")" : literal);
    }
    write_strings(literals, out);
  });
  skeleton.lines("translatable_table", [&grammar, is_translatable](CodeWriter& out) {
    std::vector<std::uint32_t> flags;
    for (const SymbolId symbol : grammar.symbols())
      flags.push_back(is_translatable(symbol) ? 1 : 0);
    append_c_array(out.text(), "yytranslatable", flags);
  });
}

/// Codes up to a bound get an array, and the rare ones above it a switch.
void bind_translation(Skeleton& skeleton, const Specification& specification) {
  const Grammar& grammar = specification.grammar;
  const std::size_t bound = 2048 + (4 * grammar.token_count());
  std::vector<std::uint32_t> kinds;
  std::string cases;
  int highest = 0;
  for (const SymbolId token : grammar.tokens()) {
    const int code = token_code(specification, token);
    const auto slot = static_cast<std::size_t>(code);
    highest = std::max(highest, code);
    if (slot >= bound) {
      cases += fmt::format("    case {}: return {};\n", code, token.index());
      continue;
    }
    if (slot >= kinds.size()) kinds.resize(slot + 1, undefined_token.index());
    kinds[slot] = token.index();
  }
  std::string table;
  append_c_array(table, "yytranslate", kinds);
  skeleton.hole("translate_table", table);
  skeleton.hole("translate_size", kinds.size());
  skeleton.flag("large_codes", !cases.empty());
  skeleton.hole("large_code_cases", cases);
  skeleton.hole("highest_code", std::to_string(highest));
  skeleton.hole("error_code", std::to_string(token_code(specification, error_token)));
  skeleton.hole("undefined_code", std::to_string(token_code(specification, undefined_token)));
}

}  // namespace

std::string plain_name(const Grammar& grammar, SymbolId symbol) {
  const Symbol& facts = grammar[symbol];
  if (facts.name.starts_with('"')) {
    // The literal of a character token with an alias is the character.
    const bool is_character = facts.literal && facts.literal->size() == 1 &&
                              facts.code == int{static_cast<unsigned char>(facts.literal->front())};
    return is_character || !facts.literal ? facts.name.substr(1, facts.name.size() - 2)
                                          : *facts.literal;
  }
  return is_built_in(grammar, symbol) ? std::string(built_in_texts[symbol.index()]) : facts.name;
}

int token_code(const Specification& specification, SymbolId token) {
  return specification.settings.raw_tokens ? static_cast<int>(token.index())
                                           : specification.grammar[token].code;
}

std::string token_constant(const Specification& specification, SymbolId token) {
  const Settings& settings = specification.settings;
  if (is_built_in(specification.grammar, token)) {
    return fmt::format("{}{}{}", settings.token_prefix, to_upper(settings.api_prefix),
                       built_in_names[token.index()]);
  }
  const std::string& identifier = specification.grammar[token].identifier;
  return is_c_identifier(identifier) ? settings.token_prefix + identifier : "";
}

std::string kind_constant(const Specification& specification, SymbolId symbol) {
  const Grammar& grammar = specification.grammar;
  const std::string& prefix = specification.settings.symbol_prefix;
  if (symbol <= undefined_token)
    return fmt::format("{}YY{}", prefix, built_in_names[symbol.index()]);
  if (symbol == grammar.accept_symbol()) return prefix + "YYACCEPT";
  if (is_c_identifier(grammar[symbol].identifier)) return prefix + grammar[symbol].identifier;
  // The leading digit keeps it apart from every identifier.
  return fmt::format("{}{}_{}", prefix.empty() ? "YYSYMBOL_" : prefix, symbol.index(),
                     c_identifier_part(grammar.name(symbol)));
}

void bind_symbols(Skeleton& skeleton, const EmitInput& input) {
  const Specification& specification = input.specification;
  const std::size_t indent = specification.settings.language == Language::cxx ? 6 : 4;
  skeleton.hole("token_count", specification.grammar.token_count());
  skeleton.hole("nonterminal_count", specification.grammar.nonterminals().size());
  skeleton.lines("token_enumerators", [&specification, indent](CodeWriter& out) {
    write_enumerators(token_enumerators(specification), indent, out);
  });
  skeleton.lines("kind_enumerators", [&specification, indent](CodeWriter& out) {
    write_enumerators(kind_enumerators(specification), indent, out);
  });
  skeleton.lines("token_macros", [&specification](CodeWriter& out) {
    for (const Enumerator& token : token_enumerators(specification)) {
      out.print("#define {} {}\n", token.name, token.value);
    }
  });
  bind_translation(skeleton, specification);
  bind_names(skeleton, specification);
}

}  // namespace seuyacc
