"""A davit: its duty, its geometry, and what it is made of."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.reading.units import GRAVITY
from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.fields import Measure, Polyline, Vector
from rulecheck.vessel.keys.meanings import about
from rulecheck.vessel.keys.measures import Area, Distance, Factor, Mass, Point, YesNo
from rulecheck.vessel.keys.part import NOT_FITTED, Block, Blocks, Contradiction, NamedPart, NotFitted, Part
from rulecheck.vessel.structures.connections import BoltedPlate, Lug, Weld
from rulecheck.vessel.structures.deck_machinery import Cylinder, Pin, Rope, Winch
from rulecheck.vessel.structures.members import Member

# Typed forces are rounded, and may have been worked out with g as 9.8.
_ROUNDING = 0.98
Tilt = Annotated[Quantity | None, Measure(units.ANGLE, (0, 45, "°"), sign="not-negative")]


SPECTRA = Choice(
    option("L1", "ligero, light", "seldom at full load", "rara vez a plena carga"),
    option(
        "L2", "moderado, moderate", "often at full load, mostly at less", "a menudo a plena carga, casi siempre a menos"
    ),
    option(
        "L3",
        "pesado, heavy",
        "often at full load, mostly near it",
        "a menudo a plena carga, casi siempre cerca de ella",
    ),
    option("L4", "muy pesado, very heavy", "regularly at full load", "habitualmente a plena carga"),
)
LEAD_FIXINGS = Choice(
    option("deck", "cubierta", "stays still as the arm luffs", "queda fijo al abatir el brazo"),
    option("arm", "brazo", "moves with the arm", "se mueve con el brazo"),
)


class Duty(Part):
    hours: Annotated[Quantity | None, Measure(units.DURATION)] = about(
        "Hours of use: in its whole life", "Horas de uso: en toda su vida"
    )
    spectrum: Annotated[str | None, SPECTRA] = about(
        "Load spectrum: how often it lifts its full load", "Espectro de carga: con qué frecuencia iza su carga máxima"
    )


class Wind(Part):
    speed: Annotated[Quantity | None, Measure(units.SPEED, (10, 80, "m/s"), sign="not-negative")] = about(
        "Wind speed: including the vessel's own", "Velocidad del viento: incluida la del buque"
    )
    area: Area = about("Windage area: that faces the wind", "Área expuesta: la que da al viento")
    arm: Distance = about(
        "Arm of the wind: from the foot to that area's centre", "Brazo del viento: del pie al centro de esa área"
    )
    shape_factor: Factor = about(
        "Shape factor: the drag coefficient; 1 if left out",
        "Factor de forma: el coeficiente de arrastre; 1 si se omite",
    )


class RopeLead(Part):
    point: Point = about("Lead point: as [outboard, up]", "Punto de guía: como [afuera, arriba]")
    fixed_to: Annotated[str | None, LEAD_FIXINGS] = about(
        "Fixed to: what carries that point", "Fijo a: lo que lleva ese punto"
    )


class Luffing(Part):
    angles: Annotated[tuple[Quantity, ...] | None, Vector(units.ANGLE, 2, (-360, 360, "°"))] = about(
        "Luffing angles: least and greatest from the arm as drawn, positive outboard",
        "Ángulos de abatimiento: mínimo y máximo desde el brazo dibujado, positivos hacia afuera",
    )
    cylinder_base: Point = about(
        "Cylinder's base: its pin on deck, as [outboard, up]",
        "Base del cilindro: su pasador en cubierta, como [afuera, arriba]",
    )
    cylinder_head: Point = about(
        "Cylinder's head: its pin on the arm as drawn, as [outboard, up]",
        "Cabeza del cilindro: su pasador en el brazo dibujado, como [afuera, arriba]",
    )

    def cross_check(self) -> Iterator[Problem]:
        if self.angles and any(abs(angle.to("°")) > 360 for angle in self.angles):
            yield self.error("angles", Message("an angle is over a full turn"))


class Geometry(Part):
    arm: Annotated[tuple[tuple[Quantity, ...], ...] | None, Polyline()] = about(
        "Arm: points [outboard, up] on its centre line, from the pivot to the sheave",
        "Brazo: puntos [afuera, arriba] de su eje, del pivote a la polea",
    )
    luffing: Annotated[Luffing | NotFitted | None, Block(Luffing, optional=True)] = about(
        "Luffing: none for an arm built in at its foot", "Abatimiento: none si el brazo va empotrado en su pie"
    )
    rope_lead: Annotated[RopeLead | NotFitted | None, Block(RopeLead, optional=True)] = about(
        "Rope lead: where the hauling part goes; none if the load is made fast at the head",
        "Guía del cable: adónde va el ramal de tiro; none si la carga va firme en la cabeza",
    )
    side_offset: Distance = about(
        "Side offset: of the rope from the arm's plane", "Excentricidad lateral: del cable respecto al plano del brazo"
    )
    heel: Tilt = about("Heel: the greatest in use, taken both ways", "Escora: la mayor en servicio, a ambas bandas")
    trim: Tilt = about("Trim: the greatest in use, taken both ways", "Asiento: el mayor en servicio, en ambos sentidos")

    def cross_check(self) -> Iterator[Problem]:
        points = [[value.si for value in point] for point in self.arm or ()]
        if any(first == second for first, second in pairwise(points)):
            yield self.error("arm", Message("this is the same point as the one before"))
        for key, tilt in (("heel", self.heel), ("trim", self.trim)):
            if tilt and tilt.to("°") >= 80:
                yield self.error(key, Message("{text} is out of range", text=tilt))


class Davit(NamedPart):
    load: Annotated[Quantity | None, Measure(units.MASS, (30, 3_000_000, "kg"), sign="not-negative")] = about(
        "Working load: the greatest mass on the hook", "Carga de trabajo: la mayor masa en el gancho"
    )
    own_mass: Mass = about(
        "Own mass: of the arm, spread evenly along it", "Masa propia: del brazo, repartida a lo largo de él"
    )
    carries_people: YesNo = about("Carries people: it hoists a manned boat", "Iza personas: iza un bote tripulado")
    gantry: YesNo = about("Gantry: a bridge or portal, not a jib", "Pórtico: un puente o pórtico, no una pluma")
    hoist_speed: Annotated[Quantity | None, Measure(units.SPEED, (0.5, 150, "m/min"), sign="not-negative")] = about(
        "Hoisting speed: of the hook", "Velocidad de izado: del gancho"
    )
    duty: Annotated[Duty | None, Block(Duty)] = about(
        "Duty: how long and how hard it works", "Régimen: cuánto y con qué carga trabaja"
    )
    wind: Annotated[Wind | NotFitted | None, Block(Wind, optional=True)] = about(
        "Wind: that it works in", "Viento: con el que trabaja"
    )
    geometry: Annotated[Geometry | None, Block(Geometry)] = about(
        "Geometry: from which the forces are computed", "Geometría: a partir de la que se calculan las fuerzas"
    )
    rope: Annotated[Rope | NotFitted | None, Block(Rope, optional=True)] = about(
        "Rope: the hoisting wire", "Cable: el de izado"
    )
    winch: Annotated[Winch | NotFitted | None, Block(Winch, optional=True)] = about(
        "Winch: that winds the rope", "Winche: el que enrolla el cable"
    )
    cylinder: Annotated[Cylinder | NotFitted | None, Block(Cylinder, optional=True)] = about(
        "Cylinder: that luffs the arm", "Cilindro: el que abate el brazo"
    )
    members: Annotated[tuple[Member, ...] | None, Blocks(Member)] = about(
        "Members: the lengths of tube that make the arm", "Miembros: los tramos de tubo que forman el brazo"
    )
    welds: Annotated[tuple[Weld, ...] | None, Blocks(Weld)] = about(
        "Welds: groups of fillets", "Soldaduras: grupos de filetes"
    )
    lugs: Annotated[tuple[Lug, ...] | None, Blocks(Lug)] = about(
        "Lugs: plates that a pin bears on", "Orejetas: planchas en las que apoya un pasador"
    )
    pins: Annotated[tuple[Pin, ...] | None, Blocks(Pin)] = about(
        "Pins: of the pivot, the cylinder and the sheaves", "Pasadores: del pivote, del cilindro y de las poleas"
    )
    bolted_plates: Annotated[tuple[BoltedPlate, ...] | None, Blocks(BoltedPlate)] = about(
        "Bolted plates: with their bolts in shear", "Planchas empernadas: con sus pernos a corte"
    )

    def cross_check(self) -> Iterator[Problem]:
        if self.geometry and isinstance(self.geometry.luffing, Luffing) and self.cylinder == NOT_FITTED:
            yield self.error("cylinder", Message("a luffing arm has a cylinder"))
        count = len(self.geometry.arm or ()) if self.geometry else 0
        if count and self.members is not None:
            yield from self._check_members_cover_arm(self.members, count)

    def contradictions(self) -> Iterator[Contradiction]:
        """Typed forces that together come to less than the load's weight were worked out for another load."""
        if not self.load or not self.members:
            return
        weight = Quantity.from_si(GRAVITY * self.load.si, units.FORCE)
        forces = [member.forces for member in self.members if member.forces]
        resultants = [each.resultant for each in forces]
        joints: list[Weld | Lug | BoltedPlate] = [*(self.welds or ()), *(self.lugs or ()), *(self.bolted_plates or ())]
        typed = [joint for joint in joints if joint.force]
        doubted: list[tuple[Part, str]] = [(joint, "force") for joint in typed]
        if len(forces) == len(self.members):
            total = sum(size or 0.0 for size in resultants) if None not in resultants else math.inf
            doubted += [
                (each, key) for each in forces for key in ("compression", "tension", "moment", "shear", "torque")
            ]
            doubted += [(pin, "moment") for pin in self.pins or ()]
            doubted += [(self.cylinder, "load")] if isinstance(self.cylinder, Cylinder) else []
        else:
            total = sum(_size(joint.force) for joint in typed) * (
                (isinstance(self.rope, Rope) and self.rope.falls) or 1
            )
            if not all(joint.force or (isinstance(joint, Lug) and joint.carries) for joint in joints):
                total = math.inf
        if total < _ROUNDING * weight.si:
            figures = {"total": Quantity.from_si(round(total, -1), units.FORCE), "weight": f"{weight.magnitude:.4g} kN"}
            cause = Message("the typed forces add up to {total}, and the load alone weighs {weight}", **figures)
            yield from (Contradiction(key, (self, "load"), cause) for key in doubted if getattr(*key))

    def _check_members_cover_arm(self, members: tuple[Member, ...], count: int) -> Iterator[Problem]:
        bare = set(range(1, count))
        for member in members:
            first, last = member.from_point or 1, member.to_point or count
            if not first < last <= count:
                yield member.error(
                    "to_point",
                    Message("a member runs from one of the arm's {count} points to a later one", count=count),
                )
                return
            if member.forces is None:
                bare -= set(range(first, last))
        if bare:
            yield self.error(
                "members",
                Message(
                    "no member takes the forces in the arm from point {first} to point {last}",
                    first=min(bare),
                    last=min(bare) + 1,
                ),
            )


def _size(force: Quantity | tuple[Quantity, ...] | None) -> float:
    return force.si if isinstance(force, Quantity) else math.hypot(*(component.si for component in force or ()))
