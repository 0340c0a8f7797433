import select
import subprocess
import unittest

from examples.example import ExampleTestCase


class CalcTest(ExampleTestCase):
    example = "calc"

    def calc(self, text, status=0):
        return self.execute(self.folder / "calc", stdin=text, status=status)

    def test_precedence_and_associativity(self):
        cases = {
            "1 + 2 * 3": "7",
            "(1 + 2) * 3": "9",
            "8 - 3 - 2": "3",
            "2 ^ 3 ^ 2": "512",
            "-2 ^ 2": "-4",
            "2 ^ -1": "0.5",
            "7 % 4 / 2": "1.5",
            "1e3 + .5 + 2.": "1002.5",
        }
        self.assertEqual(self.calc("\n".join(cases)).stdout.split(), list(cases.values()))

    def test_variables_functions_and_comments(self):
        text = "r = sqrt(16)  # the radius\r\n\r\nr * cos(pi)\r\n"
        self.assertEqual(self.calc(text).stdout, "-4\n")

    def test_empty_input(self):
        self.assertEqual(self.calc("").stdout, "")

    def test_each_bad_line_gets_one_error_and_the_next_line_counts(self):
        result = self.calc("1 / (2 - 2)\n2\nx + 1\n(3\n4 é 4\nsqrt(-1)\n1e999\n5\n1 / 0", status=1)
        self.assertEqual(result.stdout, "2\n5\n")
        self.assertEqual(
            result.stderr.splitlines(),
            [
                "1:5: error: division by zero",
                "3:1: error: x has no value",
                "4:3: error: syntax error, unexpected end of line",
                "5:3: error: invalid character",
                "6:6: error: sqrt is not defined at -1",
                "7:1: error: number too large",
                "9:5: error: division by zero",
            ],
        )

    def test_answers_a_line_before_reading_the_next(self):
        pipe = subprocess.PIPE
        with subprocess.Popen([self.folder / "calc"], stdin=pipe, stdout=pipe, bufsize=0) as calc:
            calc.stdin.write(b"6 * 7\n")
            self.assertTrue(select.select([calc.stdout], [], [], 60)[0], "no answer")
            self.assertEqual(calc.stdout.readline(), b"42\n")


if __name__ == "__main__":
    unittest.main()
