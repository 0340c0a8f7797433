#include "left_corners.hpp"

#include <algorithm>
#include <set>
#include <variant>
#include <vector>

namespace seuyacc {

LeftCorners::LeftCorners(const GrammarFacts& facts)
    : facts_(facts),
      self_starting_(facts.grammar().symbol_count()),
      corners_(facts.grammar().symbol_count()) {
  for (const RuleId id : facts.grammar().rules()) {
    const Rule& rule = facts.grammar()[id];
    if (!rule.rhs.empty() && rule.rhs.front() == rule.lhs) self_starting_.insert(rule.lhs);
  }
}

LeftCorners::Corners& LeftCorners::corners_of(SymbolId goal) {
  Corners& corners = corners_[goal];
  if (!corners.empty()) return corners;
  const Grammar& grammar = facts_.grammar();
  Frontier<SymbolId, std::monostate> frontier;
  frontier.offer(goal, 0, {});
  while (const std::optional<SymbolId> symbol = frontier.take()) {
    const Cost symbols = frontier[*symbol].cost;
    corners.emplace(symbol->index(), Corner{symbols, ClimbId()});
    for (const RuleId rule : grammar.rules_of(*symbol)) {
      const std::vector<SymbolId>& rhs = grammar[rule].rhs;
      ++work_;
      if (rhs.empty()) continue;
      const auto rest = std::count_if(rhs.begin() + 1, rhs.end(),
                                      [&](SymbolId it) { return !facts_.is_nullable(it); });
      frontier.offer(rhs.front(), symbols + static_cast<Cost>(rest), {});
    }
  }
  return corners;
}

TokenSet LeftCorners::first_of(const Corners& corners, SymbolId corner) {
  const Grammar& grammar = facts_.grammar();
  TokenSet first(grammar.token_count());
  std::set<SymbolId> seen{corner};
  std::vector<SymbolId> pending{corner};
  while (!pending.empty()) {
    const SymbolId reached = pending.back();
    pending.pop_back();
    for (const RuleId rule : facts_.rules_starting_with(reached)) {
      const SymbolId parent = grammar[rule].lhs;
      ++work_;
      if (!corners.contains(parent.index())) continue;
      const ItemId tail = grammar.item(rule, 1);
      for (const SymbolId symbol : facts_.tail(tail)) {
        first.unite(facts_.first(symbol));
        if (!facts_.is_nullable(symbol)) break;
      }
      if (facts_.is_nullable(tail) && seen.insert(parent).second) pending.push_back(parent);
    }
  }
  return first;
}

ClimbId LeftCorners::climb(SymbolId goal, SymbolId corner) {
  Corners& corners = corners_of(goal);
  const auto found = corners.find(corner.index());
  if (found == corners.end()) return {};
  auto& [symbols, id] = found->second;
  if (!id.valid()) id = climbs_.push_back({goal, corner, symbols, first_of(corners, corner)});
  return id;
}

}  // namespace seuyacc
