#include <string>
#include <string_view>
#include <vector>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "conflict_wording.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

constexpr std::size_t page_width = 100;

/// `text` after `label`, broken at spaces and indented under itself.
std::string paragraph(std::string_view label, std::string_view text) {
  constexpr std::size_t indent = 11;
  std::string result = fmt::format("  {:{}}", label, indent - 3);
  std::size_t column = indent - 1;
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find(' ', 1));
    text.remove_prefix(std::min(text.size(), word.size() + 1));
    if (column >= indent && column + 1 + display_width(word) > page_width) {
      result += '\n' + std::string(indent - 1, ' ');
      column = indent - 1;
    }
    result += fmt::format(" {}", word);
    column += 1 + display_width(word);
  }
  return result + '\n';
}

std::string indented(const std::vector<std::string>& lines, std::size_t indent) {
  std::string text;
  for (const std::string& line : lines) text += std::string(indent, ' ') + line + '\n';
  return text;
}

std::string places(const Grammar& grammar, const GroupWording& group) {
  std::vector<std::string> tokens;
  std::vector<std::size_t> states;
  tokens.reserve(group.tokens.size());
  states.reserve(group.states.size());
  for (const SymbolId token : group.tokens) tokens.push_back(printable(grammar.name(token)));
  for (const StateId state : group.states) states.push_back(state.index());
  return paragraph(tokens.size() == 1 ? "Token:" : "Tokens:",
                   fmt::to_string(fmt::join(tokens, " "))) +
         paragraph(states.size() == 1 ? "State:" : "States:",
                   fmt::to_string(fmt::join(states, ", ")));
}

/// The shifts, then the reductions, a few of each.
std::string rules(const SourceText& source, const GroupWording& group) {
  constexpr std::size_t most_listed = 6;
  std::string text;
  for (const bool is_shift : {true, false}) {
    std::size_t count = 0;
    for (const InvolvedItem& it : group.items) {
      if (it.is_shift != is_shift || ++count > most_listed) continue;
      const std::string_view label = is_shift ? "Shift:" : "Reduce:";
      const std::string place =
          it.line == 0 ? "" : fmt::format("{}:{}: ", printable(source.name()), it.line);
      text += fmt::format("  {:8} {}{}\n", count == 1 ? label : "", place, it.text);
    }
    if (count > most_listed) text += paragraph("", fmt::format("and {} more", count - most_listed));
  }
  return text;
}

std::string example_lines(const ExampleWording& example) {
  return paragraph("Example:", example.symbols) + paragraph("Input:", example.tokens);
}

std::string group_text(const ExplainedTable& explained, const ConflictGroup& group,
                       std::size_t number) {
  const GroupWording wording = word_group(explained, group);
  const bool is_one_sentence = group.verdict == ConflictVerdict::ambiguous;
  std::string text =
      fmt::format("\nGroup {}: {}, {}\n", number, wording.conflicts, wording.verdict);
  text += places(explained.grammar, wording) + rules(explained.source, wording);
  text += paragraph("Why:", wording.meaning);
  if (is_one_sentence) text += example_lines(wording.examples[0]);
  for (const ExampleWording& example : wording.examples) {
    text += fmt::format("\n  {}:\n{}", example.title, indented(example.drawing, 4));
    if (!is_one_sentence) text += example_lines(example);
  }
  text += '\n';
  if (!wording.caveat.empty()) text += paragraph("Note:", wording.caveat);
  text += paragraph("Now:", wording.now);
  if (group.fix) text += paragraph("Fix:", wording.fix) + indented(wording.fix_lines, 13);
  return text;
}

}  // namespace

std::string conflicts_text(const ExplainedTable& explained) {
  std::string text =
      fmt::format("{}: {}\n", printable(explained.source.name()), conflict_summary(explained));
  std::size_t number = 0;
  for (const ConflictGroup& group : explained.groups)
    text += group_text(explained, group, ++number);
  return text;
}

}  // namespace seuyacc
