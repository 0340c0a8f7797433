"""Builds the calculator with one row of options, and checks what it prints."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from harness import TestCase, Toolchain
from matrix.covering import Row

CALC = Path(__file__).parent / "calc"

# The axes that both interfaces have.
COMMON_AXES = {
    "backend": ("tables", "direct"),
    "error": ("simple", "verbose", "detailed", "custom"),
    "lac": ("none", "full"),
    "lr_type": ("lalr", "ielr", "canonical-lr"),
    "locations": ("no", "yes", "own type"),
    "trace": ("no", "yes"),
    "parameter": ("no", "yes"),
    "header": ("no", "yes"),
    "tokens": ("plain", "prefixed", "raw"),
    "lines": ("no", "yes"),
    # One compiler builds the parser at -O0 with the sanitizers, and one at -O2 for its warnings.
    "sanitizing": ("gcc", "clang"),
    "optimizing": ("gcc", "clang"),
}

# Inputs with all that they print. `{...}` stands for a syntax error's details.
Scenario = tuple[str, str]
EXPECTING_OPERAND = "expecting number or - or ( or ["
COMMON_SCENARIOS: list[Scenario] = [
    ("1 + 2 * 3; 8 - 3 - 2;", "7 @1-10 | 3 @12-21 | status 0"),
    ("-(1 + 1) * [5] = 0 - 210;", "1 @1-25 | status 0"),
    ("", "status 0"),
    # Recovery: values on the stack and in the input are discarded.
    ("1 + 2 * ) 3 4; 5;", f"{{), {EXPECTING_OPERAND}}} @9-10 | 5 @16-17 | status 0"),
    ("1 + (2 * [3 + ]);", f"{{], {EXPECTING_OPERAND}}} @15-16 | 1112 @1-17 | status 0"),
    ("1 = 2 = 3; 4;", "{=} @7-8 | 4 @12-13 | status 0"),
    ("1 + 2 / (3 - 3); 4;", "division by zero @9-16 | 4 @18-19 | status 0"),
    ("1 + # 2; 3;", "bad character @5-6 | 3 @10-11 | status 0"),
    ("1 + ? 2; 3;", f"{{invalid token, {EXPECTING_OPERAND}}} @5-6 | 3 @10-11 | status 0"),
    # Ways to end early.
    ("1 + [2 *", f"{{end, {EXPECTING_OPERAND}}} @9-9 | status 1"),
    ("1 + [2 * 3 A +", "status 1"),
    ("1 + [2 * 3 Q +", "status 0"),
]


def deep_scenarios(depth: int) -> list[Scenario]:
    """The stack grows, and keeps its values and locations."""
    text = "1+(" * depth + "1" + ")" * depth
    return [
        (text + ";", f"{depth + 1} @1-{len(text) + 1} | status 0"),
        ("1+[" * depth + "1 A +", "status 1"),
    ]


class CalculatorTestCase(TestCase):
    def generate(
        self,
        row: Row,
        *,
        interface: str,
        directives: Sequence[str],
        tag: str,
        settings: Mapping[str, object],
        epilogue: Sequence[str],
        options: Sequence[str] = (),
    ) -> None:
        """Writes calc.y and settings.h, and generates calc.c with no warning."""
        chosen = {
            f"%define parse.error {row['error']}": True,
            f"%define parse.lac {row['lac']}": True,
            f"%define lr.type {row['lr_type']}": True,
            "%locations": row["locations"] != "no",
            "%define api.location.type {Span}": row["locations"] == "own type",
            "%define parse.trace": row["trace"] == "yes",
            "%param {Input *input}": row["parameter"] == "yes",
            '%header "calc.h"': row["header"] == "yes",
            "%define api.token.prefix {TOK_}": row["tokens"] == "prefixed",
            "%define api.symbol.prefix {SYM_}": row["tokens"] == "prefixed",
            "%define api.token.raw": row["tokens"] == "raw",
            "%no-lines": row["lines"] == "no",
            f'%code requires {{\n#include "{interface}_requires.inc"\n}}': True,
            f'%code provides {{\n#include "{interface}_provides.inc"\n}}': True,
        }
        lines = [directive for directive, wanted in chosen.items() if wanted] + list(directives)
        if settings["WITH_POINTERS"]:
            lines.append(f"%destructor {{ take($$); }} {tag or 'NUMBER exp primary atom'}")
        rules = (CALC / "rules.y").read_text().replace("<VALUE>", tag)
        if not tag:
            # A mid-rule value with no type has no destructor, so this one must own nothing.
            rules = rules.replace("{ $$ = make(100); }", "{}").replace(
                "take($2) + take", "100 + take"
            )
        if row["locations"] == "no":
            rules = re.sub(r"@\d", "none", rules)
        includes = [f'#include "{name}"' for name in epilogue]
        self.write("calc.y", "\n".join([*lines, rules, *includes, ""]))

        macros = {
            "WITH_LOCATIONS": row["locations"] != "no",
            "WITH_OWN_LOCATION": row["locations"] == "own type",
            "WITH_TRACE": row["trace"] == "yes",
            "WITH_PARAMETER": row["parameter"] == "yes",
            "WITH_CUSTOM_ERROR": row["error"] == "custom",
            "TOKEN(name)": "PREFIXED(name)" if row["tokens"] == "prefixed" else "name",
            "PREFIXED(name)": "TOK_##name",
            **settings,
        }
        values = {
            name: int(value) if isinstance(value, bool) else value for name, value in macros.items()
        }
        self.write(
            "settings.h", "".join(f"#define {name} {value}\n" for name, value in values.items())
        )
        result = self.seuyacc(
            f"-Dparse.backend={row['backend']}", *options, "-o", "calc.c", "calc.y"
        )
        self.assertNotRegex(result.stderr, "conflict|useless|clash|unused")

    def check(self, row: Row, sources: Sequence[str], scenarios: Sequence[Scenario]) -> None:
        flags = "-I.", f"-I{CALC}"
        optimizing = Toolchain(row["optimizing"], row["standard"], "-O2")
        self.compile("calc.c", toolchain=optimizing, flags=(*flags, "-c"), output="calc.o")
        sanitizing = Toolchain(row["sanitizing"], row["standard"], sanitize=True)
        program = self.compile(*sources, toolchain=sanitizing, flags=flags)

        result = self.execute(program, *(text for text, _ in scenarios))
        expected = [line for _, printed in scenarios for line in _expand(row, printed)]
        # How far a parser has read when memory runs out is its own affair.
        actual = re.sub(r"(?<=memory exhausted) @.*", "", result.stdout).splitlines()
        self.assertEqual(actual, expected)
        if row["trace"] == "yes":
            self.assertRegex(result.stderr, r"-> \$\$ = nterm exp \(.*number 7\)")
        else:
            self.assertEqual(result.stderr, "")


def _expand(row: Row, printed: str) -> list[str]:
    message = {"simple": "syntax error", "custom": r"custom syntax error, unexpected \1"}
    printed = re.sub(
        r"\{(.*?)\}", message.get(row["error"], r"syntax error, unexpected \1"), printed
    )
    if row["locations"] == "no":
        printed = re.sub(r" @\d+-\d+", "", printed)
    return (printed + ", 0 live").split(" | ")
