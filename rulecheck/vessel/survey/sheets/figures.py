"""A record's figures as the keys of readings, and of the part that was read."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from itertools import combinations

from rulecheck.reading import units
from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.nodes import Scalar
from rulecheck.reading.numbers import NumberStyle, split_number
from rulecheck.reading.problems import RefusalError
from rulecheck.reading.tables import UNCALCULATED
from rulecheck.vessel.survey.sheets.columns import LIMITS, ORIGINALS, UNSAID, Column, measure_of
from rulecheck.vessel.survey.sheets.figure_units import SIZE_OF, WIDEST_CLEARANCE, Units, number_in
from rulecheck.vessel.survey.sheets.grid import BARE_NUMBER, Cell
from rulecheck.vessel.survey.sheets.rows import Record
from rulecheck.vessel.survey.sheets.words.vocabulary import MEASURES, SIDES, direction_named, terms_of

SHAFT_DIAMETER = "shaft.diameter"
_UNITLESS = ("leaking", "stretched_lay", "broken_wires", "wires")
_ZERO_IS_A_READING = ("ovality", "face_gap", "runout", "pit_depth", "groove_depth", "cone_contact", *_UNITLESS)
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


class FigureReader:
    """`kind` is `bush`, `plate`, `chain`, `davit`, `shaft`, `coupling` or `rudder`."""

    def __init__(self, record: Record, kind: str, default_unit: str | None) -> None:
        self.record, self.kind = record, kind
        self.found = Figures()
        self._columns = record.block.columns.values()
        self._pairs = [*record.block.title.common, *record.figures]
        originals = (cell for column, cell in reversed(self._pairs) if column.role in ("original", "required"))
        self._original = next((number for cell in originals if (number := number_in(cell.text))), None)
        self._units = Units(record, kind, default_unit, self._original)

    def read(self) -> Figures:
        for column, cell in self._pairs:
            role = self._role(column, cell)
            if role == "reading":
                self._add_reading(column, cell)
            elif role == "unsure" and cell.is_quantity:
                self._add_unsure(column, cell)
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
        year = self.record.block.title.facts.get("year")
        if column.date and column.date.isdigit() and year and column.date < year.text:
            return None
        if column.role == "reading" and self._is_under_a_liner(column):
            return "original"
        if column.role == "previous":
            return "reading" if column.date and not column.date.isdigit() else None
        if column.role == "loss":
            is_only = self.kind in SIZE_OF and not has_others
            if self.kind == "bush" and not self._reads_clearances():
                return "reading"
            return "loss" if is_only else None
        if column.role == "mean":
            return None if self._has_siblings(column) else "reading"
        if column.role == "most":
            return self._role_of_extreme(column, cell)
        return "reading" if column.role == "value" else column.role

    def _is_under_a_liner(self, column: Column) -> bool:
        """Beside a sleeve's diameter, the shaft's is not the journal."""
        is_sleeved = [
            "liner" in terms_of(other.heading).meanings
            for other in (column, *self._columns)
            if other.measure in ("journal", "liner")
        ]
        return column.measure == "journal" and not is_sleeved[0] and any(is_sleeved) and not column.direction

    def _add_unsure(self, column: Column, cell: Cell) -> None:
        """Part of its heading is not understood. It is read only if no other column is, and cannot pass."""
        cause = Message("the heading {heading} is not understood", heading=quoted(column.heading))
        mend = Message("reword it, or start it with # to skip the column")
        self.record.doubts.append(self.record.notes.doubt(column.cell or cell, cause, mend))
        if not (
            self._reads_clearances() if self.kind == "bush" else any(each.role == "reading" for each in self._columns)
        ):
            self._add_reading(replace(column, station=column.heading, stage=None), cell)

    def _reads_clearances(self) -> bool:
        return any(each.role == "reading" and each.measure not in ("journal", "diameter") for each in self._columns)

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

    def _side(self, column: Column) -> str | None:
        return column.direction or direction_named(self.record.label("direction") or self.record.label("station"))

    def _measure(self, column: Column) -> str:
        measure = column.measure or UNSAID
        side = self._side(column)
        if self.kind in SIZE_OF and measure in (UNSAID, "thickness", "diameter"):
            return SIZE_OF[self.kind]
        if measure == UNSAID:
            measure = self._hinted(column, side)
        if measure == "clearance" and side is None and "radial" in self.record.block.title.facts:
            return "radial_clearance"
        has_flanks = any(other.direction in ("port", "starboard") for other in self._columns)
        if measure == "weardown" and side in ("top", "bottom") and not has_flanks:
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
        is_clearance = side or column.role == "loss" or column.stage or column.date or {"clearance", "weardown"} & given
        return "clearance" if self.kind == "bush" and is_clearance else UNSAID

    def _add_reading(self, column: Column, cell: Cell) -> None:
        key, notes = self._measure(column), self.record.notes
        side = self._side(column)
        if cell.text == UNCALCULATED:
            self._doubt_uncalculated(key, column, cell)
        elif key == UNSAID:
            notes.refuse(cell, Message("this row does not say what was measured"), Message("name it in the heading"))
        elif number_in(cell.text) == 0 and key not in _ZERO_IS_A_READING and not self._is_a_gap(key, side):
            if self.kind not in SIZE_OF or self._original:
                notes.warn(cell, Message("a nought is not a reading"))
        elif value := self._with_unit(cell, column, key):
            if key == "clearance":
                column, value = self._as_clearance(column, cell, value)
            self.found.readings.append(Figure(key, column, cell, value))
            self.record.layout.read[cell.row, cell.column] = key

    def _as_clearance(self, column: Column, cell: Cell, value: Scalar) -> tuple[Column, Scalar]:
        """Wear adds to the original clearance. Four figures with no sides named may be feeler gaps."""
        record, headings = (
            self.record,
            [other.cell.text for other in self._columns if other.cell and other.role == "reading"],
        )
        unnamed = [text for text in headings if re.fullmatch(r"#?[1-4A-Da-d]", text)]
        if len(unnamed) == 4 and column.cell and column.cell.text in unnamed:
            cause = Message("these may be feeler gaps, and their sides are not named")
            record.doubts.append(record.notes.doubt(record.name, cause, Message("head them top, bottom, port, stbd")))
        if column.role == "most":
            return replace(column, station=column.heading), value
        if column.measure != "weardown" and column.role != "loss":
            return column, value
        originals = [pair for pair in self._pairs if pair[0].role == "original" and pair[1].is_quantity]
        for other, written in originals:
            if self._size_key("original", other, written) == "original_clearance":
                original = self._with_unit(written, other, "original_clearance")
                if original and (total := _sum_of(value.text, original.text)):
                    return replace(column, station=column.heading), replace(value, text=total)
        if column.role == "loss":
            cause = Message("wear is not the clearance, and the original clearance is not given")
            record.doubts.append(record.notes.doubt(cell, cause))
        has_clearance = any(other.measure == "clearance" and other.role == "reading" for other in self._columns)
        return replace(column, station=column.heading) if has_clearance else column, value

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
        first = self.found.sizes.get(key)
        is_common = any(
            first and self.record.notes.locate(each) == first.location for _, each in self.record.block.title.common
        )
        if first and not is_common and key.startswith("original") and number_in(first.text) != number_in(value.text):
            cause = Message("two columns give different values for {key}", key=key)
            self.record.doubts.append(self.record.notes.doubt(cell, cause))
            value = max(first, value, key=lambda each: number_in(each.text) or 0) if self.kind in SIZE_OF else first
        self.found.sizes[key] = value
        self.record.layout.read[cell.row, cell.column] = key

    def _size_key(self, role: str, column: Column, cell: Cell) -> str | None:
        value, measure = number_in(cell.text) or 0.0, column.measure
        if self.kind == "davit":
            return {"load": "load", "wires": "rope.wires", "original": "rope.diameter"}.get(role)
        if self.kind in SIZE_OF:
            return self._gauged_size_key(role, column, cell, value) if measure != "pit_depth" else None
        is_clearance = measure in ("clearance", "weardown", "gap") or (measure == UNSAID and value < WIDEST_CLEARANCE)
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
        if self._is_under_a_liner(column):
            return SHAFT_DIAMETER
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
            unit = self._units.of(cell, column, key)
            if unit is None:
                return None
            text = f"{text} {unit}"
        if key == "allowed_loss_share" and (left := number_in(text) or 0) > 50:
            text = f"{100 - left:.6f} %"
        return Scalar(text, notes.locate(cell), quoted=True)


def _sum_of(*lengths: str) -> str | None:
    try:
        pieces = [split_number(text, NumberStyle(trusts_commas=True)) for text in lengths]
        return f"{sum(units.LENGTH.unit(unit).to_si(number) for number, unit in pieces) * 1e3:.6f} mm"
    except RefusalError:
        return None
