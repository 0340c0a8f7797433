"""The formats of `show`, and what all the subcommands share."""

import csv
import io
import os
import unittest
import xml.etree.ElementTree as xml

from harness import require_tools, seuyacc_binary
from workbench.case import SUMS, WorkbenchTestCase

TOPICS = "summary", "grammar", "sets", "states", "table", "merges", "classes"
AWKWARD = r"""S -> = S | + | - | @ | '|' | '"' | ',' | '\\' | '&lt;' | '<b>' | '*/'"""
RANKED = "%nonassoc '<'\n%left '+'\n%%\ne: e '<' e | e '+' e | 'n';"


class ShowTest(WorkbenchTestCase):
    def test_every_topic_in_every_tabular_format(self):
        for topic in TOPICS:
            with self.subTest(topic):
                self.assertTrue(self.show(topic, AWKWARD))
                text, table, markdown = (
                    self.command(f"show {topic} --format {it}", AWKWARD).stdout
                    for it in ("text", "csv", "markdown")
                )
                self.assertNotIn(" \n", text)
                rows = list(csv.reader(io.StringIO(table)))
                self.assertEqual({len(row) for row in rows}, {len(rows[0])})
                self.assertFalse([it for row in rows for it in row if it.startswith(tuple("=+-@"))])
                lines = markdown.replace("\\\\", "").replace("\\|", "").splitlines()
                bars = {line.count("|") for line in lines[: len(rows) + 1]}
                self.assertEqual(bars, {len(rows[0]) + 1})

    def test_lookaheads_by_method(self):
        grammar = "S -> A a | b A c\nA -> d"
        expected = {"lr0": [""], "slr": ["a c"], "lalr": ["a c"], "lr1": ["a", "c"]}
        for method, lookaheads in expected.items():
            states = self.show("states", grammar, "--method", method)["states"]
            items = [it for state in states for it in state["items"] if it["text"] == "A -> d •"]
            self.assertEqual([" ".join(it["lookaheads"]) for it in items], lookaheads)

    def test_the_table_accepts_on_the_end_and_has_no_default_reductions(self):
        self.assertEqual(
            self.command("show table --format csv", "S -> a S | b").stdout.splitlines(),
            ["State,a,b,$,S", "0,s1,s2,,3", "1,s1,s2,,4", "2,,,r2,", "3,,,acc,", "4,,,r1,"],
        )

    def test_some_states_and_their_kernels(self):
        self.assertEqual(
            self.command("show states --state 1,0 --kernels -m lr0", "S -> a S | b").stdout,
            "State 1\n  S -> a • S  goto 4\n\nState 0\n  $accept -> • S  goto 3\n",
        )

    def test_conflicts_are_marked(self):
        grammar = "E -> E + E | n"
        text = self.command("show table", grammar).stdout
        self.assertIn("s3/r1", text)
        self.assertIn("conflict in state 4, on +: shift, or reduce E -> E + E", text)
        self.assertIn("color=red", self.command("show states -f dot", grammar).stdout)
        self.assertIn("conflict: E -> E + E, or E -> n", self.command("show table -m ll1", grammar).stdout)

    def test_precedence_settles_the_table_but_not_the_class(self):
        summary = self.show("summary", RANKED)
        self.assertEqual((summary["conflicts"], summary["settled_by_precedence"]), (0, 4))
        self.assertIn("precedence settles", self.show("classes", RANKED)["LR(1)"]["reason"])
        self.assertIn("no shift, by precedence", self.command("show states", RANKED).stdout)

    def test_states_that_precedence_cuts_off_keep_the_lookaheads_of_the_rest_right(self):
        grammar = "%left 'x'\n%%\ns: a 'x' 'y' b; a: 'x' | 'x' 'x' 'z'; b: 'w';"
        states = self.show("states", grammar)["states"]
        items = {it["text"]: it["lookaheads"] for state in states for it in state["items"]}
        self.assertNotIn("a -> 'x' 'x' • 'z'", items)
        self.assertEqual((items["a -> 'x' •"], items["b -> 'w' •"]), (["'x'"], ["$"]))

    def test_any_symbol_stays_text_in_a_picture(self):
        require_tools("dot")
        self.command("show states", AWKWARD, "-o", "states.svg")
        texts = {it.text for it in xml.fromstring(self.read("states.svg")).iter()}
        self.assertLessEqual(set(self.show("grammar", AWKWARD)["tokens"]), texts)

    def test_a_picture_without_graphviz(self):
        self.write("g", SUMS)
        result = self.seuyacc("show", "states", "g", "-o", "a.pdf", env={"PATH": "/none"}, status=2)
        self.assertIn("install Graphviz, or use --format dot", result.stderr)
        self.assertEqual(self.files(), ["g"])


class CommandLineTest(WorkbenchTestCase):
    def test_the_method_comes_from_the_grammar_unless_an_option_names_one(self):
        grammar = "%define lr.type canonical-lr\n%%\ns: 'a';"
        self.assertEqual(self.show("summary", grammar)["method"], "lr1")
        self.assertEqual(self.show("summary", grammar, "--method", "SLR")["method"], "slr")
        self.assertEqual(self.show("summary", grammar, "-Flr.type=ielr")["method"], "ielr")

    def test_the_suffix_of_the_output_names_the_format(self):
        self.assertEqual(self.command("show sets", "S -> a", "-o", "sets.csv").stdout, "")
        self.assertEqual(self.read("sets.csv"), "Nonterminal,Nullable,FIRST,FOLLOW\nS,no,a,$\n")

    def test_trouble_exits_with_2_and_writes_nothing(self):
        cases = {
            "show tables g": "WHAT cannot be 'tables'",
            "show sets g --format dot": "cannot be written as dot",
            "show sets g -o sets.pdf": "cannot be written as pdf",
            "show states g -m ll1": "an LL(1) parser has no states",
            "show states g --state 12": "there is no state 12; the last is 11",
            "show sets g --kernels": "are for 'show states'",
            "show sets g -o g": "would overwrite the input",
            "show sets missing": "cannot read 'missing'",
            "show sets g -Dapi.pure": "only the lr.* variables",
            "parse g missing": "cannot read 'missing'",
            "parse g in -o in": "would overwrite the input",
            "parse g in -e id": "not both",
            "parse - -": "cannot both come from standard input",
            "parse g in --show steps -f dot": "only the tree",
            "parse g in --name-token ix": "the grammar has no token 'ix'",
            "parse g in --nonsense": "--nonsense",
            "sample g -n -1": "--count needs a whole number",
            "sample g --cover --seed 2": "excludes",
            "rewrite": "GRAMMAR is required",
        }
        self.write("g", SUMS)
        self.write("in", "id")
        for words, message in cases.items():
            with self.subTest(words):
                self.assertIn(message, self.seuyacc(*words.split(), status=2).stderr)
                self.assertEqual([self.read(it) for it in self.files()], [SUMS, "id"])

    def test_warnings_can_be_silenced_or_made_errors(self):
        self.assertEqual(self.command("show sets -Wnone", "S -> a T").stderr, "")
        self.assertEqual(self.command("show sets -Werror", "S -> a T", status=2).stdout, "")

    def test_each_subcommand_has_its_help(self):
        for name in "show", "parse", "rewrite", "sample":
            self.assertIn(f"Usage: seuyacc {name}", self.seuyacc(name, "--help").stdout)

    def test_under_the_name_yacc_a_subcommand_is_a_file(self):
        os.symlink(seuyacc_binary(), self.scratch / "yacc")
        self.write("show", "%%\ns: 'a';")
        self.execute(self.scratch / "yacc", "show")
        self.assertIn("y.tab.c", self.files())


if __name__ == "__main__":
    unittest.main()
