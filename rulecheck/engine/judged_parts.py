"""The parts that a rule is run for."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from rulecheck.engine.vessel_frame import Roots
from rulecheck.facts.implied import Implied
from rulecheck.facts.scopes import SCOPES, Level
from rulecheck.facts.store import Fact, Facts
from rulecheck.facts.unknown import Unknown


class Subject(NamedTuple):
    part: object
    """Where a list is absent or empty, the part that would hold it."""
    roots: Roots
    listings: dict[str, Fact]
    """The lists on the way to it that rest on an input."""
    absent: Unknown | None = None
    is_empty: bool = False
    implied: Implied | None = None


def subjects_in(facts: Facts, scope: str) -> list[Subject]:
    if scope not in facts.subjects:
        facts.subjects[scope] = list(_below(facts, SCOPES[scope], Subject(facts.vessel, {"vessel": facts.vessel}, {})))
    found: list[Subject] = facts.subjects[scope]
    return found


def _below(facts: Facts, levels: tuple[Level, ...], owner: Subject) -> Iterator[Subject]:
    if not levels:
        yield owner
        return
    level, listed = levels[0], facts.at(owner.part, (levels[0].list_key,))
    listings = owner.listings | ({f"[{level.root}]": listed} if listed.inputs else {})
    if isinstance(listed.value, Unknown):
        yield Subject(
            owner.part, {**owner.roots, **{each.root: listed.value for each in levels}}, listings, listed.value
        )
        return
    if not listed.value:
        yield Subject(owner.part, owner.roots, listings, is_empty=True)
    for child in listed.value:
        yield from _below(facts, levels[1:], Subject(child, {**owner.roots, level.root: child}, listings))
    for implied in facts.at(owner.part, (level.implied,)).value if level.implied else ():
        yield Subject(implied.part, {**owner.roots, level.root: implied.part}, listings, implied=implied)
