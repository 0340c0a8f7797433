import unittest

from examples.example import ExampleTestCase


class DescentTest(ExampleTestCase):
    example = "descent"

    def calculate(self, text, status=0):
        return self.execute(self.folder / "descent", stdin=text, status=status)

    def values(self, text):
        return [line for line in self.calculate(text).stdout.splitlines() if line.startswith("=")]

    def test_operators_associate_to_the_left(self):
        text = "3 * (3+ 9)*(1+(2+3)) - 27 / 3\n8 - 3 - 2\r\n\n8/4/2.5"
        self.assertEqual(self.values(text), ["= 207", "= 3", "= 0.8"])

    def test_prints_the_productions_top_down(self):
        term = ["product -> factor product_rest", "factor -> NUM", "product_rest ->"]
        more = ["sum_rest -> + product sum_rest", *term]
        self.assertEqual(
            self.calculate("1 + 2 + 3").stdout.splitlines(),
            ["line -> sum", "sum -> product sum_rest", *term, *more, *more, "sum_rest ->", "= 6"],
        )

    def test_errors_have_their_place(self):
        text = "(3-2)*(4/*10)\n1 + 2 +\n1 + (2 +4 * 5\n1 + ) 8\n(3 + 2 &)-3\n1/(2-2)\n"
        self.assertEqual(
            self.calculate(text, status=1).stderr.splitlines(),
            [
                "1:10: error: syntax error, unexpected '*', expecting NUM or '('",
                "2:8: error: syntax error, unexpected end of file, expecting NUM or '('",
                "3:14: error: syntax error, unexpected end of file",
                "4:5: error: syntax error, unexpected ')', expecting NUM or '('",
                "5:8: error: syntax error, unexpected invalid token",
                "6:3: error: division by zero",
            ],
        )

    def test_a_long_sum_is_not_deep_but_parentheses_are(self):
        self.assertEqual(self.values("1" + "+1" * 30_000), ["= 30001"])
        self.assertIn("nesting too deep", self.calculate("(" * 1_000_000, status=1).stderr)


if __name__ == "__main__":
    unittest.main()
