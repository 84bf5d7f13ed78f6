"""A part that no list holds, though another key shows that it must be there."""

from __future__ import annotations

from typing import Any, NamedTuple

from rulecheck.facts.store import Reader
from rulecheck.reading.messages import Message
from rulecheck.reading.nodes import Entries
from rulecheck.reading.problems import Location
from rulecheck.vessel.keys.part import Part, PartT, Source


class Implied(NamedTuple):
    part: Part
    reason: Message | None
    """Why its rules are left to a person. With none, they judge it as far as they can, and ask for nothing."""


def stand_in(read: Reader, model: type[PartT], name: str, owner: Part, location: Location, **known: Any) -> PartT:
    part = model.model_construct(origin=Source(Entries({}, location), "", {}, None), **known)
    read.facts.index.imply(part, name, owner)
    return part


def unlisted(
    read: Reader, owner: Part, list_key: str, model: type[Part], witness: tuple[Part, str], **known: Any
) -> Implied:
    part, key = witness
    stand = stand_in(read, model, f"{read.label(part)}/{model.__name__.lower()}", owner, part.locate(key), **known)
    keys = {"other": read.key(part, key), "value": getattr(part, key), "key": read.key(owner, list_key)}
    return Implied(stand, Message("{other} is {value}, which implies a part that {key} does not list", **keys))
