"""The Ka series in nozzle 19A, by Oosterveld (1970)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from rulecheck.analysis.propulsion.wageningen import SERIES_REYNOLDS, Series, terms_in

_AREA_RATIOS = {4: 0.70, 5: 0.75}
_ROUNDING = 0.01
_STEP = 0.005


@dataclass(frozen=True)
class DuctedSeries(Series):
    pitch_ratios: ClassVar[tuple[float, float]] = (0.6, 1.4)

    @property
    def _tested_blades(self) -> int:
        return 4 if self.blades <= 4 else 5

    def _ranges(self) -> Iterator[tuple[str, float, float, float]]:
        area = _AREA_RATIOS[self._tested_blades]
        yield "Z", self.blades, 4, 5
        yield "AE/A0", self.area_ratio, area - _ROUNDING, area + _ROUNDING

    @cached_property
    def _polynomials(self) -> dict[str, list[tuple[float, int]]]:
        found: dict[str, list[tuple[float, int]]] = {}
        for row in terms_in("ducted.csv"):
            if int(row["blades"]) == self._tested_blades:
                term = float(row["coefficient"]) * self.pitch_ratio ** int(row["t"]), int(row["s"])
                found.setdefault(row["quantity"], []).append(term)
        return found

    def _at(self, quantity: str, J: float) -> float:
        return sum(coefficient * J**power for coefficient, power in self._polynomials[quantity])

    @cached_property
    def greatest_advance(self) -> float:
        """Just past the end of thrust."""
        return next((_STEP * step for step in range(400) if self._at("kt", _STEP * step) < 0), 2.0)

    def coefficients(self, J: float, reynolds: float = SERIES_REYNOLDS) -> tuple[float, float]:
        """The series has no correction for Reynolds number."""
        return self._at("kt", J), self._at("kq", J)

    def nozzle_thrust(self, J: float) -> float | None:
        return self._at("ktn", J)
