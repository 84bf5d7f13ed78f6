"""Turns the cells of a row's reading columns into measurements. A cell that cannot be one is set aside."""

from __future__ import annotations

import re
from dataclasses import replace

from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.workbooks.tabs import Cell
from rulecheck.sheets.applying.measures import gap_side, key_of_reading
from rulecheck.sheets.applying.sizes import add_size, unreadable
from rulecheck.sheets.applying.values import value_of
from rulecheck.sheets.contents import Figure, figure_in, is_filler, is_numeric, several_in
from rulecheck.sheets.entries import SIZE_OF, Defect, Entry, Measurement, Remark, Value
from rulecheck.sheets.forms.model import LIMITS, UNSAID, Column
from rulecheck.sheets.ledger import Reason
from rulecheck.sheets.statements import statements_in
from rulecheck.sheets.words.remarks import is_a_known_remark, reports_a_defect
from rulecheck.sheets.words.vocabulary import SIDES, terms_of

_ANSWERS = ("leaking", "stretched_lay")
_ZERO_IS_A_READING = ("ovality", "face_gap", "runout", "pit_depth", "groove_depth", "cone_contact", "broken_wires")
_NO_MEASURE = Reason(Message("this row does not say what was measured"), Message("name it in the heading"))
_ZERO = Reason(Message("this cell is 0, and was taken as not measured"), None, "warns")
_OVER_EMPTY_CELLS = Reason(
    Message("this formula rests on empty cells, and is not a reading"), Message("type the value"), "warns"
)


def read_measurements(entry: Entry, figures: list[tuple[Column, Cell]]) -> None:
    for column, cell in figures:
        if column.role == "reading" or (column.role == "loss" and stands_for_readings(entry, column)):
            read_cell(entry, column, cell)
        elif column.role == "unsure" and not is_filler(cell):
            _read_unsure(entry, column, cell)
    _doubt_unnamed_gaps(entry)


def stands_for_readings(entry: Entry, column: Column) -> bool:
    """A loss is read only in a table that gives nothing else. Otherwise it is checked against the readings."""
    readings = entry.row.table.having("reading")
    if entry.kind == "bush":
        readings = [each for each in readings if each.measure not in ("journal", "diameter")]
    return column.role in ("loss", "unsure") and not [each for each in readings if each.measure != "pit_depth"]


def _read_unsure(entry: Entry, column: Column, cell: Cell) -> None:
    """Part of its heading is not understood, so the part cannot pass. As the only measurement, it can still fail."""
    reason = not_understood(column)
    if not is_numeric(cell):
        entry.row.remarks.append(Remark(cell.text, cell, column.heading))
    elif stands_for_readings(entry, column) and len({each.measure for each in entry.row.table.having("unsure")}) == 1:
        entry.doubt(Cell("", *column.heading_at or cell.position), reason.cause, reason.hint)
        read_cell(entry, replace(column, role="reading", station=column.heading, stage=None), cell)
    else:
        entry.set_aside(cell, reason)


def not_understood(column: Column) -> Reason:
    if not column.heading:
        return Reason(Message("these figures are under no heading"), Message("give the column a heading"))
    cause = Message("the heading {heading} is not understood", heading=quoted(column.heading))
    return Reason(cause, Message("reword it, or say in a form what the column is"))


def read_cell(entry: Entry, column: Column, cell: Cell) -> None:
    key, figure = key_of_reading(entry, column), figure_in(cell.text)
    if cell.type in ("error", "no-result") or cell.rests_on_empty_cells:
        _take_no_value(entry, column, cell, key)
    elif key in _ANSWERS:
        _take_answer(entry, column, cell, key)
    elif figure is None and reports_a_defect(cell.text):
        entry.defects.append(Defect(cell.text, cell, entry.ledger, column))
        entry.ledger.mark(cell, "remark", "defect")
    elif figure is None or figure.bound:
        entry.set_aside(cell, unreadable(cell))
    elif key == UNSAID:
        entry.set_aside(cell, _NO_MEASURE)
    elif several := _several_readings(entry, column, cell):
        for each in several:
            _take_figure(entry, column, cell, each, key)
    elif figure.words and not _take_words(entry, column, cell, figure):
        entry.set_aside(cell, unreadable(cell))
    else:
        _take_figure(entry, column, cell, figure, key)


def _several_readings(entry: Entry, column: Column, cell: Cell) -> list[Figure]:
    """Two diameters of a link may share a cell. `32 / 30.8` may be the original and a reading, and is not read."""
    figures = several_in(cell.text) if entry.kind in SIZE_OF and column.role == "reading" else []
    return [] if figures and entry.original and figures[0].number == entry.original.number else figures


def _take_figure(entry: Entry, column: Column, cell: Cell, figure: Figure, key: str) -> None:
    if figure.number == 0 and not _may_be_zero(entry, column, key):
        _take_zero(entry, column, cell)
    elif value := _value(entry, column, cell, figure, key):
        entry.measurements.append(Measurement(key, value))
        entry.ledger.mark(cell, "reading", key)


def _take_answer(entry: Entry, column: Column, cell: Cell, key: str) -> None:
    if problem := entry.row.table.settings.refused.get(entry.ledger.locate(cell)):
        entry.set_aside(cell, Reason(problem.cause, problem.mend))
    else:
        entry.measurements.append(Measurement(key, Value(cell.text, 0.0, None, cell, column)))
        entry.ledger.mark(cell, "reading", key)


def _take_no_value(entry: Entry, column: Column, cell: Cell, key: str) -> None:
    """It may have been the worst reading, unless the row is unused or holds what the formula works on."""
    typed = [other for other, each in entry.row.figures if not is_filler(each)]
    sizes = {
        other.measure for other in typed if other.role == "reading" and other.direction in (None, column.direction)
    }
    is_worked_out = key in ("clearance", "ovality") and "bore" in sizes and not sizes.isdisjoint({"journal", "liner"})
    if is_filler(cell) and (is_worked_out or (not typed and entry.kind in SIZE_OF and not entry.original)):
        entry.ledger.mark(cell, "empty")
    else:
        entry.set_aside(cell, _OVER_EMPTY_CELLS if cell.rests_on_empty_cells else unreadable(cell))


def _take_words(entry: Entry, column: Column, cell: Cell, figure: Figure) -> bool:
    """Words beside a reading are a remark, or quote its limit. Returns False if they make the number itself unclear."""
    statements = statements_in(figure.words)
    if statements and all(each.column.role in LIMITS for each in statements):
        for each in statements:
            limit = replace(each.column, measure=column.measure, unit=figure.unit or column.unit)
            add_size(entry, limit, cell, each.figure)
        return True
    if re.search(r"\d", figure.words):
        return False
    entry.row.remarks.append(Remark(figure.words.strip("() "), cell, "", entry.side))
    if not figure.unit and not is_a_known_remark(figure.words):
        entry.doubt(cell, Message("{text} beside this number is not understood", text=quoted(figure.words)))
    return True


def _may_be_zero(entry: Entry, column: Column, key: str) -> bool:
    """A shaft rests on its bearing, so one feeler gap may be 0."""
    is_a_gap = gap_side(entry, column) in SIDES or terms_of(entry.row.label("station")).among(SIDES)
    return (
        key in _ZERO_IS_A_READING
        or column.role == "loss"
        or (key == "clearance" and bool(is_a_gap or entry.kind == "rudder"))
    )


def _take_zero(entry: Entry, column: Column, cell: Cell) -> None:
    """Among thicknesses, a 0 may be a hole."""
    if entry.kind not in SIZE_OF:
        entry.ledger.set_aside([cell], _ZERO)
    elif entry.original or any(not is_filler(each) for other, each in entry.row.figures if other.role == "reading"):
        entry.defects.append(Defect(cell.text, cell, entry.ledger, column))
        entry.ledger.mark(cell, "remark", "defect")


def _value(entry: Entry, column: Column, cell: Cell, figure: Figure, key: str) -> Value | None:
    if column.role == "loss" and entry.kind in SIZE_OF:
        return _left_after_loss(entry, column, cell, figure, key)
    value = value_of(entry, column, cell, figure, key)
    is_wear = column.measure == "weardown" or column.role == "loss"
    return _clearance_after_wear(entry, value) if value and key == "clearance" and is_wear else value


def _left_after_loss(entry: Entry, column: Column, cell: Cell, figure: Figure, key: str) -> Value | None:
    if (original := entry.original) is None:
        if figure.number:
            cause = Message("this is a loss, and the original size is not given")
            entry.set_aside(cell, Reason(cause, Message("add a column with the original size")))
        return None
    if (loss := value_of(entry, column, cell, figure._replace(number=abs(figure.number)), key)) is None:
        return None
    left = original.mm * (1 - loss.number / 100) if loss.unit == "%" else original.mm - loss.mm
    if loss.unit == "%" and 0 < loss.number < 1 and "%" not in cell.text and not _has_a_whole_percent(entry, cell):
        entry.doubt(cell, Message("{text} may be a share of 1, and not a percentage", text=quoted(cell.text)))
    return Value(f"{max(left, 0):.6f} mm", left, "mm", cell, column)


def _has_a_whole_percent(entry: Entry, cell: Cell) -> bool:
    table = entry.row.table
    if ("percent", cell.column) not in table.known:
        figures = (figure_in(line.own[cell.column].text) for line in table.lines if cell.column in line.own)
        table.known["percent", cell.column] = any(figure and figure.number > 1 for figure in figures)
    return bool(table.known["percent", cell.column])


def _clearance_after_wear(entry: Entry, wear: Value) -> Value:
    """Wear adds to the original clearance. With no original, a weardown is taken as the clearance."""
    own_station = replace(wear.column, station=wear.column.heading)
    if original := entry.size("original_clearance"):
        return Value(f"{wear.mm + original.mm:.6f} mm", wear.mm + original.mm, "mm", wear.cell, own_station)
    if wear.column.role == "loss":
        entry.doubt(wear.cell, Message("wear is not the clearance, and the original clearance is not given"))
    has_clearances = any(each.measure == "clearance" for each in entry.row.table.having("reading"))
    return wear._replace(column=own_station) if has_clearances else wear


def _doubt_unnamed_gaps(entry: Entry) -> None:
    """Four clearances with no sides named may be feeler gaps, which add up. So may two under the same heading."""
    columns = [value.column for key, value in entry.measurements if key == "clearance"]
    unnamed = [
        each for each in columns if re.search(r"(^|\s)#?[1-4A-Da-d]$", each.heading) and each.direction not in SIDES
    ]
    spots = [(each.direction, each.station, each.stage, each.date, each.banners) for each in columns]
    if len(unnamed) == 4 or len(set(spots)) < len(spots):
        cause = Message("these may be feeler gaps, and their sides are not named")
        entry.doubt(entry.row.name, cause, Message("head them top, bottom, port, stbd"))
