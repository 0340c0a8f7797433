"""The benchmark runs and checks its parsers. Nothing here depends on a time."""

import sys
import unittest

from harness import PROJECT_ROOT, TestCase, require_tools, seuyacc_binary


class BenchTest(TestCase):
    def bench(self, *options, status=0):
        require_tools("bison", "flex", "size", "cc", "c++")
        command = sys.executable, PROJECT_ROOT / "tests" / "bench" / "run.py", "--rounds=1"
        return self.execute(*command, *options, status=status)

    def test_prints_a_row_for_each_parser(self):
        options = "--only=generation,parsing", "--grammars=json", "--keep=kept"
        tables = self.bench(*options, "--parsers=byacc,lemon,tables,direct,tables-class").stdout
        for row in "json", "bison", "tables", "direct", "bison-class", "tables-class":
            self.assertRegex(tables, rf"\n\| {row} +\| +[\d.]+ \| +[\d.]+ \|")
        self.assertIn("kept/parsing/json/direct/parser.c", self.files())

    def test_a_parser_with_another_final_value_fails_the_run(self):
        script = f"""#!/bin/sh
            if [ -f parser.y ]; then sed -i 's/31u/33u/' parser.y; fi
            exec '{seuyacc_binary()}' "$@"
        """
        self.write("wrong", script).chmod(0o755)
        options = "--seuyacc=./wrong", "--only=parsing", "--grammars=json", "--parsers=tables"
        result = self.bench(*options, status=1)
        self.assertIn("the final values differ", result.stderr)
        self.assertNotIn("ns a token", result.stdout)


if __name__ == "__main__":
    unittest.main()
