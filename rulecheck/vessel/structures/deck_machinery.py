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
    diameter: Thickness = None
    breaking_load: Force = None
    length: Annotated[Quantity | None, Measure(units.LENGTH, (1, 5000, "m"))] = None
    falls: Annotated[int | None, Count((1, 8))] = None

    def contradictions(self) -> Iterator[Contradiction]:
        if (
            self.diameter
            and self.breaking_load
            and self.breaking_load.si > _STRONGEST_WIRE * math.pi * self.diameter.si**2 / 4
        ):
            yield Contradiction((self, "breaking_load"), (self, "diameter"), Message("no rope so thin is so strong"))


class Winch(Part):
    drum_diameter: Size = None
    drum_width: Size = None
    top_layer_diameter: Size = None
    efficiency: Coefficient = None
    continuous_torque: Torque = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("drum_diameter", "top_layer_diameter", may_equal=True)


class Cylinder(Part):
    bore: Diameter = None
    rod_diameter: Diameter = None
    material: MaterialName = None
    buckling_length: Size = None
    safety_factor: SafetyFactor = None
    speed: Annotated[str | None, CYLINDER_SPEEDS] = None
    rated_pressure: Annotated[Quantity | None, Measure(units.STRESS, (20, 1000, "bar"))] = None
    load: Force = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("rod_diameter", "bore")


class Pin(NamedPart):
    diameter: Diameter = None
    material: MaterialName = None
    moment: Moment = None
    torque: Moment = None
    safety_factor: SafetyFactor = None
    stress_concentration: Annotated[float | None, Number((1, 5))] = None
    corrected_endurance_strength: Strength = None
    endurance_strength: Strength = None
    cast: YesNo = None
    stress_type_factor: Coefficient = None
    reliability: Annotated[Quantity | None, Measure(units.SHARE)] = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("corrected_endurance_strength", "endurance_strength")
