"""Applies a vessel file's waivers to its findings."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from datetime import date

from rulecheck.engine.breaches import Breach, is_within_band
from rulecheck.engine.findings import AppliedWaiver, Finding
from rulecheck.engine.results import UNSETTLED
from rulecheck.reading.messages import Message, suggest
from rulecheck.reading.problems import Problem, RefusalError
from rulecheck.reading.quantities import Quantity
from rulecheck.rules.language.functions import COMPARISONS
from rulecheck.vessel.waivers import Figure, Waiver


def apply_waivers(
    findings: Sequence[Finding], waivers: Sequence[Waiver], as_of: date, rule_ids: Collection[str]
) -> tuple[list[Finding], list[Problem]]:
    """The findings with live waivers applied, and a warning for each waiver that does nothing."""
    warnings: list[Problem] = []
    live: dict[int, list[Waiver]] = {}
    for waiver in waivers:
        covered = [position for position, finding in enumerate(findings) if _covers(waiver, finding)]
        if waiver.expires and waiver.expires < as_of:
            cause = Message("the waiver of {rule} expired on {date}", rule=waiver.rule, date=waiver.expires)
            warnings.append(waiver.warning("expires", cause))
            continue
        for position in covered:
            live.setdefault(position, []).append(waiver)
        if not covered:
            warnings.append(_unused(waiver, findings, rule_ids))
    waived = list(findings)
    for position, candidates in live.items():
        if waiver_used := _settle(findings[position], candidates, warnings):
            waived[position] = _waive(findings[position], waiver_used)
    return waived, warnings


def _covers(waiver: Waiver, finding: Finding) -> bool:
    return finding.rule == waiver.rule and waiver.subject in (None, finding.subject) and finding.status in UNSETTLED


def _shortfalls(finding: Finding) -> list[Breach]:
    """Worst first. A finding that fails nothing has only its own figures."""
    failing = [breach for breach in finding.breaches if breach.fails]
    figures = finding.actual, finding.comparison, finding.limit, finding.utilisation, finding.clause_unit
    own = Breach(finding.trace.requirement or "", False, *figures)
    return sorted(failing, key=lambda breach: -(breach.utilisation or 0.0)) or [own]


def _settle(finding: Finding, waivers: list[Waiver], warnings: list[Problem]) -> Waiver | None:
    """The waiver to show, if together they cover every shortfall. One that is tied to a value saw only one."""
    names = {"rule": finding.rule, "subject": finding.subject}
    uncovered, used = _shortfalls(finding), []
    for waiver in sorted(waivers, key=lambda waiver: not (waiver.speed or waiver.requirement)):
        named = [breach for breach in uncovered if _is_named(waiver, breach)]
        ties = [key for key in ("accepted", "accepted_utilisation") if getattr(waiver, key)]
        try:
            within = [breach for breach in named if all(_is_within(getattr(waiver, key), breach) for key in ties)]
        except RefusalError as refusal:
            warnings.append(waiver.warning(ties[0], refusal.cause, refusal.mend))
            continue
        if within:
            used.append(waiver)
            uncovered = [breach for breach in uncovered if breach not in (within[:1] if ties else within)]
        elif named:
            key = next(key for key in ties if not _is_within(getattr(waiver, key), named[0]))
            cause = Message(
                "{rule} on {subject} is no longer within the {accepted} that was waived",
                accepted=getattr(waiver, key),
                **names,
            )
            warnings.append(waiver.warning(key, cause))
        elif uncovered:
            cause = Message("the waiver of {rule} matches nothing", rule=finding.rule)
            warnings.append(waiver.warning("speed" if waiver.speed else "requirement", cause))
    if used and uncovered:
        cause = Message("{rule} on {subject} also falls short in {other}", other=_described(uncovered[0]), **names)
        warnings.append(used[0].warning("rule", cause, Message("each needs a waiver of its own")))
    return used[0] if used and not uncovered else None


def _described(breach: Breach) -> str:
    speeds = dict.fromkeys(f"{speed:.0f}" for speed in breach.speeds or ())
    return f"'{breach.requirement}'" + (f", {'-'.join(speeds)} rpm" if speeds else "")


def _is_named(waiver: Waiver, breach: Breach) -> bool:
    if waiver.requirement and waiver.requirement.split() != breach.requirement.split():
        return False
    speed = waiver.speed.to("rpm") if waiver.speed else None
    return speed is None or (breach.speeds is not None and is_within_band((speed, speed), breach.speeds))


def _is_within(accepted: Figure | Quantity, breach: Breach) -> bool:
    if isinstance(accepted, Quantity):
        return breach.utilisation is not None and COMPARISONS["<="](breach.utilisation, accepted.si)
    if breach.actual is None or breach.comparison is None:
        return False
    value, unit = accepted.magnitude, breach.clause_unit
    if bool(unit) != bool(accepted.spelling):
        shown = unit.kind.report_unit.symbol if unit else Message("no unit")
        raise RefusalError(Message("write the accepted value as the report does, in {unit}", unit=shown))
    if unit:
        value = unit.kind.report_unit.from_si(unit.kind.unit(accepted.spelling).to_si(value))
    return COMPARISONS[{"<": "<=", ">": ">="}.get(breach.comparison[0], "==")](breach.actual, value)


def _waive(finding: Finding, waiver: Waiver) -> Finding:
    applied = AppliedWaiver(
        finding.status,
        waiver.reason or "",
        waiver.approver,
        waiver.expires,
        waiver.locate("rule"),
        ", ".join(str(tie) for tie in (waiver.accepted, waiver.accepted_utilisation) if tie) or None,
    )
    return replace(finding, status="waived", waiver=applied)


def _unused(waiver: Waiver, findings: Sequence[Finding], rule_ids: Collection[str]) -> Problem:
    rule = waiver.rule or ""
    cause = Message("the waiver of {rule} matches nothing", rule=rule)
    subjects = dict.fromkeys(finding.subject for finding in findings if finding.rule == rule)
    if not subjects:
        is_slip = rule not in rule_ids and any(known.partition("/")[0] == rule.partition("/")[0] for known in rule_ids)
        return waiver.warning("rule", cause, suggest(rule, rule_ids) if is_slip else Message("that rule was not run"))
    if waiver.subject and waiver.subject not in subjects:
        return waiver.warning("subject", cause, suggest(waiver.subject, subjects))
    return waiver.warning("rule", cause, Message("there is nothing left to waive"))
