"""The base class of the black-box tests."""

import tempfile
import unittest
from collections.abc import Mapping, Sequence
from pathlib import Path

from harness.paths import require_tools, seuyacc_binary
from harness.process import DEFAULT_TIMEOUT, Argument, Result, decode, encode, run
from harness.toolchain import Toolchain


class TestCase(unittest.TestCase):
    """Gives each test an empty folder, `scratch`, in which every command runs.

        self.write("calc.y", GRAMMAR)
        self.seuyacc("calc.y", "-o", "calc.c")
        calc = self.compile("calc.c", toolchain=Toolchain("clang", "c++11", sanitize=True))
        self.assertEqual(self.execute(calc, stdin="1+2\\n").stdout, "3\\n")

    A command that does not exit with `status` (by default 0; None accepts any) fails the test.
    """

    maxDiff = None

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory(prefix="seuyacc-test-")
        self.addCleanup(folder.cleanup)
        self.scratch = Path(folder.name).resolve()

    def write(self, name: str | Path, content: str | bytes) -> Path:
        """Writes a file in `scratch` byte for byte, making the folders above it."""
        path = self.scratch / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(encode(content))
        return path

    def read(self, name: str | Path) -> str:
        return decode((self.scratch / name).read_bytes())

    def files(self) -> list[str]:
        """Every file under `scratch`, as sorted relative paths."""
        paths = (path for path in self.scratch.rglob("*") if not path.is_dir())
        return sorted(str(path.relative_to(self.scratch)) for path in paths)

    def execute(
        self,
        *command: Argument,
        stdin: str | bytes = "",
        status: int | None = 0,
        env: Mapping[str, str] | None = None,
        cwd: str | Path = ".",
        timeout: float = DEFAULT_TIMEOUT,
    ) -> Result:
        """Runs any program; `cwd` is relative to `scratch`."""
        folder = self.scratch / cwd
        return run(command, cwd=folder, stdin=stdin, env=env, status=status, timeout=timeout)

    def seuyacc(
        self,
        *arguments: Argument,
        stdin: str | bytes = "",
        status: int | None = 0,
        env: Mapping[str, str] | None = None,
        cwd: str | Path = ".",
        timeout: float = DEFAULT_TIMEOUT,
    ) -> Result:
        """Runs the generator under test."""
        command = (seuyacc_binary(), *arguments)
        return self.execute(*command, stdin=stdin, status=status, env=env, cwd=cwd, timeout=timeout)

    def compile(
        self,
        *sources: Argument,
        toolchain: Toolchain = Toolchain(),
        flags: Sequence[Argument] = (),
        output: str = "program",
    ) -> Path:
        """Builds a program (an object file with the flag `-c`) and returns its path.

        `sources` may include object files. Skips the test if the compiler is not installed.
        """
        require_tools(toolchain.driver)
        files = [word for name in sources for word in ("-x", _language(name, toolchain), name)]
        self.execute(*toolchain.command(), *files, *flags, "-o", output)
        return self.scratch / output


def _language(source: Argument, toolchain: Toolchain) -> str:
    return "none" if Path(source).suffix in (".o", ".a") else toolchain.language
