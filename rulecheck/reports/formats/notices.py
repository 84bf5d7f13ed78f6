"""A result as a flat list of things to act on, for the formats that a CI service reads."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from rulecheck.engine.findings import Finding
from rulecheck.engine.results import Result
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Location
from rulecheck.reports import verdicts, wording
from rulecheck.reports.assembly import needs_attention
from rulecheck.reports.escaping import one_line
from rulecheck.reports.grouping import severity
from rulecheck.reports.subjects.survey.sheets import why

INVALID, WARNING, EMPTY = "rulecheck/invalid-input", "rulecheck/warning", "rulecheck/nothing-evaluated"
UNJUDGED, SET_ASIDE = "rulecheck/not-judged", "rulecheck/set-aside"
TITLES = {
    SET_ASIDE: Message("Some cells of a sheet were not read"),
    UNJUDGED: Message("Some parts or readings were not judged"),
    INVALID: Message("The input cannot be used"),
    WARNING: Message("Something in the input deserves a look"),
    EMPTY: Message("No rule could be evaluated."),
}
Level = Literal["error", "warning", "note"]
_LEVELS: dict[str, Level] = {"blocks": "error", "warns": "warning", "listed": "note"}


@dataclass(frozen=True, slots=True)
class Notice:
    rule: str
    level: Level
    """`error` exactly when it keeps the exit code from being 0."""
    title: str
    text: str
    file: str
    line: int
    finding: Finding | None = None


def relative(file: str) -> str:
    """From the working folder, with forward slashes, as a code host wants it."""
    try:
        return os.path.relpath(file).replace(os.sep, "/")
    except ValueError:
        return file.replace(os.sep, "/")


def describe(finding: Finding) -> str:
    return one_line(wording.sentences([wording.headline(finding), *wording.particulars(finding)]))


def input_notices(result: Result) -> Iterator[Notice]:
    for problem in result.other_problems:
        rule = INVALID if problem.severity == "error" else WARNING
        text = f"{problem.key}: {problem.message}" if problem.key else problem.message
        yield Notice(rule, problem.severity, str(TITLES[rule]), one_line(text), *_place(problem.location, result))
    for block in result.set_aside:
        text = one_line(f"{block.reference}: {why(block, result.file)}")
        yield Notice(
            SET_ASIDE, _LEVELS[block.reason.weight], str(TITLES[SET_ASIDE]), text, *_place(block.location, result)
        )
    if result.verdict != "invalid" and result.is_empty:
        yield Notice(EMPTY, "error", str(TITLES[EMPTY]), str(TITLES[EMPTY]), relative(result.file), 1)


def unjudged_notices(result: Result) -> Iterator[Notice]:
    if result.unjudged:
        text = one_line(verdicts.not_judged(result))
        yield Notice(UNJUDGED, "note", str(TITLES[UNJUDGED]), text, *_place(result.unjudged[0].location, result))


def notices(result: Result) -> Iterator[Notice]:
    yield from input_notices(result)
    for finding in sorted(filter(needs_attention, result.findings), key=severity):
        level: Level = "error" if result.blocks(finding) else "warning"
        title = one_line(f"{finding.subject}: {finding.title}")
        yield Notice(
            finding.rule,
            "note" if finding.waiver else level,
            title,
            describe(finding),
            *_place(finding.location, result),
            finding,
        )


def _place(location: Location, result: Result) -> tuple[str, int]:
    return relative(location.file or result.file), location.line or 1
