"""A record's figures as the keys of readings, and of the part that was read."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from itertools import combinations

from rulecheck.reading import units
from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.nodes import Scalar
from rulecheck.reading.numbers import NumberStyle, split_number
from rulecheck.reading.problems import RefusalError
from rulecheck.reading.tables import UNCALCULATED
from rulecheck.reading.words import fold
from rulecheck.vessel.survey.sheets.columns import LIMITS, ORIGINALS, UNSAID, Column, measure_of
from rulecheck.vessel.survey.sheets.grid import BARE_NUMBER, Cell
from rulecheck.vessel.survey.sheets.rows import Record
from rulecheck.vessel.survey.sheets.vocabulary import MEASURES, SIDES, direction_named, terms_of

SIZE_OF = {"plate": "thickness", "chain": "diameter", "davit": "diameter"}
_UNITLESS = ("leaking", "stretched_lay", "broken_wires", "wires")
_ZERO_IS_A_READING = ("ovality", "face_gap", "runout", "pit_depth", "groove_depth", "cone_contact", *_UNITLESS)
# No hull is plated, and no chain forged, in three inches or in under three millimetres.
_ONLY_MILLIMETRES = (3, 200)
_WIDEST_CLEARANCE = 25
_ROUNDING = 0.011


@dataclass(slots=True)
class Figure:
    key: str
    column: Column
    cell: Cell
    value: Scalar


@dataclass(slots=True)
class Figures:
    readings: list[Figure] = field(default_factory=list)
    sizes: dict[str, Scalar] = field(default_factory=dict)
    """Keys of the part itself."""
    is_unread: bool = False
    """A cell for a reading holds a nought, or a formula with no result."""


def number_in(text: str) -> float | None:
    """Near enough to choose a meaning by. The model's own fields read it for good."""
    try:
        return split_number(text, NumberStyle(trusts_commas=True))[0]
    except RefusalError:
        return None


class FigureReader:
    """`kind` is `bush`, `plate`, `chain`, `davit`, `shaft`, `coupling` or `rudder`."""

    def __init__(self, record: Record, kind: str, default_unit: str | None) -> None:
        self.record, self.kind, self.default_unit = record, kind, default_unit
        self.found = Figures()
        self._columns = record.block.columns.values()
        self._pairs = [*record.block.title.common, *record.figures]
        originals = (cell for column, cell in reversed(self._pairs) if column.role in ("original", "required"))
        self._original = next((number for cell in originals if (number := number_in(cell.text))), None)

    def read(self) -> Figures:
        for column, cell in self._pairs:
            role = self._role(column, cell)
            if role == "reading":
                self._add_reading(column, cell)
            elif role in ("lining", "lubricant"):
                self.record.labels.setdefault(role, cell)
            elif role in (*ORIGINALS, *LIMITS) and cell.is_quantity and number_in(cell.text):
                key = self._size_key(role, column, cell)
                if key and (value := self._with_unit(cell, column, key)):
                    self._add_size(key, value, cell)
            elif role == "loss" and self._original and cell.text != UNCALCULATED:
                self._add_by_loss(column, cell)
        return self.found

    def _role(self, column: Column, cell: Cell) -> str | None:
        is_common = any(cell is other for _, other in self.record.block.title.common)
        is_nominal = column.measure == "diameter" and not (column.direction or column.station or column.stage)
        is_nominal = is_nominal and "gauged" not in terms_of(column.heading).meanings
        has_others = any(other.role == "reading" and other is not column for other in self._columns)
        if column.role == "reading" and (is_common or (is_nominal and (self.kind == "bush" or self._has_points()))):
            return "original"
        if column.role == "previous":
            return "reading" if column.date and not column.date.isdigit() else None
        if column.role == "loss":
            is_only = self.kind in SIZE_OF and not has_others
            if self.kind == "bush" and not has_others:
                return "reading"
            return "loss" if is_only else None
        if column.role == "mean":
            return None if self._has_siblings(column) else "reading"
        if column.role == "most":
            return self._role_of_extreme(column, cell)
        return "reading" if column.role == "value" else column.role

    def _has_points(self) -> bool:
        return any(other.role == "reading" and (other.station or other.direction) for other in self._columns)

    def _has_siblings(self, column: Column) -> bool:
        return any(
            other.role == "reading" and (UNSAID in (other.measure, column.measure) or other.measure == column.measure)
            for other, _ in self.record.figures
        )

    def _role_of_extreme(self, column: Column, cell: Cell) -> str | None:
        """`Max` is the greatest of the row's readings, or else a limit."""
        value = number_in(cell.text) or 0.0
        others = [number_in(each.text) or 0.0 for other, each in self.record.figures if other.role == "reading"]
        measures = {other.measure for other in self._columns if other.role == "reading"}
        is_alone = not measures or (self.kind == "bush" and measures <= {"journal", "diameter"})
        if is_alone or column.measure in ("bore", "journal"):
            return "reading"
        made = [
            *others,
            *(size for pair in combinations(others[:24], 2) for size in (sum(pair), max(pair) - min(pair))),
        ]
        if any(abs(value - size) < _ROUNDING for size in made) and others:
            return None
        return "least_limit" if "least" in terms_of(column.heading).meanings else "limit"

    def _measure(self, column: Column) -> str:
        measure = column.measure or UNSAID
        side = column.direction or direction_named(self.record.label("direction") or self.record.label("station"))
        if self.kind in SIZE_OF and measure in (UNSAID, "thickness", "diameter"):
            return SIZE_OF[self.kind]
        if measure == UNSAID:
            measure = self._hinted(column, side)
        if measure == "weardown" and side in ("top", "bottom"):
            return "poker_depth"
        if measure == "radial_clearance" and side in SIDES:
            return "clearance"
        if measure == "liner":
            return "journal" if self.kind == "bush" else "liner_thickness"
        if measure == "gap":
            return "face_gap" if self.kind == "coupling" else "clearance"
        plain = {"weardown": "clearance", "diameter": "journal"}
        return "liner_thickness" if (measure, self.kind) == ("thickness", "shaft") else plain.get(measure, measure)

    def _hinted(self, column: Column, side: str | None) -> str:
        """By the other columns, then by the captions."""
        given = {other.measure for other in self._columns if other.role != "reading"}
        if hint := next((word for word in ("poker_depth", "radial_clearance") if word in given), None):
            return hint
        for text in (column.banner or "", *self.record.context):
            terms = terms_of(text)
            words = [word for word in terms.among(MEASURES) if word in ("poker_depth", "weardown", "clearance", "gap")]
            if words or "radial" in terms.meanings:
                is_mixed = {"weardown", "clearance"} <= {*words}
                return "clearance" if is_mixed else measure_of(words, set(terms.meanings))
        is_clearance = side or column.stage or column.date or {"clearance", "weardown"} & given
        return "clearance" if self.kind == "bush" and is_clearance else UNSAID

    def _add_reading(self, column: Column, cell: Cell) -> None:
        key, notes = self._measure(column), self.record.notes
        side = column.direction or direction_named(self.record.label("direction") or self.record.label("station"))
        if cell.text == UNCALCULATED:
            self.found.is_unread = True
            self._doubt_uncalculated(key, column, cell)
        elif key == UNSAID:
            notes.refuse(cell, Message("this row does not say what was measured"), Message("name it in the heading"))
        elif number_in(cell.text) == 0 and key not in _ZERO_IS_A_READING and not self._is_a_gap(key, side):
            self.found.is_unread = True
            if self.kind not in SIZE_OF or self._original:
                notes.warn(cell, Message("a nought is not a reading"))
        elif value := self._with_unit(cell, column, key):
            self.found.readings.append(Figure(key, column, cell, value))
            self.record.layout.read[cell.row, cell.column] = key

    def _is_a_gap(self, key: str, side: str | None) -> bool:
        in_station = terms_of(self.record.label("station")).among(SIDES)
        return key == "clearance" and (side in SIDES or bool(in_station) or self.kind == "rudder")

    def _doubt_uncalculated(self, key: str, column: Column, cell: Cell) -> None:
        """It may have been the worst, unless the row holds what it is worked out from, or nothing at all."""
        filled = [other for other, each in self.record.figures if other.role == "reading" and each.text != UNCALCULATED]
        sizes = {other.measure for other in filled if other.direction in (None, column.direction)}
        if key in ("clearance", "ovality") and "bore" in sizes and not sizes.isdisjoint({"journal", "liner"}):
            return
        cause = Message("this formula has no result, or rests on empty cells, and is not a reading")
        if self.kind not in SIZE_OF or self._original:
            self.record.doubts.append(self.record.notes.doubt(cell, cause, Message("type the value")))

    def _add_by_loss(self, column: Column, cell: Cell) -> None:
        """A table that gives the loss alone."""
        loss, original = number_in(cell.text), self._original
        is_share = "%" in f"{column.unit}{cell.text}"
        if loss is None or original is None:
            self.record.notes.refuse(cell, Message("{text} is not a number", text=quoted(cell.text)))
        else:
            left = original * (1 - loss / 100) if is_share else original - loss
            source = next(other for other, _ in self._pairs if other.role in ("original", "required"))
            if value := self._with_unit(cell._replace(text=f"{left:.6f}", unit=None), source, SIZE_OF[self.kind]):
                self.found.readings.append(Figure(SIZE_OF[self.kind], column, cell, value))

    def _add_size(self, key: str, value: Scalar, cell: Cell) -> None:
        self.found.sizes[key] = value
        self.record.layout.read[cell.row, cell.column] = key

    def _size_key(self, role: str, column: Column, cell: Cell) -> str | None:
        value, measure = number_in(cell.text) or 0.0, column.measure
        if self.kind == "davit":
            return {"load": "load", "wires": "rope.wires", "original": "rope.diameter"}.get(role)
        if self.kind in SIZE_OF:
            return self._gauged_size_key(role, column, cell, value) if measure != "pit_depth" else None
        is_clearance = measure in ("clearance", "weardown", "gap") or (measure == UNSAID and value < _WIDEST_CLEARANCE)
        if self.kind != "bush":
            return None
        if role in LIMITS:
            return ("running_clearance" if role == "least_limit" else "clearance_limit") if is_clearance else None
        if column.direction in ("top", "bottom") and self._measure(column) == "poker_depth":
            return f"original_poker_{column.direction}"
        if measure == "poker_depth":
            return "original_poker_top"
        if is_clearance:
            return "original_clearance" if column.direction not in SIDES else None
        is_journal = measure in ("journal", "diameter", "liner", UNSAID)
        return "journal_diameter" if is_journal else "groove_depth" if measure == "groove_depth" else None

    def _gauged_size_key(self, role: str, column: Column, cell: Cell, value: float) -> str | None:
        size = SIZE_OF[self.kind]
        if role in ORIGINALS:
            has_both = any(other.role == "original" for other, _ in self._pairs)
            if role == "required" and has_both:
                return "required_diameter" if self.kind == "chain" else None
            return f"original_{size}" if role in ("original", "required") else None
        if "%" in f"{column.unit}{cell.text}":
            return "allowed_loss_share"
        is_loss = role == "allowed_loss" or (role == "limit" and self._original and value < self._original / 2)
        return "allowed_loss" if is_loss else f"renewal_{size}"

    def _with_unit(self, cell: Cell, column: Column, key: str) -> Scalar | None:
        notes, text = self.record.notes, cell.text
        if key.rpartition(".")[2] not in _UNITLESS and BARE_NUMBER.fullmatch(text):
            unit = self._unit(cell, column, key)
            if unit is None:
                return None
            text = f"{text} {unit}"
        if key == "allowed_loss_share" and (left := number_in(text) or 0) > 50:
            text = f"{100 - left:.6f} %"
        return Scalar(text, notes.locate(cell), quoted=True)

    def _unit(self, cell: Cell, column: Column, key: str) -> str | None:
        notes, of_row, title = self.record.notes, self.record.label("unit"), self.record.block.title.facts.get("unit")
        if of_row and column.unit and not _is_same(of_row, column.unit) and key != "cone_contact":
            said = {"first": quoted(of_row), "second": quoted(column.unit)}
            notes.refuse(cell, Message("the row says {first}, and the heading {second}", **said))
            return None
        stated = column.unit or of_row or (title.text if title else self.default_unit)
        if cell.unit and stated and not _is_same(cell.unit, stated):
            said = {"first": quoted(cell.unit), "second": quoted(stated)}
            cause = Message("the cell shows {first}, and the heading says {second}", **said)
            self.record.doubts.append(notes.doubt(cell, cause))
        if unit := cell.unit or stated:
            return unit
        if self.kind in SIZE_OF and re.search("thickness|diameter|loss$|pit", key):
            shown = {other.unit for other in self._columns if other.unit and units.LENGTH.find(other.unit)}
            if len(shown) == 1:
                return shown.pop()
            if not shown and _ONLY_MILLIMETRES[0] < (self._original or 0) < _ONLY_MILLIMETRES[1]:
                return "mm"
        example = f"{column.heading} ({ {'cone_contact': '%', 'proof_load': 't', 'load': 't'}.get(key, 'mm') })"
        notes.refuse(
            cell,
            Message("{text} under {heading} has no unit", text=quoted(cell.text), heading=quoted(column.heading)),
            Message("put one in the heading, as in {example}", example=quoted(example)),
            once_for=("unit", column.cell),
        )
        return None


def _is_same(first: str, second: str) -> bool:
    found = units.LENGTH.find(first)
    return fold(first) == fold(second) or (found is not None and found == units.LENGTH.find(second))
