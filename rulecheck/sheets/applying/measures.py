"""The key of a reading, which depends on the kind of part: a `diameter` is a chain's reading, and a bush's journal."""

from __future__ import annotations

from rulecheck.sheets.entries import SIZE_OF, Entry
from rulecheck.sheets.forms.model import UNSAID, Column
from rulecheck.sheets.words.measures import measure_of
from rulecheck.sheets.words.vocabulary import SIDES, direction_named, terms_of

_GAPS = ("poker_depth", "weardown", "clearance", "gap")
# By the measure and the kind of part; None stands for any kind.
_KEYS: dict[tuple[str, str | None], str] = {
    ("liner", "bush"): "journal",
    ("liner", None): "liner_thickness",
    ("gap", "coupling"): "face_gap",
    ("gap", None): "clearance",
    ("thickness", "shaft"): "liner_thickness",
    ("weardown", None): "clearance",
    ("diameter", None): "journal",
}


def gap_side(entry: Entry, column: Column) -> str | None:
    return column.direction or direction_named(entry.row.label("direction") or entry.row.label("station"))


def key_of_reading(entry: Entry, column: Column) -> str:
    """`UNSAID` where nothing says what was measured."""
    if entry.kind in SIZE_OF and column.measure in (UNSAID, "thickness", "diameter"):
        return SIZE_OF[entry.kind]
    row, side = entry.row, gap_side(entry, column)
    measure = _measure_from_elsewhere(entry, column, side) if column.measure == UNSAID else column.measure
    says_radial = "radial" in row.context.facts or "radial" in row.table.foot.facts
    if (
        measure == "clearance"
        and side not in SIDES
        and says_radial
        and "total" not in terms_of(column.heading).meanings
    ):
        return "radial_clearance"
    has_flanks = any(other.direction in ("port", "starboard") for other in row.table.form.columns.values())
    if measure == "weardown" and side in ("top", "bottom") and not has_flanks:
        return "poker_depth"
    if measure == "radial_clearance" and side in SIDES:
        return "clearance"
    return _KEYS.get((measure, entry.kind)) or _KEYS.get((measure, None), measure)


def _measure_from_elsewhere(entry: Entry, column: Column, side: str | None) -> str:
    """By the other columns first, and then by the captions."""
    given = {other.measure for other in entry.row.table.form.columns.values() if other.role != "reading"}
    if measure := next((word for word in ("poker_depth", "radial_clearance") if word in given), None):
        return measure
    for terms in map(terms_of, (*column.banners, *entry.row.captions)):
        words = terms.among(_GAPS)
        if words or "radial" in terms.meanings:
            return "clearance" if {"weardown", "clearance"} <= {*words} else measure_of(words, set(terms.meanings))
    is_a_clearance = side or column.role == "loss" or column.stage or column.date or {"clearance", "weardown"} & given
    return "clearance" if entry.kind == "bush" and is_a_clearance else UNSAID
