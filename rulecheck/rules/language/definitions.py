"""What a name under `given` or `let` can stand for, as parsed from a ruleset."""

from __future__ import annotations

import ast
from dataclasses import dataclass
from typing import Literal

from rulecheck.reading.messages import Translated
from rulecheck.reading.problems import Location
from rulecheck.reading.units import Unit
from rulecheck.rules.language.expressions import Expression

Basis = Literal["primary", "secondary", "unverified"]
BASES: tuple[Basis, ...] = ("primary", "secondary", "unverified")
"""Strongest first."""


@dataclass(frozen=True, slots=True, eq=False)
class Provenance:
    """Where one number or case comes from, when that differs from the rule's own citation."""

    ruleset: str
    basis: Basis | None = None
    source: str | None = None
    clause: str | None = None
    note: Translated | None = None


@dataclass(frozen=True, slots=True, eq=False, kw_only=True)
class Definition:
    location: Location
    unit: Unit | None = None
    provenance: Provenance | None = None
    meaning: Translated | None = None
    """From its file's `symbols`."""


@dataclass(frozen=True, slots=True, eq=False)
class Given(Definition):
    """A value from the vessel, in the unit that the clause wants."""

    path: str
    spelling: str | None


@dataclass(frozen=True, slots=True, eq=False)
class Formula(Definition):
    tree: ast.expr


@dataclass(frozen=True, slots=True, eq=False)
class Referral(Definition):
    """A case that the rule leaves to a person."""

    reason: Translated


@dataclass(frozen=True, slots=True, eq=False)
class Case:
    when: Expression | None
    then: Definition


@dataclass(frozen=True, slots=True, eq=False)
class Cases(Definition):
    """The first case that holds. Tables by key and by range are written differently but work the same way."""

    cases: tuple[Case, ...]
    by: Expression | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Curve(Definition):
    """Straight lines between points, and no value beyond the ends."""

    by: Expression
    points: tuple[tuple[float, float], ...]
