"""How the cost of generating grows with the size of the automaton."""

from dataclasses import replace
from pathlib import Path

from bench.generation import AGAINST_BISON, against_bison, both_generators, measure
from bench.grammar import Grammar, Rule, read_grammar, yacc_text
from bench.markdown import MISSING, figure, print_table
from bench.session import Failure, Session, output_of

# The last of each has more than 65,535 states; postgres.y has 6,502.
COPIES = {"c99": (7, 15, 36, 73), "postgres": (1, 2, 5, 10, 11)}


def with_keywords(grammar: Grammar, count: int = 500) -> Grammar:
    """Lets many keywords serve as identifiers, which is what makes SQL's automata dense."""
    keywords = [f"KEYWORD_{index}" for index in range(count)]
    rules = [
        replace(
            rule, rhs=tuple("name" if symbol == "IDENTIFIER" else symbol for symbol in rule.rhs)
        )
        for rule in grammar.rules
    ]
    rules += [Rule("name", (token,)) for token in ("IDENTIFIER", *keywords)]
    return replace(grammar, tokens=grammar.tokens + keywords, rules=rules)


def side_by_side(grammar: Grammar, copies: int) -> Grammar:
    """Copies of a grammar that share its tokens. A first token chooses among them."""
    whole = Grammar("any_copy", list(grammar.tokens), grammar.levels)
    for copy in range(copies):
        names = {name: f"{name}_{copy}_" for name in grammar.nonterminals}
        whole.tokens.append(f"COPY_{copy}")
        whole.rules.append(Rule(whole.start, (whole.tokens[-1], names[grammar.start])))
        for rule in grammar.rules:
            rhs = tuple(names.get(symbol, symbol) for symbol in rule.rhs)
            whole.rules.append(Rule(names[rule.lhs], rhs, rule.prec))
    return whole


def count_states(session: Session, folder: Path, grammar: Grammar) -> int:
    (folder / "count.y").write_text(yacc_text(grammar))
    output_of([session.seuyacc, "-v", "-o", "count.c", "count.y"], folder)
    with (folder / "count.output").open(errors="replace") as report:
        return sum(line.startswith("State ") and ":" not in line for line in report)


def scaling(session: Session) -> None:
    for name, path in session.grammars().items():
        if name in COPIES:
            try:
                _scale(session, name, read_grammar(path))
            except Failure as failure:
                session.fail(f"scaling {name}", failure)


def _scale(session: Session, name: str, grammar: Grammar) -> None:
    if name == "c99":
        grammar, title = with_keywords(grammar), "c99 with 500 keywords that serve as names"
    else:
        title = name
    # Each copy adds as many states as the one before, and the reports of large grammars are huge.
    scratch = session.subfolder("scaling", name)
    one, two = (count_states(session, scratch, side_by_side(grammar, count)) for count in (1, 2))

    rows = []
    with_bison = session.wants_parser("bison")
    for copies in COPIES[name]:
        folder = session.subfolder("scaling", f"{name}-{copies}")
        (folder / "grammar.y").write_text(yacc_text(side_by_side(grammar, copies)))
        commands = both_generators(session, folder / "grammar.y")
        if not with_bison:
            del commands["bison"]
        costs = measure(session, folder, commands)
        with_bison = "bison" in costs and costs["bison"].finished

        states = one + (copies - 1) * (two - one)
        per_state = [MISSING, MISSING]
        if (ours := costs.get("seuyacc")) and ours.finished:
            per_state = [figure(ours.seconds * 1e6 / states), figure(ours.kibibytes / states)]
        rows.append([str(copies), f"{states:,}", *per_state, *against_bison(costs)])
    print_table(
        f"Scaling: copies of {title}",
        f"Linear growth keeps the cost per state level. A run is stopped after {session.limit} s.",
        ["copies", "states", "µs a state", "KB a state", *AGAINST_BISON],
        rows,
    )
