"""The harmonics of a file, placed on the masses of its torsional chain."""

from __future__ import annotations

import cmath
import re
from dataclasses import dataclass, field
from typing import NamedTuple

from rulecheck.analysis.vibration.firing import are_firing_angles, firings, phasors
from rulecheck.analysis.vibration.mass_elastic import Chain
from rulecheck.facts.catalogue import INTERNAL, derived
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import for_review
from rulecheck.reading.messages import Message
from rulecheck.vessel.shafting.lines import ShaftLine
from rulecheck.vessel.vibration.chain import EACH_CYLINDER, Harmonic

_NAMES_AN_ENGINE = re.compile(r"engine|motor|diesel|diésel", re.IGNORECASE)
_NAMES_NO_ENGINE = re.compile(r"gear|reduct|caja|coupling|acopl|shaft|eje|flange|brida", re.IGNORECASE)
PROPELLER = -1
"""Stands where the number of an engine would."""


class Amplitude(NamedTuple):
    """Straight between the speeds given and level beyond them, times speed to the `exponent`."""

    speeds: tuple[float, ...]
    torques: tuple[float, ...]
    exponent: int = 0


class Source(NamedTuple):
    mass: int
    phasor: complex
    amplitude: Amplitude
    cylinder: int | None = None
    misfiring: float = 0.0
    """What is left of it when that cylinder does not fire."""


Sources = dict[tuple[float, int], list[Source]]
"""By order and engine. Those in one entry add by their phases; entries add as if they peaked together."""


@dataclass(slots=True)
class Excitation:
    placed: Sources = field(default_factory=dict)
    unplaced: list[Sources] = field(default_factory=list)
    """Each way in which the harmonics with no `at` could act."""

    @property
    def ways(self) -> list[Sources]:
        return [
            {key: self.placed.get(key, []) + way.get(key, []) for key in self.placed | way}
            for way in self.unplaced or [{}]
        ]


@derived(Harmonic, "amplitude", INTERNAL)
def amplitude(read: Reader, harmonic: Harmonic) -> Amplitude:
    """At engine speed."""
    line = read.line_of(harmonic)
    ratio, rated = read.all(line, "ratio", "engine.speed") if harmonic.blade_order else (1.0, 1.0)
    if harmonic.by_speed:
        speeds, torques = zip(*sorted(read.rows(harmonic.by_speed, "speed", "torque")), strict=True)
        lowest, highest = read.all(line, "engine.minimum_speed", "engine.speed")
        for speed in (speed for speed in (lowest, highest) if not 0.99 * speeds[0] <= speed <= 1.01 * speeds[-1]):
            reason = Message(
                "{key} does not reach {speed:.0f} rpm", key=read.key(harmonic, "by_speed"), speed=60 * speed
            )
            read.lacks(harmonic, f"by_speed[{60 * speed:.0f} rpm]", reason)
        return Amplitude(speeds, tuple(torque / ratio for torque in torques))
    if harmonic.torque_share:
        mean = read(line, "torque") if harmonic.blade_order else read(line, "engine_torque")
        cylinders = read(line, "engine.cylinders") if harmonic.at in EACH_CYLINDER else 1
        torque = read(harmonic, "torque_share") * mean / cylinders
    else:
        torque = read(harmonic, "torque")
    return Amplitude((0.0,), (torque / ratio / rated**2,), 2 if harmonic.blade_order else 0)


@derived(ShaftLine, "engine_branches", INTERNAL)
def engine_branches(read: Reader, line: ShaftLine) -> list[list[int]]:
    """The masses of each engine that the chain tells apart."""
    chain: Chain = read(line, "chain")
    count = read.stated(line.engine, "count") if line.engine else None
    if not line.mass_elastic:
        return chain.branches
    if count == 1 or len(chain.branches) == 1:
        return [[number for number in range(len(chain.masses)) if number != chain.propeller]]
    masses = line.mass_elastic
    marked = [branch for branch in chain.branches if any(masses[n].cylinder for n in branch)]
    named = [branch for branch in chain.branches if any(_NAMES_AN_ENGINE.search(masses[n].name or "") for n in branch)]
    return next((found for found in (marked, named) if len(found) == count), chain.branches)


@derived(ShaftLine, "excitation", INTERNAL)
def excitation(read: Reader, line: ShaftLine) -> Excitation:
    chain, engines, harmonics = read.all(line, "chain", "engine_branches", "torsion.harmonics")
    if not harmonics:
        raise for_review(Message("no harmonic torque is listed"))
    read.together(
        *((each, key) for each in harmonics for key in ("amplitude", "blade_order" if each.blade_order else "order"))
    )
    found, loose = Excitation(), []
    for harmonic in harmonics:
        unit = Source(
            chain.propeller, cmath.rect(1, read.stated(harmonic, "phase") or 0.0), read(harmonic, "amplitude")
        )
        if harmonic.blade_order:
            blades, ratio = read.all(line, "propeller.blades", "ratio")
            found.placed.setdefault((harmonic.blade_order * blades / ratio, PROPELLER), []).append(unit)
            continue
        order, at = read(harmonic, "order"), read.stated(harmonic, "at")
        if at is None:
            loose.append((harmonic, order, unit))
        elif at in chain.named:
            for number, mass in enumerate(chain.named[at]):
                owners = (n for n, branch in enumerate(engines) if mass in branch and n >= number)
                engine = next(owners, len(engines) if len(engines) > 1 else 0)
                found.placed.setdefault((order, engine), []).append(unit._replace(mass=mass))
        else:
            for engine, branch in enumerate(engines):
                found.placed.setdefault((order, engine), []).extend(_on_cylinders(read, harmonic, unit, branch))
    for masses in _places_for(read, line, loose[0][0]) if loose else ():
        found.unplaced.append({})
        for _, order, unit in loose:
            for engine, mass in enumerate(masses):
                found.unplaced[-1].setdefault((order, engine), []).append(unit._replace(mass=mass))
    _doubt_firing_angles(read, line, chain, harmonics)
    for (order, engine), sources in found.placed.items():
        marked = (
            {n for n in engines[engine] if line.mass_elastic[n].cylinder}
            if line.mass_elastic and 0 <= engine < len(engines)
            else set()
        )
        if marked & (acting := {source.mass for source in sources}) and marked - acting:
            reason = Message("order {order:g} is given for only some of the cylinders", order=order)
            read.lacks(line, f"torsion.harmonics[order {order:g}]", reason)
    return _with_every_engine(read, line, found)


def _on_cylinders(read: Reader, harmonic: Harmonic, unit: Source, branch: list[int]) -> list[Source]:
    line = read.line_of(harmonic)
    if masses := line.mass_elastic:
        marks = {number: read(masses[number], "cylinder") for number in branch if masses[number].cylinder}
        if not marks:
            raise read.missing(masses[branch[0]], "cylinder")
    else:
        marks = {branch[0]: read(line, "engine.firing_order")}
    engine, left = firings(read, line, marks), read.stated(harmonic, "misfiring_torque") or 0.0
    return [
        Source(firing.mass, unit.phasor * phasor, unit.amplitude, number, left)
        for number, (firing, phasor) in enumerate(zip(engine, phasors(engine, read(harmonic, "order")), strict=True))
    ]


def _places_for(read: Reader, line: ShaftLine, harmonic: Harmonic) -> list[tuple[int, ...]]:
    """For a harmonic with no `at`: each choice of one mass for each engine."""
    engines: list[list[int]] = read(line, "engine_branches")
    if not (masses := line.mass_elastic):
        return [tuple(branch[0] for branch in engines)]
    choices = []
    for branch in engines:
        possible = [n for n in branch if not _NAMES_NO_ENGINE.search(masses[n].name or "")] or branch
        named = [n for n in possible if _NAMES_AN_ENGINE.search(masses[n].name or "")]
        choices.append(named or possible)
    places = [tuple(own[min(n, len(own) - 1)] for own in choices) for n in range(max(map(len, choices)))]
    reason = Message("{key} could act on several masses", key=read.label(harmonic))
    cylinders = (line.engine and line.engine.cylinders) or len(masses)
    # With a crankshaft in the chain, it is not even known whether the torque is one cylinder's or the engine's.
    if any(mass.cylinder for mass in masses) or len(places) >= max(cylinders, 3):
        read.lacks(harmonic, "at", reason)
    if len(places) == 1:
        return places
    if read.facts.is_lenient:
        read.assume(harmonic, "at", masses[places[0][0]].name or "1", reason)
        return places[:1]
    read.guess(harmonic, "at", Message("any mass"), Message("any mass"))
    return places


def _doubt_firing_angles(read: Reader, line: ShaftLine, chain: Chain, harmonics: tuple[Harmonic, ...]) -> None:
    for branch in read(line, "engine_branches") if line.engine and line.engine.kind in ("diesel", None) else ():
        phases: dict[float, dict[int, float]] = {}
        own = [each for each in harmonics if each.order and chain.named.get(each.at or "", [-1])[0] in branch]
        for each in own:
            phases.setdefault(each.order or 0.0, {})[chain.named[each.at or ""][0]] = (
                each.phase.si if each.phase else 0.0
            )
        strokes = [line.engine.strokes] if line.engine and line.engine.strokes else [2, 4]
        if sum(bool(each.phase and each.phase.si) for each in own) and any(
            are_firing_angles(phases, n) for n in strokes
        ):
            cause = Message("the phases in {key} look like firing angles", key=read.key(line, "torsion.harmonics"))
            mend = Message("a phase is the order times that angle; or give firing_order, and at: cylinders")
            read.facts.warnings.append(own[-1].warning("phase", cause, mend))
            read.doubt(cause, "input")


def _with_every_engine(read: Reader, line: ShaftLine, found: Excitation) -> Excitation:
    engines: list[list[int]] = read(line, "engine_branches")
    count = (line.engine and line.engine.count) or 1
    if count == 1:
        return found
    if len(engines) == 1:
        reason = Message("the chain has one branch, so each harmonic is taken once for each engine, in phase")
        read.assume(line, "mass_elastic", Message("all engines together"), reason)
        for sources in (found.placed, *found.unplaced):
            for (order, engine), own in sources.items():
                sources[order, engine] = own + [each._replace(cylinder=None) for each in own] * (count - 1) * (
                    engine == 0
                )
        return found
    for order in {order for order, engine in found.placed if 0 <= engine < len(engines)}:
        given = [engine for engine in range(len(engines)) if (order, engine) in found.placed]
        given += [engine for way in found.unplaced[:1] for engine in range(len(engines)) if (order, engine) in way]
        _copy_to_silent_engines(read, line, found.placed, order, set(given), count)
    return found


def _copy_to_silent_engines(
    read: Reader, line: ShaftLine, placed: Sources, order: float, given: set[int], count: int
) -> None:
    if len(given) >= count:
        return
    engines: list[list[int]] = read(line, "engine_branches")
    model = min(engine for engine in given if (order, engine) in placed)
    reason = Message(
        "order {order:g} is given for {given} of {count} engines", order=order, given=len(given), count=count
    )
    if len(engines) != count or len({len(branch) for branch in engines}) > 1:
        read.lacks(line, f"torsion.harmonics[order {order:g}]", reason)
        return
    read.assume(line, f"torsion.harmonics[order {order:g}]", Message("the same on each engine"), reason)
    for engine in set(range(count)) - given:
        placed[order, engine] = [
            source._replace(mass=engines[engine][engines[model].index(source.mass)]) for source in placed[order, model]
        ]
