#include "bindings.hpp"
#include "c_text.hpp"
#include "seuyacc/grammar/input.hpp"

namespace seuyacc {

void bind_tree(Skeleton& skeleton, const EmitInput& input) {
  const Specification& specification = input.specification;
  const Grammar& grammar = specification.grammar;
  const Settings& settings = specification.settings;
  const bool is_class = settings.language == Language::cxx;
  const std::string prefix = is_class ? settings.parser_class.name + '_' : settings.name_prefix;
  skeleton.flag("tree", settings.tree);
  skeleton.flag("tree_in_class", is_class);
  skeleton.flag("main", settings.main);
  skeleton.hole("tree", prefix + "tree");
  skeleton.hole("node", prefix + "node");
  skeleton.hole("start_kind", grammar.start_symbol().index());
  skeleton.lines("node_names", [&](CodeWriter& out) {
    for (const SymbolId symbol : grammar.symbols()) {
      out.print("  {},\n", c_string(grammar.name(symbol)));
    }
  });
  // In order, for a binary search. The first entry keeps the array from being empty.
  skeleton.lines("token_kinds", [&](CodeWriter& out) {
    out.write("  {\"\", -1},\n");
    for (const auto& [kind, token] : token_kinds(grammar)) {
      if (kind.empty()) continue;
      out.print("  {{{}, {}}},\n", c_string(kind), token_code(specification, token));
    }
  });
}

}  // namespace seuyacc
