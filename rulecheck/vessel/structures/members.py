"""Structural members of hollow section."""

import math
from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.fields import Count, Number
from rulecheck.vessel.keys.measures import Area, Coefficient, Load, MaterialName, Moment, Size, Span, Thickness, YesNo
from rulecheck.vessel.keys.part import Block, NamedPart, Part

SHAPES = Choice(
    option("box", "cajón", "welded from plate, with square corners", "soldado de plancha, con esquinas vivas"),
    option(
        "hss",
        "tubo rectangular, tubo cuadrado, rhs, shs",
        "a rolled tube, with rounded corners",
        "tubo laminado, con esquinas redondeadas",
    ),
    option("pipe", "tubo redondo, cañería, tubería, chs", "a round tube", "tubo redondo"),
)


class Section(Part):
    shape: Annotated[str | None, SHAPES] = None
    depth: Size = None
    width: Size = None
    diameter: Size = None
    wall: Thickness = None
    full_wall: YesNo = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("diameter", "depth", "width")
        # The corners of an HSS take two walls each.
        walls = 4 if self.shape == "hss" else 2
        for side in (self.depth, self.width, self.diameter):
            if side and self.wall and walls * self.wall.si >= side.si:
                yield self.error(
                    "wall", Message("a wall of {wall} is too thick for a side of {side}", wall=self.wall, side=side)
                )


class Forces(Part):
    compression: Load = None
    tension: Load = None
    moment: Moment = None
    shear: Load = None
    torque: Moment = None
    factored: YesNo = None

    @property
    def resultant(self) -> float | None:
        """Of the axial force and the shear, if both are given."""
        axial = self.compression or self.tension
        return math.hypot(axial.si, self.shear.si) if axial and self.shear else None

    def cross_check(self) -> Iterator[Problem]:
        if self.compression and self.tension:
            yield self.error("tension", Message("a member is in tension or in compression; list each case as a member"))


class Member(NamedPart):
    material: MaterialName = None
    section: Annotated[Section | None, Block(Section)] = None
    length: Span = None
    effective_length_factor: Annotated[float | None, Number((0.5, 3))] = None
    moment_gradient_factor: Annotated[float | None, Number((1, 3))] = None
    effective_net_area: Area = None
    effective_area_ratio: Coefficient = None
    bend_radius: Size = None
    forces: Annotated[Forces | None, Block(Forces)] = None
    from_point: Annotated[int | None, Count()] = None
    to_point: Annotated[int | None, Count()] = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_either("effective_net_area", "effective_area_ratio")
        yield from self.check_either("forces", "from_point", "to_point")
        depth = self.section and (self.section.depth or self.section.diameter)
        if depth and self.bend_radius and self.bend_radius.si <= depth.si / 2:
            yield self.error(
                "bend_radius", Message("this is the radius of the centre line, so it is over half the depth")
            )
