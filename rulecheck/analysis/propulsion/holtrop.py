"""Resistance and hull-propeller interaction by Holtrop and Mennen (1982) and Holtrop (1984). In their symbols."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import cos, exp, log10, sqrt
from math import pow as power  # Raises on a negative base, where ** would go complex.
from typing import NamedTuple

from rulecheck.reading.units import GRAVITY
from rulecheck.vessel.propulsion.hull import SEA_WATER_DENSITY

VISCOSITY = 1.1883e-6
# About as fast as the models behind each regression ran; model-recalled.
_HIGHEST_FROUDE_1982, _HIGHEST_FROUDE_1984 = 0.45, 0.85
STERN_COEFFICIENTS = {"pram": -25.0, "v": -10.0, "normal": 0.0, "u": 10.0}


class Resistance(NamedTuple):
    friction: float
    """With the form factor."""
    appendages: float
    wave: float
    bulb: float
    transom: float
    correlation: float


@dataclass(frozen=True)
class HullForm:
    revised: bool
    """The 1984 formulas."""
    L: float
    B: float
    TA: float
    TF: float
    volume: float
    CM: float
    CWP: float
    lcb: float
    """In per cent of L, forward of its middle."""
    AT: float
    ABT: float
    hB: float
    stern: float
    appendage_area: float
    """Each area times its 1 + k2, summed."""
    given_S: float | None = None
    given_iE: float | None = None
    """In degrees."""

    @cached_property
    def T(self) -> float:
        return (self.TA + self.TF) / 2

    @cached_property
    def CB(self) -> float:
        return self.volume / (self.L * self.B * self.T)

    @cached_property
    def CP(self) -> float:
        return self.CB / self.CM

    def out_of_range(self) -> Iterator[tuple[str, float, float, float]]:
        """Each parameter that is, with its value and the range."""
        for name, value, low, high in (
            ("CP", self.CP, 0.55, 0.85),
            ("L/B", self.L / self.B, 3.9, 15),
            ("B/T", self.B / self.T, 2.1, 4),
        ):
            if not low * (1 - 1e-9) <= value <= high * (1 + 1e-9):
                yield name, value, low, high

    def too_fast(self, speed: float) -> Iterator[tuple[str, float, float, float]]:
        froude, highest = speed / sqrt(GRAVITY * self.L), _HIGHEST_FROUDE_1984 if self.revised else _HIGHEST_FROUDE_1982
        if froude > highest:
            yield "Fn", froude, 0, highest

    @cached_property
    def LR(self) -> float:
        return self.L * (1 - self.CP + 0.06 * self.CP * self.lcb / (4 * self.CP - 1))

    @cached_property
    def S(self) -> float:
        fullness = 0.453 + 0.4425 * self.CB - 0.2862 * self.CM - 0.003467 * self.B / self.T + 0.3696 * self.CWP
        return self.given_S or self.L * (2 * self.T + self.B) * sqrt(self.CM) * fullness + 2.38 * self.ABT / self.CB

    @cached_property
    def form_factor(self) -> float:
        L, B, T, CP = self.L, self.B, self.T, self.CP
        if self.revised:
            shape = power(B / L, 1.06806) * power(T / L, 0.46106) * power(L / self.LR, 0.121563)
            return 0.93 + 0.487118 * (1 + 0.011 * self.stern) * shape * power(L**3 / self.volume, 0.36486) * power(
                1 - CP, -0.604247
            )
        c12 = power(T / L, 0.2228446) if T / L > 0.05 else 48.20 * power(max(T / L - 0.02, 0), 2.078) + 0.479948
        shape = power(B / self.LR, 0.92497) * power(0.95 - CP, -0.521448) * power(1 - CP + 0.0225 * self.lcb, 0.6906)
        return (1 + 0.003 * self.stern) * (0.93 + c12 * shape)

    @cached_property
    def iE(self) -> float:
        if self.given_iE:
            return self.given_iE
        shape = (
            power(self.L / self.B, 0.80856)
            * power(1 - self.CWP, 0.30484)
            * power(1 - self.CP - 0.0225 * self.lcb, 0.6367)
        )
        return 1 + 89 * exp(-shape * power(self.LR / self.B, 0.34574) * power(100 * self.volume / self.L**3, 0.16302))

    @cached_property
    def bulb_height(self) -> float:
        return min(self.hB, 0.6 * self.TF) if self.revised else self.hB

    @cached_property
    def c2(self) -> float:
        c3 = 0.56 * self.ABT**1.5 / (self.B * self.T * (0.31 * sqrt(self.ABT) + self.TF - self.bulb_height))
        return exp(-1.89 * sqrt(c3))

    @cached_property
    def CA(self) -> float:
        shallow = 0.003 * sqrt(self.L / 7.5) * self.CB**4 * self.c2 * (0.04 - min(self.TF / self.L, 0.04))
        return 0.006 * power(self.L + 100, -0.16) - 0.00205 + shallow

    @cached_property
    def _slow_waves(self) -> tuple[float, float]:
        """c1 and m1."""
        L, B, T, CP = self.L, self.B, self.T, self.CP
        c7 = 0.229577 * power(B / L, 0.33333) if B / L < 0.11 else B / L if B / L <= 0.25 else 0.5 - 0.0625 * L / B
        c16 = 8.07981 * CP - 13.8673 * CP**2 + 6.984388 * CP**3 if CP < 0.8 else 1.73014 - 0.7067 * CP
        c1 = 2223105 * power(c7, 3.78613) * power(T / B, 1.07961) * power(90 - self.iE, -1.37565)
        return c1, 0.0140407 * L / T - 1.75254 * power(self.volume, 1 / 3) / L - 4.79323 * B / L - c16

    @cached_property
    def _fast_waves(self) -> tuple[float, float]:
        """c17 and m3."""
        L, B = self.L, self.B
        c17 = 6919.3 * power(self.CM, -1.3346) * power(self.volume / L**3, 2.00977) * power(L / B - 2, 1.40692)
        return c17, -7.2035 * power(B / L, 0.326869) * power(self.T / B, 0.605375)

    def _waves(self, froude: float, scale: float, exponent: float) -> float:
        slenderness = self.L**3 / self.volume
        c15 = -1.69385 + (power(max(slenderness, 512), 1 / 3) - 8) / 2.36 if slenderness <= 1726.91 else 0.0
        hump = 0.4 * exp(-0.034 * power(froude, -3.29)) if self.revised else self.CP**2 * exp(-0.1 / froude**2)
        wavelength = 1.446 * self.CP - 0.03 * min(self.L / self.B, 12)
        c5 = 1 - 0.8 * self.AT / (self.B * self.T * self.CM)
        weight = self.volume * SEA_WATER_DENSITY * GRAVITY
        return (
            scale
            * self.c2
            * c5
            * weight
            * exp(exponent * power(froude, -0.9) + c15 * hump * cos(wavelength / froude**2))
        )

    def _wave_resistance(self, froude: float) -> float:
        if not self.revised or froude <= 0.40:
            return self._waves(froude, *self._slow_waves)
        if froude >= 0.55:
            return self._waves(froude, *self._fast_waves)
        slow, fast = self._waves(0.40, *self._slow_waves), self._waves(0.55, *self._fast_waves)
        return slow + (10 * froude - 4) * (fast - slow) / 1.5

    def _bulb_resistance(self, speed: float) -> float:
        if not self.ABT:
            return 0.0
        immersion = speed / sqrt(GRAVITY * (self.TF - self.bulb_height - 0.25 * sqrt(self.ABT)) + 0.15 * speed**2)
        submergence = (self.TF - 1.5 * self.bulb_height) / (0.56 * sqrt(self.ABT))
        return (
            0.11
            * exp(-3 * submergence**2)
            * immersion**3
            * power(self.ABT, 1.5)
            * SEA_WATER_DENSITY
            * GRAVITY
            / (1 + immersion**2)
        )

    def CF(self, speed: float) -> float:
        return 0.075 / (log10(speed * self.L / VISCOSITY) - 2) ** 2

    def resistance(self, speed: float) -> Resistance:
        pressure, CF = SEA_WATER_DENSITY * speed**2 / 2, self.CF(speed)
        transom_froude = speed / sqrt(2 * GRAVITY * self.AT / (self.B + self.B * self.CWP)) if self.AT else 5.0
        return Resistance(
            friction=pressure * self.S * CF * self.form_factor,
            appendages=pressure * self.appendage_area * CF,
            wave=self._wave_resistance(speed / sqrt(GRAVITY * self.L)),
            bulb=self._bulb_resistance(speed),
            transom=pressure * self.AT * 0.2 * max(0.0, 1 - 0.2 * transom_froude),
            correlation=pressure * self.S * self.CA,
        )

    def wake_fraction(self, speed: float, D: float, *, is_twin: bool) -> float:
        L, B, TA, CB, CP = self.L, self.B, self.TA, self.CB, self.CP
        CV = self.form_factor * self.CF(speed) + self.CA
        if is_twin:
            return 0.3095 * CB + 10 * CV * CB - 0.23 * D / sqrt(B * self.T)
        CP1 = 1.45 * CP - 0.315 - 0.0225 * self.lcb
        c8 = B * self.S / (L * D * TA) if B / TA < 5 else self.S * (7 * B / TA - 25) / (L * D * (B / TA - 3))
        c9 = c8 if c8 < 28 else 32 - 16 / (c8 - 24)
        c11 = TA / D if TA / D < 2 else 0.0833333 * (TA / D) ** 3 + 1.33333
        viscous, boundary, potential = c9 * CV * L / TA, c11 * CV / (1 - CP1), sqrt(B / (L * (1 - CP1)))
        if not self.revised:
            fullness = 0.11434 / (0.95 - CB) - 0.09726 / (0.95 - CP)
            return (
                viscous * (0.0661875 + 1.21756 * boundary)
                + 0.24558 * potential
                + fullness
                + self.stern * (0.75 * CV + 0.002)
            )
        c19 = (
            0.12997 / (0.95 - CB) - 0.11056 / (0.95 - CP)
            if CP < 0.7
            else 0.18567 / (1.3571 - self.CM) - 0.71276 + 0.38648 * CP
        )
        return (1 + 0.015 * self.stern) * (viscous * (0.050776 + 0.93405 * boundary) + 0.27915 * potential + c19)

    def thrust_deduction(self, D: float, *, is_twin: bool) -> float:
        L, B, T = self.L, self.B, self.T
        if is_twin:
            return 0.325 * self.CB - 0.1885 * D / sqrt(B * T)
        if self.revised:
            shape = (
                power(B / L, 0.28956) * power(sqrt(B * T) / D, 0.2624) / power(1 - self.CP + 0.0225 * self.lcb, 0.01762)
            )
            return 0.25014 * shape + 0.0015 * self.stern
        CP1 = 1.45 * self.CP - 0.315 - 0.0225 * self.lcb
        c10 = B / L if L / B > 5.2 else 0.25 - 0.003328402 / (B / L - 0.134615385)
        return 0.001979 * L / (B * (1 - CP1)) + 1.0585 * c10 - 0.00524 - 0.1418 * D**2 / (B * T) + 0.0015 * self.stern

    def relative_rotative_efficiency(self, area_ratio: float, pitch_ratio: float, *, is_twin: bool) -> float:
        fullness = self.CP - 0.0225 * self.lcb
        return (
            0.9737 + 0.111 * fullness - 0.06325 * pitch_ratio
            if is_twin
            else 0.9922 - 0.05908 * area_ratio + 0.07424 * fullness
        )
