"""Finds out whether the numbers of one column follow from those of others. Each row is its numbers by column."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import combinations, pairwise, permutations

from rulecheck.sheets.forms.model import Column

Numbers = Mapping[int, float]

# Sheets round or cut their figures to one decimal.
_ROUNDING = 0.101
_EXACT = 0.011
# Fewer rows than this can agree by chance.
ENOUGH_ROWS = 3
_MOST_COLUMNS_TRIED = 40
_OPPOSITES = ({"top", "bottom"}, {"port", "starboard"}, {"forward", "aft"})


def _filled(rows: Sequence[Numbers], *columns: int) -> list[Numbers]:
    return [row for row in rows if all(row.get(at) for at in columns)]


def is_the_difference(rows: Sequence[Numbers], at: int, reading: int, size: int, rows_needed: int) -> bool:
    """Whether a column is the small difference between a reading and a size, in every row."""
    filled = _filled(rows, at, reading, size)
    agrees = all(abs(abs(row[at]) - abs(row[size] - row[reading])) < _EXACT for row in filled)
    return (
        len(filled) >= rows_needed and agrees and sum(row[at] for row in filled) < sum(row[reading] for row in filled)
    )


def is_a_fixed_share(rows: Sequence[Numbers], at: int, originals: Sequence[int]) -> bool:
    """A limit is often the same share of each original. Measured values never are."""
    for original in originals:
        filled = _filled(rows, at, original)
        shares = [row[at] / row[original] for row in filled]
        if len(filled) >= ENOUGH_ROWS and len({row[original] for row in filled}) > 1:
            return max(shares) - min(shares) < 0.005 and max(shares) < 0.9
    return False


def follows_from(rows: Sequence[Numbers], at: int, originals: Sequence[int]) -> bool:
    """Whether a column has few values for each original, as a limit has and a measurement has not."""
    original = min(originals, key=lambda other: abs(other - at))
    filled = _filled(rows, at, original)
    return (
        len({(row[original], row[at]) for row in filled}) <= len({row[original] for row in filled}) + len(filled) // 4
    )


def summaries_of(readings: Sequence[tuple[Column, float]]) -> Iterator[float]:
    """Every figure that a row's readings come to: each one, sums of opposite gaps, and a bore less its journal."""
    yield from (number for _, number in readings)
    for (first, one), (second, other) in combinations(readings[:_MOST_COLUMNS_TRIED], 2):
        if {first.direction, second.direction} in _OPPOSITES and first.station == second.station:
            yield one + other
        if (first.measure == "bore") != (second.measure == "bore") and min(one, other) > 0.8 * max(one, other):
            yield abs(one - other)


def is_an_extreme(rows: Sequence[Numbers], at: int, readings: Mapping[int, Column]) -> bool:
    """Whether most rows have in this column one of the figures that their readings come to."""
    results = []
    for row in _filled(rows, at):
        if read := [(column, row[other]) for other, column in readings.items() if other in row]:
            results.append(any(abs(row[at] - figure) < _EXACT for figure in summaries_of(read)))
    return 2 * sum(results) > len(results) or (len(results) > 1 and any(results) and not _is_constant(rows, at))


def _is_constant(rows: Sequence[Numbers], at: int) -> bool:
    return len({row[at] for row in _filled(rows, at)}) == 1


def is_a_counter(numbers: Sequence[float]) -> bool:
    return len(numbers) >= ENOUGH_ROWS and numbers[0] in (0, 1) and all(b - a == 1 for a, b in pairwise(numbers))


_FORMULAS: tuple[Callable[[float, float], float], ...] = (
    lambda a, b: a,
    lambda a, b: a - b,
    lambda a, b: (a + b) / 2,
    min,
    max,
    lambda a, b: 100 * (a - b) / a if a else 0.0,
    lambda a, b: 100 * b / a if a else 0.0,
)


def is_a_helper(rows: Sequence[Numbers], at: int, known: Sequence[int], values_needed: int) -> bool:
    """Whether one formula over two known columns gives this column in every row, so that it says nothing new."""
    filled = _filled(rows, at)
    if len({row[at] for row in filled}) < values_needed:
        return False
    tolerance = _ROUNDING if max(abs(row[at]) for row in filled) > 25 else _EXACT
    return any(
        all(a in row and b in row and abs(formula(row[a], row[b]) - row[at]) < tolerance for row in filled)
        for a, b in permutations(known[-_MOST_COLUMNS_TRIED:], 2)
        for formula in _FORMULAS
    )
