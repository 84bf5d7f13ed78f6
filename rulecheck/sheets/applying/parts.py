"""Makes the entries of one row: one for each side of the ship that the row covers."""

from __future__ import annotations

from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.workbooks.tabs import Cell
from rulecheck.sheets.applying.checks import check_row
from rulecheck.sheets.applying.kinds import kind_of, side_of
from rulecheck.sheets.applying.readings import read_measurements
from rulecheck.sheets.applying.remarks import is_worse_than_its_readings, take_remarks
from rulecheck.sheets.applying.sizes import read_sizes
from rulecheck.sheets.applying.values import LEAST_LIKELY_SHARE
from rulecheck.sheets.contents import figure_in, is_filler
from rulecheck.sheets.entries import SIZE_OF, Entry, Row
from rulecheck.sheets.forms.model import CHECKS
from rulecheck.sheets.ledger import Reason
from rulecheck.sheets.words.naming import name_of

_HEADS_A_GROUP = {"rudder", "shaft", "port", "starboard", "tube", "bearing"}


def entries_of(row: Row) -> list[Entry]:
    if _is_refused(row):
        return []
    kind = kind_of(row)
    own_side, sides = side_of(row, None, kind), [side_of(row, column, kind) for column, _ in row.figures]
    entries = []
    for side in _sides_measured(row, sides, own_side):
        entry = Entry(row, kind, side)
        figures = [pair for pair, its_side in zip(row.figures, sides, strict=True) if its_side in (side, own_side)]
        read_sizes(entry, figures)
        read_measurements(entry, figures)
        entries.append(entry)
    check_row(entries)
    for entry in entries:
        take_remarks(entry)
        _doubt_unknown_figures(entry)
    return [entry for entry in entries if _is_about_a_part(entry)]


def _is_refused(row: Row) -> bool:
    """With a name, a date or a stage that cannot be used, nothing in the row can be."""
    ledger, refused = row.table.ledger, row.table.settings.refused
    cells = [row.name, *(cell for role, cell in row.labels.items() if role not in ("lining", "lubricant"))]
    cells += [Cell("", *column.heading_at) for column, _ in row.figures if column.date and column.heading_at]
    problem = next(filter(None, (refused.get(ledger.locate(cell)) for cell in cells)), None) if refused else None
    if problem:
        ledger.set_aside(row.cells, Reason(problem.cause, problem.mend))
    return problem is not None


def _sides_measured(row: Row, sides: list[str | None], own_side: str | None) -> list[str | None]:
    """A formula beside an empty cell leaves a figure on a side that was not gauged."""
    roles = ("reading", "unsure") if row.table.having("reading") else CHECKS
    found = [
        side
        for (column, cell), side in zip(row.figures, sides, strict=True)
        if column.role in roles or (column.role in ("mean", "unsure") and not is_filler(cell))
    ]
    return [side for side in dict.fromkeys(found) if side != own_side] or [own_side]


def _doubt_unknown_figures(entry: Entry) -> None:
    """A column that is not understood keeps a part from passing if its figure would be the part's worst reading."""
    for column, cell in entry.row.figures:
        reason = entry.ledger.reasons.get(cell.position)
        if column.role != "unknown" or not reason or reason.weight != "blocks" or not (figure := figure_in(cell.text)):
            continue
        is_plausible = entry.original is None or figure.number > LEAST_LIKELY_SHARE * entry.original.number
        is_on_a_standard_form = entry.row.table.form.is_standard
        if is_plausible and not is_on_a_standard_form and is_worse_than_its_readings(entry, figure):
            cause = Message("{text} is not read, and is worse than the readings", text=quoted(cell.text))
            entry.doubts.append(entry.ledger.about(cell, cause))


def _is_about_a_part(entry: Entry) -> bool:
    """An unused row of a printed form is no plate, and a caption is no bearing."""
    row = entry.row
    if entry.measurements or entry.defects or entry.doubts or row.table.settings.knows_part(row.name.text):
        return True
    if entry.kind in SIZE_OF:
        return entry.original is not None and any(cell == entry.original.cell for _, cell in row.figures)
    name = name_of(row.name.text)
    return bool(row.figures) or (name.names_a_thing and not name.meanings <= _HEADS_A_GROUP)
