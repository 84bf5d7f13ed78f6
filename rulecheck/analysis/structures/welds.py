"""A group of fillet welds by the elastic method, each weld taken as a line.

The group lies in the x-y plane, with a pattern's `length` along y. z is normal to it.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from rulecheck.facts.catalogue import FLAG, INTERNAL, derived
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import UndecidedError, Unknown, for_review
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.vessel.structures.connections import Weld
from rulecheck.vessel.structures.seats import Seat

Point = tuple[float, float]
Line = tuple[Point, Point]
Vector = Sequence[float]
_CIRCLE_SIDES = 180
_ROUNDING = 0.95
_CANNOT_BEND = Message("a single line of weld cannot resist bending about itself")


def pattern_lines(pattern: str, length: float, width: float) -> list[Line]:
    left, right = ((0.0, 0.0), (0.0, length)), ((width, 0.0), (width, length))
    bottom, top = ((0.0, 0.0), (width, 0.0)), ((0.0, length), (width, length))
    if pattern == "circle":
        angles = [2 * math.pi * side / _CIRCLE_SIDES for side in range(_CIRCLE_SIDES + 1)]
        return list(pairwise((length / 2 * math.cos(angle), length / 2 * math.sin(angle)) for angle in angles))
    return {
        "line": [left],
        "two-lines": [left, right],
        "angle": [left, bottom],
        "tee": [((width / 2, 0.0), (width / 2, length)), top],
        "channel": [left, bottom, top],
        "box": [left, right, bottom, top],
    }[pattern]


def _about_centroid(lines: Sequence[Line]) -> tuple[list[Line], float, float, float, float]:
    """The lines measured from their centroid, their length, and the integrals of x², y² and xy along them."""
    lengths = [math.dist(*line) for line in lines]
    total = sum(lengths)
    cx, cy = (
        sum(size * (a[axis] + b[axis]) / 2 for size, (a, b) in zip(lengths, lines, strict=True)) / total
        for axis in (0, 1)
    )
    ends = [((a[0] - cx, a[1] - cy), (b[0] - cx, b[1] - cy)) for a, b in lines]

    def product(i: int, j: int) -> float:
        return sum(
            size * (2 * a[i] * a[j] + a[i] * b[j] + b[i] * a[j] + 2 * b[i] * b[j]) / 6
            for size, (a, b) in zip(lengths, ends, strict=True)
        )

    return ends, total, product(0, 0), product(1, 1), product(0, 1)


def weakest_modulus(lines: Sequence[Line]) -> float | None:
    """Moment over the greatest force per length that it causes, about the worst axis. None for one straight line."""
    ends, _, xx, yy, xy = _about_centroid(lines)
    polar, determinant = xx + yy, xx * yy - xy**2
    if determinant <= 1e-12 * polar**2:
        return None
    # Twisting is never the worst: the polar moment is above both principal ones.
    return determinant / max(math.hypot(yy * x - xy * y, xx * y - xy * x) for line in ends for x, y in line)


def peak_line_force(lines: Sequence[Line], force: Vector, at: Vector) -> float | None:
    """The greatest force per length, with `at` measured from the centroid. None if the group cannot resist."""
    ends, total, xx, yy, xy = _about_centroid(lines)
    polar, determinant = xx + yy, xx * yy - xy**2
    (fx, fy, fz), (x, y, z) = force, at
    twist, along_x, along_y = x * fy - y * fx, x * fz - z * fx, y * fz - z * fy
    if determinant > 1e-12 * polar**2:
        slope_x, slope_y = (yy * along_x - xy * along_y) / determinant, (xx * along_y - xy * along_x) / determinant
    else:
        # All in one straight line, which has no strength in bending about itself.
        slope_x, slope_y = along_x / polar, along_y / polar
        unresisted = math.hypot(along_x - xx * slope_x - xy * slope_y, along_y - xy * slope_x - yy * slope_y)
        if unresisted > 1e-9 * math.hypot(*force) * total:
            return None
    return max(
        math.hypot(
            fx / total - twist * py / polar, fy / total + twist * px / polar, fz / total + slope_x * px + slope_y * py
        )
        for line in ends
        for px, py in line
    )


@derived(Weld, "segments", INTERNAL)
def segments(read: Reader, weld: Weld) -> list[Line]:
    if weld.lines:
        return [(start, end) for start, end in read.rows(read(weld, "lines"), "start", "end")]
    if not weld.pattern:
        raise UndecidedError(read.facts.absent(weld, "pattern", alternative="lines"))
    keys = {"line": ["length"], "circle": ["diameter"]}.get(weld.pattern, ["length", "width"])
    pattern, length, *width = read.all(weld, "pattern", *keys)
    return pattern_lines(pattern, length, sum(width))


@derived(Weld, "load_cases", INTERNAL)
def load_cases(read: Reader, weld: Weld) -> Any:
    """The force given; on a seat, failing that, each load of a thrust foot."""
    owner = read.facts.index.place(weld).owner
    if not owner or not isinstance(seat := owner.part, Seat):
        return [read(weld, "force")]
    if not weld.force:
        return read(seat, "foot_loads")
    loads = read.facts.at(seat, ("foot_loads",)).value
    if not isinstance(loads, Unknown) and all(each.force for each in seat.welds or ()):
        typed = sum(math.hypot(*(part.si for part in each.force or ())) for each in seat.welds or ())
        if typed < _ROUNDING * (greatest := max(math.hypot(*load) for load in loads)):
            sizes = {"typed": typed / 1e3, "load": greatest / 1e3, "key": read.key(weld, "force")}
            cause = Message(
                "{key}: the welds' forces add up to {typed:.3g} kN, and one foot takes {load:.3g} kN", **sizes
            )
            read.doubt(cause, "input")
    return [read(weld, "force")]


@derived(Weld, "line_force", units.LINE_LOAD, ("Greatest force per length", "Mayor fuerza por unidad de largo"))
def line_force(read: Reader, weld: Weld) -> float:
    """The greatest force per length of weld, from direct load, bending and torsion."""
    lines, forces, at = read.all(weld, "segments", "load_cases", "at")
    peaks = [peak_line_force(lines, force, at) for force in forces]
    if None in peaks:
        raise for_review(_CANNOT_BEND)
    return max(peak or 0.0 for peak in peaks)


@derived(Weld, "resultant", units.FORCE, ("Force on the weld", "Fuerza en la soldadura"))
def resultant(read: Reader, weld: Weld) -> float:
    """The size of its force."""
    return max(math.hypot(*force) for force in read(weld, "load_cases"))


@derived(Weld, "least_modulus", units.AREA, ("Least section modulus", "Menor módulo resistente"))
def least_modulus(read: Reader, weld: Weld) -> float:
    """The section modulus of its lines, about their worst axis."""
    modulus = weakest_modulus(read(weld, "segments"))
    if modulus is None:
        raise for_review(_CANNOT_BEND)
    return modulus


@derived(Weld, "offset", units.LENGTH, ("Arm of the force", "Brazo de la fuerza"))
def offset(read: Reader, weld: Weld) -> float:
    """From its centroid to where its force acts."""
    return math.hypot(*read(weld, "at"))


@derived(Weld, "may_be_tube_end", FLAG, ("May join a tube's end", "Puede unir el extremo de un tubo"))
def may_be_tube_end(read: Reader, weld: Weld) -> bool:
    """Whether it could join the end of a rectangular tube under axial force."""
    return weld.pattern not in ("tee", "circle") and any(force[2] for force in read(weld, "load_cases"))


def _run_lengths(read: Reader, weld: Weld) -> list[float]:
    lengths = [math.dist(*line) for line in read(weld, "segments")]
    return [sum(lengths)] if weld.pattern == "circle" else lengths


@derived(Weld, "total_length", units.LENGTH, ("Total length of weld", "Largo total de soldadura"))
def total_length(read: Reader, weld: Weld) -> float:
    """Of all its lines."""
    return sum(_run_lengths(read, weld))


@derived(Weld, "longest_line", units.LENGTH, ("Longest line of weld", "Cordón más largo"))
def longest_line(read: Reader, weld: Weld) -> float:
    """A circle counts as one line."""
    return max(_run_lengths(read, weld))


@derived(Weld, "shortest_line", units.LENGTH, ("Shortest line of weld", "Cordón más corto"))
def shortest_line(read: Reader, weld: Weld) -> float:
    """A circle counts as one line."""
    return min(_run_lengths(read, weld))


def _sines(read: Reader, weld: Weld) -> list[float]:
    lines, forces = read.all(weld, "segments", "load_cases")
    cosines = [
        (force[0] * (b[0] - a[0]) + force[1] * (b[1] - a[1])) / (math.dist(a, b) * (math.hypot(*force) or 1.0))
        for a, b in lines
        for force in forces
    ]
    return [math.sqrt(max(0.0, 1 - cosine**2)) for cosine in cosines]


@derived(Weld, "is_evenly_strained", FLAG, ("Evenly strained", "Cargada por igual"))
def is_evenly_strained(read: Reader, weld: Weld) -> bool:
    """Whether the force passes through the centroid and meets every line at the same angle."""
    sines = _sines(read, weld)
    return not any(read(weld, "at")) and max(sines) - min(sines) < 1e-6


@derived(Weld, "load_angle", units.ANGLE, ("Angle of the force", "Ángulo de la fuerza"))
def load_angle(read: Reader, weld: Weld) -> float:
    """The least between the force and any line."""
    return math.asin(min(_sines(read, weld)))
