"""Shafts, and the couplings and keys that join them."""

import math
from collections.abc import Iterable, Iterator
from typing import Annotated

from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.fields import Count, Names, Reference
from rulecheck.vessel.keys.measures import (
    Area,
    Diameter,
    Distance,
    Inertia,
    LossFactor,
    Mass,
    MaterialName,
    Size,
    Span,
    Thickness,
    Torque,
    TorsionalStiffness,
    Words,
    YesNo,
)
from rulecheck.vessel.keys.part import NOT_FITTED, Block, Contradiction, NamedPart, NotFitted, Part

LINE_ENDS = ("engine", "gearbox", "propeller")
OUTBOARD = ("propeller", "stern-tube")
"""The roles of shafts that the sea can reach."""
IN_OIL_AND_WATER = Message("the shaft cannot run both in oil and in open water")


SHAFT_ROLES = Choice(
    option(
        "propeller",
        "de cola, cola, eje de cola, portahélice, hélice, tail, tail shaft, tailshaft, screwshaft",
        "carries the propeller",
        "lleva la hélice",
    ),
    option(
        "stern-tube",
        "de bocina, bocina, eje de bocina, tube, sterntube",
        "in the stern tube or in the sea, forward of the aft bearing",
        "en la bocina o en el mar, a proa del descanso de popa",
    ),
    option("intermediate", "intermedio, eje intermedio, line", "inside the hull", "dentro del casco"),
    option("thrust", "de empuje, empuje, eje de empuje", "carries the thrust collar", "lleva el collarín de empuje"),
    option("engine", "de motor, motor", "between engine and gearbox", "entre el motor y la reductora"),
)
FEATURES = Choice(
    option("plain", "liso", "no stress raiser", "sin concentrador de tensiones"),
    option("flange", "brida, integral flange", "a flange forged with the shaft", "brida forjada con el eje"),
    option("shrink-fit", "ajuste en caliente, zunchado, calado", "a hub shrunk on", "cubo calado con apriete"),
    option("tapered-keyway", "chavetero cónico", "a keyway in a cone", "chavetero en un cono"),
    option(
        "cylindrical-keyway", "chavetero cilíndrico", "a keyway in a parallel part", "chavetero en un tramo cilíndrico"
    ),
    option("radial-hole", "taladro radial, agujero radial", "a hole across the shaft", "agujero transversal"),
    option(
        "slot", "ranura, ranura longitudinal", "a slot along the shaft, through its wall", "ranura longitudinal pasante"
    ),
)
PROTECTIONS = Choice(
    option("oil", "aceite, en aceite, oil bath", "sealed in oil", "sellado en aceite"),
    option(
        "continuous-liner",
        "camisa continua",
        "one liner over all that the sea could reach",
        "una camisa sobre todo lo que alcanza el mar",
    ),
    option(
        "coated",
        "recubierto, revestido",
        "coated or sleeved wherever it has no liner",
        "recubierto allí donde no tiene camisa",
    ),
    option(
        "partial-liner",
        "camisa parcial, camisa discontinua, camisa no continua, non-continuous liner, discontinuous liner",
        "liners at the bearings only",
        "camisas solo en los descansos",
    ),
    option(
        "none",
        "ninguna, ninguno, sin protección, desnudo, bare, unprotected",
        "bare in the water",
        "desnudo en el agua",
    ),
)
FLUIDS = Choice(
    option("water", "agua, agua de mar, sea water", "sea water", "agua de mar"),
    option("oil", "aceite", "oil", "aceite"),
)
COUPLING_KINDS = Choice(
    option("flange", "brida, de brida, rígido, flanged", "bolted flanges", "bridas empernadas"),
    option("hydraulic", "hidráulico", "a sleeve fitted by oil injection", "manguito calado por inyección de aceite"),
    option("flexible", "elástico, elastic", "with a rubber or spring element", "con un elemento de goma o de resorte"),
)
KEYED_HUBS = Choice(
    option("propeller", "hélice", "in the propeller's hub", "en el cubo de la hélice"),
    option("coupling", "acoplamiento, brida", "in a coupling's hub", "en el cubo de un acoplamiento"),
)


class Liner(Part):
    material: MaterialName = None
    thickness: Thickness = None
    thickness_at_bearings: Thickness = None
    thickness_between_bearings: Thickness = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("thickness", "thickness_at_bearings", "thickness_between_bearings")


class Shaft(NamedPart):
    role: Annotated[str | None, SHAFT_ROLES] = None
    material: MaterialName = None
    length: Span = None
    diameter: Diameter = None
    bore: Distance = None
    feature: Annotated[str | None, FEATURES] = None
    hole_diameter: Thickness = None
    protection: Annotated[str | None, PROTECTIONS] = None
    immersed_in: Annotated[str | None, FLUIDS] = None
    stress_relieved_keyway: YesNo = None
    sleeve: YesNo = None
    liner: Annotated[Liner | NotFitted | None, Block(Liner, optional=True)] = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("bore", "diameter")
        yield from self.check_under("hole_diameter", "diameter")
        lined = self.protection in ("continuous-liner", "partial-liner")
        if lined and self.liner == NOT_FITTED:
            yield self.error(
                "liner",
                Message("protection is {protection}, which needs a liner", protection=self.protection),
            )
        if self.protection == "oil" and isinstance(self.liner, Liner):
            cause = Message(
                "protection is {protection}, so the class rules do not check this liner",
                protection=self.protection,
            )
            yield self.warning("liner", cause)

    def contradictions(self) -> Iterator[Contradiction]:
        if self.protection == "oil" and self.immersed_in == "water":
            yield Contradiction((self, "protection"), (self, "immersed_in"), IN_OIL_AND_WATER, implied="none")


class Bolts(Part):
    count: Annotated[int | None, Count((3, 48))] = None
    diameter: Thickness = None
    pitch_circle: Size = None
    material: MaterialName = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("diameter", "pitch_circle")

    def contradictions(self) -> Iterator[Contradiction]:
        if (
            self.count
            and self.diameter
            and self.pitch_circle
            and self.count * self.diameter.si >= math.pi * self.pitch_circle.si
        ):
            yield Contradiction((self, "count"), (self, "pitch_circle"), Message("so many bolts do not fit on it"))


class Coupling(NamedPart):
    kind: Annotated[str | None, COUPLING_KINDS] = None
    joins: Annotated[tuple[str, ...] | None, Names()] = None
    mass: Mass = None
    flange_diameter: Size = None
    flange_thickness: Thickness = None
    fillet_radius: Distance = None
    bolts: Annotated[Bolts | None, Block(Bolts)] = None
    rated_torque: Torque = None
    rated_vibratory_torque: Torque = None
    maximum_torque: Torque = None
    inertia: Inertia = None
    stiffness: TorsionalStiffness = None
    loss_factor: LossFactor = None

    def cross_check(self) -> Iterator[Problem]:
        if self.joins is not None and not (1 <= len(self.joins) == len(set(self.joins)) <= 2):
            yield self.error("joins", Message("a coupling joins one shaft, or two different ones"))
        circle = self.bolts.pitch_circle if self.bolts else None
        if circle and self.flange_diameter and circle.si >= self.flange_diameter.si:
            cause = Message("the bolts' pitch circle, {circle}, does not fit in the flange", circle=circle)
            yield self.error("flange_diameter", cause)

    def contradictions(self) -> Iterator[Contradiction]:
        if self.kind == "hydraulic" and self.bolts and self.flange_thickness:
            cause = Message("the bolts and flange of a hydraulic coupling would not be checked")
            yield Contradiction(
                (self, "kind"), (self, "bolts"), cause, Message("list the flange as a coupling of its own")
            )

    def misfits(self, shafts: Iterable[Shaft]) -> Iterator[Contradiction]:
        """Bolt holes that would break into a shaft, or out of the flange."""
        if not (self.bolts and self.bolts.pitch_circle and self.bolts.diameter):
            return
        circle, bolt, doubted = self.bolts.pitch_circle.si, self.bolts.diameter.si, (self.bolts, "pitch_circle")
        if self.flange_diameter and circle + bolt >= self.flange_diameter.si:
            yield Contradiction(
                doubted, (self, "flange_diameter"), Message("the bolt holes would break out of the flange")
            )
        for shaft in shafts:
            if shaft.diameter and circle - bolt <= shaft.diameter.si:
                yield Contradiction(doubted, (shaft, "diameter"), Message("the bolt holes would cut into the shaft"))


class CarriedMass(Part):
    """A pulley, a brake disc or the like, on the shafts that turn with the propeller."""

    name: Words = None
    position: Distance = None
    mass: Mass = None


class Key(NamedPart):
    shaft: Annotated[str | None, Reference("shaft")] = None
    hub: Annotated[str | None, KEYED_HUBS] = None
    material: MaterialName = None
    width: Thickness = None
    length: Size = None
    shear_area: Area = None
    mean_diameter: Diameter = None

    def cross_check(self) -> Iterator[Problem]:
        if self.width and self.length:
            yield from self.check_either("length", "shear_area")
        yield from self.check_under("width", "mean_diameter")
