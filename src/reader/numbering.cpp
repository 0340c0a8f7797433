#include "numbering.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

constexpr int usual_error_code = 256;

std::vector<EntryId> in_order(const SymbolTable& table, SymbolClass symbol_class) {
  std::vector<std::pair<std::uint32_t, EntryId>> positions;
  for (const EntryId id : table.ids()) {
    if (table.resolve(id) != id || table[id].symbol_class != symbol_class) continue;
    const bool is_built_in = id <= SymbolTable::undefined_entry;
    positions.emplace_back(
        is_built_in ? 0 : std::min(table[id].span.begin, table[id].alias_span.begin), id);
  }
  std::sort(positions.begin(), positions.end());
  std::vector<EntryId> order;
  order.reserve(positions.size());
  for (const auto& position : positions) order.push_back(position.second);
  return order;
}

/// Tokens without a number take the next ones above all that are given, and above 256.
void assign_codes(const SymbolTable& table, const std::vector<EntryId>& tokens,
                  IdVector<SymbolId, Symbol>& symbols, Diagnostics& diagnostics) {
  std::map<int, EntryId> owners;
  for (const EntryId id : tokens) {
    const auto& code = table[id].code;
    if (!code) continue;
    const auto [owner, is_new] = owners.emplace(code->value, id);
    if (is_new) continue;
    diagnostics.error(code->span,
                      fmt::format("{} has the number {}, which {} has already", table[id].spelling,
                                  code->value, table[owner->second].spelling),
                      {{table[owner->second].span, "that token is here"}});
  }
  int highest = std::max(usual_error_code, owners.empty() ? 0 : owners.rbegin()->first);
  for (const SymbolId token : IdRange<SymbolId>(0, tokens.size())) {
    const auto& code = table[tokens[token.index()]].code;
    if (code || token == end_token) {
      symbols[token].code = code ? code->value : 0;
    } else if (token == error_token && !owners.contains(usual_error_code)) {
      symbols[token].code = usual_error_code;
    } else if (highest < std::numeric_limits<int>::max()) {
      symbols[token].code = ++highest;
    } else {
      diagnostics.error(table[owners.rbegin()->second].span,
                        "this token's number leaves no room for the tokens without one");
      return;
    }
  }
}

void report_undefined(const SymbolTable& table, const SymbolEntry& entry,
                      std::vector<std::string_view>& defined, Diagnostics& diagnostics) {
  constexpr std::size_t most_suggestions = 100;
  if (defined.empty()) {
    for (const EntryId id : table.ids()) {
      const SymbolEntry& other = table[id];
      const bool is_defined = other.symbol_class == SymbolClass::token || other.has_rules;
      if (is_defined && !other.is_midrule) defined.push_back(other.spelling);
    }
  }
  std::string message = fmt::format("{} is not a token and has no rules", entry.spelling);
  if (diagnostics.all().size() < most_suggestions) message += did_you_mean(entry.spelling, defined);
  if (entry.use.valid()) {
    diagnostics.error(entry.use, std::move(message));
  } else {
    diagnostics.warn(Warning::other, entry.span, std::move(message));
  }
}

}  // namespace

void classify_symbols(GrammarFile& file, Diagnostics& diagnostics) {
  SymbolTable& table = file.symbols;
  for (const Alternative& alternative : file.alternatives) {
    if (!alternative.precedence) continue;
    const auto& [id, span] = *alternative.precedence;
    if (table[id].symbol_class == SymbolClass::unknown) {
      diagnostics.warn(Warning::other, span,
                       fmt::format("{} after %prec is not declared", table[id].spelling));
    }
    table.set_class(id, SymbolClass::token, span);
  }
  if (file.start && !table[file.start->value].use.valid()) {
    table[file.start->value].use = file.start->span;
  }
  std::vector<std::string_view> defined;
  for (const EntryId id : table.ids()) {
    SymbolEntry& entry = table[id];
    if (entry.symbol_class == SymbolClass::unknown) {
      report_undefined(table, entry, defined, diagnostics);
      entry.symbol_class = SymbolClass::nonterminal;
    } else if (entry.is_string()) {
      diagnostics.warn(Warning::dangling_alias, entry.span,
                       fmt::format("{} is not the alias of any token", entry.spelling));
    }
  }
}

NumberedSymbols number_symbols(const SymbolTable& table, Diagnostics& diagnostics) {
  NumberedSymbols result;
  result.ids.resize(table.ids().size());
  result.symbols.reserve(table.ids().size() + 1);
  result.semantics.reserve(table.ids().size() + 1);
  const auto add = [&](EntryId id) {
    const SymbolEntry& entry = table[id];
    const bool is_named = !entry.is_string() && !entry.is_character() && !entry.is_midrule &&
                          !entry.spelling.starts_with('$');
    result.ids[id] =
        result.symbols.push_back({entry.name(), is_named ? entry.spelling : "", entry.literal, -1,
                                  entry.precedence, entry.is_midrule, entry.span});
    result.semantics.push_back({entry.tag ? entry.tag->value : "",
                                table.hook_of(id, Hook::destructor),
                                table.hook_of(id, Hook::printer), table.hook_of(id, Hook::inserter),
                                entry.insertable, entry.translatable});
  };

  const std::vector<EntryId> tokens = in_order(table, SymbolClass::token);
  for (const EntryId id : tokens) add(id);
  result.token_count = tokens.size();
  assign_codes(table, tokens, result.symbols, diagnostics);

  result.symbols[result.symbols.push_back({})].name = "$accept";
  result.semantics.push_back({});
  for (const EntryId id : in_order(table, SymbolClass::nonterminal)) add(id);
  for (const EntryId id : table.ids()) result.ids[id] = result.ids[table.resolve(id)];
  return result;
}

}  // namespace seuyacc
