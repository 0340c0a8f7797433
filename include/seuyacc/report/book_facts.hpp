#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "seuyacc/lr/parse_table.hpp"

namespace seuyacc {

/// What to leave in, since all items of a large grammar are too many to read.
struct ItemSelection {
  /// A book's numbers; empty for all states.
  std::vector<std::size_t> states;
  bool kernels_only = false;
};

/// The items of each state of a table, with the lookaheads that its method gives them.
class ItemSets {
 public:
  /// `table` was built by `method` with no default reductions. Both references must stay valid.
  ItemSets(const Grammar& grammar, const ParseTable& table, LrMethod method,
           ItemSelection selection);

  [[nodiscard]] std::vector<StateId> states() const;
  /// The kernel, then the rest of the closure.
  [[nodiscard]] std::vector<ItemId> items(StateId state) const;
  /// None in LR(0), and in SLR only for a complete item. `$` is last.
  [[nodiscard]] std::vector<SymbolId> lookaheads(StateId state, ItemId item) const;

  const Grammar& grammar;
  const ParseTable& table;

 private:
  LrMethod method_;
  ItemSelection selection_;
  BitMatrix<SymbolId, SymbolId> follow_;
  /// The automaton before precedence took transitions away, and the table's states in it.
  Automaton whole_;
  IdVector<StateId, StateId> whole_states_;
  ItemLookaheads lookaheads_;
};

/// One LALR state. The numbers are a book's.
struct Merge {
  std::size_t state;
  std::vector<std::size_t> lr1_states;
  std::vector<std::string> kernel;
  /// The tokens on which it has a conflict and none of its LR(1) states has.
  std::vector<SymbolId> new_conflicts;
};

std::vector<Merge> find_merges(const Grammar& grammar, const ParseTable& lalr,
                               const ParseTable& canonical);

struct GrammarClass {
  std::string_view name;
  /// Why the grammar is not of this class; nothing if it is.
  std::optional<std::string> obstacle;
};

/// LL(1), LR(0), SLR, LALR and LR(1). Precedence declarations do not put a grammar into a class.
std::vector<GrammarClass> classify(const Grammar& grammar, const Progress& progress = {});

}  // namespace seuyacc
