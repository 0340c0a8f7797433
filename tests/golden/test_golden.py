"""Outputs that are kept beside their inputs. scripts/update-golden rewrites them."""

import os
from pathlib import Path

from harness import PROJECT_ROOT, TestCase, require_tools, seuyacc_binary

HERE = Path(__file__).resolve().parent


class GoldenTest(TestCase):
    def check(self, expected, actual):
        if os.environ.get("SEUYACC_UPDATE_GOLDEN"):
            expected.write_text(actual, encoding="utf-8")
        self.assertEqual(expected.read_text(encoding="utf-8"), actual)

    def test_bad_grammars(self):
        grammars = sorted(HERE.glob("bad/*.y"))
        self.assertGreater(len(grammars), 20)
        for grammar in grammars:
            with self.subTest(grammar.name):
                arguments = "-Wall", "-Werror", grammar.name, "-o", self.scratch / "out.c"
                result = self.seuyacc(*arguments, cwd=grammar.parent, status=1)
                self.check(grammar.with_suffix(".txt"), result.stderr)
                self.assertEqual(self.files(), [])

    def test_c99_report(self):
        self.seuyacc("-v", PROJECT_ROOT / "grammars/c99.y")
        self.check(HERE / "c99/c99.output", self.read("y.output"))

    def test_c99_reductions_and_errors(self):
        require_tools("make", "flex")
        makefile = PROJECT_ROOT / "examples/c99/Makefile"
        self.execute("make", "-f", makefile, f"SEUYACC={seuyacc_binary()}", "CFLAGS=-O0")
        checker = self.scratch / "c99check"
        good = self.execute(checker, "good.c", cwd=HERE / "c99")
        self.check(HERE / "c99/good.reductions", good.stdout)
        bad = self.execute(checker, "bad.c", cwd=HERE / "c99", status=1)
        self.check(HERE / "c99/bad.errors", bad.stderr)
