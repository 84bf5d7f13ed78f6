"""How a shaft line rests on bearings that have worn: as measured, and as far as is permitted."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from rulecheck.analysis.shafting.alignment import solve
from rulecheck.facts.catalogue import INTERNAL, derived
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import Unknown, for_review
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.shafting.bearings import Bearing
from rulecheck.vessel.shafting.lines import ShaftLine

if TYPE_CHECKING:
    from rulecheck.analysis.solvers.alignment import Alignment


def _worn_to(read: Reader, bearing: Bearing, clearance: float) -> Any:
    original = read.stated(bearing, "original_clearance")
    if original is None:
        nothing = Quantity(0.0, units.LENGTH.report_unit)
        original = read.assume(bearing, "original_clearance", nothing, Message("all of the clearance counts as wear"))
    return max(0.0, clearance - original)


@derived(Bearing, "weardown", units.LENGTH, ("Weardown", "Caída"))
def weardown(read: Reader, bearing: Bearing) -> Any:
    """`clearance` less `original_clearance`; without that key, all of the clearance, listed as assumed."""
    return _worn_to(read, bearing, read(bearing, "clearance"))


@derived(Bearing, "permitted_weardown", units.LENGTH, ("Greatest permitted weardown", "Máxima caída admisible"))
def permitted_weardown(read: Reader, bearing: Bearing) -> Any:
    """At its `clearance_limit`, or else at the least limit that the rulesets in use set on its clearance."""
    if bearing.clearance_limit:
        return _worn_to(read, bearing, read(bearing, "clearance_limit"))
    if not (found := read.facts.greatest_clearance(bearing)):
        raise read.missing(bearing, "clearance_limit")
    limit, reason = Quantity.from_si(found[0], units.LENGTH), Message("the limit of {rule}", rule=found[1])
    return _worn_to(read, bearing, read.assume(bearing, "clearance_limit", limit, reason))


def _lowered(read: Reader, line: ShaftLine, key_of: Callable[[Bearing], str | None]) -> Alignment | None:
    beam, layout = read.all(line, "loaded_beam", "layout")
    drops = [read.maybe(bearing, key) if (key := key_of(bearing)) else Unknown() for bearing in layout.bearings]
    if all(isinstance(drop, Unknown) for drop in drops):
        return None
    return solve(beam.raised([0.0 if isinstance(drop, Unknown) else -drop for drop in drops]))


@derived(ShaftLine, "worn_alignment", INTERNAL)
def worn_alignment(read: Reader, line: ShaftLine) -> Alignment | None:
    """Cold, with each bearing that was read lowered by its weardown. None if none was."""
    return _lowered(read, line, lambda bearing: "weardown")


@derived(ShaftLine, "worn_out_alignment", INTERNAL)
def worn_out_alignment(read: Reader, line: ShaftLine) -> Alignment | None:
    """Cold, with the aft bearing alone lowered as far as is permitted. None if nothing limits it."""
    aft = read.maybe(line, "aft_bearing")
    return _lowered(read, line, lambda bearing: "permitted_weardown" if bearing is aft else None)


def _reaction(read: Reader, bearing: Bearing, condition: str) -> float:
    solved, numbers = read.all(read.line_of(bearing), condition, "support_numbers")
    if solved is None:
        raise for_review(Message("no weardown is known"))
    read.location = bearing.locate("id")
    return float(solved.reactions[numbers[id(bearing)]])


@derived(Bearing, "worn_reaction", units.FORCE, ("Reaction as worn", "Reacción con el desgaste medido"))
def worn_reaction(read: Reader, bearing: Bearing) -> float:
    """Cold, with each bearing that was read lowered by its `weardown`."""
    return _reaction(read, bearing, "worn_alignment")


@derived(
    Bearing, "worn_out_reaction", units.FORCE, ("Reaction at the greatest weardown", "Reacción con la máxima caída")
)
def worn_out_reaction(read: Reader, bearing: Bearing) -> float:
    """Cold, with the aft bearing lowered by its `permitted_weardown`."""
    return _reaction(read, bearing, "worn_out_alignment")
