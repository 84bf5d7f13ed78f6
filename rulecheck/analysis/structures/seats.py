"""An engine's weight, torque and inclined thrust, shared among the feet of its seat."""

from __future__ import annotations

import math
from typing import Any

from rulecheck.facts.catalogue import INTERNAL, derived
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import Unknown
from rulecheck.reading import units
from rulecheck.reading.units import GRAVITY
from rulecheck.vessel.structures.connections import Plate
from rulecheck.vessel.structures.seats import Seat


@derived(Seat, "weight", units.FORCE)
def weight(read: Reader, seat: Seat) -> Any:
    """That of the line's engines and gearbox; or as given, if that is more or the line has several seats."""
    line, stated = read.line_of(seat), read.stated(seat, "weight")
    mass = read.facts.at(line, ("machinery_mass",)).value
    if stated and (isinstance(mass, Unknown) or stated >= GRAVITY * mass or len(line.seats or ()) > 1):
        return stated
    return GRAVITY * read(line, "machinery_mass")


@derived(Plate, "bolt_strength", units.STRESS, ("Bolts' tensile strength", "Resistencia a la tracción de los pernos"))
def bolt_strength(read: Reader, plate: Plate) -> Any:
    """The tensile strength of its `bolt_material`. Left out, that may be anything from class 4.6 to 12.9."""
    if plate.bolt_material:
        return read(plate, "bolt_material.tensile_strength")
    name = read.guess(plate, "bolt_material", "bolt-4.6", "bolt-12.9")
    return read(read.facts.index.material(name), "tensile_strength")


@derived(Seat, "horizontal_thrust", units.FORCE, ("Thrust along the seat", "Empuje a lo largo del polín"))
def horizontal_thrust(read: Reader, seat: Seat) -> Any:
    """The whole of it, which the bolts of the thrust feet share."""
    thrust, angle = read.together((read.line_of(seat), "thrust"), (seat, "thrust_angle"))
    return thrust * math.cos(angle)


@derived(Seat, "vertical_shares", INTERNAL)
def vertical_shares(read: Reader, seat: Seat) -> tuple[float, float, float]:
    """On one foot: weight, the reaction to torque, and a thrust foot's lift."""
    line = read.line_of(seat)
    own = [(seat, key) for key in ("weight", "feet", "thrust_feet", "torque_arm", "thrust_angle")]
    total, feet, thrust_feet, arm, angle, torque, thrust = read.together(*own, (line, "torque"), (line, "thrust"))
    return total / feet, torque / arm / feet, thrust * math.sin(angle) / thrust_feet


@derived(Seat, "foot_force", units.FORCE, ("Greatest force on a foot", "Mayor fuerza en un apoyo"))
def foot_force(read: Reader, seat: Seat) -> float:
    """The greatest vertical force on any foot, up or down, going ahead."""
    down, turning, lift = read(seat, "vertical_shares")
    return float(max(down + turning, abs(down - turning - lift)))


@derived(Seat, "foot_loads", INTERNAL)
def foot_loads(read: Reader, seat: Seat) -> list[tuple[float, float, float]]:
    """With x athwartships, y forward and z up: each thrust foot, and the most heavily pressed other one."""
    (down, turning, lift), thrust, thrust_feet = read.all(seat, "vertical_shares", "horizontal_thrust", "thrust_feet")
    return [
        *((0.0, thrust / thrust_feet, lift - down + side * turning) for side in (-1, 1)),
        (0.0, 0.0, -down - turning),
    ]
