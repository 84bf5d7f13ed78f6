"""The hull's particulars."""

from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.fields import Measure, Number
from rulecheck.vessel.keys.measures import Area, Coefficient, Distance, Factor, Force
from rulecheck.vessel.keys.part import Block, Blocks, Contradiction, NotFitted, Part

SEA_WATER_DENSITY = 1025.0
# Wide enough for fresh water, and for coefficients taken on another length.
_AGREEMENT = 0.05
# As a share of the length on the waterline or between perpendiculars, with room to spare.
_SHORTEST_RULE_LENGTH = 0.85

Speed = Annotated[Quantity | None, Measure(units.SPEED, (0.5, 70, "kn"))]
Interaction = Annotated[float | None, Number((-0.1, 0.5), most=0.9, sign="any")]
HullLength = Annotated[Quantity | None, Measure(units.LENGTH, (3, 460, "m"))]
Draught = Annotated[Quantity | None, Measure(units.LENGTH, (0.15, 30, "m"))]


STERNS = Choice(
    option("v", "en v", "V-shaped sections", "secciones en V"),
    option("normal", "normal", "ordinary sections", "secciones corrientes"),
    option("u", "en u", "U-shaped sections with a Hogner stern", "secciones en U con popa Hogner"),
    option("pram", "góndola", "a pram with a gondola", "popa plana con góndola"),
)
RESISTANCE_METHODS = Choice(
    option("holtrop-1984", "1984", "Holtrop's revision of 1984", "revisión de Holtrop de 1984"),
    option("holtrop-1982", "1982", "Holtrop and Mennen, 1982", "Holtrop y Mennen, 1982"),
)


class Bulb(Part):
    area: Area = None
    centre_height: Distance = None


class Appendage(Part):
    area: Area = None
    form_factor: Factor = None


class ResistancePoint(Part):
    speed: Speed = None
    total: Force = None


class Trawl(Part):
    speed: Speed = None
    drag: Force = None
    net_drag: Force = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("drag", "net_drag")


class Hull(Part):
    length: HullLength = None
    length_pp: HullLength = None
    waterline_length: HullLength = None
    breadth: Annotated[Quantity | None, Measure(units.LENGTH, (1, 80, "m"))] = None
    depth: Draught = None
    draught: Draught = None
    draught_aft: Draught = None
    draught_forward: Draught = None
    displacement: Annotated[Quantity | None, Measure(units.MASS, (0.3, 700_000, "t"))] = None
    displaced_volume: Annotated[Quantity | None, Measure(units.VOLUME, (0.3, 700_000, "m3"))] = None
    block_coefficient: Coefficient = None
    prismatic_coefficient: Coefficient = None
    midship_coefficient: Coefficient = None
    waterplane_coefficient: Coefficient = None
    lcb: Annotated[Quantity | None, Measure(units.SHARE, (-15, 15, "%"), sign="any")] = None
    transom_area: Annotated[Quantity | None, Measure(units.AREA, sign="not-negative")] = None
    bulb: Annotated[Bulb | NotFitted | None, Block(Bulb, optional=True)] = None
    stern: Annotated[str | None, STERNS] = None
    appendages: Annotated[tuple[Appendage, ...] | None, Blocks(Appendage)] = None
    wetted_area: Area = None
    entrance_angle: Annotated[Quantity | None, Measure(units.ANGLE, (3, 70, "°"))] = None
    service_speed: Speed = None
    resistance_method: Annotated[str | None, RESISTANCE_METHODS] = None
    resistance: Annotated[tuple[ResistancePoint, ...] | None, Blocks(ResistancePoint)] = None
    wake_fraction: Interaction = None
    thrust_deduction: Interaction = None
    relative_rotative_efficiency: Annotated[float | None, Number((0.9, 1.15), most=2)] = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("draught", "draught_aft", "draught_forward")
        speeds = [point.speed.si for point in self.resistance or () if point.speed]
        if len(self.resistance or ()) == 1 or len(set(speeds)) < len(speeds):
            yield self.error("resistance", Message("a resistance curve needs two or more different speeds"))
        for key, contradiction in self.inconsistencies():
            yield self.warning(key, contradiction)

    def contradictions(self) -> Iterator[Contradiction]:
        for key in ("length_pp", "waterline_length"):
            if self.length and (other := getattr(self, key)) and self.length.si < _SHORTEST_RULE_LENGTH * other.si:
                cause = Message("{value} is well under {other}", value=self.length, other=other)
                yield Contradiction((self, "length"), (self, key), cause, implied=other)
        for key in ("draught", "draught_forward"):
            if self.depth and (draught := getattr(self, key)) and draught.si > self.depth.si:
                yield Contradiction((self, key), (self, "depth"), Message("the deck would be under water"))

    def inconsistencies(self) -> Iterator[tuple[str, Message]]:
        """Figures of form that cannot all be true, each with the key to look at."""
        floated = self.displacement.si / SEA_WATER_DENSITY if self.displacement else None
        volume = self.displaced_volume.si if self.displaced_volume else floated
        if floated and volume and _disagree(floated, volume):
            figures = {"mass": self.displacement, "floated": floated, "volume": volume}
            yield (
                "displaced_volume",
                Message(
                    "the hull data is inconsistent: {mass} displaces {floated:.4g} m³, not {volume:.4g}", **figures
                ),
            )
        draughts = [self.draught] if self.draught else [self.draught_aft, self.draught_forward]
        block, midship = self.block_coefficient, self.midship_coefficient
        if volume and self.waterline_length and self.breadth and all(draughts):
            draught = sum(draught.si for draught in draughts if draught) / len(draughts)
            implied = volume / (self.waterline_length.si * self.breadth.si * draught)
            figures = {"amount": self.displaced_volume or self.displacement, "implied": implied}
            if block and _disagree(block, implied):
                yield (
                    "block_coefficient",
                    Message(
                        "the hull data is inconsistent: {amount} gives CB {implied:.3f}, not {stated:g}",
                        stated=block,
                        **figures,
                    ),
                )
            for key in ("midship_coefficient", "waterplane_coefficient"):
                if (ceiling := getattr(self, key)) and implied > ceiling:
                    yield (
                        key,
                        Message(
                            "the hull data is inconsistent: {amount} gives CB {implied:.3f}, above {key} {stated:g}",
                            key=key,
                            stated=ceiling,
                            **figures,
                        ),
                    )
            block = block or implied
        if block and midship and (prismatic := self.prismatic_coefficient) and _disagree(prismatic, block / midship):
            yield (
                "prismatic_coefficient",
                Message(
                    "the hull data is inconsistent: CB/CM gives CP {implied:.2f}, not {stated:g}",
                    implied=block / midship,
                    stated=prismatic,
                ),
            )


def _disagree(first: float, second: float) -> bool:
    return abs(first / second - 1) > _AGREEMENT
