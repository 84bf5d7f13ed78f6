"""Damage or a rejection that a survey reports in words. It stands until a repair is on record."""

from __future__ import annotations

from rulecheck.analysis.survey.standing_readings import not_read, standing_defects
from rulecheck.facts.catalogue import FLAG, derived
from rulecheck.facts.store import Reader
from rulecheck.vessel.keys.part import Part
from rulecheck.vessel.survey.readings import MEASURES_OF


def has_defect(read: Reader, part: Part) -> bool:
    """Whether a reported `defect` is still without a repair. Words are for a person to judge, so that is `review`."""
    if id(part) not in read(read.facts.vessel, "parts_with_defects"):
        raise not_read(read, part, "defect")
    defects = standing_defects(read, part)
    for reading, reason in defects:
        read(reading, "defect")
        read.doubt(reason)
        read.location = reading.locate("defect")
    return bool(defects)


for _model in MEASURES_OF:
    derived(_model, "has_defect", FLAG, ("Reported as damaged or rejected", "Consta como dañada o rechazada"))(
        has_defect
    )
