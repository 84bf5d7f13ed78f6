"""What reports say of a result as a whole: its verdict, its counts, and the remarks that square the two."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from rulecheck.engine.results import EXIT_PASS, UNSETTLED, Result, Verdict
from rulecheck.reading.messages import Message
from rulecheck.reports.wording import confirmed_by, first_few
from rulecheck.rules.model import Status
from rulecheck.vessel.loading import is_sheet

VERDICT_WORDS: dict[Verdict, Message] = {
    "pass": Message("PASS"),
    "fail": Message("FAIL"),
    "incomplete": Message("INCOMPLETE"),
    "invalid": Message("INVALID"),
}


def confirmations(result: Result) -> list[str]:
    found = {item.rule: item.confirmation for item in result.findings if item.status != "not-applicable"}
    return [f"{rule}: {confirmed_by(confirmation)}" for rule, confirmation in found.items() if confirmation]


def tally(result: Result) -> list[tuple[Status, int]]:
    return [(status, count) for status, count in result.counts.items() if count and status != "not-applicable"]


def tally_text(counts: Iterable[tuple[Status, int]]) -> str:
    return ", ".join(str(_counted(status, count)) for status, count in counts)


def _counted(status: Status, count: int) -> Message:
    return {
        "pass": Message("{count} pass", count=count),
        "fail": Message("{count} fail", count=count),
        "missing": Message("{count} missing", count=count),
        "review": Message("{count} review", count=count),
        "not-applicable": Message("{count} n/a", count=count),
        "waived": Message("{count} waived", count=count),
        "error": Message("{count} error", count=count),
    }[status]


def verdicts_text(counts: Mapping[Verdict, int]) -> str:
    phrases = {
        "pass": _counted("pass", counts["pass"]),
        "fail": _counted("fail", counts["fail"]),
        "incomplete": Message("{count} incomplete", count=counts["incomplete"]),
        "invalid": Message("{count} invalid", count=counts["invalid"]),
    }
    return ", ".join(str(phrases[verdict]) for verdict in VERDICT_WORDS if counts[verdict])


def verdict_line(result: Result) -> str:
    return ": ".join(filter(None, [str(VERDICT_WORDS[result.verdict]), tally_text(tally(result))]))


def judged_at(result: Result) -> Message:
    return Message("Judged as of {date}.", date=result.as_of)


def unread_cells(count: int) -> Message:
    return Message(
        "{count} {count:block|blocks} of cells {count:was|were} set aside, and may hold readings or limits. "
        "The vessel cannot pass until each is corrected or skipped.",
        count=count,
    )


def not_judged(result: Result) -> Message:
    return Message("Not judged: {parts}.", parts=unjudged_names(result))


def unjudged_names(result: Result) -> str:
    """A part stands for all that it holds."""
    measures: dict[str, list[str]] = {}
    for entry in result.unjudged:
        if entry.measure:
            measures.setdefault(entry.subject, []).append(entry.measure)
    parts = [entry.subject for entry in result.unjudged if not entry.measure and not entry.within]
    readings = [f"{subject} ({', '.join(names)})" for subject, names in measures.items()]
    lists = [first_few(parts)] if parts else []
    lists += [str(Message("readings of {parts}", parts=first_few(readings)))] if readings else []
    return "; ".join(lists)


def caveats(result: Result) -> list[str]:
    """What passing findings say of themselves, each once."""
    said: dict[str, dict[str, None]] = {}
    for finding in result.findings:
        for reason in finding.reasons if finding.status == "pass" else ():
            said.setdefault(str(reason), {})[finding.rule] = None
    return [f"{', '.join(rules)}: {reason}" for reason, rules in said.items()]


class Standing(NamedTuple):
    """How findings that do not pass compare with a baseline."""

    file: str
    fresh: int
    known: int
    is_accepted: bool


def standing_of(result: Result) -> Standing:
    counts = Counter(finding.baseline for finding in result.findings)
    return Standing(result.baseline or "", counts["new"] + counts["worse"], counts["known"], result.is_accepted)


def baseline_remarks(standing: Standing, verdict: Verdict, exit_code: int) -> list[Message]:
    said = [
        Message(
            "Against the baseline {file}: {fresh} new or worse; {known} known, which do not count.",
            **standing._asdict(),
        )
    ]
    if standing.is_accepted and exit_code == EXIT_PASS:
        said.append(Message("The baseline is updated, so all of them are known from now on."))
    elif exit_code == EXIT_PASS and verdict != "pass" and standing.known:
        said.append(
            Message("The exit code is 0 because nothing that counts is new. What is known has still not passed.")
        )
    return said


def verdict_remarks(result: Result, *, with_unjudged: bool = True) -> list[Message]:
    """What a reader needs in order to square the verdict with the counts."""
    remarks = [judged_at(result)] if result.as_of else []
    if result.is_unsaved:
        remarks.append(Message("This report is of changes that were not saved."))
    if result.verdict != "invalid" and result.is_empty:
        has_ratings = any(finding.is_evaluated for finding in result.findings)
        remarks.append(
            Message("Only the file's own ratings were judged, and they alone cannot give a pass.")
            if has_ratings
            else Message("No rule could be evaluated.")
        )
    if result.has_unread_cells:
        remarks.append(unread_cells(sum(block.blocks for block in result.set_aside)))
    if result.unjudged and with_unjudged:
        remarks.append(not_judged(result))
    if is_sheet(result.file) and any(finding.status == "missing" for finding in result.findings):
        remarks.append(Message("To add what is missing, make a vessel file: rulecheck init FILE.yaml --from SHEET"))
    if result.baseline:
        remarks += baseline_remarks(standing_of(result), result.verdict, result.exit_code)
    if result.options.allow_incomplete and result.verdict == "incomplete" and result.exit_code == EXIT_PASS:
        remarks.append(Message("What is missing or for review is excused by --allow-incomplete."))
    uncounted = sum(not result.is_counted(finding) and finding.status in UNSETTLED for finding in result.findings)
    if uncounted:
        remarks.append(
            Message("Advisory findings that do not pass: {count}. They count only with --strict.", count=uncounted)
        )
    for option, patterns in (("--select", result.options.select), ("--ignore", result.options.ignore)):
        if patterns:
            remarks.append(
                Message("Rules were narrowed by {option} {patterns}.", option=option, patterns=",".join(patterns))
            )
    return remarks
