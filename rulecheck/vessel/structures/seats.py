"""The seat under an engine and its gearbox."""

from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.fields import Count, Measure
from rulecheck.vessel.keys.meanings import about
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
    materials: Rating = about(
        "Materials and workmanship: how well they are controlled", "Materiales y ejecución: qué tan bien se controlan"
    )
    load_control: Rating = about(
        "Control of the load: how well it is known and limited",
        "Control de la carga: qué tan bien se conoce y se limita",
    )
    analysis: Rating = about(
        "Accuracy of the analysis: how well the stresses are known",
        "Precisión del análisis: qué tan bien se conocen las tensiones",
    )
    danger: Seriousness = about("Danger to people: if it failed", "Peligro para las personas: si fallara")
    economic_impact: Seriousness = about("Economic impact: if it failed", "Impacto económico: si fallara")


class ComputedStress(NamedPart):
    """From an outside finite-element run."""

    kind: Annotated[str | None, STRESS_KINDS] = about(
        "Kind of stress: which allowable it is held to", "Tipo de tensión: con qué admisible se compara"
    )
    stress: Annotated[Quantity | None, Measure(units.STRESS, (0.01, 1500, "MPa"), sign="not-negative")] = about(
        "Computed stress: the greatest of its kind", "Tensión calculada: la mayor de su tipo"
    )


class Seat(Plate):
    weight: Force = about(
        "Weight on the seat: that of engines and gearbox if left out",
        "Peso sobre el polín: el de motores y reductora si se omite",
    )
    feet: Annotated[int | None, Count((2, 16))] = about(
        "Feet: how many share the weight and the torque", "Apoyos: cuántos comparten el peso y el par"
    )
    thrust_feet: Annotated[int | None, Count((1, 16))] = about(
        "Thrust feet: how many of them take the thrust", "Apoyos de empuje: cuántos de ellos toman el empuje"
    )
    torque_arm: Size = about(
        "Torque arm: from the shaft's centre to a foot, athwartships",
        "Brazo del par: del centro del eje a un apoyo, en sentido transversal",
    )
    thrust_angle: Annotated[Quantity | None, Measure(units.ANGLE, (0, 20, "°"), sign="not-negative")] = about(
        "Thrust angle: of the shaft to the seat's plane", "Ángulo del empuje: del eje con el plano del polín"
    )
    pugsley: Annotated[Pugsley | None, Block(Pugsley)] = about(
        "Pugsley's ratings: which set the safety factor required",
        "Valoraciones de Pugsley: que fijan el factor de seguridad exigido",
    )
    welds: Annotated[tuple[Weld, ...] | None, Blocks(Weld)] = about(
        "Welds: those of one foot", "Soldaduras: las de un apoyo"
    )
    stresses: Annotated[tuple[ComputedStress, ...] | None, Blocks(ComputedStress)] = about(
        "Computed stresses: from a finite-element run", "Tensiones calculadas: de un análisis por elementos finitos"
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from super().cross_check()
        if self.feet and self.thrust_feet and self.thrust_feet > self.feet:
            yield self.error(
                "thrust_feet",
                Message("{value} is above {other}, {limit}", value=self.thrust_feet, other="feet", limit=self.feet),
            )
