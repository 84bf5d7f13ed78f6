"""What the words of a heading say that its figures are."""

from __future__ import annotations

from collections.abc import Callable, Collection, Set
from dataclasses import replace

from rulecheck.sheets.forms.model import UNSAID, Column
from rulecheck.sheets.words.vocabulary import DIRECTIONS, MEASURES, QUALIFIERS, read_beside, terms_of

# Where several of these words stand together, the first in this list is what was measured.
_PLAIN_MEASURES = ("poker_depth", "pit_depth", "groove_depth", "ovality", "face_gap", "runout", "cone_contact")
_GAPS_AND_COUNTS = ("weardown", "clearance", "gap", "leaking", "broken_wires", "stretched_lay", "proof_load", "load")
_WORST_IS_WHAT_IS_READ = ("pit_depth", "broken_wires", "ovality", "runout")


def measure_of(words: Collection[str], qualifiers: Set[str]) -> str:
    """`Bearing clearance` and `huelgo bocina` are clearances, and `sleeve O.D.` is a journal."""
    if "pit_depth" in words and ("least" in qualifiers or "thickness" in words):
        return "thickness"
    if plain := next((word for word in _PLAIN_MEASURES if word in words), None):
        return plain
    if "radial" in qualifiers and {"thickness", "liner"}.isdisjoint(words):
        return "radial_clearance"
    if gap := next((word for word in _GAPS_AND_COUNTS if word in words), None):
        return gap
    return _size_of(words, qualifiers) if words else UNSAID


def _size_of(words: Collection[str], qualifiers: Set[str]) -> str:
    if "liner" in words and {"diameter", "journal"}.isdisjoint(words):
        return "bore" if "bore" in words else "liner_thickness" if "thickness" in words else "liner"
    if size := next((word for word in ("thickness", "wires", "bore") if word in words), None):
        return size
    if "journal" in words or "liner" in words:
        return "journal"
    return "cross_diameter" if "across" in qualifiers else "diameter"


def _is_a_limit(said: Set[str]) -> bool:
    return "limit" in said or "renewal" in said or {"required", "least"} <= said


def _is_a_loss(measure: str, said: Set[str]) -> bool:
    return "loss" in said and measure not in ("clearance", "weardown")


def _is_an_extreme(measure: str, said: Set[str]) -> bool:
    return "gauged" not in said and measure not in _WORST_IS_WHAT_IS_READ


# The first test that holds gives the role. Each is given the measure and the qualifiers.
_ROLES: dict[str, Callable[[str, Set[str]], bool]] = {
    "load": lambda measure, said: measure == "load",
    "wires": lambda measure, said: measure == "wires",
    "substantial-limit": lambda measure, said: "substantial" in said,
    "margin": lambda measure, said: "margin" in said and "limit" not in said,
    "allowed-loss": lambda measure, said: (
        _is_a_loss(measure, said) and (_is_a_limit(said) or ("most" in said and "gauged" not in said))
    ),
    "loss": _is_a_loss,
    "least-allowed": lambda measure, said: (
        _is_a_limit(said) and bool(said & {"least", "renewal"}) and "most" not in said
    ),
    "limit": lambda measure, said: _is_a_limit(said),
    "required": lambda measure, said: "required" in said,
    "original": lambda measure, said: "original" in said,
    "earlier": lambda measure, said: "previous" in said,
    "mean": lambda measure, said: "mean" in said,
    "greatest": lambda measure, said: "most" in said and _is_an_extreme(measure, said),
    "least": lambda measure, said: "least" in said and _is_an_extreme(measure, said),
}


def role_of_figures(measure: str, qualifiers: Set[str]) -> str:
    return next((role for role, holds in _ROLES.items() if holds(measure, qualifiers)), "reading")


def column_for_measure(column: Column, words: str) -> Column:
    """In a table with a `measure` column, a column of plain values takes its meaning from each row's words."""
    terms = read_beside(terms_of(words), [])
    if column.measure != UNSAID or not terms.meanings:
        return column
    qualifiers = {*terms.among(QUALIFIERS), *terms_of(column.heading).among(QUALIFIERS)}
    measure = measure_of(terms.among(MEASURES), qualifiers)
    role = role_of_figures(measure, qualifiers) if column.role == "reading" else column.role
    return replace(
        column,
        role="unsure" if terms.unknown and role == "reading" else role,
        measure=measure,
        unit=terms.unit or column.unit,
        direction=column.direction or next(iter(terms.among(DIRECTIONS)), None),
        stage=column.stage or next(iter(terms.among(("undocking", "docking"))), None),
    )


_FAMILIES = {
    "clearance": ("clearance", "radial_clearance", "weardown", "gap", "poker_depth", "face_gap"),
    "thickness": ("thickness", "liner_thickness", "pit_depth"),
    "diameter": ("diameter", "cross_diameter", "bore", "journal", "liner"),
}


def family_of(measures: Collection[str]) -> str | None:
    """Measures that share a unit in a sheet.

    `Shaft clearances` are clearances; `diameters and clearances` are no one family.
    """
    families = [family for family, members in _FAMILIES.items() if any(each in members for each in measures)]
    return None if not families or (families[1:] and "diameter" in measures) else families[0]


def is_under_a_liner(column: Column, others: Collection[Column]) -> bool:
    """Whether a column gives the shaft's own diameter, beside another that gives its sleeve's."""
    sleeves = [each for each in others if each.measure in ("journal", "liner") and _says_liner(each)]
    return column.measure == "journal" and bool(sleeves) and not _says_liner(column) and not column.direction


def _says_liner(column: Column) -> bool:
    return "liner" in terms_of(column.heading).meanings
