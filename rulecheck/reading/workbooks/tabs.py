"""A tab and its cells, which are the same whatever the format of the file."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from typing import Literal, NamedTuple

from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import CellLocation, InvalidInputError, Location, invalid

SHEET_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".xlsb")
MAX_SHEET_BYTES = 30_000_000
"""A yard's workbook carries logos and photographs."""
MAX_ROWS, MAX_COLUMNS = 200_000, 200

Position = tuple[int, int]
"""A row and a column. Both count from 1."""
CellType = Literal["text", "number", "date", "error", "no-result"]

_ERROR = re.compile(r"#[¡¿]?(DIV/0|N/A|N/D|NAME|NOMBRE|NULL|NULO|NUM|REF|VALUE|VALOR|SPILL|CALC)[!?]?|Err:\d{3}|#{3,}")
_LITERAL_IN_FORMAT = re.compile(r'"([^"]*)"|\\(.)')


class Cell(NamedTuple):
    text: str
    row: int
    column: int
    type: CellType = "text"
    """`no-result` is a formula that was saved without its result. Every cell of a CSV file is text or an error."""
    unit: str | None = None
    """The unit that the cell's format shows after its number."""
    rests_on_empty_cells: bool = False
    """It is a formula over cells that are not filled in, so its number was not measured."""
    width: int = 1
    height: int = 1
    """The size of the merged range that starts at this cell."""

    @property
    def position(self) -> Position:
        return self.row, self.column


@dataclass(slots=True)
class Tab:
    file: str
    name: str | None = None
    """None for a file that has no tabs, such as CSV."""
    is_hidden: bool = False
    delimiter: str | None = None
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    """The filled cells, by row and then by column, both in order."""
    comments: dict[Position, str] = field(default_factory=dict)
    lines: dict[int, int] = field(default_factory=dict)
    """For a CSV file in which a cell has line breaks: the line on which each later row starts."""

    def locate(self, row: int = 0, column: int = 0) -> Location:
        if self.name:
            return CellLocation.at(self.file, self.name, row, column)
        return Location(self.file, self.lines.get(row, row), column)

    def position_of(self, location: Location) -> Position:
        row = next((row for row, line in self.lines.items() if line == location.line), location.line)
        return row, location.column

    def cells(self) -> Iterator[Cell]:
        return (cell for row in self.rows.values() for cell in row.values())

    def get(self, row: int, column: int) -> Cell | None:
        return self.rows.get(row, {}).get(column)

    def add(self, cell: Cell) -> None:
        """Add a cell after those that come before it in reading order. An empty cell is left out."""
        if not cell.text:
            return
        if cell.row > MAX_ROWS or cell.column > MAX_COLUMNS:
            raise too_large(self.locate(cell.row, cell.column))
        self.rows.setdefault(cell.row, {})[cell.column] = cell

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        if cell := self.get(top, left):
            self.rows[top][left] = cell._replace(width=min(right, MAX_COLUMNS) - left + 1, height=bottom - top + 1)


def too_large(location: Location) -> InvalidInputError:
    cause = Message("a sheet is limited to {rows} rows and {columns} columns", rows=MAX_ROWS, columns=MAX_COLUMNS)
    return invalid(location, cause)


def typed_cell(value: object, row: int, column: int, number_format: str = "") -> Cell:
    """A cell with the text that a person sees in it: 0.4 in a percentage format is `40 %`."""
    if isinstance(value, date):
        return Cell(value.isoformat()[:10], row, column, "date")
    if isinstance(value, bool) or not isinstance(value, int | float):
        text = "" if value is None else str(value).strip()
        return Cell(text, row, column, "error" if _ERROR.fullmatch(text) else "text")
    is_percentage = "%" in number_format and "%" in _LITERAL_IN_FORMAT.sub("", number_format)
    text = f"{value * 100 if is_percentage else value:.12g}"
    # A cell's number has no thousands mark, so three decimals must not look like one.
    text = re.sub(r"(\.\d{3})$", r"\g<1>0", text) + (" %" if is_percentage else "")
    return Cell(text, row, column, "number", _unit_shown_by(number_format))


def _unit_shown_by(number_format: str) -> str | None:
    literals = _LITERAL_IN_FORMAT.findall(number_format.partition(";")[0])
    shown = "".join(quoted or escaped for quoted, escaped in literals).strip().replace("″", '"')
    return shown if shown and (shown == "%" or units.LENGTH.find(shown) or units.MASS.find(shown)) else None
