"""A line's torsional chain, from the maker's figures or from its parts. Everything is referred to engine speed."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from rulecheck.facts.catalogue import INTERNAL, derived
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import Unknown, for_review
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.index import disagreement
from rulecheck.vessel.keys.part import NOT_FITTED
from rulecheck.vessel.shafting.couplings import Coupling
from rulecheck.vessel.shafting.lines import ShaftLine
from rulecheck.vessel.shafting.machinery import Propeller
from rulecheck.vessel.shafting.shafts import Shaft
from rulecheck.vessel.vibration.chain import ChainMass, propeller_among

# The shafts' own inertia is spread over about this many springs.
_PIECES = 16
MOST_MASSES = 300
ENTRAINED_INERTIA = 0.25
# Wide, since a spring may stand for a piece of a shaft or for several, and may be referred.
_UNLIKE = 300
# A rigid joint and a mass of nothing, against the stiffest spring and the lightest mass.
_RIGID, _MASSLESS = 1e5, 1e-6


class Mass(NamedTuple):
    inertia: float
    name: str | None = None
    """None for a point along a shaft."""
    damper: float = 0.0


class Spring(NamedTuple):
    first: int
    second: int
    rate: float
    """Infinite for a rigid joint."""
    name: str
    part: Shaft | Coupling | None = None
    speed_ratio: float = 1.0
    damper: float = 0.0
    loss_factor: float = 0.0


@dataclass(slots=True)
class Chain:
    masses: list[Mass] = field(default_factory=list)
    springs: list[Spring] = field(default_factory=list)
    named: dict[str, list[int]] = field(default_factory=dict)
    """The masses that a harmonic can act on."""
    branches: list[list[int]] = field(default_factory=list)
    """The masses from each free end to where it meets another."""
    propeller: int = 0
    mode_count: int = 0
    """Modes beyond this belong to the subdivision, not to the plant."""

    def add(self, mass: Mass) -> int:
        self.masses.append(mass)
        return len(self.masses) - 1

    def load(self, number: int, inertia: float, name: str | None = None) -> None:
        old = self.masses[number]
        self.masses[number] = old._replace(inertia=old.inertia + inertia, name=name or old.name)

    def springs_of(self, part: object) -> list[int]:
        return [number for number, spring in enumerate(self.springs) if spring.part is part]

    def springs_at_propeller(self) -> list[int]:
        """Those that twist, beyond any rigid joints."""
        body, size = {self.propeller}, 0
        while size < (size := len(body)):
            body.update(
                end for each in self.springs if each.rate == math.inf and body & {*each[:2]} for end in each[:2]
            )
        return [number for number, each in enumerate(self.springs) if len(body & {*each[:2]}) == 1]

    def numbers(self) -> tuple[list[float], list[tuple[int, int, float]]]:
        """As the solver takes them."""
        lightest = min(mass.inertia for mass in self.masses if mass.inertia)
        stiffest = max(spring.rate for spring in self.springs if spring.rate < math.inf)
        return (
            [mass.inertia or _MASSLESS * lightest for mass in self.masses],
            [(spring.first, spring.second, min(spring.rate, _RIGID * stiffest)) for spring in self.springs],
        )


@derived(ShaftLine, "chain", INTERNAL)
def chain(read: Reader, line: ShaftLine) -> Chain:
    return _from_maker(read, line) if line.mass_elastic else _from_parts(read, line)


@derived(ShaftLine, "chains", INTERNAL)
def chains(read: Reader, line: ShaftLine) -> list[Chain]:
    """With a wet propeller too, if the file does not say how much water it carries."""
    dry: Chain = read(line, "chain")
    if line.mass_elastic or not isinstance(line.propeller, Propeller) or line.propeller.entrained_inertia:
        return [dry]
    inertia, ratio = read.all(line, "propeller_inertia", "ratio")
    share = Quantity.from_si(ENTRAINED_INERTIA, units.SHARE)
    read.assume(line.propeller, "entrained_inertia", share, Message("not given; the worse of this and a dry propeller"))
    wet = replace(dry, masses=dry.masses.copy())
    wet.load(wet.propeller, ENTRAINED_INERTIA * inertia / ratio**2)
    return [dry, wet] if inertia else [dry]


@derived(ChainMass, "rate", INTERNAL)
def rate(read: Reader, mass: ChainMass) -> Any:
    read.stated(mass, "rigid")
    flexibility = read.stated(mass, "flexibility")
    return math.inf if mass.is_rigid else 1 / flexibility if flexibility else read(mass, "stiffness")


def _from_maker(read: Reader, line: ShaftLine) -> Chain:
    masses: tuple[ChainMass, ...] = read(line, "mass_elastic")
    if len(masses) > MOST_MASSES:
        raise for_review(Message("a torsional chain is limited to {count} masses", count=MOST_MASSES))
    read.together(*((mass, "inertia") for mass in masses), *((mass, "rate") for mass in masses[:-1]))
    built = Chain(propeller=propeller_among(masses))
    built.named = {mass.name: [number] for number, mass in enumerate(masses) if mass.name}
    names = [mass.name or str(number) for number, mass in enumerate(masses, start=1)]
    for number, mass in enumerate(masses):
        ratio = read.stated(mass, "speed_ratio") or 1.0
        to_ground, across = ((read.stated(mass, key) or 0.0) * ratio**2 for key in ("damping", "spring_damping"))
        built.add(Mass(read(mass, "inertia") * ratio**2, names[number], to_ground))
        if mass is not masses[-1]:
            other = built.named[mass.to][0] if mass.to else number + 1
            name, loss = f"{names[number]}..{names[other]}", read.stated(mass, "loss_factor") or 0.0
            part = read.stated(mass, "shaft")
            built.springs.append(Spring(number, other, read(mass, "rate") * ratio**2, name, part, ratio, across, loss))
    bodies = [mass.inertia for mass in built.masses]
    for spring in built.springs:
        if spring.rate == math.inf:
            bodies[spring.first], bodies[spring.second] = 0.0, bodies[spring.first] + bodies[spring.second]
    built.mode_count = sum(map(bool, bodies)) - 1
    if built.mode_count < 1:
        raise for_review(Message("a torsional chain needs at least two masses"))
    built.branches = _branches(built)
    _doubt_unlike_shafts(read, line, built)
    return built


def _doubt_unlike_shafts(read: Reader, line: ShaftLine, built: Chain) -> None:
    """A lost power of ten shows against the stiffness of the shaft that a spring stands for."""
    for mass, spring in zip(line.mass_elastic or (), built.springs, strict=False):
        own = read.facts.at(spring.part, ("twist",)).value if spring.part and spring.rate < math.inf else Unknown()
        if not isinstance(own, Unknown) and not 1 / _UNLIKE < own[1] * spring.rate / spring.speed_ratio**2 < _UNLIKE:
            cause = Message("the shaft's own stiffness is {rate:.3g} kN·m/rad", rate=1e-3 / own[1])
            read.doubt(disagreement(read.key(mass, "stiffness"), read.key(mass, "shaft"), cause), "input")


def _branches(built: Chain) -> list[list[int]]:
    arriving = [spring.second for spring in built.springs]
    found = [[number] for number in range(len(built.masses)) if number not in arriving]
    for branch in found:
        while (following := arriving[branch[-1]]) < len(arriving) and arriving.count(following) == 1:
            branch.append(following)
    return found


@derived(Shaft, "twist", INTERNAL)
def twist(read: Reader, shaft: Shaft) -> tuple[float, float, float]:
    """Length, compliance and polar inertia."""
    length, diameter, bore, modulus, density = read.all(
        shaft, "length", "nominal_diameter", "bore", "material.shear_modulus", "material.density"
    )
    polar = math.pi * (diameter**4 - bore**4) / 32
    return length, length / (modulus * polar), density * polar * length


@derived(Coupling, "twist", INTERNAL)
def coupling_twist(read: Reader, coupling: Coupling) -> tuple[float, float]:
    """Compliance and polar inertia."""
    kind, _ = read.all(coupling, "kind", "joins")
    return 1 / read(coupling, "stiffness") if kind == "flexible" else 0.0, read.stated(coupling, "inertia") or 0.0


@derived(ShaftLine, "gearbox_inertia", INTERNAL)
def gearbox_inertia(read: Reader, line: ShaftLine) -> Any:
    none = Quantity(0.0, units.INERTIA.report_unit)
    return 0.0 if line.gearbox is NOT_FITTED else read.or_for_analysis(line, "gearbox.inertia", none)


def _from_parts(read: Reader, line: ShaftLine) -> Chain:
    needs = (
        "engine.inertia",
        "engine.count",
        "ratio",
        "gearbox_inertia",
        "propeller_inertia",
        "driven_shafts",
        "couplings_on_line",
    )
    parts: list[Shaft | Coupling] = [*(line.shafts or ()), *(line.couplings or ())]
    values = read.together(*((line, path) for path in needs), *((part, "twist") for part in parts))
    engine, count, ratio, gearbox, propeller, driven, on_line = values[: len(needs)]
    if line.engine and read.stated(line.engine, "slip_coupling"):
        raise for_review(Message("a slip coupling splits the torsional chain; give the maker's mass_elastic"))
    if isinstance(line.propeller, Propeller):
        propeller *= 1 + (read.stated(line.propeller, "entrained_inertia") or 0.0)
    builder = _Builder(read, sum(read(shaft, "length") for shaft in driven) / _PIECES)
    built, is_geared = builder.chain, line.gearbox is not NOT_FITTED
    node = built.propeller = built.add(Mass(propeller / ratio**2, "propeller"))
    for number in range(len(driven) + 1):
        for coupling in on_line:
            if read(coupling, "joint") == number:
                node = builder.through_coupling(node, coupling, 1 / ratio)
        if number < len(driven):
            node = builder.through_shaft(node, driven[number], 1 / ratio)
    built.load(node, gearbox, "gearbox" if is_geared else None)
    off_line = [coupling for coupling in line.couplings or () if all(coupling is not other for other in on_line)]
    shared = [coupling for coupling in off_line if coupling.kind == "flexible" and not read(coupling, "shafts")]
    built.mode_count = 1
    for number, shaft in enumerate(_engine_shafts(read, line, count), start=1):
        name = "engine" if count == 1 else f"engine {number}"
        builder.suffix = "" if count == 1 else f" ({name})"
        # As many couplings as engines, with no shaft to tell them apart, are one for each.
        others = [each for each in shared if each is not shared[number - 1]] if len(shared) == count else []
        end = builder.through_branch(
            node, shaft, [each for each in off_line if all(each is not other for other in others)]
        )
        built.mode_count += end != node
        if end == node and is_geared:
            # The gear's torque is that of this joint.
            end = built.add(Mass(0.0))
            built.springs.append(Spring(node, end, math.inf, f"{name}..gearbox"))
        built.load(end, engine, name)
        built.branches.append([end])
    if min(mass.inertia for mass in built.masses) <= 0:
        raise for_review(Message("a flexible coupling has no inertia on one side; give its inertia"))
    built.named = {"engine": [end for (end,) in built.branches], "gearbox": [node], "propeller": [built.propeller]}
    return built


def _engine_shafts(read: Reader, line: ShaftLine, count: int) -> list[Shaft | None]:
    """One for each engine; a lone one stands for them all."""
    shafts: list[Shaft | None] = [shaft for shaft in line.shafts or () if read(shaft, "role") == "engine"]
    if len(shafts) not in (0, 1, count):
        figures = {"line": read.label(line), "shafts": len(shafts), "count": count}
        raise for_review(Message("{line} has {shafts} engine shafts for {count} engines", **figures))
    return shafts if len(shafts) == count else (shafts or [None]) * count


class _Builder:
    """Each method extends the chain from `node`, and gives the node at the far end."""

    def __init__(self, read: Reader, piece_length: float) -> None:
        self.read = read
        self.piece_length = piece_length
        self.chain = Chain()
        self.suffix = ""

    def _through(self, node: int, part: Shaft | Coupling, compliance: float, inertia: float, ratio: float) -> int:
        self.chain.load(node, inertia * ratio**2 / 2)
        far = self.chain.add(Mass(0.0)) if compliance else node
        self.chain.load(far, inertia * ratio**2 / 2)
        if compliance:
            loss = (isinstance(part, Coupling) and self.read.stated(part, "loss_factor")) or 0.0
            name = self.read.label(part) + self.suffix
            self.chain.springs.append(Spring(node, far, ratio**2 / compliance, name, part, ratio, 0.0, loss))
        return far

    def through_coupling(self, node: int, coupling: Coupling, ratio: float) -> int:
        compliance, inertia = self.read(coupling, "twist")
        return self._through(node, coupling, compliance, inertia, ratio)

    def through_shaft(self, node: int, shaft: Shaft, ratio: float) -> int:
        length, compliance, inertia = self.read(shaft, "twist")
        pieces = min(_PIECES, math.ceil(length / self.piece_length * (1 - 1e-9)))
        for _ in range(pieces):
            node = self._through(node, shaft, compliance / pieces, inertia / pieces, ratio)
        return node

    def through_branch(self, node: int, shaft: Shaft | None, couplings: list[Coupling]) -> int:
        """From the gearbox to one engine."""
        own = [c for c in couplings if all(joined is shaft for joined in self.read(c, "shafts"))]
        at_engine = [coupling for coupling in own if "engine" in (coupling.joins or ())]
        for coupling in own:
            if coupling not in at_engine:
                node = self.through_coupling(node, coupling, 1.0)
        if shaft:
            node = self.through_shaft(node, shaft, 1.0)
        for coupling in at_engine:
            node = self.through_coupling(node, coupling, 1.0)
        return node
