#include "skeleton.hpp"

#include <algorithm>
#include <span>
#include <stdexcept>
#include <utility>
#include <vector>

#include "seuyacc/support/embedded_file.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {

std::span<const EmbeddedFile> skeleton_files();

namespace {

[[noreturn]] void unknown(std::string_view kind, std::string_view name) {
  throw std::logic_error(fmt::format("unknown {} '{}' in a skeleton", kind, name));
}

std::string_view file_text(std::string_view name) {
  for (const EmbeddedFile& file : skeleton_files()) {
    if (file.name == name) return file.text;
  }
  unknown("file", name);
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1);
  text.remove_prefix(line.size());
  return line;
}

}  // namespace

void Skeleton::hole(std::string name, std::string text) {
  lines(std::move(name), [text = std::move(text)](CodeWriter& out) { out.write(text); });
}

void Skeleton::expand(std::string_view file, CodeWriter& out) const {
  expand_text(file_text(file), out);
}

void Skeleton::expand_text(std::string_view text, CodeWriter& out) const {
  std::vector<std::string_view> files{text};
  std::vector<bool> conditions;
  while (!files.empty()) {
    if (files.back().empty()) {
      files.pop_back();
      continue;
    }
    const std::string_view line = take_line(files.back());
    const bool is_live = std::find(conditions.begin(), conditions.end(), false) == conditions.end();
    if (!line.starts_with("//%")) {
      if (is_live) expand_line(line, out);
      continue;
    }
    const std::string_view directive = trim(line.substr(3));
    if (directive.starts_with("if ")) {
      conditions.push_back(is_live && test(directive.substr(3)));
    } else if (directive == "else" && !conditions.empty()) {
      conditions.back().flip();
    } else if (directive == "end" && !conditions.empty()) {
      conditions.pop_back();
    } else if (directive.starts_with("include ")) {
      if (is_live) files.push_back(file_text(directive.substr(8)));
    } else if (!directive.starts_with('-')) {
      unknown("directive", directive);
    }
  }
  if (!conditions.empty()) throw std::logic_error("an if has no end in a skeleton");
}

bool Skeleton::test(std::string_view condition) const {
  const bool negated = condition.starts_with('!');
  const auto found = flags_.find(condition.substr(negated ? 1 : 0));
  if (found == flags_.end()) unknown("flag", condition);
  return found->second != negated;
}

void Skeleton::expand_line(std::string_view line, CodeWriter& out) const {
  const bool is_only_a_hole = line.starts_with("$(") && line.find(')') + 2 == line.size();
  for (std::size_t open = line.find("$("); open != std::string_view::npos; open = line.find("$(")) {
    const std::size_t close = line.find(')', open);
    const std::string_view name = line.substr(open + 2, close - open - 2);
    const auto found = holes_.find(name);
    if (close == std::string_view::npos || found == holes_.end()) unknown("hole", name);
    out.write(line.substr(0, open));
    found->second(out);
    line.remove_prefix(close + 1);
  }
  if (!is_only_a_hole || !out.text().ends_with('\n')) out.write(line);
}

}  // namespace seuyacc
