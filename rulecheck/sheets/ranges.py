"""Ranges of cells as a spreadsheet writes them: `C7`, `A9:I19`, `AJ:AR`, `12:14`, and `TM2!AJ:AR` with a tab."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.problems import RefusalError, column_letters, column_number
from rulecheck.reading.workbooks.tabs import MAX_COLUMNS, MAX_ROWS, Position

_CORNER = re.compile(r"\$?([A-Za-z]{1,3})?\$?([1-9][0-9]{0,6})?")


class Range(NamedTuple):
    """A side that is left open lies at the limit of a sheet."""

    top: int = 1
    left: int = 1
    bottom: int = MAX_ROWS
    right: int = MAX_COLUMNS

    def holds(self, row: int, column: int) -> bool:
        return self.top <= row <= self.bottom and self.left <= column <= self.right

    def shares_columns_with(self, other: Range) -> bool:
        return self.left <= other.right and other.left <= self.right

    def overlaps(self, other: Range) -> bool:
        return self.shares_columns_with(other) and self.top <= other.bottom and other.top <= self.bottom

    def moved(self, rows: int, columns: int) -> Range:
        bottom = self.bottom if self.bottom == MAX_ROWS else self.bottom + rows
        right = self.right if self.right == MAX_COLUMNS else self.right + columns
        return Range(self.top + rows, self.left + columns, bottom, right)

    def turned(self) -> Range:
        return Range(self.left, self.top, self.right, self.bottom)

    def __str__(self) -> str:
        left, right = column_letters(self.left), "" if self.right == MAX_COLUMNS else column_letters(self.right)
        bottom = "" if self.bottom == MAX_ROWS else self.bottom
        if (self.top, bottom) == (1, "") and right:
            return f"{left}:{right}"
        if (self.left, right) == (1, "") and bottom:
            return f"{self.top}:{bottom}"
        first, last = f"{left}{self.top}", f"{right}{bottom}"
        return first if first == last else f"{first}:{last}"


def range_around(positions: Iterable[Position]) -> Range:
    rows, columns = zip(*positions, strict=True)
    return Range(min(rows), min(columns), max(rows), max(columns))


def parse_range(text: str) -> Range:
    """`A9:I` runs from row 9 to the last row."""
    corners = [_CORNER.fullmatch(corner.strip()) for corner in text.split(":")]
    first, last = corners[0], corners[-1]
    if len(corners) <= 2 and first and last and any(first.groups()) and any(last.groups()):
        found = Range(
            int(first[2] or 1),
            column_number(first[1] or "A"),
            int(last[2] or MAX_ROWS),
            column_number(last[1]) if last[1] else MAX_COLUMNS,
        )
        if found.top <= found.bottom and found.left <= found.right:
            return found
    cause = Message("{text} is not a range of cells", text=quoted(text))
    raise RefusalError(cause, Message("write a cell as C7, cells as A9:I19, columns as AJ:AR, or rows as 12:14"))


def with_tab(tab: str | None, cells: object) -> str:
    return "!".join(filter(None, (tab, str(cells or ""))))


def spans(numbers: Iterable[int]) -> str:
    """`3, 7-9`"""
    runs: list[list[int]] = []
    for number in sorted(set(numbers)):
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in runs)
