#include "annotations.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "seuyacc/lr/lookaheads.hpp"
#include "seuyacc/lr/precedence.hpp"

namespace seuyacc {
namespace {

class Annotator {
 public:
  Annotator(const Grammar& grammar, const Automaton& lr0, const LookaheadFlow& flow)
      : grammar_(grammar),
        lr0_(lr0),
        flow_(flow),
        lookaheads_(item_lookaheads(grammar, lr0)),
        predecessors_(predecessors(lr0)),
        annotations_(lr0.size()) {}

  IdVector<StateId, std::vector<Annotation>> run() && {
    for (const StateId state : lr0_.states()) {
      if (!lr0_.is_consistent(state)) annotate_conflicts(state);
    }
    while (!pending_.empty()) {
      const auto [state, annotation] = pending_.back();
      pending_.pop_back();
      for (const StateId source : predecessors_[state]) {
        add(source, seen_from(source, state, *annotation));
      }
    }
    IdVector<StateId, std::vector<Annotation>> result;
    for (const auto& set : annotations_) result.push_back({set.begin(), set.end()});
    return result;
  }

 private:
  [[nodiscard]] TokenView lookaheads_of(StateId state, RuleId rule) const {
    return lookaheads_.of(grammar_, lr0_, state, grammar_.final_item(rule));
  }

  void annotate_conflicts(StateId state) {
    TokenSet seen(grammar_.token_count());
    TokenSet conflicted(grammar_.token_count());
    for (const StateId target : lr0_.shifts[state]) seen.insert(lr0_.symbols[target]);
    for (const RuleId rule : lr0_.reductions[state]) {
      for (const SymbolId token : lookaheads_of(state, rule)) {
        (seen.contains(token) ? conflicted : seen).insert(token);
      }
    }
    for (const SymbolId token : conflicted) {
      Annotation annotation{token, lr0_.find_shift(state, token).valid(), {}};
      for (const RuleId rule : lr0_.reductions[state]) {
        if (!lookaheads_of(state, rule).contains(token)) continue;
        Contribution& contribution = annotation.contributions.emplace_back();
        contribution.rule = rule;
        trace(state, grammar_.final_item(rule), token, contribution);
      }
      add(state, std::move(annotation));
    }
  }

  /// Adds to `contribution` the ways in which `token` can be a lookahead of `item` in `state`.
  void trace(StateId state, ItemId item, SymbolId token, Contribution& contribution) const {
    const auto add_item = [&](KernelIndex index) {
      const KernelItemId id(lr0_.kernels.start(state) + index.index());
      if (lookaheads_.kernel_items[id].contains(token)) contribution.kernel_items.push_back(index);
    };
    const LookaheadSource source = flow_.source(state, item);
    if (source.kernel_item.valid()) {
      add_item(source.kernel_item);
    } else if (flow_.always(source.closure_goto).contains(token)) {
      contribution.always = true;
    } else {
      for (const KernelIndex index : flow_.kernel_items(source.closure_goto)) add_item(index);
    }
  }

  [[nodiscard]] Annotation seen_from(StateId source, StateId state, const Annotation& later) const {
    Annotation earlier{later.token, later.has_shift, {}};
    for (const Contribution& old : later.contributions) {
      Contribution contribution{old.rule, old.always, {}};
      for (const KernelIndex index : old.kernel_items) {
        trace(source, lr0_.kernels[state][index.index()].previous(), later.token, contribution);
      }
      std::vector<KernelIndex>& items = contribution.kernel_items;
      if (contribution.always) items.clear();
      std::sort(items.begin(), items.end());
      items.erase(std::unique(items.begin(), items.end()), items.end());
      if (contribution.always || !items.empty()) {
        earlier.contributions.push_back(std::move(contribution));
      }
    }
    return earlier;
  }

  /// True if every way of splitting the state gives the same outcome. Having none counts as
  /// different: later states need these lookaheads to tell what they may merge with.
  bool is_split_stable(const Annotation& annotation) {
    const auto outcome_with = [&](const Contribution* extra) {
      rules_.clear();
      for (const Contribution& contribution : annotation.contributions) {
        if (contribution.always || &contribution == extra) rules_.push_back(contribution.rule);
      }
      return outcome_of(grammar_, annotation, rules_);
    };
    const Outcome common = outcome_with(nullptr);
    return std::all_of(
        annotation.contributions.begin(), annotation.contributions.end(),
        [&](const Contribution& it) { return it.always || outcome_with(&it) == common; });
  }

  void add(StateId state, Annotation annotation) {
    if (is_split_stable(annotation)) return;
    const auto [position, is_new] = annotations_[state].insert(std::move(annotation));
    if (!is_new) return;
    pending_.emplace_back(state, &*position);
    enforce(limits::annotations, ++count_);
  }

  const Grammar& grammar_;
  const Automaton& lr0_;
  const LookaheadFlow& flow_;
  ItemLookaheads lookaheads_;
  FlatLists<StateId, StateId> predecessors_;
  IdVector<StateId, std::set<Annotation>> annotations_;
  std::vector<std::pair<StateId, const Annotation*>> pending_;
  std::size_t count_ = 0;
  std::vector<RuleId> rules_;
};

}  // namespace

Outcome outcome_of(const Grammar& grammar, const Annotation& annotation,
                   std::span<const RuleId> rules) {
  bool shifts = annotation.has_shift;
  bool is_tied = false;
  RuleId first;
  for (const RuleId rule : rules) {
    const Verdict verdict = shifts ? weigh(grammar, rule, annotation.token) : Verdict::undecided;
    if (verdict == Verdict::error) return {Outcome::Kind::error, RuleId()};
    if (verdict == Verdict::reduce) shifts = false;
    if (verdict != Verdict::shift && !first.valid()) first = rule;
    is_tied = is_tied || (verdict == Verdict::undecided && grammar.precedence(rule).declared() &&
                          grammar[annotation.token].precedence.declared());
  }
  // Bison keeps apart a shift that wins a %precedence tie from one that has no rival. That splits
  // more states than need be, and doing the same keeps the state numbers equal.
  if (shifts) return {Outcome::Kind::shift, is_tied ? first : RuleId()};
  return {first.valid() ? Outcome::Kind::reduce : Outcome::Kind::none, first};
}

IdVector<StateId, std::vector<Annotation>> annotate(const Grammar& grammar, const Automaton& lr0,
                                                    const LookaheadFlow& flow) {
  return Annotator(grammar, lr0, flow).run();
}

}  // namespace seuyacc
