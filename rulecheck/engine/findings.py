"""What one rule says about one part."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from rulecheck.engine.breaches import Breach
from rulecheck.engine.working import Step, Trace
from rulecheck.facts.store import Input
from rulecheck.facts.unknown import MissingKey
from rulecheck.reading.messages import Translated, Wording
from rulecheck.reading.problems import Location
from rulecheck.reading.units import Unit
from rulecheck.rules.library.confirmations import Confirmation
from rulecheck.rules.model import Citation, Level, Status


@dataclass(frozen=True, slots=True)
class AppliedWaiver:
    status: Status
    """What the finding would be without it."""
    reason: str
    approver: str | None
    expires: date | None
    location: Location
    accepted: str | None = None
    """The value that it is tied to."""


@dataclass(frozen=True)
class Finding:
    """`actual` and `limit` are in `unit`, which is the same for every quantity of a kind (mm, kN, MPa...)."""

    rule: str
    title: Translated
    subject: str
    subject_kind: str
    status: Status
    level: Level
    citation: Citation
    location: Location
    trace: Trace = field(compare=False, repr=False)
    actual: float | None = None
    comparison: str | None = None
    limit: float | None = None
    utilisation: float | None = None
    clause_unit: Unit | None = None
    """The unit that the rule works in."""
    missing_keys: tuple[MissingKey, ...] = ()
    reasons: tuple[Wording, ...] = ()
    """Why it is `review`, `error` or `not-applicable`; or what its failure means."""
    note: Translated | None = None
    waiver: AppliedWaiver | None = None
    baseline: Literal["new", "worse", "known"] | None = None
    """How one that does not pass compares with a saved report."""
    is_supplementary: bool = False
    """Of `ratings`, or a ruleset like it."""
    would_fail: bool = False
    """It is `review` only because its basis is weaker than was asked for."""
    confirmation: Confirmation | None = None
    """The project's own record that its rule was held against the rule book."""
    remarks: tuple[Wording, ...] = ()
    """What a sheet says of the part in words, each with its cell."""

    @classmethod
    def assemble(cls, **fields: object) -> Finding:
        """For the engine's inner loop, where a frozen dataclass's own constructor takes longer than most rules."""
        finding = object.__new__(cls)
        finding.__dict__.update(fields)
        return finding

    @property
    def unit(self) -> str | None:
        return self.clause_unit.kind.report_unit.symbol if self.clause_unit else None

    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(missing.key for missing in self.missing_keys))

    @property
    def inputs(self) -> tuple[Input, ...]:
        """Every value of the vessel file that it rests on, through derived values too."""
        return self.trace.inputs

    @property
    def assumed(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(source.key for source in self.inputs if source.assumed is not None))

    @property
    def breaches(self) -> tuple[Breach, ...]:
        """Every requirement and speed at which it falls short, not only the worst."""
        return self.trace.breaches

    @property
    def is_evaluated(self) -> bool:
        return (self.waiver or self).status in ("pass", "fail")

    @property
    def working(self) -> tuple[Step, ...]:
        return self.trace.steps
