"""Where an engine, its propeller and the hull agree. SI, with speeds of rotation in revolutions a second."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Annotated

from rulecheck.analysis.propulsion.holtrop import VISCOSITY
from rulecheck.analysis.propulsion.wageningen import Series
from rulecheck.analysis.solvers.roots import find_peak, find_root
from rulecheck.facts.catalogue import NUMBER, Computed, one_of
from rulecheck.reading import units
from rulecheck.vessel.propulsion.hull import SEA_WATER_DENSITY

# The B-series' chord at three quarters of the radius, as a multiple of (AE/A0) D / Z.
_CHORD = 2.073
_SLOWEST, _FASTEST, _SPEED_STEP = 0.05, 60.0, 1.3


@dataclass(frozen=True, slots=True)
class Demand:
    """What the hull, and any trawl, ask of one propeller."""

    resistance: Callable[[float], float]
    wake_fraction: Callable[[float], float]
    thrust_deduction: float
    rotative_efficiency: float
    speed: float | None = None
    """If it is stated, and no resistance is known."""


@dataclass(frozen=True, slots=True)
class OperatingPoint(Computed):
    speed: Annotated[float, units.SPEED, ("Vessel speed", "Velocidad del buque"), "Of the vessel, at full throttle."]
    advance_speed: Annotated[
        float, units.SPEED, ("Speed of advance", "Velocidad de avance"), "Of the water reaching the propeller."
    ]
    shaft_speed: Annotated[
        float, units.ROTATION, ("Propeller speed reached", "Velocidad que alcanza la hélice"), "Of the propeller."
    ]
    thrust: Annotated[float, units.FORCE, ("Thrust", "Empuje"), "Of the propeller, with its nozzle."]
    torque: Annotated[float, units.TORQUE, ("Torque at the propeller", "Par en la hélice"), "At the propeller."]
    power: Annotated[float, units.POWER, ("Power absorbed", "Potencia absorbida"), "Taken from the engines."]
    power_at_rated_speed: Annotated[
        float,
        units.POWER,
        ("Power that rated speed would take", "Potencia que exigiría la velocidad nominal"),
        "What turning at rated speed would take, at this vessel speed.",
    ]
    open_water_efficiency: Annotated[
        float, NUMBER, ("Open-water efficiency", "Rendimiento en aguas libres"), "Of the propeller alone."
    ]
    hull_efficiency: Annotated[float, NUMBER, ("Hull efficiency", "Rendimiento del casco"), "(1 - t) / (1 - w)."]
    rotative_efficiency: Annotated[
        float,
        NUMBER,
        ("Relative rotative efficiency", "Rendimiento rotativo relativo"),
        "Relative rotative efficiency.",
    ]
    limited_by: Annotated[
        str, one_of("speed", "torque"), ("Limited by", "Limitado por"), "Which of the engine's ratings is reached."
    ]


@dataclass(frozen=True, slots=True)
class Plant:
    series: Series
    diameter: float
    power: float
    efficiency: float
    rated_speed: float
    """Of the propeller."""

    def open_water(self, advance: float, speed: float) -> tuple[float, float]:
        """Thrust and torque."""
        D, series = self.diameter, self.series
        chord = _CHORD * series.area_ratio * D / series.blades
        reynolds = chord * math.hypot(advance, 0.75 * math.pi * speed * D) / VISCOSITY
        kt, kq = series.coefficients(min(advance / (speed * D), series.greatest_advance), reynolds)
        force = SEA_WATER_DENSITY * speed**2 * D**4
        return kt * force, kq * force * D

    def engine_power(self, advance: float, speed: float, rotative: float) -> float:
        return 2 * math.pi * speed * self.open_water(advance, speed)[1] / (rotative * self.efficiency)

    def full_throttle(self, advance: float, rotative: float) -> float:
        """The rated speed, or the lower one at which the rated torque is reached."""

        def excess(speed: float) -> float:
            return self.engine_power(advance, speed, rotative) / speed - self.power / self.rated_speed

        return (
            self.rated_speed
            if excess(self.rated_speed) <= 0
            else find_root(excess, self.rated_speed / 100, self.rated_speed)
        )

    def full_power(self, advance: float, rotative: float) -> float:
        """The speed at which the propeller takes all the power, were the gear ratio chosen for it."""
        high = self.rated_speed
        while self.engine_power(advance, high, rotative) < self.power:
            high *= 1.5
        return find_root(
            lambda speed: math.cbrt(self.engine_power(advance, speed, rotative) / self.power) - 1, high / 100, high
        )

    def operate(self, demand: Demand | None, *, regeared: bool = False) -> OperatingPoint:
        """With no demand, at bollard."""
        turn = self.full_power if regeared else self.full_throttle
        speed, wake, deduction, rotative = 0.0, 0.0, 0.0, 1.0
        if demand:
            deduction, rotative = demand.thrust_deduction, demand.rotative_efficiency

            def surplus(speed: float) -> float:
                advance = speed * (1 - demand.wake_fraction(speed))
                return self.open_water(advance, turn(advance, rotative))[0] * (1 - deduction) - demand.resistance(speed)

            speed = demand.speed or _first_balance(surplus)
            wake = demand.wake_fraction(speed)
        advance = speed * (1 - wake)
        shaft_speed = turn(advance, rotative)
        thrust, torque = self.open_water(advance, shaft_speed)
        return OperatingPoint(
            speed=speed,
            advance_speed=advance,
            shaft_speed=shaft_speed,
            thrust=thrust,
            torque=torque / rotative,
            power=self.engine_power(advance, shaft_speed, rotative),
            power_at_rated_speed=self.engine_power(advance, self.rated_speed, rotative),
            open_water_efficiency=thrust * advance / (2 * math.pi * shaft_speed * torque),
            hull_efficiency=(1 - deduction) / (1 - wake),
            rotative_efficiency=rotative,
            limited_by="torque" if shaft_speed < self.rated_speed else "speed",
        )

    def repitched(self, pitch_ratio: float) -> Plant:
        return replace(self, series=replace(self.series, pitch_ratio=pitch_ratio))


def _first_balance(surplus: Callable[[float], float]) -> float:
    """Accelerating from rest, a vessel stops at the first hump that it cannot pass."""
    low, high = _SLOWEST, 2.0
    while surplus(high) > 0 and high < _FASTEST:
        low, high = high, high * _SPEED_STEP
    return find_root(surplus, low, high)


def merit(point: OperatingPoint, demand: Demand | None) -> float:
    return point.speed if demand and not demand.speed else point.thrust


def best_pitch(
    plant: Plant, demand_on: Callable[[Plant], Demand | None], *, regeared: bool
) -> tuple[float, OperatingPoint]:
    """Within the series' range."""

    def at(pitch_ratio: float) -> OperatingPoint:
        trial = plant.repitched(pitch_ratio)
        return trial.operate(demand_on(trial), regeared=regeared)

    demand = demand_on(plant)
    pitch_ratio = find_peak(
        lambda pitch_ratio: merit(at(pitch_ratio), demand), *plant.series.pitch_ratios, tolerance=2e-4
    )
    return pitch_ratio, at(pitch_ratio)
