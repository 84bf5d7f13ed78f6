"""A davit's rope, winch, cylinder and pins."""

import math
from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.fields import Count, Measure, Number
from rulecheck.vessel.keys.meanings import about
from rulecheck.vessel.keys.measures import (
    Coefficient,
    Diameter,
    Force,
    MaterialName,
    Moment,
    Size,
    Strength,
    Thickness,
    Torque,
    YesNo,
)
from rulecheck.vessel.keys.part import Contradiction, NamedPart, Part

# Over the whole circle, which no rope fills.
_STRONGEST_WIRE = 2160e6
SafetyFactor = Annotated[float | None, Number((1, 10))]


CYLINDER_SPEEDS = Choice(
    option("normal", "normal", "slow or ordinary travel", "avance lento o corriente"),
    option("fast", "rápida, rápido", "quick travel", "avance rápido"),
)


class Rope(Part):
    diameter: Thickness = about("Rope diameter: nominal", "Diámetro del cable: nominal")
    breaking_load: Force = about(
        "Breaking load: the rope's certified minimum", "Carga de rotura: la mínima certificada del cable"
    )
    length: Annotated[Quantity | None, Measure(units.LENGTH, (1, 5000, "m"))] = about(
        "Rope length: that the drum must hold", "Largo del cable: el que debe caber en el tambor"
    )
    wires: Annotated[int | None, Count((7, 500))] = about(
        "Wires: how many the rope is made of, as 114 for 6×19", "Alambres: cuántos forman el cable, como 114 en un 6×19"
    )
    falls: Annotated[int | None, Count((1, 8))] = about(
        "Falls: parts of rope that share the load; 1 if left out",
        "Ramales: partes de cable que comparten la carga; 1 si se omite",
    )

    def contradictions(self) -> Iterator[Contradiction]:
        if (
            self.diameter
            and self.breaking_load
            and self.breaking_load.si > _STRONGEST_WIRE * math.pi * self.diameter.si**2 / 4
        ):
            yield Contradiction((self, "breaking_load"), (self, "diameter"), Message("no rope so thin is so strong"))


class Winch(Part):
    drum_diameter: Size = about("Drum diameter: of the bare barrel", "Diámetro del tambor: del núcleo sin cable")
    drum_width: Size = about("Drum width: between its flanges", "Ancho del tambor: entre sus discos")
    top_layer_diameter: Size = about(
        "Top layer: the diameter at which the last layer winds", "Última capa: el diámetro al que se enrolla"
    )
    efficiency: Coefficient = about(
        "Winch efficiency: from the drive to the rope", "Rendimiento del winche: del accionamiento al cable"
    )
    motor_speed: Annotated[Quantity | None, Measure(units.ROTATION, (5, 10_000, "rpm"))] = about(
        "Motor speed: the greatest that it is rated for", "Velocidad del motor: la mayor que admite"
    )
    ratio: Annotated[float | None, Number((1, 500))] = about(
        "Winch ratio: turns of the motor for one of the drum",
        "Relación del winche: vueltas del motor por una del tambor",
    )
    continuous_torque: Torque = about(
        "Continuous torque: the drive's rating, at the drum", "Par continuo: el nominal del accionamiento, en el tambor"
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("drum_diameter", "top_layer_diameter", may_equal=True)


class Cylinder(Part):
    bore: Diameter = about("Cylinder bore: the piston's diameter", "Diámetro del cilindro: el del pistón")
    rod_diameter: Diameter = about("Rod diameter: of the piston rod", "Diámetro del vástago: el del pistón")
    material: MaterialName = about(
        "Rod material: a name under materials, or a bundled grade",
        "Material del vástago: un nombre de materials, o un grado incluido",
    )
    buckling_length: Size = about(
        "Buckling length: effective, fully extended", "Longitud de pandeo: la efectiva, totalmente extendido"
    )
    safety_factor: SafetyFactor = about(
        "Safety factor: required against buckling", "Factor de seguridad: el exigido frente al pandeo"
    )
    speed: Annotated[str | None, CYLINDER_SPEEDS] = about(
        "Speed of travel: which sets the allowance for friction",
        "Velocidad de avance: que fija el margen por rozamiento",
    )
    rated_pressure: Annotated[Quantity | None, Measure(units.STRESS, (20, 1000, "bar"))] = about(
        "Rated pressure: the cylinder's greatest working pressure", "Presión nominal: la máxima de trabajo del cilindro"
    )
    load: Force = about(
        "Cylinder load: its greatest push; computed from the geometry if left out",
        "Carga del cilindro: su mayor empuje; se calcula con la geometría si se omite",
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("rod_diameter", "bore")


class Pin(NamedPart):
    diameter: Diameter = about("Pin diameter: where it bends most", "Diámetro del pasador: donde más se flexiona")
    material: MaterialName = about(
        "Pin material: a name under materials, or a bundled grade",
        "Material del pasador: un nombre de materials, o un grado incluido",
    )
    moment: Moment = about("Bending moment: the greatest in the pin", "Momento flector: el mayor en el pasador")
    torque: Moment = about("Torque: steady, in the pin", "Momento torsor: constante, en el pasador")
    safety_factor: SafetyFactor = about(
        "Safety factor: required against fatigue", "Factor de seguridad: el exigido frente a la fatiga"
    )
    stress_concentration: Annotated[float | None, Number((1, 5))] = about(
        "Stress concentration: Kt at that section", "Concentración de tensiones: Kt en esa sección"
    )
    corrected_endurance_strength: Strength = about(
        "Corrected endurance strength: with size and reliability allowed for",
        "Límite de fatiga corregido: ya considerados el tamaño y la confiabilidad",
    )
    endurance_strength: Strength = about(
        "Endurance strength: of a test piece, before corrections", "Límite de fatiga: de una probeta, sin corregir"
    )
    cast: YesNo = about("Cast: of cast steel, not wrought", "Fundido: de acero fundido, no forjado")
    stress_type_factor: Coefficient = about(
        "Stress type factor: 1 in bending", "Factor de tipo de tensión: 1 en flexión"
    )
    reliability: Annotated[Quantity | None, Measure(units.SHARE)] = about(
        "Reliability: 50, 90, 99 or 99.9 %", "Confiabilidad: 50, 90, 99 o 99,9 %"
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("corrected_endurance_strength", "endurance_strength")
