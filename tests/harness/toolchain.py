"""The ways in which generated code is compiled."""

from dataclasses import dataclass

STRICT_WARNINGS = ("-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wshadow", "-Werror")
SANITIZERS = ("-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-g1")


@dataclass(frozen=True)
class Toolchain:
    """A compiler and its settings. The standard decides the language, whatever a file's suffix."""

    compiler: str = "gcc"  # or "clang"
    standard: str = "c99"
    optimize: str = "-O0"
    strict: bool = True
    sanitize: bool = False

    @property
    def is_cxx(self) -> bool:
        return "++" in self.standard

    @property
    def language(self) -> str:
        """The language as `-x` spells it."""
        return "c++" if self.is_cxx else "c"

    @property
    def driver(self) -> str:
        return {"gcc": "g++", "clang": "clang++"}[self.compiler] if self.is_cxx else self.compiler

    def command(self) -> list[str]:
        """The start of a command line, to be followed by files."""
        return [
            self.driver,
            f"-std={self.standard}",
            self.optimize,
            *(STRICT_WARNINGS if self.strict else ()),
            *(SANITIZERS if self.sanitize else ()),
        ]

    def __str__(self) -> str:
        sanitized = " sanitized" if self.sanitize else ""
        return f"{self.driver} -std={self.standard} {self.optimize}{sanitized}"
