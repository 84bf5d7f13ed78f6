"""Couplings, keys and bearings that a list leaves out, though another key shows that they are there."""

from __future__ import annotations

from itertools import pairwise

from rulecheck.analysis.shafting.arrangement import KEYWAYS, has_propeller_flange, keys_in
from rulecheck.facts.catalogue import INTERNAL, derived
from rulecheck.facts.implied import Implied, unlisted
from rulecheck.facts.store import Reader
from rulecheck.vessel.shafting.bearings import Bearing
from rulecheck.vessel.shafting.couplings import Coupling
from rulecheck.vessel.shafting.keyways import Key
from rulecheck.vessel.shafting.lines import ShaftLine
from rulecheck.vessel.shafting.machinery import Propeller
from rulecheck.vessel.shafting.shafts import OUTBOARD


@derived(ShaftLine, "implied_couplings", INTERNAL)
def implied_couplings(read: Reader, line: ShaftLine) -> list[Implied]:
    return [*_at_the_propeller(read, line), *_between_shafts(read, line)]


def _between_shafts(read: Reader, line: ShaftLine) -> list[Implied]:
    """A flanged inboard shaft that meets the tail shaft, where no listed coupling can be that joint."""
    couplings = line.couplings or ()
    if not couplings or not all(coupling.joins for coupling in couplings):
        return []
    return [
        unlisted(read, line, "couplings", Coupling, (inboard, "feature"), kind="flange", joins=(aft.id, inboard.id))
        for aft, inboard in pairwise(line.shafts or ())
        if aft.role in OUTBOARD
        and inboard.role not in OUTBOARD
        and inboard.feature == "flange"
        and aft.id
        and inboard.id
        if not any(
            inboard.id in (each.joins or ()) and (each.kind != "flexible" or aft.id in (each.joins or ()))
            for each in couplings
        )
    ]


def _at_the_propeller(read: Reader, line: ShaftLine) -> list[Implied]:
    propeller = line.propeller
    if not isinstance(propeller, Propeller) or propeller.fitting != "flanged" or has_propeller_flange(line):
        return []
    if not any(shaft.role == "propeller" for shaft in line.shafts or ()):
        return []
    return [unlisted(read, line, "couplings", Coupling, (propeller, "fitting"), kind="flange")]


@derived(ShaftLine, "implied_keys", INTERNAL)
def implied_keys(read: Reader, line: ShaftLine) -> list[Implied]:
    found = []
    tail = next((shaft for shaft in line.shafts or () if shaft.role == "propeller"), None)
    for shaft in line.shafts or () if all(key.shaft for key in line.keys or ()) else ():
        keys = keys_in(read, shaft)
        if shaft is tail and isinstance(line.propeller, Propeller) and line.propeller.fitting == "keyed":
            if all(key.hub == "coupling" for key in keys):
                found.append(unlisted(read, line, "keys", Key, (line.propeller, "fitting"), shaft=shaft.id))
        elif shaft.feature in KEYWAYS and not keys:
            found.append(unlisted(read, line, "keys", Key, (shaft, "feature"), shaft=shaft.id))
    return found


@derived(ShaftLine, "implied_bearings", INTERNAL)
def implied_bearings(read: Reader, line: ShaftLine) -> list[Implied]:
    tail = next((shaft for shaft in line.shafts or () if shaft.role == "propeller"), None)
    if tail and line.bearings == ():
        return [unlisted(read, line, "bearings", Bearing, (tail, "role"), role="aft")]
    support = read.maybe(line, "end_support")
    return [Implied(support, None)] if isinstance(support, Bearing) else []
