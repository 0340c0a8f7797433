#!/usr/bin/env python3
"""Runs seuyacc beside Bison, byacc and Lemon, and prints the ratios as Markdown tables."""

import argparse
import os
import platform
import re
import shutil
import sys
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

sys.path[0] = str(Path(__file__).resolve().parents[1])

from bench import explaining, generation, parsing, real_c, repair, scaling  # noqa: E402
from bench.session import PROJECT, Failure, Session, output_of  # noqa: E402

SECTIONS: dict[str, Callable[[Session], None]] = {
    "generation": generation.lalr,
    "methods": generation.methods,
    "parsing": parsing.parsing,
    "end-to-end": real_c.end_to_end,
    "scaling": scaling.scaling,
    "explaining": explaining.explaining,
    "repair": repair.repair,
}
PARSERS = parsing.C_PARSERS + parsing.CLASS_PARSERS


def names_among(choices: Sequence[str]) -> Callable[[str], list[str]]:
    def names(text: str) -> list[str]:
        for name in text.split(","):
            if name not in choices:
                raise argparse.ArgumentTypeError(f"'{name}' is not one of {', '.join(choices)}")
        return text.split(",")

    return names


def folder(text: str) -> Path:
    if not os.path.isdir(text):
        raise argparse.ArgumentTypeError(f"'{text}' is not a folder")
    return Path(text).resolve()


def positive(text: str) -> int:
    if not text.isdigit() or int(text) == 0:
        raise argparse.ArgumentTypeError(f"'{text}' is not a positive number")
    return int(text)


def program(name: str) -> Path:
    if (found := shutil.which(name)) is None:
        raise argparse.ArgumentTypeError(f"'{name}' is not a program")
    return Path(found).absolute()


def command_line() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        description=__doc__, epilog="Lists take commas. $CC and $CXX choose the compilers."
    )
    add = parser.add_argument
    built = os.environ.get("SEUYACC") or str(PROJECT / "build" / "seuyacc")
    add("--seuyacc", type=program, default=built, help="default: $SEUYACC, else build/seuyacc")
    add("--corpus", type=folder, metavar="DIR", help="more grammars: NAME.y, without actions")
    add("--workloads", type=folder, metavar="DIR", help="NAME.tokens: a sentence of grammar NAME")
    add("--only", type=names_among(list(SECTIONS)), metavar="SECTIONS", help=", ".join(SECTIONS))
    add("--grammars", type=lambda text: text.split(","), metavar="NAMES", help="as in c99,postgres")
    add("--parsers", type=names_among(PARSERS), metavar="NAMES", help=", ".join(PARSERS))
    add("--rounds", type=positive, default=5, metavar="N", help="take the best of N (default: 5)")
    add("--limit", type=positive, default=100, metavar="S", help="CPU seconds a run (default: 100)")
    add("--keep", type=Path, metavar="DIR", help="build in DIR, and leave everything there")
    return parser


def print_setting(session: Session) -> None:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    print("# Benchmark\n")
    print(
        f"CPU time, the best of {session.rounds} interleaved rounds; parsers are built with -O2.\n"
    )
    print(f"- {model[1] if model else platform.machine()}, {os.cpu_count()} cores")
    versions = [
        (str(session.seuyacc), "--version"),
        ("bison", "--version"),
        (session.cc, "--version"),
    ]
    versions += [peer for peer in (("byacc", "-V"), ("lemon", "-x")) if session.wants_peer(peer[0])]
    for command in versions:
        print(f"- {output_of(command, session.folder).splitlines()[0]}", flush=True)


def main() -> int:
    parser = command_line()
    arguments = parser.parse_args()
    cc, cxx = os.environ.get("CC", "cc"), os.environ.get("CXX", "c++")
    for tool in "bison", "flex", "size", cc, cxx:
        if shutil.which(tool) is None:
            parser.error(f"{tool} is not installed")

    with tempfile.TemporaryDirectory(prefix="seuyacc-bench-") as scratch:
        session = Session(
            seuyacc=arguments.seuyacc,
            folder=(arguments.keep or Path(scratch)).resolve(),
            corpus=arguments.corpus,
            workloads=arguments.workloads,
            only_grammars=arguments.grammars,
            only_parsers=arguments.parsers,
            rounds=arguments.rounds,
            limit=arguments.limit,
            cc=cc,
            cxx=cxx,
        )
        if unknown := set(arguments.grammars or ()) - set(session.grammars()):
            parser.error(f"no such grammar: {', '.join(sorted(unknown))}; is --corpus missing?")
        print_setting(session)
        for name in arguments.only or SECTIONS:
            try:
                SECTIONS[name](session)
            except (Failure, ValueError) as failure:
                session.fail(name, failure)
    if session.failures:
        print(f"\nFailed: {'; '.join(session.failures)}.")
    return 1 if session.failures else 0


if __name__ == "__main__":
    sys.exit(main())
