#include <map>
#include <set>

#include "bindings.hpp"
#include "c_text.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

void bind_namespace(Skeleton& skeleton, std::string_view name) {
  std::string opening;
  std::string closing;
  while (!name.empty()) {
    const std::size_t colons = std::min(name.find("::"), name.size());
    if (const std::string_view part = trim(name.substr(0, colons)); !part.empty()) {
      opening += fmt::format("namespace {} {{\n", part);
      closing.insert(0, fmt::format("}}  // namespace {}\n", part));
    }
    name.remove_prefix(std::min(colons + 2, name.size()));
  }
  skeleton.hole("open_namespace", opening);
  skeleton.hole("close_namespace", closing);
}

void bind_parameters(Skeleton& skeleton, const Settings& settings) {
  std::vector<std::string> declarations;
  std::string members;
  std::string initializers;
  for (const auto& [declaration, name] : settings.parse_parameters) {
    declarations.push_back(declaration);
    declarations.back().insert(declaration.rfind(name) + name.size(), "_yyarg");
    members += fmt::format("  {};\n", declaration);
    initializers += fmt::format(", {0} (std::forward<decltype ({0}_yyarg)> ({0}_yyarg))", name);
  }
  skeleton.hole("constructor_declarations", comma_list(declarations));
  skeleton.hole("parameter_members", members);
  skeleton.hole("parameter_initializers", initializers);

  const bool passes_outputs = !settings.parser_class.token_constructor;
  skeleton.hole("lex_arguments",
                comma_list({passes_outputs ? "&yyla.value" : "",
                            passes_outputs && settings.locations ? "&yyla.location" : "",
                            names_of(settings.lex_parameters)}));
}

/// Every type that a variant may hold.
std::string variant_members(const Specification& specification) {
  std::set<std::string_view> tags;
  for (const SymbolSemantics& symbol : specification.symbols) tags.insert(symbol.tag);
  for (const RuleSemantics& rule : specification.rules) {
    if (!rule.action) continue;
    for (const Reference& reference : rule.action->references) tags.insert(reference.tag);
  }
  tags.erase("");
  std::string members;
  std::size_t count = 0;
  for (const std::string_view tag : tags) {
    members += fmt::format("      yyroom< {} > yytype{};\n", tag, ++count);
  }
  return members;
}

std::map<std::string, std::vector<SymbolId>> tokens_by_tag(const Specification& specification) {
  std::map<std::string, std::vector<SymbolId>> tokens;
  for (const SymbolId token : specification.grammar.tokens()) {
    tokens[specification.symbols[token].tag].push_back(token);
  }
  return tokens;
}

/// The parameters that make a token, after its kind, and the arguments that pass them on.
struct TokenParameters {
  TokenParameters(const Settings& settings, const std::string& tag)
      : declarations(comma_list({tag.empty() ? "" : tag + " yyvalue",
                                 settings.locations ? "location_type yylocation" : ""})),
        location(settings.locations ? ", std::move (yylocation)" : ""),
        arguments((tag.empty() ? "" : ", std::move (yyvalue)") + location) {}

  std::string declarations;
  std::string location;
  std::string arguments;
};

void write_token_constructors(const Specification& specification, CodeWriter& out) {
  for (const auto& [tag, tokens] : tokens_by_tag(specification)) {
    const TokenParameters parameters(specification.settings, tag);
    out.print("    symbol_type (int yycode{})\n      : super_type (yykind_of (yycode){})\n    {{\n",
              after_comma(parameters.declarations), parameters.location);
    if (!tag.empty()) out.print("      value.emplace< {} > (std::move (yyvalue));\n", tag);
    if (specification.settings.assertions) {
      out.write("      switch (kind ())\n        {\n");
      for (const SymbolId token : tokens) {
        out.print("        case symbol_kind::{}:\n", kind_constant(specification, token));
      }
      out.write(
          "          break;\n        default:\n"
          "          YY_ASSERT (false && \"this token has another type\");\n        }\n");
    }
    out.write("    }\n");
  }
}

void write_token_makers(const Specification& specification, CodeWriter& out) {
  const Settings& settings = specification.settings;
  for (const SymbolId token : specification.grammar.tokens()) {
    const std::string constant = token_constant(specification, token);
    if (constant.empty()) continue;
    const TokenParameters parameters(settings, specification.symbols[token].tag);
    out.print(
        "  static symbol_type make_{} ({})\n  {{\n    return symbol_type (token::{}{});\n  }}\n",
        constant.substr(settings.token_prefix.size()), parameters.declarations, constant,
        parameters.arguments);
  }
}

void write_copy_cases(const Specification& specification, CodeWriter& out) {
  for (const auto& [tag, tokens] : tokens_by_tag(specification)) {
    if (tag.empty()) continue;
    for (const SymbolId token : tokens) {
      out.print("        case symbol_kind::{}:\n", kind_constant(specification, token));
    }
    out.print("          value.template copy< {} > (yyother.value);\n          break;\n", tag);
  }
}

}  // namespace

void bind_class_interface(Skeleton& skeleton, const EmitInput& input) {
  const Specification& specification = input.specification;
  const Settings& settings = specification.settings;
  const ClassSettings& parser = settings.parser_class;
  skeleton.hole("class", parser.name);
  skeleton.hole("guard",
                include_guard(settings, input.paths.header.value_or("")) + '_' + parser.name);
  skeleton.hole("filename_type", parser.filename_type);
  skeleton.flag("renames_lexer",
                settings.name_prefix != "yy" && is_c_identifier(settings.name_prefix));
  skeleton.hole("name_type",
                settings.error_messages == ErrorMessages::verbose ? "std::string" : "const char*");
  skeleton.flag("compares_locations", parser.compares_locations);
  skeleton.flag("token_constructor", parser.token_constructor);
  skeleton.hole("location_parameter",
                settings.locations ? "const location_type& yylocation, " : "");
  skeleton.hole("lookahead_location", settings.locations ? "yyla.location, " : "");
  bind_namespace(skeleton, parser.name_space);
  bind_parameters(skeleton, settings);
  skeleton.lines("variant_members",
                 [&](CodeWriter& out) { out.write(variant_members(specification)); });
  skeleton.lines("token_constructors",
                 [&](CodeWriter& out) { write_token_constructors(specification, out); });
  skeleton.lines("token_makers", [&](CodeWriter& out) { write_token_makers(specification, out); });
  skeleton.lines("copy_cases", [&](CodeWriter& out) { write_copy_cases(specification, out); });
}

}  // namespace seuyacc
