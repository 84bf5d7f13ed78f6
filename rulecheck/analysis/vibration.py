"""Lateral and axial vibration of a shaft line, after Martínez-Aparicio (1988), and resonances from a report."""

from __future__ import annotations

import math
from bisect import bisect
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import TYPE_CHECKING, Annotated, Any

from rulecheck.analysis.beams import Beam, PointMass
from rulecheck.analysis.catalogue import INTERNAL, TEXT, Computed, derived, list_of
from rulecheck.analysis.criticals import Critical, Mode, criticals, near_running
from rulecheck.analysis.facts import Reader
from rulecheck.analysis.mass_elastic import ENTRAINED_INERTIA
from rulecheck.analysis.unknown import Unknown, for_review
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.quantities import Quantity
from rulecheck.reading.units import GRAVITY
from rulecheck.vessel.machinery import Propeller
from rulecheck.vessel.part import NOT_FITTED
from rulecheck.vessel.shaft_lines import ShaftLine
from rulecheck.vessel.vibration import ReportedStress, ThrustSeat

if TYPE_CHECKING:
    from rulecheck.analysis.solvers.lateral import LateralModes

# Entrained water, as shares of the propeller's dry values.
_ENTRAINED = {"entrained_mass": 0.3, "entrained_diametral_inertia": 0.6, "entrained_inertia": ENTRAINED_INERTIA}
AXIAL_MASS = 1.6
_SHAFT_SHARE_AT_EACH_END = 0.3
_WHIRLS = {"forward": 1, "backward": -1}


@derived(ShaftLine, "wet_propeller", INTERNAL)
def wet_propeller(read: Reader, line: ShaftLine) -> PointMass:
    mass, polar = read.all(line, "propeller_mass", "propeller_inertia")
    if not isinstance(propeller := line.propeller, Propeller):
        return PointMass(0.0, 0.0)
    diametral = read.stated(propeller, "diametral_inertia")
    dry = mass, polar / 2 if diametral is None else diametral, polar
    shares = [
        read.stated(propeller, key)
        if getattr(propeller, key)
        else read.assume(propeller, key, Quantity.from_si(usual, units.SHARE), Message("not given; a usual share"))
        for key, usual in _ENTRAINED.items()
    ]
    return PointMass(0.0, *(value * (1 + share) for value, share in zip(dry, shares, strict=True)))


def _highest_excitation(read: Reader, line: ShaftLine) -> float:
    """Twice blade rate, if that is known."""
    rate = read.facts.at(line, ("blade_rate",)).value
    return 0.0 if isinstance(rate, Unknown) else float(2 * rate)


@derived(ShaftLine, "lateral_modes", INTERNAL)
def lateral_modes(read: Reader, line: ShaftLine) -> LateralModes:
    layout, propeller, couplings = read.all(line, "layout", "wet_propeller", "carried_masses")
    from rulecheck.analysis.solvers import lateral

    try:
        return lateral.LateralModes(
            replace(layout.beam, masses=(propeller, *couplings)), _highest_excitation(read, line)
        )
    except lateral.TooManyModesError:
        cause = Message("over {count} lateral modes lie under twice blade rate", count=lateral.MOST_HALF_WAVES)
        raise for_review(cause) from None


def _frequencies(read: Reader, line: ShaftLine, spin_ratio: float) -> list[float]:
    """Every one up to the highest excitation, and the next."""
    modes, layout = read.all(line, "lateral_modes", "layout")
    found: list[float] = modes.frequencies(spin_ratio)
    return found[: max(4, len(layout.bearings) + 1, bisect(found, _highest_excitation(read, line)) + 1)]


@derived(ShaftLine, "lateral_frequencies", INTERNAL)
def lateral_frequencies(read: Reader, line: ShaftLine) -> list[float]:
    return _frequencies(read, line, 0.0)


@derived(ShaftLine, "whirl_criticals", INTERNAL)
def whirl_criticals(read: Reader, line: ShaftLine) -> list[Critical]:
    _, ratio, blades = read.all(line, "lateral_modes", "ratio", "propeller.blades")
    found = [
        replace(critical, whirl=whirl)
        for excitation, multiple in (("shaft", 1), ("blade", blades))
        for whirl, sense in _WHIRLS.items()
        for critical in criticals(_frequencies(read, line, sense / multiple), [(excitation, multiple / ratio)])
    ]
    return sorted(found, key=lambda critical: critical.speed)


@derived(ShaftLine, "rayleigh_frequency", units.FREQUENCY)
def rayleigh_frequency(read: Reader, line: ShaftLine) -> float:
    """An upper bound on the first lateral mode of the overhang and first span alone, as a uniform shaft."""
    layout, propeller = read.all(line, "layout", "wet_propeller")
    if any(support.held_slope is not None for support in layout.beam.supports[:2]):
        raise for_review(Message("Rayleigh's estimate is for a simply supported span"))
    overhang = layout.beam.supports[0].position
    span = layout.beam.supports[1].position - overhang
    shaft = layout.beam.segment_at(overhang)
    turn = overhang + span / 3
    of_shaft = overhang**5 / 20 + span * overhang**4 / 12 + span**2 * overhang**3 / 27 + 2 * span**5 / 945
    of_propeller = propeller.diametral_inertia * turn**2 + propeller.mass * (overhang * (overhang / 2 + span / 3)) ** 2
    return math.sqrt(shaft.rigidity * turn / (of_propeller + shaft.mass_per_length * of_shaft)) / (2 * math.pi)


@derived(ShaftLine, "blade_rate", units.FREQUENCY)
def blade_rate(read: Reader, line: ShaftLine) -> Any:
    """At rated speed."""
    speed, blades = read.all(line, "speed", "propeller.blades")
    return speed * blades


@derived(ShaftLine, "lateral_criticals", list_of(Critical))
def lateral_criticals(read: Reader, line: ShaftLine) -> tuple[Critical, ...]:
    """Of forward and backward whirl, at shaft rate and blade rate."""
    return near_running(*read.all(line, "whirl_criticals", "engine.speed"))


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


@derived(ShaftLine, "axial_criticals", list_of(Critical))
def axial_criticals(read: Reader, line: ShaftLine) -> tuple[Critical, ...]:
    """At blade rate."""
    modes, ratio, blades, rated = read.all(line, "axial_frequencies", "ratio", "propeller.blades", "engine.speed")
    return near_running(criticals(modes, [("blade", blades / ratio)]), rated)


def _in_running_range(read: Reader, line: ShaftLine, name: str) -> str:
    found, rated, engine = read.all(line, name, "engine.speed", "engine")
    lowest = read.stated(engine, "minimum_speed") or 0.0
    speeds = dict.fromkeys(f"{60 * critical.speed:.0f}" for critical in found if lowest <= critical.speed <= rated)
    return f"{', '.join(speeds)} rpm" if speeds else "-"


@derived(ShaftLine, "lateral_criticals_passed", TEXT)
def lateral_criticals_passed(read: Reader, line: ShaftLine) -> str:
    """The engine speeds of those in the running range, written out."""
    return _in_running_range(read, line, "lateral_criticals")


@derived(ShaftLine, "axial_criticals_passed", TEXT)
def axial_criticals_passed(read: Reader, line: ShaftLine) -> str:
    """The engine speeds of those in the running range, written out."""
    return _in_running_range(read, line, "axial_criticals")


def _nearest_reported(read: Reader, line: ShaftLine, *, above: bool) -> object:
    if not (line.torsion and line.torsion.stresses):
        return NOT_FITTED
    entries, rated = read.all(line, "torsion.stresses", "engine.speed")
    speeds = zip(entries, read.each(entries, "speed"), strict=True)
    side = [(abs(speed - rated), entry) for entry, speed in speeds if (speed > rated) == above]
    return min(side, key=lambda pair: pair[0])[1] if side else NOT_FITTED


@derived(ShaftLine, "reported_below_rated", ReportedStress)
def reported_below_rated(read: Reader, line: ShaftLine) -> object:
    """The fastest of `torsion.stresses` up to rated speed; not fitted if there is none."""
    return _nearest_reported(read, line, above=False)


@derived(ShaftLine, "reported_above_rated", ReportedStress)
def reported_above_rated(read: Reader, line: ShaftLine) -> object:
    """The slowest of `torsion.stresses` above rated speed; not fitted if there is none."""
    return _nearest_reported(read, line, above=True)


@dataclass(frozen=True, slots=True)
class Span(Computed):
    length: Annotated[float, units.LENGTH, "Between two neighbouring bearings."]
    diameter: Annotated[float, units.LENGTH, "The least within it."]
    modulus: Annotated[float, units.STRESS, "Of the shaft at mid-span."]
    second_moment: Annotated[float, units.SECOND_MOMENT, "Of the equivalent uniform shaft."]
    weight: Annotated[float, units.LINE_LOAD, "Of the equivalent uniform shaft."]
    frequency: Annotated[float, units.FREQUENCY, "Of the span alone, simply supported."]


def _span(beam: Beam, start: float, end: float) -> Span:
    length = end - start

    def share_up_to(position: float) -> float:
        """Sections count by the square of the half-sine that the span bends in."""
        s = min(max((position - start) / length, 0.0), 1.0)
        return s - math.sin(2 * math.pi * s) / (2 * math.pi)

    shares = [(share_up_to(piece.end) - share_up_to(piece.start), piece) for piece in beam.segments]
    rigidity = 1 / sum(share / piece.rigidity for share, piece in shares)
    mass = sum(share * piece.mass_per_length for share, piece in shares)
    modulus = beam.segment_at((start + end) / 2).modulus
    diameter = min(piece.diameter for share, piece in shares if share > 1e-12)
    return Span(
        length,
        diameter,
        modulus,
        rigidity / modulus,
        GRAVITY * mass,
        math.pi / 2 * math.sqrt(rigidity / mass) / length**2,
    )


@derived(ShaftLine, "spans", list_of(Span))
def spans(read: Reader, line: ShaftLine) -> tuple[Span, ...]:
    """Aft to forward, each named after its two bearings."""
    layout = read(line, "layout")
    found = []
    for (aft, start), (forward, end) in pairwise(zip(layout.bearings, layout.beam.supports, strict=True)):
        found.append(_span(layout.beam, start.position, end.position))
        read.facts.index.adopt(found[-1], f"{read.label(aft)}..{read.label(forward)}", beside=aft)
    return tuple(found)


@dataclass(frozen=True, slots=True)
class Whirl(Computed):
    line: ShaftLine
    span: Span | None


@derived(ShaftLine, "whirls", list_of(Whirl))
def whirls(read: Reader, line: ShaftLine) -> tuple[Whirl, ...]:
    """What can vibrate laterally: each span by itself, then the whole line."""
    found = tuple(Whirl(line, span) for span in (*read(line, "spans"), None))
    for whirl in found:
        read.facts.index.stand_in(whirl, whirl.span or line)
    return found


@derived(Whirl, "modes", list_of(Mode))
def whirl_modes(read: Reader, whirl: Whirl) -> tuple[Mode, ...]:
    """A span's one frequency, or those at which blade rate whirls the line, forward and backward."""
    if whirl.span:
        return (Mode(whirl.span.frequency),)
    return tuple(Mode(each.frequency) for each in read(whirl.line, "whirl_criticals") if each.excitation == "blade")
