"""Prints results as Markdown. A dash stands for what was not measured."""

from collections.abc import Sequence

from bench.session import Cost

MISSING = "-"


def print_table(
    title: str, note: str, header: Sequence[str], rows: Sequence[Sequence[str]]
) -> None:
    """Prints nothing if there are no rows."""
    if not rows:
        return
    widths = [max(3, *(len(cell) for cell in column)) for column in zip(header, *rows)]
    rule = ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])]
    print(f"\n## {title}\n\n{note}\n")
    for first, *rest in header, rule, *rows:
        cells = [first.ljust(widths[0]), *map(str.rjust, rest, widths[1:])]
        print(f"| {' | '.join(cells)} |", flush=True)


def figure(value: float) -> str:
    """Three significant digits, but never fewer than the whole part has."""
    return (
        f"{value:,.0f}" if value >= 99.95 else f"{value:.1f}" if value >= 9.995 else f"{value:.2f}"
    )


def milliseconds(cost: Cost | None) -> str:
    if cost is None:
        return MISSING
    return ("" if cost.finished else "> ") + figure(cost.seconds * 1000)


def megabytes(cost: Cost | None) -> str:
    return figure(cost.kibibytes / 1024) if cost and cost.finished else MISSING


def time_ratio(numerator: Cost | None, denominator: Cost | None) -> str:
    if numerator is None or denominator is None or not denominator.finished:
        return MISSING
    return ("" if numerator.finished else "> ") + figure(numerator.seconds / denominator.seconds)


def memory_ratio(numerator: Cost | None, denominator: Cost | None) -> str:
    if not (numerator and denominator and numerator.finished and denominator.finished):
        return MISSING
    return figure(numerator.kibibytes / denominator.kibibytes)
