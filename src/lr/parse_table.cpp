#include "seuyacc/lr/parse_table.hpp"

#include <algorithm>
#include <utility>

#include "seuyacc/lr/canonical.hpp"
#include "seuyacc/lr/ielr.hpp"

namespace seuyacc {

ParseAction ParseTable::action(StateId state, SymbolId token) const {
  if (std::binary_search(errors[state].begin(), errors[state].end(), token)) return {};
  if (const StateId target = automaton.find_shift(state, token); target.valid()) {
    return {ParseAction::Kind::shift, target, RuleId()};
  }
  RuleId rule = default_reductions[state];
  if (uses_lookaheads.contains(state)) {
    for (const ReductionId id : automaton.reduction_ids(state)) {
      if (!lookaheads[id].contains(token)) continue;
      rule = automaton.rule(id);
      break;
    }
  }
  return rule.valid() ? ParseAction{ParseAction::Kind::reduce, StateId(), rule} : ParseAction{};
}

ConflictCounts ParseTable::conflict_counts() const {
  ConflictCounts counts;
  for (const Conflict& conflict : conflicts) counts += conflict.counts();
  return counts;
}

ParseTable build_parse_table(const Grammar& grammar, const LrSettings& settings,
                             const Progress& progress) {
  const LookaheadDemand demand = settings.default_reductions == DefaultReductions::accepting
                                     ? LookaheadDemand::all_states
                                     : LookaheadDemand::inconsistent_states;
  Automaton automaton = build_lr0(grammar, progress);
  Lookaheads lookaheads;
  switch (settings.method) {
    case LrMethod::lr0: lookaheads = lr0_lookaheads(grammar, automaton); break;
    case LrMethod::slr: lookaheads = slr_lookaheads(grammar, automaton); break;
    case LrMethod::lalr: lookaheads = lalr_lookaheads(grammar, automaton, demand); break;
    case LrMethod::lalr_by_merging:
      lookaheads = merge_by_core(grammar, automaton, build_canonical(grammar, automaton, progress));
      break;
    case LrMethod::ielr:
      automaton = split_states(grammar, automaton, progress);
      lookaheads = lalr_lookaheads(grammar, automaton, demand);
      break;
    case LrMethod::canonical: {
      CanonicalCollection collection = build_canonical(grammar, automaton, progress);
      automaton = std::move(collection.automaton);
      lookaheads = std::move(collection.lookaheads);
      break;
    }
  }
  return resolve(grammar, std::move(automaton), std::move(lookaheads), settings);
}

BitSet<RuleId> reduced_rules(const Grammar& grammar, const ParseTable& table) {
  BitSet<RuleId> reduced(grammar.rule_count());
  for (const StateId state : table.automaton.states()) {
    if (table.default_reductions[state].valid()) reduced.insert(table.default_reductions[state]);
    for_each_winning_reduction(grammar, table, state, [&](RuleId rule, TokenView tokens) {
      if (!tokens.empty()) reduced.insert(rule);
    });
  }
  return reduced;
}

}  // namespace seuyacc
