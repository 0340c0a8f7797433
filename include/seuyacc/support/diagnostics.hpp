#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "seuyacc/support/source.hpp"

namespace seuyacc {

/// The categories of -W.
enum class Warning : std::uint8_t {
  conflicts_sr,
  conflicts_rr,
  counterexamples,
  dangling_alias,
  deprecated,
  empty_rule,
  midrule_values,
  precedence,
  yacc,
  other,
};
inline constexpr std::size_t warning_count = static_cast<std::size_t>(Warning::other) + 1;

std::string_view warning_name(Warning warning);

/// Which warnings are shown, and which of them are errors.
class WarningPolicy {
 public:
  /// Applies one word of -W, such as "all", "no-yacc" or "error=other". False if it is unknown.
  bool apply(std::string_view word);
  /// Shows `warning` unless the user has said otherwise.
  void enable_by_default(Warning warning);

  [[nodiscard]] bool enabled(Warning warning) const;
  [[nodiscard]] bool is_error(Warning warning) const;

 private:
  struct Choice {
    std::optional<bool> enabled;
    std::optional<bool> is_error;
  };
  std::array<Choice, warning_count> choices_{};
  bool all_are_errors_ = false;
};

enum class Severity : std::uint8_t { warning, error };

struct Note {
  Span span;
  std::string message;
};

/// A message about a source text. Without a valid span it is about the file as a whole.
struct Diagnostic {
  Severity severity;
  std::optional<Warning> category;
  Span span;
  std::string message;
  std::vector<Note> notes;
};

/// Collects the messages of one run.
class Diagnostics {
 public:
  /// Messages past this many of one severity are counted but not kept.
  static constexpr std::size_t most_kept = 1000;

  Diagnostics() = default;
  explicit Diagnostics(const WarningPolicy& policy) : policy_(policy) {}

  void error(Span span, std::string message, std::vector<Note> notes = {});
  /// Dropped, kept or made an error, as the policy says.
  void warn(Warning category, Span span, std::string message, std::vector<Note> notes = {});

  /// True after an error proper. Warnings made errors fail the run but do not stop its stages.
  [[nodiscard]] bool has_errors() const { return has_errors_; }
  /// True after any error, a warning made one included.
  [[nodiscard]] bool failed() const { return errors_ > 0; }
  [[nodiscard]] const std::vector<Diagnostic>& all() const { return all_; }
  [[nodiscard]] std::size_t dropped() const { return errors_ + warnings_ - all_.size(); }
  [[nodiscard]] const WarningPolicy& policy() const { return policy_; }
  WarningPolicy& policy() { return policy_; }

 private:
  void add(Diagnostic diagnostic);

  WarningPolicy policy_;
  std::vector<Diagnostic> all_;
  std::size_t errors_ = 0;
  std::size_t warnings_ = 0;
  bool has_errors_ = false;
};

}  // namespace seuyacc
