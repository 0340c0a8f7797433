#include "seuyacc/grammar/sets.hpp"

#include <gtest/gtest.h>

#include "harness/grammars.hpp"
#include "seuyacc/grammar/useless.hpp"

namespace seuyacc::testing {
namespace {

TEST(Sets, FirstAndFollowLookThroughNullableSymbols) {
  const Grammar grammar = yacc_grammar(R"(%token X Y Z W
%%
s: a b Z | W a;
a: X a | ;
b: a Y | a a;
)");
  const SymbolSet nullable = nullable_symbols(grammar);
  const TokenSets first = first_sets(grammar, nullable);
  const TokenSets follow = follow_sets(grammar, nullable, first);
  const auto set_of = [&](const TokenSets& sets, std::string_view name) {
    return names_of(grammar, sets[symbol_named(grammar, name)]);
  };
  EXPECT_EQ(names_of(grammar, nullable), "a b");
  EXPECT_EQ(set_of(first, "s"), "X Y Z W");
  EXPECT_EQ(set_of(first, "b"), "X Y");
  EXPECT_EQ(set_of(follow, "s"), "$end");
  EXPECT_EQ(set_of(follow, "a"), "$end X Y Z");
  EXPECT_EQ(set_of(follow, "b"), "Z");
}

TEST(Sets, ALongChainNeedsNoRecursion) {
  constexpr int length = 50'000;
  std::string text = "%token X\n%%\n";
  for (int i = 0; i < length; ++i) {
    text += "n" + std::to_string(i) + ": n" + std::to_string(i + 1) + ";\n";
  }
  const Grammar grammar = yacc_grammar(text + "n" + std::to_string(length) + ": X;");
  EXPECT_EQ(
      names_of(grammar, first_sets(grammar, nullable_symbols(grammar))[grammar.start_symbol()]),
      "X");
}

TEST(Useless, UnproductiveAndUnreachablePartsGoLast) {
  const Grammar grammar = yacc_grammar(R"(%token X Y
%%
s: loop Y | t;
loop: loop X;
lost: X;
t: X;
)");
  EXPECT_EQ(names_of(grammar, grammar.nonterminals()), "$accept s t");
  EXPECT_EQ(names_of(grammar, grammar.useless_nonterminals()), "loop lost");
  EXPECT_EQ(rule_text(grammar, RuleId(1)), "s -> t");
  EXPECT_EQ(rule_text(grammar, grammar.useless_rules()[0]), "s -> loop Y");
  EXPECT_EQ(names_of(grammar, unused_tokens(grammar)), "Y");
}

}  // namespace
}  // namespace seuyacc::testing
