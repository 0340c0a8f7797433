#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "seuyacc/ll/predict_table.hpp"
#include "seuyacc/report/book_facts.hpp"
#include "seuyacc/report/format.hpp"

namespace seuyacc {

// What `seuyacc show` prints. Each report comes as text, Markdown, CSV or JSON.

struct Summary {
  std::string_view method;
  std::vector<std::pair<std::string_view, std::size_t>> counts;
};

Summary summarize(const Grammar& grammar, const ParseTable& table, LrMethod method);
/// An LL(1) parser has no states, and each cell with several rules is one conflict.
Summary summarize(const Grammar& grammar, const PredictTable& table);

std::string summary_report(const Summary& summary, Format format);
std::string rules_report(const Grammar& grammar, Format format);
std::string sets_report(const Grammar& grammar, Format format);
/// Also as dot.
std::string states_report(const ItemSets& sets, Format format);
std::string table_report(const Grammar& grammar, const ParseTable& table, Format format);
std::string table_report(const Grammar& grammar, const PredictTable& table, Format format);
std::string merges_report(const Grammar& grammar, const std::vector<Merge>& merges, Format format);
std::string classes_report(const std::vector<GrammarClass>& classes, Format format);

}  // namespace seuyacc
