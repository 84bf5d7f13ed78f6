"""Field types shared by several parts. A usual range is wide: it is there to catch a slip of the unit."""

from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.fields import REACH, Counts, Flag, Measure, Number, Reference, Text, Vector

Words = Annotated[str | None, Text()]
YesNo = Annotated[bool | None, Flag()]
Factor = Annotated[float | None, Number()]
Coefficient = Annotated[float | None, Number(most=1)]
MaterialName = Annotated[str | None, Reference("material")]

Diameter = Annotated[Quantity | None, Measure(units.LENGTH, (10, 2000, "mm"))]
Thickness = Annotated[Quantity | None, Measure(units.LENGTH, (1, 500, "mm"))]
Size = Annotated[Quantity | None, Measure(units.LENGTH, (10, 6000, "mm"))]
Span = Annotated[Quantity | None, Measure(units.LENGTH, (0.05, 60, "m"))]
Distance = Annotated[Quantity | None, Measure(units.LENGTH, (0, 200, "m"), sign="not-negative")]
Gap = Annotated[Quantity | None, Measure(units.LENGTH, (0, 60, "mm"), sign="not-negative")]
Area = Annotated[Quantity | None, Measure(units.AREA)]
Mass = Annotated[Quantity | None, Measure(units.MASS, (0.1, 3_000_000, "kg"), sign="not-negative")]
Inertia = Annotated[Quantity | None, Measure(units.INERTIA, sign="not-negative")]
Point = Annotated[tuple[Quantity, ...] | None, Vector(units.LENGTH, 2, REACH)]
Rise = Annotated[Quantity | None, Measure(units.LENGTH, (-50, 50, "mm"), sign="any")]
Angle = Annotated[Quantity | None, Measure(units.ANGLE, (-720, 720, "°"), sign="any")]
Share = Annotated[Quantity | None, Measure(units.SHARE, (0, 100, "%"), sign="not-negative")]
LossFactor = Annotated[float | None, Number((0, 2), sign="not-negative")]
Cylinders = Annotated[tuple[int, ...] | None, Counts()]
Stiffness = Annotated[Quantity | None, Measure(units.STIFFNESS, (0.1, 10_000_000, "kN/mm"))]
TorsionalStiffness = Annotated[Quantity | None, Measure(units.TORSIONAL_STIFFNESS)]
Force = Annotated[Quantity | None, Measure(units.FORCE, (0, 20_000, "kN"))]
Load = Annotated[Quantity | None, Measure(units.FORCE, (0, 20_000, "kN"), sign="not-negative")]
Torque = Annotated[Quantity | None, Measure(units.TORQUE, (0, 20_000, "kN·m"))]
Moment = Annotated[Quantity | None, Measure(units.TORQUE, (0, 20_000, "kN·m"), sign="not-negative")]
Strength = Annotated[Quantity | None, Measure(units.STRESS, (30, 2500, "MPa"))]
Temperature = Annotated[Quantity | None, Measure(units.TEMPERATURE, (-80, 200, "°C"))]
EngineSpeed = Annotated[Quantity | None, Measure(units.ROTATION, (15, 20_000, "rpm"))]
