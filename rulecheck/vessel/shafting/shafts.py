"""Shafts, with their liners, cones and slots."""

from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.fields import Count, Ratio
from rulecheck.vessel.keys.meanings import about
from rulecheck.vessel.keys.measures import (
    Diameter,
    Distance,
    Mass,
    MaterialName,
    Size,
    Span,
    Thickness,
    Words,
    YesNo,
)
from rulecheck.vessel.keys.part import NOT_FITTED, Block, Blocks, Contradiction, NamedPart, NotFitted, Part
from rulecheck.vessel.structures.seats import ComputedStress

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


Taper = Annotated[float | None, Ratio((0.01, 0.2), most=0.5)]


class Cone(Part):
    diameter: Diameter = about("Cone diameter: at its large end", "Diámetro del cono: en su extremo mayor")
    length: Size = about("Cone length: along the shaft", "Largo del cono: a lo largo del eje")
    taper: Taper = about("Taper: on the diameter, as 1:12", "Conicidad: en el diámetro, como 1:12")


class Slots(Part):
    count: Annotated[int | None, Count((1, 4))] = about(
        "Number of slots: evenly spaced around the shaft", "Número de ranuras: repartidas por igual en torno al eje"
    )
    length: Size = about("Slot length: over its ends", "Largo de la ranura: entre sus extremos")
    width: Thickness = about("Slot width: around the shaft", "Ancho de la ranura: en torno al eje")
    end_radius: Distance = about("End radius: of the slot", "Radio del extremo: de la ranura")

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("width", "length", may_equal=True)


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
    pinned: YesNo = about(
        "Pinned: dowels or screws hold it, and not interference alone",
        "Con pasadores: la sujetan pasadores o tornillos, y no solo el apriete",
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
    eccentric_bore: YesNo = about(
        "Eccentric bore: it lies off the shaft's axis", "Taladro axial excéntrico: no coincide con el eje geométrico"
    )
    slots: Annotated[Slots | None, Block(Slots)] = about(
        "Slots: along the shaft, through its wall", "Ranuras: longitudinales y pasantes"
    )
    cone: Annotated[Cone | None, Block(Cone)] = about(
        "Cone: that carries a keyed propeller", "Cono: el que lleva una hélice con chaveta"
    )
    protection: Annotated[str | None, PROTECTIONS] = about(
        "Protection: how an outboard shaft is kept from the sea", "Protección: cómo se aísla del mar un eje exterior"
    )
    protection_approved: YesNo = about(
        "Protection approved: class accepts its coating, or its alloy bare in the sea",
        "Protección aprobada: la clase acepta su recubrimiento, o su aleación desnuda en el mar",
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
    stresses: Annotated[tuple[ComputedStress, ...] | None, Blocks(ComputedStress)] = about(
        "Computed stresses: from a finite-element run", "Tensiones calculadas: de un análisis por elementos finitos"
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


class CarriedMass(Part):
    """A pulley, a brake disc or the like, on the shafts that turn with the propeller."""

    name: Words = about("Name: what the mass is", "Nombre: qué es la masa")
    position: Distance = about(
        "Position: of its centre, forward from the propeller's",
        "Posición: de su centro, hacia proa desde el de la hélice",
    )
    mass: Mass = about("Mass: that the shaft carries there", "Masa: la que el eje soporta ahí")
