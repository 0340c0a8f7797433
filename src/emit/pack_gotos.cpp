#include <algorithm>
#include <utility>

#include "packed_table.hpp"
#include "seuyacc/support/interner.hpp"

namespace seuyacc {

PackedGotos pack_gotos(const Grammar& grammar, const Automaton& automaton) {
  PackedGotos packed;
  packed.routes.resize(grammar.symbol_count());
  // A nonterminal whose gotos were all cut off is never reduced; any state will do for it.
  for (const SymbolId symbol : grammar.nonterminals())
    packed.routes[symbol].only_target = initial_state;
  BitSet<SymbolId> varying(grammar.symbol_count());
  for (const StateId target : automaton.gotos.values()) {
    StateId& known = packed.routes[automaton.symbols[target]].only_target;
    if (known != initial_state && known != target) varying.insert(automaton.symbols[target]);
    known = target;
  }
  std::uint32_t columns = 0;
  for (const SymbolId symbol : varying) packed.routes[symbol] = {StateId(), columns++};

  Interner<RowId, Cell> rows;
  IdVector<StateId, RowId> row_of;
  std::vector<Cell> cells;
  for (const StateId state : automaton.states()) {
    cells.clear();
    for (const StateId target : automaton.gotos[state]) {
      const SymbolId symbol = automaton.symbols[target];
      if (varying.contains(symbol)) cells.push_back({packed.routes[symbol].column, target.index()});
    }
    row_of.push_back(rows.intern(cells).id);
  }
  Comb comb = pack_comb(rows.lists(), columns);
  for (const RowId row : row_of) packed.rows.push_back(comb.bases[row]);
  packed.targets = std::move(comb.values);
  return packed;
}

}  // namespace seuyacc
