"""An elastomer bush that is yet to be machined."""

from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.fields import Measure, Number
from rulecheck.vessel.keys.measures import Diameter, Mass, Size, Temperature
from rulecheck.vessel.keys.part import NamedPart
from rulecheck.vessel.shafting.bearings import THORDON, Fit

Allowance = Annotated[Quantity | None, Measure(units.LENGTH, (0.005, 10, "mm"), sign="not-negative")]


class NewBush(NamedPart):
    grade: Annotated[str | None, THORDON] = None
    fit: Fit = None
    housing: Diameter = None
    housing_tolerance: Allowance = None
    shaft: Diameter = None
    length: Size = None
    coldest: Temperature = None
    warmest: Temperature = None
    shop_temperature: Temperature = None
    interference: Allowance = None
    closure_factor: Annotated[float | None, Number((1, 2))] = None
    running_clearance: Allowance = None
    swell_factor: Annotated[float | None, Number((0.005, 0.05), most=1)] = None
    expansion_coefficient: Annotated[float | None, Number((5e-5, 40e-5), most=0.01)] = None
    mass: Mass = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("shaft", "housing")
        yield from self.check_under("coldest", "warmest", may_equal=True)
