"""The Wageningen B-series, by Oosterveld and van Oossanen (1975)."""

from __future__ import annotations

import csv
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import ClassVar

SERIES_REYNOLDS = 2e6


@cache
def terms_in(file: str) -> list[dict[str, str]]:
    lines = Path(__file__).with_name(file).read_text("utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


@cache
def _terms() -> list[tuple[str, float, int, int, int, int]]:
    return [
        (row["quantity"], float(row["coefficient"]), int(row["s"]), int(row["t"]), int(row["u"]), int(row["v"]))
        for row in terms_in("wageningen.csv")
    ]


@dataclass(frozen=True)
class Series:
    pitch_ratios: ClassVar[tuple[float, float]] = (0.5, 1.4)
    blades: int
    area_ratio: float
    pitch_ratio: float

    def _ranges(self) -> Iterator[tuple[str, float, float, float]]:
        yield "Z", self.blades, 2, 7
        yield "AE/A0", self.area_ratio, 0.30, 1.05

    def out_of_range(self) -> Iterator[tuple[str, float, float, float]]:
        for name, value, low, high in (*self._ranges(), ("P/D", self.pitch_ratio, *self.pitch_ratios)):
            if not low * (1 - 1e-9) <= value <= high * (1 + 1e-9):
                yield name, value, low, high

    @cached_property
    def greatest_advance(self) -> float:
        """The polynomials mean nothing far past the end of thrust, and may turn up again."""
        return 1.1 * self.pitch_ratio + 0.1

    def nozzle_thrust(self, J: float) -> float | None:
        """KTN."""
        return None

    @cached_property
    def _cubics(self) -> dict[str, list[float]]:
        """For one propeller, each coefficient is a cubic in J."""
        cubics = {"kt": [0.0] * 4, "kq": [0.0] * 4}
        for quantity, coefficient, s, t, u, v in _terms():
            cubics[quantity][s] += coefficient * self.pitch_ratio**t * self.area_ratio**u * self.blades**v
        return cubics

    def coefficients(self, J: float, reynolds: float = SERIES_REYNOLDS) -> tuple[float, float]:
        """KT and KQ."""
        (t0, t1, t2, t3), (q0, q1, q2, q3) = self._cubics["kt"], self._cubics["kq"]
        kt, kq = t0 + J * (t1 + J * (t2 + J * t3)), q0 + J * (q1 + J * (q2 + J * q3))
        if reynolds <= SERIES_REYNOLDS:
            return kt, kq
        x, Z, A, P = math.log10(reynolds) - 0.301, self.blades, self.area_ratio, self.pitch_ratio
        kt += (
            0.000353485
            + J
            * J
            * (
                A * (-0.00333758 + x * x * (0.000257792 - 0.0000276305 * Z))
                + P**6 * x * (0.0000643192 - 0.0000110636 * x)
            )
            + J * A * P * (-0.00478125 + x * Z * (0.0000954 + 0.0000032049 * Z * P * P))
        )
        kq += (
            -0.000591412
            + P * (0.00696898 - 0.000938091 * x)
            + P * P * x * (-0.00059593 + 0.0000782099 * x)
            + Z * P**6 * (-0.0000666654 + x * (0.0000230171 - 0.00000184341 * x))
            + A * A * (0.0160818 + x * (-0.00400252 + 0.000220915 * x))
            + x * Z * A * J * (0.0000052199 * J - 0.00000088528 * x * P)
        )
        return kt, kq

    def open_water(self) -> Iterator[tuple[float, float, float]]:
        """J, KT and KQ in steps of 0.05, until thrust ends."""
        for step in range(41):
            kt, kq = self.coefficients(step / 20)
            if kt <= 0 or kq <= 0:
                return
            yield step / 20, kt, kq
