"""What all sections of the benchmark share: the settings, and the way things are measured."""

import shutil
import subprocess
import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

BENCH = Path(__file__).resolve().parent
PROJECT = BENCH.parents[1]
NATIVE = BENCH / "native"

Command = Sequence[str | Path]

# A measurement is not repeated once it has used this many seconds.
ENOUGH_SECONDS = 8.0

# How long a parser repeats its workload in each round.
PASS_SECONDS = "0.1"


class Failure(Exception):
    """A command failed."""


@dataclass(frozen=True)
class Cost:
    seconds: float  # user and system time, children included
    kibibytes: int = 0  # the peak of the largest process
    finished: bool = True  # if not, it was stopped at the limit


def output_of(command: Command, folder: Path) -> str:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    if done.returncode != 0:
        raise Failure(_complaint(command, done.returncode, done.stderr))
    return done.stdout


def _complaint(command: Command, status: int, errors: str) -> str:
    return f"{' '.join(map(str, command))} exits {status}\n{errors[-2000:]}"


@dataclass
class Session:
    seuyacc: Path
    folder: Path
    corpus: Path | None
    workloads: Path | None
    only_grammars: Sequence[str] | None
    only_parsers: Sequence[str] | None
    rounds: int
    limit: int
    cc: str
    cxx: str
    failures: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.launcher = self.subfolder("tools") / "launch"
        output_of([self.cc, "-O2", NATIVE / "launch.c", "-o", self.launcher], self.folder)

    def subfolder(self, *names: str) -> Path:
        path = self.folder.joinpath(*names)
        path.mkdir(parents=True, exist_ok=True)
        return path

    def grammars(self) -> dict[str, Path]:
        """The grammar files to use, by name."""
        found = {"c99": PROJECT / "grammars" / "c99.y", "json": BENCH / "json.y"}
        if self.corpus:
            found |= {path.stem: path for path in sorted(self.corpus.glob("*.y"))}
        return {name: path for name, path in found.items() if self.wants_grammar(name)}

    def wants_grammar(self, name: str) -> bool:
        return self.only_grammars is None or name in self.only_grammars

    def wants_parser(self, name: str) -> bool:
        return self.only_parsers is None or name in self.only_parsers

    def wants_peer(self, program: str) -> bool:
        return self.wants_parser(program) and shutil.which(program) is not None

    def fail(self, what: str, why: object) -> None:
        """Notes a failure. The run goes on, and ends with status 1."""
        self.failures.append(what)
        print(f"{what} failed: {why}", file=sys.stderr)

    def cost(self, command: Command, folder: Path) -> Cost:
        launch: Command = [self.launcher, str(self.limit), *command]
        done = subprocess.run(launch, cwd=folder, capture_output=True, text=True, errors="replace")
        status, seconds, kibibytes = done.stdout.split()
        if status != "0" and float(seconds) >= 0.95 * self.limit:
            return Cost(self.limit, int(kibibytes), finished=False)
        # Lemon writes its parser, and then exits 1 because of C's dangling else.
        if status != "0" and not (command[0] == "lemon" and "parsing conflicts" in done.stderr):
            raise Failure(_complaint(command, int(status), done.stderr))
        return Cost(float(seconds), int(kibibytes))

    def best(
        self, what: str, trials: Mapping[str, Callable[[], Cost]], repeat: int = 1
    ) -> dict[str, Cost]:
        """Each trial's lowest cost. They take turns, so that noise hits them all alike.

        A trial that fails is noted and left out.
        """
        costs: dict[str, list[Cost]] = {name: [] for name in trials}
        for _ in range(self.rounds * repeat):
            for name, earlier in list(costs.items()):
                if sum(cost.seconds for cost in earlier) < min(ENOUGH_SECONDS, self.limit):
                    try:
                        earlier.append(trials[name]())
                    except Failure as failure:
                        self.fail(f"{what}, {name}", failure)
                        del costs[name]
        return {name: min(runs, key=lambda cost: cost.seconds) for name, runs in costs.items()}
