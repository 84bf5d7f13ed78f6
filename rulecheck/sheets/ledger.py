"""Keeps account of one tab: the role of every filled cell, and why some cells were set aside."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import Literal, NamedTuple

from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Location, Problem
from rulecheck.reading.workbooks.tabs import Cell, Position, Tab
from rulecheck.sheets.ranges import Range, range_around, with_tab

CellRole = Literal[
    "heading", "title", "name", "reading", "size", "limit", "checked", "total", "remark", "empty", "aside"
]
Weight = Literal["blocks", "warns", "listed"]


class Reason(NamedTuple):
    cause: Message
    hint: Message | None = None
    weight: Weight = "blocks"
    """`blocks` if the cells could be readings or limits; `listed` if they were skipped or no rule needs them."""


@dataclass(frozen=True, slots=True)
class SetAside:
    """A block of cells that was not used. While one that `blocks` is left, the check cannot exit 0."""

    location: Location
    range: str | None
    """None for a whole tab."""
    reason: Reason
    cells: int

    @property
    def blocks(self) -> bool:
        return self.reason.weight == "blocks"

    @property
    def reference(self) -> str:
        """What to write in order to skip it."""
        return with_tab(self.location.tab, self.range)

    @property
    def warning(self) -> Problem:
        return Problem(self.location, "", self.reason.cause, self.reason.hint, "warning")


@dataclass(slots=True)
class Ledger:
    tab: Tab
    roles: dict[Position, CellRole] = field(default_factory=dict)
    keys: dict[Position, str] = field(default_factory=dict)
    """The key of a vessel file that each cell became."""
    reasons: dict[Position, Reason] = field(default_factory=dict)
    warnings: list[Problem] = field(default_factory=list)
    corrected: dict[Position, str] = field(default_factory=dict)
    """The text that the sheet has in each cell that the user corrected."""
    first_uses: dict[Position, bool] = field(default_factory=dict)
    """For a size that a title gives, whether the first bearing under it was a rudder's."""

    def locate(self, cell: Cell) -> Location:
        return self.tab.locate(cell.row, cell.column)

    def mark(self, cell: Cell, role: CellRole, key: str | None = None) -> None:
        """A cell that has been set aside stays so, and so does a reading."""
        if self.roles.get(cell.position) not in ("aside", "reading"):
            self.roles[cell.position] = role
            if key:
                self.keys[cell.position] = key

    def set_aside(self, cells: Iterable[Cell], reason: Reason) -> None:
        for cell in cells:
            self.roles[cell.position] = "aside"
            self.keys.pop(cell.position, None)
            known = self.reasons.setdefault(cell.position, reason)
            if known.weight != "blocks" == reason.weight:
                self.reasons[cell.position] = reason

    def warn(self, cell: Cell, cause: Message, hint: Message | None = None) -> None:
        self.warnings.append(Problem(self.locate(cell), "", cause, hint, "warning"))

    def about(self, cell: Cell, cause: Message | str) -> Message:
        """The cause with its cell, as a finding gives it."""
        return Message("{place}: {cause}", place=self.locate(cell).short, cause=cause)

    def blocks(self) -> Iterator[SetAside]:
        """Cells with the same reason make one block, so long as its range takes in no other cell."""
        numbers: dict[Reason, int] = {}
        by_identity = {id(reason): reason for reason in self.reasons.values()}
        number_of = {key: numbers.setdefault(reason, len(numbers)) for key, reason in by_identity.items()}
        kinds = {position: number_of[id(reason)] for position, reason in self.reasons.items()}
        if not kinds:
            return
        used = [position for position, role in self.roles.items() if role not in ("empty", "aside")]
        is_whole_tab = self.tab.name is not None and len(numbers) == 1 and not used
        for positions in [list(kinds)] if is_whole_tab else _rectangles(kinds, used):
            cells = None if is_whole_tab else range_around(positions)
            location = self.tab.locate(cells.top, cells.left) if cells else self.tab.locate()
            yield SetAside(location, cells and str(cells), self.reasons[positions[0]], len(positions))


def _rectangles(kinds: dict[Position, int], used: list[Position]) -> list[list[Position]]:
    """Join cells down each column first, and then join those runs across."""
    columns: dict[int, dict[int, int | None]] = {}
    for row, column in sorted((*kinds, *used)):
        columns.setdefault(column, {})[row] = kinds.get((row, column))
    blocks: list[list[Position]] = []
    last_of_kind: dict[int, list[list[Position]]] = {}
    for column, rows in sorted(columns.items()):
        for kind, run in groupby(rows, key=rows.__getitem__):
            if kind is None:
                continue
            positions, earlier = [(row, column) for row in run], last_of_kind.setdefault(kind, [])
            fits = (block for block in earlier[-4:] if _holds_only(kind, range_around(block + positions), columns))
            if (block := next(fits, None)) is None:
                blocks.append(block := [])
                earlier.append(block)
            block += positions
    return sorted(blocks, key=min)


def _holds_only(kind: int, cells: Range, columns: dict[int, dict[int, int | None]]) -> bool:
    inside = [columns.get(column, {}) for column in range(cells.left, cells.right + 1)]
    return all(rows.get(row, kind) == kind for row in range(cells.top, cells.bottom + 1) for rows in inside)
