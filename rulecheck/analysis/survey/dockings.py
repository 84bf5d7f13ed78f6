"""Sorts a vessel's surveys into dockings, each with its readings as found and as left, and places work in them."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import date, timedelta
from itertools import groupby
from typing import Any

from rulecheck.analysis.survey.records import cite, dated_work, withdrawals
from rulecheck.facts.catalogue import DATE, FLAG, INTERNAL, derived
from rulecheck.facts.store import Reader
from rulecheck.reading.dates import SAME_DOCKING
from rulecheck.reading.messages import Message
from rulecheck.vessel.model import Vessel
from rulecheck.vessel.shafting.shafts import Shaft
from rulecheck.vessel.structures.davits import Davit
from rulecheck.vessel.survey.readings import Reading
from rulecheck.vessel.survey.surveys import Survey

# An undocking can follow its docking after a long repair.
LONGEST_REPAIR = timedelta(days=180)


@dataclass(slots=True)
class _Occasion:
    day: date | None
    stage: str | None
    survey: Survey
    readings: list[Reading] = field(default_factory=list)


@dataclass(slots=True)
class Docking:
    start: date | None
    """None only where the file has one docking, and does not date it."""
    end: date | None
    surveys: list[Survey] = field(default_factory=list)
    as_found: dict[int, list[Reading]] = field(default_factory=dict)
    as_left: dict[int, list[Reading]] = field(default_factory=dict)
    """Both by the `id()` of the part read."""
    undocked: date | None = None
    has_stage: bool = False
    days: dict[int, date | None] = field(default_factory=dict)
    """When each reading was taken, by its `id()`."""

    @property
    def undescribed(self) -> list[Survey]:
        """Its surveys that leave `readings` out."""
        return [survey for survey in self.surveys if survey.readings is None]

    def includes(self, day: date) -> bool:
        return (
            self.start is not None
            and self.end is not None
            and self.start - SAME_DOCKING <= day <= self.end + SAME_DOCKING
        )


@derived(Vessel, "dockings", INTERNAL)
def dockings(read: Reader, vessel: Vessel) -> list[Docking]:
    """Oldest first, up to the date of the check."""
    return _sorted_into_dockings(
        read, [occasion for occasion in _all_occasions(read, vessel) if not _is_later(read, occasion)]
    )


@derived(Vessel, "later_dockings", INTERNAL)
def later_dockings(read: Reader, vessel: Vessel) -> list[Docking]:
    """Each occasion that is dated after the check."""
    return [_docking(read, [occasion]) for occasion in _all_occasions(read, vessel) if _is_later(read, occasion)]


def _all_occasions(read: Reader, vessel: Vessel) -> list[_Occasion]:
    """A survey of davits alone, with no stage, was made afloat."""

    def is_afloat(survey: Survey) -> bool:
        parts = (read.facts.index.named(reading.part or "") for reading in survey.readings or ())
        return survey.stage is None and bool(survey.readings) and all(isinstance(part, Davit) for part in parts)

    return [occasion for survey in vessel.surveys or () if not is_afloat(survey) for occasion in _occasions(survey)]


def _is_later(read: Reader, occasion: _Occasion) -> bool:
    return occasion.day is not None and occasion.day > read.facts.as_of


def _sorted_into_dockings(read: Reader, occasions: list[_Occasion]) -> list[Docking]:
    _require_order(read, occasions)
    occasions.sort(key=lambda occasion: (occasion.day or date.min, occasion.stage == "undocking"))
    groups: list[list[_Occasion]] = []
    for occasion in occasions:
        if groups and _continues(groups[-1][-1], occasion):
            groups[-1].append(occasion)
        else:
            groups.append([occasion])
    return [_docking(read, group) for group in groups]


def _occasions(survey: Survey) -> list[_Occasion]:
    """A row of a sheet may carry its own date and stage. With no readings and no stage, a survey is only work."""
    if survey.readings is None or (not survey.readings and survey.stage):
        return [_Occasion(survey.date, survey.stage, survey)]
    found: dict[object, _Occasion] = {}
    for reading in survey.readings:
        when = reading.date or survey.date, reading.stage or survey.stage
        found.setdefault(when, _Occasion(*when, survey)).readings.append(reading)
    days = [occasion.day for occasion in found.values()]
    # Readings that are all dated for an earlier docking leave this one without any.
    if survey.date and days and all(day and survey.date - day > LONGEST_REPAIR for day in days):
        found[None] = _Occasion(survey.date, survey.stage, survey)
    return list(found.values())


def _require_order(read: Reader, occasions: list[_Occasion]) -> None:
    undated = [occasion for occasion in occasions if occasion.day is None]
    stages = [occasion.stage for occasion in undated]
    is_one_docking = len(undated) == len(occasions) and len(set(stages)) == len(stages)
    if undated and not is_one_docking:
        read.each((occasion.survey for occasion in undated), "date")


def _continues(earlier: _Occasion, later: _Occasion) -> bool:
    if earlier.day is None or later.day is None:
        return True
    if (earlier.stage, later.stage) == ("docking", "undocking"):
        return later.day - earlier.day <= LONGEST_REPAIR
    return later.day - earlier.day <= SAME_DOCKING and (earlier.stage, later.stage) != ("undocking", "docking")


def _docking(read: Reader, occasions: list[_Occasion]) -> Docking:
    surveys = list({id(occasion.survey): occasion.survey for occasion in occasions}.values())
    if len(surveys) > 1 or len(list(groupby(occasion.stage for occasion in occasions))) > 1:
        read.each((occasion.survey for occasion in occasions if occasion.stage is None), "stage")
    docking = Docking(occasions[0].day, occasions[-1].day, surveys)
    docking.has_stage = any(occasion.stage for occasion in occasions)
    for occasion in occasions:
        by_part = docking.as_left if occasion.stage == "undocking" else docking.as_found
        if occasion.stage == "undocking":
            docking.undocked = occasion.day
        for reading in occasion.readings:
            docking.days[id(reading)] = occasion.day
            by_part.setdefault(id(read.facts.index.named(reading.part or "")), []).append(reading)
    return docking


def _is_one_stay(read: Reader, first: date, second: date, within: timedelta) -> bool:
    """Whether the vessel stayed in dock between two days. Where no docking tells, they must lie `within` each other."""
    history: list[Docking] = read(read.facts.vessel, "dockings")
    if any(docking.undocked and first <= docking.undocked < second for docking in history):
        return False
    return second - first <= within or any(docking.includes(first) and docking.includes(second) for docking in history)


@derived(Shaft, "previous_examination", DATE, ("Withdrawal before the last", "Desmontaje anterior al último"))
def previous_examination(read: Reader, shaft: Shaft) -> Any:
    """The last withdrawal before the docking of the latest. With none on record, the latest, listed as assumed."""
    last = read(shaft, "last_withdrawn")
    for day, record in reversed(withdrawals(read, shaft)):
        if last - day > SAME_DOCKING and not _is_one_stay(read, day, last, LONGEST_REPAIR):
            return cite(read, record)
    return read.assume(shaft, "previous_examination", last, Message("no earlier withdrawal is on record"))


def _done_while_withdrawn(read: Reader, shaft: Shaft, done: str) -> bool:
    read(shaft, "last_withdrawn")
    history = dated_work(read, shaft, "withdrawn") or withdrawals(read, shaft)
    last = cite(read, history[-1][1])
    drawn = next(day for day, _ in history if _is_one_stay(read, day, last, SAME_DOCKING))
    for day, record in reversed(dated_work(read, shaft, done)):
        # Work with no date of its own takes its survey's, which may be the day the docking began.
        is_undated_in_stay = day < drawn and not record.work.date and _is_one_stay(read, day, last, SAME_DOCKING)
        is_afloat = day - last > SAME_DOCKING and not _is_one_stay(read, last, day, LONGEST_REPAIR)
        if (drawn <= day <= last + LONGEST_REPAIR and not is_afloat) or is_undated_in_stay:
            cite(read, record)
            return True
    return False


@derived(
    Shaft, "crack_tested_while_withdrawn", FLAG, ("Crack-tested while withdrawn", "Ensayo de grietas con el eje fuera")
)
def crack_tested_while_withdrawn(read: Reader, shaft: Shaft) -> bool:
    """Whether `crack-tested` is on record for its last withdrawal, and not before it."""
    return _done_while_withdrawn(read, shaft, "crack-tested")


@derived(
    Shaft, "liner_tested_while_withdrawn", FLAG, ("Liner tested while withdrawn", "Prueba de camisa con el eje fuera")
)
def liner_tested_while_withdrawn(read: Reader, shaft: Shaft) -> bool:
    """Whether `liner-tested` is on record for its last withdrawal, and not before it."""
    return _done_while_withdrawn(read, shaft, "liner-tested")
