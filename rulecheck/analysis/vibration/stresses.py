"""Vibratory stress in each shaft, and torque in each coupling and gear, against engine speed."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

from rulecheck.analysis.vibration.mass_elastic import Chain
from rulecheck.analysis.vibration.response import Response
from rulecheck.analysis.vibration.torsion import OVERSPEED, doubt_what_is_left_out
from rulecheck.facts.catalogue import FLAG, INTERNAL, Computed, derived, list_of
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import Doubt, UndecidedError, for_review
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.vessel.keys.part import NOT_FITTED
from rulecheck.vessel.shafting.lines import ShaftLine
from rulecheck.vessel.shafting.shafts import Coupling, Shaft
from rulecheck.vessel.vibration.chain import BarredRange, ReportedStress

# For a given peak, the more damping, the higher its flank.
_MOST_DAMPING, _LEAST_DAMPING = 0.1, 0.005
_NAMES_A_GEAR = re.compile(r"gear(?!.*(timing|train))|reduct|caja|pinion|piñón", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class StressPoint(Computed):
    speed: Annotated[float, units.ROTATION, ("Engine speed", "Velocidad del motor"), "Of the engine."]
    stress: Annotated[
        float, units.STRESS, ("Vibratory stress", "Tensión vibratoria"), "Amplitude of the vibratory shear stress."
    ]
    is_peak: Annotated[
        bool, FLAG, ("A resonance", "Es una resonancia"), "A resonance. Every stress from a report counts as one."
    ]
    line: ShaftLine


@dataclass(frozen=True, slots=True)
class TorquePoint(Computed):
    speed: Annotated[float, units.ROTATION, ("Engine speed", "Velocidad del motor"), "Of the engine."]
    torque: Annotated[float, units.TORQUE, ("Vibratory torque", "Par vibratorio"), "Amplitude of the vibratory torque."]
    mean_torque: Annotated[
        float, units.TORQUE, ("Mean torque", "Par medio"), "At this speed, by the propeller's square law."
    ]
    rated_torque: Annotated[
        float, units.TORQUE, ("Rated mean torque", "Par medio nominal"), "The mean torque at rated speed."
    ]
    is_peak: Annotated[bool, FLAG, ("A resonance", "Es una resonancia"), "A resonance."]
    line: ShaftLine


def _with_peaks(speeds: Sequence[float], values: Sequence[float]) -> Iterator[tuple[float, float, bool]]:
    for number, (speed, value) in enumerate(zip(speeds, values, strict=True)):
        yield speed, value, value >= max(values[max(0, number - 1) : number + 2])


@derived(Shaft, "springs", INTERNAL)
def shaft_springs(read: Reader, shaft: Shaft) -> list[int]:
    chain: Chain = read(read.line_of(shaft), "chain")
    if springs := chain.springs_of(shaft):
        return springs
    if read(shaft, "role") == "engine":
        raise for_review(Message("no entry of mass_elastic names {shaft}", shaft=read.label(shaft)))
    reason = Message("no entry of mass_elastic names this shaft")
    read.assume(shaft, "spring", Message("the one next to the propeller"), reason)
    return [len(chain.springs) - 1]


def _computed(read: Reader, shaft: Shaft, name: str) -> list[StressPoint]:
    line = read.line_of(shaft)
    response, ratio, springs, diameter, bore = read.together(
        (line, name), (line, "ratio"), (shaft, "springs"), (shaft, "diameter"), (shaft, "bore")
    )
    per_torque = (
        (1.0 if read(shaft, "role") == "engine" else ratio) * 16 * diameter / (math.pi * (diameter**4 - bore**4))
    )
    stresses = (response.torques[:, springs].max(axis=1) * per_torque).tolist()
    return [StressPoint(*values, line) for values in _with_peaks(response.speeds, stresses)]


@derived(Shaft, "stress_points", list_of(StressPoint), ("Vibratory stresses", "Tensiones vibratorias"))
def stress_points(read: Reader, shaft: Shaft) -> tuple[StressPoint, ...]:
    """The forced response from minimum speed to 120 % of rated, and the stresses of a report."""
    line = read.line_of(shaft)
    torsion = line.torsion
    if torsion is None or (torsion.harmonics is None and torsion.stresses is None):
        raise UndecidedError(read.facts.absent(line, "torsion.harmonics", alternative="stresses"))
    entries = read(torsion, "stresses") if torsion.stresses else ()
    own = [entry for entry, named in zip(entries, read.each(entries, "shaft"), strict=True) if named is shaft]
    is_computed = torsion.harmonics or torsion.stresses is None
    if not own and not is_computed:
        raise UndecidedError(read.facts.absent(line, f"torsion.stresses[{read.label(shaft)}]"))
    curve = _computed(read, shaft, "forced_response") if is_computed else []
    points = [StressPoint(speed, stress, True, line) for speed, stress in read.rows(own, "speed", "stress")]
    doubt_what_is_left_out(read, line, own)
    if curve and points:
        # What the harmonics give at that speed comes on top.
        points = [StressPoint(each.speed, each.stress + _along(curve, each.speed), True, line) for each in points]
    return (*curve, *points, *_flanks(read, line, own))


def _along(curve: list[StressPoint], speed: float) -> float:
    return min(curve, key=lambda point: abs(point.speed - speed)).stress


def _flanks(read: Reader, line: ShaftLine, own: list[ReportedStress]) -> Iterator[StressPoint]:
    assert line.torsion
    top = OVERSPEED * read(line, "engine.speed")
    peaks = [(speed, stress) for speed, stress in read.rows(own, "speed", "stress") if speed > top * (1 + 1e-9)]
    # A report that gives the stress at the top of the range has counted the flank itself.
    if not peaks or any(math.isclose(speed, top, rel_tol=0.002) and speed <= top for speed in read.each(own, "speed")):
        return
    ratio = read.stated(line.torsion, "damping_ratio")
    if ratio is None:
        ratio = _LEAST_DAMPING if read.facts.guesses_kindly else _MOST_DAMPING
        reason = Message("the stress at 105 % is estimated from a resonance reported above it; give the report's own")
        read.assume(line.torsion, "damping_ratio", ratio, reason)
        read.doubts[Doubt(reason, "guess")] = None
    shares = (2 * ratio / math.hypot(1 - (top / speed) ** 2, 2 * ratio * top / speed) for speed, _ in peaks)
    yield StressPoint(
        top, max(stress * min(share, 1.0) for (_, stress), share in zip(peaks, shares, strict=True)), False, line
    )


@derived(
    Shaft, "misfiring_points", list_of(StressPoint), ("Stresses when misfiring", "Tensiones con fallo de encendido")
)
def misfiring_points(read: Reader, shaft: Shaft) -> tuple[StressPoint, ...]:
    """As `stress_points`, with whichever one cylinder is worst not firing."""
    points = _computed(read, shaft, "misfiring_response")
    doubt_what_is_left_out(read, read.line_of(shaft), misfiring=True)
    return tuple(points)


def _torque_points(
    read: Reader, line: ShaftLine, response: Response, torques: Any, mean: float
) -> tuple[TorquePoint, ...]:
    rated = read(line, "engine.speed")
    doubt_what_is_left_out(read, line)
    return tuple(
        TorquePoint(speed, torque, mean * (speed / rated) ** 2, mean, is_peak, line)
        for speed, torque, is_peak in _with_peaks(response.speeds, torques.tolist())
    )


@derived(Coupling, "springs", INTERNAL)
def coupling_springs(read: Reader, coupling: Coupling) -> list[int]:
    line = read.line_of(coupling)
    chain: Chain = read(line, "chain")
    masses = line.mass_elastic or ()
    named = [n for n, mass in enumerate(masses[:-1]) if coupling.id and coupling.id == (mass.coupling or mass.name)]
    if springs := chain.springs_of(coupling) or named:
        return springs
    if shafts := read(coupling, "shafts"):
        return [number for shaft in shafts for number in read(shaft, "springs")]
    reason = Message("no entry of mass_elastic names this coupling")
    read.assume(coupling, "spring", Message("the worst at the gear's input"), reason)
    return [number for number, engines in read(line, "meshes") if engines == 1]


@derived(Coupling, "torque_points", list_of(TorquePoint), ("Torques in the coupling", "Pares en el acoplamiento"))
def coupling_points(read: Reader, coupling: Coupling) -> tuple[TorquePoint, ...]:
    """Its vibratory torque at each speed."""
    line = read.line_of(coupling)
    response, springs, mean, speed = read.together(
        (line, "forced_response"), (coupling, "springs"), (coupling, "torque"), (line, "engine.speed")
    )
    slowest = min(read.each(read(coupling, "shafts"), "speed"), default=speed)
    return _torque_points(read, line, response, response.torques[:, springs].max(axis=1) * speed / slowest, mean)


@derived(ShaftLine, "meshes", INTERNAL)
def meshes(read: Reader, line: ShaftLine) -> list[tuple[int, int]]:
    """The springs that stand for the gear's teeth, each with the number of engines that drive through it."""
    chain, count, engines = read.all(line, "chain", "engine.count", "engine_branches")
    masses, springs = line.mass_elastic or (), list(enumerate(chain.springs))

    def driving(number: int) -> int:
        if not masses:
            return 1 if chain.springs[number].first == chain.named["gearbox"][0] else count
        return 1 if len(engines) > 1 and any(number in branch for branch in engines) else int(count)

    if marked := [number for number, mass in enumerate(masses[:-1]) if read.stated(mass, "gear_mesh")]:
        return [(number, driving(number)) for number in marked]
    gears = (
        [n for n, mass in enumerate(masses) if _NAMES_A_GEAR.search(mass.name or "")]
        if masses
        else chain.named["gearbox"]
    )
    last_cylinder = max((n for n, mass in enumerate(masses) if mass.cylinder and len(engines) == 1), default=-1)
    gears = [number for number in gears if number > last_cylinder]
    ratios = [mass.speed_ratio or 1.0 for mass in masses]
    found = [number for number, spring in springs if spring.first in gears or spring.second in gears]
    found = found or [n for n, spring in springs if ratios[spring.first] != ratios[spring.second] or len(springs) == 1]
    if not found:
        raise read.missing(masses[0], "gear_mesh")
    read.assume(line, "gear_mesh", Message("the worst spring beside the gearbox"), Message("no spring is marked"))
    return [(number, driving(number)) for number in found]


@derived(ShaftLine, "gear_points", list_of(TorquePoint), ("Torques in the gear", "Pares en el engranaje"))
def gear_points(read: Reader, line: ShaftLine) -> tuple[TorquePoint, ...]:
    """The vibratory torque in the gear at each speed, as one engine's share at its input. None with no gearbox."""
    if read.stated(line, "gearbox") is NOT_FITTED:
        return ()
    response, found, mean, _ = read.all(line, "forced_response", "meshes", "engine_torque", "gearbox")
    springs, engines = zip(*found, strict=True)
    return _torque_points(read, line, response, (response.torques[:, list(springs)] / engines).max(axis=1), mean)


def _range_around(read: Reader, point: StressPoint | TorquePoint) -> BarredRange | None:
    ranges: tuple[BarredRange, ...] = read(point.line, "torsion.barred_ranges")
    for barred, (lowest, highest) in zip(ranges, read.rows(ranges, "lowest", "highest"), strict=True):
        if lowest * (1 - 1e-9) <= point.speed <= highest * (1 + 1e-9):
            return barred
    return None


@derived(StressPoint, "is_barred", FLAG, ("In a barred range", "En una zona prohibida"))
@derived(TorquePoint, "is_barred", FLAG, ("In a barred range", "En una zona prohibida"))
def is_barred(read: Reader, point: StressPoint | TorquePoint) -> bool:
    """Whether one of the line's `barred_ranges` holds it."""
    return _range_around(read, point) is not None


@derived(StressPoint, "barred_range", BarredRange, ("Its barred range", "Su zona prohibida"))
def barred_range(read: Reader, point: StressPoint) -> BarredRange:
    """The one that holds it."""
    if barred := _range_around(read, point):
        return barred
    raise for_review(Message("this speed is not barred"))
