"""What `rewrite` writes and says. That it keeps the language is a property test."""

import unittest

from harness import PROJECT_ROOT
from workbench.case import SUMS, WorkbenchTestCase

CALCULATOR = """%token NUM "number" LE "<="
%left '+'
%right UMINUS
%%
e: e '+' e { $$ = $1 + $3; } | '-' { mark(); } e %prec UMINUS | e "<=" NUM | NUM;
"""


class RewriteTest(WorkbenchTestCase):
    def test_each_rewrite_alone(self):
        cases = [
            ("--useless", "S -> S a | a | B\nB -> B b\nC -> c", ["S -> S a | a"]),
            ("--empty-rules", "S -> a S b | eps", ["S' -> S | eps", "S -> a S b | a b"]),
            ("--cycles", "S -> A | s\nA -> S | a A", ["S -> s | a S"]),
            ("--left-factor", "S -> a b c | a b | a d", ["S -> a S'", "S' -> b S'' | d", "S'' -> c | eps"]),
            ("--left-recursion", "<l> ::= <l> x | y", ["<l> -> y <l'>", "<l'> -> x <l'> | eps"]),
        ]
        for option, grammar, rewritten in cases:
            with self.subTest(option):
                self.assertEqual(self.rewrite(grammar, option), rewritten)

    def test_by_default_it_aims_at_ll1(self):
        for notation in "arrow", "yacc":
            rewritten = "\n".join(self.rewrite(SUMS + "Atom -> id [ Sum ]", "--format", notation))
            self.assertTrue(self.show("classes", rewritten)["LL(1)"]["member"])
            self.assertTrue(self.parse(rewritten, "a[b+c]*d", "-m", "ll1")["accepted"])

    def test_yacc_keeps_aliases_and_precedence_and_says_what_is_dropped(self):
        result = self.command("rewrite --useless", CALCULATOR)
        self.assertEqual(result.stderr.count("warning"), 1)
        self.assertIn("g:5:12: warning: actions are dropped", result.stderr)
        for part in '%token LE "<="', "%left '+'", "| '-' e %prec UMINUS":
            self.assertIn(part, result.stdout)
        self.assertIn("precedence may not settle", self.command("rewrite", CALCULATOR).stderr)
        self.assertIn("precedence is dropped", self.command("rewrite -f arrow", CALCULATOR).stderr)

    def test_names_that_arrow_notation_would_misread_are_quoted(self):
        grammar = "%token AB eps\n%%\nA: AB B eps; B: 'b';"
        self.assertEqual(self.rewrite(grammar, "-f", "arrow"), ['A -> "AB" B "eps"', "B -> 'b'"])

    def test_c_still_parses_afterwards(self):
        grammar = PROJECT_ROOT / "grammars" / "c99.y"
        self.seuyacc("rewrite", "--left-recursion", grammar, "-o", "c.bnf")
        self.seuyacc("parse", "c.bnf", "-e", "int f(int a) { return a * 2 + 1; }")

    def test_an_exploding_rewrite_is_refused(self):
        names = [f"N{i}" for i in range(40)]
        optional = f"S -> {' '.join(names)}\n" + "".join(f"{it} -> a | eps\n" for it in names)
        ring = "N0 -> N39 a | a\n" + "".join(f"N{i + 1} -> N{i} a | N{i} b\n" for i in range(39))
        for grammar, option in (optional, "--empty-rules"), (ring, "--left-recursion"):
            self.assertIn("too large", self.command("rewrite", grammar, option, status=2).stderr)


if __name__ == "__main__":
    unittest.main()
