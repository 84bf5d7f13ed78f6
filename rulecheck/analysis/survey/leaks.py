"""Leaks at the stern tube's seals. One at either end is the tail shaft's, and stands until a withdrawal answers it."""

from __future__ import annotations

from typing import Any, NamedTuple

from rulecheck.analysis.survey.dockings import Docking
from rulecheck.analysis.survey.records import work_done
from rulecheck.analysis.survey.standing_readings import (
    doubt_if_worse_later,
    has_lapsed,
    having,
    is_listed_in,
    not_read,
    stages_of,
)
from rulecheck.facts.catalogue import FLAG, INTERNAL, derived
from rulecheck.facts.store import Reader
from rulecheck.vessel.shafting.shafts import Shaft
from rulecheck.vessel.survey.readings import Reading

_KEYS = ("leaking",)


class Leak(NamedTuple):
    reading: Reading
    docking: Docking
    is_answered: bool


def _sealed_with(read: Reader, shaft: Shaft) -> list[Shaft]:
    """The forward seal runs on whichever shaft leaves the tube."""
    others = [other for other in read.line_of(shaft).shafts or () if other is not shaft and other.role != "engine"]
    return [shaft, *others] if shaft.role == "propeller" else [shaft]


@derived(Shaft, "leaks", INTERNAL)
def leaks(read: Reader, shaft: Shaft) -> list[Leak]:
    """Oldest first."""
    shafts = _sealed_with(read, shaft)
    for each in shafts:
        doubt_if_worse_later(read, each, _KEYS, lambda aside, later: any(aside.each(later, "leaking")))
    return [
        Leak(reading, docking, _is_answered(read, (shaft, leaky), reading, docking, stage is docking.as_left))
        for docking in read(read.facts.vessel, "dockings")
        for stage in (docking.as_found, docking.as_left)
        for leaky in shafts
        for reading in having(stage, leaky, _KEYS)
        if reading.leaking
    ]


def _is_answered(read: Reader, shafts: tuple[Shaft, ...], leak: Reading, docking: Docking, is_as_left: bool) -> bool:
    day = docking.days[id(leak)]
    return any(
        record.day > day or (record.day == day and not is_as_left)
        if record.day and day
        else not is_as_left and is_listed_in(record, docking)
        for shaft in shafts
        for done in ("withdrawn", "renewed")
        for record in work_done(read, shaft, done)
    )


@derived(Shaft, "leaking", FLAG, ("Leaking", "Con fuga"))
def leaking(read: Reader, shaft: Shaft) -> Any:
    """Whether a leak stands unanswered, or any reading of the latest docking says so."""
    found: list[Leak] = read(shaft, "leaks")
    latest = read(read.facts.vessel, "dockings")[-1:]
    counted = [leak for leak in found if not leak.is_answered] or [
        leak for leak in found if leak.docking is latest[0] and not has_lapsed(read, shaft, leak.docking)
    ]
    readings = [leak.reading for leak in counted]
    readings = readings or [reading for stage in stages_of(read, shaft, _KEYS)[0] for reading in stage]
    if not readings:
        raise not_read(read, shaft, "leaking")
    for other in _sealed_with(read, shaft)[1:]:
        read.each((reading for stage in stages_of(read, other, _KEYS)[0] for reading in stage), "leaking")
    read.location = readings[-1].locate("leaking")
    return any(read.each(readings, "leaking"))


@derived(Shaft, "withdrawn_since_leak", FLAG, ("Withdrawn since the leak", "Desmontado desde la fuga"))
def withdrawn_since_leak(read: Reader, shaft: Shaft) -> bool:
    """Whether it has leaked, and `withdrawn` is on record after every leak."""
    found: list[Leak] = read(shaft, "leaks")
    return bool(found) and all(leak.is_answered for leak in found)


@derived(Shaft, "has_open_leak", FLAG, ("A leak stands", "Hay una fuga sin atender"))
def has_open_leak(read: Reader, shaft: Shaft) -> bool:
    """Whether a leak is on record with no withdrawal since. Unlike `leaking`, it needs no reading."""
    return not all(leak.is_answered for leak in read(shaft, "leaks"))
