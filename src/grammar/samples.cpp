#include "seuyacc/grammar/samples.hpp"

#include <algorithm>
#include <queue>
#include <random>
#include <set>
#include <utility>

namespace seuyacc {
namespace {

/// What each rule adds to a sentence, beyond the shortest string of its left-hand side.
class RuleCosts {
 public:
  explicit RuleCosts(const Grammar& grammar) : shortest(grammar, ErrorToken::excluded) {
    for (const RuleId rule : grammar.rules()) {
      const std::size_t length = shortest.length(grammar[rule].rhs);
      extra.push_back(
          length == ShortestStrings::none ? length : length - shortest.length(grammar[rule].lhs));
    }
  }

  ShortestStrings shortest;
  IdVector<RuleId, std::size_t> extra;
};

class RandomWriter {
 public:
  RandomWriter(const Grammar& grammar, const RuleCosts& costs, std::uint64_t seed)
      : grammar_(grammar), costs_(costs), engine_(seed) {}

  /// Each symbol gets a share of the spare tokens, and passes on what it does not use.
  Sentence write(std::size_t length) {
    const SymbolId start = grammar_.start_symbol();
    Sentence sentence;
    std::size_t spare = length - std::min(length, costs_.shortest.length(start));
    // Rules that add nothing could otherwise be chosen for ever.
    std::size_t choices = 100 * (length + 10);
    for (pending_ = {{start, 0}}; !pending_.empty();) {
      const auto [symbol, share] = pending_.back();
      pending_.pop_back();
      spare += share;
      if (grammar_.is_token(symbol) || choices == 0) {
        costs_.shortest.append(symbol, sentence);
        continue;
      }
      --choices;
      const RuleId rule = choose_rule(symbol, spare);
      expand(rule, std::exchange(spare, 0) - costs_.extra[rule]);
    }
    return sentence;
  }

 private:
  struct Task {
    SymbolId symbol;
    std::size_t share;
  };

  /// The standard's distributions differ between libraries; its engines do not.
  std::size_t below(std::size_t bound) { return engine_() % bound; }

  [[nodiscard]] std::size_t nonterminals_in(RuleId rule) const {
    const std::vector<SymbolId>& rhs = grammar_[rule].rhs;
    return static_cast<std::size_t>(std::count_if(
        rhs.begin(), rhs.end(), [&](SymbolId symbol) { return !grammar_.is_token(symbol); }));
  }

  /// The more there is to spare, the less likely a rule that ends the branch.
  RuleId choose_rule(SymbolId symbol, std::size_t spare) {
    affordable_.clear();
    for (const RuleId rule : grammar_.rules_of(symbol)) {
      if (costs_.extra[rule] <= spare) affordable_.push_back(rule);
    }
    for (;; spare /= 4) {
      const RuleId rule = affordable_[below(affordable_.size())];
      if (spare < 4 || nonterminals_in(rule) > 0) return rule;
    }
  }

  void expand(RuleId rule, std::size_t spare) {
    const std::vector<SymbolId>& rhs = grammar_[rule].rhs;
    for (std::size_t at = rhs.size(), left = nonterminals_in(rule); at-- > 0;) {
      std::size_t share = 0;
      if (!grammar_.is_token(rhs[at])) share = --left == 0 ? spare : below((spare / left) + 1);
      spare -= share;
      pending_.push_back({rhs[at], share});
    }
    if (!pending_.empty()) pending_.back().share += spare;
  }

  const Grammar& grammar_;
  const RuleCosts& costs_;
  std::mt19937_64 engine_;
  std::vector<Task> pending_;
  std::vector<RuleId> affordable_;
};

/// After Purdom: goes the shortest way to a rule that is not yet used, and on the way takes any
/// other unused rule that fits.
class CoverWriter {
 public:
  CoverWriter(const Grammar& grammar, const RuleCosts& costs)
      : grammar_(grammar),
        costs_(costs),
        ways_in_(grammar.symbol_count()),
        used_(grammar.rule_count()) {
    find_ways_in();
  }

  [[nodiscard]] bool needs(RuleId rule) const {
    return !used_.contains(rule) && costs_.extra[rule] != ShortestStrings::none &&
           ways_in_[grammar_[rule].lhs].valid();
  }

  Sentence write(RuleId target, std::size_t length) {
    std::vector<ItemId> path{grammar_.final_item(target)};
    std::size_t least = costs_.shortest.length(grammar_.start_symbol());
    for (RuleId rule = target; rule != accept_rule; rule = grammar_.rule_of(path.back())) {
      used_.insert(rule);
      enforce(limits::sentence_tokens, least += costs_.extra[rule]);
      path.push_back(ways_in_[grammar_[rule].lhs]);
    }
    path.pop_back();

    std::vector<SymbolId> form;
    for (std::size_t i = path.size(); i-- > 0;) {
      const std::span<const SymbolId> rhs = grammar_[grammar_.rule_of(path[i])].rhs;
      for (const SymbolId symbol : rhs.first(grammar_.dot_of(path[i]))) form.push_back(symbol);
    }
    for (ItemId item : std::span(path).subspan(1)) {
      for (item = item.next(); grammar_.after_dot(item).valid(); item = item.next()) {
        form.push_back(grammar_.after_dot(item));
      }
    }
    return derive({form.rbegin(), form.rend()}, length - std::min(length, least));
  }

 private:
  /// For each nonterminal, the item that has it in a shortest sentence, by Dijkstra's algorithm.
  void find_ways_in() {
    using Way = std::pair<std::size_t, ItemId>;
    std::priority_queue<Way, std::vector<Way>, std::greater<>> ways;
    for (ways.emplace(0, grammar_.item(accept_rule)); !ways.empty();) {
      const auto [extra, way] = ways.top();
      ways.pop();
      const SymbolId symbol = grammar_.after_dot(way);
      if (grammar_.is_token(symbol) || ways_in_[symbol].valid()) continue;
      ways_in_[symbol] = way;
      for (const RuleId rule : grammar_.rules_of(symbol)) {
        if (costs_.extra[rule] == ShortestStrings::none) continue;
        for (std::size_t dot = 0; dot < grammar_[rule].rhs.size(); ++dot) {
          ways.emplace(std::min(extra + costs_.extra[rule], ShortestStrings::huge),
                       grammar_.item(rule, dot));
        }
      }
    }
  }

  Sentence derive(std::vector<SymbolId> pending, std::size_t spare) {
    Sentence sentence;
    while (!pending.empty()) {
      const SymbolId symbol = pending.back();
      pending.pop_back();
      if (grammar_.is_token(symbol)) {
        sentence.push_back(symbol);
        continue;
      }
      const std::span<const RuleId> rules = grammar_.rules_of(symbol);
      const auto fresh = std::find_if(rules.begin(), rules.end(), [&](RuleId rule) {
        return !used_.contains(rule) && costs_.extra[rule] <= spare;
      });
      // A derivation of the empty string can be huge, and needs no second walk.
      if (fresh == rules.end() && costs_.shortest.length(symbol) == 0) continue;
      const RuleId rule = fresh == rules.end() ? costs_.shortest.rule(symbol) : *fresh;
      used_.insert(rule);
      spare -= costs_.extra[rule];
      pending.insert(pending.end(), grammar_[rule].rhs.rbegin(), grammar_[rule].rhs.rend());
    }
    return sentence;
  }

  const Grammar& grammar_;
  const RuleCosts& costs_;
  IdVector<SymbolId, ItemId> ways_in_;
  BitSet<RuleId> used_;
};

/// Distinct sentences, in the order in which they were added.
class SentenceList {
 public:
  bool is_new(const Sentence& sentence) {
    if (!seen_.insert(sentence).second) return false;
    enforce(limits::sample_tokens, tokens_ += sentence.size() + 1);
    return true;
  }

  std::vector<Sentence> kept;

 private:
  std::set<Sentence> seen_;
  std::size_t tokens_ = 0;
};

}  // namespace

std::vector<Sentence> random_sentences(const Grammar& grammar, const SampleRequest& request,
                                       const SentenceFilter& is_wanted) {
  constexpr std::size_t most_misses = 200;
  enforce(limits::sentence_tokens, request.length);
  const RuleCosts costs(grammar);
  if (costs.extra[accept_rule] == ShortestStrings::none) return {};
  RandomWriter writer(grammar, costs, request.seed);
  SentenceList list;
  for (std::size_t misses = 0; list.kept.size() < request.count && misses < most_misses;) {
    // Where long sentences are too few or unwanted, short ones may do.
    Sentence sentence = writer.write(request.length >> (misses % 4));
    ++misses;
    if (!list.is_new(sentence) || !is_wanted(sentence)) continue;
    list.kept.push_back(std::move(sentence));
    misses = 0;
  }
  return std::move(list.kept);
}

std::vector<Sentence> covering_sentences(const Grammar& grammar, std::size_t length) {
  enforce(limits::sentence_tokens, length);
  const RuleCosts costs(grammar);
  CoverWriter writer(grammar, costs);
  SentenceList list;
  for (const RuleId rule : grammar.rules()) {
    if (!writer.needs(rule)) continue;
    Sentence sentence = writer.write(rule, length);
    if (list.is_new(sentence)) list.kept.push_back(std::move(sentence));
  }
  return std::move(list.kept);
}

}  // namespace seuyacc
