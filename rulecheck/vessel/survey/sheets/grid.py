"""A tab as lines of cells, each of which knows where it was written."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import NamedTuple

from rulecheck.reading.tables import UNCALCULATED, Table
from rulecheck.reading.words import fold
from rulecheck.vessel.survey.sheets.words.vocabulary import DATE, YEAR, is_unit

BARE_NUMBER = re.compile(r"[-+]?[\d.,\s/eE+½¼¾⅛⅜⅝⅞-]*[\d½¼¾⅛⅜⅝⅞]")
_NUMBER_AND_WORD = re.compile(rf"[<>≤≥~≈]?\s*(?:{BARE_NUMBER.pattern})\s*([^\s\d]*)")
_NOT_MEASURED = frozenset({"n/a", "n.a.", "na", "s/i", "s/d", "s/m", "n/m", "nm", "n/d", "idem", "ditto"})
_ANSWERS = frozenset({"yes", "no", "si", "true", "false"})
_SIGN_OF_DIAMETER = re.compile(r"^[Øø⌀] ?(?=\d[\d.,]+ ?(?:mm|in|\")?$)")
_TALLEST_MERGE = 1000


class Cell(NamedTuple):
    text: str
    row: int
    column: int
    unit: str | None = None
    """As its format shows."""
    width: int = 1
    """Of the merged range that it heads."""

    @property
    def is_blank(self) -> bool:
        return not self.text.strip('-–—_./ "〃') or self.text.casefold() in _NOT_MEASURED

    @property
    def is_quantity(self) -> bool:
        if self.text == UNCALCULATED:
            return True
        found = _NUMBER_AND_WORD.match(self.text[:100])
        is_number = found and (is_unit(found[1]) if found[1] else found.end() == len(self.text))
        return bool(is_number) and not DATE.match(self.text) and not YEAR.fullmatch(self.text)

    @property
    def may_be_a_reading(self) -> bool:
        return self.is_quantity or fold(self.text) in _ANSWERS


@dataclass(slots=True)
class Line:
    """A row; or a column, in a table that lies on its side."""

    number: int
    cells: dict[int, Cell]
    """Those that hold anything, by position from 1. A cell merged downwards stands in each of its rows."""

    @property
    def own(self) -> list[Cell]:
        return [cell for cell in self.cells.values() if cell.row == self.number and not cell.is_blank]


def lines_of(table: Table) -> list[Line]:
    widths = {(merge.top, merge.left): merge.right - merge.left + 1 for merge in table.merges}
    lines = {
        row.number: Line(
            row.number,
            {
                at: Cell(
                    _SIGN_OF_DIAMETER.sub("", text),
                    row.number,
                    at,
                    table.units.get((row.number, at)),
                    widths.get((row.number, at), 1),
                )
                for at, text in enumerate(row.cells, start=1)
                if text
            },
        )
        for row in table.rows
    }
    for top, left, bottom, _ in table.merges:
        if top in lines and (cell := lines[top].cells.get(left)):
            for number in range(top + 1, min(bottom, top + _TALLEST_MERGE) + 1):
                if number in lines:
                    lines[number].cells = dict(sorted({**lines[number].cells, left: cell}.items()))
    return list(lines.values())


def transposed(lines: list[Line]) -> list[Line]:
    positions = sorted({at for line in lines for at in line.cells})
    turned = {at: Line(0, {}) for at in positions}
    for order, line in enumerate(lines, start=1):
        for at, cell in line.cells.items():
            for covered in range(at, at + (1 if cell.is_quantity else cell.width)):
                if covered in turned:
                    turned[covered].cells[order] = cell._replace(width=1)
    return list(turned.values())
