"""Error repair against panic mode, on real C with seeded damage."""

import random
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from bench import real_c
from bench.grammar import read_grammar, yacc_text
from bench.markdown import figure, print_table
from bench.session import NATIVE, PROJECT, Failure, Session, output_of

CASES = 2000
SEED = 1
SECONDS_ALLOWED = 0.5
REPAIRED = 3


@dataclass(frozen=True)
class Outcome:
    result: int
    reports: int
    unrepaired: int
    seconds: float

    @property
    def is_fully_repaired(self) -> bool:
        return self.result == REPAIRED and not self.unrepaired and self.seconds <= SECONDS_ALLOWED


def build(session: Session, name: str, grammar: str, *flags: str) -> Path:
    folder = session.subfolder("repair", name)
    (folder / "c99.y").write_text("%expect 1\n" + grammar)
    output_of([session.seuyacc, "-o", "c99.c", "c99.y"], folder)
    driver = NATIVE / "repair_driver.c"
    output_of([session.cc, "-O2", *flags, "c99.c", driver, "-o", "parser"], folder)
    return folder / "parser"


def run(parser: Path, tokens: Path, cases: Sequence[str]) -> list[Outcome]:
    text = "".join(case + "\n" for case in cases)
    done = subprocess.run([parser, tokens], input=text, capture_output=True, text=True)
    if done.returncode != 0:
        raise Failure(f"{parser} exits {done.returncode}")
    rows = (line.split() for line in done.stdout.splitlines())
    return [Outcome(int(a), int(b), int(c), float(d)) for a, b, c, d in rows]


def damage(chance: random.Random, codes: Sequence[int], spread: int) -> str:
    """One to three insertions, deletions or replacements within `spread` tokens of each other.

    New tokens are drawn from the input itself, so that each kind comes as often as it does in C.
    """
    start = chance.randrange(len(codes) - spread - 3)
    words = [0, len(codes)]
    for _ in range(chance.randint(1, 3)):
        deletes, inserts = chance.choice(((1, 0), (0, 1), (1, 1)))
        words += [start + chance.randrange(spread), deletes, inserts * chance.choice(codes)]
    return " ".join(map(str, words))


def breaking_cases(judge: Path, tokens: Path, codes: Sequence[int], spread: int) -> list[str]:
    chance = random.Random(SEED)
    cases: list[str] = []
    while len(cases) < CASES:
        drawn = [damage(chance, codes, spread) for _ in range(CASES // 4)]
        cases += [case for case, it in zip(drawn, run(judge, tokens, drawn)) if it.result != 0]
    return cases[:CASES]


def row(title: str, repairs: Sequence[Outcome], panics: Sequence[Outcome]) -> list[str]:
    ours, theirs = (sum(it.reports for it in outcomes) for outcomes in (repairs, panics))
    times = sorted(it.seconds * 1000 for it in repairs)
    return [
        title,
        f"{100 * sum(it.is_fully_repaired for it in repairs) / len(repairs):.2f}%",
        f"{ours:,}",
        f"{theirs:,}",
        figure(ours / theirs),
        figure(times[len(times) // 2]),
        figure(times[-1]),
    ]


def repair(session: Session) -> None:
    if not session.wants_grammar("c99"):
        return
    grammar = read_grammar(PROJECT / "grammars" / "c99.y")
    workload = session.workloads / "c99.tokens" if session.workloads else None
    kinds = workload.read_text().split() if workload else real_c.token_kinds(session)
    by_kind = grammar.token_codes()
    codes = [by_kind[kind] for kind in kinds]
    tokens = session.subfolder("repair") / "tokens"
    tokens.write_text(" ".join(map(str, codes)))

    with_repair = "%define parse.repair\n" + yacc_text(grammar)
    plain = build(session, "plain", yacc_text(grammar))
    repairing = build(session, "repair", with_repair)
    panicking = build(session, "panic", with_repair, "-DYYREPAIR_WORK=0")
    undamaged = [run(parser, tokens, [f"0 {len(codes)}"] * 100) for parser in (repairing, plain)]
    if any(outcomes[0].result != 0 for outcomes in undamaged):
        raise Failure("the undamaged input is rejected")
    slower, faster = (min(it.seconds for it in outcomes) for outcomes in undamaged)
    rows = []
    for title, spread in ("within 3 tokens", 3), ("anywhere", len(codes) - 4):
        cases = breaking_cases(plain, tokens, codes, spread)
        rows.append(row(title, run(repairing, tokens, cases), run(panicking, tokens, cases)))
    print_table(
        "Error repair",
        f"Each row is {CASES:,} copies of {len(codes):,} tokens of C, each broken by one to three "
        f"edits. A copy is fully repaired if every error gets a repair, in {SECONDS_ALLOWED} s in all. "
        f"Undamaged, it takes {figure(slower / faster)} times as long as without parse.repair.",
        ["edits", "fully repaired", "reports", "in panic mode", "ratio", "median ms", "worst ms"],
        rows,
    )
