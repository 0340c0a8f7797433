"""Syntax checking of real C from its text, with the flex lexer."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from bench.markdown import figure, print_table, time_ratio
from bench.session import NATIVE, PASS_SECONDS, PROJECT, Command, Cost, Failure, Session, output_of

GRAMMARS = PROJECT / "grammars"
ZLIB_EXAMPLES = Path("/usr/share/doc/zlib1g-dev/examples")


def sources(session: Session) -> list[Path]:
    """zlib's example programs, preprocessed."""
    folder = session.subfolder("real-c", "sources")
    # infcover.c includes zlib's private headers, which are not installed.
    programs = sorted(set(ZLIB_EXAMPLES.glob("*.c")) - {ZLIB_EXAMPLES / "infcover.c"})
    if not programs:
        raise Failure(f"no programs in {ZLIB_EXAMPLES}: install zlib1g-dev")
    for program in programs:
        text = output_of([PROJECT / "examples" / "c99" / "preprocess", program], folder)
        (folder / program.name).write_text(text)
    return [folder / program.name for program in programs]


def build_checker(session: Session, name: str) -> Path:
    """`name` is `bison` or one of seuyacc's back ends."""
    folder = session.subfolder("real-c", name)
    generator: Command = (
        ["bison"] if name == "bison" else [session.seuyacc, f"-Dparse.backend={name}"]
    )
    output_of([*generator, "-d", "-o", "c99.tab.c", GRAMMARS / "c99.y"], folder)
    output_of(["flex", "-o", "c99.lex.c", GRAMMARS / "c99.l"], folder)
    files: Command = [
        "c99.tab.c",
        "c99.lex.c",
        GRAMMARS / "c99_scopes.c",
        NATIVE / "source_driver.c",
    ]
    output_of([session.cc, "-O2", "-I.", f"-I{GRAMMARS}", *files, "-o", "check"], folder)
    return folder / "check"


def token_kinds(session: Session) -> list[str]:
    checker = build_checker(session, "bison")
    return output_of([checker, "tokens", "0", *sources(session)], session.folder).split()


def _time(checker: Path, mode: str, files: Sequence[Path]) -> Cost:
    return Cost(float(output_of([checker, mode, PASS_SECONDS, *files], checker.parent).split()[0]))


def end_to_end(session: Session) -> None:
    if not session.wants_grammar("c99"):
        return
    files = sources(session)
    baseline = build_checker(session, "bison")
    trials = {"bison": partial(_time, baseline, "parse", files)}
    for name in filter(session.wants_parser, ("tables", "direct")):
        try:
            trials[name] = partial(_time, build_checker(session, name), "parse", files)
        except Failure as failure:
            session.fail(f"checking C, {name}", failure)
    trials["the lexer alone"] = partial(_time, baseline, "lex", files)
    costs = session.best("checking C", trials)

    tokens = int(output_of([baseline, "lex", "0", *files], session.folder).split()[1])
    size = sum(file.stat().st_size for file in files)
    print_table(
        "End to end: C text through the flex lexer and the parser",
        f"{len(files)} of zlib's examples, preprocessed: {size:,} bytes, {tokens:,} tokens.",
        ["parser", "ns a token", "MB/s", "speed"],
        [
            [
                name,
                figure(cost.seconds * 1e9 / tokens),
                figure(size / cost.seconds / 1e6),
                time_ratio(costs.get("bison"), cost),
            ]
            for name, cost in costs.items()
        ],
    )
