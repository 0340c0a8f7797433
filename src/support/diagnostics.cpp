#include "seuyacc/support/diagnostics.hpp"

#include <utility>

namespace seuyacc {
namespace {

struct Category {
  std::string_view name;
  bool on_by_default;
  bool in_all;
};

constexpr std::array<Category, warning_count> categories{{
    {"conflicts-sr", true, true},
    {"conflicts-rr", true, true},
    {"counterexamples", false, false},
    {"dangling-alias", false, false},
    {"deprecated", true, true},
    {"empty-rule", false, true},
    {"midrule-values", false, true},
    {"precedence", false, true},
    {"yacc", false, false},
    {"other", true, true},
}};

std::size_t index_of(Warning warning) { return static_cast<std::size_t>(warning); }

bool consume(std::string_view& word, std::string_view prefix) {
  if (!word.starts_with(prefix)) return false;
  word.remove_prefix(prefix.size());
  return true;
}

bool selects(std::string_view word, const Category& category) {
  return word == category.name || word == "everything" || (word == "all" && category.in_all) ||
         (word == "cex" && category.name == "counterexamples");
}

}  // namespace

std::string_view warning_name(Warning warning) { return categories[index_of(warning)].name; }

bool WarningPolicy::apply(std::string_view word) {
  bool on = !consume(word, "no-");
  if (word == "error") {
    all_are_errors_ = on;
    return true;
  }
  const bool about_errors = consume(word, "error=");
  if (word == "none") {
    word = "everything";
    on = !on;
  }
  bool known = false;
  for (std::size_t i = 0; i < warning_count; ++i) {
    if (!selects(word, categories[i])) continue;
    known = true;
    if (about_errors) choices_[i].is_error = on;
    if (on || !about_errors) choices_[i].enabled = on;
  }
  return known;
}

void WarningPolicy::enable_by_default(Warning warning) {
  std::optional<bool>& enabled = choices_[index_of(warning)].enabled;
  enabled = enabled.value_or(true);
}

bool WarningPolicy::enabled(Warning warning) const {
  return choices_[index_of(warning)].enabled.value_or(categories[index_of(warning)].on_by_default);
}

bool WarningPolicy::is_error(Warning warning) const {
  return choices_[index_of(warning)].is_error.value_or(all_are_errors_);
}

void Diagnostics::error(Span span, std::string message, std::vector<Note> notes) {
  has_errors_ = true;
  add({Severity::error, std::nullopt, span, std::move(message), std::move(notes)});
}

void Diagnostics::warn(Warning category, Span span, std::string message, std::vector<Note> notes) {
  if (!policy_.enabled(category)) return;
  const Severity severity = policy_.is_error(category) ? Severity::error : Severity::warning;
  add({severity, category, span, std::move(message), std::move(notes)});
}

void Diagnostics::add(Diagnostic diagnostic) {
  std::size_t& count = diagnostic.severity == Severity::error ? errors_ : warnings_;
  if (++count <= most_kept) all_.push_back(std::move(diagnostic));
}

}  // namespace seuyacc
