"""One vessel's findings, set side by side where several rulesets make the same check."""

from __future__ import annotations

from dataclasses import dataclass

from rulecheck.engine.findings import Finding
from rulecheck.engine.results import Result
from rulecheck.rules.language.functions import is_close


@dataclass(frozen=True, slots=True)
class Comparison:
    check: str
    """The rules' id without its ruleset."""
    subject: str
    findings: dict[str, Finding]
    """By ruleset."""

    @property
    def statuses(self) -> dict[str, str]:
        """A waiver is the owner's, so it does not hide what the ruleset says."""
        return {name: (finding.waiver or finding).status for name, finding in self.findings.items()}

    @property
    def disagree(self) -> bool:
        return {"pass", "fail"} <= set(self.statuses.values())

    @property
    def governing(self) -> list[str]:
        """Of the rulesets that reach a verdict, the one with least margin; several if they tie."""
        statuses = self.statuses
        worst = "fail" if "fail" in statuses.values() else "pass"
        shares = {name: self.findings[name].utilisation or 0.0 for name in statuses if statuses[name] == worst}
        return [name for name, share in shares.items() if is_close(share, max(shares.values()))]


def margin(finding: Finding) -> float | None:
    """How far the actual value is on the safe side of the limit, in the finding's unit."""
    if finding.actual is None or finding.limit is None or finding.comparison not in ("<", "<=", ">", ">="):
        return None
    excess = 0.0 if is_close(finding.actual, finding.limit) else finding.actual - finding.limit
    return excess if finding.comparison.startswith(">") else -excess


def compare(result: Result) -> list[Comparison]:
    """Disagreements first, then failures."""
    groups: dict[tuple[str, str], dict[str, Finding]] = {}
    for finding in result.findings:
        ruleset, _, check = finding.rule.partition("/")
        groups.setdefault((check, finding.subject), {})[ruleset] = finding
    comparisons = [
        Comparison(check, subject, findings)
        for (check, subject), findings in groups.items()
        if any(finding.status != "not-applicable" for finding in findings.values())
    ]
    return sorted(comparisons, key=lambda row: (not row.disagree, "fail" not in row.statuses.values()))
