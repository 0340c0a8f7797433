"""Picks a few combinations of options among which every pair of choices occurs."""

from collections.abc import Callable, Mapping, Sequence
from itertools import combinations
from random import Random

Row = dict[str, str]


def all_pairs(axes: Mapping[str, Sequence[str]], allowed: Callable[[Row], bool]) -> list[Row]:
    """Greedily covers each pair that occurs in a large, seeded sample of the allowed rows."""
    rng = Random(1)
    sample = ({axis: rng.choice(choices) for axis, choices in axes.items()} for _ in range(4000))
    candidates = [(row, set(combinations(row.items(), 2))) for row in sample if allowed(row)]
    uncovered = {pair for _, pairs in candidates for pair in pairs}
    rows = []
    while uncovered:
        row, pairs = max(candidates, key=lambda candidate: len(candidate[1] & uncovered))
        rows.append(row)
        uncovered -= pairs
    return rows
