"""On real grammars, seuyacc builds Bison's automaton state for state."""

import unittest

from harness import PROJECT_ROOT, TestCase, require_tools, seuyacc_binary, shared_folder


class CorpusTest(TestCase):
    def setUp(self):
        super().setUp()
        require_tools("bison")
        self.shared = shared_folder()
        self.corpus = sorted((self.shared / "corpus").glob("*.y"))
        self.c99 = self.shared / "c99" / "c99.y"
        self.assertTrue(self.corpus)

    def check(self, grammars, *options):
        tool = self.shared / "tools" / "same-automaton"
        for grammar in grammars:
            with self.subTest(grammar.name):
                result = self.execute(tool, seuyacc_binary(), grammar, *options, timeout=900)
                self.assertRegex(result.stdout, r"^same: \d+ states")

    def test_lalr(self):
        self.check([self.c99, *self.corpus])

    def test_ielr(self):
        self.check(self.corpus, "-Dlr.type=ielr")

    def test_canonical_lr(self):
        grammars = [grammar for grammar in self.corpus if grammar.stem in ("awk", "jq", "php")]
        self.check([self.c99, *grammars], "-Dlr.type=canonical-lr")

    def test_our_c99_grammar_has_the_same_report(self):
        self.seuyacc("-v", "-o", "ours.c", PROJECT_ROOT / "grammars" / "c99.y")
        self.seuyacc("-v", "-o", "shared.c", self.c99)
        self.assertEqual(self.read("ours.output"), self.read("shared.output"))


if __name__ == "__main__":
    unittest.main()
