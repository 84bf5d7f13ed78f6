"""The units that reports for people are shown in."""

from __future__ import annotations

from contextvars import ContextVar

from rulecheck.reading.messages import translate
from rulecheck.reading.units import Unit
from rulecheck.rules.language.formulas import format_number

unit_system: ContextVar[str] = ContextVar("unit_system", default="si")

# By kind, or by the one unit of a kind that has a counterpart of its own.
_IMPERIAL = {
    "length": "in", "m": "ft", "µm": "thou", "area": "in²", "m²": "ft²", "volume": "ft³", "mass": "lb",
    "force": "lbf", "torque": "lbf·ft", "stress": "psi", "power": "hp", "m/s": "ft/s", "m/min": "ft/min",
    "density": "lb/ft³", "inertia": "lb·ft²", "torsional-stiffness": "lbf·in/rad", "stiffness": "lbf/in",
    "torsional-damping": "lbf·in·s/rad", "line-load": "lbf/in", "second-moment": "in⁴", "section-modulus": "in³",
    "flow": "gpm", "temperature": "°F", "wear-rate": "in/year", "pressure-speed": "psi·fpm",
}  # fmt: skip


def shown_unit(unit: Unit) -> Unit:
    if unit_system.get() != "imperial":
        return unit
    symbol = _IMPERIAL.get(unit.symbol) or _IMPERIAL.get(unit.kind.name)
    return unit.kind.unit(symbol) if symbol else unit


def converted(value: float, unit: Unit, target: Unit) -> float:
    # Rounded, since noise about a true zero would print as a tiny number.
    return round(value if unit is target else target.from_si(unit.to_si(value)), 12)


def shown(value: float, unit: Unit | None, digits: int = 5, target: Unit | None = None) -> str:
    """`value`, which is in `unit`, with the symbol of the unit that it is shown in."""
    if unit is None:
        return format_number(value, digits)
    target = shown_unit(target or unit)
    return f"{format_number(converted(value, unit, target), digits)} {translate(target.symbol)}"
