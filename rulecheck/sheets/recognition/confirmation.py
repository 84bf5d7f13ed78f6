"""Holds each column's role against the other columns and the cells under it. The first rule that objects decides."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from math import inf

from rulecheck.reading.words import fold
from rulecheck.sheets import arithmetic
from rulecheck.sheets.contents import figure_in, is_numeric, number_in
from rulecheck.sheets.forms.model import CHECKS, NAMES, UNSAID, Column
from rulecheck.sheets.lines import Line
from rulecheck.sheets.words.measures import is_under_a_liner
from rulecheck.sheets.words.naming import frame_in
from rulecheck.sheets.words.title_words import is_total
from rulecheck.sheets.words.vocabulary import DIRECTIONS, MEASURES, terms_of

_ROWS_TO_LOOK_AT = 200
_BUSH_MEASURES = ("clearance", "weardown", "gap", "radial_clearance", "poker_depth", "bore")
_MARKS = frozenset("XxR*+✓✗")
_EXTREME = "extreme or limit"
_STAGE_WORDS = ("docking", "undocking", "after", "left")


@dataclass
class Sample:
    """A table's columns as their headings read, and its first rows."""

    columns: dict[int, Column]
    lines: list[Line]
    is_a_standard_form: bool
    has_a_part: bool
    """Its part is named by the user or by a caption, so no column need name it."""

    def having(self, *roles: str) -> dict[int, Column]:
        return {at: column for at, column in self.columns.items() if column.role in roles}

    def words(self, at: int) -> list[str]:
        return [line.own[at].text for line in self.lines if at in line.own and not is_numeric(line.own[at])]

    @cached_property
    def numbers(self) -> list[dict[int, float]]:
        rows = (line for line in self.lines if not any(is_total(cell.text) for cell in list(line.own.values())[:2]))
        return [{at: n for at, cell in line.cells.items() if (n := number_in(cell)) is not None} for line in rows]

    def has_figures(self, at: int) -> bool:
        return any(figure_in(line.own[at].text) or is_numeric(line.own[at]) for line in self.lines if at in line.own)

    def readings_beside(self, at: int) -> list[int]:
        """The reading columns from which the column at this place could be worked out."""
        column = self.columns[at]
        readings = {
            other: each
            for other, each in self.having("reading").items()
            if other != at
            and each.decided_by != _EXTREME
            and (not column.banners or each.banners[:1] == column.banners[:1])
        }
        return [other for other, each in readings.items() if column.side in (None, each.side)]


def _holds_names(at: int, column: Column, table: Sample) -> str | None:
    """`Position`, `Length` or a column with no heading names the parts, where no other column does."""
    if table.having(*NAMES[:5]) or at > min(table.having("reading", "unsure", *CHECKS), default=0):
        return None
    if column.role == "other":
        return "shackle" if re.match(r"length(?!.*\()", fold(column.heading)) else None
    words = [text for text in table.words(at) if not (frame_in(text) or is_total(text) or text in _MARKS)]
    are_places = all(
        not (terms := terms_of(text)).unknown and {*terms.meanings} <= {*DIRECTIONS, "station"} for text in words
    )
    may_name = column.role in ("unknown", "station", "number", "frame") and not (are_places and table.has_a_part)
    is_a_title = column.role == "reading" and not table.has_figures(at) and column.measure not in (UNSAID, "leaking")
    return "part" if (may_name or is_a_title) and len(words) > len(table.lines) // 10 and at != _frames(table) else None


def _frames(table: Sample) -> int | None:
    """The column of frames, if it holds their numbers and not the names of their members."""
    return next((at for at in table.having("frame") if all(re.search(r"\d", text) for text in table.words(at))), None)


def _names_the_measure(at: int, column: Column, table: Sample) -> str | None:
    """`Measurement` and `Type` head the names of measures in some tables, and figures or materials in others."""
    words = [text for text in table.words(at) if not text[0].isdigit()]
    are_measures = any(terms_of(text).among(MEASURES) for text in words)
    if (column.role, column.measure) == ("reading", UNSAID) and are_measures and not table.has_figures(at):
        return "measure"
    is_a_material = column.role == "measure" and words and not are_measures and not terms_of(words[0]).meanings
    return (
        "lining"
        if is_a_material and any(each.measure != "thickness" for each in table.having("reading").values())
        else None
    )


def _holds_only_words(at: int, column: Column, table: Sample) -> str | None:
    """Such as `Work done`, the R and S beside a margin, or `yes` under `Renew`."""
    words = table.words(at)
    if column.role == "stage" and fold(column.heading).startswith("condici"):
        return None if any(terms_of(text).among(_STAGE_WORDS) for text in words) else "remark"
    shares_its_heading = at - 1 in table.columns and table.columns[at - 1].heading_at == column.heading_at
    may_be_remarks = column.role in ("unknown", "unsure", "least-allowed", *CHECKS) or shares_its_heading
    return "remark" if may_be_remarks and words and not table.has_figures(at) else None


def _holds_bounds(at: int, column: Column, table: Sample) -> str | None:
    """A column of figures such as `max. 4.0` or `≥ 6` holds limits, whatever its heading says."""
    figures = [figure_in(line.own[at].text) for line in table.lines if at in line.own]
    bounds = {figure.bound for figure in figures if figure}
    if column.role not in ("unknown", "unsure") or len(bounds) != 1:
        return None
    return {"most": "limit", "least": "least-allowed"}.get(bounds.pop() or "")


def _lone_letter_or_number(at: int, column: Column, table: Sample) -> str | None:
    """`K` or `8` heads readings only as one of a series. In a standard form it heads a helper column."""
    if column.role != "reading" or column.is_corrected or column.decided_by != "words for figures":
        return None
    terms = terms_of(column.heading)
    if terms.meanings or terms.date or (column.direction in DIRECTIONS and not table.is_a_standard_form):
        return None
    series = [each for each in table.having("reading").values() if not terms_of(each.heading).meanings]
    return "unknown" if table.is_a_standard_form or (len(series) == 1 and len(table.having("reading")) > 1) else None


def _of_an_earlier_year(at: int, column: Column, table: Sample) -> str | None:
    """A year alone does not date a reading, but it tells the latest readings from the earlier ones."""
    years = [each.date for each in table.having("reading").values() if each.date and each.date.isdigit()]
    return "earlier" if column.role == "reading" and column.date in years and column.date != max(years) else None


def _nominal_diameter(at: int, column: Column, table: Sample) -> str | None:
    """A bare `Diameter` is the part's size, where other columns hold what was measured."""
    is_bare = not (column.direction or column.station or column.stage or "gauged" in terms_of(column.heading).meanings)
    others = [each for other, each in table.having("reading").items() if other != at]
    is_measured_elsewhere = any(each.station or each.direction or each.measure in _BUSH_MEASURES for each in others)
    return (
        "original"
        if (column.role, column.measure) == ("reading", "diameter") and is_bare and is_measured_elsewhere
        else None
    )


def _nominal_thickness(at: int, column: Column, table: Sample) -> str | None:
    """A bare `Thickness` is the original, where it stands before a bare `Measured` and no other column gives one."""
    if column.role != "reading" or column.is_corrected or table.having("original"):
        return None
    later = [terms_of(each.heading).meanings for other, each in table.having("reading").items() if other > at]
    is_bare = terms_of(column.heading).meanings == ("thickness",) and not (column.direction or column.station)
    return "original" if is_bare and later and all("gauged" in meanings for meanings in later) else None


def _shaft_under_a_liner(at: int, column: Column, table: Sample) -> str | None:
    """Beside a sleeve's diameter, the shaft's diameter is a size and not the journal."""
    return "original" if column.role == "reading" and is_under_a_liner(column, table.columns.values()) else None


def _is_worked_out(at: int, column: Column, table: Sample) -> str | None:
    """A column that reads as a thickness, and equals original − gauged or gauged − renewal, is a loss or a margin."""
    if column.role != "reading" or column.measure not in (UNSAID, "thickness", "diameter") or column.is_corrected:
        return None
    # Points of one series can differ by just such an amount by chance, so they need more rows to prove it.
    rows_needed = (
        arithmetic.ENOUGH_ROWS if column.station or not re.search("remain|remanente|resid", fold(column.heading)) else 1
    )
    for other in table.readings_beside(at):
        for role, sizes in (("loss", table.having("original")), ("margin", table.having("least-allowed", "limit"))):
            if any(arithmetic.is_the_difference(table.numbers, at, other, size, rows_needed) for size in sizes):
                return role
    return None


def _extreme_or_limit(at: int, column: Column, table: Sample) -> str | None:
    """`Max` and `Min` are the greatest and the least of a row's readings if the figures agree, and else limits."""
    if column.role not in ("greatest", "least"):
        return None
    as_a_limit, readings = "limit" if column.role == "greatest" else "least-allowed", table.readings_beside(at)
    measured = [other for other in readings if table.columns[other].measure not in ("journal", "liner")]
    originals = list(table.having("original"))
    if not measured or column.measure in ("bore", "journal"):
        is_a_limit = table.having("substantial-limit") or arithmetic.is_a_fixed_share(table.numbers, at, originals)
        # The true readings may stand under headings that are not understood.
        is_unsure = not measured and any(table.has_figures(other) for other in table.having("unknown"))
        return as_a_limit if is_a_limit else "unsure" if is_unsure else "reading"
    if arithmetic.is_an_extreme(table.numbers, at, {other: table.columns[other] for other in readings}):
        return None
    return "unsure" if _may_be_gauged(at, column, table, measured[0]) else as_a_limit


def _may_be_gauged(at: int, column: Column, table: Sample, reading: int) -> bool:
    """Among thicknesses, a limit follows from the original size, and no limit is a greatest thickness."""
    originals, readings = list(table.having("original")), table.readings_beside(at)
    if not originals or any(table.columns[other].measure in _BUSH_MEASURES for other in readings):
        return False
    is_a_thickness = column.role == "greatest" and any(row.get(at, 0) >= row.get(reading, inf) for row in table.numbers)
    return is_a_thickness or not arithmetic.follows_from(table.numbers, at, originals)


def _stands_for_the_readings(at: int, column: Column, table: Sample) -> str | None:
    """A mean is the reading in a table that has no others of its kind."""
    others = [table.columns[other].measure for other in table.readings_beside(at)]
    has_others = any(UNSAID in (measure, column.measure) or measure == column.measure for measure in others)
    return "reading" if column.role == "mean" and not has_others else None


RULES: dict[str, Callable[[int, Column, Sample], str | None]] = {
    "holds the names": _holds_names,
    "names the measure": _names_the_measure,
    "holds only words": _holds_only_words,
    "holds bounds": _holds_bounds,
    "lone letter or number": _lone_letter_or_number,
    "of an earlier year": _of_an_earlier_year,
    "nominal diameter": _nominal_diameter,
    "nominal thickness": _nominal_thickness,
    "shaft under a liner": _shaft_under_a_liner,
    "is worked out": _is_worked_out,
    _EXTREME: _extreme_or_limit,
    "stands for the readings": _stands_for_the_readings,
}


def confirmed(
    columns: dict[int, Column], lines: list[Line], *, is_standard: bool, has_a_part: bool
) -> dict[int, Column]:
    """Each rule sees what the rules before it decided. No column is decided twice."""
    table = Sample(dict(columns), lines[:_ROWS_TO_LOOK_AT], is_standard, has_a_part)
    undecided = list(columns)
    for name, decide in RULES.items():
        for at in list(undecided):
            if role := decide(at, table.columns[at], table):
                table.columns[at] = replace(table.columns[at], role=role, decided_by=name)
                undecided.remove(at)
    return table.columns
