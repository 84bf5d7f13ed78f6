"""Sheets as rows of text, and CSV files as sheets."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from rulecheck.reading.files import decode
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import CellLocation, Location, invalid

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
MAX_SHEET_BYTES = 30_000_000
"""A yard's workbook carries logos and photographs."""
DELIMITERS = (";", "\t", ",", "|")
UNCALCULATED = "=?"
"""Stands for a formula that was saved without its result, or worked out from empty cells."""

_EXCEL_HINT = re.compile(r'\s*"?sep=(.)"?[ ,;]*$', re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    cells: list[str]


class Merge(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True, slots=True)
class Table:
    file: str
    rows: list[Row]
    """Those that hold anything."""
    tab: str | None = None
    delimiter: str | None = None
    is_hidden: bool = False
    merges: tuple[Merge, ...] = ()
    units: dict[tuple[int, int], str] = field(default_factory=dict)
    """What a cell's format shows after its number, by row and column."""

    def locate(self, row: int = 0, column: int = 0) -> Location:
        return CellLocation.at(self.file, self.tab, row, column) if self.tab else Location(self.file, row, column)


def read_csv(content: bytes, file: str) -> Iterator[Table]:
    """The file split by each delimiter that it holds. Which is right shows in the header, which the caller knows."""
    text = decode(content, file).rstrip("\x1a")
    hint = _EXCEL_HINT.match(text.partition("\n")[0])
    for delimiter in [hint[1]] if hint and hint[1] in DELIMITERS else [d for d in DELIMITERS if d in text] or [","]:
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")
        rows, line = [], 1
        try:
            for cells in reader:
                if any(cell.strip() for cell in cells):
                    rows.append(Row(line, [cell.strip() for cell in cells]))
                line = reader.line_num + 1
        except csv.Error as error:
            raise invalid(Location(file, line), Message("not valid CSV: {detail}", detail=error)) from None
        yield Table(file, rows, delimiter=delimiter)
