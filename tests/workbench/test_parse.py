"""`parse`: its tokenizer, its views of a run, recovery, and input that is large or odd."""

import unittest

from harness import PROJECT_ROOT, require_tools, shared_folder
from workbench.case import SUMS, WorkbenchTestCase

LINES = "%token NUM\n%%\nlines: %empty | lines line;\nline: NUM '+' NUM '\\n' | error '\\n';"


def any_of(tokens):
    """A grammar for any sequence of the tokens."""
    return f"%token {tokens}\n%%\nall: %empty | all one;\none: {' | '.join(tokens.split())};"


class TokenizerTest(WorkbenchTestCase):
    def kinds(self, grammar, text, *options):
        rules = self.parse(grammar, text, "--show=reductions", *options)["reductions"]
        return " ".join(rule[7:] for rule in rules if rule.startswith("one -> "))

    def test_tokens_with_the_usual_names(self):
        cases = [
            ("ID NUM STRING IF", 'iffy if 1.5e3 0xFF "a \\" b" naïve', "ID IF NUM NUM STRING ID"),
            ("T_IDENT KW_WHILE tDO", "while do x WHILE", "KW_WHILE tDO T_IDENT KW_WHILE"),
            ("INT_LITERAL FLOAT_LITERAL INT", "1 2.0 int", "INT_LITERAL FLOAT_LITERAL INT"),
            ("LE LT PLUS INC_OP NAME", "a<=b<c+++plus", "NAME LE NAME LT NAME INC_OP PLUS NAME"),
            ("NUMBER '-'", "1-2", "NUMBER - NUMBER"),
            ("NUMBER ','", "1,-2", "NUMBER , NUMBER"),
            ("'a' '\\n'", "a\r\na\ra\n", "a '\\n' a '\\n' a '\\n'"),
        ]
        for tokens, text, kinds in cases:
            with self.subTest(text):
                self.assertEqual(self.kinds(any_of(tokens), text), kinds)

    def test_aliases(self):
        grammar = '%token N "number" A "=>" B "="\n%%\nall: %empty | all one; one: N | A | B;'
        self.assertEqual(self.kinds(grammar, "=>=7"), '"=>" "=" "number"')

    def test_the_user_names_the_tokens(self):
        options = "--name-token=W", "--number-token=D", "--string-token=Q", "--spell=X=<-"
        self.assertEqual(self.kinds(any_of("W D Q X"), 'w <- 12 "s"', *options), "W X D Q")

    def test_an_odd_character_is_named(self):
        error = self.parse(SUMS, "a ＋ b", status=1)["errors"][0]
        self.assertIn("U+FF0B FULLWIDTH PLUS SIGN", error["message"])

    def test_token_files_as_people_save_them(self):
        grammar = "%token NAME \"a name\"\n%%\ns: NAME '=' NAME ' ' '=';"
        text = "NAME é 1\n'=' =\n\n\"a name\" y\n' '\n=\n"
        saved = [text, text.encode("utf-8-sig"), text.encode("utf-16"), text.strip() + "\x1a"]
        saved += [text.replace("\n", " \r\n"), text.replace("\n", "\r"), text.replace("E ", "E\xa0")]
        for content in saved:
            with self.subTest(content):
                self.write("in", content)
                leaves = self.parse(grammar, "", "--tokens", "in")["tree"]["children"]
                self.assertEqual([it["text"] for it in leaves], ["é 1", "=", "y", "", ""])

    def test_an_unknown_kind(self):
        result = self.command("parse --tokens", any_of("NUMBER"), stdin="NUMBER 1\nNUMBR 2", status=1)
        self.assertIn("<stdin>:2:1: error: no such token: NUMBR (did you mean NUMBER?)", result.stderr)


class ParseTest(WorkbenchTestCase):
    def test_derivations(self):
        grammar = "S -> A B\nA -> a\nB -> b | eps"
        for method, middle in ("ll1", "a B"), ("lalr", "A"):
            forms = self.parse(grammar, "a", "-m", method, "--show", "derivation")["derivation"]
            self.assertEqual(forms, ["S", "A B", middle, "a"])

    def test_collapsed_tree(self):
        self.assertEqual(
            self.command("parse --collapse", SUMS, "-e", "x+y").stdout,
            "Sum\n├─ Atom\n│  └─ id: x\n├─ +\n└─ Atom\n   └─ id: y\n",
        )

    def test_a_tree_as_pdf(self):
        require_tools("dot")
        self.command("parse", SUMS, "-e", "x+y", "-o", "tree.pdf")
        self.assertTrue(self.read("tree.pdf").startswith("%PDF"))

    def test_rejected_input_leaves_an_earlier_tree_alone(self):
        self.write("tree.dot", "earlier")
        self.command("parse", SUMS, "-e", "x+", "-o", "tree.dot", status=1)
        self.assertEqual(self.read("tree.dot"), "earlier")

    def test_error_rules(self):
        run = self.parse(LINES, "+\n1+2\n1 2 3\n4+5\n", "--show=reductions", status=1)
        self.assertEqual([(it["line"], it["column"]) for it in run["errors"]], [(1, 1), (3, 3)])
        lines = [rule.split()[2] for rule in run["reductions"] if rule.startswith("line ")]
        self.assertEqual(lines, ["error", "NUM", "error", "NUM"])
        self.assertEqual(self.parse(LINES, "+\n1+2\n1 2\n", "--recover=none", status=1)["error_count"], 1)
        self.assertIsNone(self.parse(LINES, "1 + +", status=1)["tree"])

    def test_lr_panic_mode(self):
        run = self.parse(SUMS, "a + * b ) + (c", "--recover=panic", status=1)
        self.assertEqual([error["column"] for error in run["errors"]], [5, 9, 15])
        self.assertEqual(run["tree"]["symbol"], "Sum")

    def test_endless_parses_are_refused(self):
        cases = [
            ("S -> B\nA -> A | a\nB -> A", "lalr", "would reduce A -> A for ever"),
            ("S -> A S a | B\nA -> eps\nB -> eps", "lr0", "would reduce A -> ε for ever"),
            ("S -> A b | a\nA -> S", "ll1", "S is left-recursive through A"),
        ]
        for grammar, method, message in cases:
            result = self.command("parse", grammar, "-m", method, stdin="a", status=2)
            self.assertIn(message, result.stderr)

    def test_deep_input(self):
        depth = 50_000
        grammar, text = "S -> ( S ) | x", "(" * depth + "x" + ")" * depth
        for method, form in ("lalr", "text"), ("ll1", "json"), ("lr1", "dot"):
            result = self.command("parse", grammar, "-m", method, "-f", form, stdin=text)
            self.assertEqual(result.stdout.count("("), depth * (2 if form == "json" else 1))
        steps = self.command("parse --show steps", grammar, stdin=text[49_000:-49_000]).stdout
        self.assertLess(max(map(len, steps.splitlines())), 300)

    def test_many_errors(self):
        result = self.command("parse --recover panic -s none", SUMS, stdin="(a + +\n" * 20_000, status=1)
        self.assertEqual(result.stderr.count(": error: "), 1000)
        self.assertIn("there are more messages", result.stderr)

    def test_the_c_sample(self):
        sample = shared_folder() / "c99"
        for grammar in sample / "c99.y", PROJECT_ROOT / "grammars" / "c99.y":
            result = self.seuyacc("parse", "--tokens", "--show=reductions", grammar, sample / "sample.tokens")
            self.assertEqual(result.stdout, (sample / "sample.reductions").read_text())


if __name__ == "__main__":
    unittest.main()
