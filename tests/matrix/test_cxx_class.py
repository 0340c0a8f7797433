"""The calculator as a C++ class: right, free of leaks, and silent under strict warnings."""

import unittest

from matrix.calculator import COMMON_AXES, COMMON_SCENARIOS, CalculatorTestCase, deep_scenarios
from matrix.covering import all_pairs

VARIANT = "%define api.value.type variant"

# For each way to declare the values: the directive, the tag, and how a lexer reaches a number.
VALUES = {
    "%union": ("%union { char other; Number number; }", "<number>", ".number"),
    "struct": ("%define api.value.type {Holder}", "<number>", ".number"),
    "variant": (VARIANT, "<Number>", ""),
    "token constructors": (f"{VARIANT}\n%define api.token.constructor", "<Number>", ""),
}
# The directives, the class, and the prefix of the lexer's name.
NAMES = {
    "default": ("", "yy::parser", "yy"),
    "api.prefix": ("%define api.prefix {calc}", "calc::parser", "calc"),
    "namespace": (
        "%define api.namespace {a::b}\n%define api.parser.class {Calc}",
        "a::b::Calc",
        "yy",
    ),
}
AXES = {
    **COMMON_AXES,
    "values": tuple(VALUES),
    "names": tuple(NAMES),
    "standard": ("c++11", "c++17", "c++20"),
    "automove": ("no", "yes"),
    "assert": ("no", "yes"),
}

SCENARIOS = [
    *COMMON_SCENARIOS,
    ("1 + [2 * 3 F F", "exception"),
    ("1 + [2 * 3 X", "exception"),
    ("1 + # 2 X", "bad character @5-6 | exception"),
    ("1 + [2 * S 3; 4;", "thrown by the lexer @10-11 | 4 @15-16 | status 0"),
    *deep_scenarios(2000),
]


def has_variants(row):
    return VALUES[row["values"]][0].startswith(VARIANT)


class CxxClassTest(CalculatorTestCase):
    def test_all_pairs_of_options(self):
        for row in all_pairs(AXES, lambda row: has_variants(row) or row["automove"] == "no"):
            with self.subTest(**row):
                self.check_row(row)

    def check_row(self, row):
        values, tag, member = VALUES[row["values"]]
        names, parser, prefix = NAMES[row["names"]]
        directives = ['%language "c++"', values, names]
        directives += ["%define api.value.automove"] * (row["automove"] == "yes")
        directives += ["%define parse.assert"] * (row["assert"] == "yes")
        own_location = row["locations"] == "own type"
        settings = {
            "WITH_POINTERS": not has_variants(row),
            "WITH_TOKEN_CONSTRUCTOR": row["values"] == "token constructors",
            "PARSER": parser,
            "API(name)": f"{prefix}##name",
            "ERROR_NAME": f"{prefix.upper()}error",
            "UNDEFINED_NAME": f"{prefix.upper()}UNDEF",
            "NUMBER_MEMBER": member,
            "LOCATION_BEGIN": "begin" if own_location else "begin.column",
            "LOCATION_END": "end" if own_location else "end.column",
        }
        self.generate(
            row,
            interface="cxx",
            directives=directives,
            tag=tag,
            settings=settings,
            epilogue=["cxx_main.inc"],
        )
        self.check(row, ["calc.c"], SCENARIOS)


if __name__ == "__main__":
    unittest.main()
