#pragma once

#include <string>
#include <string_view>

#include "seuyacc/grammar/specification.hpp"
#include "seuyacc/lr/parse_table.hpp"

namespace seuyacc {

/// The optional parts of a report: the words of --report.
struct ReportDetail {
  bool itemsets = false;
  bool lookaheads = false;
  bool solved = false;
};

/// The report of -v, laid out as Bison's so that the two can be diffed.
std::string text_report(const Specification& specification, const ParseTable& table,
                        ReportDetail detail);

/// The report of --xml, in Bison's schema.
std::string xml_report(const Specification& specification, const ParseTable& table,
                       std::string_view file_name);

/// The picture of -g, for Graphviz.
std::string dot_report(const Grammar& grammar, const ParseTable& table, ReportDetail detail);

}  // namespace seuyacc
