"""A vessel's resistance: by Holtrop, or from its own curve."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from rulecheck.analysis.propulsion.holtrop import STERN_COEFFICIENTS, HullForm
from rulecheck.facts.catalogue import INTERNAL, derived
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import UndecidedError, for_review
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.part import NOT_FITTED
from rulecheck.vessel.propulsion.hull import SEA_WATER_DENSITY, Hull, Trawl

# The prototype shrimp trawl of Martínez-Aparicio (1988): the pull of its whole gear over that of its net.
_GEAR_OVER_NET = 2410.26 / 755.5


def _draught(read: Reader, hull: Hull, name: str) -> Any:
    return read.required(hull, name) if hull.draught_aft or hull.draught_forward else read(hull, "draught")


@derived(Hull, "draught_aft", units.LENGTH)
def draught_aft(read: Reader, hull: Hull) -> Any:
    """As given, or the level `draught`."""
    return _draught(read, hull, "draught_aft")


@derived(Hull, "draught_forward", units.LENGTH)
def draught_forward(read: Reader, hull: Hull) -> Any:
    """As given, or the level `draught`."""
    return _draught(read, hull, "draught_forward")


@derived(Hull, "displaced_volume", units.VOLUME)
def displaced_volume(read: Reader, hull: Hull) -> Any:
    """As given, or the displacement in sea water."""
    return read.stated(hull, "displaced_volume") or read(hull, "displacement") / SEA_WATER_DENSITY


def doubt_outside(read: Reader, method: object, beyond: Iterable[tuple[str, float, float, float]]) -> None:
    for name, value, low, high in beyond:
        figures = {"name": name, "value": value, "method": method, "low": low, "high": high}
        read.doubt(Message("{name} is {value:.3g}, outside the range of {method}, {low:g} to {high:g}", **figures))


@derived(Hull, "form", INTERNAL)
def hull_form(read: Reader, hull: Hull) -> HullForm:
    bulb = [] if hull.bulb is NOT_FITTED else ["bulb.area", "bulb.centre_height"] if hull.bulb else ["bulb"]
    paths = [
        "waterline_length", "breadth", "draught_aft", "draught_forward", "displaced_volume", "midship_coefficient",
        "waterplane_coefficient", "lcb", "transom_area", "stern", "appendages", *bulb,
    ]  # fmt: skip
    L, B, TA, TF, volume, CM, CWP, lcb, AT, stern, appendages, *bulb_sizes = read.all(hull, *paths)
    ABT, hB = bulb_sizes or (0.0, 0.0)
    is_revised = read.stated(hull, "resistance_method") != "holtrop-1982"
    form = HullForm(
        is_revised, L, B, TA, TF, volume, CM, CWP, 100 * lcb, AT, ABT, hB, STERN_COEFFICIENTS[stern],
        sum(area * factor for area, factor in read.rows(appendages, "area", "form_factor")),
        read.stated(hull, "wetted_area"), math.degrees(read.stated(hull, "entrance_angle") or 0.0),
    )  # fmt: skip
    for _, contradiction in hull.inconsistencies():
        read.doubt(contradiction)
    doubt_outside(read, "Holtrop", form.out_of_range())
    if stern == "pram" and not is_revised:
        read.doubt(Message("the 1982 method has no coefficient for a pram stern"))
    try:
        if min(form.resistance(1.0)) >= 0 and form.LR > 0:
            return form
    except (ArithmeticError, ValueError):
        pass
    raise for_review(Message("Holtrop's formulas have no value for this hull"))


@dataclass(frozen=True, slots=True)
class Curve:
    total: Callable[[float], float]
    speeds: list[float] | None = None
    """Those given, for the vessel's own curve."""


@derived(Hull, "curve", INTERNAL)
def resistance_curve(read: Reader, hull: Hull) -> Curve:
    if not hull.resistance:
        form: HullForm = read(hull, "form")
        return Curve(lambda speed: sum(form.resistance(speed)))
    speeds, totals = map(list, zip(*sorted(read.rows(read(hull, "resistance"), "speed", "total")), strict=True))

    def total(speed: float) -> float:
        """A power law between neighbouring points; the square law below the first."""
        if speed <= speeds[0]:
            return float(totals[0] * (speed / speeds[0]) ** 2)
        upper = min(bisect_left(speeds, speed), len(speeds) - 1)
        exponent = math.log(totals[upper] / totals[upper - 1]) / math.log(speeds[upper] / speeds[upper - 1])
        return float(totals[upper] * (speed / speeds[upper]) ** exponent)

    return Curve(total, speeds)


@derived(Trawl, "drag", units.FORCE)
def trawl_drag(read: Reader, trawl: Trawl) -> Any:
    """Of the whole gear at the towing speed: as given, or scaled from `net_drag` and listed as assumed."""
    if trawl.drag:
        return read.stated(trawl, "drag")
    if not trawl.net_drag:
        raise UndecidedError(read.facts.absent(trawl, "drag", alternative="net_drag"))
    scaled = Quantity.from_si(read(trawl, "net_drag") * _GEAR_OVER_NET, units.FORCE)
    return read.assume(trawl, "drag", scaled, Message("the net's drag, scaled as for a shrimp trawl"))
