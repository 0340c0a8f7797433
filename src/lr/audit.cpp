#include "seuyacc/lr/audit.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

struct ConflictKind {
  std::string_view name;
  Warning warning;
  std::size_t ConflictCounts::* count;
  std::optional<Expectation> ExpectedConflicts::* expectation;
};

constexpr ConflictKind shift_reduce{"shift/reduce", Warning::conflicts_sr,
                                    &ConflictCounts::shift_reduce,
                                    &ExpectedConflicts::shift_reduce};
constexpr ConflictKind reduce_reduce{"reduce/reduce", Warning::conflicts_rr,
                                     &ConflictCounts::reduce_reduce,
                                     &ExpectedConflicts::reduce_reduce};

std::string list_tokens(const Grammar& grammar, const std::set<SymbolId>& tokens) {
  constexpr std::size_t most_listed = 4;
  std::string text;
  std::size_t listed = 0;
  for (const SymbolId token : tokens) {
    if (listed == most_listed) return text + fmt::format(" and {} more", tokens.size() - listed);
    text += (listed++ == 0 ? "" : ", ") + printable(grammar.name(token));
  }
  return text;
}

/// One note for each rule that loses a conflict of this kind, up to a screenful.
std::vector<Note> losing_rules(const Grammar& grammar, const ParseTable& table,
                               const ConflictKind& kind) {
  constexpr std::size_t most_notes = 8;
  // The winner is invalid for a shift.
  std::map<std::pair<RuleId, RuleId>, std::set<SymbolId>> losses;
  for (const Conflict& conflict : table.conflicts) {
    if (conflict.counts().*kind.count == 0) continue;
    const RuleId winner = &kind == &shift_reduce ? RuleId() : conflict.rules.front();
    for (const RuleId rule : conflict.rules) {
      if (rule != winner) losses[{rule, winner}].insert(conflict.token);
    }
  }
  std::vector<Note> notes;
  for (const auto& [rules, tokens] : losses) {
    if (notes.size() == most_notes) {
      notes.push_back({Span(), fmt::format("and {} more like these", losses.size() - most_notes)});
      break;
    }
    const auto [loser, winner] = rules;
    const std::string instead =
        winner.valid() ? "reduces " + printable(rule_text(grammar, winner)) : "shifts";
    notes.push_back({grammar[loser].span,
                     fmt::format("on {} the parser {} instead of reducing this {}",
                                 list_tokens(grammar, tokens), instead,
                                 grammar[grammar[loser].lhs].is_midrule ? "action" : "rule")});
  }
  return notes;
}

/// Declaring either count declares the other to be 0, unless it is declared too.
std::optional<Expectation> expectation_of(const ExpectedConflicts& expected,
                                          const ConflictKind& kind) {
  if (expected.*kind.expectation) return expected.*kind.expectation;
  const auto& other = expected.shift_reduce ? expected.shift_reduce : expected.reduce_reduce;
  return other ? std::optional(Expectation{0, other->span}) : std::nullopt;
}

void check_rule_expectations(const Specification& specification, const ParseTable& table,
                             Diagnostics& diagnostics) {
  IdVector<RuleId, ConflictCounts> counts(specification.grammar.rule_count());
  for (const Conflict& conflict : table.conflicts) {
    for (const RuleId rule : conflict.rules) counts[rule] += conflict.counts();
  }
  for (const RuleId rule : counts.ids()) {
    for (const ConflictKind* kind : {&shift_reduce, &reduce_reduce}) {
      const auto expected = expectation_of(specification.rules[rule].expected, *kind);
      const std::size_t found = counts[rule].*kind->count;
      if (!expected || expected->count == found) continue;
      diagnostics.error(expected->span,
                        fmt::format("{} conflicts for rule {}: {} found, {} expected", kind->name,
                                    rule.index(), found, expected->count));
    }
  }
}

bool check_totals(const Specification& specification, const ParseTable& table,
                  Diagnostics& diagnostics) {
  const ExpectedConflicts& declared = specification.expected;
  bool reported = false;
  for (const ConflictKind* kind : {&shift_reduce, &reduce_reduce}) {
    const std::size_t found = table.conflict_counts().*kind->count;
    const auto expected =
        kind == &shift_reduce ? declared.shift_reduce : expectation_of(declared, *kind);
    if (found == (expected ? expected->count : 0)) continue;
    if (!expected && !diagnostics.policy().enabled(kind->warning)) continue;
    std::vector<Note> notes = losing_rules(specification.grammar, table, *kind);
    reported = reported || found > 0;
    if (!expected) {
      diagnostics.warn(kind->warning, Span(),
                       count_of(found, fmt::format("{} conflict", kind->name)), std::move(notes));
      continue;
    }
    std::string message =
        fmt::format("{} conflicts: {} found, {} expected", kind->name, found, expected->count);
    if (kind == &reduce_reduce && declared.reduce_reduce) {
      // Bison checks %expect-rr only in GLR parsers, so a wrong count must not stop a build.
      diagnostics.warn(kind->warning, expected->span, std::move(message), std::move(notes));
    } else {
      diagnostics.error(expected->span, std::move(message), std::move(notes));
    }
  }
  return reported;
}

void check_losing_rules(const Grammar& grammar, const ParseTable& table, Diagnostics& diagnostics) {
  if (table.conflicts.empty() && table.resolutions.values().empty()) return;
  const BitSet<RuleId> reduced = reduced_rules(grammar, table);
  for (const RuleId rule : grammar.rules()) {
    if (reduced.contains(rule)) continue;
    diagnostics.warn(Warning::other, grammar[rule].span,
                     "rule useless in parser: it is never reduced, because of conflicts");
  }
}

void check_precedence(const Grammar& grammar, const ParseTable& table, Diagnostics& diagnostics) {
  TokenSet level_decides(grammar.token_count());
  TokenSet associativity_decides(grammar.token_count());
  for (const auto& [rule, token, verdict] : table.resolutions.values()) {
    const bool is_tie = grammar.precedence(rule).level == grammar[token].precedence.level;
    TokenSet& deciding = is_tie ? associativity_decides : level_decides;
    deciding.insert(token);
    deciding.insert(grammar[rule].precedence_token);
  }
  for (const SymbolId token : grammar.tokens()) {
    const Precedence& precedence = grammar[token].precedence;
    if (!precedence.declared() || associativity_decides.contains(token)) continue;
    if (!level_decides.contains(token)) {
      diagnostics.warn(Warning::precedence, precedence.span,
                       fmt::format("the precedence of {} decides nothing", grammar.name(token)));
    } else if (precedence.associativity != Associativity::none) {
      diagnostics.warn(Warning::precedence, precedence.span,
                       fmt::format("the associativity of {} decides nothing; %precedence is enough",
                                   grammar.name(token)));
    }
  }
}

}  // namespace

bool audit_table(const Specification& specification, const ParseTable& table,
                 Diagnostics& diagnostics) {
  check_precedence(specification.grammar, table, diagnostics);
  check_losing_rules(specification.grammar, table, diagnostics);
  check_rule_expectations(specification, table, diagnostics);
  return check_totals(specification, table, diagnostics);
}

}  // namespace seuyacc
