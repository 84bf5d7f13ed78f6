"""Gives each part the remarks of its row."""

from __future__ import annotations

import re
from dataclasses import replace

from rulecheck.reading import units
from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.workbooks.tabs import Cell
from rulecheck.sheets.applying.sizes import add_size, doubt_a_greater_original
from rulecheck.sheets.applying.values import CHANGES_THE_FIGURES, WIDEST_CLEARANCE, WRITE_THEM_PLAINLY, is_same_unit
from rulecheck.sheets.contents import Figure, figure_in, one_line
from rulecheck.sheets.entries import SIZE_OF, Defect, Entry, Remark
from rulecheck.sheets.forms.model import LIMITS
from rulecheck.sheets.statements import UNIT_IN_A_SENTENCE, Statement, statements_in
from rulecheck.sheets.words.remarks import (
    calls_it_radial,
    changes_the_figures,
    explains_marks,
    percent_left,
    reports_a_defect,
    reports_a_repair,
)
from rulecheck.sheets.words.vocabulary import terms_of

_PER_CENT = re.compile(r"per ?cent\b|por ciento", re.IGNORECASE)


def take_remarks(entry: Entry) -> None:
    remarks = [
        each
        for each in dict.fromkeys(entry.row.remarks)
        if each.side in (None, entry.side) or entry.kind not in SIZE_OF
    ]
    for defect in [each for each in entry.defects if _is_read_again(entry, each)]:
        entry.defects.remove(defect)
        entry.remarks.append(entry.ledger.about(defect.cell, defect.text))
    is_read_again = any(value.column.stage == "undocking" for _, value in entry.measurements)
    is_repaired = is_read_again and any(reports_a_repair(remark.text) for remark in remarks)
    for remark in remarks:
        _take_remark(entry, remark, is_repaired=is_repaired)
    for cell in filter(_has_a_defect_in_its_name, () if is_repaired else entry.row.labels.values()):
        entry.defects.append(Defect(one_line(cell.text), cell, entry.ledger))


def _take_remark(entry: Entry, remark: Remark, *, is_repaired: bool) -> None:
    is_a_defect = reports_a_defect(remark.text, remark.heading) and not explains_marks(remark.text)
    text = one_line(f"{remark.heading}: {remark.text}" if remark.heading and len(remark.text) < 4 else remark.text)
    if entry.ledger.roles.get(remark.cell.position) in (None, "empty"):
        entry.ledger.mark(remark.cell, "remark", "defect" if is_a_defect else None)
    if is_a_defect and not is_repaired:
        entry.defects.append(Defect(text, remark.cell, entry.ledger))
    else:
        entry.remarks.append(entry.ledger.about(remark.cell, text))
    weigh_remark(entry, remark)


def weigh_remark(entry: Entry, remark: Remark) -> None:
    """Takes what a remark says of the part's figures."""
    for statement in statements_in(_PER_CENT.sub("%", remark.text)) if not reports_a_repair(remark.text) else ():
        _take_figure(entry, remark, statement)
    if _changes_its_readings(entry, remark.text):
        entry.doubt(remark.cell, CHANGES_THE_FIGURES, WRITE_THEM_PLAINLY)


def _changes_its_readings(entry: Entry, text: str) -> bool:
    """`In inches`, `radial` or `deduct 1 mm`, where the row was not read that way."""
    said = [found[1] or found[2] for found in UNIT_IN_A_SENTENCE.finditer(text)]
    values = [value for _, value in entry.measurements if value.unit]
    has_another_unit = any(not is_same_unit(unit, value.unit or "") for unit in said for value in values)
    is_radial = calls_it_radial(text) and any(key == "clearance" for key, _ in entry.measurements)
    return has_another_unit or is_radial or changes_the_figures(text)


def _is_read_again(entry: Entry, defect: Defect) -> bool:
    """`Holed` in place of a reading as found is answered by a reading of that spot as left."""
    if (found := defect.column) is None or found.stage == "undocking":
        return False
    left = [value.column for _, value in entry.measurements if value.column.stage == "undocking"]
    return any((each.station, each.direction) == (found.station, found.direction) for each in left)


def _has_a_defect_in_its_name(cell: Cell) -> bool:
    """`A3 (holed)` has. `Hole plate` and `Loose flange` are only names."""
    if len(cell.text) < 2 or not reports_a_defect(cell.text):
        return False
    last_word = cell.text.split()[-1]
    return any(sign in cell.text for sign in "(,-:") or last_word.isupper() or reports_a_defect(last_word)


def _take_figure(entry: Entry, remark: Remark, statement: Statement) -> None:
    """A remark may give the part's limit, or quote a figure that is worse than its readings."""
    column, figure = statement.column, statement.figure
    whole, says = figure_in(remark.text), terms_of(column.heading).meanings
    is_only_a_bound = whole is not None and whole.bound is not None and not whole.words
    is_named_a_limit = "limit" in says or "renewal" in says or any(sign in column.heading for sign in "≤≥<>")
    if column.role in LIMITS and (is_only_a_bound or is_named_a_limit):
        unit = next((value.unit for _, value in entry.measurements), None)
        add_size(entry, replace(column, unit=column.unit or unit), remark.cell, figure)
    elif column.role in LIMITS and any(value.number == figure.number for _, value in entry.sizes):
        return
    elif column.role not in ("original", "earlier") and is_worse_than_its_readings(entry, _left(entry, remark, figure)):
        cause = Message("the remark {text} quotes a figure that is worse than the readings", text=quoted(remark.text))
        entry.doubt(remark.cell, cause, Message("if it is a reading, write it in a column of readings"))
    elif "original" in says or says[-1:] in (("plate",), ("shackle",)):
        doubt_a_greater_original(entry, remark.cell, figure)


def _left(entry: Entry, remark: Remark, figure: Figure) -> Figure:
    """The size that is left after `local wastage 45 %`. A remark's percentage is often rounded up."""
    left = percent_left(remark.text, figure.number) if figure.unit == "%" else None
    if left is None or entry.original is None:
        return figure
    return figure._replace(number=entry.original.mm * (left + 1) / 100, unit="mm")


def is_worse_than_its_readings(entry: Entry, figure: Figure) -> bool:
    """Whether a figure would be the part's worst, if it were one of its readings."""
    keys = ("thickness", "diameter", "cross_diameter") if entry.kind in SIZE_OF else ("clearance", "radial_clearance")
    readings = [value for key, value in entry.measurements if key in keys]
    length = units.LENGTH.find(figure.unit or next((value.unit for value in readings), None) or "mm")
    if length is None or figure.number <= 0:
        return False
    size = length.to_si(figure.number) * 1000
    if entry.kind in SIZE_OF:
        return bool(readings) and size < min(value.mm for value in readings) - 1e-6
    return entry.kind == "bush" and max((value.mm for value in readings), default=0) + 1e-6 < size < WIDEST_CLEARANCE
