"""Reads what a generator says of its automaton, in a form that compares line by line."""

import re
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element


def describe(report: Path, warnings: str) -> list[str]:
    """The facts of an --xml report, and the conflict counts among the warnings."""
    root = ElementTree.parse(report).getroot()
    lines = []
    for kind in "shift/reduce", "reduce/reduce":
        count = re.search(rf"(\d+) {kind} conflict", warnings)
        lines.append(f"{kind} conflicts: {count[1] if count else 0}")
    for token in root.iter("terminal"):
        lines.append(_attributes(token, "symbol-number", "name", "token-number", "usefulness"))
    for nonterminal in root.iter("nonterminal"):
        lines.append(_attributes(nonterminal, "symbol-number", "name", "usefulness"))
    for rule in root.iter("rule"):
        rhs = " ".join(symbol.text or "" for symbol in rule.iter("symbol"))
        lines.append(
            f"{_attributes(rule, 'number', 'usefulness')}: {rule.findtext('lhs')} -> {rhs}"
        )
    for state in root.iter("state"):
        lines += [f"state {state.get('number')}: {fact}" for fact in _state_facts(state)]
    return lines


def _state_facts(state: Element) -> list[str]:
    kernel = [item for item in state.iter("item") if item.get("dot") != "0"]
    return sorted(
        [_attributes(item, "rule-number", "dot") for item in kernel]
        + [_attributes(move, "symbol", "type", "state") for move in state.iter("transition")]
        + [_attributes(error, "symbol") for error in state.iter("error")]
        + [_attributes(rule, "symbol", "rule", "enabled") for rule in state.iter("reduction")]
    )


def _attributes(element: Element, *names: str) -> str:
    return " ".join([element.tag, *(f"{name}={element.get(name)}" for name in names)])
