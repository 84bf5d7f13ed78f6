"""What is left of plates, chain and rope, and how fast it is going."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from typing import Any

from rulecheck.analysis.survey.records import unanswered
from rulecheck.analysis.survey.standing_readings import (
    YEARS_A_READING_LASTS,
    Measure,
    Measured,
    Stage,
    is_renewed_since,
    not_read,
    renewals_in,
    stages_of,
    standing_defects,
    standing_in,
    worst_standing,
)
from rulecheck.analysis.survey.wear import extreme, steepest_rise
from rulecheck.facts.catalogue import DATE, FLAG, INTERNAL, NUMBER, derived
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import for_review
from rulecheck.reading import units
from rulecheck.reading.dates import add_years
from rulecheck.reading.messages import Message
from rulecheck.vessel.structures.davits import Davit
from rulecheck.vessel.survey.plating import ChainLength, HullPlate
from rulecheck.vessel.survey.readings import Reading

_DIAMETERS = ("diameter", "cross_diameter")


def _thinnest(read: Reader, stage: Stage) -> Measured:
    return min((Measured(read(each, "thickness"), each, "thickness") for each in stage), key=lambda each: each.value)


def mean_diameter_of(read: Reader, reading: Reading) -> float:
    sizes: list[float] = [read(reading, key) for key in _DIAMETERS if getattr(reading, key)]
    return sum(sizes) / len(sizes)


def _most_worn(read: Reader, stage: Stage) -> Measured:
    means = (Measured(mean_diameter_of(read, each), each, "diameter") for each in stage)
    return min(means, key=lambda each: each.value)


_GAUGED: dict[type, tuple[tuple[str, ...], Measure]] = {
    HullPlate: (("thickness",), _thinnest),
    ChainLength: (_DIAMETERS, _most_worn),
}


@derived(HullPlate, "thickness", units.LENGTH, ("Gauged thickness", "Espesor medido"))
@derived(
    ChainLength, "mean_diameter", units.LENGTH, ("Mean diameter of the worst link", "Diámetro medio del peor eslabón")
)
def least_gauged(read: Reader, part: HullPlate | ChainLength) -> Any:
    """The least in the latest docking. A link's is the mean of its two diameters."""
    return worst_standing(read, part, *_GAUGED[type(part)], min)


@derived(
    HullPlate,
    "thickness_at_pit",
    units.LENGTH,
    ("Thickness under the deepest pit", "Espesor bajo la picadura más honda"),
)
def thickness_at_pit(read: Reader, plate: HullPlate) -> Any:
    """The gauged thickness, or else the original, less the deepest pit."""
    depth = extreme(read, plate, "pit_depth", max)
    return read(plate, "thickness" if stages_of(read, plate, ("thickness",))[0] else "original_thickness") - depth


@derived(ChainLength, "required_diameter", units.LENGTH)
def required_diameter(read: Reader, chain: ChainLength) -> Any:
    """As given; or else the original, listed as assumed."""
    if chain.required_diameter:
        return read.stated(chain, "required_diameter")
    read(chain, "original_diameter")
    return read.assume(chain, "required_diameter", chain.original_diameter, Message("taken as the original"))


@derived(HullPlate, "own_limit", units.LENGTH, ("Least that the file allows", "Mínimo que admite el archivo"))
@derived(ChainLength, "own_limit", units.LENGTH, ("Least that the file allows", "Mínimo que admite el archivo"))
def own_limit(read: Reader, part: HullPlate | ChainLength) -> Any:
    """The strictest of its renewal size and its allowed losses."""
    size = "thickness" if isinstance(part, HullPlate) else "diameter"
    limits = [read.stated(part, f"renewal_{size}")]
    if part.allowed_loss:
        limits.append(read(part, f"original_{size}") - read(part, "allowed_loss"))
    if part.allowed_loss_share:
        limits.append(read(part, f"original_{size}") * (1 - read(part, "allowed_loss_share")))
    if not any(limits):
        raise read.missing(part, "allowed_loss")
    return max(filter(None, limits))


@derived(HullPlate, "gauged_history", INTERNAL)
@derived(ChainLength, "gauged_history", INTERNAL)
def gauged_history(read: Reader, part: HullPlate | ChainLength) -> list[tuple[date, float]]:
    """The least in each dated docking since it was last renewed, oldest first."""
    (keys, measure), points = _GAUGED[type(part)], []
    dockings = read(read.facts.vessel, "dockings")
    for docking in reversed(dockings) if len(dockings) > 1 and not read.facts.takes_worst else ():
        if is_renewed_since(read, part, docking):
            break
        found, left = standing_in(read, part, docking, keys)
        if docking.end and (found or left):
            points.append((docking.end, measure(read, found + left).value))
        if renewals_in(read, part, docking) or not points:
            break
    if len({day for day, _ in points}) < 2:
        raise for_review(Message("a forecast needs readings from two dockings"))
    return points[::-1]


@derived(HullPlate, "wear_rate", units.WEAR_RATE, ("Rate of loss", "Ritmo de pérdida"))
@derived(ChainLength, "wear_rate", units.WEAR_RATE, ("Rate of loss", "Ritmo de pérdida"))
def rate_of_loss(read: Reader, part: HullPlate | ChainLength) -> float:
    """Since it was last renewed: the least-squares slope, or that of the last interval if steeper."""
    return max(0.0, steepest_rise([(day, -size) for day, size in read(part, "gauged_history")]))


@derived(HullPlate, "last_read", DATE, ("Last gauged", "Última medición"))
@derived(ChainLength, "last_read", DATE, ("Last gauged", "Última medición"))
def last_gauged(read: Reader, part: HullPlate | ChainLength) -> Any:
    """The last date of those that `wear_rate` rests on."""
    return read(part, "gauged_history")[-1][0]


def _worst_of_rope(read: Reader, davit: Davit, key: str, pick: Callable[..., Any]) -> Any:
    """Rope does not heal, so every reading stands until `renewed` is on record."""
    if not (readings := unanswered(read, davit, key, mended=davit)):
        raise not_read(read, davit, key)
    value, reading = pick(zip(read.each(readings, key), readings, strict=True), key=lambda pair: pair[0])
    read.location = reading.locate(key)
    for _, reason in standing_defects(read, davit):
        read.doubt(reason, "input")
    days = [
        taken.day or read.facts.as_of
        for taken in read(read.facts.vessel, "readings_by_part")[id(davit)]
        if getattr(taken.reading, key) is not None
    ]
    if add_years(max(days), YEARS_A_READING_LASTS) < read.facts.as_of:
        figures = {"date": max(days), "months": 12 * YEARS_A_READING_LASTS}
        cause = Message("the readings of {date} are over {months} months old, and can no longer pass", **figures)
        read.lacks_key(not_read(read, davit, key).unknown.missing[0], cause)
    return value


@derived(Davit, "least_rope_diameter", units.LENGTH, ("Least rope diameter", "Menor diámetro del cable"))
def least_rope_diameter(read: Reader, davit: Davit) -> Any:
    """Since the rope was last renewed."""
    return _worst_of_rope(read, davit, "diameter", min)


@derived(Davit, "most_broken_wires", NUMBER, ("Most broken wires", "Máximo de alambres rotos"))
def most_broken_wires(read: Reader, davit: Davit) -> Any:
    """In any length of 8 diameters, since the rope was last renewed."""
    return _worst_of_rope(read, davit, "broken_wires", max)


@derived(Davit, "rope_is_stretched", FLAG, ("Stretched lay or buried strand", "Paso estirado o torón hundido"))
def rope_is_stretched(read: Reader, davit: Davit) -> Any:
    """Whether a reading of `stretched_lay` says so."""
    return _worst_of_rope(read, davit, "stretched_lay", max)
