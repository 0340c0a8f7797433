"""Runs docs/tutorial.md: a `text NAME` block is a file, and a `console` block has commands."""

import os
import re
import unittest

from harness import PROJECT_ROOT, TestCase, require_tools, seuyacc_binary


class TutorialTest(TestCase):
    def test_every_command_prints_what_the_page_shows(self):
        require_tools("cc")
        page = (PROJECT_ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
        path = {"PATH": f"{seuyacc_binary().parent}{os.pathsep}{os.environ['PATH']}"}
        commands = 0
        for kind, name, body in re.findall(r"^```(\w+) ?(\S*)\n(.*?)^```$", page, re.M | re.S):
            if kind == "text":
                self.write(name, body)
                continue
            for exchange in re.split(r"^\$ ", body, flags=re.M)[1:]:
                command, shown = exchange.split("\n", 1)
                status = 1 if ": error: " in shown else 0
                result = self.execute("sh", "-c", command, env=path, status=status)
                self.assertEqual(result.stdout + result.stderr, shown, command)
                commands += 1
        self.assertEqual(commands, page.count("\n$ "))


if __name__ == "__main__":
    unittest.main()
