"""The results that a compiler course expects of its usual grammars."""

import unittest

from workbench.case import SUMS, WorkbenchTestCase

METHODS = "lr0", "slr", "lalr", "lr1", "ielr", "ll1"
ARITHMETIC = "E->E+T|E-T|T\nT->T*F|T/F|F\nF->(E)|num"
ARITHMETIC_LL = "E→TE'\nE'→+TE'|-TE'|ε\nT→FT'\nT'→*FT'|/FT'|ε\nF→(E)|num"
SUMS_LL = "E→TE'\nE'→+TE'|ε\nT→FT'\nT'→*FT'|ε\nF→(E)|id"
TWO_RUNS = "P -> XX\nX -> aX | b"
LR0 = "Z -> pX | qY\nX -> rX | s\nY -> rY | s"
ASSIGNMENT = "stmt ::= place = value | value\nplace ::= * value | id\nvalue ::= place"
NOT_SLR = "Z -> UbWX\nX -> Xab | ab\nW -> U | Vb\nU -> a\nV -> a"
NOT_LALR = "Z -> pXr | qYr | pYs | qXs\nX -> m\nY -> m"
DANGLING_ELSE = "S->iEtS|iEtSeS|a\nE->b"
INDIRECT = "S->Aa|b\nA->Sd|ε"


class TextbookTest(WorkbenchTestCase):
    def test_state_counts_and_classes(self):
        cases = [
            (ARITHMETIC, 16, 30, "SLR LALR LR(1)"),
            (ARITHMETIC_LL, 22, 42, "LL(1) SLR LALR LR(1)"),
            (SUMS, 12, 22, "SLR LALR LR(1)"),
            (SUMS_LL, 16, 30, "LL(1) SLR LALR LR(1)"),
            (LR0, 12, 12, "LL(1) LR(0) SLR LALR LR(1)"),
            (TWO_RUNS, 7, 10, "LL(1) LR(0) SLR LALR LR(1)"),
            (ASSIGNMENT, 10, 14, "LALR LR(1)"),
            (NOT_SLR, 15, 15, "LALR LR(1)"),
            (NOT_LALR, 13, 14, "LR(1)"),
            (DANGLING_ELSE, 10, 17, ""),
            (INDIRECT, 6, 6, "SLR LALR LR(1)"),
        ]
        for grammar, cores, canonical, classes in cases:
            with self.subTest(grammar):
                counts = [self.show("summary", grammar, "-m", it)["states"] for it in METHODS[:4]]
                self.assertEqual(counts, [cores, cores, cores, canonical])
                found = self.show("classes", grammar).items()
                self.assertEqual([name for name, it in found if it["member"]], classes.split())
                self.assertTrue(all(it["member"] == (it["reason"] is None) for _, it in found))

    def test_slr_conflicts_that_lalr_does_not_have(self):
        for grammar, token in (ASSIGNMENT, "="), (NOT_SLR, "b"):
            conflicts = self.show("table", grammar, "--method", "slr")["conflicts"]
            self.assertEqual([conflict["token"] for conflict in conflicts], [token])
            self.assertEqual(self.show("summary", grammar, "--method", "slr")["conflicts"], 1)
            self.assertEqual(self.show("summary", grammar)["conflicts"], 0)

    def test_merging_makes_two_reduce_reduce_conflicts(self):
        self.assertEqual(self.show("summary", NOT_LALR)["reduce_reduce"], 2)
        merged = [it for it in self.show("merges", NOT_LALR)["merges"] if len(it["lr1_states"]) > 1]
        self.assertEqual([it["new_conflicts"] for it in merged], [["r", "s"]])
        for method in "lr1", "ielr":
            self.assertEqual(self.show("summary", NOT_LALR, "--method", method)["conflicts"], 0)

    def test_three_pairs_of_states_merge(self):
        merges = self.show("merges", TWO_RUNS)["merges"]
        self.assertEqual(sorted(len(it["lr1_states"]) for it in merges), [1, 1, 1, 1, 2, 2, 2])
        states = self.show("states", TWO_RUNS, "--method", "lr1")["states"]
        for merge in merges:
            for number in merge["lr1_states"]:
                self.assertEqual(states[number]["items"][0]["text"], merge["kernel"][0])

    def test_lalr_reduces_before_an_error_that_lr1_finds_at_once(self):
        for method, count in ("lr1", 0), ("lalr", 3):
            run = self.parse(TWO_RUNS, "a a b", "-m", method, "--show=reductions", status=1)
            self.assertEqual(len(run["reductions"]), count)

    def test_fourteen_steps(self):
        steps = self.parse(SUMS, "id+id*id", "--method=slr", "--show=steps")["steps"]
        self.assertEqual((len(steps), steps[-1]["action"]), (14, "accept"))

    def test_first_and_follow(self):
        sets = {
            it["nonterminal"]: (it["nullable"], " ".join(it["first"]), " ".join(it["follow"]))
            for it in self.show("sets", ARITHMETIC_LL)["sets"]
        }
        expected = {
            "E": (False, "( num", ") $"),
            "E'": (True, "+ -", ") $"),
            "T": (False, "( num", "+ - ) $"),
            "T'": (True, "* /", "+ - ) $"),
            "F": (False, "( num", "+ - * / ) $"),
        }
        self.assertEqual(sets, expected)

    def test_every_method_accepts_and_rejects_alike(self):
        columns = {"(3-2)*(4/*10)": 10, "1 + 2 +": 8, "1 + (2 +4 * 5": 14, "1 + ) 8": 5, "(3 + 2 &)-3": 8}
        for method in METHODS:
            with self.subTest(method):
                for text in "(3-2)*(4/10)", "3 * (3+ 9)*(1+(2+3)) - 27 / 3":
                    self.assertTrue(self.parse(ARITHMETIC_LL, text, "-m", method)["accepted"])
                errors = [
                    self.parse(ARITHMETIC_LL, text + "\n", "-m", method, status=1)["errors"][0]
                    for text in columns
                ]
                self.assertEqual([error["column"] for error in errors], list(columns.values()))
                self.assertIn("unexpected end of input", errors[1]["message"])
                self.assertEqual(errors[2]["expected"], ["+", "-", "*", "/", ")"])
                self.assertIn("no such token: '&'", errors[4]["message"])

    def test_top_down_order(self):
        rules = self.parse(ARITHMETIC_LL, "1 + 2 + 3", "-m", "ll1", "-s", "reductions")["reductions"]
        term = ["T -> F T'", "F -> num", "T' ->"]
        self.assertEqual(rules, ["E -> T E'", *term, *2 * ["E' -> + T E'", *term], "E' ->"])

    def test_ll1_panic_mode(self):
        options = "--method=ll1", "--recover=panic", "--show=steps"
        run = self.parse(SUMS_LL, "+ id * + id", *options, status=1)
        moves = [(it["action"], it["input"]) for it in run["steps"]]
        self.assertEqual(
            [move for move in moves if move[0].startswith(("skip", "pop", "end"))],
            [("skip +", "+ id * + id $"), ("pop F", "+ id $"), ("end, with errors", "$")],
        )
        self.assertEqual([error["column"] for error in run["errors"]], [1, 8])

    def test_removing_left_recursion(self):
        self.assertEqual(
            self.show("grammar", "\n".join(self.rewrite(ARITHMETIC, "--left-recursion"))),
            self.show("grammar", ARITHMETIC_LL),
        )
        self.assertEqual(
            self.rewrite(INDIRECT, "--left-recursion"),
            ["S -> A a | b", "A -> b d A' | A'", "A' -> a d A' | eps"],
        )

    def test_the_dangling_else_survives_left_factoring(self):
        factored = self.rewrite(DANGLING_ELSE, "--left-factor")
        self.assertEqual(factored, ["S -> i E t S S' | a", "S' -> e S | eps", "E -> b"])
        conflicts = self.show("table", "\n".join(factored), "--method", "ll1")["conflicts"]
        self.assertEqual(conflicts, [{"nonterminal": "S'", "token": "e", "rules": [3, 4]}])
        run = self.parse("\n".join(factored), "ibtibtaea", "-m", "ll1", "--show", "reductions")
        self.assertEqual(run["reductions"][-3:], ["S' -> e S", "S -> a", "S' ->"])


if __name__ == "__main__":
    unittest.main()
