"""The rows of a tab as lines. In a table with its parts across the top, each column is a line."""

from __future__ import annotations

from collections.abc import Container, Iterable
from dataclasses import dataclass, field

from rulecheck.reading.workbooks.tabs import Cell, Tab
from rulecheck.sheets.contents import is_blank, is_ditto, is_numeric
from rulecheck.sheets.ranges import Range

_TALLEST_MERGE = 1000


@dataclass(slots=True)
class Line:
    number: int
    cells: dict[int, Cell]
    """By their place along the line, in order. A cell that is merged over several lines stands in each of them."""
    inherited: frozenset[int] = frozenset()
    """The places of merged cells that start in an earlier line."""
    own: dict[int, Cell] = field(init=False)
    """The cells that start in this line and are not blank."""

    def __post_init__(self) -> None:
        self.own = {at: cell for at, cell in self.cells.items() if at not in self.inherited and not is_blank(cell)}

    def between(self, first: int, last: int) -> Line:
        return self.keeping(at for at in self.cells if first <= at <= last)

    def keeping(self, places: Iterable[int]) -> Line:
        cells = {at: self.cells[at] for at in places}
        return self if len(cells) == len(self.cells) else Line(self.number, cells, self.inherited)


def lines_of(tab: Tab) -> list[Line]:
    from_above: dict[int, dict[int, Cell]] = {}
    for cell in tab.cells():
        for row in range(cell.row + 1, cell.row + min(cell.height, _TALLEST_MERGE)):
            from_above.setdefault(row, {})[cell.column] = cell
    lines = []
    for number, cells in tab.rows.items():
        merged = from_above.get(number, {})
        every = dict(sorted((merged | cells).items())) if merged else cells
        lines.append(Line(number, every, frozenset(merged.keys() - cells.keys())))
    return lines


def lines_within(lines: Iterable[Line], cells: Range) -> list[Line]:
    inside = (line.between(cells.left, cells.right) for line in lines if cells.top <= line.number <= cells.bottom)
    return [line for line in inside if line.cells]


def turned(lines: Iterable[Line]) -> list[Line]:
    """The same cells with a line for each column. The cells keep their true rows and columns."""
    columns: dict[int, dict[int, Cell]] = {}
    for line in lines:
        for at, cell in line.cells.items():
            for covered in range(at, at + (1 if is_numeric(cell) else cell.width)):
                columns.setdefault(covered, {})[line.number] = cell._replace(width=1, height=1)
    return [Line(number, cells) for number, cells in sorted(columns.items())]


def with_dittos_filled(lines: list[Line], places: Container[int]) -> list[Line]:
    """A ditto mark at one of these places gets the text of the last filled cell before it."""
    above: dict[int, Cell] = {}
    filled = []
    for line in lines:
        repeated = {
            at: cell._replace(text=above[at].text, type=above[at].type, unit=above[at].unit)
            for at, cell in line.cells.items()
            if at in above and at in places and is_ditto(cell)
        }
        filled.append(Line(line.number, line.cells | repeated, line.inherited) if repeated else line)
        above |= line.own
    return filled


def outside(lines: list[Line], ranges: Iterable[Range]) -> list[Line]:
    """The lines without the cells in these ranges."""
    left = {line.number: line for line in lines}
    for cells in ranges:
        for number in [number for number in range(cells.top, cells.bottom + 1) if number in left]:
            left[number] = left[number].keeping(at for at in left[number].cells if not cells.left <= at <= cells.right)
    return [line for line in left.values() if line.cells]
