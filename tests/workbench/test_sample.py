import json
import unittest

from harness import PROJECT_ROOT
from workbench.case import SUMS, WorkbenchTestCase


class SampleTest(WorkbenchTestCase):
    def sample(self, grammar, *options):
        return self.command("sample", grammar, *options).stdout.splitlines()

    def test_the_seed_decides(self):
        first = self.sample(SUMS, "--seed=5", "-n", "7", "--length=9")
        self.assertEqual(len(set(first)), 7)
        self.assertLessEqual(max(len(line.split()) for line in first), 9)
        self.assertEqual(self.sample(SUMS, "--seed=5", "-n", "7", "--length=9"), first)
        self.assertNotEqual(self.sample(SUMS, "--seed=6", "-n", "7", "--length=9"), first)

    def test_a_small_language_is_given_whole_and_without_error_rules(self):
        self.assertEqual(sorted(self.sample("%%\ns: 'a' | 'b' 'c' | error;")), ["a", "b c"])

    def test_samples_of_c_parse_and_cover_its_rules(self):
        grammar = (PROJECT_ROOT / "grammars" / "c99.y").read_text()
        text = " ".join(self.sample(grammar, "--cover"))
        used = self.parse(grammar, text, "--show=reductions")["reductions"]
        self.assertEqual(len(set(used)), self.show("summary", grammar)["rules"])
        tokens = self.command("sample -f tokens -n 50 --length 60", grammar).stdout
        self.assertTrue(self.parse(grammar, tokens, "--tokens", "--show=none")["accepted"])

    def test_tokens_that_share_a_literal_are_told_apart(self):
        grammar = "%token BLOCK \"{\"\n%%\ns: BLOCK '{';"
        self.assertEqual(self.sample(grammar), ["block {"])
        self.assertTrue(self.parse(grammar, "block {")["accepted"])

    def test_precedence_limits_the_samples(self):
        grammar = "%nonassoc '<'\n%%\ne: e '<' e | 'n';"
        sentences = json.loads(self.command("sample -f json", grammar).stdout)["sentences"]
        self.assertEqual(sorted(it["text"] for it in sentences), ["n", "n < n"])

    def test_a_method_limits_the_samples(self):
        grammar = "S -> a S a | a"
        self.assertGreater(len(self.sample(grammar)), 1)
        self.assertEqual(self.sample(grammar, "--method=lalr"), ["a"])

    def test_exponential_sentences_and_derivations(self):
        doubling = "".join(f"N{i} -> N{i + 1} N{i + 1}\n" for i in range(80))
        for options in [], ["--cover"]:
            result = self.command("sample", doubling + "N80 -> a", *options, status=2)
            self.assertIn("too large", result.stderr)
            self.assertEqual(self.sample(doubling + "N80 -> eps", *options), [""])


if __name__ == "__main__":
    unittest.main()
