"""The speed, size and compile time of generated parsers, fed from an array of tokens."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from random import Random

from bench import real_c
from bench.generation import LEMON_GRAMMARS
from bench.grammar import Grammar, lemon_text, read_grammar, yacc_text
from bench.markdown import MISSING, figure, milliseconds, print_table, time_ratio
from bench.session import NATIVE, PASS_SECONDS, Command, Cost, Failure, Session, output_of

C_PARSERS = ("bison", "byacc", "lemon", "tables", "direct")
CLASS_PARSERS = ("bison-class", "tables-class", "direct-class")

C_PROLOGUE = """\
%{
int yylex(void);
void yyerror(const char *message);
unsigned final_value;
%}
%union { unsigned value; }
"""
CLASS_PROLOGUE = """\
%language "c++"
%define api.value.type variant
%define api.token.constructor
%define api.token.prefix {TOKEN_}
%code {
yy::parser::symbol_type yylex();
unsigned final_value;
}
"""
LEMON_PROLOGUE = """\
%include {
#include <stdlib.h>
int yylex(void);
void yyerror(const char *message);
unsigned final_value;
union { unsigned value; } yylval;
}
%token_type {unsigned}
%default_type {unsigned}
%stack_size 1000
%syntax_error { yyerror("syntax error"); }
%stack_overflow { yyerror("stack overflow"); }
%code {
int yyparse(void) {
  void *parser = ParseAlloc(malloc);
  int kind;
  do {
    kind = yylex();
    Parse(parser, kind, yylval.value);
  } while (kind != 0);
  ParseFree(parser, free);
  return 0;
}
}
"""


@dataclass
class Parser:
    """One generator's parser for one grammar, in a folder of its own."""

    session: Session
    name: str
    folder: Path
    final_value: str | None = None

    @property
    def is_class(self) -> bool:
        return self.name in CLASS_PARSERS

    @property
    def compiler(self) -> Command:
        language = [self.session.cxx, "-xc++"] if self.is_class else [self.session.cc, "-xc"]
        return [*language, "-O2", "-DNDEBUG"]

    def generate(self, grammar: Grammar, workload: Sequence[str]) -> None:
        codes = (
            self._generate_lemon(grammar) if self.name == "lemon" else self._generate_yacc(grammar)
        )
        (self.folder / "tokens").write_text("".join(f"{codes[token]}\n" for token in workload))

    def _generate_yacc(self, grammar: Grammar) -> Mapping[str, int]:
        kind = self.name.removesuffix("-class")
        command: list[str | Path] = [kind]
        if kind in ("tables", "direct"):
            command = [self.session.seuyacc, f"-Dparse.backend={kind}"]
        if self.is_class:
            text = CLASS_PROLOGUE + yacc_text(grammar, tag="<unsigned>")
            command.append("--header=parser.hh")
        else:
            text = C_PROLOGUE + yacc_text(grammar, posix=kind == "byacc", tag="<value>")
        (self.folder / "parser.y").write_text(text)
        output_of([*command, "-o", "parser.c", "parser.y"], self.folder)
        return grammar.token_codes()

    def _generate_lemon(self, grammar: Grammar) -> Mapping[str, int]:
        (self.folder / "parser.y").write_text(LEMON_PROLOGUE + lemon_text(grammar, actions=True))
        self.session.cost(["lemon", "-q", "parser.y"], self.folder)
        defined = re.findall(r"#define T(\d+) +(\d+)", (self.folder / "parser.h").read_text())
        return {grammar.tokens[int(index)]: int(code) for index, code in defined}

    def compile(self) -> Cost:
        return self.session.cost([*self.compiler, "-c", "parser.c"], self.folder)

    def link(self) -> None:
        driver: Command = [*["-DCXX_CLASS"] * self.is_class, "-I.", NATIVE / "token_driver.inc"]
        output_of([*self.compiler, *driver, "-xnone", "parser.o", "-o", "parse"], self.folder)

    def object_size(self) -> int:
        text, data = output_of(["size", "parser.o"], self.folder).splitlines()[1].split()[:2]
        return int(text) + int(data)

    def parse(self) -> Cost:
        seconds, self.final_value = output_of(
            ["./parse", "tokens", PASS_SECONDS], self.folder
        ).split()
        return Cost(float(seconds))


def json_workload() -> list[str]:
    """An array of seeded random records."""
    rng = Random(1)

    def joined(opening: str, items: list[list[str]], closing: str) -> list[str]:
        return [opening, *[token for item in items for token in ("','", *item)][1:], closing]

    def record(depth: int) -> list[str]:
        members = [["STRING", "':'", *value(depth - 1)] for _ in range(rng.randrange(8))]
        return joined("'{'", members, "'}'")

    def value(depth: int) -> list[str]:
        if depth == 0 or rng.random() < 0.7:
            return rng.choices(("STRING", "NUMBER", "TRUE_", "FALSE_", "NULL_"), (9, 6, 1, 1, 1))
        if rng.random() < 0.5:
            return record(depth)
        return joined("'['", [value(depth - 1) for _ in range(rng.randrange(6))], "']'")

    return joined("'['", [record(4) for _ in range(1500)], "']'")


def find_workload(session: Session, name: str) -> list[str] | None:
    if session.workloads and (path := session.workloads / f"{name}.tokens").exists():
        return path.read_text().split()
    if name == "c99":
        return real_c.token_kinds(session)
    return json_workload() if name == "json" else None


def chosen_parsers(session: Session, grammar_name: str) -> list[str]:
    """Those that were asked for, and Bison's for each interface among them."""
    names = set(filter(session.wants_parser, C_PARSERS + CLASS_PARSERS))
    names -= {peer for peer in ("byacc", "lemon") if not session.wants_peer(peer)}
    if grammar_name not in LEMON_GRAMMARS:
        names.discard("lemon")
    names |= {group[0] for group in (C_PARSERS, CLASS_PARSERS) if names.intersection(group)}
    return [name for name in C_PARSERS + CLASS_PARSERS if name in names]


def parsing(session: Session) -> None:
    for name, path in session.grammars().items():
        if workload := find_workload(session, name):
            _compare(session, name, read_grammar(path), workload)


def _compare(session: Session, title: str, grammar: Grammar, workload: Sequence[str]) -> None:
    parsers = {}
    for name in chosen_parsers(session, title):
        try:
            parser = Parser(session, name, session.subfolder("parsing", title, name))
            parser.generate(grammar, workload)
            parsers[name] = parser
        except Failure as failure:
            session.fail(f"generating {title}, {name}", failure)

    compiled = session.best(f"compiling {title}", {name: parsers[name].compile for name in parsers})
    trials = {name: parsers[name].parse for name, cost in compiled.items() if cost.finished}
    for name in trials:
        parsers[name].link()
    # Parsing is quick to measure, and the most sensitive to noise.
    parsed = session.best(f"parsing {title}", trials, repeat=3)

    values = {name: parsers[name].final_value for name in parsed}
    if len(set(values.values())) > 1:
        session.fail(f"parsing {title}", f"the final values differ: {values}")
        return

    sizes = {name: parsers[name].object_size() for name in parsed}
    rows = []
    for name, compiling in compiled.items():
        baseline = "bison-class" if parsers[name].is_class else "bison"
        cells = [MISSING] * 4
        if cost := parsed.get(name):
            cells = [
                figure(cost.seconds * 1e9 / len(workload)),
                time_ratio(parsed.get(baseline), cost),
                figure(sizes[name] / 1024),
                figure(sizes[name] / sizes[baseline]) if baseline in sizes else MISSING,
            ]
        cells += [milliseconds(compiling), time_ratio(compiling, compiled.get(baseline))]
        rows.append([name, *cells])
    print_table(
        f"Parsing {title}",
        f"{len(workload):,} tokens; all parsers give the same final value. Ratios are against "
        "Bison's parser with\nthe same interface; the classes use variants and token constructors.",
        ["parser", "ns a token", "speed", "object KB", "ratio", "compile ms", "ratio"],
        rows,
    )
