"""A shaft's size and its liner's, held against the journals that run in its bearings."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

from rulecheck.analysis.shafting.arrangement import bearings_of
from rulecheck.analysis.survey.records import unanswered
from rulecheck.facts.catalogue import derived
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import for_review
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.vessel.index import disagreement
from rulecheck.vessel.keys.part import Part
from rulecheck.vessel.shafting.keyways import Key
from rulecheck.vessel.shafting.shafts import Liner, Shaft

_HAIR = 1e-7
# A journal no thicker than this over its shaft was given without the liner.
_THINNEST_LINER = 1e-3


class Size(NamedTuple):
    """A length that the file gives or implies, and the key that does."""

    value: float
    part: Part
    key: str

    def cite(self, read: Reader) -> float:
        read.stated(self.part, self.key)
        read.location = self.part.locate(self.key)
        return self.value


def _journals(read: Reader, shaft: Shaft, *, outboard_only: bool = False) -> tuple[list[Size], list[Size]]:
    """As listed, and as measured since the shaft was last mended."""
    if read.label(shaft) in read.facts.resized:
        return [], []
    bearings = [each for each in bearings_of(read, shaft) if not outboard_only or each.role in ("aft", "stern-tube")]
    listed = [Size(each.journal_diameter.si, each, "journal_diameter") for each in bearings if each.journal_diameter]
    readings = [reading for each in bearings for reading in unanswered(read, each, "journal", mended=shaft)]
    return listed, [Size(reading.journal.si, reading, "journal") for reading in readings if reading.journal]


def _least(sizes: list[Size]) -> Size | None:
    return min(sizes, key=lambda size: size.value, default=None)


@derived(Shaft, "nominal_diameter", units.LENGTH, ("Nominal diameter", "Diámetro nominal"))
def nominal_diameter(read: Reader, shaft: Shaft) -> Any:
    """Its `diameter` as written, for a rule that asks more of a thicker shaft."""
    return read.required(shaft, "diameter")


@derived(Shaft, "diameter", units.LENGTH)
def diameter(read: Reader, shaft: Shaft) -> Any:
    """As given; or its smallest journal, listed or measured, if that is less."""
    nominal = read.required(shaft, "diameter")
    listed, measured = _journals(read, shaft)
    journal = _least(listed + measured)
    if journal is None or journal.value > nominal - _HAIR:
        return nominal
    if shaft.bore and journal.value <= shaft.bore.si:
        raise for_review(Message("{key} is within the shaft's bore", key=read.key(journal.part, journal.key)))
    return journal.cite(read)


def _over_shaft(shaft: Shaft, journals: list[Size]) -> list[Size]:
    """The thickness of liner that each journal leaves."""
    return [size._replace(value=(size.value - shaft.diameter.si) / 2) for size in journals if shaft.diameter]


def liner_left_by_journals(read: Reader, shaft: Shaft) -> Size | None:
    listed, measured = _journals(read, shaft, outboard_only=True)
    sizes = [size for size in _over_shaft(shaft, listed) if size.value > _THINNEST_LINER]
    # Once a listed journal is seen to include the liner, so do the measured ones.
    floor = -math.inf if sizes else _THINNEST_LINER
    sizes += [size._replace(value=max(size.value, 0.0)) for size in _over_shaft(shaft, measured) if size.value > floor]
    return _least(sizes)


@derived(
    Shaft, "thinnest_liner_on_record", units.LENGTH, ("Thinnest liner on record", "Menor espesor de camisa registrado")
)
def thinnest_liner_on_record(read: Reader, shaft: Shaft) -> float:
    """The least that was read, or that a journal leaves, since the shaft was last mended."""
    readings = unanswered(read, shaft, "liner_thickness", mended=shaft)
    sizes = [Size(each.liner_thickness.si, each, "liner_thickness") for each in readings if each.liner_thickness]
    if least := _least([*sizes, *filter(None, [liner_left_by_journals(read, shaft)])]):
        return least.cite(read)
    raise for_review(Message("the liner has not been measured"))


def _liner_thickness(read: Reader, liner: Liner, name: str) -> Any:
    if liner.thickness_at_bearings or liner.thickness_between_bearings:
        return read.required(liner, name)
    return read(liner, "thickness")


@derived(Liner, "original_thickness", units.LENGTH, ("Original liner thickness", "Espesor original de la camisa"))
def original_thickness(read: Reader, liner: Liner) -> Any:
    """At the bearings, as written."""
    return _liner_thickness(read, liner, "thickness_at_bearings")


@derived(Liner, "thickness_at_bearings", units.LENGTH)
def liner_at_bearings(read: Reader, liner: Liner) -> Any:
    """As given, or the `thickness` of a uniform liner; or what a `journal_diameter` leaves over the shaft, if less."""
    given, owner = _liner_thickness(read, liner, "thickness_at_bearings"), read.facts.index.place(liner).owner
    assert owner and isinstance(owner.part, Shaft)
    left = _least(_over_shaft(owner.part, _journals(read, owner.part, outboard_only=True)[0]))
    if left is None or left.value > given - _HAIR:
        return given
    read.stated(owner.part, "diameter")
    if left.value > _THINNEST_LINER:
        return left.cite(read)
    cause = Message("the journal leaves no room for a liner")
    read.doubt(disagreement(read.key(owner.part, "liner"), read.key(left.part, left.key), cause), "input")
    return given


@derived(Liner, "thickness_between_bearings", units.LENGTH)
def liner_between_bearings(read: Reader, liner: Liner) -> Any:
    """As given, or the `thickness` of a uniform liner."""
    return _liner_thickness(read, liner, "thickness_between_bearings")


@derived(Key, "mean_diameter", units.LENGTH)
def key_mean_diameter(read: Reader, key: Key) -> Any:
    """As given; or its shaft's diameter, if that is less."""
    given, shaft = read.required(key, "mean_diameter"), read.line_of(key).shaft_named(key.shaft or "")
    return read(shaft, "nominal_diameter") if shaft and shaft.diameter and shaft.diameter.si < given else given
