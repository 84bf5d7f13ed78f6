"""What the text of one cell holds: nothing, a number, a number with words, or only words."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from rulecheck.reading.numbers import NumberStyle, split_number
from rulecheck.reading.problems import RefusalError
from rulecheck.reading.workbooks.tabs import Cell
from rulecheck.sheets.words.vocabulary import DATE, YEAR, is_unit

_NOT_MEASURED = frozenset({"n/a", "n.a.", "na", "s/i", "s/d", "s/m", "n/m", "nm", "n/d"})
_DITTO = re.compile(
    r"""[- ]*(["“”〃]|''|[ií]d\.|do\.?|([ií]dem|ditto|same|igual)\.?( (as above|anterior|que arriba))?)[- ]*""", re.I
)
_AT_MOST, _AT_LEAST = r"≤|=?<=?|m[aá]x(?:imum|imo)?\b\.?|hasta\b|up to\b", r"≥|>=?|m[ií]n(?:imum|imo)?\b\.?"
_BEFORE = re.compile(rf"(?:(?P<most>{_AT_MOST})|(?P<least>{_AT_LEAST})|[Øø⌀~≈])?[\s:=]*", re.IGNORECASE)
_AFTER = re.compile(rf"\(?(?:(?P<most>{_AT_MOST})|(?P<least>{_AT_LEAST}))\)?", re.IGNORECASE)
_FIRST_WORD = re.compile(r'([^\W\d]+|["”″%])\.?[\s,;]*(.*)')
_BETWEEN = re.compile(r"\s*[-–~]\s*|\s(?:to|a)\s")
_NUMBERS_ONLY = re.compile(r"[\d.,\s/~x×;-]*")


class Figure(NamedTuple):
    """A number in a cell. In `max. 4,0 mm (maker)`, the digits are `4,0` and the words are `(maker)`."""

    digits: str
    number: float
    """Near enough to choose a meaning by. The vessel's own fields read the digits again, and may refuse them."""
    unit: str | None = None
    bound: Literal["most", "least"] | None = None
    words: str = ""

    @property
    def is_plain(self) -> bool:
        return not (self.bound or self.words)


@lru_cache(maxsize=16384)
def figure_in(text: str) -> Figure | None:
    """The number with which a text starts, if it does."""
    text = one_line(text)
    before = _BEFORE.match(text)
    assert before
    text = text[before.end() :]
    try:
        number, rest = split_number(text[:100], NumberStyle(trusts_commas=True))
    except RefusalError:
        return None
    if DATE.match(text):
        return None
    digits, unit, words = text[:100].strip().removesuffix(rest).strip(), None, rest + text[100:]
    if (first := _FIRST_WORD.fullmatch(words)) and is_unit(first[1]):
        unit, words = first[1], first[2]
    after = _AFTER.fullmatch(words)
    bound = (after or before).lastgroup
    return Figure(
        digits, number, unit, "most" if bound == "most" else "least" if bound else None, "" if after else words
    )


def range_in(text: str) -> tuple[Figure, Figure] | None:
    """The two ends of `0.5 - 4.0 mm`, each with the unit."""
    pieces = [figure_in(piece) for piece in _BETWEEN.split(text)]
    if len(pieces) != 2 or not (low := pieces[0]) or not (high := pieces[1]) or low.words or high.words:
        return None
    return (low._replace(unit=low.unit or high.unit), high) if low.number < high.number else None


def several_in(text: str) -> list[Figure]:
    """The figures of `31,2 x 30,8` or `7.4 / 7.1`. There are none in `1 3/8`, which is one number."""
    pieces = [figure_in(piece) for piece in re.split(r"\s*[x×;/]\s*|\s(?:[-y]|and)\s|\s+(?=\d)", text)]
    figures = [piece for piece in pieces if piece and piece.is_plain]
    if len(figures) < max(2, len(pieces)) or not re.search(r"\d[.,]\d|[x×;]", text):
        return []
    return [figure._replace(unit=figure.unit or figures[-1].unit) for figure in figures]


def number_in(cell: Cell | None) -> float | None:
    """The number in a cell that holds nothing else but its unit."""
    figure = figure_in(cell.text) if cell else None
    return figure.number if figure and figure.is_plain else None


def is_numeric(cell: Cell) -> bool:
    """Whether a cell is data and no heading: `7.4`, `0-10`, `max. 4` or a formula's error. A year is a heading."""
    if cell.type in ("error", "no-result"):
        return True
    figure = figure_in(cell.text)
    return figure is not None and bool(_NUMBERS_ONLY.fullmatch(figure.words)) and not YEAR.fullmatch(cell.text)


def is_blank(cell: Cell) -> bool:
    """A dash, a ruled line, a ditto mark, or a short word for `not measured`."""
    return not cell.text.strip('-–—_./ "〃…') or cell.text.casefold() in _NOT_MEASURED or is_ditto(cell)


def is_ditto(cell: Cell) -> bool:
    return len(cell.text) < 20 and bool(_DITTO.fullmatch(cell.text))


def is_filler(cell: Cell) -> bool:
    """What a formula leaves in a row that is not used: a zero, no result, or a division by zero."""
    is_void = cell.type == "no-result" or cell.rests_on_empty_cells or "DIV/0" in cell.text
    return is_void or number_in(cell) == 0


def one_line(text: str) -> str:
    return " ".join(text.split())
