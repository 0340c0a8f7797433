"""What the tests of the subcommands share."""

import json
from typing import Any

from harness import Result, TestCase

SUMS = "Sum -> Sum + Product | Product\nProduct -> Product * Atom | Atom\nAtom -> ( Sum ) | id\n"


class WorkbenchTestCase(TestCase):
    """Each helper writes the grammar to a file `g`, whose name says nothing of its notation."""

    def command(
        self, words: str, grammar: str | bytes, *options: str, stdin: str = "", status: int = 0
    ) -> Result:
        self.write("g", grammar)
        return self.seuyacc(*words.split(), "g", *options, stdin=stdin, status=status)

    def show(self, what: str, grammar: str, *options: str) -> Any:
        return json.loads(self.command(f"show {what}", grammar, "--format=json", *options).stdout)

    def parse(self, grammar: str, text: str, *options: str, status: int = 0) -> Any:
        result = self.command("parse", grammar, "--format=json", *options, stdin=text, status=status)
        return json.loads(result.stdout)

    def rewrite(self, grammar: str, *options: str) -> list[str]:
        return self.command("rewrite", grammar, *options).stdout.splitlines()
