#include <algorithm>
#include <map>

#include "bindings.hpp"
#include "c_text.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

bool is_insertable(const Specification& specification, SymbolId token) {
  return token > undefined_token && specification.symbols[token].insertable;
}

/// An alias that is the token's spelling gets quotes, as in "before 'return'". One that describes
/// it, as in "missing number", does not.
std::string name_in_repair(const Specification& specification, SymbolId token) {
  const Symbol& symbol = specification.grammar[token];
  std::string name = plain_name(specification.grammar, token);
  if (!symbol.name.starts_with('"') || name.starts_with('\'')) return name;
  const bool is_punctuation = std::none_of(
      name.begin(), name.end(), [](char c) { return is_identifier_part(c) || !is_ascii(c); });
  const bool is_keyword =
      specification.symbols[token].tag.empty() &&
      (symbol.identifier.empty() || to_lower(symbol.identifier).ends_with(name));
  return is_punctuation || is_keyword ? '\'' + name + '\'' : name;
}

void write_default_values(const Specification& specification, CodeWriter& out) {
  std::map<std::string, std::string> labels;
  for (const SymbolId token : specification.grammar.tokens()) {
    const std::string& tag = specification.symbols[token].tag;
    if (tag.empty() || !is_insertable(specification, token)) continue;
    labels[tag] += fmt::format("    case symbol_kind::{}:\n", kind_constant(specification, token));
  }
  for (const auto& [tag, cases] : labels) {
    out.print("{}      yyvalue.emplace< {} > ();\n      break;\n", cases, tag);
  }
}

}  // namespace

void bind_repair(Skeleton& skeleton, const EmitInput& input) {
  const Specification& specification = input.specification;
  skeleton.flag("repair", specification.settings.repair);
  skeleton.lines("insertable_codes", [&specification](CodeWriter& out) {
    std::vector<std::uint32_t> codes;
    for (const SymbolId token : specification.grammar.tokens()) {
      const int code = is_insertable(specification, token) ? token_code(specification, token) : 0;
      codes.push_back(static_cast<std::uint32_t>(code));
    }
    append_c_array(out.text(), "yy_insertable_codes", codes);
  });
  skeleton.lines("repair_names", [&specification](CodeWriter& out) {
    for (const SymbolId token : specification.grammar.tokens()) {
      out.print("    {},\n", c_string(name_in_repair(specification, token)));
    }
  });
  skeleton.lines("default_value_cases",
                 [&specification](CodeWriter& out) { write_default_values(specification, out); });
}

}  // namespace seuyacc
