"""Welds, pinned lugs and bolted plates."""

from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.choices import OTHER, Choice, option
from rulecheck.vessel.keys.fields import REACH, Count, Vector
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
    start: Point = None
    end: Point = None

    def cross_check(self) -> Iterator[Problem]:
        if self.start and self.end and [value.si for value in self.start] == [value.si for value in self.end]:
            yield self.error("end", Message("this is the same point as the one before"))


class Weld(NamedPart):
    pattern: Annotated[str | None, PATTERNS] = None
    length: Size = None
    width: Size = None
    diameter: Size = None
    lines: Annotated[tuple[WeldLine, ...] | None, Blocks(WeldLine)] = None
    leg: Thickness = None
    electrode: Annotated[str | None, ELECTRODES] = None
    filler_yield_strength: Strength = None
    force: Annotated[tuple[Quantity, ...] | None, Vector(units.FORCE, 3, (-20_000, 20_000, "kN"))] = None
    at: Annotated[tuple[Quantity, ...] | None, Vector(units.LENGTH, 3, REACH)] = None
    thinner_part: Thickness = None
    along_edge: YesNo = None
    edge_thickness: Thickness = None
    built_out: YesNo = None
    end_loaded: YesNo = None
    directional_increase: YesNo = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("lines", "pattern", "length", "width", "diameter")


class Lug(NamedPart):
    """A plate, or several alike, that a pin bears on."""

    material: MaterialName = None
    count: Annotated[int | None, Count((1, 6))] = None
    thickness: Thickness = None
    width: Size = None
    pin_diameter: Thickness = None
    hole_diameter: Thickness = None
    end_distance: Thickness = None
    spacing: Size = None
    moves: YesNo = None
    force: Load = None
    carries: Annotated[str | None, PINNED] = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("force", "carries")
        yield from self.check_under("pin_diameter", "hole_diameter", may_equal=True)
        yield from self.check_under("hole_diameter", "width")


class Plate(NamedPart):
    """What a davit's bolted plate and an engine seat's foot have in common."""

    material: MaterialName = None
    thickness: Thickness = None
    bolt_count: Annotated[int | None, Count((1, 64))] = None
    bolt_diameter: Thickness = None
    bolt_material: MaterialName = None
    clear_distance: Thickness = None
    deformation_allowed: YesNo = None
    gross_shear_area: Area = None
    net_shear_area: Area = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("net_shear_area", "gross_shear_area", may_equal=True)


class BoltedPlate(Plate):
    force: Load = None
    through_box: YesNo = None
