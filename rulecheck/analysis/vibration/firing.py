"""When each cylinder fires, and on which mass of the chain."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import for_review
from rulecheck.reading.messages import Message
from rulecheck.vessel.shafting.lines import ShaftLine

_TURN = 2 * math.pi


class Firing(NamedTuple):
    mass: int
    angle: float
    """Of the crank, after the first cylinder fires."""
    may_skip_a_turn: bool = False
    """A four-stroke's second bank fires a vee angle after the first, or a turn later still."""


def firings(read: Reader, line: ShaftLine, marks: dict[int, tuple[int, ...]]) -> list[Firing]:
    """`marks` gives the cylinders on each mass of one engine."""
    assert line.engine
    order, strokes, count = read.all(line.engine, "firing_order", "strokes", "cylinders")
    cycle, vee = _TURN * strokes / 2, read.stated(line.engine, "vee_angle")
    mass_of = {cylinder: mass for mass, cylinders in marks.items() for cylinder in cylinders}
    if sorted(cylinder for cylinders in marks.values() for cylinder in cylinders) != sorted(order):
        raise for_review(Message("each cylinder of the firing order must be marked on one mass of each engine"))
    even = {cylinder: cycle * place / len(order) for place, cylinder in enumerate(order)}
    found = [Firing(mass_of[cylinder], even[cylinder]) for cylinder in order]
    if vee is None or (len(marks) == 1 and len(order) == count and fires_evenly(vee, count, strokes)):
        return found
    if len(order) < count or len(marks) == 1:
        found = found if len(order) < count else found[::2]
        if strokes == 4:
            reason = Message("one bank's order is given; the worse of a vee angle and a turn more")
            read.assume(line.engine, "bank_interval", Message("either"), reason)
        return found + [Firing(firing.mass, firing.angle + vee, strokes == 4) for firing in found]
    if any(len(cylinders) != 2 for cylinders in marks.values()):
        raise for_review(Message("mark both cylinders of each throw of a vee engine, as in cylinder: [1, 7]"))
    found = []
    for mass, (first, second) in marks.items():
        delays = [side * vee + turns * _TURN for side in (1, -1) for turns in range(strokes // 2)]
        nearest = min(delays, key=lambda delay: round(_apart(even[first] + delay, even[second], cycle), 9))
        found += [Firing(mass, even[first]), Firing(mass, even[first] + nearest)]
    return found


def fires_evenly(vee: float, cylinders: int, strokes: int) -> bool:
    """Whether the second bank can fire halfway between the first's firings."""
    interval = _TURN * strokes / 2 / cylinders
    return any(_apart(vee + turns * _TURN, interval, 2 * interval) < 1e-3 for turns in range(strokes // 2))


def _apart(first: float, second: float, cycle: float) -> float:
    return abs(math.remainder(first - second, cycle))


def phasors(engine: Sequence[Firing], order: float) -> list[complex]:
    """Each cylinder's, for a unit harmonic."""

    def at(skipped: float) -> list[complex]:
        return [cmath.rect(1, -order * (firing.angle + skipped * firing.may_skip_a_turn)) for firing in engine]

    def on_first_throw(found: list[complex]) -> float:
        return abs(sum(phasor for firing, phasor in zip(engine, found, strict=True) if firing.mass == engine[0].mass))

    return max(at(0.0), at(_TURN), key=on_first_throw)


def are_firing_angles(phases: dict[float, dict[int, float]], strokes: int) -> bool:
    """Whether one engine's `phases`, by order and mass, step evenly through the cycle where their order would not."""

    def spread(angles: Sequence[float]) -> list[int]:
        return sorted(round(math.degrees(angle)) % 360 for angle in angles)

    for order, by_mass in phases.items():
        count, given = len(by_mass), spread(list(by_mass.values()))
        step = _TURN * strokes / 2 / count
        if count < 2 or given != spread([step * place for place in range(count)]):
            continue
        if given != spread([order * step * place for place in range(count)]):
            return True
        # Two orders can share their phases only if they differ by a major order.
        twins = [other for other, theirs in phases.items() if theirs == by_mass]
        if len(set(given)) > 1 and any(_apart((other - order) * step, 0, _TURN) > 1e-6 for other in twins):
            return True
    return False
