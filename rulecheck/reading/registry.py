"""The pint registry behind every conversion. It is never handed a user's text."""

from __future__ import annotations

import json
from functools import cache
from pathlib import Path
from typing import Any

SAVED_CONVERSIONS = Path(__file__).with_name("conversions.json")
# Rotation and angle are dimensions of their own, so 60 rpm cannot pass for 6.28 Hz.
_DEFINITIONS = """
m = [length]
kg = [mass]
s = [time]
K = [temperature]
rev = [rotation]
rad = [angle]
mm = 1e-3 * m
cm = 1e-2 * m
um = 1e-6 * m
km = 1e3 * m
inch = 0.0254 * m
ft = 12 * inch
litre = 1e-3 * m ** 3
gallon = 231 * inch ** 3
minute = 60 * s
hour = 60 * minute
day = 24 * hour
year = 365.25 * day
lb = 0.45359237 * kg
tonne = 1e3 * kg
gravity = 9.80665 * m / s ** 2
N = kg * m / s ** 2
kN = 1e3 * N
kgf = kg * gravity
lbf = lb * gravity
kip = 1e3 * lbf
Pa = N / m ** 2
psi = lbf / inch ** 2
W = N * m / s
hp = 550 * ft * lbf / s
metric_hp = 75 * kgf * m / s
knot = 1852 * m / hour
degree = 0.017453292519943295 * rad
degC = K; offset: 273.15
degF = 5 / 9 * K; offset: 255.37222222222223
"""


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(_DEFINITIONS.strip().splitlines(), on_redefinition="raise")


@cache
def _saved() -> dict[str, list[float]]:
    """pint's answers for the known units. Importing pint takes longer than checking a vessel."""
    saved: dict[str, list[float]] = json.loads(SAVED_CONVERSIONS.read_bytes())
    return saved


def conversion(definition: str, base: str) -> tuple[float, float]:
    """The scale and offset that take a value from `definition` to `base`."""
    scale, offset = _saved().get(f"{definition} to {base}") or ask_pint(definition, base)
    return scale, offset


def ask_pint(definition: str, base: str) -> tuple[float, float]:
    """It also checks the dimensions."""
    quantity = _registry().Quantity
    if definition in ("degC", "degF"):
        zero, thousand = (quantity(value, definition).to(base).magnitude for value in (0.0, 1000.0))
        return (thousand - zero) / 1000, zero
    return float(quantity(f"1.0 * {definition}").to(base).magnitude), 0.0


def has_dimensions_of(definition: str, base: str) -> bool:
    quantity = _registry().Quantity
    return bool(quantity(f"1.0 * {definition}").dimensionality == quantity(f"1.0 * {base}").dimensionality)
