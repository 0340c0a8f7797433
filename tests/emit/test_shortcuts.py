"""Chains of unit rules and the direct back end, on a grammar large enough to use all their paths."""

from random import Random

from emit.programs import BACKENDS, EPILOGUE, PROLOGUE, ProgramTestCase
from harness import Toolchain, require_tools

OPERATORS = "|^&=<+*%@#~?"
KEYWORDS = [chr(code) for code in range(128, 250)]


def literal(character):
    return f"'\\{ord(character):03o}'"


def grammar():
    rules = ["s: | s t ';' { printf(\"%d;\", $2); } | s error ';';", "t: e0;"]
    for level, operator in enumerate(OPERATORS):
        action = f"{{ $$ = ($1 * {level + 2} + $3) % 9973; }}"
        rules.append(f"e{level}: e{level + 1} | e{level} '{operator}' e{level + 1} {action};")
    rules.append(f"e{len(OPERATORS)}: name | '(' e0 ')' {{ $$ = $2; }} | '[' e5 ']' {{ $$ = -$2; }};")
    rules.append("name: 'n' | keyword; keyword: " + " | ".join(map(literal, KEYWORDS[:80])) + ";")
    for index, keyword in enumerate(KEYWORDS[80:]):
        rest = f"name ':' e{index % len(OPERATORS)} {literal(KEYWORDS[index])} '.'"
        rules.append(f"t: {literal(keyword)} {rest} {{ $$ = $2 + $4 + {index}; }};")
    destructor = '%destructor { printf("~%d", $$); } e3 e9 name\n'
    return PROLOGUE + destructor + "%%\n" + "\n".join(rules) + "\n" + EPILOGUE


def expression(rng, depth):
    if depth == 0 or rng.random() < 0.3:
        return rng.choice(["n", rng.choice(KEYWORDS[:80])])
    left, right = expression(rng, depth - 1), expression(rng, depth - 1)
    return rng.choice(["{}", "{}", "({})", "[{}]"]).format(left + rng.choice(OPERATORS) + right)


def statement(rng):
    index = rng.randrange(len(KEYWORDS) - 80)
    text = expression(rng, 3)
    return rng.choice([text, f"{KEYWORDS[80 + index]}n:{text}{KEYWORDS[index]}."]) + ";"


class ShortcutsTest(ProgramTestCase):
    def test_nothing_differs_from_bison(self):
        require_tools("bison")
        rng = Random(1)
        text = "".join(statement(rng) for _ in range(3000)).encode("latin-1")
        self.write("g.y", grammar())
        self.execute("bison", "-Wnone", "g.y", "-o", "g.c")
        self.compile("g.c", toolchain=Toolchain(strict=False))
        expected = self.output(text)
        self.assertIn("~", expected)

        for backend in BACKENDS:
            self.build(grammar(), f"-Dparse.backend={backend}", toolchain=Toolchain(sanitize=True))
            self.assertEqual(self.output(text), expected, backend)
            self.assertIn("yy_own_actions", self.read("g.c"))
            marker = "YY_PASS_ALONG (" if backend == "tables" else "goto yy_shift_as_"
            self.assertIn(marker, self.read("g.c"))
