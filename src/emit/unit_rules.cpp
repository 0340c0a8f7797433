#include "unit_rules.hpp"

#include <algorithm>
#include <utility>

#include "seuyacc/support/interner.hpp"

namespace seuyacc {
namespace {

/// Looking up the end of a chain takes about as long as this many reductions.
constexpr std::int64_t lookup_cost = 5;
/// These bound the work and the tables. Longer chains are taken in several jumps, and a grammar
/// with more cells than this is left to reduce one rule at a time.
constexpr std::uint32_t longest_chain = 32;
constexpr std::size_t most_cells = 4'000'000;
constexpr std::size_t most_table_cells = 16'000;

/// Finds the chain after every goto. Many gotos have the same one, so each is a link: a state, and
/// the link that follows each passing rule that the state reduces.
class ChainFinder {
 public:
  ChainFinder(const Grammar& grammar, const ParseTable& table, const BitSet<RuleId>& passing)
      : grammar_(grammar),
        table_(table),
        automaton_(table.automaton),
        passing_(passing),
        link_of_(automaton_.goto_count()) {}

  UnitChains find() && {
    UnitChains chains{BitSet<SymbolId>(grammar_.symbol_count()), {}, {}, {}};
    BitSet<SymbolId> renamed(grammar_.symbol_count());
    for (const RuleId rule : passing_) renamed.insert(grammar_[rule].lhs);
    IdVector<SymbolId, std::int64_t> gain(grammar_.symbol_count());
    for (const StateId state : automaton_.states()) {
      for (const GotoId id : automaton_.goto_ids(state)) {
        const SymbolId symbol = automaton_.symbols[automaton_.target(id)];
        if (renamed.contains(symbol)) gain[symbol] += lengths_[link_after(state, id)] - lookup_cost;
      }
    }
    for (const SymbolId symbol : renamed) {
      if (gain[symbol] > 0) chains.starts.insert(symbol);
    }
    if (chains.starts.empty() || !tabulate(chains)) {
      return {BitSet<SymbolId>(grammar_.symbol_count()), {}, {}, {}};
    }
    return chains;
  }

 private:
  using LinkId = Id<struct LinkTag>;
  using EndsId = Id<struct EndsTag>;

  /// The link of a goto. A rule that leads back into a chain, or too far, ends it.
  LinkId link_after(StateId state, GotoId root) {
    std::vector<GotoId> path;
    if (!link_of_[root].valid()) path.push_back(root);
    while (!path.empty()) {
      const StateId target = automaton_.target(path.back());
      GotoId unvisited;
      std::uint32_t length = 0;
      key_.assign(1, target.index());
      for (const RuleId rule : automaton_.reductions[target]) {
        if (!passing_.contains(rule)) continue;
        const GotoId next = automaton_.find_goto(state, grammar_[rule].lhs);
        if (const LinkId link = link_of_[next]; link.valid() && lengths_[link] < longest_chain) {
          key_.insert(key_.end(), {rule.index(), link.index()});
          length = std::max(length, lengths_[link] + 1);
        } else if (!link.valid() && path.size() < longest_chain &&
                   std::find(path.begin(), path.end(), next) == path.end()) {
          unvisited = next;
        }
      }
      if (unvisited.valid()) {
        path.push_back(unvisited);
        continue;
      }
      const auto [link, is_new] = links_.intern(key_);
      if (is_new) lengths_.push_back(length);
      link_of_[path.back()] = link;
      path.pop_back();
    }
    return link_of_[root];
  }

  /// The links that the chains from `starts` pass through.
  [[nodiscard]] BitSet<LinkId> needed_links(const BitSet<SymbolId>& starts) const {
    BitSet<LinkId> needed(links_.size());
    for (std::size_t index = links_.size(); index-- > 0;) {
      const std::span<const std::uint32_t> key = links_[LinkId(index)];
      if (starts.contains(automaton_.symbols[StateId(key[0])])) needed.insert(LinkId(index));
      if (!needed.contains(LinkId(index))) continue;
      for (std::size_t at = 2; at < key.size(); at += 2) needed.insert(LinkId(key[at]));
    }
    return needed;
  }

  /// Where a link stops on each token, and last on none. Its successors must be done.
  EndsId compute_ends(LinkId link) {
    const std::span<const std::uint32_t> key = links_[link];
    const StateId state(key[0]);
    const SymbolId here = automaton_.symbols[state];
    const auto ends_after = [&](RuleId rule) {
      for (std::size_t at = 1; at < key.size(); at += 2) {
        if (key[at] == rule.index()) return ends_[ends_of_[LinkId(key[at + 1])]];
      }
      return std::span<const SymbolId>();
    };
    const RuleId fallback = table_.default_reductions[state];
    const std::span<const SymbolId> by_default = ends_after(fallback);
    row_.assign(grammar_.token_count() + 1, here);
    std::copy(by_default.begin(), by_default.end(), row_.begin());
    const auto stop_on = [&](SymbolId token, SymbolId end) {
      row_[token.index()] = end;
      row_.back() = here;
    };
    for (const StateId target : automaton_.shifts[state]) stop_on(automaton_.symbols[target], here);
    for (const SymbolId token : table_.errors[state]) stop_on(token, here);
    for_each_winning_reduction(grammar_, table_, state, [&](RuleId rule, TokenView tokens) {
      if (rule == fallback) return;
      const std::span<const SymbolId> ends = ends_after(rule);
      for (const SymbolId token : tokens) stop_on(token, ends.empty() ? here : ends[token.index()]);
    });
    return ends_.intern(row_).id;
  }

  /// Numbers the distinct columns of `rows`, and returns one token for each.
  std::vector<std::size_t> classify_tokens(const std::vector<EndsId>& rows,
                                           UnitChains& chains) const {
    Interner<Id<struct ClassTag>, SymbolId> columns;
    std::vector<std::size_t> representatives;
    std::vector<SymbolId> column(rows.size());
    const auto classify = [&](std::size_t token) {
      std::transform(rows.begin(), rows.end(), column.begin(),
                     [&](EndsId row) { return ends_[row][token]; });
      const auto [id, is_new] = columns.intern(column);
      if (is_new) representatives.push_back(token);
      return id.index();
    };
    classify(grammar_.token_count());
    for (const SymbolId token : grammar_.tokens())
      chains.token_classes.push_back(classify(token.index()));
    return representatives;
  }

  bool tabulate(UnitChains& chains) {
    const BitSet<LinkId> needed = needed_links(chains.starts);
    if (needed.count() * grammar_.token_count() > most_cells) return false;
    ends_of_.resize(links_.size());
    for (const LinkId link : needed) ends_of_[link] = compute_ends(link);

    IdVector<EndsId, ChainId> chain_of(ends_.size());
    std::vector<EndsId> rows;
    chains.of_goto.resize(automaton_.goto_count());
    for (const GotoId id : link_of_.ids()) {
      if (!chains.starts.contains(automaton_.symbols[automaton_.target(id)])) continue;
      const EndsId ends = ends_of_[link_of_[id]];
      if (!chain_of[ends].valid()) {
        chain_of[ends] = ChainId(rows.size());
        rows.push_back(ends);
      }
      chains.of_goto[id] = chain_of[ends];
    }
    const std::vector<std::size_t> representatives = classify_tokens(rows, chains);
    for (const EndsId row : rows) {
      for (const std::size_t token : representatives) chains.ends.add(ends_[row][token]);
      chains.ends.close();
    }
    return chains.ends.values().size() <= most_table_cells;
  }

  const Grammar& grammar_;
  const ParseTable& table_;
  const Automaton& automaton_;
  const BitSet<RuleId>& passing_;
  /// A link is a state, then pairs of a rule and a link with a lower id.
  Interner<LinkId, std::uint32_t> links_;
  IdVector<LinkId, std::uint32_t> lengths_;
  IdVector<GotoId, LinkId> link_of_;
  Interner<EndsId, SymbolId> ends_;
  IdVector<LinkId, EndsId> ends_of_;
  std::vector<std::uint32_t> key_;
  std::vector<SymbolId> row_;
};

}  // namespace

BitSet<RuleId> passing_rules(const Specification& specification) {
  const Grammar& grammar = specification.grammar;
  const bool is_variant = specification.settings.value_kind == ValueKind::variant;
  BitSet<RuleId> passing(grammar.rule_count());
  for (const RuleId rule : grammar.rules()) {
    if (grammar[rule].rhs.size() != 1 || specification.rules[rule].action) continue;
    // A variant changes its type with the symbol, and runs the %destructor of the old one.
    const SymbolSemantics& from = specification.symbols[grammar[rule].rhs.front()];
    const SymbolSemantics& to = specification.symbols[grammar[rule].lhs];
    if (!is_variant || (from.tag == to.tag && !from.destructor.valid())) passing.insert(rule);
  }
  return passing;
}

UnitChains find_unit_chains(const Grammar& grammar, const ParseTable& table,
                            const BitSet<RuleId>& passing) {
  return ChainFinder(grammar, table, passing).find();
}

}  // namespace seuyacc
