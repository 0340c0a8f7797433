"""Builds an example the way its users do."""

import shutil
import tempfile
from pathlib import Path
from typing import ClassVar

from harness import PROJECT_ROOT, TestCase, require_tools, run, seuyacc_binary
from harness.toolchain import SANITIZERS

FLAGS = " ".join(("-Wall", "-Wextra", "-Wpedantic", "-Werror", *SANITIZERS))


def copy_example(name: str, root: Path) -> Path:
    """Copies an example under `root`, without anything built in it, and returns the copy."""
    built = shutil.ignore_patterns("*.o", "*.tab.*", "*.lex.*", "build", "c99check", name)
    shutil.copytree(PROJECT_ROOT / "grammars", root / "grammars")
    copy = root / "examples" / name
    shutil.copytree(PROJECT_ROOT / "examples" / name, copy, ignore=built)
    return copy


class ExampleTestCase(TestCase):
    """Builds `examples/<example>` once with its Makefile, under the sanitizers."""

    example: ClassVar[str]
    folder: ClassVar[Path]

    @classmethod
    def setUpClass(cls) -> None:
        require_tools("make", "flex", "cc", "c++")
        root = tempfile.TemporaryDirectory(prefix="seuyacc-example-")
        cls.addClassCleanup(root.cleanup)
        cls.folder = copy_example(cls.example, Path(root.name))
        settings = f"SEUYACC={seuyacc_binary()}", "YFLAGS=-Wall -Werror"
        run(["make", *settings, f"CFLAGS={FLAGS}", f"CXXFLAGS={FLAGS}"], cwd=cls.folder)
