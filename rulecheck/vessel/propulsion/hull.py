"""The hull's particulars."""

from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.fields import Measure, Number
from rulecheck.vessel.keys.meanings import about
from rulecheck.vessel.keys.measures import Area, Coefficient, Distance, Factor, Force, YesNo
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
    area: Area = about(
        "Bulb area: of its section where the stem meets the waterline",
        "Área del bulbo: de su sección donde la roda corta la flotación",
    )
    centre_height: Distance = about(
        "Bulb height: of that section's centre above the keel",
        "Altura del bulbo: del centro de esa sección sobre la quilla",
    )


class Appendage(Part):
    area: Area = about("Appendage area: wetted, both sides", "Área del apéndice: mojada, por ambas caras")
    form_factor: Factor = about("Form factor: Holtrop's 1 + k2", "Factor de forma: el 1 + k2 de Holtrop")


class ResistancePoint(Part):
    speed: Speed = about("Speed: of the vessel through the water", "Velocidad: del buque respecto al agua")
    total: Force = about("Total resistance: at that speed", "Resistencia total: a esa velocidad")


class Trawl(Part):
    speed: Speed = about(
        "Towing speed: at which the drag is given", "Velocidad de arrastre: a la que se da la resistencia"
    )
    drag: Force = about(
        "Drag of the gear: net, doors and warps together", "Resistencia del arte: red, puertas y cables juntos"
    )
    net_drag: Force = about(
        "Drag of the net: alone, to be scaled up to the whole gear",
        "Resistencia de la red: sola, para escalarla a todo el arte",
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("drag", "net_drag")


class Hull(Part):
    length: HullLength = about(
        "Rule length: as the society or the flag defines it",
        "Eslora reglamentaria: según la defina la sociedad o la bandera",
    )
    length_pp: HullLength = about(
        "Length between perpendiculars: from the rudder stock to the stem at the waterline",
        "Eslora entre perpendiculares: de la mecha del timón a la roda en la flotación",
    )
    waterline_length: HullLength = about(
        "Waterline length: at the design draught", "Eslora en la flotación: al calado de proyecto"
    )
    breadth: Annotated[Quantity | None, Measure(units.LENGTH, (1, 80, "m"))] = about(
        "Breadth: the greatest, moulded, at the waterline", "Manga: la máxima de trazado en la flotación"
    )
    depth: Draught = about(
        "Depth: moulded, from the keel to the deck at side, amidships",
        "Puntal: de trazado, de la quilla a la cubierta en el costado, al centro",
    )
    draught: Draught = about(
        "Draught: from the keel to the waterline, on an even keel", "Calado: de la quilla a la flotación, sin asiento"
    )
    draught_aft: Draught = about("Draught aft: at the aft perpendicular", "Calado a popa: en la perpendicular de popa")
    draught_forward: Draught = about(
        "Draught forward: at the forward perpendicular", "Calado a proa: en la perpendicular de proa"
    )
    displacement: Annotated[Quantity | None, Measure(units.MASS, (0.3, 700_000, "t"))] = about(
        "Displacement: the vessel's mass at that draught", "Desplazamiento: la masa del buque a ese calado"
    )
    displaced_volume: Annotated[Quantity | None, Measure(units.VOLUME, (0.3, 700_000, "m3"))] = about(
        "Displaced volume: moulded, at that draught", "Volumen de carena: de trazado, a ese calado"
    )
    block_coefficient: Coefficient = about(
        "Block coefficient: volume over waterline length, breadth and draught",
        "Coeficiente de bloque: volumen sobre eslora en la flotación, manga y calado",
    )
    prismatic_coefficient: Coefficient = about(
        "Prismatic coefficient: the block coefficient over the midship one",
        "Coeficiente prismático: el de bloque sobre el de la maestra",
    )
    midship_coefficient: Coefficient = about(
        "Midship coefficient: the section's immersed area over breadth and draught",
        "Coeficiente de la maestra: su área sumergida sobre manga y calado",
    )
    waterplane_coefficient: Coefficient = about(
        "Waterplane coefficient: its area over waterline length and breadth",
        "Coeficiente de flotación: su área sobre eslora en la flotación y manga",
    )
    lcb: Annotated[Quantity | None, Measure(units.SHARE, (-15, 15, "%"), sign="any")] = about(
        "Centre of buoyancy: in % of the waterline length from its middle, positive forward",
        "Centro de carena: en % de la eslora en la flotación desde su mitad, positivo a proa",
    )
    transom_area: Annotated[Quantity | None, Measure(units.AREA, sign="not-negative")] = about(
        "Transom area: the part under water at rest", "Área del espejo: la parte sumergida en reposo"
    )
    bulb: Annotated[Bulb | NotFitted | None, Block(Bulb, optional=True)] = about(
        "Bulb: the bulbous bow", "Bulbo: el de proa"
    )
    stern: Annotated[str | None, STERNS] = about("Stern: the shape of its sections", "Popa: la forma de sus secciones")
    appendages: Annotated[tuple[Appendage, ...] | None, Blocks(Appendage)] = about(
        "Appendages: rudders, skegs, brackets and keels that add to resistance",
        "Apéndices: timones, quillotes, arbotantes y quillas que suman resistencia",
    )
    wetted_area: Area = about(
        "Wetted area: of the bare hull; estimated if left out",
        "Superficie mojada: del casco sin apéndices; se estima si se omite",
    )
    entrance_angle: Annotated[Quantity | None, Measure(units.ANGLE, (3, 70, "°"))] = about(
        "Half angle of entrance: of the waterline at the bow, from the centre line",
        "Semiángulo de entrada: de la flotación en la proa, desde crujía",
    )
    service_speed: Speed = about(
        "Service speed: the greatest ahead, at rated power and full draught",
        "Velocidad de servicio: la máxima avante, a potencia nominal y plena carga",
    )
    astern_speed: Speed = about(
        "Astern speed: the greatest, at full astern power and full draught",
        "Velocidad atrás: la máxima, a toda potencia atrás y plena carga",
    )
    scantling_draught: Draught = about(
        "Scantling draught: the deepest that the structure is designed for",
        "Calado de escantillonado: el mayor para el que se proyecta la estructura",
    )
    gross_tonnage: Factor = about("Gross tonnage: as on its certificate", "Arqueo bruto: el de su certificado")
    liquid_cargo: YesNo = about(
        "Liquid cargo: it carries liquids in bulk", "Carga líquida: transporta líquidos a granel"
    )
    high_speed_craft: YesNo = about(
        "High-speed craft: it is classed as one", "Nave de gran velocidad: está clasificada como tal"
    )
    resistance_method: Annotated[str | None, RESISTANCE_METHODS] = about(
        "Resistance method: which of Holtrop's; that of 1984 if left out",
        "Método de resistencia: cuál de los de Holtrop; el de 1984 si se omite",
    )
    resistance: Annotated[tuple[ResistancePoint, ...] | None, Blocks(ResistancePoint)] = about(
        "Resistance curve: the vessel's own, in place of Holtrop's",
        "Curva de resistencia: la propia del buque, en lugar de la de Holtrop",
    )
    wake_fraction: Interaction = about(
        "Wake fraction: the share of the vessel's speed that the water loses at the propeller",
        "Estela: la parte de la velocidad del buque que el agua pierde en la hélice",
    )
    thrust_deduction: Interaction = about(
        "Thrust deduction: the share of thrust that suction on the hull takes",
        "Succión: la parte del empuje que se pierde por la succión sobre el casco",
    )
    relative_rotative_efficiency: Annotated[float | None, Number((0.9, 1.15), most=2)] = about(
        "Relative rotative efficiency: torque in open water over that behind the hull",
        "Rendimiento rotativo relativo: par en aguas libres sobre par tras el casco",
    )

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
