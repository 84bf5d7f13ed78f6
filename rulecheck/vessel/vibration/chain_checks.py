"""What can be wrong with a maker's torsional chain, held against the rest of its line."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from rulecheck.reading.messages import Message, quoted, suggest
from rulecheck.reading.problems import Problem
from rulecheck.vessel.keys.part import Contradiction, Part
from rulecheck.vessel.shafting.couplings import LINE_ENDS, Coupling
from rulecheck.vessel.shafting.machinery import Engine, Gearbox, Propeller
from rulecheck.vessel.shafting.shafts import Shaft
from rulecheck.vessel.vibration.chain import EACH_CYLINDER, ChainMass, Torsion, propeller_among

# Makers print ratios to three figures or so.
_ROUNDING = 0.02


def check_chain(
    line: Part, masses: Sequence[ChainMass], engine: Engine | None, fitted: Sequence[Coupling], torsion: Torsion | None
) -> Iterator[Problem]:
    """Each spring leads to a later mass, so the masses form one tree that ends at the propeller."""
    names = [mass.name for mass in masses]
    couplings = [coupling.id for coupling in fitted if coupling.id]
    if len(masses) == 1:
        yield line.error("mass_elastic", Message("a torsional chain needs at least two masses"))
    for number, mass in enumerate(masses):
        later = [name for name in names[number + 1 :] if name] if mass.to else []
        if mass.to and (mass.to not in later or names.count(mass.to) > 1):
            cause = Message("{name} must name one later mass", name=quoted(mass.to))
            yield mass.error("to", cause, suggest(mass.to, later))
        if mass.coupling and mass.coupling not in couplings:
            cause = Message("this line has no coupling {name}", name=quoted(mass.coupling))
            yield mass.error("coupling", cause, suggest(mass.coupling, couplings))
        if mass.cylinder and engine and engine.cylinders and max(mass.cylinder) > engine.cylinders:
            yield mass.error("cylinder", Message("the engine has {count} cylinders", count=engine.cylinders))
    for key in ("stiffness", "flexibility") if len(masses) > 1 else ():
        if (value := getattr(masses[-1], key)) and value.si:
            yield masses[-1].error(key, Message("a stiffness leads to the next mass, and this is the last"))
    known = [name for name in names if name] if masses else LINE_ENDS
    for harmonic in (torsion.harmonics if torsion else None) or ():
        if harmonic.at and known.count(harmonic.at) != 1 and harmonic.at not in EACH_CYLINDER:
            cause = Message("{name} must name one mass of the chain", name=quoted(harmonic.at))
            yield harmonic.error("at", cause, suggest(harmonic.at, [*known, EACH_CYLINDER[0]]))


def contradictions_of_chain(
    line: Part, masses: Sequence[ChainMass], gearbox: object, propeller: object, shafts: Sequence[Shaft]
) -> Iterator[Contradiction]:
    ratio = gearbox.ratio if isinstance(gearbox, Gearbox) else 1.0 if gearbox else None
    if len(masses) < 2 or not ratio:
        return
    first, last = masses[0], masses[propeller_among(masses)]
    driven = {shaft.id for shaft in shafts if shaft.id and shaft.role != "engine"}
    mend = Message("write the mass's own speed over the engine's, as in 1:5")
    for mass in masses:
        own = mass.speed_ratio
        if own is None or abs(own - 1) < _ROUNDING:
            continue
        if (mass is last or mass.shaft in driven) and abs(own * ratio - 1) > _ROUNDING:
            cause = Message(
                "the propeller turns at {share:.4g} of the engine's speed, not {own:.4g}", share=1 / ratio, own=own
            )
            yield Contradiction((mass, "speed_ratio"), (line, "gearbox"), cause, mend)
        elif ratio != 1 and (
            mass.cylinder or (mass is first and mass is not last and abs(own / ratio - 1) < _ROUNDING)
        ):
            yield Contradiction((mass, "speed_ratio"), (line, "gearbox"), Message("the engine's own ratio is 1"), mend)
    dry = propeller.inertia if isinstance(propeller, Propeller) else None
    is_at_engine_speed = abs((last.speed_ratio or 1) - 1) < _ROUNDING
    is_as_dry = dry and last.inertia and ratio > 1.5 and 0.8 * dry.si < last.inertia.si < 1.7 * dry.si
    is_left_blank = (
        last.speed_ratio is None and ratio != 1 and abs((masses[-2].speed_ratio or 0) * ratio - 1) < _ROUNDING
    )
    if is_at_engine_speed and (is_as_dry or is_left_blank):
        cause = Message("this inertia has not been referred to engine speed")
        yield Contradiction((last, "inertia"), (line, "gearbox"), cause, Message("give its speed_ratio"))
