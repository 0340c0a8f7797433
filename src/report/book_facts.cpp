#include "seuyacc/report/book_facts.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "seuyacc/grammar/recursion.hpp"
#include "seuyacc/ll/predict_table.hpp"
#include "seuyacc/lr/canonical.hpp"
#include "seuyacc/lr/ielr.hpp"
#include "seuyacc/report/book_style.hpp"
#include "seuyacc/report/table_facts.hpp"
#include "seuyacc/support/interner.hpp"

namespace seuyacc {
namespace {

Automaton build_automaton(const Grammar& grammar, LrMethod method) {
  Automaton lr0 = build_lr0(grammar);
  if (method == LrMethod::ielr) return split_states(grammar, lr0);
  if (method == LrMethod::canonical) return build_canonical(grammar, lr0).automaton;
  return lr0;
}

/// The state of `whole` for each state of `part`, which is `whole` less some states or transitions.
IdVector<StateId, StateId> same_states(const Grammar& grammar, const Automaton& part,
                                       const Automaton& whole) {
  IdVector<StateId, StateId> same(part.size());
  if (part.size() == whole.size()) {
    for (const StateId state : part.states()) same[state] = state;
    return same;
  }
  same[initial_state] = initial_state;
  for (std::vector pending{initial_state}; !pending.empty();) {
    const StateId state = pending.back();
    pending.pop_back();
    part.for_each_successor(state, [&](StateId target) {
      if (same[target].valid()) return;
      same[target] = whole.successor(grammar, same[state], part.symbols[target]);
      pending.push_back(target);
    });
  }
  return same;
}

std::optional<std::string> ll1_obstacle(const Grammar& grammar) {
  if (const RecursiveGroups groups = left_recursive_groups(grammar); !groups.empty()) {
    return book_name(grammar, groups.front().front()) + " is left-recursive";
  }
  const PredictTable table = build_predict_table(grammar);
  if (table.conflicts.empty()) return std::nullopt;
  const auto& [nonterminal, token, rules] = table.conflicts.front();
  return fmt::format("for {}, on {}: {}, or {}", book_name(grammar, nonterminal),
                     book_name(grammar, token), book_rule(grammar, rules[0]),
                     book_rule(grammar, rules[1]));
}

std::optional<std::string> lr_obstacle(const Grammar& grammar, LrMethod method,
                                       const Progress& progress) {
  const ParseTable table =
      build_parse_table(grammar, {method, DefaultReductions::accepting, false}, progress);
  const auto describe = [&](const Conflict& conflict) {
    // IELR stands in for LR(1), which numbers its states otherwise.
    if (method == LrMethod::ielr) return conflict_text(grammar, conflict);
    return fmt::format("in state {}, {}", book_number(table, conflict.state),
                       conflict_text(grammar, conflict));
  };
  if (!table.conflicts.empty()) return describe(table.conflicts.front());
  for (const StateId state : table.automaton.states()) {
    if (table.resolutions[state].empty()) continue;
    const Resolution& first = table.resolutions[state].front();
    return describe({state, first.token, true, {first.rule}}) +
           " (precedence settles every conflict)";
  }
  return std::nullopt;
}

}  // namespace

ItemSets::ItemSets(const Grammar& its_grammar, const ParseTable& its_table, LrMethod method,
                   ItemSelection selection)
    : grammar(its_grammar), table(its_table), method_(method), selection_(std::move(selection)) {
  if (method == LrMethod::slr) {
    const SymbolSet nullable = nullable_symbols(grammar);
    follow_ = follow_sets(grammar, nullable, first_sets(grammar, nullable));
  } else if (method != LrMethod::lr0) {
    whole_ = build_automaton(grammar, method);
    whole_states_ = same_states(grammar, table.automaton, whole_);
    lookaheads_ = item_lookaheads(grammar, whole_);
  }
}

std::vector<StateId> ItemSets::states() const {
  std::vector<StateId> all = book_states(table);
  if (selection_.states.empty()) return all;
  std::vector<StateId> selected;
  selected.reserve(selection_.states.size());
  for (const std::size_t number : selection_.states) selected.push_back(all.at(number));
  return selected;
}

std::vector<ItemId> ItemSets::items(StateId state) const {
  const std::span<const ItemId> kernel = table.automaton.kernels[state];
  std::vector<ItemId> items(kernel.begin(), kernel.end());
  if (selection_.kernels_only) return items;
  const std::vector<ItemId> all = closure(grammar, kernel);
  std::set_difference(all.begin(), all.end(), kernel.begin(), kernel.end(),
                      std::back_inserter(items));
  return items;
}

std::vector<SymbolId> ItemSets::lookaheads(StateId state, ItemId item) const {
  if (method_ == LrMethod::lr0) return {};
  const RuleId rule = grammar.rule_of(item);
  if (method_ == LrMethod::slr) {
    if (grammar.after_dot(item).valid()) return {};
    return book_order(follow_[grammar[rule].lhs]);
  }
  if (rule == accept_rule) return {end_token};
  return book_order(lookaheads_.of(grammar, whole_, whole_states_[state], item));
}

std::vector<Merge> find_merges(const Grammar& grammar, const ParseTable& lalr,
                               const ParseTable& canonical) {
  Interner<StateId, ItemId> cores;
  for (const StateId state : lalr.automaton.states()) cores.intern(lalr.automaton.kernels[state]);
  IdVector<StateId, std::vector<std::size_t>> members(lalr.automaton.size());
  std::set<std::pair<StateId, SymbolId>> inherited;
  for (const StateId state : book_states(canonical)) {
    const StateId core = cores.intern(canonical.automaton.kernels[state]).id;
    // Precedence may have made the LALR state unreachable.
    if (!members.ids().contains(core)) continue;
    members[core].push_back(book_number(canonical, state));
    for (const Conflict& it : conflicts_of(canonical, state)) inherited.emplace(core, it.token);
  }
  std::vector<Merge> merges;
  for (const StateId state : book_states(lalr)) {
    Merge merge{book_number(lalr, state), std::move(members[state]), {}, {}};
    for (const ItemId item : lalr.automaton.kernels[state])
      merge.kernel.push_back(book_item(grammar, item));
    for (const Conflict& it : conflicts_of(lalr, state)) {
      if (!inherited.contains({state, it.token})) merge.new_conflicts.push_back(it.token);
    }
    merges.push_back(std::move(merge));
  }
  return merges;
}

std::vector<GrammarClass> classify(const Grammar& grammar, const Progress& progress) {
  // IELR(1) has a conflict just where LR(1) has one, at a fraction of the size.
  const std::array<std::pair<std::string_view, LrMethod>, 4> methods{{{"LR(0)", LrMethod::lr0},
                                                                      {"SLR", LrMethod::slr},
                                                                      {"LALR", LrMethod::lalr},
                                                                      {"LR(1)", LrMethod::ielr}}};
  std::vector<GrammarClass> classes{{"LL(1)", ll1_obstacle(grammar)}};
  bool is_in_class = false;
  for (const auto& [name, method] : methods) {
    classes.push_back({name, is_in_class ? std::nullopt : lr_obstacle(grammar, method, progress)});
    is_in_class = !classes.back().obstacle;
  }
  return classes;
}

}  // namespace seuyacc
