"""What the vibration analyses need beyond the parts themselves."""

import re
from collections.abc import Iterator, Sequence
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.reading.words import fold
from rulecheck.vessel.keys.fields import Count, Measure, Number, Ratio, Reference
from rulecheck.vessel.keys.meanings import about
from rulecheck.vessel.keys.measures import (
    Angle,
    Cylinders,
    Diameter,
    Distance,
    EngineSpeed,
    Inertia,
    LossFactor,
    MaterialName,
    Moment,
    Share,
    Size,
    Span,
    Stiffness,
    TorsionalStiffness,
    Words,
    YesNo,
)
from rulecheck.vessel.keys.part import Block, Blocks, Contradiction, Part

ShaftName = Annotated[str | None, Reference("shaft")]


Damping = Annotated[Quantity | None, Measure(units.TORSIONAL_DAMPING, sign="not-negative")]
Order = Annotated[float | None, Number((0.5, 24))]
BladeOrder = Annotated[int | None, Count((1, 4))]
_NAMES_A_PROPELLER = re.compile(r"(?!.*(shaft|eje|flange|brida)).*(propeller|helice|screw).*|prop")
# Beyond these, a percentage was written as a plain number or a digit slipped.
_MOST_DAMPING = {"damping_ratio": 0.3, "archer_factor": 100}
EACH_CYLINDER = ("cylinders", "cilindros")


class ChainMass(Part):
    """One mass of the maker's torsional chain, and the spring that leaves it."""

    name: Words = about("Name: of the mass, for at and to", "Nombre: de la masa, para at y to")
    cylinder: Cylinders = about(
        "Cylinder: the number of each that acts on this mass",
        "Cilindro: el número de cada uno que actúa sobre esta masa",
    )
    inertia: Inertia = about(
        "Inertia: polar, at the speed that speed_ratio gives", "Inercia: polar, a la velocidad que indica speed_ratio"
    )
    stiffness: TorsionalStiffness = about(
        "Stiffness: of the spring that leaves this mass; or rigid",
        "Rigidez: del resorte que sale de esta masa; o rigid",
    )
    flexibility: Annotated[Quantity | None, Measure(units.FLEXIBILITY, sign="not-negative")] = about(
        "Flexibility: one over that stiffness; zero if rigid",
        "Flexibilidad: la inversa de esa rigidez; cero si es rígido",
    )
    rigid: YesNo = about(
        "Rigid: nothing twists between this mass and the next", "Rígido: nada se tuerce entre esta masa y la siguiente"
    )
    to: Words = about(
        "Leads to: a later mass, by name; the next if left out",
        "Lleva a: una masa posterior, por su nombre; la siguiente si se omite",
    )
    speed_ratio: Annotated[float | None, Ratio()] = about(
        "Speed ratio: this mass's speed over the engine's; 1 if already referred",
        "Relación de velocidad: la de esta masa sobre la del motor; 1 si ya está referida",
    )
    damping: Damping = about(
        "Damping to ground: viscous, on this mass", "Amortiguamiento absoluto: viscoso, sobre esta masa"
    )
    spring_damping: Damping = about(
        "Damping across the spring: viscous", "Amortiguamiento relativo: viscoso, a través del resorte"
    )
    loss_factor: LossFactor = about(
        "Loss factor: η in a stiffness of k (1 + iη)", "Factor de pérdida: η en una rigidez k (1 + iη)"
    )
    shaft: ShaftName = about(
        "Shaft: the id of the one that this spring stands for", "Eje: el id del que representa este resorte"
    )
    coupling: Words = about(
        "Coupling: the id of the one that this spring stands for", "Acoplamiento: el id del que representa este resorte"
    )
    gear_mesh: YesNo = about(
        "Gear mesh: this spring stands for the gear's teeth",
        "Engrane: este resorte representa los dientes de la reductora",
    )

    @property
    def is_rigid(self) -> bool:
        return bool(self.rigid or (self.flexibility and not self.flexibility.si))

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("stiffness", "flexibility")
        if self.rigid and (self.stiffness or (self.flexibility and self.flexibility.si)):
            yield self.error("rigid", Message("a rigid joint has no stiffness of its own"), Message("keep one of them"))


def propeller_among(masses: Sequence[ChainMass]) -> int:
    """The last so named; or else the last of all."""
    named = [number for number, mass in enumerate(masses) if _NAMES_A_PROPELLER.fullmatch(fold(mass.name or ""))]
    return named[-1] if named else len(masses) - 1


class TorqueAtSpeed(Part):
    speed: EngineSpeed = about(
        "Engine speed: at which the amplitude holds", "Velocidad del motor: a la que vale la amplitud"
    )
    torque: Moment = about("Harmonic torque: its amplitude at that speed", "Par armónico: su amplitud a esa velocidad")


class Harmonic(Part):
    order: Order = about("Order: cycles in one turn of the engine", "Orden: ciclos por vuelta del motor")
    blade_order: BladeOrder = about(
        "Blade order: 1 for blade rate, 2 for twice that", "Orden de pala: 1 para el paso de pala, 2 para el doble"
    )
    torque: Moment = about(
        "Harmonic torque: its amplitude; a blade order's, at the propeller at rated speed",
        "Par armónico: su amplitud; la de un orden de pala, en la hélice a velocidad nominal",
    )
    torque_share: Share = about(
        "Share of mean torque: the amplitude, in % of the rated mean",
        "Fracción del par medio: la amplitud, en % del par medio nominal",
    )
    by_speed: Annotated[tuple[TorqueAtSpeed, ...] | None, Blocks(TorqueAtSpeed)] = about(
        "Table by speed: the amplitude at each engine speed",
        "Tabla por velocidad: la amplitud a cada velocidad del motor",
    )
    misfiring_torque: Moment = about(
        "Misfiring torque: the amplitude left in a cylinder that does not fire",
        "Par sin encendido: la amplitud que queda en un cilindro que no enciende",
    )
    at: Words = about(
        "Acts at: a mass by name, or cylinders for each of them",
        "Actúa en: una masa por su nombre, o cylinders para cada cilindro",
    )
    phase: Angle = about(
        "Phase: in the harmonic's own cycle, positive leading; not the firing angle",
        "Fase: en el ciclo del propio armónico, positiva en adelanto; no es el ángulo de encendido",
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("blade_order", "order", "at", "misfiring_torque")
        yield from self.check_either("torque", "torque_share", "by_speed")
        yield from self.check_either("torque_share", "by_speed")
        speeds = [row.speed.si for row in self.by_speed or () if row.speed]
        if len(set(speeds)) < len(speeds):
            yield self.error("by_speed", Message("a speed is listed twice"))


class ReportedStress(Part):
    shaft: ShaftName = about("Shaft: the id of the one stressed", "Eje: el id del que sufre la tensión")
    speed: EngineSpeed = about("Speed of the resonance: the engine's", "Velocidad de la resonancia: la del motor")
    stress: Annotated[Quantity | None, Measure(units.STRESS, (0.01, 400, "MPa"), sign="not-negative")] = about(
        "Reported stress: amplitude of the vibratory shear", "Tensión informada: amplitud del corte vibratorio"
    )
    order: Order = about("Order: of the engine, that excites it", "Orden: del motor, que la excita")
    blade_order: BladeOrder = about("Blade order: that excites it", "Orden de pala: que la excita")

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("blade_order", "order")


class BarredRange(Part):
    lowest: EngineSpeed = about(
        "Start of the barred range: as an engine speed", "Inicio de la zona prohibida: en velocidad del motor"
    )
    highest: EngineSpeed = about(
        "End of the barred range: as an engine speed", "Fin de la zona prohibida: en velocidad del motor"
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("lowest", "highest")


class Crankshaft(Part):
    diameter: Diameter = about(
        "Crankshaft diameter: the lesser of pin and journal, solid",
        "Diámetro del cigüeñal: el menor entre muñequilla y apoyo, macizos",
    )
    material: MaterialName = about(
        "Crankshaft material: a name under materials, or a bundled grade",
        "Material del cigüeñal: un nombre de materials, o un grado incluido",
    )
    design_stress: Annotated[Quantity | None, Measure(units.STRESS, (5, 200, "MPa"))] = about(
        "Design stress: the nominal alternating shear that class approved it for",
        "Tensión de diseño: el corte alternante nominal con que lo aprobó la clase",
    )


class Torsion(Part):
    harmonics: Annotated[tuple[Harmonic, ...] | None, Blocks(Harmonic)] = about(
        "Harmonics: the vibratory torques of engines and propeller",
        "Armónicos: los pares vibratorios de motores y hélice",
    )
    damping_ratio: Annotated[float | None, Number((0.002, 0.2), most=1)] = about(
        "Damping ratio: share of critical damping, in every mode",
        "Razón de amortiguamiento: fracción del crítico, en todos los modos",
    )
    archer_factor: Annotated[float | None, Number((15, 50))] = about(
        "Archer factor: the propeller's damping over mean torque per rpm",
        "Factor de Archer: el amortiguamiento de la hélice sobre el par medio por rpm",
    )
    stresses: Annotated[tuple[ReportedStress, ...] | None, Blocks(ReportedStress)] = about(
        "Reported stresses: resonances from a calculation or a measurement",
        "Tensiones informadas: resonancias de un cálculo o de una medición",
    )
    barred_ranges: Annotated[tuple[BarredRange, ...] | None, Blocks(BarredRange)] = about(
        "Barred ranges: engine speeds that are only passed through",
        "Zonas prohibidas: velocidades del motor por las que solo se pasa",
    )
    tachometer_tolerance: Annotated[Quantity | None, Measure(units.ROTATION, (0, 100, "rpm"))] = about(
        "Tachometer tolerance: either way, as an engine speed",
        "Tolerancia del tacómetro: en ambos sentidos, en velocidad del motor",
    )
    misfiring_indicator: YesNo = about(
        "Misfiring indicator: a device shows that a cylinder is not firing",
        "Indicador de fallo de encendido: un aparato avisa de que un cilindro no enciende",
    )
    crankshaft: Annotated[Crankshaft | None, Block(Crankshaft)] = about(
        "Crankshaft: to have its vibratory stress checked", "Cigüeñal: para que se compruebe su tensión vibratoria"
    )

    def contradictions(self) -> Iterator[Contradiction]:
        for key, most in _MOST_DAMPING.items():
            if (getattr(self, key) or 0) > most:
                yield Contradiction((self, key), (self, "harmonics"), Message("no shaft line is damped so heavily"))


_BOTTOM = ("span", "position", "thrust_height", "second_moment", "elastic_modulus")


class ThrustSeat(Part):
    stiffness: Stiffness = about(
        "Axial stiffness: of the thrust bearing on its seat", "Rigidez axial: del descanso de empuje sobre su polín"
    )
    span: Span = about(
        "Span of the bottom: between the engine room's bulkheads",
        "Luz del fondo: entre los mamparos de la sala de máquinas",
    )
    position: Distance = about(
        "Position of the thrust bearing: from one end of that span",
        "Posición del descanso de empuje: desde un extremo de esa luz",
    )
    thrust_height: Size = about(
        "Height of the thrust: above the bottom's neutral axis", "Altura del empuje: sobre el eje neutro del fondo"
    )
    second_moment: Annotated[Quantity | None, Measure(units.SECOND_MOMENT)] = about(
        "Second moment of the bottom: of its girders with their plating",
        "Momento de inercia del fondo: de sus vagras con su plancha",
    )
    elastic_modulus: Annotated[Quantity | None, Measure(units.STRESS, (5, 260, "GPa"))] = about(
        "Elastic modulus: of the bottom's material", "Módulo de elasticidad: del material del fondo"
    )

    @property
    def describes_bottom(self) -> bool:
        return any(getattr(self, key) for key in _BOTTOM)

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("stiffness", *_BOTTOM)
        yield from self.check_under("position", "span", may_equal=True)
