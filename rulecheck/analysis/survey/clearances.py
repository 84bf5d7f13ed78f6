"""Clearance on the diameter, from whatever was measured: bores and journals, feeler gaps, radii or a poker gauge."""

from __future__ import annotations

from collections.abc import Iterator

from rulecheck.analysis.survey.standing_readings import Measured, Stage, not_read
from rulecheck.facts.store import Reader
from rulecheck.reading.messages import Message
from rulecheck.sheets.words.vocabulary import SIDES, terms_of
from rulecheck.vessel.keys.part import Part
from rulecheck.vessel.shafting.bearings import Bearing, Bush
from rulecheck.vessel.survey.readings import Reading
from rulecheck.vessel.survey.surveys import spot

CLEARANCE_KEYS = ("clearance", "bore", "journal", "radial_clearance", "poker_depth")
_VERTICAL, _ATHWART, _FORE_AND_AFT = ("top", "bottom"), ("port", "starboard"), ("forward", "aft")


def clearances(read: Reader, stage: Stage, *, whole_only: bool = False) -> list[Measured]:
    """A gap whose opposite was not read is only a least value, and `whole_only` leaves it out."""
    part = read.facts.index.named(stage[0].part or "")
    assert part
    gaps: dict[str, dict[str, list[Reading]]] = {}
    for reading in stage if isinstance(part, Bush) else ():
        station, side = _gap_spot(reading)
        if reading.clearance and side in SIDES:
            gaps.setdefault(station, {}).setdefault(side, []).append(reading)
    is_gap = {id(reading) for sides in gaps.values() for readings in sides.values() for reading in readings}
    found = [each for each in _direct(read, part, stage, is_gap) if each.value or each.key != "clearance"]
    complete = {spot(each.reading)[0] for each in found if spot(each.reading)[1] != "horizontal"}
    for station, sides in gaps.items():
        for measured, absent in _from_gaps(read, part, sides):
            if absent and station not in complete and not whole_only:
                reason = Message("a gap at one side is not the clearance; the {side} one was not read", side=absent)
                read.lacks_key(not_read(read, part, "clearance").unknown.missing[0], reason)
            if measured.value and not (absent and whole_only):
                found.append(measured)
    if not found:
        raise not_read(read, part, "clearance")
    return found


def _gap_spot(reading: Reading) -> tuple[str, str]:
    """A gap's side may be written as its station, alone or after it: `top`, `aft top`."""
    station, direction = spot(reading)
    sides = terms_of(station).among(SIDES) if not direction and not reading.bore else []
    if not sides:
        return station, direction
    side = next((side for side in sides if side not in _FORE_AND_AFT), sides[-1])
    return " ".join((*terms_of(station).numbers, *(each for each in terms_of(station).meanings if each != side))), side


def _direct(read: Reader, part: Part, stage: Stage, is_gap: set[int]) -> Iterator[Measured]:
    """Each bore is taken less the smallest journal at its station and direction."""
    journals: dict[object, float] = {}
    for reading in stage:
        if reading.journal:
            journals[spot(reading)] = min(read(reading, "journal"), journals.get(spot(reading), float("inf")))
    measured = [each for each in stage if each.bore or each.clearance or each.radial_clearance or each.poker_depth]
    covered = {*map(spot, measured), *((spot(reading)[0], "") for reading in measured)}
    for reading in stage:
        if reading.clearance and id(reading) not in is_gap:
            yield Measured(read(reading, "clearance"), reading, "clearance")
        if reading.radial_clearance and reading.radial_clearance.si:
            yield Measured(2 * read(reading, "radial_clearance"), reading, "radial_clearance")
        if reading.poker_depth:
            yield Measured(_by_poker(read, part, reading), reading, "poker_depth")
        journal = journals.get(spot(reading), journals.get((spot(reading)[0], "")))
        if reading.bore and journal:
            yield Measured(
                read(reading, "bore") - (read(reading, "journal") if reading.journal else journal), reading, "bore"
            )
        elif reading.bore and not reading.clearance:
            raise read.missing(reading, "journal")
        # A journal with no station may stand alone, to give the diameter for clearances read directly.
        elif spot(reading) not in covered and (any(spot(reading)) or not covered):
            raise read.missing(reading, "bore")


def _by_poker(read: Reader, part: Part, reading: Reading) -> float:
    """The shaft's drop deepens the top reading, and shortens the bottom one."""
    if not isinstance(part, Bearing):
        raise not_read(read, part, "clearance")
    key = "original_poker_bottom" if spot(reading)[1] == "bottom" else "original_poker_top"
    depth, original, clearance = read.together((reading, "poker_depth"), (part, key), (part, "original_clearance"))
    return float(clearance + abs(depth - original))


def _from_gaps(read: Reader, part: Part, sides: dict[str, list[Reading]]) -> Iterator[tuple[Measured, str | None]]:
    """Each sum of opposite gaps at one station, with the side that was not read, if any."""
    widest = {
        side: max((Measured(read(each, "clearance"), each, "clearance") for each in readings), key=lambda m: m.value)
        for side, readings in sides.items()
    }
    across, along = (_VERTICAL, _FORE_AND_AFT) if isinstance(part, Bearing) else (_FORE_AND_AFT, _VERTICAL)
    # Words for the two ends of a bearing stand for gaps only on a form that has four of them and no better pair.
    are_ends = not widest.keys().isdisjoint(across) or widest.keys().isdisjoint(_ATHWART)
    yield from ((widest[side], None) for side in along if side in widest and are_ends)
    for first, second in (across, _ATHWART, *([] if are_ends else [along])):
        pair = [widest[side] for side in (first, second) if side in widest]
        if len(pair) == 2:
            yield max(pair, key=lambda each: each.value)._replace(value=pair[0].value + pair[1].value), None
        elif first == "top" and first in widest and isinstance(part, Bearing) and read.stated(part, "rests_on_bottom"):
            yield pair[0], None
        elif pair:
            yield pair[0], second if first in widest else first
