"""What a form holds. A user writes one as YAML, and recognition proposes one of the same shape."""

from __future__ import annotations

from dataclasses import dataclass, field

from rulecheck.reading.problems import Location
from rulecheck.reading.workbooks.tabs import Position
from rulecheck.sheets.ranges import Range

NAMES = ("part", "plate", "shackle", "strake", "place", "number")
"""The roles of columns that can name a row's part, the best first."""
LABELS = (
    *NAMES,
    "frame",
    "side",
    "station",
    "direction",
    "date",
    "stage",
    "unit",
    "measure",
    "lining",
    "lubricant",
    "vessel",
)
SIZES = ("original", "required", "load", "wires")
LIMITS = ("limit", "allowed-loss", "least-allowed", "coating-limit", "substantial-limit")
CHECKS = ("loss", "margin", "mean", "greatest", "least")
"""Figures that the sheet works out from its readings. They are checked against those readings."""
NOT_UNDERSTOOD = ("unknown", "unsure")
"""`unsure` is a heading that speaks of a measurement, and has other words that are not known."""
NOT_READ = ("earlier", "other", "skip")
FIGURES = ("reading", *SIZES, *LIMITS, *CHECKS)
ROLES = (*LABELS, *FIGURES, "remark", *NOT_READ, *NOT_UNDERSTOOD)

UNSAID = "gauged"
"""The measure of a column whose heading gives only a direction, a stage or `measured`."""
KINDS = ("bush", "plate", "chain", "davit", "shaft", "coupling", "rudder")
RECOGNISED = "recognised"
"""The name of the form of a table that no form describes."""


@dataclass(frozen=True, slots=True)
class Column:
    role: str
    heading: str = ""
    measure: str = UNSAID
    unit: str | None = None
    direction: str | None = None
    station: str | None = None
    side: str | None = None
    stage: str | None = None
    # The rest comes from each sheet, and is not written in a form.
    date: str | None = None
    """A whole date, or a year."""
    banners: tuple[str, ...] = ()
    """The captions that stand over this column and its neighbours, such as `Section at frame 91`."""
    heading_at: Position | None = None
    """The lowest cell of its heading."""
    decided_by: str = ""
    """The name of the rule that gave the role."""
    is_corrected: bool = False
    """The user gave other words for its heading."""

    @property
    def holds_readings(self) -> bool:
        """Also true of a column that may stand in for them."""
        return self.role in ("reading", "unsure", *CHECKS)


@dataclass(frozen=True, slots=True)
class TableForm:
    tab: str | None
    range: Range
    """The whole table, with its headings."""
    headings: Range | None
    columns: dict[int, Column]
    """By the number of each column; or of each row, where the parts go across."""
    parts_go_across: bool = False
    form: str = RECOGNISED
    kind: str | None = None
    """What every row is, for a table whose words do not say."""
    part: str | None = None
    """The part of rows that name none."""
    criteria: str | None = None
    """The kind of limits that its plates are gauged against."""
    written_at: Location | None = None
    """Its place in a user's form."""

    @property
    def body(self) -> Range:
        if self.headings is None:
            return self.range
        if self.parts_go_across:
            return self.range._replace(left=self.headings.right + 1)
        return self.range._replace(top=self.headings.bottom + 1)

    @property
    def heading_texts(self) -> tuple[str, ...]:
        """They are the same where a table goes on at the top of a new page."""
        return tuple(column.heading for column in self.columns.values())

    @property
    def is_standard(self) -> bool:
        """It is one of the bundled forms, which have a place for every reading."""
        return self.form.startswith("iacs-")

    @property
    def has_readings(self) -> bool:
        return any(column.holds_readings for column in self.columns.values())


@dataclass(frozen=True, slots=True)
class Form:
    name: str = RECOGNISED
    tables: tuple[TableForm, ...] = ()
    skip: dict[str, Location] = field(default_factory=dict)
    """Tabs and ranges to leave out, each with the place where that was asked for."""
    unit: str | None = None
    """The unit of figures for which the sheet gives none."""
