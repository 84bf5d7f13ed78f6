"""Gives a figure its unit, which may stand in the cell, its format, the heading, the row, a title or a footnote."""

from __future__ import annotations

import re

from rulecheck.reading import units
from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.words import fold
from rulecheck.reading.workbooks.tabs import Cell
from rulecheck.sheets.contents import Figure, number_in
from rulecheck.sheets.entries import SIZE_OF, Entry, Row, StatedUnit, Table, Value
from rulecheck.sheets.forms.model import LIMITS, Column
from rulecheck.sheets.ledger import Reason
from rulecheck.sheets.words.measures import family_of
from rulecheck.sheets.words.vocabulary import terms_of

WIDEST_CLEARANCE = 25
# Under this share of a thickness, a number is more likely a count or a loss than another thickness.
LEAST_LIKELY_SHARE = 0.3
CHANGES_THE_FIGURES = Message("this text changes what the figures mean, and is not applied to them")
WRITE_THEM_PLAINLY = Message("write the true figures, with their unit")
_COUNTS = ("broken_wires", "rope.wires")
_NOT_LENGTHS = {"cone_contact": "%", "proof_load": "t", "load": "t"}
# No hull is plated, and no chain forged, in three inches or in under three millimetres.
_ONLY_MILLIMETRES = (3, 200)


def value_of(entry: Entry, column: Column, cell: Cell, figure: Figure, key: str) -> Value | None:
    """None where the cell had to be set aside."""
    if problem := entry.row.table.settings.refused.get(entry.ledger.locate(cell)):
        entry.set_aside(cell, Reason(problem.cause, problem.mend))
        return None
    if key in _COUNTS:
        return Value(figure.digits, figure.number, None, cell, column)
    of_row = entry.row.label("unit")
    if of_row and column.unit and not (figure.unit or is_same_unit(of_row, column.unit) or key in _NOT_LENGTHS):
        said = {"first": quoted(of_row), "second": quoted(column.unit)}
        entry.set_aside(cell, Reason(Message("the row says {first}, and the heading {second}", **said)))
        return None
    if unit := figure.unit or _stated_unit(entry, column, cell, key) or _evident_unit(entry, column, figure, key):
        if "/" in figure.digits and is_same_unit(unit, "mm"):
            entry.doubt(cell, Message("{text} is read as a fraction, but may be two figures", text=quoted(cell.text)))
        return Value(f"{figure.digits} {unit}", figure.number, unit, cell, column)
    cause = Message("the figures under {heading} have no unit", heading=quoted(column.heading))
    example = quoted(f"{column.heading} ({_NOT_LENGTHS.get(key, 'mm')})")
    entry.set_aside(cell, Reason(cause, Message("put one in the heading, as in {example}", example=example)))
    return None


def is_same_unit(first: str, second: str) -> bool:
    found = units.LENGTH.find(first)
    return fold(first) == fold(second) or (found is not None and found == units.LENGTH.find(second))


def _may_have_its_own_unit(column: Column) -> bool:
    """`Spiel (Zoll)` has a unit that is not known, so no other unit of the sheet is a guide to it."""
    brackets = re.findall(r"[(\[]([^()\[\]]*)[)\]]", column.heading)
    return (column.is_corrected or column.decided_by == "form") and any(terms_of(inner).unknown for inner in brackets)


def _stated_unit(entry: Entry, column: Column, cell: Cell, key: str) -> str | None:
    """Where two places give different units, the nearer is taken and the part is in doubt."""
    row, own = entry.row, column.unit or entry.row.label("unit")
    if key in _NOT_LENGTHS:
        return cell.unit or own or None
    if _may_have_its_own_unit(column):
        return cell.unit or own or row.table.settings.form.unit
    family = family_of([column.measure]) or _family_of_key(entry, key)
    given = list(filter(None, (cell.unit, own, *_units_in_the_text(row, family, has_its_own=bool(own)))))
    _doubt_the_unit(entry, cell, given)
    foot, title = row.table.foot, row.context
    others = [each.unit for each in (*foot.earlier_units, *title.earlier_units, *foot.units, *title.units)]
    return next(filter(None, (*given, row.table.settings.form.unit, *reversed(others))), None)


def _units_in_the_text(row: Row, family: str | None, *, has_its_own: bool) -> list[str]:
    """The footnote's and the title's. A unit given for all figures yields to one given for these."""
    in_foot, in_title = (_for_family(stated, family) for stated in (row.table.foot.units, row.context.units))
    is_for_these = in_foot is not None and in_foot.family is not None
    if has_its_own:
        stated = [in_foot] if is_for_these else []
    else:
        stated = [in_foot] if is_for_these and not (in_title and in_title.family) else [in_foot, in_title]
    return [each.unit for each in stated if each]


def _doubt_the_unit(entry: Entry, cell: Cell, given: list[str]) -> None:
    others = (unit for unit in given[1:] if "%" not in (unit, given[0]) and not is_same_unit(unit, given[0]))
    if other := next(others, None):
        said = {"first": quoted(given[0]), "second": quoted(other)}
        entry.doubt(cell, Message("the sheet gives this figure in {first}, and also in {second}", **said))
    if scaled := entry.row.context.facts.get("scaled") or entry.row.table.foot.facts.get("scaled"):
        entry.doubt(scaled, CHANGES_THE_FIGURES, WRITE_THEM_PLAINLY)


def _family_of_key(entry: Entry, key: str) -> str | None:
    return SIZE_OF.get(entry.kind) or ("clearance" if "clearance" in key else family_of([key]) or "diameter")


def _for_family(stated: tuple[StatedUnit, ...], family: str | None) -> StatedUnit | None:
    """A unit given for this family of measures comes before one given for all. Among equals, the last is nearest."""
    fitting = [each for each in stated if each.family in (family, None)]
    return max(reversed(fitting), key=lambda each: each.family is not None, default=None)


def _evident_unit(entry: Entry, column: Column, figure: Figure, key: str) -> str | None:
    """The unit of the table's other figures, where no other unit is possible."""
    if key in _NOT_LENGTHS or _may_have_its_own_unit(column):
        return None
    if entry.kind == "bush":
        return _evident_unit_of_a_bush(entry.row, column)
    shown = _units_shown(entry.row)
    if entry.kind not in SIZE_OF or len(shown) > 1:
        return None
    size = entry.original.number if entry.original else figure.number if key.startswith("original") else 0
    return shown.pop() if shown else "mm" if _ONLY_MILLIMETRES[0] < size < _ONLY_MILLIMETRES[1] else None


def _evident_unit_of_a_bush(row: Row, column: Column) -> str | None:
    of_readings = {each.unit for each in row.table.having("reading") if family_of([each.measure]) != "diameter"}
    if column.role in LIMITS and len(of_readings) == 1 and None not in of_readings:
        return of_readings.pop()
    return "mm" if _units_shown(row) == {"mm"} and _cannot_be_inches(row.table) else None


def _units_shown(row: Row) -> set[str]:
    in_headings = {each.unit for each in row.table.form.columns.values() if each.unit and units.LENGTH.find(each.unit)}
    written = [cell for _, cell in row.figures] + [stated.cell for stated in row.context.sizes]
    return in_headings or {"mm" for cell in written if "mm" in cell.text}


def _cannot_be_inches(table: Table) -> bool:
    """No clearance is a whole inch."""
    if "metric" not in table.known:
        places = [at for at, column in table.form.columns.items() if column.role == "reading" and not column.unit]
        numbers = (number_in(line.cells.get(at)) or 0 for line in table.lines for at in places)
        table.known["metric"] = any(1 <= number < WIDEST_CLEARANCE for number in numbers)
    return bool(table.known["metric"])
