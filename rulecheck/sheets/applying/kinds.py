"""What kind of part a row is about, and on which side of the ship each of its figures was measured."""

from __future__ import annotations

from collections.abc import Callable

from rulecheck.sheets.entries import Row
from rulecheck.sheets.forms.model import UNSAID, Column
from rulecheck.sheets.words.naming import member_of, name_of
from rulecheck.sheets.words.vocabulary import direction_named

BOARDS = ("port", "starboard")
_KIND_BY_MEASURE = {
    "davit": {"broken_wires", "stretched_lay", "proof_load", "load", "wires"},
    "bush": {"clearance", "weardown", "radial_clearance", "poker_depth", "bore", "ovality", "groove_depth"},
    "coupling": {"face_gap", "runout"},
    "shaft": {"cone_contact", "leaking", "liner_thickness"},
    "plate": {"pit_depth", "thickness"},
}
_ONLY_SAY_WHERE = {"aft", "forward", "middle", "upper", "lower", "port", "starboard"}


def _measures(row: Row) -> set[str]:
    known = ("remark", "other", "unknown", "skip")
    own = {column.measure for column, _ in row.figures if column.role not in known} - {UNSAID}
    return own or {column.measure for column in row.table.form.columns.values() if column.role not in known}


def _given(row: Row) -> str | None:
    return row.table.settings.kind_of_part(row.name.text) or row.table.form.kind


def _chain_or_shaft(row: Row) -> str | None:
    words, measures = name_of(row.name.text).meanings, _measures(row)
    if "shackle" in row.labels or ("chain" in words and "davit" not in words and "thickness" not in measures):
        return "chain"
    is_a_liner = "thickness" in measures and "shaft" in words and not member_of(row.name.text)
    is_on_a_hull_form = row.table.form.is_standard
    return (
        "shaft"
        if (is_a_liner and not is_on_a_hull_form) or (measures == {"liner"} and "bearing" not in words)
        else None
    )


def _by_measure(row: Row) -> str | None:
    measures = _measures(row)
    return next((kind for kind, telling in _KIND_BY_MEASURE.items() if measures & telling), None)


def _by_labels(row: Row) -> str | None:
    return None if row.table.roles.isdisjoint({"plate", "strake", "frame"}) else "plate"


def _by_name_or_captions(row: Row) -> str | None:
    for text in (row.name.text, *row.captions):
        meanings = name_of(text).meanings
        if kind := next((kind for kind in ("chain", "davit", "coupling") if kind in meanings), None):
            return kind
        if meanings - _ONLY_SAY_WHERE:
            return "bush"
        if member_of(text) and "journal" not in _measures(row):
            return "plate"
    return None


def _by_original(row: Row) -> str | None:
    originals = row.table.having("original")
    if (
        row.name.text.isdigit()
        and originals
        and any(each.measure == "diameter" for each in row.table.form.columns.values())
    ):
        return "chain"
    has_a_bare_original = any(column.measure == UNSAID for column in originals)
    return "plate" if has_a_bare_original and "diameter" not in _measures(row) and row.name.text[:1].isalpha() else None


_RULES: tuple[Callable[[Row], str | None], ...] = (
    _given,
    _chain_or_shaft,
    _by_measure,
    _by_labels,
    _by_name_or_captions,
    _by_original,
)


def kind_of(row: Row) -> str:
    return next((kind for decide in _RULES if (kind := decide(row))), "bush")


def side_of(row: Row, column: Column | None, kind: str) -> str | None:
    """Port and starboard are two plates, but two gaps of one bearing. With no column, this is the row's own side."""
    of_row = name_of(row.label("side")).side if "side" in row.labels else None
    if column and column.side:
        return column.side
    if kind in ("plate", "chain"):
        return column.direction if column and column.direction in BOARDS else of_row
    has_gaps = any(other.direction for other, _ in row.figures) or "direction" in row.labels
    return of_row if has_gaps or not sides_are_gaps(row) else None


def sides_are_gaps(row: Row) -> bool:
    """Whether the `Side` column names feeler gaps, and not the port and starboard shafts."""
    if "side" not in row.labels:
        return False
    at, names, table = row.labels["side"].column, row.name.column, row.table
    if ("gaps", at, names) not in table.known:
        lines = [line for line in table.lines if at in line.own]
        shares_a_name = at > names and any(min(line.own) > names for line in lines)
        names_gaps = any(direction_named(line.own[at].text) not in (None, *BOARDS) for line in lines)
        table.known["gaps", at, names] = shares_a_name or names_gaps
    return bool(table.known["gaps", at, names])
