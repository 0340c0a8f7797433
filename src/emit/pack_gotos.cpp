#include <algorithm>
#include <utility>

#include "packed_table.hpp"
#include "seuyacc/support/interner.hpp"

namespace seuyacc {
namespace {

/// Gives columns to the nonterminals that need them, in order, and returns their number.
std::uint32_t plan_routes(const Grammar& grammar, const Automaton& automaton,
                          const UnitChains& chains,
                          IdVector<SymbolId, PackedGotos::Route>& routes) {
  // A nonterminal whose gotos were all cut off is never reduced; any state will do for it.
  routes = IdVector<SymbolId, PackedGotos::Route>(grammar.symbol_count(), {initial_state});
  BitSet<SymbolId> has_column(grammar.symbol_count());
  for (const StateId target : automaton.gotos.values()) {
    StateId& known = routes[automaton.symbols[target]].only_target;
    if (known != initial_state && known != target) has_column.insert(automaton.symbols[target]);
    known = target;
  }
  for (const SymbolId symbol : has_column) routes[symbol].only_target = StateId();
  for (const SymbolId symbol : chains.ends.values()) has_column.insert(symbol);

  std::uint32_t columns = 0;
  for (const SymbolId symbol : grammar.nonterminals()) {
    if (has_column.contains(symbol)) routes[symbol].column = columns++;
    if (chains.starts.contains(symbol)) routes[symbol].chain_column = columns++;
  }
  return columns;
}

}  // namespace

PackedGotos pack_gotos(const Grammar& grammar, const Automaton& automaton,
                       const UnitChains& chains) {
  PackedGotos packed;
  const std::uint32_t columns = plan_routes(grammar, automaton, chains, packed.routes);

  Interner<RowId, Cell> rows;
  IdVector<StateId, RowId> row_of;
  std::vector<Cell> cells;
  for (const StateId state : automaton.states()) {
    cells.clear();
    for (const GotoId id : automaton.goto_ids(state)) {
      const StateId target = automaton.target(id);
      const PackedGotos::Route& route = packed.routes[automaton.symbols[target]];
      if (route.column != PackedGotos::no_column) cells.push_back({route.column, target.index()});
      if (route.chain_column == PackedGotos::no_column) continue;
      cells.push_back(
          {route.chain_column, static_cast<std::uint32_t>(chains.ends.start(chains.of_goto[id]))});
    }
    row_of.push_back(rows.intern(cells).id);
  }
  Comb comb = pack_comb(rows.lists(), columns);
  for (const RowId row : row_of) packed.rows.push_back(comb.bases[row]);
  packed.targets = std::move(comb.values);

  for (const SymbolId end : chains.ends.values())
    packed.chain_ends.push_back(packed.routes[end].column);
  packed.token_classes = chains.token_classes;
  return packed;
}

}  // namespace seuyacc
