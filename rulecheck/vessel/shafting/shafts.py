"""Shafts, and the couplings and keys that join them."""

import math
from collections.abc import Iterable, Iterator
from typing import Annotated

from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.fields import Count, Names, Reference
from rulecheck.vessel.keys.meanings import about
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
    material: MaterialName = about(
        "Liner material: a name under materials, or a bundled grade",
        "Material de la camisa: un nombre de materials, o un grado incluido",
    )
    thickness: Thickness = about(
        "Liner thickness: radial, when new, if it is uniform", "Espesor de la camisa: radial, de nueva, si es uniforme"
    )
    thickness_at_bearings: Thickness = about(
        "Liner thickness at the bearings: radial, when new", "Espesor de la camisa en los descansos: radial, de nueva"
    )
    thickness_between_bearings: Thickness = about(
        "Liner thickness between bearings: radial, when new", "Espesor de la camisa entre descansos: radial, de nueva"
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("thickness", "thickness_at_bearings", "thickness_between_bearings")


class Shaft(NamedPart):
    role: Annotated[str | None, SHAFT_ROLES] = about(
        "Role of the shaft: where it lies in the line", "Función del eje: dónde queda en la línea"
    )
    material: MaterialName = about(
        "Shaft material: a name under materials, or a bundled grade",
        "Material del eje: un nombre de materials, o un grado incluido",
    )
    length: Span = about(
        "Shaft length: between flange faces; a tail shaft's, from the propeller's centre",
        "Largo del eje: entre caras de brida; en el de cola, desde el centro de la hélice",
    )
    diameter: Diameter = about(
        "Shaft diameter: the least along it, under any liner",
        "Diámetro del eje: el menor a lo largo de él, bajo la camisa",
    )
    bore: Distance = about(
        "Bore: inside diameter of a hollow shaft; solid if left out",
        "Diámetro interior: de un eje hueco; macizo si se omite",
    )
    feature: Annotated[str | None, FEATURES] = about(
        "Feature: the worst stress raiser along it", "Detalle: el peor concentrador de tensión que tiene"
    )
    hole_diameter: Thickness = about("Radial hole: its diameter", "Taladro radial: su diámetro")
    protection: Annotated[str | None, PROTECTIONS] = about(
        "Protection: how an outboard shaft is kept from the sea", "Protección: cómo se aísla del mar un eje exterior"
    )
    immersed_in: Annotated[str | None, FLUIDS] = about(
        "Immersed in: the fluid whose buoyancy the alignment counts",
        "Sumergido en: el fluido cuyo empuje cuenta el alineamiento",
    )
    stress_relieved_keyway: YesNo = about(
        "Stress-relieved keyway: taper and keyway are shaped to ABS's standards",
        "Chavetero suavizado: cono y chavetero con las formas que pide ABS",
    )
    sleeve: YesNo = about(
        "Sleeve: fibreglass or rubber covers it between its liners",
        "Recubrimiento: fibra o goma lo cubre entre sus camisas",
    )
    liner: Annotated[Liner | NotFitted | None, Block(Liner, optional=True)] = about(
        "Liner: the metal tube over the shaft", "Camisa: el tubo metálico sobre el eje"
    )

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
    count: Annotated[int | None, Count((3, 48))] = about(
        "Number of bolts: in the coupling", "Número de pernos: del acoplamiento"
    )
    diameter: Thickness = about(
        "Bolt diameter: of the shank, at the joint's face", "Diámetro del perno: de la caña, en la cara de la unión"
    )
    pitch_circle: Size = about(
        "Pitch circle: diameter through the bolts' centres", "Círculo de pernos: diámetro que pasa por sus centros"
    )
    material: MaterialName = about(
        "Bolt material: a name under materials, or a grade such as bolt-8.8",
        "Material de los pernos: un nombre de materials, o un grado como bolt-8.8",
    )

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
    kind: Annotated[str | None, COUPLING_KINDS] = about(
        "Kind of coupling: how it passes the torque", "Tipo de acoplamiento: cómo transmite el par"
    )
    joins: Annotated[tuple[str, ...] | None, Names()] = about(
        "Joins: one or two shafts by id; or engine, gearbox or propeller",
        "Une: uno o dos ejes por su id; o engine, gearbox o propeller",
    )
    mass: Mass = about(
        "Coupling mass: both halves with their bolts", "Masa del acoplamiento: las dos mitades con sus pernos"
    )
    flange_diameter: Size = about("Flange diameter: outside", "Diámetro de la brida: exterior")
    flange_thickness: Thickness = about(
        "Flange thickness: of one flange, at the bolts", "Espesor de la brida: de una, en los pernos"
    )
    fillet_radius: Distance = about(
        "Fillet radius: where the flange meets the shaft", "Radio de acuerdo: donde la brida se une al eje"
    )
    bolts: Annotated[Bolts | None, Block(Bolts)] = about(
        "Bolts: through the flanges", "Pernos: los que unen las bridas"
    )
    rated_torque: Torque = about(
        "Rated torque: the maker's greatest mean torque", "Par nominal: el mayor par medio que admite el fabricante"
    )
    rated_vibratory_torque: Torque = about(
        "Coupling's vibratory limit: the continuous amplitude that the maker allows",
        "Par vibratorio admisible del acoplamiento: la amplitud continua que permite el fabricante",
    )
    maximum_torque: Torque = about(
        "Maximum torque: mean and vibratory together, in passing", "Par máximo: medio y vibratorio juntos, de paso"
    )
    inertia: Inertia = about(
        "Coupling inertia: polar, at its own speed", "Inercia del acoplamiento: polar, a su propia velocidad"
    )
    stiffness: TorsionalStiffness = about(
        "Torsional stiffness: dynamic, of a flexible coupling",
        "Rigidez torsional: dinámica, de un acoplamiento flexible",
    )
    loss_factor: LossFactor = about(
        "Loss factor: η in a stiffness of k (1 + iη)", "Factor de pérdida: η en una rigidez k (1 + iη)"
    )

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

    name: Words = about("Name: what the mass is", "Nombre: qué es la masa")
    position: Distance = about(
        "Position: of its centre, forward from the propeller's",
        "Posición: de su centro, hacia proa desde el de la hélice",
    )
    mass: Mass = about("Mass: that the shaft carries there", "Masa: la que el eje soporta ahí")


class Key(NamedPart):
    shaft: Annotated[str | None, Reference("shaft")] = about("Keyed shaft: its id", "Eje de la chaveta: su id")
    hub: Annotated[str | None, KEYED_HUBS] = about("Hub: what the key drives", "Cubo: lo que arrastra la chaveta")
    material: MaterialName = about(
        "Key material: a name under materials, or a bundled grade",
        "Material de la chaveta: un nombre de materials, o un grado incluido",
    )
    width: Thickness = about("Key width: across the keyway", "Ancho de la chaveta: a través del chavetero")
    length: Size = about(
        "Key length: that bears, without rounded ends",
        "Largo de la chaveta: el que trabaja, sin los extremos redondeados",
    )
    shear_area: Area = about("Key's shear area: width times length", "Área de corte de la chaveta: ancho por largo")
    mean_diameter: Diameter = about(
        "Diameter at the key: the shaft's, at the key's mid-length",
        "Diámetro en la chaveta: el del eje, a media longitud de ella",
    )

    def cross_check(self) -> Iterator[Problem]:
        if self.width and self.length:
            yield from self.check_either("length", "shear_area")
        yield from self.check_under("width", "mean_diameter")
