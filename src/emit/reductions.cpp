// The case of a rule knows the rule's length and left-hand side, so it pops and finds its goto
// without consulting the rule tables. The macros are defined by each interface's driver.

#include <map>
#include <memory>
#include <utility>

#include "action_text.hpp"
#include "bindings.hpp"
#include "c_text.hpp"
#include "direct_code.hpp"

namespace seuyacc {
namespace {

class ReductionWriter {
 public:
  ReductionWriter(const EmitInput& input, const PackedTable& packed, const DirectCode& direct,
                  CodeWriter& out)
      : input_(input),
        specification_(input.specification),
        grammar_(specification_.grammar),
        packed_(packed),
        direct_(direct),
        out_(out),
        is_class_(specification_.settings.language == Language::cxx),
        is_variant_(specification_.settings.value_kind == ValueKind::variant) {}

  void write() {
    // Rules without an action share a case if their code is the same.
    std::map<std::string, std::vector<RuleId>> plain;
    for (const RuleId rule : grammar_.rules()) {
      if (rule == accept_rule) continue;
      if (const std::optional<Action>& action = specification_.rules[rule].action) {
        write_with_action(rule, *action);
      } else {
        plain[shortcut(rule) + opening(rule) + default_action(rule) + closing(rule)].push_back(
            rule);
      }
    }
    for (const auto& [code, rules] : plain) {
      for (const RuleId rule : rules) out_.print("    case {}:{}\n", rule.index(), label(rule));
      out_.write(code);
    }
  }

 private:
  void write_with_action(RuleId rule, const Action& action) {
    out_.print("    case {}:{} {}\n", rule.index(), label(rule),
               c_comment(rule_text(grammar_, rule)));
    out_.write(opening(rule));
    if (is_variant_) out_.write(make_result(result_tag(rule, action)));
    // The loop gives `break` somewhere to go.
    out_.write("      do\n");
    out_.write_user_code(action.span, translate(input_, action, [&](const Reference& reference) {
                           return slot(rule, reference.position);
                         }));
    out_.write("      while (0);\n");
    // Another rule's action may jump to a label in this one, and must then finish as itself.
    out_.write(action.has_label ? "      break;\n" : closing(rule));
  }

  [[nodiscard]] std::string label(RuleId rule) const {
    return direct_.entered_rules.contains(rule) ? fmt::format(" yy_rule_{}:", rule.index()) : "";
  }

  /// Renames the top of the stack in place, if the rule does no more than that.
  [[nodiscard]] std::string shortcut(RuleId rule) const {
    if (!packed_.passing_rules.contains(rule)) return "";
    if (direct_.continued_symbols.contains(grammar_[rule].lhs)) {
      return fmt::format("      YY_PASS_INTO (yy_after_{});\n", grammar_[rule].lhs.index());
    }
    const PackedGotos::Route route = packed_.gotos.routes[grammar_[rule].lhs];
    if (route.chain_column != PackedGotos::no_column) {
      return fmt::format("      YY_PASS_ALONG ({});\n", route.chain_column);
    }
    return route.only_target.valid()
               ? fmt::format("      YY_PASS_TO ({});\n", route.only_target.index())
               : fmt::format("      YY_PASS_BY ({});\n", route.column);
  }

  [[nodiscard]] std::string opening(RuleId rule) const {
    const std::size_t length = grammar_[rule].rhs.size();
    return length == 0 ? "      YY_BEGIN_EMPTY_RULE ();\n"
                       : fmt::format("      YY_BEGIN_RULE ({});\n", length);
  }

  [[nodiscard]] std::string closing(RuleId rule) const {
    const SymbolId lhs = grammar_[rule].lhs;
    if (direct_.continued_symbols.contains(lhs))
      return fmt::format("      goto yy_end_{};\n", lhs.index());
    const PackedGotos::Route route = packed_.gotos.routes[lhs];
    return route.only_target.valid()
               ? fmt::format("      YY_END_RULE_IN ({});\n", route.only_target.index())
               : fmt::format("      YY_END_RULE_BY ({});\n", route.column);
  }

  [[nodiscard]] const std::string& tag_of(SymbolId symbol) const {
    return specification_.symbols[symbol].tag;
  }

  /// An untyped mid-rule action gets the type that its `$<type>$` names.
  [[nodiscard]] std::string result_tag(RuleId rule, const Action& action) const {
    const std::string& declared = tag_of(grammar_[rule].lhs);
    for (const Reference& reference : action.references) {
      if (declared.empty() && !reference.position && !reference.tag.empty()) return reference.tag;
    }
    return declared;
  }

  static std::string make_result(const std::string& tag) {
    return tag.empty() ? "" : fmt::format("      yylhs.value.emplace< {} > ();\n", tag);
  }

  /// Only variants need code for `$$ = $1`; other values are copied whole before every action.
  [[nodiscard]] std::string default_action(RuleId rule) const {
    if (!is_variant_) return "";
    const std::vector<SymbolId>& rhs = grammar_[rule].rhs;
    const std::string& tag = tag_of(grammar_[rule].lhs);
    if (tag.empty() || rhs.empty() || tag_of(rhs.front()) != tag) return make_result(tag);
    return fmt::format("      yylhs.value.emplace< {} > (std::move ({}));\n", tag,
                       typed_value(specification_, slot(rule, 1), tag));
  }

  [[nodiscard]] Slot slot(RuleId rule, std::optional<int> position) const {
    if (!position) {
      return is_class_ ? Slot{"yylhs.value", "yylhs.location", grammar_[rule].lhs}
                       : Slot{"(yyval)", "(yyloc)", grammar_[rule].lhs};
    }
    const std::string depth =
        std::to_string(static_cast<long>(specification_.rules[rule].visible_symbols) - *position);
    const SymbolId symbol = *position > 0 ? visible_symbol(rule, *position) : SymbolId();
    if (is_class_) {
      return {"yystack_[" + depth + "].value", "yystack_[" + depth + "].location", symbol, true};
    }
    const std::string index = depth == "0" ? "[0])" : "[-" + depth + "])";
    return {"(yyvsp" + index, "(yylsp" + index, symbol};
  }

  /// A mid-rule action sees the symbols of the next rule that is not itself one.
  [[nodiscard]] SymbolId visible_symbol(RuleId rule, int position) const {
    while (grammar_[grammar_[rule].lhs].is_midrule) rule = rule.next();
    return grammar_[rule].rhs[static_cast<std::size_t>(position) - 1];
  }

  const EmitInput& input_;
  const Specification& specification_;
  const Grammar& grammar_;
  const PackedTable& packed_;
  const DirectCode& direct_;
  CodeWriter& out_;
  bool is_class_;
  bool is_variant_;
};

}  // namespace

void bind_reductions(Skeleton& skeleton, const EmitInput& input, const ParseTable& table,
                     const PackedTable& packed) {
  const Specification& specification = input.specification;
  const bool is_direct = specification.settings.backend == Backend::direct;
  const auto direct = std::make_shared<const DirectCode>(
      compile_states(specification, table, packed,
                     is_direct ? hot_states(specification.grammar, table) : BitSet<StateId>()));
  skeleton.flag("direct", is_direct);
  skeleton.lines("state_code", [direct](CodeWriter& out) { out.write(direct->text); });
  skeleton.lines("reduction_cases", [&input, &packed, direct](CodeWriter& out) {
    ReductionWriter(input, packed, *direct, out).write();
  });
}

}  // namespace seuyacc
