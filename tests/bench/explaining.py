"""Explaining conflicts, against Bison's counterexamples."""

import json
import re
from functools import partial

from bench.markdown import MISSING, megabytes, milliseconds, print_table, time_ratio
from bench.session import Session

_NAME = r"""'(?:\\.|[^'])+'|"(?:\\.|[^"])*"|[^, ]+"""

# The state, the token, and `shift` or `reduce` for the action that a reduction competes with.
Place = tuple[int, str, str]


def proved_by_bison(report: str) -> set[Place]:
    """The conflicts that have one example, rather than a first and a second."""
    proved: set[Place] = set()
    state = 0
    places: set[Place] = set()
    for line in map(str.strip, report.splitlines()):
        if match := re.fullmatch(r"State (\d+)", line):
            state = int(match[1])
        elif match := re.fullmatch(r"(\w+)/reduce conflict on tokens? (.*):", line):
            places = {(state, token, match[1]) for token in re.findall(_NAME, match[2])}
        elif line.startswith("Example:"):
            proved |= places
    return proved


def explaining(session: Session) -> None:
    rows = []
    for name, path in session.grammars().items():
        folder = session.subfolder("explaining", name)
        explain = [str(session.seuyacc), "explain", "-Wnone", "-o", "groups.json", str(path)]
        ours = session.best(name, {"": partial(session.cost, explain, folder)}).get("")
        groups = json.loads((folder / "groups.json").read_text())["groups"] if ours else []
        if not groups:
            continue
        proved = {
            (place["state"], place["token"], "shift" if group["shift_reduce"] else "reduce")
            for group in groups
            if group["verdict"] == "ambiguous"
            for place in group["places"]
        }
        bison = ["bison", "-Wnone", "--report=counterexamples", "-o", "parser.c", str(path)]
        theirs = session.cost(bison, folder)
        by_bison = [MISSING, MISSING]
        if theirs.finished:
            also = proved_by_bison((folder / "parser.output").read_text(errors="replace"))
            by_bison = [str(len(also)), str(len(also - proved))]
        counts = sum(group["conflicts"] for group in groups), len(groups), len(proved)
        costs = milliseconds(ours), megabytes(ours), time_ratio(theirs, ours)
        rows.append([name, *map(str, counts), *by_bison, *costs])
    print_table(
        "Explaining conflicts",
        "Conflicts proved ambiguous. Bison searches by the clock, so its counts vary with the load.",
        ["grammar", "conflicts", "groups", "proved", "by Bison", "only by Bison", "ms", "MB", "speed"],
        rows,
    )
