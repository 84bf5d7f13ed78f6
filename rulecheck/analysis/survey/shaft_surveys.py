"""What is on record for a tail shaft that was examined without being drawn."""

from __future__ import annotations

from datetime import date
from typing import Any

from rulecheck.analysis.survey.dockings import LONGEST_REPAIR, Docking
from rulecheck.analysis.survey.records import Record, cite, dated_work, withdrawals
from rulecheck.analysis.survey.standing_readings import having
from rulecheck.facts.catalogue import DATE, FLAG, INTERNAL, derived
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import for_review
from rulecheck.reading.dates import SAME_DOCKING
from rulecheck.reading.messages import Message
from rulecheck.vessel.shafting.machinery import Propeller
from rulecheck.vessel.shafting.shafts import Shaft

Dated = list[tuple[date, Record]]
_NONE_ON_RECORD = Message("none is on record")


def _nth_latest(read: Reader, history: Dated, back: int) -> Any:
    """Records within one docking are one occasion, dated by the last of them."""
    occasions: Dated = []
    for entry in sorted(history, key=lambda entry: entry[0], reverse=True):
        if not occasions or occasions[-1][0] - entry[0] > SAME_DOCKING:
            occasions.append(entry)
    if back >= len(occasions):
        raise for_review(_NONE_ON_RECORD)
    return cite(read, occasions[back][1])


@derived(Shaft, "surveys_on_record", INTERNAL)
def surveys_on_record(read: Reader, shaft: Shaft) -> Dated:
    line, found = read.line_of(shaft), withdrawals(read, shaft)
    if shaft.protection != "oil" and line.stern_tube_water != "closed-fresh":
        return found
    credited, cones = dated_work(read, shaft, "surveyed"), dated_work(read, shaft, "crack-tested")
    # With a key, the cone has to be seen.
    if isinstance(line.propeller, Propeller) and read.facts.at(line, ("propeller", "fitting")).value in (
        "keyless",
        "flanged",
    ):
        found += credited
    analyses = [day for day, _ in dated_work(read, shaft, "oil-analysed") + credited]
    drawn = [day for day, _ in found]
    return found + [
        (day, record)
        for day, record in cones
        if any(-SAME_DOCKING <= day - other <= LONGEST_REPAIR for other in analyses)
        and not any(abs(day - other) <= LONGEST_REPAIR for other in drawn)
    ]


@derived(Shaft, "last_survey", DATE, ("Last shaft survey", "Última inspección del eje"))
def last_survey(read: Reader, shaft: Shaft) -> Any:
    """Its latest withdrawal. In a closed system also a crack test with an oil analysis; or, with no key, `surveyed`."""
    history = read(shaft, "surveys_on_record")
    return _nth_latest(read, history, 0) if history else read(shaft, "last_withdrawn")


@derived(Shaft, "previous_survey", DATE, ("Survey before the last", "Inspección anterior a la última"))
def previous_survey(read: Reader, shaft: Shaft) -> Any:
    """The one before `last_survey`."""
    return _nth_latest(read, read(shaft, "surveys_on_record"), 1)


@derived(Shaft, "earlier_survey", DATE, ("Survey before that", "Inspección anterior a esa"))
def earlier_survey(read: Reader, shaft: Shaft) -> Any:
    """The one before `previous_survey`."""
    return _nth_latest(read, read(shaft, "surveys_on_record"), 2)


@derived(Shaft, "last_cone_examination", DATE, ("Cone last examined", "Último examen del cono"))
def last_cone_examination(read: Reader, shaft: Shaft) -> Any:
    """The latest `crack-tested` or `withdrawn` on record."""
    return _nth_latest(read, dated_work(read, shaft, "crack-tested") + withdrawals(read, shaft), 0)


@derived(Shaft, "last_crack_test", DATE, ("Last crack test", "Último ensayo de grietas"))
def last_crack_test(read: Reader, shaft: Shaft) -> Any:
    """The latest `crack-tested` on record."""
    return _nth_latest(read, dated_work(read, shaft, "crack-tested"), 0)


@derived(
    Shaft, "previous_oil_analysis", DATE, ("Oil analysis before the last", "Análisis del aceite anterior al último")
)
def previous_oil_analysis(read: Reader, shaft: Shaft) -> Any:
    """The latest over 30 days before `last_oil_analysis`."""
    return _nth_latest(read, dated_work(read, shaft, "oil-analysed"), 1)


def _was_monitored(read: Reader, shaft: Shaft, docking: Docking) -> bool:
    line = read.line_of(shaft)
    stages = docking.as_found, docking.as_left
    aft = read(line, "aft_bearing")
    return any(having(stage, aft, ("clearance", "bore")) for stage in stages) and any(
        having(stage, other, ("leaking",)) for stage in stages for other in line.shafts or ()
    )


@derived(Shaft, "last_monitored", DATE, ("Clearance and seals last read", "Última lectura de huelgo y sellos"))
def last_monitored(read: Reader, shaft: Shaft) -> Any:
    """The latest docking in which the aft bearing's clearance and the seals were both read."""
    for docking in reversed(read(read.facts.vessel, "dockings")):
        if docking.end and _was_monitored(read, shaft, docking):
            return docking.end
    raise for_review(_NONE_ON_RECORD)


@derived(Shaft, "monitored_at_every_docking", FLAG, ("Read at every docking", "Leído en cada carena"))
def monitored_at_every_docking(read: Reader, shaft: Shaft) -> bool:
    """Whether both were read in each docking since it was last withdrawn, and no leak stands."""
    drawn = max((day for day, _ in withdrawals(read, shaft)), default=date.min)
    since = [
        docking
        for docking in read(read.facts.vessel, "dockings")
        if (docking.start or date.max) > drawn and (drawn == date.min or not docking.includes(drawn))
    ]
    return all(_was_monitored(read, shaft, docking) for docking in since) and not read(shaft, "has_open_leak")
