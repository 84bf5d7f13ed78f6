"""The operators and functions that an expression may use. Nothing else can be reached from a ruleset."""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from rulecheck.analysis.structures import sections
from rulecheck.reading.dates import add_months, add_years, years_between

RELATIVE_TOLERANCE = 1e-9


def is_close(left: Any, right: Any) -> bool:
    """Equal but for the noise of unit conversion, so that 3 in meets a 76.2 mm minimum."""
    if left == right:
        return True
    return isinstance(left, float) and math.isclose(left, right, rel_tol=RELATIVE_TOLERANCE)


COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    ">=": lambda left, right: left >= right or is_close(left, right),
    "<=": lambda left, right: left <= right or is_close(left, right),
    ">": lambda left, right: left > right and not is_close(left, right),
    "<": lambda left, right: left < right and not is_close(left, right),
    "==": is_close,
    "!=": lambda left, right: not is_close(left, right),
}
COMPARISON_SIGNS: dict[type, str] = {
    ast.GtE: ">=", ast.LtE: "<=", ast.Gt: ">", ast.Lt: "<", ast.Eq: "==", ast.NotEq: "!=",
    ast.In: "in", ast.NotIn: "not in",
}  # fmt: skip

# math.pow works in floats: it overflows at once, and never returns a complex number.
ARITHMETIC: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Mod: operator.mod,
    ast.Pow: math.pow,
}


@dataclass(frozen=True, slots=True)
class Function:
    call: Callable[..., Any]
    takes: tuple[str, ...] = ("number",)
    gives: str = "number"
    variadic: bool = False
    keeps_unit: bool = False


def _whole(round_to: Callable[[float], int]) -> Callable[[float], float]:
    return lambda value: float(round(value) if is_close(value, float(round(value))) else round_to(value))


FUNCTIONS: dict[str, Function] = {
    "min": Function(min, ("number", "number"), variadic=True, keeps_unit=True),
    "max": Function(max, ("number", "number"), variadic=True, keeps_unit=True),
    "abs": Function(abs, keeps_unit=True),
    "floor": Function(_whole(math.floor), keeps_unit=True),
    "ceil": Function(_whole(math.ceil), keeps_unit=True),
    "sqrt": Function(math.sqrt),
    "cbrt": Function(math.cbrt),
    "exp": Function(math.exp),
    "ln": Function(math.log),
    "log10": Function(math.log10),
    "sin": Function(math.sin),
    "cos": Function(math.cos),
    "tan": Function(math.tan),
    "atan": Function(math.atan),
    "tube_area": Function(sections.area, ("number",) * 4),
    "tube_second_moment": Function(sections.second_moment, ("number",) * 4),
    "tube_plastic_modulus": Function(sections.plastic_modulus, ("number",) * 4),
    "tube_enclosed_area": Function(sections.enclosed_area, ("number",) * 4),
    "tube_torsion_constant": Function(sections.torsion_constant, ("number",) * 4),
    "tube_radial_integral": Function(sections.radial_integral, ("number",) * 5),
    "add_years": Function(add_years, ("date", "number"), "date"),
    "add_months": Function(add_months, ("date", "number"), "date"),
    "years_between": Function(years_between, ("date", "date")),
}
OF_LISTS = ("sum", "min", "max", "count", "all", "any")
PRESENCE_TESTS = ("declared", "fitted")
CONSTANTS: dict[str, float | bool] = {"pi": math.pi, "true": True, "false": False}
