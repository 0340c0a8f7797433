"""Holds the behaviour of seuyacc's parsers against that of Bison's."""

import dataclasses
import difflib
import re
from pathlib import Path
from random import Random

from differential.grammars import random_grammar
from differential.options import random_options
from differential.programs import Program
from harness import TestCase, Toolchain, require_tools, seuyacc_binary

DRIVERS = Path(__file__).parent / "drivers"

# Trace lines about a parser's own workings, which are no part of its behaviour.
INTERNALS = re.compile(r"(LAC: |Stack size increased|Constructing syntax error message).*\n")


class BehaviourTestCase(TestCase):
    def check_random_parser(self, seed: int, cxx_class: bool) -> None:
        require_tools("bison")
        rng = Random(f"{seed} {cxx_class}")
        options = random_options(rng, cxx_class)
        grammar = random_grammar(rng, options.lr_type, characters=not options.raw_tokens)
        program = Program(rng, grammar, options)
        self.write("random.y", program.text)

        name = "bison"
        try:
            plain = dataclasses.replace(
                options.toolchain, optimize="-O0", strict=False, sanitize=False
            )
            expected = self._logs(program, plain, "bison")
            for backend in options.backends:
                name = f"seuyacc -Dparse.backend={backend}"
                command = seuyacc_binary(), f"-Dparse.backend={backend}"
                self._compare(program, expected, self._logs(program, options.toolchain, *command))
        except AssertionError as failure:
            report = f"seed {seed}\n{options}\n--- random.y\n{program.text}--- {name}\n{failure}"
            raise AssertionError(report) from None

    def _logs(
        self, program: Program, toolchain: Toolchain, *generator: str | Path
    ) -> list[list[str]]:
        """Builds the program, and returns the lines that it logs for each input."""
        self.execute(*generator, "-Wnone", "-o", "random.c", "random.y")
        executable = self.compile("random.c", toolchain=toolchain, flags=("-I", DRIVERS))
        runs = "".join(f"{len(run)} {' '.join(map(str, run))}\n" for run in program.inputs)
        result = self.execute(executable, stdin=runs, status=None, timeout=60)
        text = INTERNALS.sub("", result.stderr)
        if _bison_miscounts_errors(program):
            text = re.sub(r" yynerrs=\d+", "", text)
        logs = [[line for line in log.split("\n") if line] for log in text.split("== run\n")[1:]]
        if result.status != 0 or len(logs) != len(program.inputs):
            last = "\n".join(result.stderr.split("== run\n")[-1].split("\n")[-80:])
            tokens = _spelled(program, max(len(logs) - 1, 0))
            self.fail(f"exit status {result.status} on input: {tokens}\n{last}")
        return logs

    def _compare(
        self, program: Program, expected: list[list[str]], actual: list[list[str]]
    ) -> None:
        differing = [index for index, log in enumerate(expected) if log != actual[index]]
        if differing:
            shortest = min(differing, key=lambda index: len(expected[index]))
            lines = difflib.unified_diff(
                expected[shortest], actual[shortest], "bison", "seuyacc", n=12, lineterm=""
            )
            difference = "\n".join(list(lines)[:80])
            self.fail(f"logs differ on input: {_spelled(program, shortest)}\n{difference}")


def _bison_miscounts_errors(program: Program) -> bool:
    """With LAC and full messages, Bison 3.8's C parsers count an error of %nonassoc twice."""
    options = program.options
    has_nonassoc = any(kind == "%nonassoc" for kind, _ in program.grammar.levels)
    has_full_messages = options.error in ("verbose", "detailed")
    return not options.cxx_class and options.lac and has_full_messages and has_nonassoc


def _spelled(program: Program, index: int) -> str:
    tokens = program.grammar.tokens
    return " ".join(tokens[code] if code >= 0 else f"({code})" for code in program.inputs[index])
