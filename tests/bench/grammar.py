"""Grammars without actions, read from .y files and written out for each generator."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

_WORD = re.compile(
    r"""/\*.*?\*/ | //[^\n]* | %\{.*?%\}
      | (?P<word> '(?:\\.|[^'\\])+' | "(?:\\.|[^"\\])*" | %% | %?[\w.-]+ | \S )""",
    re.DOTALL | re.VERBOSE,
)
_ASSOCIATIVITIES = ("%left", "%right", "%nonassoc", "%precedence")


@dataclass(frozen=True)
class Rule:
    lhs: str
    rhs: tuple[str, ...]
    prec: str | None = None


@dataclass
class Grammar:
    start: str
    tokens: list[str] = field(default_factory=list)
    levels: list[tuple[str, list[str]]] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)

    @property
    def nonterminals(self) -> list[str]:
        return list(dict.fromkeys(rule.lhs for rule in self.rules))

    def token_codes(self) -> dict[str, int]:
        """The numbers that every yacc is made to use: a character's own, else from 258 up."""
        escapes = {r"\n": "\n", r"\t": "\t"}
        return {
            token: ord(escapes.get(token[1:-1], token[-2])) if token[0] == "'" else 258 + index
            for index, token in enumerate(self.tokens)
        }


def read_grammar(path: Path) -> Grammar:
    """Reads a grammar that has no actions or types and ends each rule with `;`, as the corpus."""
    words = [match["word"] for match in _WORD.finditer(path.read_text()) if match["word"]]
    if "{" in words:
        raise ValueError(f"{path}: the benchmark takes grammars without actions")
    divider = words.index("%%")
    grammar = Grammar(start=words[divider + 1])
    aliases: dict[str, str] = {}
    directive = ""
    for word in words[:divider]:
        if word.startswith("%"):
            directive = word
            if directive in _ASSOCIATIVITIES:
                grammar.levels.append((directive, []))
        elif directive == "%start":
            grammar.start = word
        elif directive == "%token" and word.startswith('"'):
            aliases[word] = grammar.tokens[-1]
        elif directive == "%token" and not word.isdigit():
            grammar.tokens.append(word)
        elif directive in _ASSOCIATIVITIES:
            grammar.levels[-1][1].append(aliases.get(word, word))

    grammar.rules = _read_rules(aliases.get(word, word) for word in words[divider + 1 :])
    used = [token for _, tokens in grammar.levels for token in tokens]
    used += [symbol for rule in grammar.rules for symbol in rule.rhs]
    not_tokens = {"error", *grammar.nonterminals}
    grammar.tokens = [
        name for name in dict.fromkeys(grammar.tokens + used) if name not in not_tokens
    ]
    return grammar


def _read_rules(words: Iterable[str]) -> list[Rule]:
    rules: list[Rule] = []
    lhs = ""
    pending: list[str] = []
    for word in words:
        if word == "%%":
            break
        if word == ":":
            lhs = pending.pop()
        elif word in ("|", ";"):
            has_prec = pending[-2:-1] == ["%prec"]
            rhs = pending[:-2] if has_prec else pending
            rules.append(Rule(lhs, tuple(rhs), pending[-1] if has_prec else None))
            pending = []
        elif word != "%empty":
            pending.append(word)
    return rules


def yacc_text(grammar: Grammar, *, posix: bool = False, tag: str = "") -> str:
    """The declarations and rules. With a `tag`, all symbols have it and the rules have actions.

    POSIX has no %precedence; in a grammar that needs no associativity, %nonassoc does the same.
    """
    codes = grammar.token_codes()
    numbered = (name if name[0] == "'" else f"{name} {code}" for name, code in codes.items())
    lines = [f"%token {tag} {token}" for token in numbered]
    for kind, tokens in grammar.levels:
        lines.append(" ".join(["%nonassoc" if posix and kind == "%precedence" else kind, *tokens]))
    if tag:
        lines += [f"%type {tag} {name}" for name in grammar.nonterminals]
    lines += [f"%start {'whole_input' if tag else grammar.start}", "%%"]
    for number, rule in enumerate(grammar.rules, 1):
        words = [f"{rule.lhs}:", *rule.rhs, *(("%prec", rule.prec) if rule.prec else ())]
        if tag and len(rule.rhs) != 1:
            words.append(f"{{ $$ = {_arithmetic(number, rule, '$')}; }}")
        lines.append(" ".join(words) + ";")
    if tag:
        lines.append(f"whole_input: {grammar.start} {{ final_value = $1; }};")
    return "\n".join(lines) + "\n"


def lemon_text(grammar: Grammar, *, actions: bool = False) -> str:
    """The same for Lemon, in which token `i` of the grammar is named `T<i>`."""
    if grammar.levels:
        raise ValueError("Lemon's rules of precedence are not yacc's")
    names = {token: f"T{index}" for index, token in enumerate(grammar.tokens)}
    names |= {name: f"n{index}" for index, name in enumerate(grammar.nonterminals)}
    start = names[grammar.start]
    lines = [f"whole ::= {start}(V). {{ final_value = V; }}" if actions else f"whole ::= {start}."]
    for number, rule in enumerate(grammar.rules, 1):
        if actions and len(rule.rhs) != 1:
            rhs = " ".join(f"{names[symbol]}(V{at})" for at, symbol in enumerate(rule.rhs, 1))
            action = f"{{ V0 = {_arithmetic(number, rule, 'V')}; }}"
            lines.append(f"{names[rule.lhs]}(V0) ::= {rhs}. {action}")
        else:
            lines.append(f"{names[rule.lhs]} ::= {' '.join(names[symbol] for symbol in rule.rhs)}.")
    return "\n".join(lines) + "\n"


def _arithmetic(number: int, rule: Rule, sigil: str) -> str:
    """Depends on the rule and on all its values, so that any wrong step changes the final value."""
    terms = [f"{sigil}{at}" for at, symbol in enumerate(rule.rhs, 1) if symbol != "error"]
    return " + ".join([f"31u * {term}" for term in terms[:1]] + terms[1:] + [f"{number}u"])
