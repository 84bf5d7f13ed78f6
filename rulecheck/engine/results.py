"""All of one vessel's findings, and the verdict that they add up to."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Literal

from rulecheck.engine.findings import Finding
from rulecheck.engine.unjudged import Unjudged
from rulecheck.facts.store import Input
from rulecheck.reading.problems import Location, Problem, has_errors
from rulecheck.rules.language.definitions import Basis
from rulecheck.rules.library.confirmations import Confirmations
from rulecheck.rules.model import STATUSES, Edition, Status
from rulecheck.sheets.ledger import SetAside

Verdict = Literal["pass", "fail", "incomplete", "invalid"]

EXIT_PASS, EXIT_FAIL, EXIT_INVALID, EXIT_INCOMPLETE = 0, 1, 2, 3
UNSETTLED = ("fail", "missing", "review", "error")


@dataclass(frozen=True, slots=True)
class Options:
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    strict: bool = False
    allow_incomplete: bool = False
    min_basis: Basis = "unverified"
    as_of: date | None = None
    confirmations: Confirmations | None = None
    form: str | None = None
    skip: tuple[str, ...] = ()
    """Both are for a sheet that is checked alone."""


@dataclass(frozen=True, slots=True)
class TableRead:
    """One table of a sheet."""

    location: Location
    range: str
    form: str
    readings: int
    """How many of its cells were read as readings."""


@dataclass(frozen=True)
class Result:
    file: str
    name: str | None = None
    sha256: str | None = None
    as_of: date | None = None
    options: Options = Options()
    rulesets: tuple[Edition, ...] = ()
    findings: tuple[Finding, ...] = ()
    problems: tuple[Problem, ...] = ()
    """Warnings; and, for a file that could not be checked, its errors."""
    files: tuple[str, ...] = ()
    """Every file that was read."""
    baseline: str | None = None
    """The saved report that it was held against."""
    sheets: tuple[tuple[str, str], ...] = ()
    """The path and hash of each readings file."""
    unjudged: tuple[Unjudged, ...] = ()
    is_accepted: bool = False
    """It is being saved as the baseline, so nothing that a baseline can excuse counts."""
    is_unsaved: bool = False
    """It is of a text that no file holds, and so is its hash."""
    tables: tuple[TableRead, ...] = ()
    set_aside: tuple[SetAside, ...] = ()

    @property
    def has_unread_cells(self) -> bool:
        """Whether cells of a sheet that could be readings or limits were set aside. Nothing but `skip` excuses them."""
        return any(block.blocks for block in self.set_aside)

    @property
    def other_problems(self) -> tuple[Problem, ...]:
        """`problems`, without the warnings that repeat `set_aside`."""
        repeated = {block.warning for block in self.set_aside}
        return tuple(problem for problem in self.problems if problem not in repeated) if repeated else self.problems

    def is_counted(self, finding: Finding) -> bool:
        return finding.level == "required" or self.options.strict

    @property
    def counts(self) -> dict[Status, int]:
        tally = Counter(finding.status for finding in self.findings)
        return {status: tally[status] for status in STATUSES}

    @property
    def is_empty(self) -> bool:
        """No rule that was asked for got as far as a pass or a failure."""
        return not any(finding.is_evaluated and not finding.is_supplementary for finding in self.findings)

    @property
    def assumptions(self) -> tuple[Input, ...]:
        """The assumed inputs under any finding that applies."""
        applying = [finding for finding in self.findings if finding.status != "not-applicable"]
        inputs = {source.key: source for finding in applying for source in finding.inputs}
        return tuple(source for source in inputs.values() if source.assumed is not None)

    def _has_counted(self, *statuses: Status) -> bool:
        return any(finding.status in statuses and self.is_counted(finding) for finding in self.findings)

    @cached_property
    def verdict(self) -> Verdict:
        if has_errors(self.problems):
            return "invalid"
        if self._has_counted("fail"):
            return "fail"
        is_undecided = self.is_empty or self.has_unread_cells or self._has_counted("missing", "review", "error")
        return "incomplete" if is_undecided else "pass"

    def blocks(self, finding: Finding) -> bool:
        """Whether this finding keeps the exit code from being 0."""
        if finding.status not in UNSETTLED or not self.is_counted(finding):
            return False
        if finding.status == "error":
            return True
        is_excused = self.options.allow_incomplete and finding.status != "fail" and not finding.would_fail
        return finding.baseline != "known" and not is_excused and not self.is_accepted

    @property
    def exit_code(self) -> int:
        """`allow_incomplete` and a baseline change this and not the verdict: what is excused has not passed."""
        if has_errors(self.problems):
            return EXIT_INVALID
        blocking = {finding.status for finding in self.findings if self.blocks(finding)}
        if "fail" in blocking:
            return EXIT_FAIL
        return EXIT_INCOMPLETE if blocking or self.is_empty or self.has_unread_cells else EXIT_PASS


def worst_verdict(verdicts: Iterable[Verdict]) -> Verdict:
    order: tuple[Verdict, ...] = ("invalid", "fail", "incomplete", "pass")
    return min(verdicts, key=order.index, default="incomplete")


def worst_exit_code(codes: Iterable[int]) -> int:
    found = set(codes)
    return next((code for code in (EXIT_INVALID, EXIT_FAIL, EXIT_INCOMPLETE) if code in found), EXIT_PASS)
