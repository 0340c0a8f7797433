import re
import unittest

from examples.example import ExampleTestCase
from harness import PROJECT_ROOT


class AstTest(ExampleTestCase):
    example = "ast"

    def ast(self, text, *options, status=0):
        return self.execute(self.folder / "ast", *options, stdin=text, status=status)

    def test_runs_the_sample(self):
        self.assertEqual(self.ast((self.folder / "gcd.toy").read_text()).stdout, "21\n")

    def test_tree(self):
        text = "x = 1 - 2 - -3 * 4; if x < 0 { } else if x == 11 { print x; } else { print 0; }"
        self.assertEqual(
            self.ast(text, "--tree").stdout,
            "(block (= x (- (- 1 2) (* (- 3) 4))) "
            "(if (< x 0) (block) (if (== x 11) (block (print x)) (block (print 0)))))\n",
        )
        self.assertEqual(self.ast(text).stdout, "11\n")

    def test_reports_every_syntax_error_and_runs_nothing(self):
        result = self.ast(
            "print 1;\nx = (1 + 2 * ;\nwhile x { y = 1 ? 2; }\nprint 1 < 2 < 3;", status=1
        )
        self.assertEqual(result.stdout, "")
        self.assertEqual(
            result.stderr.splitlines(),
            [
                "2:14: error: syntax error, unexpected ;, expecting number or name or ( or -",
                "3:17: error: invalid character",
                "4:13: error: syntax error, unexpected <",
            ],
        )

    def test_errors_at_run_time(self):
        self.assertEqual(
            self.ast("x = 0;\nprint 1 / x;", status=1).stderr, "2:9: error: division by zero\n"
        )
        self.assertEqual(self.ast("x = x;", status=1).stderr, "1:5: error: x has no value\n")

    def test_tall_trees_are_refused_and_deep_parentheses_are_not(self):
        self.assertIn(
            "nested too deeply", self.ast("print " + "-" * 50_000 + "1;", status=1).stderr
        )
        self.assertEqual(self.ast("print " + "(" * 50_000 + "1" + ")" * 50_000 + ";").stdout, "1\n")

    def test_the_manual_quotes_the_example(self):
        page = (PROJECT_ROOT / "docs" / "cpp.md").read_text()
        sources = "".join((self.folder / name).read_text() for name in ("parser.y", "scanner.l"))
        quoted = re.findall(r"```(?:yacc|lex)\n(.*?)```", page, re.DOTALL)
        self.assertTrue(quoted)
        for line in "".join(quoted).splitlines():
            self.assertIn(line, sources.splitlines())


if __name__ == "__main__":
    unittest.main()
