#include "seuyacc/grammar/rewrite.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <utility>

#include "draft.hpp"
#include "seuyacc/grammar/recursion.hpp"
#include "seuyacc/grammar/sets.hpp"

namespace seuyacc {
namespace {

using Symbols = std::vector<SymbolId>;
using SymbolSpan = std::span<const SymbolId>;

bool starts_with(const Rule& rule, SymbolId symbol) {
  return !rule.rhs.empty() && rule.rhs.front() == symbol;
}

/// `rhs` with each choice of its nullable symbols left out, the whole of it first.
std::vector<Symbols> variants_of(const Symbols& rhs, const SymbolSet& nullable, Draft& draft) {
  std::vector<Symbols> variants(1);
  for (const SymbolId symbol : rhs) {
    if (!nullable.contains(symbol)) {
      draft.spend(variants.size());
      for (Symbols& variant : variants) variant.push_back(symbol);
      continue;
    }
    std::set<Symbols> seen;
    for (Symbols& without : std::exchange(variants, {})) {
      draft.spend(without.size() + 1);
      Symbols with = without;
      with.push_back(symbol);
      if (seen.insert(with).second) variants.push_back(std::move(with));
      if (seen.insert(without).second) variants.push_back(std::move(without));
    }
  }
  return variants;
}

bool is_in_some_rule(const Grammar& grammar, SymbolId symbol) {
  const IdRange<ItemId> items(grammar.final_item(accept_rule).index(), grammar.item_count());
  return std::any_of(items.begin(), items.end(),
                     [&](ItemId item) { return grammar.after_dot(item) == symbol; });
}

/// Nonterminals that derive one another have one language, so the first can stand for them all.
Grammar merge_cycles(const Grammar& grammar) {
  IdVector<SymbolId, SymbolId> stand_in;
  for (const SymbolId symbol : grammar.symbols()) stand_in.push_back(symbol);
  for (const Symbols& group : cyclic_groups(grammar)) {
    for (const SymbolId member : group) stand_in[member] = group.front();
  }
  Draft draft(grammar);
  draft.set_start(stand_in[grammar.start_symbol()]);
  for (const SymbolId lhs : grammar.nonterminals()) {
    for (Rule& rule : draft.take_rules(lhs)) {
      rule.lhs = stand_in[lhs];
      for (SymbolId& symbol : rule.rhs) symbol = stand_in[symbol];
      if (rule.rhs != Symbols{rule.lhs}) draft.keep(std::move(rule));
    }
  }
  return draft.finish();
}

/// A → B γ becomes A → δ γ for each B → δ.
void substitute_leading(Draft& draft, SymbolId lhs, SymbolId leading) {
  for (Rule& rule : draft.take_rules(lhs)) {
    if (!starts_with(rule, leading)) {
      draft.keep(std::move(rule));
      continue;
    }
    for (const Rule& inner : draft.rules(leading)) {
      draft.add(lhs, inner.rhs, SymbolSpan(rule.rhs).subspan(1));
    }
  }
}

/// Substitutes the members of `earlier`, in order, where they start a rule of `lhs`.
void substitute_earlier(Draft& draft, SymbolId lhs, SymbolSpan earlier) {
  for (;;) {
    const SymbolId* next = earlier.data() + earlier.size();
    draft.spend(draft.rules(lhs).size());
    for (const Rule& rule : draft.rules(lhs)) {
      if (rule.rhs.empty()) continue;
      const SymbolId* found = std::lower_bound(earlier.data(), next, rule.rhs.front());
      if (found != next && *found == rule.rhs.front()) next = found;
    }
    const auto skipped = static_cast<std::size_t>(next - earlier.data());
    if (skipped == earlier.size()) return;
    substitute_leading(draft, lhs, *next);
    earlier = earlier.subspan(skipped + 1);
  }
}

/// A → A α | β becomes A → β A' and A' → α A' | ε.
void remove_direct_recursion(Draft& draft, SymbolId lhs) {
  std::vector<Rule> rules = draft.take_rules(lhs);
  std::erase_if(rules, [&](const Rule& rule) { return rule.rhs == Symbols{lhs}; });
  if (std::none_of(rules.begin(), rules.end(),
                   [&](const Rule& rule) { return starts_with(rule, lhs); })) {
    for (Rule& rule : rules) draft.keep(std::move(rule));
    return;
  }
  const SymbolId tail = draft.add_nonterminal(lhs);
  for (const Rule& rule : rules) {
    const bool recurs = starts_with(rule, lhs);
    draft.add(recurs ? tail : lhs, SymbolSpan(rule.rhs).subspan(recurs ? 1 : 0), {&tail, 1});
  }
  draft.add(tail, {});
}

/// Paull's algorithm, within each left-recursive group. It keeps the language of any grammar, but
/// is sure to remove the recursion only where there are no empty rules and no cycles.
Grammar order_left_corners(const Grammar& grammar) {
  Draft draft(grammar);
  for (const Symbols& group : left_recursive_groups(grammar)) {
    for (std::size_t i = 0; i < group.size(); ++i) {
      substitute_earlier(draft, group[i], SymbolSpan(group).first(i));
      remove_direct_recursion(draft, group[i]);
    }
  }
  return draft.finish();
}

/// A → α β₁ | α β₂ becomes A → α A' and A' → β₁ | β₂. Gives A'.
SymbolId factor_out(Draft& draft, const std::vector<const Rule*>& rules) {
  const SymbolId lhs = rules.front()->lhs;
  SymbolSpan prefix = rules.front()->rhs;
  for (const Rule* rule : rules) {
    const auto end =
        std::mismatch(prefix.begin(), prefix.end(), rule->rhs.begin(), rule->rhs.end());
    prefix = {prefix.begin(), end.first};
  }
  const SymbolId rest = draft.add_nonterminal(lhs);
  draft.add(lhs, prefix, {&rest, 1});
  bool may_be_empty = false;
  for (const Rule* rule : rules) {
    const SymbolSpan suffix = SymbolSpan(rule->rhs).subspan(prefix.size());
    may_be_empty = may_be_empty || suffix.empty();
    if (!suffix.empty()) draft.add(rest, suffix);
  }
  if (may_be_empty) draft.add(rest, {});
  return rest;
}

}  // namespace

Grammar remove_useless(const Grammar& grammar) {
  Draft draft(grammar);
  for (const SymbolId lhs : grammar.nonterminals()) {
    for (Rule& rule : draft.take_rules(lhs)) {
      std::erase_if(rule.rhs, [&](SymbolId symbol) { return grammar[symbol].is_midrule; });
      draft.keep(std::move(rule));
    }
  }
  return draft.finish();
}

Grammar remove_empty_rules(const Grammar& grammar) {
  const SymbolSet nullable = nullable_symbols(grammar);
  Draft draft(grammar);
  for (const SymbolId lhs : grammar.nonterminals()) {
    for (Rule& rule : draft.take_rules(lhs)) {
      for (Symbols& variant : variants_of(rule.rhs, nullable, draft)) {
        if (variant.empty() || variant == Symbols{lhs}) continue;
        draft.keep({lhs, std::move(variant), rule.precedence_token, rule.has_explicit_precedence,
                    rule.span});
      }
    }
  }
  const SymbolId old_start = grammar.start_symbol();
  if (!nullable.contains(old_start)) return draft.finish();
  const SymbolId start =
      is_in_some_rule(grammar, old_start) ? draft.add_nonterminal(old_start) : old_start;
  if (start != old_start) draft.add(start, {&old_start, 1});
  draft.add(start, {});
  draft.set_start(start);
  return draft.finish();
}

Grammar remove_cycles(const Grammar& grammar) {
  Grammar merged = merge_cycles(grammar);
  return cyclic_groups(merged).empty() ? std::move(merged)
                                       : merge_cycles(remove_empty_rules(merged));
}

Grammar remove_left_recursion(const Grammar& grammar) {
  Grammar ordered = order_left_corners(merge_cycles(grammar));
  if (left_recursive_groups(ordered).empty()) return ordered;
  return order_left_corners(merge_cycles(remove_empty_rules(grammar)));
}

Grammar factor_left(const Grammar& grammar) {
  // Equal rules have no point at which they part.
  const Grammar distinct = Draft(grammar).finish();
  Draft draft(distinct);
  std::deque<SymbolId> pending(distinct.nonterminals().begin(), distinct.nonterminals().end());
  for (; !pending.empty(); pending.pop_front()) {
    const std::vector<Rule> rules = draft.take_rules(pending.front());
    const auto first_of = [](const Rule& it) { return it.rhs.empty() ? SymbolId() : it.rhs[0]; };
    std::map<SymbolId, std::vector<const Rule*>> groups;
    for (const Rule& rule : rules) groups[first_of(rule)].push_back(&rule);
    for (const Rule& rule : rules) {
      const std::vector<const Rule*>& group = groups[first_of(rule)];
      if (group.size() == 1) {
        draft.keep(rule);
      } else if (group.front() == &rule) {
        pending.push_back(factor_out(draft, group));
      }
    }
  }
  return draft.finish();
}

}  // namespace seuyacc
