#include "relations.hpp"

namespace seuyacc {
namespace {

using GotoEdges = std::vector<std::pair<GotoId, GotoId>>;

/// Calls `visit(state, goto, rule)` for each goto and each rule of its nonterminal that `wanted`.
template <typename Wanted, typename Visit>
void for_each_goto_rule(const Grammar& grammar, const Automaton& automaton, Wanted wanted,
                        Visit visit) {
  FlatLists<SymbolId, RuleId> rules;
  for (const SymbolId symbol : grammar.symbols()) {
    for (const RuleId rule : grammar.rules_of(symbol)) {
      if (!grammar[rule].rhs.empty() && wanted(rule)) rules.add(rule);
    }
    rules.close();
  }
  for (const StateId state : automaton.states()) {
    for (const GotoId id : automaton.goto_ids(state)) {
      for (const RuleId rule : rules[automaton.symbols[automaton.target(id)]]) {
        visit(state, id, rule);
      }
    }
  }
}

}  // namespace

GotoSets read_sets(const Grammar& grammar, const Automaton& automaton, const SymbolSet& nullable) {
  // Read(p, A) depends only on the state that the goto reaches, so solve it for states.
  BitMatrix<StateId, SymbolId> by_state(automaton.size(), grammar.token_count());
  Relation<StateId> reads;
  for (const StateId state : automaton.states()) {
    if (!grammar.is_token(automaton.symbols[state])) {
      for (const StateId target : automaton.shifts[state]) {
        by_state[state].insert(automaton.symbols[target]);
      }
      for (const StateId target : automaton.gotos[state]) {
        if (nullable.contains(automaton.symbols[target])) reads.add(target);
      }
    }
    reads.close();
  }
  close_over(reads, by_state);

  GotoSets sets(automaton.goto_count(), grammar.token_count());
  for (const GotoId id : sets.ids()) sets[id].assign(by_state[automaton.target(id)]);
  return sets;
}

Relation<GotoId> includes(const Grammar& grammar, const Automaton& automaton,
                          const BitSet<ItemId>& nullable_tails) {
  GotoEdges edges;
  const auto ends_in_nonterminal = [&](RuleId rule) {
    return !grammar.is_token(grammar[rule].rhs.back());
  };
  const auto walk = [&](StateId state, GotoId outer, RuleId rule) {
    for (ItemId item = grammar.item(rule); grammar.after_dot(item).valid(); item = item.next()) {
      const SymbolId symbol = grammar.after_dot(item);
      if (grammar.is_token(symbol)) {
        state = automaton.find_shift(state, symbol);
        continue;
      }
      const GotoId inner = automaton.find_goto(state, symbol);
      if (nullable_tails.contains(item.next())) edges.emplace_back(inner, outer);
      state = automaton.target(inner);
    }
    enforce(limits::relation_edges, edges.size());
  };
  for_each_goto_rule(grammar, automaton, ends_in_nonterminal, walk);
  return Relation<GotoId>::grouped(automaton.goto_count(), edges);
}

Relation<GotoId> internal_includes(const Grammar& grammar, const Automaton& automaton,
                                   const BitSet<ItemId>& nullable_tails) {
  GotoEdges edges;
  const auto is_nonterminal_then_nullable = [&](RuleId rule) {
    return !grammar.is_token(grammar[rule].rhs.front()) &&
           nullable_tails.contains(grammar.item(rule, 1));
  };
  for_each_goto_rule(grammar, automaton, is_nonterminal_then_nullable,
                     [&](StateId state, GotoId outer, RuleId rule) {
                       edges.emplace_back(automaton.find_goto(state, grammar[rule].rhs[0]), outer);
                       enforce(limits::relation_edges, edges.size());
                     });
  return Relation<GotoId>::grouped(automaton.goto_count(), edges);
}

GotoSets goto_follow_sets(const Grammar& grammar, const Automaton& automaton) {
  const SymbolSet nullable = nullable_symbols(grammar);
  GotoSets follow = read_sets(grammar, automaton, nullable);
  close_over(includes(grammar, automaton, items_with_nullable_tail(grammar, nullable)), follow);
  return follow;
}

}  // namespace seuyacc
