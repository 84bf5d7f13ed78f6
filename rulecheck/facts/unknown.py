"""The third truth value: something that the file does not settle."""

from __future__ import annotations

from typing import Literal, NamedTuple

from rulecheck.reading.messages import Wording
from rulecheck.reading.problems import Location
from rulecheck.vessel.keys.meanings import Meaning


class MissingKey(NamedTuple):
    key: str
    location: Location
    """The block to add it to."""
    reading: tuple[str, str] | None = None
    """The part and the measure, if it is one to take in dock."""
    is_conditional: bool = False
    """It will be needed only if the rule turns out to apply."""
    name: str = ""
    """Within its block."""
    alternative: str | None = None
    """Another key that would do as well."""
    meaning: Meaning | None = None


About = Literal["method", "input", "partial", "guess", "rival", "history"]


class Doubt(NamedTuple):
    """A reason not to trust a value that is known."""

    reason: Wording
    about: About = "method"
    """What it does to a finding:

    - method, used outside its range: any verdict becomes `review`.
    - input, ambiguous or contradicted: a failure stands, and any other verdict becomes `review`.
    - partial, a sum that lacks a term: a failure stands, and any other verdict asks for `key`.
    - guess, at the worst plausible value: a failure asks for `key` or a person, unless the best value fails too.
    - rival, a worse value under another key: a pass must hold on that one too.
    - history, which holds a worse reading: the finding fails if that reading does.
    """
    key: MissingKey | None = None


class Unknown:
    """Stands in for a value because keys are `missing`, or for `reasons` that leave it to a person."""

    __slots__ = ("missing", "reasons")

    def __init__(self, missing: tuple[MissingKey, ...] = (), reasons: tuple[Wording, ...] = ()) -> None:
        self.missing = missing
        self.reasons = reasons

    def __bool__(self) -> bool:
        raise TypeError("an unknown value is neither true nor false")


def combine(*values: object) -> Unknown:
    """Everything that keeps any of `values` from being known."""
    unknowns = [value for value in values if isinstance(value, Unknown)]
    if len(unknowns) == 1:
        return unknowns[0]
    return Unknown(
        tuple(dict.fromkeys(key for unknown in unknowns for key in unknown.missing)),
        tuple(dict.fromkeys(reason for unknown in unknowns for reason in unknown.reasons)),
    )


def with_conditional(keys: tuple[MissingKey, ...], further: tuple[MissingKey, ...]) -> tuple[MissingKey, ...]:
    return (
        *keys,
        *(key._replace(is_conditional=True) for key in further if key._replace(is_conditional=False) not in keys),
    )


class UndecidedError(Exception):
    """Ends a derivation that cannot go on."""

    def __init__(self, unknown: Unknown) -> None:
        super().__init__()
        self.unknown = unknown


def for_review(reason: Wording) -> UndecidedError:
    return UndecidedError(Unknown(reasons=(reason,)))
