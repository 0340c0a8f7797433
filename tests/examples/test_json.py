import json
import random
import unittest

from examples.example import ExampleTestCase

# Those that are escaped, and the first and last of each length in UTF-8.
CHARACTERS = 'ab "\\/\0\b\f\n\r\t\x1f\x7f\x80\u07ff\u0800\uffff\U00010000\U0010ffff'


def random_value(rng, depth):
    def text():
        return "".join(rng.choices(CHARACTERS, k=rng.randrange(6)))

    kind = rng.randrange(6 if depth else 4)
    if kind == 4:
        return [random_value(rng, depth - 1) for _ in range(rng.randrange(5))]
    if kind == 5:
        return {text(): random_value(rng, depth - 1) for _ in range(rng.randrange(5))}
    number = rng.choice([0, -7, 10**30, rng.uniform(-1, 1) * 10 ** rng.randrange(-40, 40)])
    return [rng.choice([None, True, False]), number, text(), text()][kind]


class JsonTest(ExampleTestCase):
    example = "json"

    def json(self, text, *options, status=0):
        return self.execute(self.folder / "json", *options, stdin=text, status=status)

    def test_prints_what_python_prints(self):
        rng = random.Random(1)
        value = [random_value(rng, 4) for _ in range(300)]
        indented = json.dumps(value, indent=2, ensure_ascii=False) + "\n"
        compact = json.dumps(value, separators=(",", ":"), ensure_ascii=False) + "\n"
        self.assertEqual(self.json(json.dumps(value)).stdout, indented)
        self.assertEqual(self.json(indented, "--compact").stdout, compact)

    def test_scalar_at_the_top(self):
        self.assertEqual(self.json(' "\\/\\u00e9a" ').stdout, '"/éa"\n')

    def test_errors_are_located_and_leak_nothing(self):
        cases = {
            "": "1:1: error: syntax error, unexpected end of file",
            '{"a": [1, "b"\n  2]}': "2:3: error: syntax error, unexpected number, "
            "expecting ',' or ']'",
            '{"a": 1,}': "1:9: error: syntax error, unexpected '}', expecting string",
            '["é"] "b"': "1:7: error: syntax error, unexpected string, expecting end of file",
            "[1] ?": "1:5: error: invalid character",
            "[01]": "1:2: error: invalid number",
            "[1.]": "1:2: error: invalid number",
            '["a", "b': "1:7: error: unterminated string",
            '"a\tb"': "1:1: error: control character in string",
            '"\\x"': "1:1: error: invalid escape in string",
            '"\\ud83d."': "1:1: error: unpaired surrogate in string",
            b'"\xc0\x80"': "1:1: error: invalid UTF-8 in string",
            b'"\xed\xa0\x80"': "1:1: error: invalid UTF-8 in string",
        }
        for text, message in cases.items():
            with self.subTest(text):
                result = self.json(text, status=1)
                self.assertEqual((result.stdout, result.stderr), ("", message + "\n"))

    def test_deep_nesting(self):
        depth = 200_000
        text = "[" * depth + "]" * depth
        self.assertTrue(self.json(text, "--compact").stdout == text + "\n")
        self.assertIn("unexpected end of file", self.json(text[:-1], status=1).stderr)


if __name__ == "__main__":
    unittest.main()
