"""What the vibration analyses need beyond the parts themselves."""

from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.fields import Count, Measure, Number, Ratio, Reference
from rulecheck.vessel.keys.measures import (
    Angle,
    Cylinders,
    Distance,
    EngineSpeed,
    Inertia,
    LossFactor,
    Moment,
    Share,
    Size,
    Span,
    Stiffness,
    TorsionalStiffness,
    Words,
    YesNo,
)
from rulecheck.vessel.keys.part import Blocks, Part

ShaftName = Annotated[str | None, Reference("shaft")]


Damping = Annotated[Quantity | None, Measure(units.TORSIONAL_DAMPING, sign="not-negative")]
Order = Annotated[float | None, Number((0.5, 24))]
BladeOrder = Annotated[int | None, Count((1, 4))]
EACH_CYLINDER = ("cylinders", "cilindros")


class ChainMass(Part):
    """One mass of the maker's torsional chain, and the spring that leaves it."""

    name: Words = None
    cylinder: Cylinders = None
    inertia: Inertia = None
    stiffness: TorsionalStiffness = None
    flexibility: Annotated[Quantity | None, Measure(units.FLEXIBILITY, sign="not-negative")] = None
    rigid: YesNo = None
    to: Words = None
    speed_ratio: Annotated[float | None, Ratio()] = None
    damping: Damping = None
    spring_damping: Damping = None
    loss_factor: LossFactor = None
    shaft: ShaftName = None
    coupling: Words = None
    gear_mesh: YesNo = None

    @property
    def is_rigid(self) -> bool:
        return bool(self.rigid or (self.flexibility and not self.flexibility.si))

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("stiffness", "flexibility")
        if self.rigid and (self.stiffness or (self.flexibility and self.flexibility.si)):
            yield self.error("rigid", Message("a rigid joint has no stiffness of its own"), Message("keep one of them"))


class TorqueAtSpeed(Part):
    speed: EngineSpeed = None
    torque: Moment = None


class Harmonic(Part):
    order: Order = None
    blade_order: BladeOrder = None
    torque: Moment = None
    torque_share: Share = None
    by_speed: Annotated[tuple[TorqueAtSpeed, ...] | None, Blocks(TorqueAtSpeed)] = None
    misfiring_torque: Moment = None
    at: Words = None
    phase: Angle = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("blade_order", "order", "at", "misfiring_torque")
        yield from self.check_either("torque", "torque_share", "by_speed")
        yield from self.check_either("torque_share", "by_speed")
        speeds = [row.speed.si for row in self.by_speed or () if row.speed]
        if len(set(speeds)) < len(speeds):
            yield self.error("by_speed", Message("a speed is listed twice"))


class ReportedStress(Part):
    shaft: ShaftName = None
    speed: EngineSpeed = None
    stress: Annotated[Quantity | None, Measure(units.STRESS, (0.01, 400, "MPa"), sign="not-negative")] = None
    order: Order = None
    blade_order: BladeOrder = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("blade_order", "order")


class BarredRange(Part):
    lowest: EngineSpeed = None
    highest: EngineSpeed = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("lowest", "highest")


class Torsion(Part):
    harmonics: Annotated[tuple[Harmonic, ...] | None, Blocks(Harmonic)] = None
    damping_ratio: Annotated[float | None, Number((0.002, 0.2), most=1)] = None
    archer_factor: Annotated[float | None, Number((15, 50))] = None
    stresses: Annotated[tuple[ReportedStress, ...] | None, Blocks(ReportedStress)] = None
    barred_ranges: Annotated[tuple[BarredRange, ...] | None, Blocks(BarredRange)] = None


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
