#include "conflict_wording.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "derivation_tree.hpp"
#include "seuyacc/report/table_facts.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

std::string_view verdict_name(ConflictVerdict verdict, LrMethod method) {
  switch (verdict) {
    case ConflictVerdict::ambiguous: return "ambiguous";
    case ConflictVerdict::lalr: return "lalr";
    case ConflictVerdict::rough_lookaheads: return method == LrMethod::lr0 ? "lr0" : "slr";
    case ConflictVerdict::undecided: break;
  }
  return "undecided";
}

std::string counted(ConflictCounts counts) {
  std::string reduce_reduce = count_of(counts.reduce_reduce, "reduce/reduce conflict");
  if (counts.reduce_reduce == 0) return count_of(counts.shift_reduce, "shift/reduce conflict");
  if (counts.shift_reduce == 0) return reduce_reduce;
  return fmt::format("{} shift/reduce and {}", counts.shift_reduce, reduce_reduce);
}

std::string dotted_text(const Grammar& grammar, const DottedString& string) {
  std::vector<std::string> words;
  words.reserve(string.symbols.size() + 1);
  for (const SymbolId symbol : string.symbols) words.push_back(printable(grammar.name(symbol)));
  words.emplace(words.begin() + static_cast<std::ptrdiff_t>(string.dot), "•");
  return fmt::to_string(fmt::join(words, " "));
}

std::vector<InvolvedItem> involved_items(const ExplainedTable& explained,
                                         const ConflictGroup& group) {
  const Grammar& grammar = explained.grammar;
  const Automaton& automaton = explained.table.automaton;
  // The flag is true for a reduction, so that the shifts come first.
  std::set<std::pair<bool, ItemId>> items;
  for (const Contest& contest : group.contests) {
    items.emplace(true, grammar.final_item(contest.rival));
    if (contest.preferred.valid()) {
      items.emplace(true, grammar.final_item(contest.preferred));
      continue;
    }
    const StateId target = automaton.find_shift(contest.state, contest.token);
    for (const ItemId item : automaton.kernels[target]) items.emplace(false, item.previous());
  }
  std::vector<InvolvedItem> involved;
  for (const auto& [reduces, item] : items) {
    const RuleId rule = grammar.rule_of(item);
    involved.push_back(
        {!reduces, item, line_of_rule(explained.source, grammar, rule),
         printable(grammar.name(grammar[rule].lhs) + ':' + spaced_rhs(grammar, item))});
  }
  return involved;
}

std::string rule_name(const ExplainedTable& explained, RuleId rule) {
  const Grammar& grammar = explained.grammar;
  const std::size_t line = line_of_rule(explained.source, grammar, rule);
  const Symbol& lhs = grammar[grammar[rule].lhs];
  if (lhs.is_midrule) return fmt::format("the action {} on line {}", lhs.name, line);
  return fmt::format("rule {} ({}, line {})", rule.index(), printable(lhs.name), line);
}

ExampleWording word_example(const ExplainedTable& explained, const Example& example,
                            SymbolId token) {
  const Grammar& grammar = explained.grammar;
  return {example.action.valid() ? "reduce" : "shift",
          example.action.valid() ? "Reducing " + rule_name(explained, example.action)
                                 : "Shifting " + printable(grammar.name(token)),
          dotted_text(grammar, example.phrase),
          example.sentence ? dotted_text(grammar, *example.sentence) : "(too long to show)",
          draw_derivation(grammar, example)};
}

bool share_prefix(const Evidence& evidence) {
  const DottedString& a = evidence.examples[0].phrase;
  const DottedString& b = evidence.examples[1].phrase;
  return a.dot == b.dot &&
         std::equal(a.symbols.begin(), a.symbols.begin() + static_cast<std::ptrdiff_t>(a.dot),
                    b.symbols.begin());
}

std::string meaning_of(const ConflictGroup& group, LrMethod method) {
  switch (group.verdict) {
    case ConflictVerdict::ambiguous: return "One sentence has two trees.";
    case ConflictVerdict::lalr:
      return "What comes before the • decides, but states that differ only in that were merged.";
    case ConflictVerdict::rough_lookaheads:
      return method == LrMethod::lr0
                 ? "The next token decides, but LR(0) reduces without looking at it."
                 : "The next token decides, but SLR(1) reduces on all of FOLLOW, even on tokens "
                   "that cannot follow in this state.";
    case ConflictVerdict::undecided: break;
  }
  return fmt::format(
      "{} {}",
      share_prefix(group.evidence) ? "Two inputs begin alike and need different actions."
                                   : "Each action is right on some input.",
      group.search_was_cut ? "No ambiguity turned up, so more lookahead may do; --effort searches "
                             "longer."
                           : "The search found no ambiguity, so more lookahead may do.");
}

std::string caveat_of(const Evidence& evidence) {
  if (!evidence.examples[0].sentence || !evidence.examples[1].sentence) return "";
  switch (evidence.realism) {
    case Realism::both_possible: break;
    case Realism::one_overruled: return "After the •, precedence rules out one of these trees.";
    case Realism::not_reached:
      return "On these tokens, the way that other conflicts are settled turns the parser away "
             "before the •.";
  }
  return "";
}

std::string behavior_of(const ExplainedTable& explained, const Evidence& evidence) {
  const ParseAction action = explained.table.action(evidence.state, evidence.token);
  const std::string token = printable(explained.grammar.name(evidence.token));
  if (action.kind == ParseAction::Kind::error) {
    return fmt::format("The parser reports a syntax error on {}, because of %nonassoc.", token);
  }
  const std::string deed =
      action.kind == ParseAction::Kind::shift
          ? "shifts " + token
          : fmt::format("reduces {}, which comes first", rule_name(explained, action.rule));
  return fmt::format("The parser {}, so it {}.", deed,
                     action.rule == evidence.examples[0].action ? "never builds the second tree"
                                                                : "builds neither tree");
}

std::string advice_of(const ConflictFix& fix) {
  using enum ConflictFix::Kind;
  switch (fix.kind) {
    case method:
      return fix.method == LrMethod::ielr ? "Keep those states apart." : "Use LALR(1) lookaheads.";
    case dangling_suffix:
      return "This is a dangling else. Say that it goes with the nearest construct.";
    case infix_operator:
      return "The operators have no precedence. Declare it, and check the order: a later line "
             "binds "
             "tighter.";
    case prefix_operator: return "The prefix operator has no precedence. Make it bind tightest.";
    case rule_precedence:
      return "The rule has no precedence. Give it the lowest, so that the shift wins.";
    case token_precedence:
      return "The token has no precedence. Declare one, and move it up if it binds less tightly.";
    case associativity: break;
  }
  return "%precedence leaves a tie open. Choose %left, %right or %nonassoc.";
}

std::vector<std::string> edits_of(const ExplainedTable& explained, const ConflictFix& fix) {
  const Grammar& grammar = explained.grammar;
  if (fix.kind == ConflictFix::Kind::method) {
    return {fix.method == LrMethod::ielr ? "%define lr.type ielr" : "--method lalr"};
  }
  const bool has_levels =
      std::any_of(grammar.tokens().begin(), grammar.tokens().end(),
                  [&](SymbolId it) { return grammar[it].precedence.declared(); });
  std::vector<std::string> edits;
  for (const PrecedenceLine& line : fix.lines) {
    std::string edit = declaration_text(grammar, fix, line);
    if (line.place == PrecedenceLine::Place::replacing) {
      const Span old = grammar[line.tokens.front()].precedence.span;
      edit += fmt::format("  // instead of line {}", explained.source.line_of(old.begin));
    } else if (has_levels) {
      edit += fmt::format("  // {} the other precedence lines",
                          line.place == PrecedenceLine::Place::loosest ? "above" : "below");
    }
    edits.push_back(std::move(edit));
  }
  if (fix.marked_rule.valid()) {
    const Rule& rule = grammar[fix.marked_rule];
    const std::string rhs = rule.rhs.empty() ? " %empty" : spaced_rhs(grammar, fix.marked_rule);
    edits.push_back(fmt::format("{} %prec {}  // line {}",
                                printable(grammar.name(rule.lhs) + ':' + rhs), fix.marker,
                                line_of_rule(explained.source, grammar, fix.marked_rule)));
  }
  return edits;
}

}  // namespace

std::size_t line_of_rule(const SourceText& source, const Grammar& grammar, RuleId rule) {
  const Span span = grammar[rule].span;
  return span.valid() && rule != accept_rule ? source.line_of(span.begin) : 0;
}

std::string declaration_text(const Grammar& grammar, const ConflictFix& fix,
                             const PrecedenceLine& line) {
  std::string text = fmt::format("%{}", associativity_name(line.associativity));
  for (const SymbolId token : line.tokens) text += ' ' + printable(grammar.name(token));
  return line.tokens.empty() ? text + ' ' + fix.marker : text;
}

GroupWording word_group(const ExplainedTable& explained, const ConflictGroup& group) {
  GroupWording wording;
  std::set<StateId> states;
  std::set<SymbolId> tokens;
  for (const Contest& contest : group.contests) {
    ++(contest.preferred.valid() ? wording.counts.reduce_reduce : wording.counts.shift_reduce);
    states.insert(contest.state);
    tokens.insert(contest.token);
  }
  wording.verdict = verdict_name(group.verdict, explained.method);
  wording.conflicts = counted(wording.counts);
  wording.states.assign(states.begin(), states.end());
  wording.tokens.assign(tokens.begin(), tokens.end());
  wording.items = involved_items(explained, group);
  wording.meaning = meaning_of(group, explained.method);
  if (group.has_several_causes) {
    wording.meaning += " This group has several causes, as there were too many to show each.";
  }
  for (std::size_t i = 0; i < 2; ++i) {
    wording.examples[i] = word_example(explained, group.evidence.examples[i], group.evidence.token);
  }
  wording.caveat = caveat_of(group.evidence);
  wording.now = behavior_of(explained, group.evidence);
  if (group.fix) {
    wording.fix = advice_of(*group.fix);
    wording.fix += group.fix->keeps_behavior ? " The parser then acts as it does now."
                                             : " This changes how some inputs are parsed.";
    wording.fix_lines = edits_of(explained, *group.fix);
  }
  return wording;
}

std::string conflict_summary(const ExplainedTable& explained) {
  if (explained.groups.empty()) return "no conflicts";
  std::map<ConflictVerdict, std::size_t> counts;
  for (const ConflictGroup& group : explained.groups)
    counts[group.verdict] += group.contests.size();
  std::vector<std::string> parts;
  parts.reserve(counts.size());
  for (const auto& [verdict, count] : counts) {
    parts.push_back(fmt::format("{} {}", count, verdict_name(verdict, explained.method)));
  }
  return fmt::format("{} in {} ({})", counted(explained.table.conflict_counts()),
                     count_of(explained.groups.size(), "group"), fmt::join(parts, ", "));
}

}  // namespace seuyacc
