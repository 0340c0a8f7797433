#include "seuyacc/explain/explanations.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "ambiguity.hpp"
#include "evidence.hpp"
#include "fixes.hpp"

namespace seuyacc {
namespace {

/// The bounds at an effort of 1.
constexpr std::size_t first_round_work = 4'000;
constexpr std::size_t most_work_for_one = 600'000;
constexpr std::size_t most_work_for_all = 3'000'000;
constexpr std::size_t most_work_for_examples = 2'000'000;
constexpr std::size_t most_work_for_fixes = 100'000'000;
/// At any effort, so that one search stays within a few hundred megabytes.
constexpr std::size_t most_work_in_memory = 8'000'000;
/// Where more than two actions compete, a conflict is tried as at most this many pairs.
constexpr std::size_t most_pairs = 4;

/// One conflict, and what is known of it so far.
struct Case {
  Contest contest;
  const Conflict* conflict;
  ConflictVerdict verdict = ConflictVerdict::undecided;
  bool search_was_cut = true;
  /// Into the list of proofs.
  std::size_t proof = 0;
};

/// What conflicts with the same cause have in common: the two rules; or the rule, the token or the
/// operators of one nonterminal that lack a precedence; or the level that lacks an associativity.
using Cause = std::tuple<RuleId, RuleId, SymbolId, std::uint32_t>;

Cause cause_of(const Grammar& grammar, const Contest& contest) {
  const Precedence rule = grammar.precedence(contest.rival);
  if (!contest.preferred.valid() && !rule.declared() && is_infix(grammar, contest.rival)) {
    return {{}, {}, grammar[contest.rival].lhs, 0};
  }
  if (contest.preferred.valid() || !rule.declared()) {
    return {contest.preferred, contest.rival, SymbolId(), 0};
  }
  if (grammar[contest.token].precedence.declared()) return {{}, {}, SymbolId(), rule.level};
  return {{}, {}, contest.token, 0};
}

std::vector<Case> list_cases(const ParseTable& table) {
  std::vector<Case> cases;
  for (const Conflict& conflict : table.conflicts) {
    const auto add = [&](RuleId preferred, RuleId rival) {
      cases.push_back({{conflict.state, conflict.token, preferred, rival}, &conflict});
    };
    if (conflict.has_shift) add(RuleId(), conflict.rules.front());
    for (const RuleId rule : std::span(conflict.rules).subspan(1)) add(conflict.rules[0], rule);
  }
  return cases;
}

/// The pairs of actions that a case stands for: the shift and any rule, or a rule and an earlier.
std::vector<Contest> pairs_of(const Case& it) {
  std::vector<Contest> pairs;
  for (const RuleId rule : it.conflict->rules) {
    Contest pair = it.contest;
    if (pairs.size() == most_pairs || (pair.preferred.valid() && rule >= pair.rival)) break;
    (pair.preferred.valid() ? pair.preferred : pair.rival) = rule;
    pairs.push_back(pair);
  }
  return pairs;
}

class Investigation {
 public:
  Investigation(const Grammar& grammar, const ParseTable& table, std::size_t effort)
      : grammar_(grammar),
        table_(table),
        effort_(effort),
        facts_(grammar),
        states_(facts_, table),
        finder_(facts_, states_),
        cases_(list_cases(table)),
        work_left_(effort * most_work_for_all) {}

  std::vector<ConflictGroup> run(LrMethod method) {
    search_round(first_round_work);
    if (method == LrMethod::lr0 || method == LrMethod::slr) {
      blame_method(LrMethod::lalr, ConflictVerdict::rough_lookaheads);
    }
    if (method != LrMethod::ielr && method != LrMethod::canonical) {
      blame_method(LrMethod::ielr, ConflictVerdict::lalr);
    }
    search_deeper();
    std::vector<ConflictGroup> groups = form_groups();
    add_fixes(groups);
    return groups;
  }

 private:
  /// The cases that more search may settle, with the first of each cause before all the second
  /// ones, so that every cause has had its turn if the work runs out.
  std::vector<Case*> open_cases() {
    std::map<Cause, std::size_t> seen;
    std::vector<std::pair<std::size_t, Case*>> ranked;
    for (Case& it : cases_) {
      if (it.verdict != ConflictVerdict::undecided || !it.search_was_cut) continue;
      ranked.emplace_back(seen[cause_of(grammar_, it.contest)]++, &it);
    }
    std::sort(ranked.begin(), ranked.end());
    std::vector<Case*> open;
    open.reserve(ranked.size());
    for (const auto& [rank, it] : ranked) open.push_back(it);
    return open;
  }

  void search(Case& it, std::size_t most_work) {
    it.search_was_cut = false;
    if (!states_.is_reachable(it.contest.state)) return;
    for (const Contest& pair : pairs_of(it)) {
      AmbiguityFinder::Outcome outcome = finder_.find(pair, std::min(most_work, work_left_));
      work_left_ -= std::min(work_left_, outcome.work);
      it.search_was_cut = it.search_was_cut || outcome.was_cut;
      if (!outcome.proof) continue;
      it = {pair, it.conflict, ConflictVerdict::ambiguous, false, proofs_.size()};
      proofs_.push_back(std::move(*outcome.proof));
      return;
    }
  }

  void search_round(std::size_t most_work) {
    for (Case* it : open_cases()) {
      if (work_left_ > 0) search(*it, most_work);
    }
  }

  /// Rounds with a growing limit, so that a hopeless search cannot starve an easy one.
  void search_deeper() {
    constexpr std::size_t growth = 6;
    const std::size_t ceiling = std::min(effort_ * most_work_for_one, most_work_in_memory);
    for (std::size_t limit = first_round_work; limit < ceiling && work_left_ > 0;) {
      limit = std::min(limit * growth, ceiling);
      search_round(limit);
    }
  }

  /// Gives `verdict` to the undecided cases that a table built by `method` does not have.
  void blame_method(LrMethod method, ConflictVerdict verdict) {
    // Merging states makes no shift/reduce conflicts.
    const auto is_suspect = [&](const Case& it) {
      return it.verdict == ConflictVerdict::undecided &&
             (it.contest.preferred.valid() || method == LrMethod::lalr);
    };
    if (std::none_of(cases_.begin(), cases_.end(), is_suspect)) return;
    ParseTable better;
    try {
      better = build_parse_table(grammar_, {method, DefaultReductions::most, false});
    } catch (const LimitError&) {
      return;  // That method is then no way out.
    }
    const IdVector<StateId, StateId> cores = cores_of(better.automaton, states_.lr0());
    // Each rule that still has to yield to a shift (true) or to an earlier rule (false).
    std::set<std::tuple<StateId, SymbolId, RuleId, bool>> losers;
    for (const Conflict& conflict : better.conflicts) {
      for (const RuleId rule : conflict.rules) {
        const StateId core = cores[conflict.state];
        if (conflict.has_shift) losers.emplace(core, conflict.token, RuleId(), true);
        if (rule != conflict.rules.front()) losers.emplace(core, conflict.token, rule, false);
      }
    }
    for (Case& it : cases_) {
      const auto& [state, token, preferred, rival] = it.contest;
      const RuleId loser = preferred.valid() ? rival : RuleId();
      if (is_suspect(it) &&
          !losers.contains({states_.core(state), token, loser, !preferred.valid()})) {
        it.verdict = verdict;
        it.search_was_cut = false;
      }
    }
  }

  /// The way to a state that precedence cut off is taken from the automaton without precedence.
  Evidence examples_for(Contest contest) {
    if (states_.is_reachable(contest.state)) {
      return separate_examples(facts_, states_, contest, example_work_);
    }
    if (!unresolved_states_) {
      const Automaton& lr0 = states_.lr0();
      unresolved_ = resolve(grammar_, lr0, {lr0.reduction_count(), grammar_.token_count()}, {});
      unresolved_states_.emplace(facts_, unresolved_);
    }
    const StateId state = std::exchange(contest.state, states_.core(contest.state));
    Evidence evidence = separate_examples(facts_, *unresolved_states_, contest, example_work_);
    evidence.state = state;
    evidence.realism = Realism::not_reached;
    return evidence;
  }

  std::vector<ConflictGroup> form_groups() {
    // Separate examples take a search each, and a few are enough to choose from.
    constexpr std::size_t most_tried = 4;
    std::vector<ConflictGroup> groups;
    std::map<std::pair<ConflictVerdict, Cause>, std::size_t> positions;
    for (const Case& it : cases_) {
      const bool is_proved = it.verdict == ConflictVerdict::ambiguous;
      const bool is_late = !is_proved && example_work_ > effort_ * most_work_for_examples;
      std::pair key{it.verdict, cause_of(grammar_, it.contest)};
      const bool is_left_over = is_late && !positions.contains(key);
      if (is_left_over) key.second = Cause();
      const auto [found, is_new] = positions.try_emplace(key, groups.size());
      ConflictGroup& group = is_new ? groups.emplace_back() : groups[found->second];
      group.verdict = it.verdict;
      group.contests.push_back(it.contest);
      group.search_was_cut = group.search_was_cut || it.search_was_cut;
      group.has_several_causes = is_left_over && !is_new;
      if (!is_proved && group.contests.size() > (is_late ? 1 : most_tried)) continue;
      Evidence evidence = is_proved ? std::move(proofs_[it.proof]) : examples_for(it.contest);
      if (is_new || is_better(evidence, group.evidence)) group.evidence = std::move(evidence);
    }
    return groups;
  }

  void add_fixes(std::vector<ConflictGroup>& groups) const {
    std::size_t tries_left =
        1 + (effort_ * most_work_for_fixes / work_to_try_fix(grammar_, table_));
    for (ConflictGroup& group : groups) {
      if (group.verdict == ConflictVerdict::undecided) continue;
      if (group.verdict != ConflictVerdict::ambiguous) {
        ConflictFix& fix = group.fix.emplace();
        fix.method = group.verdict == ConflictVerdict::lalr ? LrMethod::ielr : LrMethod::lalr;
        fix.keeps_behavior = false;
      } else if (!group.contests.front().preferred.valid() && tries_left > 0) {
        --tries_left;
        group.fix = precedence_fix(grammar_, table_, group);
      }
    }
  }

  const Grammar& grammar_;
  const ParseTable& table_;
  std::size_t effort_;
  GrammarFacts facts_;
  StateFacts states_;
  AmbiguityFinder finder_;
  ParseTable unresolved_;
  std::optional<StateFacts> unresolved_states_;
  std::vector<Case> cases_;
  std::vector<Evidence> proofs_;
  std::size_t work_left_;
  std::size_t example_work_ = 0;
};

}  // namespace

std::vector<ConflictGroup> explain_conflicts(const Grammar& grammar, const ParseTable& table,
                                             const LrSettings& settings, std::size_t effort) {
  if (table.conflicts.empty()) return {};
  return Investigation(grammar, table, effort).run(settings.method);
}

}  // namespace seuyacc
