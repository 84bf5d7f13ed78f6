"""What a sheet gives its caller: an entry for each part that a row speaks of."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple

from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Location
from rulecheck.reading.workbooks.tabs import Cell, Position
from rulecheck.sheets.contents import Figure, one_line
from rulecheck.sheets.forms.model import Column, TableForm
from rulecheck.sheets.ledger import Ledger, Reason
from rulecheck.sheets.lines import Line
from rulecheck.sheets.settings import Settings
from rulecheck.sheets.words.vocabulary import terms_of

SIZE_OF = {"plate": "thickness", "chain": "diameter", "davit": "diameter"}
"""The kinds of part that are gauged, each with the key of its reading."""
SHAFT_DIAMETER = "shaft.diameter"


class StatedUnit(NamedTuple):
    unit: str
    family: str | None
    """`clearance`, `thickness` or `diameter`, where the text gives the unit of those alone."""
    cell: Cell


class StatedSize(NamedTuple):
    """A size, a limit or a material that a title, a caption or a footnote gives for many rows."""

    column: Column
    figure: Figure | None
    """None for a material, which is the text of the cell."""
    cell: Cell
    text: str
    """The whole text, which may name the parts that it is for."""


@dataclass(frozen=True, slots=True)
class Context:
    """What the text around a table says."""

    facts: dict[str, Cell] = field(default_factory=dict)
    """`name`, `length`, `service`, `date`, `radial`, `rests` and `scaled`."""
    units: tuple[StatedUnit, ...] = ()
    earlier_units: tuple[StatedUnit, ...] = ()
    """Those given for another table, or on the cover."""
    sizes: tuple[StatedSize, ...] = ()
    captions: tuple[str, ...] = ()
    """The nearest comes last."""


@dataclass(eq=False)
class Table:
    form: TableForm
    ledger: Ledger
    settings: Settings
    lines: list[Line]
    """Its rows, without the headings."""
    title: Context = field(default_factory=Context)
    foot: Context = field(default_factory=Context)
    sizes: list[StatedSize] = field(default_factory=list)
    """Those that one of its own rows gives for all the others."""
    names: dict[Position, str] = field(default_factory=dict)
    """What the sheet calls each row's part, by the cell that says so."""
    parts: dict[Position, dict[str, str]] = field(default_factory=dict)
    """For each cell that names a row: the ids that the caller gave to its parts, each with that name."""
    known: dict[object, Any] = field(default_factory=dict)
    """What has been found out from all its rows, so that no row need go through them again."""

    @property
    def location(self) -> Location:
        return self.ledger.tab.locate(self.form.range.top, self.form.range.left)

    @cached_property
    def roles(self) -> frozenset[str]:
        return frozenset(column.role for column in self.form.columns.values())

    def having(self, *roles: str) -> list[Column]:
        if roles not in self.known:
            self.known[roles] = [column for column in self.form.columns.values() if column.role in roles]
        columns: list[Column] = self.known[roles]
        return columns

    @property
    def readings(self) -> int:
        """How many of its cells were read as readings."""
        roles = self.ledger.roles
        return len(
            {cell.position for line in self.lines for cell in line.own.values() if roles[cell.position] == "reading"}
        )


class Remark(NamedTuple):
    text: str
    cell: Cell
    heading: str = ""
    side: str | None = None


@dataclass(slots=True, eq=False)
class Row:
    """One row of one section of a table."""

    table: Table
    line: int
    name: Cell
    labels: dict[str, Cell]
    figures: list[tuple[Column, Cell]]
    remarks: list[Remark]
    context: Context
    captions: tuple[str, ...]
    """The banners, captions and tab that it stands under, the nearest first."""
    group: str = ""
    zone: str = ""
    """The banner of its section, where sections side by side are different plates."""
    position: str = ""
    """Its place along a strake, such as `2nd aft`."""
    first_line: int = 0
    """The line on which its member starts. One member may take several rows."""
    date: date | None = None
    """Set where its title dates it to another docking."""

    def label(self, role: str) -> str:
        return one_line(self.labels[role].text) if role in self.labels else ""

    @property
    def stage_in_captions(self) -> str | None:
        """`After repair` as a caption. `After` alone says where a bearing is."""
        for text in self.captions:
            stages = set(terms_of(text).among(("docking", "undocking")))
            if len(stages) == 1 and any(
                word in text.casefold() for word in ("repair", "repara", "as left", "as found", "as-")
            ):
                return stages.pop()
        return None

    @property
    def cells(self) -> list[Cell]:
        """Those that belong to this row alone."""
        is_across = self.table.form.parts_go_across
        every = (*self.labels.values(), *(cell for _, cell in self.figures), *(each.cell for each in self.remarks))
        return [cell for cell in every if (cell.column if is_across else cell.row) == self.line]


class Value(NamedTuple):
    """A figure with its unit, as it would be typed in a vessel file."""

    text: str
    number: float
    unit: str | None
    cell: Cell
    column: Column

    @property
    def mm(self) -> float:
        length = units.LENGTH.find(self.unit or "")
        return length.to_si(self.number) * 1000 if length else self.number


class Measurement(NamedTuple):
    key: str
    value: Value


class Defect(NamedTuple):
    """Words by which the sheet says that a part is damaged or rejected."""

    text: str
    cell: Cell
    ledger: Ledger
    column: Column | None = None
    """The column of readings in which it stands, if it does."""


@dataclass(slots=True, eq=False)
class Entry:
    """What one row says of one part."""

    row: Row
    kind: str
    side: str | None
    measurements: list[Measurement] = field(default_factory=list)
    sizes: list[tuple[str, Value]] = field(default_factory=list)
    """Keys of the part itself: its original sizes and its limits."""
    materials: dict[str, Cell] = field(default_factory=dict)
    remarks: list[Message] = field(default_factory=list)
    defects: list[Defect] = field(default_factory=list)
    doubts: list[Message] = field(default_factory=list)
    """Why its readings cannot support a pass."""
    part: str = ""
    """The id that the caller gave to its part."""

    @property
    def ledger(self) -> Ledger:
        return self.row.table.ledger

    def size(self, *keys: str) -> Value | None:
        return next((value for key in keys for name, value in self.sizes if name == key), None)

    @property
    def original(self) -> Value | None:
        return self.size("original_thickness", "original_diameter", "rope.diameter")

    def doubt(self, cell: Cell, cause: Message, hint: Message | None = None) -> None:
        self.ledger.warn(cell, cause, hint)
        self.doubts.append(self.ledger.about(cell, cause))

    def set_aside(self, cell: Cell, reason: Reason) -> None:
        """The cell may have held the worst reading or the strictest limit, so the part cannot pass without it."""
        self.ledger.set_aside([cell], reason)
        self.doubts.append(self.ledger.about(cell, reason.cause))
