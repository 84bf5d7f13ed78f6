"""Lateral vibration of a shaft line: its spans, and its whirling speeds."""

from __future__ import annotations

import math
from bisect import bisect
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import TYPE_CHECKING, Annotated, Any

from rulecheck.analysis.solvers.beams import Beam, PointMass
from rulecheck.analysis.vibration.criticals import Critical, Mode, criticals, in_running_range, near_running
from rulecheck.analysis.vibration.mass_elastic import ENTRAINED_INERTIA
from rulecheck.facts.catalogue import INTERNAL, TEXT, Computed, derived, list_of
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import Unknown, for_review
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.quantities import Quantity
from rulecheck.reading.units import GRAVITY
from rulecheck.vessel.shafting.lines import ShaftLine
from rulecheck.vessel.shafting.machinery import Propeller

if TYPE_CHECKING:
    from rulecheck.analysis.solvers.lateral import LateralModes

# Entrained water, as shares of the propeller's dry values.
_ENTRAINED = {"entrained_mass": 0.3, "entrained_diametral_inertia": 0.6, "entrained_inertia": ENTRAINED_INERTIA}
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


@derived(ShaftLine, "rayleigh_frequency", units.FREQUENCY, ("Rayleigh's frequency", "Frecuencia de Rayleigh"))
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


@derived(ShaftLine, "blade_rate", units.FREQUENCY, ("Blade rate", "Frecuencia de paso de pala"))
def blade_rate(read: Reader, line: ShaftLine) -> Any:
    """At rated speed."""
    speed, blades = read.all(line, "speed", "propeller.blades")
    return speed * blades


@derived(ShaftLine, "lateral_criticals", list_of(Critical), ("Whirling speeds", "Críticas laterales"))
def lateral_criticals(read: Reader, line: ShaftLine) -> tuple[Critical, ...]:
    """Of forward and backward whirl, at shaft rate and blade rate."""
    return near_running(*read.all(line, "whirl_criticals", "engine.speed"))


@derived(
    ShaftLine,
    "lateral_criticals_passed",
    TEXT,
    ("Whirling speeds in the running range", "Críticas laterales en el rango de marcha"),
)
def lateral_criticals_passed(read: Reader, line: ShaftLine) -> str:
    """The engine speeds of those in the running range, written out."""
    return in_running_range(read, line, "lateral_criticals")


@dataclass(frozen=True, slots=True)
class Span(Computed):
    length: Annotated[float, units.LENGTH, ("Span length", "Largo del vano"), "Between two neighbouring bearings."]
    diameter: Annotated[
        float, units.LENGTH, ("Least diameter in the span", "Menor diámetro del vano"), "The least within it."
    ]
    modulus: Annotated[float, units.STRESS, ("Elastic modulus", "Módulo de elasticidad"), "Of the shaft at mid-span."]
    second_moment: Annotated[
        float,
        units.SECOND_MOMENT,
        ("Second moment of area", "Momento de inercia de la sección"),
        "Of the equivalent uniform shaft.",
    ]
    weight: Annotated[
        float, units.LINE_LOAD, ("Weight per length", "Peso por unidad de largo"), "Of the equivalent uniform shaft."
    ]
    frequency: Annotated[
        float, units.FREQUENCY, ("Frequency of the span", "Frecuencia del vano"), "Of the span alone, simply supported."
    ]


def _span(beam: Beam, start: float, end: float) -> Span:
    length = end - start

    def share_up_to(position: float) -> float:
        """Sections count by the square of the half-sine that the span bends in."""
        s = min(max((position - start) / length, 0.0), 1.0)
        return s - math.sin(2 * math.pi * s) / (2 * math.pi)

    shares = [(share_up_to(piece.end) - share_up_to(piece.start), piece) for piece in beam.segments]
    rigidity = 1 / sum(share / piece.rigidity for share, piece in shares)
    mass = sum(share * piece.mass_per_length for share, piece in shares)
    inside = [lump for lump in beam.masses if start < lump.position < end]
    mass += sum(2 * lump.mass * math.sin(math.pi * (lump.position - start) / length) ** 2 for lump in inside) / length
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


@derived(ShaftLine, "spans", list_of(Span), ("Spans", "Vanos"))
def spans(read: Reader, line: ShaftLine) -> tuple[Span, ...]:
    """Aft to forward, each named after its two bearings."""
    layout = read(line, "layout")
    rows = read.rows(line.point_masses or (), "position", "mass")
    beam, found = replace(layout.beam, masses=tuple(PointMass(*row) for row in rows)), []
    for (aft, start), (forward, end) in pairwise(zip(layout.bearings, layout.beam.supports, strict=True)):
        found.append(_span(beam, start.position, end.position))
        read.facts.index.adopt(found[-1], f"{read.label(aft)}..{read.label(forward)}", beside=aft)
    return tuple(found)


@dataclass(frozen=True, slots=True)
class Whirl(Computed):
    line: ShaftLine
    span: Span | None


@derived(ShaftLine, "whirls", list_of(Whirl), ("Spans and the whole line", "Los vanos y la línea completa"))
def whirls(read: Reader, line: ShaftLine) -> tuple[Whirl, ...]:
    """What can vibrate laterally: each span by itself, then the whole line."""
    found = tuple(Whirl(line, span) for span in (*read(line, "spans"), None))
    for whirl in found:
        read.facts.index.stand_in(whirl, whirl.span or line)
    return found


@derived(Whirl, "modes", list_of(Mode), ("Lateral modes", "Modos laterales"))
def whirl_modes(read: Reader, whirl: Whirl) -> tuple[Mode, ...]:
    """A span's one frequency, or those at which blade rate whirls the line, forward and backward."""
    if whirl.span:
        return (Mode(whirl.span.frequency),)
    return tuple(Mode(each.frequency) for each in read(whirl.line, "whirl_criticals") if each.excitation == "blade")
