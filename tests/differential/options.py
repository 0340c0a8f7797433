"""The options of a generated parser, drawn at random."""

from dataclasses import dataclass
from random import Random

from harness import Toolchain


@dataclass(frozen=True)
class Options:
    cxx_class: bool
    values: str  # int, %union, union, variant, or move-only (a variant with automove)
    token_constructor: bool
    raw_tokens: bool
    locations: bool
    own_location_default: bool  # the user defines YYLLOC_DEFAULT
    destructors: bool
    trace: bool
    error: str
    lac: bool
    pure: str
    push_pull: str
    parameter: bool
    initial_action: bool
    small_stack: bool
    lr_type: str
    default_reduction: str | None
    toolchain: Toolchain

    @property
    def variant(self) -> bool:
        return self.values in ("variant", "move-only")

    @property
    def backends(self) -> tuple[str, ...]:
        return ("tables", "direct") if self.push_pull == "pull" else ("tables",)

    def directives(self) -> list[str]:
        chosen = {
            '%language "c++"': self.cxx_class,
            "%union { int small; double real; long long large; }": self.values == "%union",
            "%define api.value.type union": self.values == "union",
            "%define api.value.type variant": self.variant,
            "%define api.value.automove": self.values == "move-only",
            "%define api.token.constructor": self.token_constructor,
            "%define api.token.raw": self.raw_tokens,
            "%locations": self.locations,
            "%define parse.trace": self.trace,
            f"%define parse.error {self.error}": self.error != "simple",
            "%define parse.lac full": self.lac,
            f"%define api.pure {self.pure}": self.pure != "false",
            f"%define api.push-pull {self.push_pull}": self.push_pull != "pull",
            "%param {int parameter}": self.parameter,
            f"%define lr.type {self.lr_type}": self.lr_type != "lalr",
            f"%define lr.default-reduction {self.default_reduction}": self.default_reduction,
        }
        return [directive for directive, wanted in chosen.items() if wanted]

    def macros(self) -> list[str]:
        """What the files in drivers/ need to know."""
        flags = {
            "VARIANT": self.variant,
            "MOVE_ONLY": self.values == "move-only",
            "TOKEN_CONSTRUCTOR": self.token_constructor,
            "LOCATIONS": self.locations,
            "OWN_LOCATION_DEFAULT": self.own_location_default,
            "TRACE": self.trace,
            "CUSTOM_ERROR": self.error == "custom",
            "PURE": self.pure != "false",
            "FULLY_PURE": self.pure == "full",
            "PUSH": self.push_pull == "push",
            "PARAMETER": self.parameter,
        }
        macros = [f"#define WITH_{name} {int(value)}" for name, value in flags.items()]
        return macros + ["#define YYINITDEPTH 3"] * self.small_stack


def random_options(rng: Random, cxx_class: bool) -> Options:
    # Each feature turns some shortcut off, so plain parsers must come up often too.
    richness = rng.choice((0.15, 0.4, 0.7))

    def maybe(weight: float = 1) -> bool:
        return rng.random() < richness * weight

    variants = ("variant", "move-only", "move-only", "move-only") if cxx_class else ()
    values = rng.choice(("int", "%union", "%union", "union", *variants))
    locations = maybe(1.2)
    standards = ("c++11", "c++17", "c++20") if cxx_class else ("c99", "c99", "c11", "c++11")
    return Options(
        cxx_class=cxx_class,
        values=values,
        token_constructor=values in variants and rng.random() < 0.6,
        raw_tokens=maybe(0.3),
        locations=locations,
        own_location_default=locations and rng.random() < 0.4,
        destructors=values not in variants and maybe(1.3),
        trace=maybe(0.5),
        error=rng.choice(("verbose", "detailed", "custom")) if maybe(1.4) else "simple",
        lac=maybe(0.7),
        pure=rng.choice(("true", "full", "full")) if not cxx_class and maybe() else "false",
        push_pull=rng.choice(("push", "both")) if not cxx_class and maybe(0.6) else "pull",
        parameter=maybe(0.5),
        initial_action=maybe(0.5),
        small_stack=not cxx_class and rng.random() < 0.5,
        lr_type=rng.choice(("ielr", "canonical-lr")) if maybe() else "lalr",
        default_reduction=rng.choice(("most", "consistent", "accepting")) if maybe(0.6) else None,
        toolchain=Toolchain(
            compiler="gcc" if rng.random() < 0.7 else "clang",
            standard=rng.choice(standards),
            optimize="-O2" if rng.random() < 0.1 else "-O0",
            sanitize=rng.random() < 0.15,
        ),
    )
