"""`seuyacc explain`, and the same explanations when generating."""

import json
import re

from harness import TestCase, shared_folder

DANGLING = """%token IF THEN ELSE OTHER COND
%%
stmt: IF COND THEN stmt
    | IF COND THEN stmt ELSE stmt
    | OTHER
    ;
"""

DANGLING_TEXT = """g.y: 1 shift/reduce conflict in 1 group (1 ambiguous)

Group 1: 1 shift/reduce conflict, ambiguous
  Token:   ELSE
  State:   7
  Shift:   g.y:4: stmt: IF COND THEN stmt • ELSE stmt
  Reduce:  g.y:3: stmt: IF COND THEN stmt •
  Why:     One sentence has two trees.
  Example: IF COND THEN IF COND THEN stmt • ELSE stmt
  Input:   IF COND THEN IF COND THEN OTHER • ELSE OTHER

  Shifting ELSE:
    stmt
    └ IF COND THEN stmt
                   └ IF COND THEN stmt • ELSE stmt

  Reducing rule 1 (stmt, line 3):
    stmt
    └ IF COND THEN stmt ELSE stmt
                   └ IF COND THEN stmt •

  Now:     The parser shifts ELSE, so it never builds the second tree.
  Fix:     This is a dangling else. Say that it goes with the nearest construct. The parser then
           acts as it does now.
             %precedence NO_ELSE
             %precedence ELSE
             stmt: IF COND THEN stmt %prec NO_ELSE  // line 3
"""

NOT_LALR = "%%\ns: 'a' p 'x' | 'b' q 'x' | 'a' q 'y' | 'b' p 'y';\np: 'k';\nq: 'k';\n"


class ExplainCase(TestCase):
    def explain(self, grammar, *options):
        self.write("g.y", grammar)
        return json.loads(self.seuyacc("explain", "--format", "json", "g.y", *options).stdout)

    def groups(self, grammar, *options):
        return self.explain(grammar, *options)["groups"]


class Explain(ExplainCase):
    def test_the_text_for_a_dangling_else(self):
        self.write("g.y", DANGLING)
        self.assertEqual(self.seuyacc("explain", "g.y").stdout, DANGLING_TEXT)

    def test_a_grammar_without_conflicts(self):
        self.assertEqual(self.groups("%%\ns: 'a';"), [])
        self.assertEqual(self.seuyacc("explain", "g.y").stdout, "g.y: no conflicts\n")

    def test_json_has_the_example_in_symbols_and_in_tokens(self):
        (group,) = self.groups("%%\ne: e '+' e | 'n';")
        self.assertEqual((group["conflicts"], group["verdict"]), (1, "ambiguous"))
        shift, reduce = group["examples"]
        self.assertEqual((shift["action"], reduce["action"], reduce["rule"]), ("shift", "reduce", 1))
        self.assertEqual(shift["symbols"], ["e", "'+'", "e", "'+'", "e"])
        self.assertEqual(shift["tokens"], ["'n'", "'+'", "'n'", "'+'", "'n'"])
        self.assertEqual((shift["dot"], shift["token_dot"]), (3, 3))
        self.assertEqual(shift["derivation"][-1], {"symbol": "e", "rule": 1, "children": [0, 1, 5]})
        self.assertEqual(reduce["derivation"][-1]["children"], [3, 4, 5])

    def test_three_rules_and_a_shift_are_counted_as_when_generating(self):
        result = self.explain("%%\ns: a 'x' | b 'x' | c 'x' | 'k' 'x';\na: 'k'; b: 'k'; c: 'k';")
        self.assertEqual((result["shift_reduce"], result["reduce_reduce"]), (1, 2))
        self.assertEqual([group["conflicts"] for group in result["groups"]], [1, 1, 1])
        self.assertIn("builds neither tree", result["groups"][1]["now"])

    def test_the_method_is_blamed_where_a_better_one_has_no_conflict(self):
        (group,) = self.groups(NOT_LALR)
        self.assertEqual((group["verdict"], group["conflicts"]), ("lalr", 2))
        self.assertEqual(group["fix"]["edits"], ["%define lr.type ielr"])
        self.assertEqual(self.groups("%define lr.type ielr\n" + NOT_LALR), [])
        (group,) = self.groups("S -> L = R | R\nL -> * R | id\nR -> L\n", "--method", "slr")
        self.assertEqual(group["verdict"], "slr")

    def test_more_effort_proves_what_the_default_leaves_undecided(self):
        # Both readings of 'k' need a run whose length is a multiple of each of their periods.
        periods = ("p", 307), ("q", 311)
        runs = "".join(f"{name}: {name}{' X' * n} |{' X' * n};\n" for name, n in periods)
        grammar = "%token X\n%%\ns: a p | b q;\na: 'k'; b: 'k';\n" + runs
        (group,) = self.groups(grammar)
        self.assertEqual((group["verdict"], group["search_was_cut"]), ("undecided", True))
        (group,) = self.groups(grammar, "--effort", "10")
        self.assertEqual(group["verdict"], "ambiguous")
        self.assertEqual(len(group["examples"][0]["symbols"]), 1 + 307 * 311)

    def test_a_very_deep_derivation_is_drawn_in_part(self):
        chain = "".join(f"a{i}: a{i + 1};\n" for i in range(3000))
        self.write("g.y", f"%%\ns: a0 | b;\nb: 'k';\n{chain}a3000: 'k';\n")
        output = self.seuyacc("explain", "g.y").stdout
        self.assertIn("1 ambiguous", output)
        self.assertIn("too large to draw", output)

    def test_the_work_for_examples_is_bounded_too(self):
        chain = "".join(f"a{i}: a{i + 1} | a{i + 1} 'x';\n" for i in range(5000))
        self.write("g.y", f"%%\n{chain}a5000: 'k';\n")
        output = self.seuyacc("explain", "g.y").stdout
        self.assertIn("4999 shift/reduce conflicts", output)
        self.assertEqual(" ".join(output.split()).count("several causes"), 1)

    def test_bad_options_are_refused(self):
        self.write("g.y", DANGLING)
        for options, message in (
            (["--effort", "0"], "--effort must be from 1"),
            (["--effort", "1001"], "--effort must be from 1"),
            (["--method", "ll1"], "explain is for LR methods"),
        ):
            self.assertIn(message, self.seuyacc("explain", "g.y", *options, status=2).stderr)


class Fixes(ExplainCase):
    """Each fix is typed into the grammar, which has one rule a line."""

    def apply(self, declarations, rules, fix):
        texts = {
            place: [it["text"] for it in fix["declarations"] if it["place"] == place]
            for place in ("first", "last", "replace")
        }
        rules = list(rules)
        if fix["prec"]:
            rules[fix["prec"]["rule"] - 1] += " %prec " + fix["prec"]["token"]
        return texts["first"] + (texts["replace"] or declarations) + texts["last"], rules

    def fix_all(self, declarations, rules):
        """Applies fixes until no conflict is left, and returns the declarations."""
        for _ in range(4):
            text = "\n".join(["%token N ELSE", *declarations, "%%", *(f"{it};" for it in rules)])
            groups = self.groups(text)
            if not groups:
                return declarations
            declarations, rules = self.apply(declarations, rules, groups[0]["fix"])
        self.fail("the conflicts remain")

    def test_operators_get_their_usual_order(self):
        rules = [f"e: e '{operator}' e" for operator in "*+^-"] + ["e: N"]
        self.assertEqual(self.fix_all([], rules), ["%left '+' '-'", "%left '*'", "%right '^'"])

    def test_a_token_without_precedence(self):
        rules = ["e: e '+' e", "e: e '!'", "e: N"]
        self.assertEqual(self.fix_all(["%left '+'"], rules), ["%left '+'", "%precedence '!'"])

    def test_a_prefix_operator(self):
        rules = ["e: e '+' e", "e: '~' e", "e: N"]
        self.assertEqual(self.fix_all(["%left '+'"], rules), ["%left '+'", "%precedence PREFIX"])

    def test_a_tie(self):
        self.assertEqual(self.fix_all(["%precedence '+'"], ["e: e '+' e", "e: N"]), ["%left '+'"])

    def test_a_dangling_else_however_it_is_written(self):
        for rules in (
            ["s: 'i' s", "s: 'i' s ELSE s", "s: N"],
            ["s: 'i' s rest", "s: N", "rest:", "rest: ELSE s"],
            ["s: 'i' s", "s: 'i' s else s", "s: N", "else: ELSE"],
        ):
            self.assertEqual(self.fix_all([], rules), ["%precedence NO_ELSE", "%precedence ELSE"])

    def test_an_optional_suffix_is_not_always_a_dangling_else(self):
        (group,) = self.groups("%%\nlist: item | list item;\nitem: 'p' | 'p' '{' '}' | '{' '}';")
        self.assertIn("The rule has no precedence", group["fix"]["advice"])

    def test_no_fix_is_offered_that_would_put_a_rule_out_of_use(self):
        # Reducing the prefix rule on 'x' would leave no way into the longer rule.
        (group,) = self.groups("%%\ns: e 'x' | e;\ne: '-' e | '-' e 'x' | 'n';")[:1]
        self.assertEqual((group["verdict"], group["fix"]), ("ambiguous", None))


class Generating(TestCase):
    def test_counterexamples_follow_the_warning(self):
        self.write("g.y", DANGLING)
        messages = self.seuyacc("-Wcounterexamples", "g.y").stderr
        self.assertTrue(messages.endswith(DANGLING_TEXT), messages)
        self.assertNotIn("seuyacc explain", messages)
        self.seuyacc("-Werror=counterexamples", "g.y", status=1)

    def test_without_the_option_there_is_a_pointer(self):
        self.write("g.y", DANGLING)
        self.assertIn("run 'seuyacc explain g.y'", self.seuyacc("g.y").stderr)

    def test_a_failed_expectation_is_explained(self):
        self.write("g.y", "%expect 0\n" + DANGLING)
        self.assertIn("Group 1:", self.seuyacc("-Wcex", "g.y", status=1).stderr)

    def test_expected_conflicts_never_fail_a_build(self):
        self.write("g.y", "%expect 1\n" + DANGLING)
        self.assertIn("Group 1:", self.seuyacc("-Wcounterexamples", "-Werror", "g.y").stderr)

    def test_the_report_can_end_with_them(self):
        self.write("g.y", DANGLING)
        self.assertNotIn("Group", self.seuyacc("--report=counterexamples", "g.y").stderr)
        self.assertTrue(self.read("y.output").endswith("Counterexamples\n\n" + DANGLING_TEXT))


class RealGrammars(TestCase):
    def groups(self, path):
        return json.loads(self.seuyacc("explain", "--format", "json", path).stdout)["groups"]

    def test_the_textbook_verdicts(self):
        for name, verdict in ("not-lalr", "lalr"), ("dangling-else", "ambiguous"):
            groups = self.groups(shared_folder() / "textbook" / f"{name}.bnf")
            self.assertEqual([group["verdict"] for group in groups], [verdict])

    def test_the_groups_add_up_and_are_the_same_on_every_run(self):
        corpus = shared_folder() / "corpus"
        for row in (corpus / "README.md").read_text().splitlines():
            cells = [cell.strip() for cell in row.split("|")]
            if len(cells) < 6 or "reduce" not in cells[5]:
                continue
            with self.subTest(cells[1]):
                groups = self.groups(corpus / cells[1])
                total = sum(int(count) for count in re.findall(r"\d+", cells[5]))
                self.assertEqual(sum(group["conflicts"] for group in groups), total)
                self.assertEqual(groups, self.groups(corpus / cells[1]))
