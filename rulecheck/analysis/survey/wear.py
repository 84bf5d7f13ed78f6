"""The readings that a part is judged on, and how fast a bearing is wearing."""

from __future__ import annotations

import statistics
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from typing import Any

from rulecheck.analysis.shafting.journals import liner_left_by_journals
from rulecheck.analysis.survey.clearances import CLEARANCE_KEYS, clearances
from rulecheck.analysis.survey.dockings import Docking
from rulecheck.analysis.survey.standing_readings import (
    Measured,
    Stage,
    having,
    is_renewed_since,
    not_read,
    renewals_in,
    stages_of,
    standing_in,
    worst_standing,
)
from rulecheck.facts.catalogue import DATE, INTERNAL, derived
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import Unknown, for_review
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.vessel.keys.part import Part
from rulecheck.vessel.shafting.bearings import Bush
from rulecheck.vessel.shafting.couplings import Coupling
from rulecheck.vessel.shafting.shafts import Shaft
from rulecheck.vessel.steering.rudders import Rudder
from rulecheck.vessel.survey.surveys import spot

_SECONDS_A_DAY = 86_400
# Wear never reverses, so a fall beyond the scatter of feeler gauges means a repair that nobody recorded.
_FALL_THAT_MEANS_REPAIR = 0.1


def extreme(read: Reader, part: Part, key: str, pick: Callable[..., Any]) -> Any:
    def measure(read: Reader, stage: Stage) -> Measured:
        value, reading = pick(zip(read.each(stage, key), stage, strict=True), key=lambda pair: pair[0])
        return Measured(value, reading, key)

    return worst_standing(read, part, (key,), measure, pick)


def _widest(read: Reader, stage: Stage) -> Measured:
    return max(clearances(read, stage), key=lambda measured: measured.value)


def _largest_clearance(read: Reader, *stages: Stage) -> Any:
    widest = max((_widest(read, stage) for stage in stages if stage), key=lambda measured: measured.value)
    read.location = widest.reading.locate(widest.key)
    return widest.value


@derived(Bush, "clearance", units.LENGTH, ("Greatest clearance", "Mayor huelgo"))
@derived(Rudder, "heel_clearance", units.LENGTH, ("Clearance to the shoe", "Huelgo a la zapata"))
def clearance(read: Reader, part: Bush | Rudder) -> Any:
    """The largest in the latest docking; as left where it was read again, or else as found."""
    return worst_standing(read, part, CLEARANCE_KEYS, _widest, max)


def _tightest(read: Reader, stage: Stage) -> Measured:
    return min(clearances(read, stage, whole_only=True), key=lambda measured: measured.value)


@derived(Bush, "least_clearance", units.LENGTH, ("Least clearance", "Menor huelgo"))
def least_clearance(read: Reader, bearing: Bush) -> Any:
    """The smallest on the diameter, in the latest docking. Wear answers an older one."""
    current, older = stages_of(read, bearing, CLEARANCE_KEYS)
    stages = current or [stage for stage, docking in older if docking is older[0][1] and read.facts.takes_worst]
    if older and not current:
        read.doubt(Message("it was read on {date}, and no repair is on record since", date=older[0][1].end), "history")
    if not stages:
        raise not_read(read, bearing, "clearance")
    tightest = min((_tightest(read, stage) for stage in stages), key=lambda measured: measured.value)
    read.location = tightest.reading.locate(tightest.key)
    return tightest.value


@derived(Bush, "clearance_as_found", units.LENGTH, ("Clearance as found", "Huelgo encontrado"))
def clearance_as_found(read: Reader, bearing: Bush) -> Any:
    """The largest on docking, for a bearing that was then renewed or read again."""
    history: list[Docking] = read(read.facts.vessel, "dockings")
    for docking in history[-1:]:
        as_found, as_left = (having(stage, bearing, CLEARANCE_KEYS) for stage in (docking.as_found, docking.as_left))
        if as_found and (as_left or renewals_in(read, bearing, docking)):
            return _largest_clearance(read, as_found)
    raise for_review(Message("it was not repaired in the latest docking"))


@derived(Bush, "smallest_journal", units.LENGTH, ("Smallest journal", "Menor diámetro del puño"))
def smallest_journal(read: Reader, bearing: Bush) -> Any:
    """The smallest when it was last measured, or else `journal_diameter`."""
    for age, docking in enumerate(reversed(read(read.facts.vessel, "dockings"))):
        found, left = (having(stage, bearing, ("journal",)) for stage in (docking.as_found, docking.as_left))
        read_again = set(map(spot, left))
        if readings := left + [reading for reading in found if spot(reading) not in read_again]:
            # An old measurement may predate machining to the diameter now stated.
            stated = [read(bearing, "journal_diameter")] if age and bearing.journal_diameter else []
            return min(read.each(readings, "journal") + stated)
    return read(bearing, "journal_diameter")


@derived(Bush, "ovality", units.LENGTH, ("Ovality", "Ovalización"))
def ovality(read: Reader, bearing: Bush) -> float:
    """The largest: as read, or between the bores at one station."""
    stages, _ = stages_of(read, bearing, (*CLEARANCE_KEYS, "ovality"))
    if not stages:
        raise not_read(read, bearing, "clearance")
    bores: dict[tuple[int, str], list[float]] = {}
    for number, stage in enumerate(stages):
        for reading in stage:
            if reading.bore:
                bores.setdefault((number, spot(reading)[0]), []).append(read(reading, "bore"))
    found: list[float] = read.each((reading for stage in stages for reading in stage if reading.ovality), "ovality")
    found += [max(values) - min(values) for values in bores.values() if len(values) > 1]
    if not found:
        raise for_review(Message("no station has its bore read in two directions"))
    return max(found)


@derived(Bush, "least_groove_depth", units.LENGTH, ("Least groove depth", "Menor profundidad de ranura"))
def least_groove_depth(read: Reader, bearing: Bush) -> Any:
    """In the latest docking."""
    return extreme(read, bearing, "groove_depth", min)


@derived(Bush, "groove_wear", units.LENGTH, ("Groove depth lost", "Profundidad de ranura perdida"))
def groove_wear(read: Reader, bearing: Bush) -> Any:
    """The depth that its grooves have lost, by which its clearance has grown at least."""
    original, least = read.all(bearing, "groove_depth", "least_groove_depth")
    return original - least


@derived(Shaft, "least_liner_thickness", units.LENGTH, ("Least liner thickness", "Menor espesor de la camisa"))
def least_liner_thickness(read: Reader, shaft: Shaft) -> Any:
    """In the latest docking. What a journal leaves over the shaft counts if it fails."""
    if left := liner_left_by_journals(read, shaft):
        measured = read.facts.at(shaft, ("liner_reading",)).value
        if isinstance(measured, Unknown) or left.value < measured:
            keys = {"key": read.key(left.part, left.key), "other": read.key(shaft, "diameter")}
            read.doubt(Message("this is what {key} leaves over {other}", **keys), "history")
            if read.facts.takes_worst:
                return left.cite(read)
    value = read(shaft, "liner_reading")
    read.location = read.facts.at(shaft, ("liner_reading",)).location
    return value


@derived(Shaft, "liner_reading", INTERNAL)
def liner_reading(read: Reader, shaft: Shaft) -> Any:
    return extreme(read, shaft, "liner_thickness", min)


@derived(Shaft, "least_cone_contact", units.SHARE, ("Least cone contact", "Menor contacto del cono"))
def least_cone_contact(read: Reader, shaft: Shaft) -> Any:
    """In the latest docking."""
    return extreme(read, shaft, "cone_contact", min)


@derived(Coupling, "greatest_face_gap", units.LENGTH, ("Greatest face gap", "Mayor abertura de caras"))
def greatest_face_gap(read: Reader, coupling: Coupling) -> Any:
    """In the latest docking."""
    return extreme(read, coupling, "face_gap", max)


@derived(Coupling, "greatest_runout", units.LENGTH, ("Greatest run-out", "Mayor excentricidad"))
def greatest_runout(read: Reader, coupling: Coupling) -> Any:
    """In the latest docking."""
    return extreme(read, coupling, "runout", max)


@dataclass(frozen=True, slots=True)
class WearPoint:
    day: date | None
    clearance: float


@derived(Bush, "wear_history", INTERNAL)
def wear_history(read: Reader, bearing: Bush) -> list[WearPoint]:
    """One clearance for each docking since the bearing was last renewed, oldest first."""
    read(bearing, "clearance")
    if read.facts.takes_worst:
        raise for_review(Message("a forecast needs readings from two dockings since the bearing was last renewed"))
    points: list[WearPoint] = []
    for docking in reversed(read(read.facts.vessel, "dockings")):
        if is_renewed_since(read, bearing, docking):
            break
        is_renewed = bool(renewals_in(read, bearing, docking))
        kept, left = standing_in(read, bearing, docking, CLEARANCE_KEYS)
        found = having(docking.as_found, bearing, CLEARANCE_KEYS)
        if readings := left or kept:
            value = _largest_clearance(read, kept, left)
            if points and _has_fallen(value, points[-1].clearance):
                break
            survey = read.facts.index.place(readings[0]).owner
            assert survey
            day = readings[0].date or read.maybe(survey.part, "date")
            points.append(WearPoint(None if isinstance(day, Unknown) else day, value))
            is_renewed |= bool(found and left) and _has_fallen(_largest_clearance(read, found), value)
        if is_renewed:
            break
    return points[::-1]


def _has_fallen(before: float, after: float) -> bool:
    return after < before * (1 - _FALL_THAT_MEANS_REPAIR)


@derived(Bush, "last_read", DATE, ("Last read", "Última lectura"))
def last_read(read: Reader, bearing: Bush) -> Any:
    """The date of `clearance`."""
    return read(bearing, "wear_history")[-1].day or read.each(read.facts.vessel.surveys or (), "date")[0]


@derived(Bush, "wear_rate", units.WEAR_RATE, ("Wear rate", "Ritmo de desgaste"))
def wear_rate(read: Reader, bearing: Bush) -> float:
    """Since it was last renewed: the least-squares slope, or that of the last interval if steeper."""
    points = read(bearing, "wear_history")
    if len({point.day for point in points}) < 2:
        raise for_review(Message("a forecast needs readings from two dockings since the bearing was last renewed"))
    return max(0.0, steepest_rise([(point.day, point.clearance) for point in points]))


def steepest_rise(points: list[tuple[date, float]]) -> float:
    """The least-squares slope, or that of the last interval if steeper."""
    seconds = [float((day - points[0][0]).days * _SECONDS_A_DAY) for day, _ in points]
    values = [value for _, value in points]
    slopes = [statistics.linear_regression(seconds, values).slope]
    if seconds[-1] > seconds[-2]:
        slopes.append((values[-1] - values[-2]) / (seconds[-1] - seconds[-2]))
    return max(slopes)
