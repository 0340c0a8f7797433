#include <algorithm>
#include <utility>
#include <vector>

#include "seuyacc/lr/automaton.hpp"
#include "seuyacc/support/interner.hpp"

namespace seuyacc {
namespace {

class Lr0Builder {
 public:
  explicit Lr0Builder(const Grammar& grammar)
      : grammar_(grammar),
        state_of_lone_item_(grammar.item_count()),
        next_symbols_(grammar.symbol_count()),
        successors_(grammar.symbol_count()) {
    for (const SymbolId symbol : grammar.symbols()) {
      for (const RuleId rule : grammar.rules_of(symbol)) {
        const ItemId item = grammar.item(rule);
        openings_.add({item, grammar.after_dot(item)});
      }
      openings_.close();
    }
  }

  Automaton build(const Progress& progress) && {
    // Untouched memory is free, and growing by copies is not.
    automaton_.shifts.reserve_values(
        std::min<std::size_t>(grammar_.item_count() * grammar_.token_count() / 4, 2'000'000));
    const ItemId start = grammar_.item(accept_rule);
    state_for(end_token, {&start, 1});
    for (StateId state = initial_state; state.index() < kernels_.size(); state = state.next()) {
      collect_items(state);
      add_transitions();
      if (progress) progress(kernels_.size());
    }
    automaton_.kernels = std::move(kernels_).release();
    return std::move(automaton_);
  }

 private:
  struct Opening {
    ItemId item;
    SymbolId symbol;
  };

  /// The kernel of one successor. Most have a single item, so the rest are kept apart, linked.
  struct Successor {
    ItemId item;
    std::uint32_t more = 0;
  };

  /// Sorts the closure of `state` into its reductions and the kernels of its successors.
  void collect_items(StateId state) {
    more_items_.resize(1);
    for (const ItemId item : kernels_[state]) add_item(item, grammar_.after_dot(item));
    while (!to_expand_.empty()) {
      const SymbolId nonterminal = to_expand_.back();
      to_expand_.pop_back();
      for (const Opening& opening : openings_[nonterminal]) {
        add_item(opening.item, opening.symbol);
      }
    }
    const auto reductions = automaton_.reductions[automaton_.reductions.close()];
    std::sort(reductions.begin(), reductions.end());
  }

  [[gnu::always_inline]] void add_item(ItemId item, SymbolId symbol) {
    if (!symbol.valid()) {
      automaton_.reductions.add(grammar_.rule_of(item));
      return;
    }
    Successor& successor = successors_[symbol];
    if (successor.item.valid()) {
      more_items_.push_back(successor);
      successor = {item.next(), static_cast<std::uint32_t>(more_items_.size() - 1)};
      return;
    }
    successor = {item.next(), 0};
    next_symbols_.insert(symbol);
    if (!grammar_.is_token(symbol)) to_expand_.push_back(symbol);
  }

  void add_transitions() {
    for (const SymbolId symbol : next_symbols_) {
      const StateId target = target_on(symbol, std::exchange(successors_[symbol], {}));
      (grammar_.is_token(symbol) ? automaton_.shifts : automaton_.gotos).add(target);
    }
    next_symbols_.clear();
    automaton_.shifts.close();
    automaton_.gotos.close();
    items_seen_ += more_items_.size();
    enforce(limits::transitions, automaton_.shifts.values().size() + automaton_.goto_count());
    enforce(limits::items, items_seen_);
  }

  StateId target_on(SymbolId symbol, Successor successor) {
    if (successor.more == 0) {
      StateId& known = state_of_lone_item_[successor.item];
      if (!known.valid()) known = state_for(symbol, {&successor.item, 1});
      return known;
    }
    kernel_.assign(1, successor.item);
    while (successor.more != 0) {
      successor = more_items_[successor.more];
      kernel_.push_back(successor.item);
    }
    std::sort(kernel_.begin(), kernel_.end());
    return state_for(symbol, kernel_);
  }

  StateId state_for(SymbolId symbol, std::span<const ItemId> kernel) {
    const auto [state, is_new] = kernels_.intern(kernel);
    if (is_new) {
      enforce(limits::states, kernels_.size());
      automaton_.symbols.push_back(symbol);
    }
    return state;
  }

  const Grammar& grammar_;
  /// The first item of each rule of a nonterminal.
  FlatLists<SymbolId, Opening> openings_;
  Automaton automaton_;
  Interner<StateId, ItemId> kernels_;
  IdVector<ItemId, StateId> state_of_lone_item_;
  std::size_t items_seen_ = 0;

  // Scratch space for the state at hand.
  std::vector<SymbolId> to_expand_;
  BitSet<SymbolId> next_symbols_;
  IdVector<SymbolId, Successor> successors_;
  std::vector<Successor> more_items_;
  std::vector<ItemId> kernel_;
};

}  // namespace

Automaton build_lr0(const Grammar& grammar, const Progress& progress) {
  return Lr0Builder(grammar).build(progress);
}

}  // namespace seuyacc
