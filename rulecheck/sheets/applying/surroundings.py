"""Accounts for the cells that no row uses: columns that are not read, cells beside a table, and unknown tables."""

from __future__ import annotations

from collections.abc import Container, Iterable

from rulecheck.reading.messages import Message
from rulecheck.reading.workbooks.tabs import MAX_COLUMNS, Cell
from rulecheck.sheets import arithmetic
from rulecheck.sheets.applying.readings import not_understood
from rulecheck.sheets.applying.sizes import NOT_NEEDED
from rulecheck.sheets.applying.values import LEAST_LIKELY_SHARE
from rulecheck.sheets.contents import is_filler, is_numeric, number_in
from rulecheck.sheets.entries import Remark, Row, Table
from rulecheck.sheets.forms.model import FIGURES, LIMITS
from rulecheck.sheets.ledger import Reason
from rulecheck.sheets.lines import Line
from rulecheck.sheets.titles.dating import EARLIER
from rulecheck.sheets.words.remarks import reports_a_defect
from rulecheck.sheets.words.title_words import title_meanings
from rulecheck.sheets.words.vocabulary import DIRECTIONS, MEASURES, terms_of

SKIPPED = Reason(Message("skipped, as was asked"), None, "listed")
_BESIDE = Reason(
    Message("these figures stand beside the table, and are not read"),
    Message("if they are readings or limits, give their columns headings in the table"),
)
_COUNTERS = Reason(Message("these cells only count, code or repeat the table's rows"), None, "listed")
_UNKNOWN_TABLE = Reason(
    Message("the headings of this table are not understood"), Message("say in a form what its columns are")
)
_NO_READINGS = Reason(
    Message("this table gives sizes or limits, and no readings"), Message("write the limits in the table of readings")
)
_UNRELATED = Reason(Message("this table is about something that no rule judges"), None, "listed")
_REACH_OF_A_MARK = 2
_LARGEST_READING = 1000


def set_aside_table(table: Table, cells: list[Cell]) -> bool:
    """For a table that has no column of readings. `cells` are all of its own. Returns whether it may hold readings."""
    texts = [*table.title.captions[-1:], *(cell.text for cell in cells[:40] if not is_numeric(cell))]
    could_matter = any(terms_of(text).among(("thickness", "clearance")) or reports_a_defect(text) for text in texts)
    if not could_matter and any("unrelated" in title_meanings(text) for text in texts):
        reason = _UNRELATED
    else:
        reason = _NO_READINGS if table.having(*LIMITS) and not table.having("unknown") else _UNKNOWN_TABLE
    table.ledger.set_aside(cells, reason)
    return reason is _UNKNOWN_TABLE


def set_aside_columns(table: Table) -> None:
    """The columns that are skipped, of an earlier docking, of no use to a rule, or not understood."""
    reasons = {"skip": SKIPPED, "earlier": EARLIER, "other": NOT_NEEDED}
    for at, column in table.form.columns.items():
        if column.role not in (*reasons, "unknown"):
            continue
        cells = [line.own[at] for line in _rows(table) if at in line.own and not is_filler(line.own[at])]
        if column.role == "unknown":
            cells = [cell for cell in cells if is_numeric(cell)]
            is_harmless = cells and _says_nothing_new(table, at, _rows(table), is_apart=table.form.is_standard)
            table.ledger.set_aside(cells, _COUNTERS if is_harmless else not_understood(column))
        elif column.role == "skip" and column.is_corrected and _may_head_readings(column.heading):
            table.ledger.set_aside(cells, SKIPPED._replace(weight="warns"))
        else:
            table.ledger.set_aside(cells, reasons[column.role])


def _may_head_readings(heading: str) -> bool:
    terms = terms_of(heading)
    return not terms.unknown and bool(terms.among({*MEASURES, *DIRECTIONS, "gauged"}))


def _rows(table: Table) -> list[Line]:
    """The lines with a figure in them, and so no captions."""
    places = [at for at, column in table.form.columns.items() if column.role != "remark"]
    if "rows" not in table.known:
        table.known["rows"] = [
            line
            for line in table.lines
            if len(line.own) > 1 and any(at in line.own and is_numeric(line.own[at]) for at in places)
        ]
    lines: list[Line] = table.known["rows"]
    return lines


def _says_nothing_new(table: Table, at: int, lines: list[Line], *, is_apart: bool) -> bool:
    """Whether a column of numbers can be no reading and no limit.

    `is_apart` says that it is plainly outside the form.
    """
    numbers = [number_in(line.own[at]) for line in lines if at in line.own and is_numeric(line.own[at])]
    if None in numbers:
        return False
    own = [number for number in numbers if number]
    known = [place for place, column in table.form.columns.items() if column.role in FIGURES]
    rows = [
        {place: n for place in (*known, at) if (n := number_in(line.cells.get(place))) is not None} for line in lines
    ]
    if all(number >= _LARGEST_READING for number in own) or arithmetic.is_a_counter(own):
        return True
    # A standard form has a place for every reading, so less proof is needed that a column beside it repeats it.
    values_needed = 1 if table.form.is_standard else arithmetic.ENOUGH_ROWS
    return (is_apart and _are_codes(table, at, rows)) or arithmetic.is_a_helper(rows, at, known, values_needed)


def _are_codes(table: Table, at: int, rows: list[dict[int, float]]) -> bool:
    """Whole numbers that are far too small for thicknesses, or that count the readings of their rows."""
    if not any(column.measure == "thickness" for column in table.having("reading", "original")):
        return False
    places = [place for place, column in table.form.columns.items() if column.role == "reading" and place != at]
    readings = [[row[place] for place in places if row.get(place)] for row in rows]
    small = LEAST_LIKELY_SHARE * min((reading for row in readings for reading in row), default=0)
    codes = [(row[at], len(read)) for row, read in zip(rows, readings, strict=True) if row.get(at)]
    return all(code.is_integer() and code < small for code, _ in codes) or all(code == count for code, count in codes)


def take_cells_beside(table: Table, rows: list[Row], beside: Iterable[Line]) -> None:
    """Words beside a row are its remarks. Numbers are set aside, all in one block if any of them could be a reading."""
    rows_on: dict[int, list[Row]] = {}
    for row in rows:
        rows_on.setdefault(row.line, []).append(row)
    body, beside = table.form.body, list(beside)
    for first, last, adjacent in ((1, body.left - 1, body.left - 1), (body.left, MAX_COLUMNS, body.right + 1)):
        lines = [line.between(first, last) for line in beside]
        reason = _BESIDE if _could_be_readings(table, lines) else _COUNTERS
        for cell in (cell for line in lines for cell in line.own.values()):
            if cell.row in rows_on and _is_worth_showing(cell, adjacent):
                for row in rows_on[cell.row]:
                    row.remarks.append(Remark(cell.text, cell))
            else:
                table.ledger.set_aside([cell], _BESIDE if _reports_a_defect(cell) else reason)


def _could_be_readings(table: Table, beside: list[Line]) -> bool:
    body, own = table.form.body, {line.number: line for line in table.lines}
    joined = [Line(line.number, own[line.number].cells | line.cells) for line in beside if line.number in own]
    cells = [cell for line in beside for cell in line.own.values() if cell.row >= body.top]
    with_numbers = {cell.column for cell in cells if is_numeric(cell)}
    if not all(_repeats_its_codes([cell for cell in cells if cell.column == at], own) for at in with_numbers):
        return True
    is_standard = table.form.is_standard
    return not all(
        _says_nothing_new(table, at, joined, is_apart=is_standard or at != body.right + 1) for at in with_numbers
    )


def _repeats_its_codes(column: list[Cell], rows: Container[int]) -> bool:
    """Whether a column holds nothing new where the table has no row. Its formulas are often copied further down."""
    codes = {cell.text for cell in column if cell.row in rows and cell.text.isdigit()}
    others = [cell for cell in column if cell.row not in rows and not is_filler(cell) and cell.text not in codes]
    return not others or arithmetic.is_a_counter([number_in(cell) or 0 for cell in column])


def _reports_a_defect(cell: Cell) -> bool:
    return not is_numeric(cell) and len(cell.text) > 1 and reports_a_defect(cell.text)


def _is_worth_showing(cell: Cell, adjacent: int) -> bool:
    """A lone letter far from the table is a code of the firm's, and not its verdict."""
    is_a_near_mark = abs(cell.column - adjacent) <= _REACH_OF_A_MARK and reports_a_defect(cell.text)
    is_telling = cell.column == adjacent or len(cell.text) > 3 or is_a_near_mark or _reports_a_defect(cell)
    return is_telling and not is_numeric(cell)
