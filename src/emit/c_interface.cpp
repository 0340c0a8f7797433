#include <algorithm>

#include "bindings.hpp"
#include "c_text.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

std::string or_void(const std::string& declarations) {
  return declarations.empty() ? "void" : declarations;
}

bool has_own_code(const EmitInput& input) {
  const std::vector<CodeBlock>& code = input.specification.code;
  return std::any_of(code.begin(), code.end(), [&](const CodeBlock& block) {
    return block.placement != Placement::union_members &&
           !trim(input.source.text(block.span)).empty();
  });
}

bool uses_tags(const Specification& specification) {
  const auto has_tag = [](const auto& it) { return !it.tag.empty(); };
  const auto names_tag = [&](const RuleSemantics& rule) {
    return rule.action &&
           std::any_of(rule.action->references.begin(), rule.action->references.end(), has_tag);
  };
  return std::any_of(specification.symbols.begin(), specification.symbols.end(), has_tag) ||
         std::any_of(specification.rules.begin(), specification.rules.end(), names_tag);
}

void bind_lexer(Skeleton& skeleton, const Settings& settings) {
  const bool is_pure = settings.purity != Purity::impure;
  const std::string outputs =
      comma_list({is_pure ? "&yylval" : "", is_pure && settings.locations ? "&yylloc" : ""});
  skeleton.flag("lex_parameters", !settings.lex_parameters.empty());
  skeleton.hole("lex_arguments", comma_list({outputs, names_of(settings.lex_parameters)}));
  skeleton.hole("old_lex_arguments", comma_list({outputs, "YYLEX_PARAM"}));
  skeleton.hole("lex_declarations",
                or_void(comma_list({is_pure ? "YYSTYPE *" : "",
                                    is_pure && settings.locations ? "YYLTYPE *" : "",
                                    declarations_of(settings.lex_parameters)})));
}

void bind_error_function(Skeleton& skeleton, const Settings& settings) {
  const bool takes_location =
      settings.locations &&
      (settings.purity == Purity::full ||
       (settings.purity == Purity::partial && !settings.parse_parameters.empty()));
  skeleton.hole("error_arguments", comma_list({takes_location ? "&yylloc" : "",
                                               names_of(settings.parse_parameters), "Message"}));
  skeleton.hole("error_declarations",
                comma_list({takes_location ? "YYLTYPE *" : "",
                            declarations_of(settings.parse_parameters), "const char *"}));
}

void bind_push(Skeleton& skeleton, const Settings& settings) {
  const bool is_pure = settings.purity != Purity::impure;
  const std::string types = to_upper(settings.api_prefix);
  std::string declarations;
  std::string arguments;
  if (is_pure) {
    declarations = fmt::format(", int yypushed_char, {}STYPE const *yypushed_val", types);
    arguments = ", yychar, &yylval";
  }
  if (is_pure && settings.locations) {
    declarations += fmt::format(", {}LTYPE *yypushed_loc", types);
    arguments += ", &yylloc";
  }
  skeleton.flag("push", settings.push_pull != PushPull::pull);
  skeleton.flag("pull", settings.push_pull != PushPull::push);
  skeleton.hole("pushed_declarations", declarations);
  skeleton.hole("pushed_arguments", arguments);
}

}  // namespace

void bind_c_interface(Skeleton& skeleton, const EmitInput& input) {
  const Specification& specification = input.specification;
  const Settings& settings = specification.settings;
  skeleton.flag("pure", settings.purity != Purity::impure);
  skeleton.hole("purity", static_cast<std::size_t>(settings.purity));
  skeleton.flag("token_macros", settings.yacc);
  skeleton.hole("guard", include_guard(settings, input.paths.header.value_or(input.paths.parser)));
  skeleton.hole("union_name", settings.union_name.empty() ? to_upper(settings.api_prefix) + "STYPE"
                                                          : settings.union_name);
  skeleton.flag("includes_header",
                input.paths.header && !settings.header_include.value_or("").empty());
  skeleton.hole("header_include", settings.header_include.value_or(""));
  // Declaring yylex and yyerror could clash with the user's own declarations, wherever they are.
  skeleton.flag("declares_callbacks", !has_own_code(input));
  skeleton.flag("declares_value_type", settings.value_kind != ValueKind::unspecified ||
                                           !has_own_code(input) || !uses_tags(specification));

  const std::string declarations = declarations_of(settings.parse_parameters);
  skeleton.flag("parse_parameters", !declarations.empty());
  skeleton.hole("parse_declarations", or_void(declarations));
  skeleton.hole("more_declarations", after_comma(declarations));
  skeleton.hole("more_arguments", after_comma(names_of(settings.parse_parameters)));
  skeleton.hole("location_declaration", settings.locations ? ", YYLTYPE *yylocationp" : "");
  skeleton.hole("location_argument", settings.locations ? ", Location" : "");
  bind_lexer(skeleton, settings);
  bind_error_function(skeleton, settings);
  bind_push(skeleton, settings);
}

}  // namespace seuyacc
