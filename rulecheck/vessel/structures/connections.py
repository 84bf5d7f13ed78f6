"""Welds, pinned lugs and bolted plates."""

from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.choices import OTHER, Choice, option
from rulecheck.vessel.keys.fields import REACH, Count, Vector
from rulecheck.vessel.keys.meanings import about
from rulecheck.vessel.keys.measures import Area, Load, MaterialName, Point, Size, Strength, Thickness, YesNo
from rulecheck.vessel.keys.part import Blocks, NamedPart, Part

PATTERNS = Choice(
    option("line", "línea, cordón", "one line", "un cordón"),
    option("two-lines", "dos líneas, dos cordones", "two parallel lines", "dos cordones paralelos"),
    option("angle", "ángulo, ele", "the left side and the bottom", "el lado izquierdo y la base"),
    option("tee", "te", "the top, and a stem down the middle", "el lado superior y un alma central"),
    option("channel", "canal", "the left side, the top and the bottom", "el lado izquierdo, el superior y la base"),
    option("box", "cajón, rectángulo", "all four sides", "los cuatro lados"),
    option("circle", "círculo", "all round a bar or a pipe", "alrededor de una barra o un tubo"),
)
ELECTRODES = Choice(
    option(
        "E60", "E60XX, E6010, E6011, E6012, E6013, 6010, 6011, 6013, 60 ksi, 60ksi", "60 ksi filler", "aporte de 60 ksi"
    ),
    option(
        "E70", "E70XX, E7014, E7016, E7018, E7024, 7018, ER70S-6, 70 ksi, 70ksi", "70 ksi filler", "aporte de 70 ksi"
    ),
    option("E80", "E80XX, E8018, 8018, 80 ksi, 80ksi", "80 ksi filler", "aporte de 80 ksi"),
    OTHER,
)
PINNED = Choice(
    option("pivot", "pivote, articulación", "the arm's pivot", "el pivote del brazo"),
    option("cylinder", "cilindro", "an end of the cylinder", "un extremo del cilindro"),
)


class WeldLine(Part):
    start: Point = about("Start of the line: as [x, y]", "Inicio del cordón: como [x, y]")
    end: Point = about("End of the line: as [x, y]", "Fin del cordón: como [x, y]")

    def cross_check(self) -> Iterator[Problem]:
        if self.start and self.end and [value.si for value in self.start] == [value.si for value in self.end]:
            yield self.error("end", Message("this is the same point as the one before"))


class Weld(NamedPart):
    pattern: Annotated[str | None, PATTERNS] = about(
        "Pattern: how the lines of weld lie", "Trazado: cómo se disponen los cordones"
    )
    length: Size = about("Length of the pattern: along y", "Largo del trazado: según y")
    width: Size = about("Width of the pattern: along x", "Ancho del trazado: según x")
    diameter: Size = about("Diameter of the weld: of a circle", "Diámetro de la soldadura: de un círculo")
    lines: Annotated[tuple[WeldLine, ...] | None, Blocks(WeldLine)] = about(
        "Lines of weld: each by its ends, in place of a pattern",
        "Cordones: cada uno por sus extremos, en lugar de un trazado",
    )
    leg: Thickness = about("Leg: the fillet's size, not its throat", "Cateto: el tamaño del filete, no su garganta")
    electrode: Annotated[str | None, ELECTRODES] = about(
        "Electrode: the filler's strength class", "Electrodo: la clase de resistencia del aporte"
    )
    filler_yield_strength: Strength = about(
        "Filler's yield strength: if its electrode does not set it", "Fluencia del aporte: si no la fija su electrodo"
    )
    force: Annotated[tuple[Quantity, ...] | None, Vector(units.FORCE, 3, (-20_000, 20_000, "kN"))] = about(
        "Force on the weld: static, as [x, y, z] with z normal to its plane",
        "Fuerza en la soldadura: estática, como [x, y, z] con z normal a su plano",
    )
    at: Annotated[tuple[Quantity, ...] | None, Vector(units.LENGTH, 3, REACH)] = about(
        "Point of action: of the force, as [x, y, z] from the group's centroid",
        "Punto de aplicación: de la fuerza, como [x, y, z] desde el centroide del grupo",
    )
    thinner_part: Thickness = about(
        "Thinner part: thickness of the thinner of the two joined",
        "Pieza más delgada: espesor de la más delgada de las dos unidas",
    )
    along_edge: YesNo = about(
        "Along an edge: the fillet runs on a plate's edge", "En un canto: el filete va sobre el canto de una plancha"
    )
    edge_thickness: Thickness = about("Edge thickness: of that plate", "Espesor del canto: de esa plancha")
    built_out: YesNo = about(
        "Built out: the drawing calls for the full throat along the edge",
        "Recrecida: el plano pide la garganta completa en el canto",
    )
    end_loaded: YesNo = about(
        "End-loaded: the force enters at one end, along the weld",
        "Cargada en un extremo: la fuerza entra por una punta, a lo largo del cordón",
    )
    directional_increase: YesNo = about(
        "Directional increase: take AISC's credit for a force across the weld",
        "Aumento direccional: usar el de AISC para una fuerza transversal al cordón",
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("lines", "pattern", "length", "width", "diameter")


class Lug(NamedPart):
    """A plate, or several alike, that a pin bears on."""

    material: MaterialName = about(
        "Lug material: a name under materials, or a bundled grade",
        "Material de la orejeta: un nombre de materials, o un grado incluido",
    )
    count: Annotated[int | None, Count((1, 6))] = about(
        "Number of plates: alike, that share the pin", "Número de planchas: iguales, que comparten el pasador"
    )
    thickness: Thickness = about("Lug thickness: of one plate", "Espesor de la orejeta: de una plancha")
    width: Size = about(
        "Lug width: through the hole, across the force", "Ancho de la orejeta: por el agujero, a través de la fuerza"
    )
    pin_diameter: Thickness = about(
        "Pin diameter: of the pin in the hole", "Diámetro del pasador: del que va en el agujero"
    )
    hole_diameter: Thickness = about("Hole diameter: in the lug", "Diámetro del agujero: de la orejeta")
    end_distance: Thickness = about(
        "End distance: from the hole's edge to the lug's end, along the force",
        "Distancia al extremo: del borde del agujero al de la orejeta, según la fuerza",
    )
    spacing: Size = about(
        "Lug spacing: between the centres of the outer plates",
        "Separación de las orejetas: entre los centros de las planchas extremas",
    )
    moves: YesNo = about("Moves: it turns on the pin under load", "Gira: se mueve sobre el pasador con carga")
    force: Load = about(
        "Force on the lugs: static, on all the plates together",
        "Fuerza en las orejetas: estática, en todas las planchas juntas",
    )
    carries: Annotated[str | None, PINNED] = about(
        "Carries: the joint whose computed force it takes", "Soporta: la articulación cuya fuerza calculada toma"
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("force", "carries")
        yield from self.check_under("pin_diameter", "hole_diameter", may_equal=True)
        yield from self.check_under("hole_diameter", "width")


class Plate(NamedPart):
    """What a davit's bolted plate and an engine seat's foot have in common."""

    material: MaterialName = about(
        "Plate material: a name under materials, or a bundled grade",
        "Material de la plancha: un nombre de materials, o un grado incluido",
    )
    thickness: Thickness = about(
        "Plate thickness: where the bolts pass", "Espesor de la plancha: donde pasan los pernos"
    )
    bolt_count: Annotated[int | None, Count((1, 64))] = about(
        "Number of bolts: that share the force", "Número de pernos: que comparten la fuerza"
    )
    bolt_diameter: Thickness = about("Bolt diameter: nominal", "Diámetro del perno: nominal")
    bolt_material: MaterialName = about(
        "Bolt material: a grade such as bolt-8.8", "Material de los pernos: un grado como bolt-8.8"
    )
    clear_distance: Thickness = about(
        "Clear distance: from a hole's edge to the next hole or the plate's edge, along the force",
        "Distancia libre: del borde de un agujero al siguiente o al de la plancha, según la fuerza",
    )
    deformation_allowed: YesNo = about(
        "Deformation allowed: the holes may stretch in service",
        "Deformación admitida: los agujeros pueden alargarse en servicio",
    )
    gross_shear_area: Area = about(
        "Gross shear area: of the section along the force", "Área bruta a corte: de la sección según la fuerza"
    )
    net_shear_area: Area = about(
        "Net shear area: that section less its holes", "Área neta a corte: esa sección menos sus agujeros"
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("net_shear_area", "gross_shear_area", may_equal=True)


class BoltedPlate(Plate):
    force: Load = about(
        "Force on the plate: static, shared by its bolts in shear",
        "Fuerza en la plancha: estática, repartida entre sus pernos a corte",
    )
    through_box: YesNo = about(
        "Through a box: the bolts pass right through an unstiffened tube",
        "A través de un cajón: los pernos atraviesan un tubo sin rigidizar",
    )
