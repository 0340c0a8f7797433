"""Where the project, the binary under test and the optional material are."""

import os
import shutil
import unittest
from pathlib import Path

PROJECT_ROOT = Path(__file__).resolve().parents[2]


def seuyacc_binary() -> Path:
    """The generator under test: $SEUYACC (a path, or a name on PATH), else build/seuyacc."""
    name = os.environ.get("SEUYACC") or str(PROJECT_ROOT / "build" / "seuyacc")
    found = shutil.which(name)
    if found is None:
        raise FileNotFoundError(f"{name} is not a program: build seuyacc, or set SEUYACC")
    # Links are not resolved, because the name the binary is started by selects its defaults.
    return Path(found).absolute()


def shared_folder() -> Path:
    """$SEUYACC_SHARED, the folder of real grammars and workloads. Skips the test when unset."""
    name = os.environ.get("SEUYACC_SHARED")
    if not name:
        raise unittest.SkipTest("SEUYACC_SHARED is not set")
    return Path(name).resolve(strict=True)


def require_tools(*names: str) -> None:
    """Skips the test unless all these programs are on PATH."""
    missing = [name for name in names if shutil.which(name) is None]
    if missing:
        raise unittest.SkipTest(f"not installed: {', '.join(missing)}")
