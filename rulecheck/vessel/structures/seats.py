"""The seat under an engine and its gearbox."""

from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.fields import Count, Measure
from rulecheck.vessel.keys.measures import Force, Size
from rulecheck.vessel.keys.part import Block, Blocks, NamedPart, Part
from rulecheck.vessel.structures.connections import Plate, Weld

RATINGS = Choice(
    option("very-good", "muy bueno, muy buena", "known and controlled closely", "conocido y controlado de cerca"),
    option("good", "bueno, buena", "known well", "bien conocido"),
    option("fair", "regular", "known roughly", "conocido a grandes rasgos"),
    option("poor", "malo, mala, pobre", "hardly known", "apenas conocido"),
)
SERIOUSNESS = Choice(
    option("not-serious", "no grave, no serio, leve", "a failure would do little harm", "un fallo haría poco daño"),
    option("serious", "grave, serio", "a failure would do harm", "un fallo haría daño"),
    option("very-serious", "muy grave, muy serio", "a failure would do great harm", "un fallo haría mucho daño"),
)
STRESS_KINDS = Choice(
    option("combined", "combinada, combinado, von mises", "von Mises", "de von Mises"),
    option("tension", "tracción", "direct tension", "tracción directa"),
    option("bending", "flexión", "bending", "flexión"),
    option("shear", "corte, cortante, cizalle", "shear", "corte"),
    option("bearing", "aplastamiento", "under a bolt or a pin", "bajo un perno o un pasador"),
    option("pin-hole", "agujero de pasador", "on the net section at a pin", "en la sección neta junto a un pasador"),
)
Rating = Annotated[str | None, RATINGS]
Seriousness = Annotated[str | None, SERIOUSNESS]


class Pugsley(Part):
    materials: Rating = None
    load_control: Rating = None
    analysis: Rating = None
    danger: Seriousness = None
    economic_impact: Seriousness = None


class ComputedStress(NamedPart):
    """From an outside finite-element run."""

    kind: Annotated[str | None, STRESS_KINDS] = None
    stress: Annotated[Quantity | None, Measure(units.STRESS, (0.01, 1500, "MPa"), sign="not-negative")] = None


class Seat(Plate):
    weight: Force = None
    feet: Annotated[int | None, Count((2, 16))] = None
    thrust_feet: Annotated[int | None, Count((1, 16))] = None
    torque_arm: Size = None
    thrust_angle: Annotated[Quantity | None, Measure(units.ANGLE, (0, 20, "°"), sign="not-negative")] = None
    pugsley: Annotated[Pugsley | None, Block(Pugsley)] = None
    welds: Annotated[tuple[Weld, ...] | None, Blocks(Weld)] = None
    stresses: Annotated[tuple[ComputedStress, ...] | None, Blocks(ComputedStress)] = None

    def cross_check(self) -> Iterator[Problem]:
        yield from super().cross_check()
        if self.feet and self.thrust_feet and self.thrust_feet > self.feet:
            yield self.error(
                "thrust_feet",
                Message("{value} is above {other}, {limit}", value=self.thrust_feet, other="feet", limit=self.feet),
            )
