"""What the black-box tests share: where things are, and how to generate, compile and run."""

from harness.case import TestCase
from harness.paths import PROJECT_ROOT, require_tools, seuyacc_binary, shared_folder
from harness.process import Result, run
from harness.toolchain import STRICT_WARNINGS, Toolchain

__all__ = [
    "PROJECT_ROOT",
    "STRICT_WARNINGS",
    "Result",
    "TestCase",
    "Toolchain",
    "require_tools",
    "run",
    "seuyacc_binary",
    "shared_folder",
]
