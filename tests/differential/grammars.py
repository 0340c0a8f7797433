"""Random grammars, as structure only, and random sentences of them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from random import Random

ERROR = "error"
MIDRULE = "{}"  # stands in a right-hand side for a mid-rule action

CHARACTERS = ("'+'", "'-'", "'*'", "'('", "')'", "';'", "'a'", r"'\n'", r"'\''", r"'\\'", "'\"'")
ASSOCIATIVITIES = ("%left", "%left", "%right", "%nonassoc", "%nonassoc", "%precedence")


@dataclass(frozen=True)
class Rule:
    lhs: str
    rhs: tuple[str, ...]
    prec: str | None = None


@dataclass
class Grammar:
    tokens: list[str]
    nonterminals: list[str]  # the first is the start symbol
    levels: list[tuple[str, list[str]]]  # precedence declarations, loosest first
    rules: list[Rule] = field(default_factory=list)
    # Nonterminals that only ever follow one token, so that their actions may use $0.
    always_after: dict[str, str] = field(default_factory=dict)


def random_grammar(
    rng: Random, lr_type: str, *, characters: bool = True, may_loop: bool = False
) -> Grammar:
    """A grammar whose nonterminals all derive a sentence. It may well have conflicts."""
    # Bison can take minutes over the canonical automaton of a large grammar.
    size = rng.choice((2, 3, 4, 5, 6, 8, 8) + (() if lr_type == "canonical-lr" else (12, 12, 40)))
    tokens = [f"T{i}" for i in range(rng.randint(2, 3 + 2 * size))]
    if characters:
        tokens += rng.sample(CHARACTERS, rng.randint(0, 4))
        rng.shuffle(tokens)
    grammar = Grammar(tokens, [f"n{i}" for i in range(size)], _random_levels(rng, tokens))
    _RuleMaker(rng, grammar, may_loop).make_all()
    return grammar


def _random_levels(rng: Random, tokens: Sequence[str]) -> list[tuple[str, list[str]]]:
    levels: list[tuple[str, list[str]]] = []
    for token in rng.sample(tokens, round(len(tokens) * rng.choice((0, 0.4, 0.8, 1)))):
        if not levels or rng.random() < 0.6:
            levels.append((rng.choice(ASSOCIATIVITIES), []))
        levels[-1][1].append(token)
    return levels


class _RuleMaker:
    """Mixes the shapes that real grammars are made of with rules of no shape at all."""

    def __init__(self, rng: Random, grammar: Grammar, may_loop: bool) -> None:
        self.rng = rng
        self.grammar = grammar
        self.may_loop = may_loop
        self.names = list(grammar.nonterminals)
        self.error_rate = rng.choice((0, 0.2, 0.5))
        self.midrule_rate = rng.choice((0, 0.05, 0.15))

    def make_all(self) -> None:
        shapes = (self.unit, self.unit, self.ladder, self.operators, self.sequence, self.optional)
        extras = (self.keywords, self.brackets, self.inherited, self.alike, self.any, self.any)
        # From the last nonterminal to the first, each built on the one after it, so that all are
        # reachable and productive.
        below = self.token()
        for name in reversed(self.names):
            self.rng.choice(shapes)(name, below)
            for _ in range(self.rng.choice((0, 0, 1, 1, 2))):
                self.rng.choice(extras)(name)
            if self.rng.random() < self.error_rate:
                self.recovery(name)
            below = name
        order = {name: index for index, name in enumerate(self.grammar.nonterminals)}
        self.grammar.rules.sort(key=lambda rule: (order[rule.lhs], self.rng.random()))

    def token(self) -> str:
        return self.rng.choice(self.grammar.tokens)

    def symbol(self) -> str:
        return self.token() if self.rng.random() < 0.55 else self.rng.choice(self.names)

    def add(self, lhs: str, *rhs: str) -> None:
        symbols: list[str] = []
        for symbol in rhs:
            if self.rng.random() < self.midrule_rate and symbol not in self.grammar.always_after:
                symbols.append(MIDRULE)
            symbols.append(symbol)
        prec = None
        if self.grammar.levels and self.rng.random() < 0.15:
            prec = self.rng.choice(self.rng.choice(self.grammar.levels)[1])
        rules = self.grammar.rules
        rules.append(Rule(lhs, tuple(symbols), prec))
        if not self.may_loop and _can_loop(rules):
            rules[-1] = Rule(lhs, (self.token(), *symbols), prec)

    def unit(self, name: str, below: str) -> None:
        self.add(name, below)

    def ladder(self, name: str, below: str) -> None:
        self.add(name, below)
        self.add(name, name, self.token(), below)

    def operators(self, name: str, below: str) -> None:
        self.add(name, below)
        for _ in range(self.rng.randint(1, 3)):
            self.add(name, name, self.token(), name)
        if self.rng.random() < 0.5:
            self.add(name, self.token(), name)

    def sequence(self, name: str, below: str) -> None:
        self.add(name, *self.rng.choice(((), (below,))))
        self.add(name, *self.rng.choice(((name, below, self.token()), (below, self.token(), name))))

    def optional(self, name: str, below: str) -> None:
        self.add(name)
        self.add(name, *self.rng.choice(((below,), (self.token(), below))))

    def keywords(self, name: str) -> None:
        tokens = self.grammar.tokens
        for token in self.rng.sample(tokens, self.rng.randint(1, 1 + len(tokens) // 4)):
            self.add(name, token)

    def brackets(self, name: str) -> None:
        self.add(name, self.token(), self.rng.choice(self.names), self.token())

    def inherited(self, name: str) -> None:
        follower = self.new_nonterminal()
        self.grammar.always_after[follower] = self.token()
        self.add(follower, *self.rng.choice(((), (self.token(),))))
        self.add(name, self.grammar.always_after[follower], follower, self.symbol())

    def alike(self, name: str) -> None:
        """Rules that only their context tells apart: LR(1), but not LALR(1)."""
        one, other = self.new_nonterminal(), self.new_nonterminal()
        body, a, b, x, y = (self.token() for _ in range(5))
        self.add(one, body)
        self.add(other, body)
        for rhs in (a, one, x), (a, other, y), (b, one, y), (b, other, x):
            self.add(name, *rhs)

    def any(self, name: str) -> None:
        self.add(name, *(self.symbol() for _ in range(self.rng.choice((0, 1, 2, 2, 3, 4, 6)))))

    def recovery(self, name: str) -> None:
        before = self.rng.choice(((), (), (name,), (self.symbol(),)))
        after = self.rng.choice(((), (self.token(),), (self.token(),), (self.symbol(),)))
        self.add(name, *before, ERROR, *after)

    def new_nonterminal(self) -> str:
        self.grammar.nonterminals.append(f"n{len(self.grammar.nonterminals)}")
        return self.grammar.nonterminals[-1]


def _can_loop(rules: Sequence[Rule]) -> bool:
    """Whether a parser might reduce forever without reading a token.

    That takes a cycle (A =>+ A), or left recursion hidden behind symbols that derive nothing.
    """
    nullable = {MIDRULE}
    while more := {rule.lhs for rule in rules if nullable.issuperset(rule.rhs)} - nullable:
        nullable |= more

    left_corners: dict[str, set[str]] = {}
    units: dict[str, set[str]] = {}
    hidden = []
    for rule in rules:
        for index, symbol in enumerate(rule.rhs):
            left_corners.setdefault(rule.lhs, set()).add(symbol)
            if index > 0:
                hidden.append((rule.lhs, symbol))
            if nullable.issuperset(rule.rhs[index + 1 :]):
                units.setdefault(rule.lhs, set()).add(symbol)
            if symbol not in nullable:
                break
    return any(lhs in _reachable(left_corners, {symbol}) for lhs, symbol in hidden) or any(
        lhs in _reachable(units, symbols) for lhs, symbols in units.items()
    )


def _reachable(edges: dict[str, set[str]], start: set[str]) -> set[str]:
    seen, pending = set(start), list(start)
    while pending:
        more = edges.get(pending.pop(), set()) - seen
        seen |= more
        pending += more
    return seen


def random_sentence(rng: Random, grammar: Grammar, expansions: int) -> list[str]:
    """Derives tokens, by the shortest way out once `expansions` rules have been chosen freely.

    Where a rule has `error`, the sentence has random tokens.
    """
    way_out: dict[str, Rule] = {}
    nonterminals = set(grammar.nonterminals)
    while len(way_out) < len(nonterminals):
        finished = set(way_out)
        for rule in sorted(grammar.rules, key=lambda rule: len(rule.rhs), reverse=True):
            if rule.lhs not in finished and nonterminals.intersection(rule.rhs) <= finished:
                way_out[rule.lhs] = rule

    sentence: list[str] = []
    pending = [grammar.nonterminals[0]]
    while pending:
        symbol = pending.pop()
        if symbol in nonterminals:
            expansions -= 1
            choices = [rule for rule in grammar.rules if rule.lhs == symbol]
            pending += reversed((rng.choice(choices) if expansions > 0 else way_out[symbol]).rhs)
        elif symbol == ERROR:
            sentence += rng.choices(grammar.tokens, k=rng.randint(0, 2))
        elif symbol != MIDRULE:
            sentence.append(symbol)
    return sentence
