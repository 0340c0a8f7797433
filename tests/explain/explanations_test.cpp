#include "seuyacc/explain/explanations.hpp"

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <random>
#include <set>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "harness/grammars.hpp"
#include "seuyacc/grammar/sets.hpp"

namespace seuyacc {
namespace {

using Kind = DerivationStep::Kind;
using testing::names_of;

using EarleyItem = std::pair<ItemId, std::size_t>;
using Chart = std::vector<std::set<EarleyItem>>;

/// What an item of the set `at` predicts or completes.
std::vector<EarleyItem> consequences(const Grammar& grammar, const SymbolSet& nullable,
                                     const Chart& chart, std::size_t at, EarleyItem from) {
  const auto [item, origin] = from;
  const SymbolId next = grammar.after_dot(item);
  std::vector<EarleyItem> found;
  if (grammar.is_nonterminal(next)) {
    for (const RuleId rule : grammar.rules_of(next)) found.emplace_back(grammar.item(rule), at);
    if (nullable.contains(next)) found.emplace_back(item.next(), origin);
  }
  if (next.valid()) return found;
  for (const auto& [parent, start] : chart[origin]) {
    if (grammar.after_dot(parent) == grammar[grammar.rule_of(item)].lhs) {
      found.emplace_back(parent.next(), start);
    }
  }
  return found;
}

/// Earley's recognizer, which shares nothing with the code under test.
bool derives(const Grammar& grammar, const std::vector<SymbolId>& tokens) {
  const SymbolSet nullable = nullable_symbols(grammar);
  Chart chart(tokens.size() + 1);
  chart[0].emplace(grammar.item(accept_rule), 0);
  for (std::size_t at = 0; at <= tokens.size(); ++at) {
    std::vector<EarleyItem> pending(chart[at].begin(), chart[at].end());
    while (!pending.empty()) {
      const EarleyItem item = pending.back();
      pending.pop_back();
      if (at < tokens.size() && grammar.after_dot(item.first) == tokens[at]) {
        chart[at + 1].emplace(item.first.next(), item.second);
      }
      for (const EarleyItem& found : consequences(grammar, nullable, chart, at, item)) {
        if (chart[at].insert(found).second) pending.push_back(found);
      }
    }
  }
  return chart.back().contains({grammar.item(accept_rule, 1), 0});
}

void check_derivation(const Grammar& grammar, const Example& example) {
  const SymbolSet nullable = nullable_symbols(grammar);
  std::vector<SymbolId> stack;
  std::vector<SymbolId> leaves;
  for (const DerivationStep& step : example.derivation) {
    if (step.kind == Kind::leaf) leaves.push_back(step.symbol);
    ASSERT_TRUE(step.kind != Kind::empty || nullable.contains(step.symbol));
    if (step.kind == Kind::reduction) {
      const Rule& rule = grammar[step.rule];
      ASSERT_EQ(step.symbol, rule.lhs);
      ASSERT_GE(stack.size(), rule.rhs.size());
      ASSERT_TRUE(std::equal(rule.rhs.rbegin(), rule.rhs.rend(), stack.rbegin()));
      stack.resize(stack.size() - rule.rhs.size());
    }
    stack.push_back(step.symbol);
  }
  EXPECT_EQ(stack.size(), 1U);
  EXPECT_EQ(leaves, example.phrase.symbols);
  EXPECT_EQ(example.derivation.at(example.phrase.dot).rule, example.action);
}

/// True if the symbols before the dot lead from some state to that of the conflict.
bool leads_to(const Grammar& grammar, const Automaton& automaton, const DottedString& phrase,
              StateId goal) {
  return std::any_of(automaton.states().begin(), automaton.states().end(), [&](StateId state) {
    for (std::size_t at = 0; at < phrase.dot && state.valid(); ++at) {
      state = automaton.successor(grammar, state, phrase.symbols[at]);
    }
    return state == goal;
  });
}

void check_example(const Grammar& grammar, const ParseTable& table, const Evidence& evidence,
                   const Example& example, bool token_must_follow) {
  check_derivation(grammar, example);
  if (evidence.realism != Realism::not_reached) {
    EXPECT_TRUE(leads_to(grammar, table.automaton, example.phrase, evidence.state));
  }
  ASSERT_TRUE(example.sentence.has_value());
  DottedString sentence = example.sentence.value_or(DottedString());
  EXPECT_TRUE(derives(grammar, sentence.symbols)) << names_of(grammar, sentence.symbols);
  sentence.symbols.push_back(end_token);
  EXPECT_TRUE(!token_must_follow || sentence.symbols.at(sentence.dot) == evidence.token);
}

void check_one_sentence_two_trees(const Evidence& evidence) {
  const auto& [first, second] = evidence.examples;
  EXPECT_EQ(first.phrase, second.phrase);
  EXPECT_EQ(first.sentence, second.sentence);
  EXPECT_EQ(first.derivation.back().symbol, second.derivation.back().symbol);
  EXPECT_NE(first.derivation, second.derivation);
}

/// Explains a grammar, and holds every claim against it.
std::vector<ConflictGroup> checked_groups(const Grammar& grammar, const LrSettings& settings = {}) {
  const ParseTable table = build_parse_table(grammar, settings);
  std::vector<ConflictGroup> groups = explain_conflicts(grammar, table, settings);
  const bool is_exact = settings.method != LrMethod::lr0 && settings.method != LrMethod::slr &&
                        table.resolutions.values().empty();
  std::size_t covered = 0;
  for (const ConflictGroup& group : groups) {
    covered += group.contests.size();
    const bool is_ambiguous = group.verdict == ConflictVerdict::ambiguous;
    for (const Example& example : group.evidence.examples) {
      check_example(grammar, table, group.evidence, example, is_exact || is_ambiguous);
    }
    EXPECT_NE(group.evidence.examples[0].action, group.evidence.examples[1].action);
    if (is_ambiguous) check_one_sentence_two_trees(group.evidence);
  }
  EXPECT_EQ(covered, table.conflict_counts().total());
  return groups;
}

/// The verdict and the two phrases of the first group of a grammar.
std::pair<ConflictVerdict, std::string> first_group(const std::string& text,
                                                    const LrSettings& settings = {},
                                                    std::size_t group_count = 1) {
  const Grammar grammar = testing::yacc_grammar(text);
  const std::vector<ConflictGroup> groups = checked_groups(grammar, settings);
  EXPECT_EQ(groups.size(), group_count);
  const auto& [first, second] = groups.at(0).evidence.examples;
  return {groups[0].verdict, names_of(grammar, first.phrase.symbols) + " | " +
                                 names_of(grammar, second.phrase.symbols)};
}

TEST(Explain, ProvesAnAmbiguityWithTheShortestPhrase) {
  const auto [verdict, phrases] = first_group("%% e: e '+' e | e '*' e | '(' e ')' | 'n';");
  EXPECT_EQ(verdict, ConflictVerdict::ambiguous);
  EXPECT_EQ(phrases, "e '+' e '+' e | e '+' e '+' e");
}

TEST(Explain, FindsAnAmbiguityThatNeedsOneNonterminalDerivedInTwoWays) {
  const auto [verdict, phrases] = first_group(
      "%% s: p 't' x 'b' | q 't' x; p: 'k'; q: 'k'; x: 'a' | 'c' 'd' | 'c' 'd' 'b';", {}, 2);
  EXPECT_EQ(verdict, ConflictVerdict::ambiguous);
  EXPECT_EQ(phrases, "'k' 't' 'c' 'd' 'b' | 'k' 't' 'c' 'd' 'b'");
}

TEST(Explain, GivesTwoExamplesWithOnePrefixWhereMoreLookaheadWouldDo) {
  const auto [verdict, phrases] = first_group("%% s: a 'x' 'y' | b 'x' 'z'; a: 'k'; b: 'k';");
  EXPECT_EQ(verdict, ConflictVerdict::undecided);
  EXPECT_EQ(phrases, "'k' 'x' 'y' | 'k' 'x' 'z'");
}

TEST(Explain, BlamesTheMergingOfStates) {
  const auto [verdict, phrases] =
      first_group("%% s: 'a' p 'x' | 'b' q 'x' | 'a' q 'y' | 'b' p 'y'; p: 'k'; q: 'k';");
  EXPECT_EQ(verdict, ConflictVerdict::lalr);
  EXPECT_EQ(phrases, "'a' 'k' 'x' | 'b' 'k' 'x'");
}

TEST(Explain, BlamesSlrForAConflictThatLalrDoesNotHave) {
  EXPECT_EQ(first_group("%% s: l '=' r | r; l: '*' r | 'i'; r: l;", {LrMethod::slr}).first,
            ConflictVerdict::rough_lookaheads);
}

TEST(Explain, StopsOnAnUnambiguousGrammarWhoseSearchHasNoEnd) {
  const Grammar grammar = testing::yacc_grammar("%% s: 'a' s 'a' | 'b' s 'b' | 'a' | 'c';");
  const std::vector<ConflictGroup> groups = checked_groups(grammar);
  ASSERT_EQ(groups.size(), 1U);
  EXPECT_EQ(groups[0].verdict, ConflictVerdict::undecided);
  EXPECT_TRUE(groups[0].search_was_cut);
}

TEST(Explain, PrefersAnExampleThatPrecedenceAllows) {
  // The shortest way to the conflict on '!' would put '<' twice in a row.
  const Grammar grammar =
      testing::yacc_grammar("%nonassoc '<'\n%% e: e '<' e | e '!' | '-' e '<' e | 'n';");
  const std::vector<ConflictGroup> groups = checked_groups(grammar);
  ASSERT_FALSE(groups.empty());
  EXPECT_EQ(groups[0].evidence.realism, Realism::both_possible);
}

TEST(Explain, LeavesOutASentenceOfExponentialLength) {
  std::string text = "%% s: a60 e; e: e '+' e | 'n'; a0: 'x';";
  for (int i = 1; i <= 60; ++i) {
    const std::string half = " a" + std::to_string(i - 1);
    text.append(" a").append(std::to_string(i)).append(":").append(half).append(half).append(";");
  }
  const Grammar grammar = testing::yacc_grammar(text);
  const auto groups = explain_conflicts(grammar, build_parse_table(grammar, {}), {});
  ASSERT_EQ(groups.size(), 1U);
  EXPECT_EQ(groups[0].verdict, ConflictVerdict::ambiguous);
  EXPECT_FALSE(groups[0].evidence.examples[0].sentence.has_value());
  check_derivation(grammar, groups[0].evidence.examples[0]);
}

/// Small grammars, rich in cycles and empty rules.
std::string random_grammar(std::mt19937& random) {
  const std::vector<std::string> symbols{" 'x'", " 'y'", " 'z'", " a", " b", " c", " d"};
  const std::vector<std::string> declarations{"", "", "%left 'x'\n%right 'y'\n",
                                              "%nonassoc 'x' 'z'\n%precedence 'y'\n"};
  std::string text = declarations[random() % declarations.size()] + "%%\n";
  for (std::size_t lhs = 3; lhs < symbols.size(); ++lhs) {
    text += symbols[lhs] + ':' + (random() % 3 == 0 ? "" : symbols[random() % 3]);
    for (std::size_t rules = 1 + (random() % 2); rules > 0; --rules) {
      text += " |";
      for (std::size_t n = random() % 4; n > 0; --n) text += symbols[random() % symbols.size()];
    }
    text += ";\n";
  }
  return text;
}

TEST(Explain, EveryClaimHoldsOnRandomGrammars) {
  const std::vector<LrSettings> settings{
      {LrMethod::lalr}, {LrMethod::lalr, DefaultReductions::most, true},
      {LrMethod::ielr}, {LrMethod::canonical, DefaultReductions::accepting},
      {LrMethod::slr},  {LrMethod::lr0}};
  const char* asked = std::getenv("SEUYACC_ROUNDS");
  const std::size_t rounds = asked != nullptr ? std::stoul(asked) : 60;
  std::size_t ambiguous = 0;
  for (std::size_t seed = 0; seed < rounds; ++seed) {
    std::mt19937 random(seed);
    const std::string text = random_grammar(random);
    SCOPED_TRACE("seed " + std::to_string(seed) + '\n' + text);
    const Grammar grammar = testing::yacc_grammar(text);
    for (const ConflictGroup& group : checked_groups(grammar, settings[seed % settings.size()])) {
      ambiguous += group.verdict == ConflictVerdict::ambiguous ? 1 : 0;
    }
  }
  EXPECT_GT(ambiguous, rounds);
}

TEST(Explain, EveryClaimHoldsOnTheCorpus) {
  const char* shared = std::getenv("SEUYACC_SHARED");
  if (shared == nullptr) GTEST_SKIP() << "SEUYACC_SHARED is not set";
  // The conflicts that are not proved ambiguous; Bison proves none of these either.
  const std::vector<std::pair<std::string, std::size_t>> undecided{
      {"awk", 2}, {"glsl", 0}, {"ispc", 0}, {"mruby", 0}, {"yara", 0}, {"zeek", 3}};
  for (const auto& [name, expected] : undecided) {
    SCOPED_TRACE(name);
    std::ifstream file(std::filesystem::path(shared) / "corpus" / (name + ".y"));
    const Grammar grammar = testing::yacc_grammar({std::istreambuf_iterator<char>(file), {}});
    std::size_t unproved = 0;
    for (const ConflictGroup& group : checked_groups(grammar)) {
      if (group.verdict != ConflictVerdict::ambiguous) unproved += group.contests.size();
      EXPECT_EQ(group.evidence.realism, Realism::both_possible);
    }
    EXPECT_EQ(unproved, expected);
  }
}

}  // namespace
}  // namespace seuyacc
