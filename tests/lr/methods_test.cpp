#include <random>
#include <string>

#include <gtest/gtest.h>

#include "harness/grammars.hpp"
#include "seuyacc/lr/canonical.hpp"
#include "seuyacc/lr/parse_table.hpp"

namespace seuyacc::testing {
namespace {

/// Dense in empty rules, cycles and conflicts. Every nonterminal is productive.
Grammar random_grammar(unsigned seed) {
  std::mt19937 random(seed);
  const std::string symbols = "abcdXYZW";
  std::string text = "%token X Y\n%left Z\n%nonassoc W\n%%\n";
  for (const char lhs : symbols.substr(0, 4)) {
    text += std::string(1, lhs) + ": " + (random() % 3 == 0 ? ' ' : symbols[4 + (random() % 4)]);
    for (auto rules = 1 + (random() % 3); rules > 0; --rules) {
      text += " |";
      for (auto length = 1 + (random() % 4); length > 0; --length) {
        text += std::string(" ") + symbols[random() % symbols.size()];
      }
    }
    text += ";\n";
  }
  return yacc_grammar(text);
}

ParseTable table_by(const Grammar& grammar, LrMethod method) {
  return build_parse_table(grammar, {method, DefaultReductions::accepting, false});
}

/// Walks both automata in step, and expects `ielr` to do whatever `canonical` does.
void expect_same_actions(const Grammar& grammar, const ParseTable& canonical,
                         const ParseTable& ielr) {
  IdVector<StateId, BitSet<StateId>> seen(canonical.automaton.size(),
                                          BitSet<StateId>(ielr.automaton.size()));
  std::vector<std::pair<StateId, StateId>> pending{{initial_state, initial_state}};
  while (!pending.empty()) {
    const StateId exact = pending.back().first;
    const StateId merged = pending.back().second;
    pending.pop_back();
    for (const SymbolId token : grammar.tokens()) {
      const ParseAction expected = canonical.action(exact, token);
      if (expected.kind == ParseAction::Kind::error) continue;
      ASSERT_EQ(ielr.action(merged, token).kind, expected.kind);
      ASSERT_EQ(ielr.action(merged, token).rule, expected.rule);
    }
    canonical.automaton.for_each_successor(exact, [&](StateId next) {
      const StateId other =
          ielr.automaton.successor(grammar, merged, canonical.automaton.symbols[next]);
      if (!seen[next].contains(other)) pending.emplace_back(next, other);
      seen[next].insert(other);
    });
  }
}

TEST(Methods, RelationsGiveTheLookaheadsOfMergedItemSets) {
  for (unsigned seed = 0; seed < 1000; ++seed) {
    const Grammar grammar = random_grammar(seed);
    const Automaton lr0 = build_lr0(grammar);
    ASSERT_TRUE(lalr_lookaheads(grammar, lr0) ==
                merge_by_core(grammar, lr0, build_canonical(grammar, lr0)))
        << "seed " << seed;
  }
}

TEST(Methods, IelrActsAsCanonicalLrDoes) {
  for (unsigned seed = 0; seed < 1000 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Grammar grammar = random_grammar(seed);
    expect_same_actions(grammar, table_by(grammar, LrMethod::canonical),
                        table_by(grammar, LrMethod::ielr));
  }
}

TEST(Methods, IelrTracksALookaheadThatOnlyOneReductionNeeds) {
  const Grammar grammar =
      yacc_grammar("%% a: %empty | d; b: 'y' | d 'v' 'z' | 'y' 'v' b; d: 'y' | b 'y' 'y' b;");
  const ParseTable ielr = table_by(grammar, LrMethod::ielr);
  EXPECT_EQ(ielr.automaton.size(), 15U);
  expect_same_actions(grammar, table_by(grammar, LrMethod::canonical), ielr);
}

TEST(Conflicts, AreCountedByTokenAndKeepTheirLosers) {
  const Grammar grammar = yacc_grammar("%% s: a 'x' | b 'x' | c 'x' | 'x'; a: ; b: ; c: ;");
  const ParseTable table = build_parse_table(grammar, {});
  EXPECT_EQ(table.conflict_counts(), (ConflictCounts{1, 2}));
  ASSERT_EQ(table.conflicts.size(), 1U);
  EXPECT_EQ(table.conflicts[0].rules.size(), 3U);
  EXPECT_EQ(table.action(initial_state, symbol_named(grammar, "'x'")).kind,
            ParseAction::Kind::shift);
}

}  // namespace
}  // namespace seuyacc::testing
