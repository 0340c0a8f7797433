"""Runs a program to its end, under a time limit."""

import os
import shlex
import signal
import subprocess
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

Argument = str | Path

# The limit only catches hangs, so it leaves room for a loaded machine.
DEFAULT_TIMEOUT = 300.0

# Keeps a sanitizer's report apart from the statuses that parsers return (0, 1 and 2).
SANITIZER_STATUS = 99

_ENVIRONMENT = {
    "ASAN_OPTIONS": f"detect_leaks=1:exitcode={SANITIZER_STATUS}",
    "UBSAN_OPTIONS": f"print_stacktrace=1:exitcode={SANITIZER_STATUS}",
    "LC_ALL": "C",
}


@dataclass(frozen=True)
class Result:
    """A finished run. Output is decoded as UTF-8 with surrogate escapes, so no byte is lost."""

    command: tuple[str, ...]
    status: int
    stdout: str
    stderr: str

    def __str__(self) -> str:
        lines = [f"$ {shlex.join(self.command)}", f"exit status {self.status}"]
        for name, text in ("stdout", self.stdout), ("stderr", self.stderr):
            if text:
                lines += [f"--- {name}", _abridged(text)]
        return "\n".join(lines)


def encode(text: str | bytes) -> bytes:
    return text if isinstance(text, bytes) else text.encode("utf-8", "surrogateescape")


def decode(data: bytes) -> str:
    return data.decode("utf-8", "surrogateescape")


def run(
    command: Sequence[Argument],
    *,
    cwd: Path | None = None,
    stdin: str | bytes = "",
    env: Mapping[str, str] | None = None,
    status: int | None = 0,
    timeout: float = DEFAULT_TIMEOUT,
) -> Result:
    """Runs `command` with `env` added to the environment.

    Fails the test on a timeout, or if the exit status is not `status` (None accepts any).
    """
    words = tuple(str(word) for word in command)
    with subprocess.Popen(
        words,
        cwd=cwd,
        env={**os.environ, **_ENVIRONMENT, **(env or {})},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
    ) as process:
        try:
            stdout, stderr = process.communicate(encode(stdin), timeout)
        except subprocess.TimeoutExpired:
            raise AssertionError(f"still running after {timeout} s: {shlex.join(words)}") from None
        finally:
            if process.returncode is None:
                # The whole group, so that the compilers under a `make` end with it.
                os.killpg(process.pid, signal.SIGKILL)
    result = Result(words, process.wait(), decode(stdout), decode(stderr))
    if status is not None and result.status != status:
        raise AssertionError(f"expected exit status {status}\n{result}")
    return result


def _abridged(text: str, limit: int = 6000) -> str:
    if len(text) > limit:
        text = f"{text[: limit // 2]}\n[...]\n{text[-limit // 2 :]}"
    return encode(text).decode("utf-8", "backslashreplace").rstrip("\n")
