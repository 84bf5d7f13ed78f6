"""A line's torsional chain, from the maker's figures or from its parts. Everything is referred to engine speed."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

from rulecheck.analysis.catalogue import INTERNAL, derived
from rulecheck.analysis.facts import Reader
from rulecheck.analysis.unknown import for_review
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.machinery import Propeller
from rulecheck.vessel.part import NOT_FITTED
from rulecheck.vessel.shaft_lines import ShaftLine
from rulecheck.vessel.shafts import Coupling, Shaft

# The shafts' own inertia is spread over about this many springs.
_PIECES = 16


@dataclass(slots=True)
class Chain:
    inertias: list[float] = field(default_factory=list)
    dampers: list[float] = field(default_factory=list)
    springs: list[tuple[int, int, float]] = field(default_factory=list)
    named: dict[str, list[int]] = field(default_factory=dict)
    """The inertias that a harmonic can act on."""
    engines: list[int] = field(default_factory=list)
    propeller: int = 0
    springs_of: dict[int, list[int]] = field(default_factory=dict)
    """By the `id()` of the shaft that they stand for."""
    mode_count: int = 0
    """Modes beyond this belong to the subdivision, not to the plant."""

    def add(self, inertia: float, damper: float = 0.0) -> int:
        self.inertias.append(inertia)
        self.dampers.append(damper)
        return len(self.inertias) - 1


@derived(ShaftLine, "chain", INTERNAL)
def chain(read: Reader, line: ShaftLine) -> Chain:
    return _from_maker(read, line) if line.mass_elastic else _from_parts(read, line)


def _from_maker(read: Reader, line: ShaftLine) -> Chain:
    masses = read(line, "mass_elastic")
    read.together(*((mass, "inertia") for mass in masses), *((mass, "stiffness") for mass in masses[:-1]))
    built = Chain(engines=[0], propeller=len(masses) - 1, mode_count=len(masses) - 1)
    built.named = {mass.name: [number] for number, mass in enumerate(masses) if mass.name}
    for number, mass in enumerate(masses):
        referred = (read.stated(mass, "speed_ratio") or 1.0) ** 2
        built.add(read(mass, "inertia") * referred, (read.stated(mass, "damping") or 0.0) * referred)
        if mass is not masses[-1]:
            other = built.named[mass.to][0] if mass.to else number + 1
            built.springs.append((number, other, read(mass, "stiffness") * referred))
            if mass.shaft:
                built.springs_of.setdefault(id(read(mass, "shaft")), []).append(number)
    return built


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
    built = builder.chain
    node = built.propeller = built.add(propeller / ratio**2)
    for number in range(len(driven) + 1):
        for coupling in on_line:
            if read(coupling, "joint") == number:
                node = builder.through_coupling(node, coupling, 1 / ratio**2)
        if number < len(driven):
            node = builder.through_shaft(node, driven[number], 1 / ratio**2)
    built.inertias[node] += gearbox
    off_line = [coupling for coupling in line.couplings or () if all(coupling is not other for other in on_line)]
    for shaft in _engine_shafts(read, line, count):
        built.engines.append(builder.through_branch(node, shaft, off_line))
        built.inertias[built.engines[-1]] += engine
    if min(built.inertias) <= 0:
        raise for_review(Message("a flexible coupling has no inertia on one side; give its inertia"))
    built.named = {"engine": built.engines, "gearbox": [node], "propeller": [built.propeller]}
    built.mode_count = len({*built.engines, node, built.propeller})
    return built


def _engine_shafts(read: Reader, line: ShaftLine, count: int) -> list[Shaft | None]:
    """One for each engine; a lone one stands for them all."""
    shafts: list[Shaft | None] = [shaft for shaft in line.shafts or () if shaft.role == "engine"]
    if len(shafts) not in (0, 1, count):
        raise for_review(
            Message(
                "{line} has {shafts} engine shafts for {count} engines",
                line=read.label(line),
                shafts=len(shafts),
                count=count,
            )
        )
    return shafts if len(shafts) == count else (shafts or [None]) * count


class _Builder:
    """Each method extends the chain from `node`, and gives the node at the far end."""

    def __init__(self, read: Reader, piece_length: float) -> None:
        self.read = read
        self.piece_length = piece_length
        self.chain = Chain()

    def _through(self, node: int, compliance: float, inertia: float, referred: float) -> int:
        self.chain.inertias[node] += inertia * referred / 2
        far = self.chain.add(0.0) if compliance else node
        self.chain.inertias[far] += inertia * referred / 2
        if compliance:
            self.chain.springs.append((node, far, referred / compliance))
        return far

    def through_coupling(self, node: int, coupling: Coupling, referred: float) -> int:
        compliance, inertia = self.read(coupling, "twist")
        return self._through(node, compliance, inertia, referred)

    def through_shaft(self, node: int, shaft: Shaft, referred: float) -> int:
        length, compliance, inertia = self.read(shaft, "twist")
        pieces = min(_PIECES, math.ceil(length / self.piece_length * (1 - 1e-9)))
        for _ in range(pieces):
            self.chain.springs_of.setdefault(id(shaft), []).append(len(self.chain.springs))
            node = self._through(node, compliance / pieces, inertia / pieces, referred)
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
