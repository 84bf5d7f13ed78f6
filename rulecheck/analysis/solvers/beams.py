"""A shaft line as a beam, in SI. Positions run forward from the aft end, and up is positive."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from rulecheck.reading.units import GRAVITY


@dataclass(frozen=True, slots=True)
class Segment:
    start: float
    end: float
    diameter: float
    bore: float
    modulus: float
    density: float
    fluid_density: float = 0.0
    """Of what it floats in, if buoyancy is asked for."""

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def area(self) -> float:
        return math.pi * (self.diameter**2 - self.bore**2) / 4

    @property
    def second_moment(self) -> float:
        return math.pi * (self.diameter**4 - self.bore**4) / 64

    @property
    def rigidity(self) -> float:
        return self.modulus * self.second_moment

    @property
    def mass_per_length(self) -> float:
        return self.density * self.area

    @property
    def weight_per_length(self) -> float:
        return GRAVITY * (self.mass_per_length - self.fluid_density * math.pi * self.diameter**2 / 4)


@dataclass(frozen=True, slots=True)
class PointMass:
    position: float
    mass: float
    diametral_inertia: float = 0.0
    polar_inertia: float = 0.0


@dataclass(frozen=True, slots=True)
class Support:
    position: float
    offset: float = 0.0
    compliance: float = 0.0
    held_slope: float | None = None
    """For a built-in end."""


@dataclass(frozen=True, slots=True)
class Beam:
    segments: tuple[Segment, ...]
    supports: tuple[Support, ...]
    """Aft to forward."""
    masses: tuple[PointMass, ...] = ()

    @property
    def start(self) -> float:
        return self.segments[0].start

    @property
    def end(self) -> float:
        return self.segments[-1].end

    @property
    def stands(self) -> bool:
        return len(self.supports) > 1 or any(support.held_slope is not None for support in self.supports)

    def segment_at(self, position: float) -> Segment:
        return next((segment for segment in self.segments if position < segment.end), self.segments[-1])

    def raised(self, rises: list[float]) -> Beam:
        moved = zip(self.supports, rises, strict=True)
        return replace(self, supports=tuple(replace(support, offset=support.offset + rise) for support, rise in moved))

    def between(self, start: float, end: float) -> Beam:
        """The piece left when the flanges at both ends are opened; each takes half its coupling's mass."""
        cuts = {start, end} - {self.start, self.end}
        return Beam(
            tuple(segment for segment in self.segments if start <= segment.start and segment.end <= end),
            tuple(s for s in self.supports if start <= s.position <= end and (s.position > start or start not in cuts)),
            tuple(
                replace(lump, mass=lump.mass / 2) if lump.position in cuts else lump
                for lump in self.masses
                if start <= lump.position <= end
            ),
        )
