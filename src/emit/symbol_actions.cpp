#include <algorithm>
#include <map>
#include <utility>

#include "action_text.hpp"
#include "bindings.hpp"

namespace seuyacc {
namespace {

bool is_class(const EmitInput& input) {
  return input.specification.settings.language == Language::cxx;
}

/// The cases of a switch on a symbol kind. Symbols with the same code share one.
void write_cases(const EmitInput& input, ActionId SymbolSemantics::* hook, CodeWriter& out) {
  const Specification& specification = input.specification;
  const std::string qualifier = is_class(input) ? "symbol_kind::" : "";
  std::map<std::pair<ActionId, std::string>, std::string> labels;
  for (const SymbolId symbol : specification.grammar.symbols()) {
    const ActionId action = specification.symbols[symbol].*hook;
    if (!action.valid()) continue;
    std::string code =
        translate(input, specification.symbol_actions[action], [&](const Reference&) {
          return is_class(input) ? Slot{"yyvalue", "yysym.location", symbol}
                                 : Slot{"(*yyvaluep)", "(*yylocationp)", symbol};
        });
    labels[{action, std::move(code)}] +=
        fmt::format("    case {}{}:\n", qualifier, kind_constant(specification, symbol));
  }
  for (const auto& [key, cases] : labels) {
    out.write(cases);
    out.write_user_code(specification.symbol_actions[key.first].span, key.second);
    out.write("      break;\n");
  }
}

Slot initial_slot(const EmitInput& input) {
  if (is_class(input)) return {"yyla.value", "yyla.location", SymbolId()};
  const bool is_push = input.specification.settings.push_pull != PushPull::pull;
  return {"yylval", is_push ? "(*yypushed_loc)" : "yylloc", SymbolId()};
}

}  // namespace

void bind_symbol_actions(Skeleton& skeleton, const EmitInput& input) {
  const auto& symbols = input.specification.symbols;
  skeleton.flag("variant_destructors",
                input.specification.settings.value_kind == ValueKind::variant &&
                    std::any_of(symbols.begin(), symbols.end(),
                                [](const SymbolSemantics& it) { return it.destructor.valid(); }));
  for (const auto& [name, hook] : {std::pair{"destructor_cases", &SymbolSemantics::destructor},
                                   {"printer_cases", &SymbolSemantics::printer},
                                   {"inserter_cases", &SymbolSemantics::inserter}}) {
    skeleton.lines(name,
                   [&input, which = hook](CodeWriter& out) { write_cases(input, which, out); });
  }
  skeleton.lines("initial_actions", [&input](CodeWriter& out) {
    for (const Action& action : input.specification.initial_actions) {
      out.write_user_code(action.span, translate(input, action, [&](const Reference&) {
                            return initial_slot(input);
                          }));
    }
  });
  skeleton.lines("union_members", [&input](CodeWriter& out) {
    const Specification& specification = input.specification;
    bool is_empty = true;
    for (const SymbolId symbol : specification.grammar.symbols()) {
      const std::string& tag = specification.symbols[symbol].tag;
      if (!tag.empty()) out.print("  {} {};\n", tag, union_member(specification, symbol));
      is_empty = is_empty && tag.empty();
    }
    if (is_empty) out.write("  int yynothing;\n");
  });
}

}  // namespace seuyacc
