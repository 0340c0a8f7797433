// The page holds its facts as JSON, and page/page.js draws only the view that is asked for. That
// keeps it quick with thousands of states.

#include "seuyacc/report/html_report.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <iterator>
#include <span>
#include <vector>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "conflict_wording.hpp"
#include "seuyacc/grammar/sets.hpp"
#include "seuyacc/report/escape.hpp"
#include "seuyacc/report/table_facts.hpp"
#include "seuyacc/support/embedded_file.hpp"
#include "seuyacc/support/interner.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {

/// The files of page/.
std::span<const EmbeddedFile> page_files();

namespace {

std::string_view page_file(std::string_view name) {
  const std::span<const EmbeddedFile> files = page_files();
  return std::find_if(files.begin(), files.end(),
                      [&](const EmbeddedFile& file) { return file.name == name; })
      ->text;
}

std::string json_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : printable(text)) {
    if (c == '"' || c == '\\') quoted += '\\';
    quoted += c;
  }
  return quoted + '"';
}

template <typename Range, typename Write>
std::string json_array(const Range& range, Write write) {
  std::string text = "[";
  for (const auto& element : range) text += (text.size() == 1 ? "" : ",") + write(element);
  return text + ']';
}

/// JSON that cannot end the script element around it.
std::string inside_script(std::string_view json) {
  std::string text;
  for (const char c : json)
    text += c == '<' ? std::string_view("\\u003c") : std::string_view(&c, 1);
  return text;
}

/// Writes the grammar and the table. A list of ids is written once, and named by its number.
class PageFacts {
 public:
  explicit PageFacts(const ExplainedTable& explained)
      : source_(explained.source),
        grammar_(explained.grammar),
        table_(explained.table),
        nullable_(nullable_symbols(grammar_)),
        first_(first_sets(grammar_, nullable_)),
        follow_(follow_sets(grammar_, nullable_, first_)) {}

  std::string json() {
    const std::string symbols =
        json_array(grammar_.symbols(), [&](SymbolId id) { return symbol(id); });
    const std::string rules = json_array(grammar_.rules(), [&](RuleId id) { return rule(id); });
    const std::string states =
        json_array(table_.automaton.states(), [&](StateId id) { return state(id); });
    const std::string lists = json_array(lists_.lists().ids(), [&](ListId id) {
      return fmt::format("[{}]", fmt::join(lists_[id], ","));
    });
    return fmt::format(R"({{"tokenCount":{},"symbols":{},"rules":{},"states":{},"lists":{}}})",
                       grammar_.token_count(), symbols, rules, states, lists);
  }

 private:
  using ListId = Id<struct ListTag>;

  template <typename Ids>
  std::uint32_t list(const Ids& ids) {
    std::vector<std::uint32_t> numbers;
    std::transform(ids.begin(), ids.end(), std::back_inserter(numbers),
                   [](auto id) { return id.index(); });
    return lists_.intern(numbers).id.index();
  }

  std::string symbol(SymbolId id) {
    const std::string name = json_string(grammar_.name(id));
    if (!grammar_.is_token(id)) {
      const std::uint32_t first = list(first_[id]);
      return fmt::format(R"({{"name":{},"nullable":{},"first":{},"follow":{}}})", name,
                         nullable_.contains(id), first, list(follow_[id]));
    }
    const Precedence& precedence = grammar_[id].precedence;
    return fmt::format(R"({{"name":{},"code":{},"level":{},"associativity":"{}"}})", name,
                       grammar_[id].code, precedence.level,
                       associativity_name(precedence.associativity));
  }

  std::string rule(RuleId id) {
    const Rule& it = grammar_[id];
    return fmt::format(
        R"({{"lhs":{},"rhs":{},"line":{},"prec":{}}})", it.lhs.index(), list(it.rhs),
        line_of_rule(source_, grammar_, id),
        it.has_explicit_precedence ? std::to_string(it.precedence_token.index()) : "null");
  }

  [[nodiscard]] std::string resolution(const Resolution& it) const {
    constexpr std::array outcomes{"", "shift", "reduce", "error"};
    return fmt::format(R"([{},{},"{}",{}])", it.token.index(), it.rule.index(),
                       outcomes.at(static_cast<std::size_t>(it.verdict)),
                       json_string(resolution_reason(grammar_, it)));
  }

  /// An array, in the order in which page.js unpacks it.
  std::string state(StateId id) {
    const Automaton& automaton = table_.automaton;
    const std::array lists{list(automaton.kernels[id]), list(automaton.shifts[id]),
                           list(automaton.gotos[id]), list(table_.errors[id])};
    std::vector<std::string> reductions;
    for_each_winning_reduction(grammar_, table_, id, [&](RuleId rule, TokenView tokens) {
      if (!tokens.empty()) reductions.push_back(fmt::format("[{},{}]", rule.index(), list(tokens)));
    });
    const RuleId fallback = table_.default_reductions[id];
    return fmt::format(
        "[{},{},{},[{}],{}]", automaton.symbols[id].index(), fmt::join(lists, ","),
        fallback.valid() ? std::to_string(fallback.index()) : "null", fmt::join(reductions, ","),
        json_array(table_.resolutions[id], [&](const Resolution& it) { return resolution(it); }));
  }

  const SourceText& source_;
  const Grammar& grammar_;
  const ParseTable& table_;
  SymbolSet nullable_;
  TokenSets first_;
  TokenSets follow_;
  Interner<ListId, std::uint32_t> lists_;
};

}  // namespace

std::string html_report(const ExplainedTable& explained) {
  const std::string name = std::filesystem::path(explained.source.name()).filename();
  const std::string summary =
      fmt::format("{}, {}, {}", count_of(explained.grammar.rule_count() - 1, "rule"),
                  count_of(explained.table.automaton.size(), "state"), conflict_summary(explained));
  return fmt::format(fmt::runtime(page_file("page.html")), fmt::arg("name", escape_markup(name)),
                     fmt::arg("summary", escape_markup(summary)),
                     fmt::arg("style", page_file("page.css")),
                     fmt::arg("facts", inside_script(PageFacts(explained).json())),
                     fmt::arg("conflicts", inside_script(conflicts_json(explained))),
                     fmt::arg("script", page_file("page.js")));
}

}  // namespace seuyacc
