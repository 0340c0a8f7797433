#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "seuyacc/report/conflict_report.hpp"

namespace seuyacc {

/// A rule that takes part in the conflicts of a group.
struct InvolvedItem {
  bool is_shift;
  ItemId item;
  std::size_t line;
  std::string text;
};

struct ExampleWording {
  /// "shift" or "reduce".
  std::string_view action;
  /// "Shifting ELSE" or "Reducing rule 4".
  std::string title;
  std::string symbols;
  std::string tokens;
  std::vector<std::string> drawing;
};

/// What the text, the JSON and the page all say about a group. All text is printable.
struct GroupWording {
  std::string_view verdict;
  ConflictCounts counts;
  /// "3 shift/reduce conflicts".
  std::string conflicts;
  std::vector<StateId> states;
  std::vector<SymbolId> tokens;
  std::vector<InvolvedItem> items;
  /// What the verdict means here.
  std::string meaning;
  std::array<ExampleWording, 2> examples;
  /// Empty if the parser goes along with the examples.
  std::string caveat;
  std::string now;
  /// Both empty if there is no fix.
  std::string fix;
  std::vector<std::string> fix_lines;
};

GroupWording word_group(const ExplainedTable& explained, const ConflictGroup& group);

/// The declaration as it is to be typed, such as "%left '+' '-'".
std::string declaration_text(const Grammar& grammar, const ConflictFix& fix,
                             const PrecedenceLine& line);

/// The line on which a rule is written; 0 for the one that seuyacc adds.
std::size_t line_of_rule(const SourceText& source, const Grammar& grammar, RuleId rule);

}  // namespace seuyacc
