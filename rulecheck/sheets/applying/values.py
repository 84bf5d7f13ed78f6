"""Gives a figure its unit, which may stand in the cell, its format, the heading, the row, a title or a footnote."""

from __future__ import annotations

import re

from rulecheck.reading import units
from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.words import fold
from rulecheck.reading.workbooks.tabs import Cell
from rulecheck.sheets.contents import Figure, number_in
from rulecheck.sheets.entries import SIZE_OF, Entry, StatedUnit, Table, Value
from rulecheck.sheets.forms.model import LIMITS, Column
from rulecheck.sheets.ledger import Reason
from rulecheck.sheets.words.measures import family_of
from rulecheck.sheets.words.vocabulary import terms_of

WIDEST_CLEARANCE = 25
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
    if of_row and column.unit and not (figure.unit or _is_same(of_row, column.unit) or key in _NOT_LENGTHS):
        said = {"first": quoted(of_row), "second": quoted(column.unit)}
        entry.set_aside(cell, Reason(Message("the row says {first}, and the heading {second}", **said)))
        return None
    if unit := figure.unit or _stated_unit(entry, column, cell, key) or _evident_unit(entry, column, figure, key):
        return Value(f"{figure.digits} {unit}", figure.number, unit, cell, column)
    cause = Message("the figures under {heading} have no unit", heading=quoted(column.heading))
    example = quoted(f"{column.heading} ({_NOT_LENGTHS.get(key, 'mm')})")
    entry.set_aside(cell, Reason(cause, Message("put one in the heading, as in {example}", example=example)))
    return None


def _is_same(first: str, second: str) -> bool:
    found = units.LENGTH.find(first)
    return fold(first) == fold(second) or (found is not None and found == units.LENGTH.find(second))


def _may_have_its_own_unit(column: Column) -> bool:
    """`Spiel (Zoll)` has a unit that is not known, so no other unit of the sheet is a guide to it."""
    brackets = re.findall(r"[(\[]([^()\[\]]*)[)\]]", column.heading)
    return (column.is_corrected or column.decided_by == "form") and any(terms_of(inner).unknown for inner in brackets)


def _stated_unit(entry: Entry, column: Column, cell: Cell, key: str) -> str | None:
    """Where two places give different units, the nearer is taken and the part is in doubt."""
    row, family = entry.row, family_of([column.measure]) or _family_of_key(entry, key)
    in_title, in_foot = (_for_family(stated, family) for stated in (row.context.units, row.table.foot.units))
    own = column.unit or row.label("unit")
    if key in _NOT_LENGTHS or _may_have_its_own_unit(column):
        return cell.unit or own or (None if key in _NOT_LENGTHS else row.table.settings.form.unit)
    is_overruled = in_foot is not None and in_foot.family is not None and not (own or (in_title and in_title.family))
    stated = [cell.unit, own, in_foot and in_foot.unit, None if is_overruled or own else in_title and in_title.unit]
    if in_foot and own and not in_foot.family:
        stated[2] = None
    given = [unit for unit in stated if unit]
    if other := next(
        (unit for unit in given[1:] if "%" not in (unit, given[0]) and not _is_same(unit, given[0])), None
    ):
        said = {"first": quoted(given[0]), "second": quoted(other)}
        entry.doubt(cell, Message("the sheet gives this figure in {first}, and also in {second}", **said))
    if scaled := row.context.facts.get("scaled") or row.table.foot.facts.get("scaled"):
        entry.doubt(scaled, Message("the figures may be in fractions of their unit, which are not understood"))
    others = (*row.table.foot.earlier_units, *row.context.earlier_units, *row.table.foot.units, *row.context.units)
    return next(iter(given), None) or row.table.settings.form.unit or (others[-1].unit if others else None)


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
    row = entry.row
    shown = {each.unit for each in row.table.form.columns.values() if each.unit and units.LENGTH.find(each.unit)}
    written = [cell for _, cell in row.figures] + [stated.cell for stated in row.context.sizes]
    shown = shown or {"mm" for cell in written if "mm" in cell.text}
    if entry.kind == "bush":
        of_readings = {each.unit for each in row.table.having("reading") if family_of([each.measure]) != "diameter"}
        if column.role in LIMITS and len(of_readings) == 1 and None not in of_readings:
            return of_readings.pop()
        return "mm" if shown == {"mm"} and _cannot_be_inches(row.table) else None
    if entry.kind not in SIZE_OF or len(shown) > 1:
        return None
    size = entry.original.number if entry.original else figure.number if key.startswith("original") else 0
    return shown.pop() if shown else "mm" if _ONLY_MILLIMETRES[0] < size < _ONLY_MILLIMETRES[1] else None


def _cannot_be_inches(table: Table) -> bool:
    """No clearance is a whole inch."""
    if "metric" not in table.known:
        places = [at for at, column in table.form.columns.items() if column.role == "reading" and not column.unit]
        numbers = (number_in(line.cells.get(at)) or 0 for line in table.lines for at in places)
        table.known["metric"] = any(1 <= number < WIDEST_CLEARANCE for number in numbers)
    return bool(table.known["metric"])
