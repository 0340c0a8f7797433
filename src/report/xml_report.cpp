#include <iterator>
#include <utility>

#include <fmt/format.h>

#include "seuyacc/grammar/useless.hpp"
#include "seuyacc/report/automaton_report.hpp"
#include "seuyacc/report/escape.hpp"
#include "seuyacc/report/table_facts.hpp"
#include "seuyacc/support/version.hpp"

namespace seuyacc {
namespace {

/// Writes indented XML, one element a line. Arguments must be escaped already.
class XmlWriter {
 public:
  template <typename... Arguments>
  void line(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    text_.append(2 * depth_, ' ');
    fmt::format_to(std::back_inserter(text_), format, std::forward<Arguments>(arguments)...);
    text_ += '\n';
  }

  /// An element with the children that `fill` writes, closed on the spot if there are none.
  template <typename Fill>
  void element(std::string_view name, std::string_view attributes, Fill fill) {
    line("<{}{}>", name, attributes);
    const std::size_t size = text_.size();
    ++depth_;
    fill();
    --depth_;
    if (text_.size() == size) {
      text_.insert(size - 2, "/");
    } else {
      line("</{}>", name);
    }
  }
  template <typename Fill>
  void element(std::string_view name, Fill fill) {
    element(name, "", fill);
  }

  std::string take() { return std::move(text_); }

 private:
  std::string text_;
  std::size_t depth_ = 0;
};

class XmlReport {
 public:
  XmlReport(const Specification& specification, const ParseTable& table)
      : specification_(specification),
        grammar_(specification.grammar),
        table_(table),
        automaton_(table.automaton) {
    for (const SymbolId symbol : grammar_.symbols_with_useless()) {
      names_.push_back(escape_markup(grammar_.name(symbol)));
    }
  }

  std::string write(std::string_view file_name) && {
    xml_.line(R"(<?xml version="1.0"?>)");
    const std::string attributes =
        fmt::format(R"( version="{}" generator="seuyacc {}")", bison_version, seuyacc_version);
    xml_.element("bison-xml-report", attributes, [&] {
      xml_.line("<filename>{}</filename>", escape_markup(file_name));
      xml_.element("grammar", [&] {
        xml_.element("rules", [&] { write_rules(); });
        xml_.element("terminals", [&] { write_terminals(); });
        xml_.element("nonterminals", [&] { write_nonterminals(); });
      });
      xml_.element("automaton", [&] {
        for (const StateId state : automaton_.states()) write_state(state);
      });
    });
    return xml_.take();
  }

 private:
  template <typename Symbols>
  void write_symbols(const Symbols& symbols) {
    for (const SymbolId symbol : symbols) xml_.line("<symbol>{}</symbol>", names_[symbol]);
  }

  void write_rules() {
    const BitSet<RuleId> reduced = reduced_rules(grammar_, table_);
    for (const RuleId id : grammar_.rules_with_useless()) {
      const Rule& rule = grammar_[id];
      std::string_view usefulness = "useless-in-grammar";
      if (grammar_.rules().contains(id))
        usefulness = reduced.contains(id) ? "useful" : "useless-in-parser";
      std::string attributes =
          fmt::format(R"( number="{}" usefulness="{}")", id.index(), usefulness);
      if (rule.has_explicit_precedence) {
        attributes += fmt::format(R"( percent_prec="{}")", names_[rule.precedence_token]);
      }
      xml_.element("rule", attributes, [&] {
        xml_.line("<lhs>{}</lhs>", names_[rule.lhs]);
        xml_.element("rhs", [&] {
          if (rule.rhs.empty()) xml_.line("<empty/>");
          write_symbols(rule.rhs);
        });
      });
    }
  }

  void write_terminals() {
    const TokenSet unused = unused_tokens(grammar_);
    for (const SymbolId token : tokens_by_code(grammar_)) {
      const Precedence& precedence = grammar_[token].precedence;
      xml_.line(
          R"(<terminal symbol-number="{}" token-number="{}" name="{}" type="{}" usefulness="{}"{}/>)",
          token.index(), grammar_[token].code, names_[token],
          escape_markup(specification_.symbols[token].tag),
          unused.contains(token) ? "unused-in-grammar" : "useful",
          precedence.declared() ? fmt::format(R"( prec="{}" assoc="{}")", precedence.level,
                                              associativity_name(precedence.associativity))
                                : "");
    }
  }

  void write_nonterminals() {
    for (const SymbolId symbol : grammar_.symbols_with_useless()) {
      if (grammar_.is_token(symbol)) continue;
      xml_.line(R"(<nonterminal symbol-number="{}" name="{}" type="{}" usefulness="{}"/>)",
                symbol.index(), names_[symbol], escape_markup(specification_.symbols[symbol].tag),
                grammar_.symbols().contains(symbol) ? "useful" : "useless-in-grammar");
    }
  }

  void write_state(StateId state) {
    xml_.element("state", fmt::format(R"( number="{}")", state.index()), [&] {
      xml_.element("itemset", [&] { write_items(state); });
      xml_.element("actions", [&] {
        xml_.element("transitions", [&] { write_transitions(state); });
        xml_.element("errors", [&] {
          for (const SymbolId token : table_.errors[state]) {
            xml_.line(R"(<error symbol="{}">nonassociative</error>)", names_[token]);
          }
        });
        xml_.element("reductions", [&] { write_reductions(state); });
      });
      xml_.element("solved-conflicts", [&] { write_resolutions(state); });
    });
  }

  void write_items(StateId state) {
    for (const ItemId item : closure(grammar_, automaton_.kernels[state])) {
      const std::string attributes = fmt::format(
          R"( rule-number="{}" dot="{}")", grammar_.rule_of(item).index(), grammar_.dot_of(item));
      xml_.element("item", attributes, [&] {
        const ReductionId id = reduction_with_lookaheads(grammar_, table_, state, item);
        if (id.valid()) xml_.element("lookaheads", [&] { write_symbols(table_.lookaheads[id]); });
      });
    }
  }

  void write_transitions(StateId state) {
    automaton_.for_each_successor(state, [&](StateId target) {
      const SymbolId symbol = automaton_.symbols[target];
      xml_.line(R"(<transition type="{}" symbol="{}" state="{}"/>)",
                grammar_.is_token(symbol) ? "shift" : "goto", names_[symbol], target.index());
    });
  }

  void write_reductions(StateId state) {
    for (const auto& [token, rule, enabled] : listed_reductions(grammar_, table_, state)) {
      xml_.line(R"(<reduction symbol="{}" rule="{}" enabled="{}"/>)",
                token.valid() ? std::string_view(names_[token]) : "$default",
                rule == accept_rule ? "accept" : std::to_string(rule.index()), enabled);
    }
  }

  void write_resolutions(StateId state) {
    for (const Resolution& resolution : table_.resolutions[state]) {
      std::string_view type = resolution.verdict == Verdict::shift ? "shift" : "reduce";
      if (resolution.verdict == Verdict::error) type = "error";
      xml_.line(R"(<resolution rule="{}" symbol="{}" type="{}">{}</resolution>)",
                resolution.rule.index(), names_[resolution.token], type,
                escape_markup(resolution_reason(grammar_, resolution)));
    }
  }

  const Specification& specification_;
  const Grammar& grammar_;
  const ParseTable& table_;
  const Automaton& automaton_;
  IdVector<SymbolId, std::string> names_;
  XmlWriter xml_;
};

}  // namespace

std::string xml_report(const Specification& specification, const ParseTable& table,
                       std::string_view file_name) {
  return XmlReport(specification, table).write(file_name);
}

}  // namespace seuyacc
