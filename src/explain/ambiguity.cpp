// An A* search that grows two derivations outward from a conflict until they are one phrase.
//
// Each side has a spine, the outermost rule that it has committed to, and a list of what it is
// owed to the right of the conflict. The two lists are matched from the front, expanding a
// nonterminal only where they differ. A side that is owed nothing takes a parent rule, after both
// sides have stepped back over the shared stack to where its spine begins.
//
// Isradisaikul and Myers ("Finding Counterexamples from Parsing Conflicts") search in a like way.
// Three things keep the configurations few here: the bottom of the stack is a set of states, not
// one; a chain of rules that each begin with the next is put off as a Climb until the other side
// shows which tokens it has to supply; and what a side is owed bounds the cost that remains.

#include "ambiguity.hpp"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>
#include <vector>

#include "evidence.hpp"

namespace seuyacc {
namespace {

/// A symbol of the example costs much more than a rule of its trees.
constexpr Cost symbol_cost = 16;
constexpr Cost rule_cost = 1;
/// Deriving a nonterminal that both sides are owed in two ways is seldom needed.
constexpr Cost split_cost = 2 * symbol_cost;

/// One thing that a side is owed. Only a replay, which builds the trees, keeps the ends of rules.
class Debt {
 public:
  enum class Kind : std::uint8_t { symbol, climb, end_of_rule };

  explicit Debt(std::uint32_t bits) : bits_(bits) {}
  explicit Debt(SymbolId symbol) : Debt(Kind::symbol, symbol.index()) {}
  explicit Debt(ClimbId climb) : Debt(Kind::climb, climb.index()) {}
  explicit Debt(RuleId rule) : Debt(Kind::end_of_rule, rule.index()) {}

  [[nodiscard]] Kind kind() const { return static_cast<Kind>(bits_ & 3U); }
  [[nodiscard]] SymbolId symbol() const { return SymbolId(bits_ >> 2U); }
  [[nodiscard]] ClimbId climb() const { return ClimbId(bits_ >> 2U); }
  [[nodiscard]] RuleId rule() const { return RuleId(bits_ >> 2U); }
  [[nodiscard]] std::uint32_t bits() const { return bits_; }

 private:
  Debt(Kind kind, std::uint32_t index) : bits_((index << 2U) | static_cast<std::uint32_t>(kind)) {}

  std::uint32_t bits_;
};

struct Side {
  /// The symbol that the side has made once it is owed nothing.
  SymbolId root;
  /// The rule of `root`, with its dot at the bottom of the known stack. Invalid once the stack is
  /// known back to the start of that rule.
  ItemId spine;
  /// The next one is last.
  std::vector<Debt> owed;

  [[nodiscard]] Debt next() const { return owed.back(); }
};

struct Configuration {
  /// Where the known part of the stack can begin.
  StateSetId bottom;
  /// True until the token of the conflict has been matched.
  bool wants_token = true;
  /// True if the nonterminal that both sides are owed is to be derived in two ways.
  bool is_split = false;
  std::array<Side, 2> sides;
};

struct Move {
  enum class Kind : std::uint8_t {
    /// Both sides take the symbol that they are owed.
    match,
    /// The same, but on `side` it is only the beginning of a longer one.
    match_and_grow,
    split,
    erase,
    /// Replaces a nonterminal by the rule of `item`.
    expand,
    /// Takes the rule of `item` as the next of a climb.
    climb,
    end_climb,
    /// Makes `item` the spine, with the old root right after its dot.
    adopt,
    /// The same, with the old root somewhere at the left edge of what is after its dot.
    attach,
    step_back,
  };

  Kind kind = Kind::match;
  std::uint8_t side = 0;
  ItemId item = {};  // NOLINT(readability-redundant-member-init): it may be left out.
  /// The new bottom, for the last three kinds.
  StateSetId bottom = {};  // NOLINT(readability-redundant-member-init): it may be left out.
};

/// The two derivations from the conflict on, and the stack below it from the top down.
struct Replay {
  std::array<Derivation, 2> steps;
  std::vector<SymbolId> stack;
};

}  // namespace

class AmbiguityFinder::Search {
 public:
  Search(AmbiguityFinder& finder, const Contest& contest)
      : finder_(finder),
        facts_(finder.facts_),
        grammar_(facts_.grammar()),
        corners_(finder.corners_),
        sets_(finder.sets_),
        contest_(contest),
        shared_work_before_(shared_work()),
        next_tokens_{TokenSet(grammar_.token_count()), TokenSet(grammar_.token_count())} {}

  Outcome run(std::size_t most_work) {
    // Past the first proof, the search only looks for a more realistic one.
    constexpr std::size_t least_patience = 3000;
    next_ = start(nullptr);
    add(NodeId(), {}, 0);
    std::optional<Evidence> best;
    while (!open_.empty() && work() < most_work) {
      const Entry entry = open_.top();
      open_.pop();
      if (entry.total - entry.estimate != nodes_[entry.node].cost) continue;
      current_id_ = entry.node;
      load(current_id_, current_);
      if (!is_goal(current_)) {
        offer_moves();
        continue;
      }
      std::optional<Evidence> proof = prove();
      if (!proof || (best && best->realism <= proof->realism)) continue;
      best = std::move(proof);
      if (best->realism == Realism::both_possible) return {std::move(best), false, work()};
      most_work = std::min(most_work, (4 * work()) + least_patience);
    }
    return {std::move(best), !open_.empty(), work()};
  }

 private:
  using NodeId = Id<struct NodeTag>;
  using Kind = Move::Kind;
  struct Node {
    NodeId parent;
    Move move;
    Cost cost;
  };
  struct Entry {
    Cost total;
    Cost estimate;
    NodeId node;

    friend auto operator<=>(const Entry&, const Entry&) = default;
  };

  [[nodiscard]] std::size_t shared_work() const {
    return finder_.contexts_.work() + ((corners_.work() + sets_.work()) / 4);
  }
  [[nodiscard]] std::size_t work() const { return work_ + shared_work() - shared_work_before_; }

  // What the moves do.

  Configuration start(Replay* replay) {
    Configuration result{sets_.only(contest_.state), true, false, {}};
    const std::array actions{contest_.preferred, contest_.rival};
    for (std::size_t i = 0; i < 2; ++i) {
      Side& side = result.sides[i];
      if (!actions[i].valid()) {
        side = {contest_.token, ItemId(), {Debt(contest_.token)}};
        continue;
      }
      set_spine(side, grammar_.final_item(actions[i]));
      if (replay != nullptr) replay->steps[i].push_back(reduction_step(grammar_, actions[i]));
    }
    return result;
  }

  void set_spine(Side& side, ItemId item) const {
    side.root = facts_.lhs(item);
    side.spine = grammar_.dot_of(item) == 0 ? ItemId() : item;
  }

  void owe_tail(Side& side, ItemId item, const Replay* replay) const {
    if (replay != nullptr) side.owed.emplace_back(grammar_.rule_of(item));
    const std::span<const SymbolId> tail = facts_.tail(item);
    for (std::size_t at = tail.size(); at-- > 0;) side.owed.emplace_back(tail[at]);
  }

  void owe_climb(Side& side, SymbolId goal, SymbolId corner) {
    const ClimbId climb = corners_.climb(goal, corner);
    if (goal != corner || is_left_recursive(climb)) side.owed.emplace_back(climb);
  }

  [[nodiscard]] bool is_left_recursive(ClimbId to_itself) const {
    return !corners_[to_itself].first.empty();
  }

  [[nodiscard]] Cost weight(SymbolId symbol) const {
    if (symbol == error_token) return 4 * symbol_cost;
    return facts_.is_nullable(symbol) ? 0 : symbol_cost;
  }

  Cost match(Configuration& it, Replay* replay) {
    const SymbolId symbol = it.sides[0].next().symbol();
    const bool leads = std::exchange(it.wants_token, false) && symbol != contest_.token;
    for (std::size_t i = 0; i < 2; ++i) {
      it.sides[i].owed.pop_back();
      if (replay == nullptr) continue;
      if (leads) facts_.derive_from(contest_.token, symbol, replay->steps[i]);
      if (!leads) replay->steps[i].push_back(leaf_step(symbol));
    }
    if (!leads) return weight(symbol);
    return symbol_cost * facts_.length_from(contest_.token, symbol).value_or(0);
  }

  /// Returns what the move costs.
  Cost apply(const Move& move, Configuration& it, Replay* replay) {
    Side& side = it.sides[move.side];
    it.is_split = move.kind == Kind::split;
    if (move.bottom.valid()) it.bottom = move.bottom;
    switch (move.kind) {
      case Kind::match: return match(it, replay);
      case Kind::match_and_grow: {
        const SymbolId symbol = side.next().symbol();
        const Cost cost = match(it, replay);
        owe_climb(side, symbol, symbol);
        return cost;
      }
      case Kind::split: return split_cost;
      case Kind::erase:
        if (replay != nullptr) replay->steps[move.side].push_back(empty_step(side.next().symbol()));
        side.owed.pop_back();
        break;
      case Kind::expand: {
        const SymbolId symbol = side.next().symbol();
        side.owed.pop_back();
        if (corners_.begins_with_itself(symbol)) owe_climb(side, symbol, symbol);
        owe_tail(side, move.item, replay);
        break;
      }
      case Kind::climb: {
        const SymbolId goal = corners_[side.next().climb()].goal;
        side.owed.pop_back();
        owe_climb(side, goal, facts_.lhs(move.item));
        owe_tail(side, move.item.next(), replay);
        break;
      }
      case Kind::end_climb: side.owed.pop_back(); return 0;
      case Kind::adopt:
      case Kind::attach:
        std::swap(side.owed, inner_debts_);
        side.owed.clear();
        owe_tail(side, move.item.next(), replay);
        if (move.kind == Kind::attach) owe_climb(side, grammar_.after_dot(move.item), side.root);
        side.owed.insert(side.owed.end(), inner_debts_.begin(), inner_debts_.end());
        set_spine(side, move.item);
        break;
      case Kind::step_back: {
        const SymbolId symbol = grammar_.after_dot(side.spine.previous());
        for (Side& each : it.sides) set_spine(each, each.spine.previous());
        if (replay != nullptr) replay->stack.push_back(symbol);
        return std::max(weight(symbol), rule_cost);
      }
    }
    return rule_cost;
  }

  // Which moves there are.

  static bool is_goal(const Configuration& it) {
    const auto& [a, b] = it.sides;
    return a.owed.empty() && b.owed.empty() && !a.spine.valid() && !b.spine.valid() &&
           a.root == b.root;
  }

  void offer_moves() {
    const auto& [a, b] = current_.sides;
    if (a.owed.empty() || b.owed.empty()) {
      offer_outward_moves(a.owed.empty() ? 0 : 1);
    } else if (a.next().kind() == Debt::Kind::climb || b.next().kind() == Debt::Kind::climb) {
      offer_climbs(a.next().kind() == Debt::Kind::climb ? 0 : 1, false);
    } else if (a.next().symbol() == b.next().symbol()) {
      offer_matches(a.next().symbol());
    } else {
      offer_ways_to_agree(a.next().symbol(), b.next().symbol());
    }
  }

  /// Side `paid` is owed nothing, so it needs a parent.
  void offer_outward_moves(std::uint8_t paid) {
    const std::uint8_t other = paid ^ 1U;
    const Side& rival = current_.sides[other];
    if (current_.sides[paid].spine.valid()) {
      offer_steps_back(other);
      return;
    }
    if (rival.owed.empty() && rival.spine.valid()) {
      offer_steps_back(paid);
    } else if (rival.owed.empty()) {
      offer_parents(other);
    } else if (rival.next().kind() == Debt::Kind::climb) {
      offer_climbs(other, true);
    } else if (facts_.is_nullable(rival.next().symbol())) {
      offer({Kind::erase, other});
    }
    offer_parents(paid);
  }

  void offer_parents(std::uint8_t side) {
    for (const auto& [item, states] : sets_.parents(current_.bottom, current_.sides[side].root)) {
      offer({Kind::adopt, side, item, states});
    }
  }

  /// The other side wants to step back, for which `side` may first need a longer spine.
  void offer_steps_back(std::uint8_t side) {
    if (current_.sides[side].spine.valid()) {
      offer({Kind::step_back, side, ItemId(), sets_.sources(current_.bottom)});
      return;
    }
    for (const auto& [item, states] : sets_.kernel_items(current_.bottom)) {
      const SymbolId goal = grammar_.after_dot(item);
      if (goal.valid() && corners_.climb(goal, current_.sides[side].root).valid()) {
        offer({Kind::attach, side, item, states});
      }
    }
  }

  void offer_climbs(std::uint8_t side, bool only_empty) {
    const ClimbId climb = current_.sides[side].next().climb();
    const SymbolId goal = corners_[climb].goal;
    const SymbolId corner = corners_[climb].corner;
    if (goal == corner) offer({Kind::end_climb, side});
    for (const RuleId rule : facts_.rules_starting_with(corner)) {
      if (only_empty && !facts_.is_nullable(grammar_.item(rule, 1))) continue;
      if (!corners_.climb(goal, grammar_[rule].lhs).valid()) continue;
      offer({Kind::climb, side, grammar_.item(rule)});
    }
  }

  /// Rules that begin with their own left-hand side are left to a climb.
  void offer_expansions(std::uint8_t side) {
    const SymbolId symbol = current_.sides[side].next().symbol();
    for (const RuleId rule : grammar_.rules_of(symbol)) {
      const ItemId item = grammar_.item(rule);
      if (grammar_.after_dot(item) != symbol) offer({Kind::expand, side, item});
    }
  }

  void offer_matches(SymbolId symbol) {
    const bool can_match = current_.wants_token ? facts_.first(symbol).contains(contest_.token)
                                                : !facts_.is_nullable(symbol);
    if (current_.is_split) {
      offer_expansions(0);
      if (!can_match || !is_left_recursive(corners_.climb(symbol, symbol))) return;
      offer({Kind::match_and_grow, 0});
      offer({Kind::match_and_grow, 1});
      return;
    }
    if (can_match) offer({Kind::match});
    if (facts_.is_nullable(symbol)) {
      offer({Kind::erase, 0});
      offer({Kind::erase, 1});
    }
    if (!grammar_.is_token(symbol)) offer({Kind::split});
  }

  void offer_ways_to_agree(SymbolId a, SymbolId b) {
    if (facts_.is_nullable(a)) offer({Kind::erase, 0});
    if (facts_.is_nullable(b)) offer({Kind::erase, 1});
    const bool a_holds_b = !grammar_.is_token(a) && corners_.climb(a, b).valid();
    const bool b_holds_a = grammar_.is_token(a) || corners_.climb(b, a).valid();
    if (a_holds_b || !b_holds_a) offer_expansions(0);
    if (b_holds_a) offer_expansions(1);
  }

  // The bookkeeping of A*.

  void offer(const Move& move) {
    constexpr std::size_t debts_per_unit = 32;
    next_ = current_;
    const Cost cost = nodes_[current_id_].cost + apply(move, next_, nullptr);
    work_ += 1 + ((next_.sides[0].owed.size() + next_.sides[1].owed.size()) / debts_per_unit);
    if (can_agree(next_)) add(current_id_, move, cost);
  }

  /// Collects the tokens that what `side` is owed can begin with; true if all of it can be empty.
  bool collect_first(const Side& side, TokenSet& tokens) const {
    tokens.clear();
    for (std::size_t at = side.owed.size(); at-- > 0;) {
      const Debt debt = side.owed[at];
      const bool is_climb = debt.kind() == Debt::Kind::climb;
      tokens.unite(is_climb ? corners_[debt.climb()].first : facts_.first(debt.symbol()));
      if (is_climb ? corners_[debt.climb()].symbols > 0 : !facts_.is_nullable(debt.symbol())) {
        return false;
      }
    }
    return true;
  }

  [[nodiscard]] ItemId item_of(const Side& side) const {
    return side.spine.valid() ? side.spine : grammar_.item(grammar_.rules_of(side.root).front());
  }

  bool token_may_follow(const Side& side, StateSetId bottom) {
    constexpr std::size_t states_per_unit = 8;
    const std::span<const StateId> states = sets_[bottom];
    const auto found = std::find_if(states.begin(), states.end(), [&](StateId state) {
      return finder_.states_.may_follow(state, item_of(side), contest_.token);
    });
    work_ += static_cast<std::size_t>(found - states.begin()) / states_per_unit;
    return found != states.end();
  }

  /// False if no token can come next on both sides.
  bool can_agree(const Configuration& it) {
    std::size_t open_ended = 0;
    for (std::size_t i = 0; i < 2; ++i) {
      const Side& side = it.sides[i];
      const bool can_be_empty = collect_first(side, next_tokens_[i]);
      if (it.wants_token) {
        if (next_tokens_[i].contains(contest_.token)) continue;
        if (!can_be_empty || !token_may_follow(side, it.bottom)) return false;
      } else if (can_be_empty) {
        if (grammar_.is_token(side.root)) return true;
        next_tokens_[i].unite(facts_.follow(side.root));
        ++open_ended;
      }
    }
    return it.wants_token || open_ended == 2 || next_tokens_[0].intersects(next_tokens_[1]);
  }

  [[nodiscard]] Cost estimate(const Configuration& it) const {
    Cost left = 0;
    Cost right = 0;
    for (const Side& side : it.sides) {
      Cost owed = 0;
      for (const Debt debt : side.owed) {
        owed += debt.kind() == Debt::Kind::climb ? symbol_cost * corners_[debt.climb()].symbols
                                                 : weight(debt.symbol());
      }
      right = std::max(right, owed);
      if (!side.spine.valid()) continue;
      Cost stacked = 0;
      const std::span<const SymbolId> rhs = grammar_[grammar_.rule_of(side.spine)].rhs;
      for (const SymbolId symbol : rhs.first(grammar_.dot_of(side.spine))) {
        stacked += weight(symbol);
      }
      left = std::max(left, stacked);
    }
    return left + right;
  }

  /// Queues `next_`, unless it has been reached as cheaply before.
  void add(NodeId parent, const Move& move, Cost cost) {
    words_ = {next_.bottom.index(), (next_.wants_token ? 1U : 0U) | (next_.is_split ? 2U : 0U)};
    for (const Side& side : next_.sides) {
      words_.insert(words_.end(), {side.root.index(), side.spine.index(),
                                   static_cast<std::uint32_t>(side.owed.size())});
      for (const Debt debt : side.owed) words_.push_back(debt.bits());
    }
    const auto [id, is_new] = configurations_.intern(words_);
    if (is_new) nodes_.push_back({});
    if (!is_new && nodes_[id].cost <= cost) return;
    nodes_[id] = {parent, move, cost};
    const Cost remaining = estimate(next_);
    open_.push({cost + remaining, remaining, id});
    ++work_;
  }

  void load(NodeId id, Configuration& it) const {
    std::span<const std::uint32_t> words = configurations_[id];
    it.bottom = StateSetId(words[0]);
    it.wants_token = (words[1] & 1U) != 0;
    it.is_split = (words[1] & 2U) != 0;
    words = words.subspan(2);
    for (Side& side : it.sides) {
      side.root = SymbolId(words[0]);
      side.spine = ItemId(words[1]);
      side.owed.clear();
      for (const std::uint32_t bits : words.subspan(3, words[2])) side.owed.emplace_back(bits);
      words = words.subspan(3 + side.owed.size());
    }
  }

  // From a goal to its evidence.

  Replay replay_moves() {
    std::vector<Move> moves;
    for (NodeId id = current_id_; nodes_[id].parent.valid(); id = nodes_[id].parent) {
      moves.push_back(nodes_[id].move);
    }
    Replay replay;
    Configuration it = start(&replay);
    for (; !moves.empty(); moves.pop_back()) {
      apply(moves.back(), it, &replay);
      for (std::size_t i = 0; i < 2; ++i) {
        std::vector<Debt>& owed = it.sides[i].owed;
        for (; !owed.empty() && owed.back().kind() == Debt::Kind::end_of_rule; owed.pop_back()) {
          replay.steps[i].push_back(reduction_step(grammar_, owed.back().rule()));
        }
      }
    }
    return replay;
  }

  /// Nothing if the phrase ends at the conflict, and no sentence has the token after it.
  std::optional<Evidence> prove() {
    const Side& phrase = current_.sides[0];
    const SymbolId token = current_.wants_token ? contest_.token : SymbolId();
    const std::optional<Path> below =
        finder_.contexts_.find_path(sets_[current_.bottom], {item_of(phrase), ItemId()}, token);
    if (!below) return std::nullopt;
    Replay replay = replay_moves();
    const ParseTable& table = finder_.states_.table();
    Path path = *below;
    for (; !replay.stack.empty(); replay.stack.pop_back()) {
      path.push_back(table.automaton.successor(grammar_, path.back(), replay.stack.back()));
    }
    std::array<Scenario, 2> scenarios;
    for (std::size_t i = 0; i < 2; ++i) {
      scenarios[i] = {path, {std::move(replay.steps[i]), {}}};
      finder_.contexts_.complete(*below, phrase.root, token, scenarios[i].continuation);
    }
    Evidence evidence = make_evidence(facts_, table, contest_, scenarios);
    work_ += path.size() + work_to_make(evidence);
    return evidence;
  }

  AmbiguityFinder& finder_;
  GrammarFacts& facts_;
  const Grammar& grammar_;
  LeftCorners& corners_;
  StateSets& sets_;
  Contest contest_;
  std::size_t shared_work_before_;
  std::size_t work_ = 1;

  Interner<NodeId, std::uint32_t> configurations_;
  IdVector<NodeId, Node> nodes_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open_;
  NodeId current_id_;
  Configuration current_;

  // Kept only for their memory.
  Configuration next_;
  std::array<TokenSet, 2> next_tokens_;
  std::vector<std::uint32_t> words_;
  std::vector<Debt> inner_debts_;
};

AmbiguityFinder::Outcome AmbiguityFinder::find(const Contest& contest, std::size_t most_work) {
  return Search(*this, contest).run(most_work);
}

}  // namespace seuyacc
