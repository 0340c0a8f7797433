"""On random grammars, seuyacc's tokens, rules, states, actions and conflicts equal Bison's."""

import difflib
import unittest
from random import Random

from differential.automata import describe
from differential.seeds import for_each_seed
from differential.spellings import odd_grammar
from harness import TestCase, require_tools, seuyacc_binary


class AutomataTest(TestCase):
    def automaton(self, generator, *options):
        result = self.execute(generator, *options, "--xml=random.xml", "-o", "random.c", "random.y")
        return describe(self.scratch / "random.xml", result.stderr)

    def check(self, lr_type, count, variations=((),)):
        require_tools("bison")
        method = f"-Dlr.type={lr_type}"

        def check_seed(seed):
            grammar = odd_grammar(Random(f"{seed} {lr_type}"), lr_type)
            self.write("random.y", grammar)
            try:
                expected = self.automaton("bison", method)
                for options in variations:
                    actual = self.automaton(seuyacc_binary(), method, *options)
                    if actual != expected:
                        name = " ".join(("seuyacc", *options))
                        lines = difflib.unified_diff(expected, actual, "bison", name, lineterm="")
                        self.fail("\n".join(list(lines)[:40]))
            except AssertionError as failure:
                raise AssertionError(f"seed {seed}, {method}\n{grammar}\n{failure}") from None

        for_each_seed(self, count, check_seed)

    def test_lalr(self):
        self.check("lalr", 200, variations=((), ("-Dlr.lookaheads=merge",)))

    def test_ielr(self):
        self.check("ielr", 120)

    def test_canonical_lr(self):
        self.check("canonical-lr", 60)


if __name__ == "__main__":
    unittest.main()
