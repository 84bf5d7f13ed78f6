"""How a subject sums up its analysis for `analyse`: section by section, noting those that the file does not allow."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, Protocol, TypeVar

from rulecheck.facts.store import Facts, Input, Reader
from rulecheck.facts.unknown import UndecidedError, Unknown
from rulecheck.reading.messages import Wording
from rulecheck.reading.units import Kind
from rulecheck.vessel.shafting.lines import ShaftLine

Data = dict[str, Any]
_Result = TypeVar("_Result")


def reported(value: float | Unknown | None, kind: Kind) -> float | None:
    """From SI to the unit that reports use for its kind."""
    if value is None or isinstance(value, Unknown) or not math.isfinite(value):
        return None
    return kind.report_unit.from_si(float(value))


def all_reported(values: Iterable[float], kind: Kind) -> list[float | None]:
    return [reported(value, kind) for value in values]


class OffsetAdvice(NamedTuple):
    outcome: Literal["unchanged", "found", "none"]
    load_limits: list[tuple[float, float]]
    offsets: list[float] | None = None
    reactions: list[float] | None = None


class Adviser(Protocol):
    """What an analysis may ask of the rules, since no limit of a standard lives in it."""

    def limit(self, rule_id: str, **roots: object) -> float | None: ...

    def values(self, rule_id: str, names: Mapping[str, str], **roots: object) -> Data: ...

    def offsets(self, line: ShaftLine) -> OffsetAdvice | None: ...


@dataclass(frozen=True, slots=True)
class Summary:
    of_vessel: Callable[[Sections], Data] | None = None
    of_each: Mapping[str, Callable[[Sections, Any], Data]] = field(default_factory=dict)
    """By the vessel's list of parts, such as `davits`."""


@dataclass(slots=True)
class Sections:
    """Of one part's analysis."""

    facts: Facts
    adviser: Adviser
    optimise_for: str | None = None
    not_computed: dict[str, Unknown] = field(default_factory=dict)
    assumed: dict[str, Input] = field(default_factory=dict)
    doubts: dict[Wording, None] = field(default_factory=dict)

    def attempt(self, name: str, compute: Callable[[Reader], _Result]) -> _Result | None:
        read = Reader(self.facts)
        try:
            result = compute(read)
        except UndecidedError as undecided:
            self.not_computed[name] = undecided.unknown
            return None
        self.assumed |= {source.key: source for source in read.inputs.values() if source.assumed is not None}
        self.doubts |= {
            doubt.reason: None for doubt in read.doubts if doubt.about in ("method", "input", "rival", "partial")
        }
        return result

    def remarks(self) -> Data:
        return {
            "not_computed": {
                name: {"missing": list(dict.fromkeys(key.key for key in why.missing)), "reasons": list(why.reasons)}
                for name, why in self.not_computed.items()
            },
            "assumptions": list(self.assumed.values()),
            "cautions": list(self.doubts),
        }
