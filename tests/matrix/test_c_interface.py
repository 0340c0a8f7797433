"""The calculator with the C interface: right, free of leaks, and silent under strict warnings."""

import unittest

from matrix.calculator import COMMON_AXES, COMMON_SCENARIOS, CalculatorTestCase, deep_scenarios
from matrix.covering import all_pairs

# For each way to declare the values: the directive, the tag, and how a lexer reaches a number.
VALUES = {
    "%union": ("%union { char other; Number number; }", "<number>", ".number"),
    "union": ("%define api.value.type union", "<Number>", ".TOKEN(NUMBER)"),
    "struct": ("%define api.value.type {Holder}", "<number>", ".number"),
    "pointer": ("%define api.value.type {Number}", "", ""),
    "std::string": ("%define api.value.type {Number}", "", ""),
}
AXES = {
    **COMMON_AXES,
    "values": tuple(VALUES),
    "standard": ("c99", "c11", "c++11", "c++17", "c++20"),
    "pure": ("false", "true", "full"),
    "push_pull": ("pull", "push", "both"),
    "prefix": ("none", "api.prefix", "%name-prefix", "-p"),
    "stack": ("default", "small", "limited"),
    "yacc": ("no", "yes"),
}


def allowed(row):
    return not (
        (row["backend"] == "direct" and row["push_pull"] != "pull")
        or (row["values"] == "std::string" and "++" not in row["standard"])
        # With -y a token's name is a macro, so it cannot also name the token's union member.
        or (row["values"] == "union" and row["yacc"] == "yes")
    )


class CInterfaceTest(CalculatorTestCase):
    def test_all_pairs_of_options(self):
        for row in all_pairs(AXES, allowed):
            with self.subTest(**row):
                self.check_row(row)

    def check_row(self, row):
        directive, tag, member = VALUES[row["values"]]
        directives = [
            directive,
            f"%define api.pure {row['pure']}",
            f"%define api.push-pull {row['push_pull']}",
        ]
        prefixes = {
            "api.prefix": "%define api.prefix {calc}",
            "%name-prefix": '%name-prefix "calc"',
        }
        directives.append(prefixes.get(row["prefix"], ""))
        upper = "CALC" if row["prefix"] == "api.prefix" else "YY"
        own_location = row["locations"] == "own type"
        settings = {
            "WITH_POINTERS": row["values"] != "std::string",
            "WITH_PURE": row["pure"] != "false",
            "WITH_FULLY_PURE": row["pure"] == "full",
            "WITH_PUSH": row["push_pull"] != "pull",
            "WITH_PULL": row["push_pull"] != "push",
            "API(name)": "yy##name" if row["prefix"] == "none" else "calc##name",
            "VALUE_TYPE": f"{upper}STYPE",
            "LOCATION_TYPE": f"{upper}LTYPE",
            "ERROR_TOKEN": f"TOKEN({upper}error)",
            "UNDEFINED_TOKEN": f"TOKEN({upper}UNDEF)",
            "NUMBER_MEMBER": member,
            "LOCATION_BEGIN": "begin" if own_location else "first_column",
            "LOCATION_END": "end" if own_location else "last_column",
            **{"small": {"YYINITDEPTH": 2}, "limited": {"YYMAXDEPTH": 1000}}.get(row["stack"], {}),
        }
        epilogue = ["c_report.inc"] * (row["error"] == "custom")
        sources = ["calc.c"]
        if row["header"] == "yes":
            sources.append(
                self.write(
                    "main.c", '#include "calc.h"\n#include "calc.h"\n#include "c_main.inc"\n'
                )
            )
        else:
            epilogue.append("c_main.inc")
        options = ["-p", "calc"] * (row["prefix"] == "-p") + ["-y", "-Wno-yacc"] * (
            row["yacc"] == "yes"
        )
        self.generate(
            row,
            interface="c",
            directives=directives,
            tag=tag,
            settings=settings,
            epilogue=epilogue,
            options=options,
        )

        scenarios = [*COMMON_SCENARIOS, ("1 + [2 * 3 F F", "memory exhausted | status 2")]
        if row["stack"] == "limited":
            scenarios += deep_scenarios(200)
            scenarios.append(("1+(" * 1000, "memory exhausted | status 2"))
        else:
            scenarios += deep_scenarios(2000)
        self.check(row, sources, scenarios)


if __name__ == "__main__":
    unittest.main()
