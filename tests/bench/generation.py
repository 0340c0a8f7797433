"""The time and memory that generating a parser takes."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path

from bench.grammar import lemon_text, read_grammar, yacc_text
from bench.markdown import megabytes, memory_ratio, milliseconds, print_table, time_ratio
from bench.session import Command, Cost, Session

LEMON_GRAMMARS = ("c99", "json")
METHODS = {"ielr": ("c99", "postgres"), "canonical-lr": ("c99", "php", "mruby")}


def both_generators(session: Session, grammar: Path, *options: str) -> dict[str, Command]:
    return {
        "seuyacc": [session.seuyacc, *options, "-o", "seuyacc.c", grammar],
        "bison": ["bison", *options, "-o", "bison.c", grammar],
    }


def measure(session: Session, folder: Path, commands: Mapping[str, Command]) -> dict[str, Cost]:
    trials = {name: partial(session.cost, command, folder) for name, command in commands.items()}
    return session.best(f"generating {folder.name}", trials)


def lalr(session: Session) -> None:
    rows = []
    for name, path in session.grammars().items():
        folder = session.subfolder("generation", name)
        commands = both_generators(session, path)
        if session.wants_peer("byacc"):
            (folder / "posix.y").write_text(yacc_text(read_grammar(path), posix=True))
            commands["byacc"] = ["byacc", "-o", "byacc.c", "posix.y"]
        if session.wants_peer("lemon") and name in LEMON_GRAMMARS:
            (folder / "lemon.y").write_text(lemon_text(read_grammar(path)))
            commands["lemon"] = ["lemon", "-q", "lemon.y"]
        costs = measure(session, folder, commands)
        ours = costs.get("seuyacc")
        speedups = [time_ratio(costs.get(peer), ours) for peer in ("bison", "byacc", "lemon")]
        memory = [memory_ratio(ours, costs.get(peer)) for peer in ("bison", "byacc")]
        rows.append([name, milliseconds(ours), *speedups, megabytes(ours), *memory])
    print_table(
        "Generation, LALR(1)",
        "The whole process. Speed is the peer's time over seuyacc's, and memory is seuyacc's peak "
        "over the peer's.\nbyacc and Lemon read the grammar translated into their own notation.",
        ["grammar", "ms", "speed: Bison", "byacc", "Lemon", "MB", "memory: Bison", "byacc"],
        rows,
    )


def methods(session: Session) -> None:
    rows = []
    grammars = session.grammars()
    for method, names in METHODS.items():
        for name in filter(grammars.__contains__, names):
            folder = session.subfolder("methods", f"{name}-{method}")
            # Rewritten without its %expect, as the number of conflicts depends on the method.
            (folder / "grammar.y").write_text(yacc_text(read_grammar(grammars[name])))
            commands = both_generators(session, folder / "grammar.y", f"-Dlr.type={method}")
            rows.append([f"{name}, {method}", *against_bison(measure(session, folder, commands))])
    print_table(
        "Generation, other methods",
        f"A run is stopped after {session.limit} s.",
        ["grammar, method", *AGAINST_BISON],
        rows,
    )


AGAINST_BISON = ("ms", "Bison's ms", "speed", "MB", "Bison's MB")


def against_bison(costs: Mapping[str, Cost]) -> list[str]:
    ours, bison = costs.get("seuyacc"), costs.get("bison")
    times = [milliseconds(ours), milliseconds(bison), time_ratio(bison, ours)]
    return [*times, megabytes(ours), megabytes(bison)]
