"""Vibratory torque in each coupling and in the gear, against engine speed."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Annotated, Any

from rulecheck.analysis.vibration.mass_elastic import Chain
from rulecheck.analysis.vibration.response import Response
from rulecheck.analysis.vibration.stresses import range_around, with_peaks
from rulecheck.analysis.vibration.torsion import OVERSPEED, doubt_what_is_left_out
from rulecheck.facts.catalogue import FLAG, INTERNAL, Computed, derived, list_of
from rulecheck.facts.store import Reader
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.vessel.keys.part import NOT_FITTED
from rulecheck.vessel.shafting.couplings import Coupling
from rulecheck.vessel.shafting.lines import ShaftLine
from rulecheck.vessel.shafting.shafts import Shaft

_NAMES_A_GEAR = re.compile(r"gear(?!.*(timing|train))|reduct|caja|pinion|piñón", re.IGNORECASE)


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


def _torque_points(
    read: Reader, line: ShaftLine, response: Response, torques: Any, mean: float
) -> tuple[TorquePoint, ...]:
    rated = read(line, "engine.speed")
    doubt_what_is_left_out(read, line)
    return tuple(
        TorquePoint(speed, torque, mean * (speed / rated) ** 2, mean, is_peak, line)
        for speed, torque, is_peak in with_peaks(response.speeds, torques.tolist())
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
    read.assume(coupling, "spring", Message("the worst that it could be"), reason)
    return [number for number in _past_the_cylinders(read, line) if not isinstance(chain.springs[number].part, Shaft)]


def _past_the_cylinders(read: Reader, line: ShaftLine) -> list[int]:
    chain: Chain = read(line, "chain")
    masses = line.mass_elastic or ()
    cranks = {n for branch in chain.branches for end in branch if masses[end].cylinder for n in branch if n <= end}
    return [number for number in range(len(chain.springs)) if number not in cranks] or [len(chain.springs) - 1]


def _coupling_points(read: Reader, coupling: Coupling, name: str) -> tuple[TorquePoint, ...]:
    line = read.line_of(coupling)
    response, springs, mean, speed = read.together(
        (line, name), (coupling, "springs"), (coupling, "torque"), (line, "engine.speed")
    )
    slowest = min(read.each(read(coupling, "shafts"), "speed"), default=speed)
    return _torque_points(read, line, response, response.torques[:, springs].max(axis=1) * speed / slowest, mean)


@derived(Coupling, "torque_points", list_of(TorquePoint), ("Torques in the coupling", "Pares en el acoplamiento"))
def coupling_points(read: Reader, coupling: Coupling) -> tuple[TorquePoint, ...]:
    """Its vibratory torque at each speed."""
    return _coupling_points(read, coupling, "forced_response")


@derived(Coupling, "misfiring_points", list_of(TorquePoint), ("Torques when misfiring", "Pares con fallo de encendido"))
def coupling_misfiring_points(read: Reader, coupling: Coupling) -> tuple[TorquePoint, ...]:
    """The same, with whichever one cylinder is worst not firing."""
    return _coupling_points(read, coupling, "misfiring_response")


@derived(Coupling, "greatest_vibratory_torque", units.TORQUE, ("Greatest vibratory torque", "Mayor par vibratorio"))
def greatest_vibratory_torque(read: Reader, coupling: Coupling) -> float:
    """Up to 105 % of rated speed, barred ranges included."""
    points, rated = read.together((coupling, "torque_points"), (read.line_of(coupling), "engine.speed"))
    return float(max(point.torque for point in points if point.speed <= OVERSPEED * rated * (1 + 1e-9)))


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
    found = found or _past_the_cylinders(read, line)
    read.assume(line, "gear_mesh", Message("the worst that it could be"), Message("no spring is marked"))
    return [(number, driving(number)) for number in found]


@derived(ShaftLine, "gear_points", list_of(TorquePoint), ("Torques in the gear", "Pares en el engranaje"))
def gear_points(read: Reader, line: ShaftLine) -> tuple[TorquePoint, ...]:
    """The vibratory torque in the gear at each speed, as one engine's share at its input. None with no gearbox."""
    return _gear_points(read, line, "forced_response")


@derived(
    ShaftLine,
    "gear_misfiring_points",
    list_of(TorquePoint),
    ("Gear torques when misfiring", "Pares en el engranaje con fallo de encendido"),
)
def gear_misfiring_points(read: Reader, line: ShaftLine) -> tuple[TorquePoint, ...]:
    """The same, with whichever one cylinder is worst not firing."""
    points = _gear_points(read, line, "misfiring_response")
    if points:
        doubt_what_is_left_out(read, line, misfiring=True)
    return points


def _gear_points(read: Reader, line: ShaftLine, name: str) -> tuple[TorquePoint, ...]:
    if read.stated(line, "gearbox") is NOT_FITTED:
        return ()
    response, found, mean, _ = read.all(line, name, "meshes", "engine_torque", "gearbox")
    springs, engines = zip(*found, strict=True)
    return _torque_points(read, line, response, (response.torques[:, list(springs)] / engines).max(axis=1), mean)


@derived(TorquePoint, "is_barred", FLAG, ("In a barred range", "En una zona prohibida"))
def is_barred(read: Reader, point: TorquePoint) -> bool:
    """Whether one of the line's `barred_ranges` holds it."""
    return range_around(read, point) is not None
