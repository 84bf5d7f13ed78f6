"""The parts and readings on which no pass or failure rests."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rulecheck.engine.findings import Finding
from rulecheck.facts.store import Facts
from rulecheck.reading.dates import SAME_DOCKING
from rulecheck.reading.problems import Location
from rulecheck.vessel.index import Place
from rulecheck.vessel.keys.part import NamedPart, fields_of
from rulecheck.vessel.shafting.bearings import Bush
from rulecheck.vessel.shafting.couplings import Bolts, Coupling
from rulecheck.vessel.shafting.machinery import Engine, Gearbox, Propeller
from rulecheck.vessel.shafting.shafts import Liner
from rulecheck.vessel.structures.deck_machinery import Cylinder, Rope, Winch
from rulecheck.vessel.survey.readings import MEASURES, Reading
from rulecheck.vessel.vibration.chain import ReportedStress

_PARTS = (NamedPart, Engine, Gearbox, Propeller, Liner, Bolts, Rope, Winch, Cylinder, ReportedStress)
_RATINGS = (
    "rated_torque", "rated_vibratory_torque", "maximum_torque", "rated_power", "rated_load", "rated_speed",
    "rated_sliding_speed", "rated_pv", "static_rating", "dynamic_rating", "least_wall", "motor_speed",
)  # fmt: skip
# A part that only sorts, places or weighs on others has not itself been looked at.
_IN_PASSING = frozenset({"role", "kind", "joins", "shaft", "mass", "inertia", "lining", "lubricant"})


@dataclass(frozen=True, slots=True)
class Unjudged:
    subject: str
    location: Location
    measure: str | None = None
    """For readings of the subject, what they measure."""
    within: str | None = None
    """The part that holds it, if that was not judged either."""


def find_unjudged(facts: Facts, findings: Sequence[Finding]) -> tuple[Unjudged, ...]:
    evaluated = [finding for finding in findings if finding.is_evaluated]
    traced = {(source.key, source.location) for finding in evaluated for source in finding.trace.deciding_inputs()}
    return (
        *_parts(facts, {finding.subject for finding in evaluated}, {key for key, _ in traced}),
        *_readings(facts, traced),
        *_ratings(facts, {key for key, _ in traced}),
    )


def _parts(facts: Facts, subjects: set[str], keys: set[str]) -> Iterator[Unjudged]:
    places = [
        place for place in facts.index.places.values() if place.is_written and not isinstance(place.part, Reading)
    ]
    judged: set[int] = set()
    for place in places:
        names = fields_of(type(place.part))
        if place.label in subjects or any(place.key(name) in keys for name in names if name not in _IN_PASSING):
            holder: Place | None = place
            while holder and id(holder) not in judged:
                judged.add(id(holder))
                holder = holder.owner
    for place in places:
        if isinstance(place.part, _PARTS) and id(place) not in judged:
            holder = place.owner
            while holder and not isinstance(holder.part, _PARTS):
                holder = holder.owner
            yield Unjudged(
                place.label, place.location, within=holder.label if holder and id(holder) not in judged else None
            )


def _readings(facts: Facts, traced: set[tuple[str, Location]]) -> Iterator[Unjudged]:
    """Of each part and measure, only the latest: an older one is history."""
    index = facts.index
    history: dict[tuple[str, str], list[tuple[int, Reading]]] = {}
    for survey in facts.vessel.surveys or ():
        for reading in survey.readings or ():
            day, subject = reading.date or survey.date, index.place(index.named(reading.part or "")).label
            for measure in MEASURES:
                if getattr(reading, measure) is not None:
                    history.setdefault((subject, measure), []).append((day.toordinal() if day else 0, reading))
    for (subject, measure), readings in history.items():
        last = max(day for day, _ in readings)
        latest = [reading for day, reading in readings if last - day <= SAME_DOCKING.days]
        if not any((index.place(reading).key(measure), reading.locate(measure)) in traced for reading in latest):
            yield Unjudged(subject, latest[0].locate(measure), measure)


def _ratings(facts: Facts, keys: set[str]) -> Iterator[Unjudged]:
    """`ratings` asks for nothing, so a limit that it could not judge would otherwise go unmentioned."""
    for place in facts.index.places.values():
        for name in _RATINGS if place.is_written and isinstance(place.part, Coupling | Gearbox | Bush | Winch) else ():
            if name in fields_of(type(place.part)) and getattr(place.part, name) and place.key(name) not in keys:
                yield Unjudged(place.key(name), place.part.locate(name))
