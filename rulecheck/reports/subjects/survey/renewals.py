"""What a docking has to renew, and the gauged parts that are too many to list."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from rulecheck.engine.findings import Finding
from rulecheck.engine.results import Result
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import CellLocation
from rulecheck.reports import verdicts, wording
from rulecheck.reports.grouping import GAUGED, folded, severity
from rulecheck.reports.tabulation import Table


def _calls_for_renewal(finding: Finding) -> bool:
    is_worn_bush = finding.subject_kind in ("Bearing", "RudderBearing") and finding.rule.endswith("clearance")
    is_worn = finding.subject_kind in GAUGED or (is_worn_bush and finding.comparison in ("<", "<="))
    is_worn = is_worn and not finding.rule.endswith("/frame-coating")
    return is_worn and finding.status == "fail" and finding.level == "required"


def renewal_list(findings: Sequence[Finding]) -> Table | None:
    """Each part once, by its worst finding, worst first."""
    worst: dict[str, Finding] = {}
    for finding in sorted(filter(_calls_for_renewal, findings), key=severity):
        worst.setdefault(finding.subject, finding)
    rows = [
        [
            finding.subject,
            wording.comparison(finding) or "",
            "" if finding.utilisation is None else wording.percentage(finding.utilisation),
            finding.rule,
            f"{place.tab}!{place.cell}"
            if isinstance(place := finding.location, CellLocation)
            else wording.file_and_line(place),
        ]
        for finding in worst.values()
    ]
    names = (Message("Part"), Message("Result"), Message("Utilisation"), Message("Rule"), Message("Where"))
    return Table(Message("To renew, worst first"), [(str(name), "") for name in names], rows) if rows else None


def folded_counts(result: Result, *, verbose: bool) -> Iterator[str]:
    """One line for each rule and status, naming the worst parts."""
    groups: dict[tuple[str, str], list[Finding]] = {}
    for finding in folded(result, verbose=verbose):
        if finding.status != "not-applicable":
            groups.setdefault((finding.rule, finding.status), []).append(finding)
    for findings in groups.values():
        first = findings[0]
        counted = f"{first.rule}: {verdicts.tally_text([(first.status, len(findings))])}"
        if first.status == "pass":
            tightest = Message("tightest: {part}, {result}", part=first.subject, result=wording.comparison(first))
            yield f"{counted} ({tightest})" if first.limit is not None else counted
        else:
            yield f"{counted} ({wording.first_few([finding.subject for finding in findings], most=5)})"
