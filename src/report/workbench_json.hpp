#pragma once

#include <string>

#include "seuyacc/report/book_report.hpp"
#include "seuyacc/report/parse_report.hpp"
#include "seuyacc/report/sample_report.hpp"

namespace seuyacc {

// The JSON forms of the reports, apart from them because the library is slow to compile.

std::string summary_json(const Summary& summary);
std::string rules_json(const Grammar& grammar);
std::string sets_json(const Grammar& grammar);
std::string states_json(const ItemSets& sets);
std::string table_json(const Grammar& grammar, const ParseTable& table);
std::string table_json(const Grammar& grammar, const PredictTable& table);
std::string merges_json(const Grammar& grammar, const std::vector<Merge>& merges);
std::string classes_json(const std::vector<GrammarClass>& classes);
std::string parse_json(const ParseView& view, std::span<const Part> parts);
std::string samples_json(const Grammar& grammar, const Tokenizer& tokenizer,
                         const std::vector<Sentence>& sentences);

}  // namespace seuyacc
