// Seeded properties of the parsing methods, the rewrites and the samples, on random grammars.

#include <algorithm>
#include <map>
#include <random>
#include <set>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "seuyacc/grammar/recursion.hpp"
#include "seuyacc/grammar/rewrite.hpp"
#include "seuyacc/grammar/samples.hpp"
#include "seuyacc/interpret/ll_interpreter.hpp"
#include "seuyacc/interpret/lr_interpreter.hpp"
#include "seuyacc/interpret/tokenizer.hpp"
#include "seuyacc/reader/arrow_reader.hpp"
#include "seuyacc/report/book_facts.hpp"
#include "seuyacc/report/grammar_text.hpp"

namespace seuyacc::testing {
namespace {

using Strings = std::set<std::string>;
constexpr std::size_t longest = 5;

std::optional<Grammar> try_to_read(const std::string& text) {
  Diagnostics diagnostics;
  std::optional<Specification> read = read_grammar(SourceText("test", text), {}, diagnostics);
  return read ? std::optional(std::move(read->grammar)) : std::nullopt;
}

Grammar read(const std::string& text) {
  std::optional<Grammar> grammar = try_to_read(text);
  if (!grammar) throw std::runtime_error("cannot read " + text);
  return std::move(*grammar);
}

/// Calls `check` with grammars over a, b and c that have empty rules, cycles and useless symbols.
template <typename Check>
void for_random_grammars(unsigned count, Check check) {
  for (unsigned seed = 0; seed < count; ++seed) {
    std::mt19937 random(seed);
    const std::string names = std::string("SABC").substr(0, 1 + (random() % 4));
    const std::string symbols = "abc" + names;
    std::string text;
    for (const char name : names) {
      for (auto rules = 1 + (random() % 3); rules > 0; --rules) {
        text += std::string(1, name) + " ->";
        for (auto size = random() % 4; size > 0; --size) {
          text += std::string(" ") + symbols[random() % symbols.size()];
        }
        text += " eps\n";
      }
    }
    SCOPED_TRACE(text);
    if (const std::optional<Grammar> grammar = try_to_read(text)) check(*grammar);
    if (::testing::Test::HasFailure()) return;
  }
}

Strings concatenated(const Strings& heads, const Strings& tails) {
  Strings wholes;
  for (const std::string& head : heads) {
    for (const std::string& tail : tails) {
      if (head.size() + tail.size() <= longest) wholes.insert(head + tail);
    }
  }
  return wholes;
}

/// The independent recognizer: all short sentences, as the least solution of the rules.
Strings short_sentences(const Grammar& grammar) {
  std::map<SymbolId, Strings> strings;
  for (const SymbolId token : grammar.tokens())
    strings[token] = {grammar[token].literal.value_or("")};
  for (bool grew = true; grew;) {
    grew = false;
    for (const RuleId rule : grammar.rules()) {
      Strings found{""};
      for (const SymbolId symbol : grammar[rule].rhs) found = concatenated(found, strings[symbol]);
      for (const std::string& it : found)
        grew = strings[grammar[rule].lhs].insert(it).second || grew;
    }
  }
  return strings[grammar.start_symbol()];
}

std::vector<std::string> all_short_strings() {
  std::vector<std::string> strings{""};
  for (std::size_t i = 0; strings[i].size() < longest; ++i) {
    for (const char letter : {'a', 'b', 'c'}) strings.push_back(strings[i] + letter);
  }
  return strings;
}

/// The text at the leaves. Fails the test at a node that does not follow its rule.
std::string checked_leaves(const Grammar& grammar, const ParseRun& run) {
  std::string leaves;
  TreeView{run.tree, run.root, false}.walk([&](const TreePosition& at) {
    const Node& node = run.tree[at.node];
    if (!node.rule.valid()) {
      leaves += grammar.name(node.symbol);
      return;
    }
    std::vector<SymbolId> children;
    for (const NodeId child : run.tree.children(at.node))
      children.push_back(run.tree[child].symbol);
    EXPECT_EQ(children, grammar[node.rule].rhs);
  });
  return leaves;
}

struct Parser {
  std::function<ParseRun(const Input&, Recovery)> run;
  bool has_conflicts;
};

/// LR(0), SLR, LALR, IELR, LR(1), and LL(1) unless the grammar is left-recursive.
std::vector<Parser> all_parsers(const Grammar& grammar) {
  using enum LrMethod;
  std::vector<Parser> parsers;
  for (const LrMethod method : {lr0, slr, lalr, ielr, canonical}) {
    const ParseTable table = build_parse_table(grammar, {method, DefaultReductions::accepting});
    parsers.push_back({[&grammar, table](const Input& input, Recovery recovery) {
                         return run_lr(grammar, table, input, {recovery, false});
                       },
                       !table.conflicts.empty()});
  }
  if (!left_recursive_groups(grammar).empty()) return parsers;
  const PredictTable table = build_predict_table(grammar);
  parsers.push_back({[&grammar, table](const Input& input, Recovery recovery) {
                       return run_ll(grammar, table, input, {recovery, false});
                     },
                     !table.conflicts.empty()});
  return parsers;
}

void check_methods_agree(const Grammar& grammar, const std::vector<Parser>& parsers,
                         const std::string& text, bool is_sentence) {
  const Input input = Tokenizer(grammar, {}).split(text);
  std::set<std::pair<std::size_t, std::vector<SymbolId>>> errors;
  for (const Parser& parser : parsers) {
    const ParseRun run = parser.run(input, Recovery::none);
    if (run.accepted()) {
      EXPECT_TRUE(is_sentence) << text;
      EXPECT_EQ(checked_leaves(grammar, run), text);
    }
    const ParseRun recovered = parser.run(input, Recovery::panic);
    EXPECT_EQ(recovered.accepted(), run.accepted()) << text;
    if (parser.has_conflicts) continue;
    EXPECT_EQ(run.accepted(), is_sentence) << text;
    EXPECT_TRUE(recovered.root.valid()) << text;
    for (const ParseError& error : run.errors) errors.emplace(error.position, error.expected);
  }
  EXPECT_LE(errors.size(), 1U) << "the methods place or describe the error differently: " << text;
}

TEST(Methods, AgreeWithTheRecognizerWhereTheyHaveNoConflictAndAlwaysEnd) {
  const std::vector<std::string> strings = all_short_strings();
  std::vector<std::size_t> without_conflicts(6);
  for_random_grammars(400, [&](const Grammar& grammar) {
    const Strings language = short_sentences(grammar);
    const std::vector<Parser> parsers = all_parsers(grammar);
    for (std::size_t i = 0; i < parsers.size(); ++i) {
      if (!parsers[i].has_conflicts) ++without_conflicts[i];
    }
    for (const std::string& text : strings) {
      check_methods_agree(grammar, parsers, text, language.contains(text));
    }
  });
  EXPECT_GE(*std::min_element(without_conflicts.begin(), without_conflicts.end()), 50U);
}

TEST(Methods, TheClassesAreThoseWhoseTablesHaveNoConflict) {
  for_random_grammars(2000, [](const Grammar& grammar) {
    const std::vector<Parser> parsers = all_parsers(grammar);
    std::vector<bool> members;
    for (const GrammarClass& it : classify(grammar)) members.push_back(!it.obstacle);
    EXPECT_EQ(members, (std::vector{parsers.size() == 6 && !parsers[5].has_conflicts,
                                    !parsers[0].has_conflicts, !parsers[1].has_conflicts,
                                    !parsers[2].has_conflicts, !parsers[4].has_conflicts}));
  });
}

template <typename Holds>
void check_rewrite(Grammar (*rewrite)(const Grammar&), Holds goal_holds) {
  std::size_t needed = 0;
  for_random_grammars(600, [&](const Grammar& grammar) {
    if (!goal_holds(grammar)) ++needed;
    const Grammar rewritten = rewrite(grammar);
    const Strings language = short_sentences(grammar);
    EXPECT_TRUE(goal_holds(rewritten)) << arrow_text(rewritten);
    EXPECT_EQ(short_sentences(read(arrow_text(rewritten))), language) << arrow_text(rewritten);
    EXPECT_EQ(short_sentences(read(yacc_text(rewritten))), language) << yacc_text(rewritten);
  });
  EXPECT_GE(needed, 40U);
}

TEST(Rewrites, RemoveLeftRecursion) {
  check_rewrite(remove_left_recursion,
                [](const Grammar& grammar) { return left_recursive_groups(grammar).empty(); });
}

TEST(Rewrites, RemoveCycles) {
  check_rewrite(remove_cycles,
                [](const Grammar& grammar) { return cyclic_groups(grammar).empty(); });
}

TEST(Rewrites, RemoveUselessSymbols) {
  check_rewrite(remove_useless, [](const Grammar& grammar) {
    return grammar.useless_rules().empty() && grammar.useless_nonterminals().empty();
  });
}

TEST(Rewrites, RemoveEmptyRules) {
  check_rewrite(remove_empty_rules, [](const Grammar& grammar) {
    const SymbolSet nullable = nullable_symbols(grammar);
    for (const RuleId rule : IdRange<RuleId>(1, grammar.rule_count())) {
      for (const SymbolId symbol : grammar[rule].rhs) {
        if (nullable.contains(symbol)) return false;
      }
    }
    return true;
  });
}

TEST(Rewrites, FactorLeft) {
  check_rewrite(factor_left, [](const Grammar& grammar) {
    std::set<std::pair<SymbolId, SymbolId>> starts;
    return std::all_of(grammar.rules().begin(), grammar.rules().end(), [&](RuleId rule) {
      return starts.emplace(grammar[rule].lhs, grammar.after_dot(grammar.item(rule))).second;
    });
  });
}

std::string letters_of(const Grammar& grammar, const Sentence& sentence) {
  std::string letters;
  for (const SymbolId token : sentence) letters += grammar.name(token);
  return letters;
}

TEST(Samples, AreDistinctSentencesWithinTheLength) {
  for_random_grammars(600, [](const Grammar& grammar) {
    const Strings language = short_sentences(grammar);
    if (language.empty()) return;
    const auto samples =
        random_sentences(grammar, {8, longest, 7}, [](const Sentence&) { return true; });
    Strings seen;
    for (const Sentence& sample : samples) seen.insert(letters_of(grammar, sample));
    EXPECT_FALSE(seen.empty());
    EXPECT_EQ(seen.size(), samples.size());
    EXPECT_TRUE(std::includes(language.begin(), language.end(), seen.begin(), seen.end()));
  });
}

TEST(Samples, ParseAndCoverEveryRule) {
  for_random_grammars(3000, [](const Grammar& grammar) {
    const ParseTable table = build_parse_table(grammar, {LrMethod::canonical});
    if (!table.conflicts.empty()) return;
    const Tokenizer tokenizer(grammar, {});
    std::set<RuleId> used{accept_rule};
    for (const Sentence& sample : covering_sentences(grammar, 12)) {
      const ParseRun run = run_lr(grammar, table, tokenizer.split(tokenizer.join(sample)), {});
      EXPECT_TRUE(run.accepted()) << letters_of(grammar, sample);
      used.insert(run.rules.begin(), run.rules.end());
    }
    EXPECT_EQ(used.size(), grammar.rule_count());
  });
}

TEST(ShortestStrings, AreShortest) {
  for_random_grammars(600, [](const Grammar& grammar) {
    Sentence sentence;
    ShortestStrings(grammar).append(grammar.start_symbol(), sentence);
    const Strings language = short_sentences(grammar);
    EXPECT_EQ(language.contains(letters_of(grammar, sentence)), sentence.size() <= longest);
    for (const std::string& other : language) EXPECT_GE(other.size(), sentence.size());
  });
}

}  // namespace
}  // namespace seuyacc::testing
