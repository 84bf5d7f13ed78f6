"""Axial vibration of a shaft line as two masses, after Martínez-Aparicio (1988)."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from rulecheck.analysis.vibration.criticals import Critical, criticals, in_running_range, near_running
from rulecheck.facts.catalogue import INTERNAL, TEXT, derived, list_of
from rulecheck.facts.store import Reader
from rulecheck.reading import units
from rulecheck.vessel.keys.part import NOT_FITTED
from rulecheck.vessel.shafting.lines import ShaftLine
from rulecheck.vessel.vibration.chain import ThrustSeat

if TYPE_CHECKING:
    pass


AXIAL_MASS = 1.6
_SHAFT_SHARE_AT_EACH_END = 0.3


@derived(ThrustSeat, "stiffness", units.STIFFNESS)
def seat_stiffness(read: Reader, seat: ThrustSeat) -> Any:
    """As given; or that of the bottom as a simply supported beam, turned by the thrust's moment."""
    if seat.stiffness or not seat.describes_bottom:
        return read.required(seat, "stiffness")
    span, position, height, second_moment, modulus = read.all(
        seat, "span", "position", "thrust_height", "second_moment", "elastic_modulus"
    )
    turn_per_moment = (position**3 + (span - position) ** 3) / (3 * modulus * second_moment * span**2)
    return 1 / (height**2 * turn_per_moment)


@derived(ShaftLine, "machinery_mass", INTERNAL)
def machinery_mass(read: Reader, line: ShaftLine) -> Any:
    gearbox = [] if line.gearbox is NOT_FITTED else ["gearbox.mass"]
    engine, count, *more = read.all(line, "engine.mass", "engine.count", *gearbox)
    return engine * count + sum(more)


@derived(ShaftLine, "axial_frequencies", INTERNAL)
def axial_frequencies(read: Reader, line: ShaftLine) -> list[float]:
    pieces, propeller, machinery, seat = read.all(
        line, "segments", "propeller_mass", "machinery_mass", "thrust_seat.stiffness"
    )
    share = _SHAFT_SHARE_AT_EACH_END * sum(piece.mass_per_length * piece.length for piece in pieces)
    aft, forward = AXIAL_MASS * propeller + share, machinery + share
    shaft = 1 / sum(piece.length / (piece.modulus * piece.area) for piece in pieces)
    total, product = shaft / aft + (shaft + seat) / forward, shaft * seat / (aft * forward)
    higher = (total + math.sqrt(max(0.0, total**2 - 4 * product))) / 2
    return [math.sqrt(square) / (2 * math.pi) for square in (product / higher, higher)]


@derived(ShaftLine, "axial_criticals", list_of(Critical), ("Axial criticals", "Críticas axiales"))
def axial_criticals(read: Reader, line: ShaftLine) -> tuple[Critical, ...]:
    """At blade rate."""
    modes, ratio, blades, rated = read.all(line, "axial_frequencies", "ratio", "propeller.blades", "engine.speed")
    return near_running(criticals(modes, [("blade", blades / ratio)]), rated)


@derived(
    ShaftLine,
    "axial_criticals_passed",
    TEXT,
    ("Axial criticals in the running range", "Críticas axiales en el rango de marcha"),
)
def axial_criticals_passed(read: Reader, line: ShaftLine) -> str:
    """The engine speeds of those in the running range, written out."""
    return in_running_range(read, line, "axial_criticals")
