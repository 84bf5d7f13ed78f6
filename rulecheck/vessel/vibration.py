"""What the vibration analyses need beyond the parts themselves."""

from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.fields import Count, Measure, Number, Ratio, Reference
from rulecheck.vessel.measures import (
    Angle,
    Distance,
    EngineSpeed,
    Size,
    Span,
    Stiffness,
    Torque,
    TorsionalStiffness,
    Words,
)
from rulecheck.vessel.part import Blocks, Part

ShaftName = Annotated[str | None, Reference("shaft")]


class ChainMass(Part):
    """One mass of the maker's torsional chain, and the spring that leaves it."""

    name: Words = None
    inertia: Annotated[Quantity | None, Measure(units.INERTIA)] = None
    stiffness: TorsionalStiffness = None
    to: Words = None
    speed_ratio: Annotated[float | None, Ratio()] = None
    damping: Annotated[Quantity | None, Measure(units.TORSIONAL_DAMPING)] = None
    shaft: ShaftName = None


class Harmonic(Part):
    order: Annotated[float | None, Number((0.5, 24))] = None
    blade_order: Annotated[int | None, Count((1, 4))] = None
    torque: Torque = None
    at: Words = None
    phase: Angle = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("blade_order", "order", "at")


class ReportedStress(Part):
    shaft: ShaftName = None
    speed: EngineSpeed = None
    stress: Annotated[Quantity | None, Measure(units.STRESS, (0.01, 400, "MPa"), sign="not-negative")] = None


class BarredRange(Part):
    lowest: EngineSpeed = None
    highest: EngineSpeed = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("lowest", "highest")


class Torsion(Part):
    harmonics: Annotated[tuple[Harmonic, ...] | None, Blocks(Harmonic)] = None
    damping_ratio: Annotated[float | None, Number((0.002, 0.2), most=1)] = None
    stresses: Annotated[tuple[ReportedStress, ...] | None, Blocks(ReportedStress)] = None
    barred_ranges: Annotated[tuple[BarredRange, ...] | None, Blocks(BarredRange)] = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("harmonics", "stresses")


_BOTTOM = ("span", "position", "thrust_height", "second_moment", "elastic_modulus")


class ThrustSeat(Part):
    stiffness: Stiffness = None
    span: Span = None
    position: Distance = None
    thrust_height: Size = None
    second_moment: Annotated[Quantity | None, Measure(units.SECOND_MOMENT)] = None
    elastic_modulus: Annotated[Quantity | None, Measure(units.STRESS, (5, 260, "GPa"))] = None

    @property
    def describes_bottom(self) -> bool:
        return any(getattr(self, key) for key in _BOTTOM)

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("stiffness", *_BOTTOM)
        yield from self.check_under("position", "span", may_equal=True)
