#include "fixes.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

using Kind = ConflictFix::Kind;
using Place = PrecedenceLine::Place;

/// The usual order of operators, from loosest to tightest. Any other token comes last.
struct Rank {
  std::string_view spellings;
  Associativity associativity;
};
constexpr std::array<Rank, 12> usual_ranks{
    {{" , ", Associativity::left},
     {" = := += -= *= /= ", Associativity::right},
     {" ? ", Associativity::right},
     {" || or ", Associativity::left},
     {" && and ", Associativity::left},
     {" | ", Associativity::left},
     {" & ", Associativity::left},
     {" == != <> < > <= >= ", Associativity::left},
     {" << >> ", Associativity::left},
     {" + - plus minus ", Associativity::left},
     {" * / % times mul div divide mod ", Associativity::left},
     {" ^ ** pow ", Associativity::right}}};

std::size_t usual_rank(const Symbol& token) {
  const std::string word = ' ' + to_lower(token.literal.value_or(token.name)) + ' ';
  std::size_t rank = 0;
  while (rank < usual_ranks.size() && usual_ranks[rank].spellings.find(word) == std::string::npos) {
    ++rank;
  }
  return rank;
}

bool is_prefix(const Grammar& grammar, const Rule& rule) {
  return rule.rhs.size() == 2 && grammar.is_token(rule.rhs[0]) && rule.rhs[1] == rule.lhs;
}

/// The kernel items after the shift of `contest`.
std::span<const ItemId> shifted_items(const ParseTable& table, const Contest& contest) {
  return table.automaton.kernels[table.automaton.find_shift(contest.state, contest.token)];
}

/// True for `if x` against `if x else y`, and for an empty rule against `else y`.
bool is_dangling(const Grammar& grammar, const ParseTable& table, const Contest& contest) {
  const Rule& shorter = grammar[contest.rival];
  const std::size_t common = shorter.rhs.size();
  const std::span<const ItemId> shifted = shifted_items(table, contest);
  const auto brings_token = [&](SymbolId symbol) {
    return symbol == contest.token || std::any_of(shifted.begin(), shifted.end(), [&](ItemId item) {
             return grammar[grammar.rule_of(item)].lhs == symbol;
           });
  };
  const std::span<const RuleId> rules = grammar.rules_of(shorter.lhs);
  return std::any_of(rules.begin(), rules.end(), [&](RuleId id) {
    const std::vector<SymbolId>& longer = grammar[id].rhs;
    return longer.size() > common + 1 && longer.front() != shorter.lhs &&
           std::equal(shorter.rhs.begin(), shorter.rhs.end(), longer.begin()) &&
           brings_token(longer[common]);
  });
}

/// True if the two trees have the same rules, only nested otherwise.
bool is_rearrangement(const Evidence& evidence) {
  std::array<std::multiset<RuleId>, 2> rules;
  for (std::size_t i = 0; i < 2; ++i) {
    for (const DerivationStep& step : evidence.examples[i].derivation) {
      // An empty rule may be spelled out on one side only.
      if (step.rule.valid() && step.rule != evidence.examples[1].action) rules[i].insert(step.rule);
    }
  }
  return rules[0] == rules[1];
}

std::string unused_name(const Grammar& grammar, std::string name) {
  const IdRange<SymbolId> symbols = grammar.symbols_with_useless();
  while (std::any_of(symbols.begin(), symbols.end(),
                     [&](SymbolId symbol) { return grammar[symbol].identifier == name; })) {
    name += '_';
  }
  return name;
}

/// Lines below all others for the tokens of the group, and its infix rules, that have no
/// precedence.
std::vector<PrecedenceLine> missing_lines(const Grammar& grammar, const ParseTable& table,
                                          const ConflictGroup& group) {
  std::set<SymbolId> operators;
  std::set<SymbolId> others;
  for (const Contest& contest : group.contests) {
    if (is_infix(grammar, contest.rival)) operators.insert(grammar[contest.rival].precedence_token);
    const std::span<const ItemId> shifted = shifted_items(table, contest);
    const bool is_operator = std::any_of(shifted.begin(), shifted.end(), [&](ItemId item) {
      return is_infix(grammar, grammar.rule_of(item));
    });
    (is_operator ? operators : others).insert(contest.token);
  }
  std::vector<PrecedenceLine> lines;
  lines.reserve(usual_ranks.size() + 2);
  for (const Rank& rank : usual_ranks) lines.push_back({Place::tightest, rank.associativity, {}});
  lines.push_back({Place::tightest, Associativity::left, {}});
  lines.push_back({Place::tightest, Associativity::none, {}});
  others.insert(operators.begin(), operators.end());
  for (const SymbolId token : others) {
    if (grammar[token].precedence.declared()) continue;
    const std::size_t rank =
        operators.contains(token) ? usual_rank(grammar[token]) : lines.size() - 1;
    lines[rank].tokens.push_back(token);
  }
  std::erase_if(lines, [](const PrecedenceLine& line) { return line.tokens.empty(); });
  return lines;
}

/// For a rule that ties with tokens of its own %precedence line.
ConflictFix associativity_fix(const Grammar& grammar, RuleId rule) {
  PrecedenceLine line{Place::replacing, Associativity::left, {}};
  for (const SymbolId token : grammar.tokens()) {
    if (grammar[token].precedence.level == grammar.precedence(rule).level) {
      line.tokens.push_back(token);
    }
  }
  ConflictFix fix;
  fix.kind = Kind::associativity;
  fix.lines = {std::move(line)};
  return fix;
}

ConflictFix propose(const Grammar& grammar, const ParseTable& table, const ConflictGroup& group) {
  const Contest& first = group.contests.front();
  const Rule& rule = grammar[first.rival];
  ConflictFix fix;
  fix.lines = missing_lines(grammar, table, group);
  if (grammar.precedence(first.rival).declared()) {
    fix.kind = Kind::token_precedence;
    return fix.lines.empty() ? associativity_fix(grammar, first.rival) : fix;
  }
  if (is_infix(grammar, first.rival)) {
    fix.kind = Kind::infix_operator;
    return fix;
  }
  fix.marked_rule = first.rival;
  const bool dangles =
      is_rearrangement(group.evidence) &&
      std::all_of(group.contests.begin(), group.contests.end(),
                  [&](const Contest& it) { return is_dangling(grammar, table, it); });
  if (!dangles && is_prefix(grammar, rule)) {
    fix.kind = Kind::prefix_operator;
    fix.marker = unused_name(grammar, "PREFIX");
    fix.lines.push_back({Place::tightest, Associativity::none, {}});
    return fix;
  }
  const std::string& suffix = grammar[first.token].identifier;
  fix.kind = dangles ? Kind::dangling_suffix : Kind::rule_precedence;
  fix.marker = unused_name(
      grammar, dangles && is_c_identifier(suffix) ? "NO_" + to_upper(suffix) : "PREFER_SHIFT");
  fix.lines.insert(fix.lines.begin(), {Place::loosest, Associativity::none, {}});
  return fix;
}

/// `$undefined`, which is in no rule, stands in for the marker, so that no symbol changes its id.
Grammar with_fix(const Grammar& grammar, const ConflictFix& fix) {
  IdVector<SymbolId, Symbol> symbols;
  IdVector<RuleId, Rule> rules;
  std::uint32_t tightest = 1;
  for (const SymbolId id : grammar.symbols()) {
    Precedence& precedence = symbols[symbols.push_back(grammar[id])].precedence;
    if (precedence.declared()) tightest = std::max(tightest, ++precedence.level);
  }
  for (const RuleId id : grammar.rules()) rules.push_back(grammar[id]);
  if (fix.marked_rule.valid()) rules[fix.marked_rule].precedence_token = undefined_token;
  for (const PrecedenceLine& line : fix.lines) {
    const std::uint32_t level = line.place == Place::loosest ? 1 : ++tightest;
    for (const SymbolId token : line.tokens.empty() ? std::vector{undefined_token} : line.tokens) {
      Precedence& precedence = symbols[token].precedence;
      if (line.place != Place::replacing) precedence.level = level;
      precedence.associativity = line.associativity;
    }
  }
  return {std::move(symbols), grammar.token_count(), std::move(rules)};
}

bool remains(const ParseTable& table, const Contest& contest) {
  const auto found =
      std::partition_point(table.conflicts.begin(), table.conflicts.end(), [&](const Conflict& it) {
        return std::tie(it.state, it.token) < std::tie(contest.state, contest.token);
      });
  return found != table.conflicts.end() && found->state == contest.state &&
         found->token == contest.token && found->has_shift;
}

}  // namespace

bool is_infix(const Grammar& grammar, RuleId id) {
  const Rule& rule = grammar[id];
  return rule.rhs.size() >= 3 && rule.rhs.front() == rule.lhs && rule.rhs.back() == rule.lhs &&
         rule.precedence_token.valid();
}

std::optional<ConflictFix> precedence_fix(const Grammar& grammar, const ParseTable& table,
                                          const ConflictGroup& group) {
  ConflictFix fix = propose(grammar, table, group);
  const Grammar fixed = with_fix(grammar, fix);
  // New declarations only settle what was open, so the resolved automaton is a fair start.
  const auto resolve_again = [&](const Grammar& by, bool keep_numbers) {
    return resolve(by, table.automaton, table.lookaheads,
                   {LrMethod::lalr, DefaultReductions::most, keep_numbers});
  };
  const ParseTable after = resolve_again(fixed, true);
  if (std::any_of(group.contests.begin(), group.contests.end(),
                  [&](const Contest& contest) { return remains(after, contest); })) {
    return std::nullopt;
  }
  BitSet<RuleId> lost = reduced_rules(grammar, table);
  lost.subtract(reduced_rules(fixed, resolve_again(fixed, false)));
  if (!lost.empty()) return std::nullopt;
  const std::span<const Resolution> settled = after.resolutions.values();
  fix.keeps_behavior = std::all_of(settled.begin(), settled.end(), [](const Resolution& it) {
    return it.verdict == Verdict::shift;
  });
  return fix;
}

std::size_t work_to_try_fix(const Grammar& grammar, const ParseTable& table) {
  const Automaton& automaton = table.automaton;
  return automaton.shifts.values().size() + automaton.goto_count() +
         (16 * (automaton.size() + grammar.item_count() + table.conflicts.size()));
}

}  // namespace seuyacc
