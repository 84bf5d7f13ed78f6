"""Gives each column its role from the words of its heading. The first rule that gives a role decides."""

from __future__ import annotations

import re
from collections.abc import Callable

from rulecheck.sheets.forms.bundled import BundledForm
from rulecheck.sheets.forms.model import LIMITS, NAMES, SIZES, UNSAID, Column
from rulecheck.sheets.recognition.headings import Heading, is_label
from rulecheck.sheets.settings import SKIP
from rulecheck.sheets.words.measures import measure_of, role_of_figures
from rulecheck.sheets.words.vocabulary import DIRECTIONS, ENDS, MEASURES

# Where a heading has several of these words, the first in this list says what it is.
_LABEL_ORDER = (
    *("lining", "lubricant", "date", "unit", "stage", "direction", "measure", "value", "frame", "shackle", "plate"),
    *("strake", "side", "station", "place", "part", "number", "vessel", "remark", "other"),
)
_MEASURES_OF_A_BANNER = ("clearance", "weardown", "poker_depth", "thickness")


def _labels(heading: Heading) -> list[str]:
    return [label for label in _LABEL_ORDER if label in heading.meanings]


def _says_only_a_label(heading: Heading) -> bool:
    return bool(_labels(heading)) and not (heading.measures or heading.own_qualifiers or heading.unit)


def _skipped(heading: Heading) -> str | None:
    if heading.is_corrected and heading.cell.text == SKIP:
        return "skip"
    if re.match(r"#(?! ?\d)", heading.cell.text):
        return "number" if heading.cell.text == "#" else "skip"
    return None


def _no_measurement(heading: Heading) -> str | None:
    """`Remarks`, `Plate length` and `Axial clearance`."""
    labels = _labels(heading)
    role = next((label for label in labels if label in ("remark", "other")), None)
    if role is None or labels[0] == "number":
        return None
    if labels[0] == role:
        return role if {"diameter", "thickness"}.isdisjoint(heading.measures) else None
    return None if heading.measures or "gauged" in heading.own_qualifiers else role


def _material_or_date(heading: Heading) -> str | None:
    label = next(iter(_labels(heading)), None)
    if label not in ("lining", "lubricant", "date"):
        return None
    return "earlier" if "previous" in heading.own_qualifiers else label


def _label_under_a_heading(heading: Heading) -> str | None:
    """`Position`, under `Measured`."""
    lowest = heading.levels[-1]
    is_plain = is_label(lowest) and not lowest.numbers and not lowest.among(DIRECTIONS)
    return _labels(heading)[0] if is_plain and heading.levels[1:] and not (heading.measures or heading.unit) else None


def _label_with_other_words(heading: Heading) -> str | None:
    """`Rudder bearing`"""
    if not heading.has_unknown_words:
        return None
    if heading.levels[-1].meanings[-1:] == ("station",) and not heading.measures:
        return "station"
    return _labels(heading)[0] if _says_only_a_label(heading) and _labels(heading)[0] in (*NAMES, "frame") else None


def _plain_label(heading: Heading) -> str | None:
    """`Plate` is one. `Point 2` and `Aft bearing` head readings."""
    labels, said = _labels(heading), heading.own_qualifiers
    if not labels or heading.has_unknown_words or heading.measures or (labels == ["side"] and heading.unit):
        return None
    is_a_point = heading.has_numbers and set(labels) <= {"station", "number", "frame"}
    has_direction = labels[0] not in ("side", "frame") and any(word in DIRECTIONS for word in heading.meanings)
    says_where = not {"station", "place", "direction"}.isdisjoint(labels) and said == {"gauged"} and not heading.unit
    return labels[0] if not (is_a_point or has_direction) and (not said or says_where) else None


def _figure_role(heading: Heading) -> str:
    direction, station, _ = heading.place
    role = role_of_figures(_measure(heading), heading.qualifiers)
    if role == "reading" and heading.unit == "%" and _measure(heading) in (UNSAID, "thickness", "diameter"):
        return "margin" if "gauged" in heading.qualifiers else "unknown"
    is_one_of_several = role in ("greatest", "least") and (direction or station)
    is_an_earlier_docking = role == "earlier" and heading.date and not heading.date.isdigit()
    return "reading" if is_one_of_several or is_an_earlier_docking else role


def _says_nothing(heading: Heading) -> str | None:
    return None if heading.meanings or any(heading.place[:2]) or heading.date else "unknown"


def _quotes_a_number(heading: Heading) -> str | None:
    """`Limit 5` might head readings or limits."""
    return "unknown" if _figure_role(heading) in LIMITS and heading.has_numbers and heading.unit != "%" else None


def _partly_understood(heading: Heading) -> str | None:
    if not heading.has_unknown_words:
        return None
    role = _figure_role(heading)
    if role in (*SIZES, "earlier", "loss", "margin") or (role in LIMITS and "limit" in heading.qualifiers):
        return role
    return "unsure" if heading.measures or "gauged" in heading.meanings else "unknown"


RULES: dict[str, Callable[[Heading], str | None]] = {
    "skipped": _skipped,
    "no measurement": _no_measurement,
    "material or date": _material_or_date,
    "label under a heading": _label_under_a_heading,
    "label with other words": _label_with_other_words,
    "plain label": _plain_label,
    "says nothing": _says_nothing,
    "quotes a number": _quotes_a_number,
    "partly understood": _partly_understood,
    "words for figures": _figure_role,
}


def _measure(heading: Heading) -> str:
    over = heading.over.among(MEASURES if "diameter" in heading.over.meanings else _MEASURES_OF_A_BANNER)
    return measure_of(heading.measures or over, heading.qualifiers)


def _decided(heading: Heading, form: BundledForm | None) -> tuple[str, str]:
    """The rule's name and the role. A bundled form decides first, unless the user has corrected the heading."""
    role = form.role_of(heading.words) if form and not heading.is_corrected else None
    if form and role and (role != "reading" or _figure_role(heading) == "reading"):
        return form.name, role
    return next((name, role) for name, decide in RULES.items() if (role := decide(heading)))


def column_of(heading: Heading, form: BundledForm | None = None) -> Column:
    rule, role = _decided(heading, form)
    direction, station, side = heading.place
    if form and rule == form.name:
        # The letters of `tM` and `(b1)` are symbols, and say nothing of where it was measured.
        direction = direction if direction in DIRECTIONS else None
        station = " ".join(word for word in (station or "").split() if word in (*DIRECTIONS, *ENDS)) or None
    return Column(
        "reading" if role == "value" else role,
        heading.text,
        "thickness" if form and _measure(heading) == UNSAID else _measure(heading),
        heading.unit,
        direction,
        station,
        side,
        next((stage for stage in ("undocking", "docking") if stage in heading.qualifiers), None),
        heading.date,
        heading.banners,
        heading.cell.position,
        rule,
        heading.is_corrected,
    )


def is_a_header(columns: dict[int, Column]) -> bool:
    """Whether these columns are understood well enough to be those of a table of readings."""
    known = [column for column in columns.values() if column.role not in ("unknown", "remark", "other", "skip")]
    sure = [column for column in known if column.role != "unsure"]
    return len(known) >= 2 and len(sure) >= min(2, len(known) - 1) and any(column.holds_readings for column in known)
