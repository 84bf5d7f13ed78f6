"""Parts that a list leaves out, though another key shows that they must be there."""

from __future__ import annotations

from typing import Any, NamedTuple

from rulecheck.analysis.arrangement import KEYWAYS, has_propeller_flange, keys_in
from rulecheck.analysis.catalogue import INTERNAL, derived
from rulecheck.analysis.facts import Reader
from rulecheck.reading.messages import Message
from rulecheck.reading.nodes import Entries
from rulecheck.reading.problems import Location
from rulecheck.vessel.bearings import Bearing
from rulecheck.vessel.davits import Davit
from rulecheck.vessel.machinery import Propeller
from rulecheck.vessel.members import Member
from rulecheck.vessel.part import Part, PartT, Source
from rulecheck.vessel.shaft_lines import ShaftLine
from rulecheck.vessel.shafts import Coupling, Key


class Implied(NamedTuple):
    part: Part
    reason: Message | None
    """Why its rules are left to a person. With none, they judge it as far as they can, and ask for nothing."""


def stand_in(read: Reader, model: type[PartT], name: str, owner: Part, location: Location, **known: Any) -> PartT:
    part = model.model_construct(origin=Source(Entries({}, location), "", {}, None), **known)
    read.facts.index.imply(part, name, owner)
    return part


def _unlisted(
    read: Reader, owner: Part, list_key: str, model: type[Part], witness: tuple[Part, str], **known: Any
) -> Implied:
    part, key = witness
    stand = stand_in(read, model, f"{read.label(part)}/{model.__name__.lower()}", owner, part.locate(key), **known)
    keys = {"other": read.key(part, key), "value": getattr(part, key), "key": read.key(owner, list_key)}
    return Implied(stand, Message("{other} is {value}, which implies a part that {key} does not list", **keys))


@derived(ShaftLine, "implied_couplings", INTERNAL)
def implied_couplings(read: Reader, line: ShaftLine) -> list[Implied]:
    propeller = line.propeller
    if not isinstance(propeller, Propeller) or propeller.fitting != "flanged" or has_propeller_flange(line):
        return []
    if not any(shaft.role == "propeller" for shaft in line.shafts or ()):
        return []
    return [_unlisted(read, line, "couplings", Coupling, (propeller, "fitting"), kind="flange")]


@derived(ShaftLine, "implied_keys", INTERNAL)
def implied_keys(read: Reader, line: ShaftLine) -> list[Implied]:
    found = []
    tail = next((shaft for shaft in line.shafts or () if shaft.role == "propeller"), None)
    for shaft in line.shafts or () if all(key.shaft for key in line.keys or ()) else ():
        keys = keys_in(read, shaft)
        if shaft is tail and isinstance(line.propeller, Propeller) and line.propeller.fitting == "keyed":
            if all(key.hub == "coupling" for key in keys):
                found.append(_unlisted(read, line, "keys", Key, (line.propeller, "fitting"), shaft=shaft.id))
        elif shaft.feature in KEYWAYS and not keys:
            found.append(_unlisted(read, line, "keys", Key, (shaft, "feature"), shaft=shaft.id))
    return found


@derived(ShaftLine, "implied_bearings", INTERNAL)
def implied_bearings(read: Reader, line: ShaftLine) -> list[Implied]:
    tail = next((shaft for shaft in line.shafts or () if shaft.role == "propeller"), None)
    if tail and line.bearings == ():
        return [_unlisted(read, line, "bearings", Bearing, (tail, "role"), role="aft")]
    support = read.maybe(line, "end_support")
    return [Implied(support, None)] if isinstance(support, Bearing) else []


@derived(Davit, "implied_members", INTERNAL)
def implied_members(read: Reader, davit: Davit) -> list[Implied]:
    return [_unlisted(read, davit, "members", Member, (davit, "load"))] if davit.members == () and davit.load else []
