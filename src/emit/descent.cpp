// Writes the functions of a recursive-descent parser, in the moves of skeletons/descent_driver.c.

#include <algorithm>
#include <limits>

#include "action_text.hpp"
#include "bindings.hpp"
#include "c_text.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

std::string function_name(const Grammar& grammar, SymbolId symbol) {
  const std::string& name = grammar.name(symbol);
  return is_c_identifier(name)
             ? "yyparse_" + name
             : fmt::format("yyparse_{}_{}", symbol.index(), c_identifier_part(name));
}

/// Mid-rule actions are written in place, and so are not worth showing as symbols.
std::string production_text(const Grammar& grammar, RuleId rule) {
  std::string text = reduction_text(grammar, rule) + ' ';
  for (const SymbolId symbol : grammar[rule].rhs) {
    const std::string word = ' ' + grammar.name(symbol) + ' ';
    if (grammar[symbol].is_midrule) text.replace(text.find(word), word.size(), " ");
  }
  text.pop_back();
  return text;
}

bool is_loop(const Grammar& grammar, RuleId rule) {
  return grammar[rule].rhs.size() > 1 && grammar[rule].rhs.back() == grammar[rule].lhs;
}

class FunctionWriter {
 public:
  FunctionWriter(const EmitInput& input, const PredictTable& table, CodeWriter& out)
      : input_(input),
        specification_(input.specification),
        grammar_(specification_.grammar),
        table_(table),
        out_(out) {}

  void write() {
    std::vector<SymbolId> nonterminals;
    for (const SymbolId symbol : grammar_.nonterminals()) {
      if (symbol == grammar_.accept_symbol() || grammar_[symbol].is_midrule) continue;
      nonterminals.push_back(symbol);
      out_.print("static int {} (YY_PARAMETERS);\n", function_name(grammar_, symbol));
    }
    for (const SymbolId symbol : nonterminals) write_function(symbol);
  }

 private:
  void write_function(SymbolId symbol) {
    const std::span<const RuleId> rules = grammar_.rules_of(symbol);
    const bool loops =
        std::any_of(rules.begin(), rules.end(), [&](RuleId it) { return is_loop(grammar_, it); });
    out_.print("\nstatic int\n{} (YY_PARAMETERS)\n{{\n", function_name(grammar_, symbol));
    if (loops) out_.write("  YYPTRDIFF_T yywaiting = 0;\nyy_repeat:\n");
    if (rules.size() == 1) {
      write_rule(rules.front(), "  ");
    } else {
      write_choice(symbol);
    }
    if (loops) write_waiting_rules(rules);
    out_.write("  return YY_GO_ON;\n}\n");
  }

  /// A rule that can be empty is the default, which leaves an error for the next token to find.
  void write_choice(SymbolId symbol) {
    constexpr std::string_view indent = "      ";
    bool has_default = false;
    out_.write("  switch (YY_PEEK ())\n    {\n");
    for (const RuleId rule : grammar_.rules_of(symbol)) {
      const std::vector<SymbolId>& rhs = grammar_[rule].rhs;
      if (std::all_of(rhs.begin(), rhs.end(),
                      [&](SymbolId it) { return table_.nullable.contains(it); })) {
        out_.print("    default:\n{}YY_PASS_OVER ({});\n", indent, kind(symbol));
        has_default = true;
      } else {
        for (const SymbolId token : table_.rule_first[rule]) {
          out_.print("    case {}:{}\n", kind(token), remark(token));
        }
      }
      write_rule(rule, indent);
      if (!is_loop(grammar_, rule)) out_.print("{}break;\n", indent);
    }
    if (!has_default) out_.print("    default:\n{}YY_FAIL ({});\n", indent, kind(symbol));
    out_.write("    }\n");
  }

  void write_rule(RuleId rule, std::string_view indent) {
    const bool loops = is_loop(grammar_, rule);
    const std::span<const SymbolId> rhs = grammar_[rule].rhs;
    out_.print("{}YY_PREDICT ({});  {}\n", indent, rule.index(),
               c_comment(production_text(grammar_, rule)));
    for (const SymbolId symbol : rhs.first(rhs.size() - (loops ? 1 : 0))) {
      if (grammar_.is_token(symbol)) {
        out_.print("{}YY_MATCH ({});{}\n", indent, kind(symbol), remark(symbol));
      } else if (grammar_[symbol].is_midrule) {
        write_completion(grammar_.rules_of(symbol).front(), rule, indent);
      } else {
        out_.print("{}YY_CALL ({});\n", indent, function_name(grammar_, symbol));
      }
    }
    if (loops) {
      out_.print("{}YY_REPEAT ({});\n", indent, rule.index());
    } else {
      write_completion(rule, rule, indent);
    }
  }

  void write_waiting_rules(std::span<const RuleId> rules) {
    out_.write("  for (; yywaiting > 0; --yywaiting)\n    switch (YY_WAITING_RULE ())\n      {\n");
    for (const RuleId rule : rules) {
      if (!is_loop(grammar_, rule)) continue;
      out_.print("      case {}:\n", rule.index());
      write_completion(rule, rule, "        ");
      out_.write("        break;\n");
    }
    out_.write("      }\n");
  }

  /// `owner` is the rule whose symbols the action sees.
  void write_completion(RuleId rule, RuleId owner, std::string_view indent) {
    out_.print("{}YY_COMPLETE ({});\n", indent, rule.index());
    if (const std::optional<Action>& action = specification_.rules[rule].action) {
      // The loop gives `break` somewhere to go.
      out_.print("{}do\n", indent);
      out_.write_user_code(action->span,
                           translate(input_, *action, [&](const Reference& reference) {
                             return slot(rule, owner, reference.position);
                           }));
      out_.print("{}while (0);\n", indent);
    }
    out_.print("{}YY_REDUCE ({});\n", indent, rule.index());
  }

  [[nodiscard]] Slot slot(RuleId rule, RuleId owner, std::optional<int> position) const {
    if (!position) return {"(yyp->yyresult)", "(yyp->yyextent)", grammar_[rule].lhs};
    const long offset = *position - static_cast<long>(specification_.rules[rule].visible_symbols);
    return {
        fmt::format("YY_VALUE ({})", offset), fmt::format("YY_LOCATION ({})", offset),
        *position > 0 ? grammar_[owner].rhs[static_cast<std::size_t>(*position) - 1] : SymbolId()};
  }

  [[nodiscard]] std::string kind(SymbolId symbol) const {
    return kind_constant(specification_, symbol);
  }
  [[nodiscard]] std::string remark(SymbolId token) const {
    const std::string& name = grammar_.name(token);
    return name == grammar_[token].identifier ? "" : "  " + c_comment(name);
  }

  const EmitInput& input_;
  const Specification& specification_;
  const Grammar& grammar_;
  const PredictTable& table_;
  CodeWriter& out_;
};

void write_tables(const Grammar& grammar, const PredictTable& table, std::string& text) {
  std::vector<std::uint32_t> symbols;
  std::vector<std::uint32_t> owners;
  std::vector<std::uint32_t> lengths;
  for (const SymbolId symbol : grammar.symbols()) symbols.push_back(symbol.index());
  for (const RuleId rule : grammar.rules()) {
    const std::vector<SymbolId>& rhs = grammar[rule].rhs;
    symbols.push_back(is_loop(grammar, rule) ? rhs[rhs.size() - 2].index() : 0);
    owners.push_back(grammar[rule].lhs.index());
    lengths.push_back(static_cast<std::uint32_t>(rhs.size()));
  }
  std::vector<std::uint32_t> first;
  for (const SymbolId symbol : grammar.nonterminals()) {
    const std::size_t row = first.size();
    first.resize(row + ((grammar.token_count() + 7) / 8));
    for (const SymbolId token : table.first[symbol]) {
      first[row + (token.index() / 8)] |= 1U << (token.index() % 8);
    }
  }
  append_c_array(text, "yy_state_symbol", symbols);
  append_c_array(text, "yy_rule_lhs", owners);
  append_c_array(text, "yy_rule_length", lengths);
  append_c_array(text, "yy_first", first);
}

}  // namespace

void bind_descent(Skeleton& skeleton, const EmitInput& input, const PredictTable& table) {
  const Grammar& grammar = input.specification.grammar;
  const std::size_t entries = grammar.symbol_count() + grammar.rule_count();
  // The expected tokens are exact as it is.
  skeleton.flag("lac", false);
  skeleton.hole("rule_count", grammar.rule_count());
  skeleton.hole("state_type", entries <= std::numeric_limits<short>::max() ? "short" : "int");
  skeleton.hole("start_function", function_name(grammar, grammar.start_symbol()));
  skeleton.lines("tables", [&](CodeWriter& out) { write_tables(grammar, table, out.text()); });
  skeleton.lines("rule_texts", [&](CodeWriter& out) {
    for (const RuleId rule : grammar.rules()) {
      out.print("    {},\n", c_string(production_text(grammar, rule)));
    }
  });
  skeleton.lines("descent_functions",
                 [&](CodeWriter& out) { FunctionWriter(input, table, out).write(); });
}

}  // namespace seuyacc
