"""CSV: a row for each finding and for each problem in the input, in the JSON report's units."""

from __future__ import annotations

import csv
import io

from rulecheck.engine.vessel_check import Checked
from rulecheck.reports import wording
from rulecheck.reports.assembly import Format, Style
from rulecheck.reports.escaping import for_spreadsheet
from rulecheck.reports.formats.json_report import finding_figures
from rulecheck.reports.formats.notices import input_notices, relative, unjudged_notices

COLUMNS = (
    "vessel", "verdict", "rule", "subject", "status", "level", "title", "actual", "comparison", "limit", "unit",
    "utilisation", "document", "edition", "clause", "basis", "missing", "assumed", "waiver", "baseline", "message",
    "file", "line", "as_of", "confirmation",
)  # fmt: skip


def section(checked: Checked, style: Style, delimiter: str = ",") -> str:
    """With semicolons, its figures have decimal commas."""
    result = checked.result
    rows: list[dict[str, object]] = [
        {
            **finding_figures(finding),
            **{key: getattr(finding.citation, key) for key in ("document", "edition", "clause", "basis")},
            "rule": finding.rule,
            "title": str(finding.title),
            "missing": "; ".join(finding.missing),
            "assumed": "; ".join(finding.assumed),
            "waiver": finding.waiver and wording.waiver_terms(finding.waiver),
            "baseline": finding.baseline,
            "confirmation": finding.confirmation and str(wording.confirmed_by(finding.confirmation)),
            "message": " ".join(map(str, [*wording.shown_values(finding), *finding.reasons, *finding.remarks])),
            "file": relative(finding.location.file),
            "line": finding.location.line,
        }
        for finding in result.findings
        if style.verbose or finding.status != "not-applicable"
    ]
    rows += [
        {"rule": notice.rule, "message": notice.text, "file": notice.file, "line": notice.line}
        for notice in (*input_notices(result), *unjudged_notices(result))
    ]
    stream = io.StringIO()
    writer = csv.DictWriter(stream, COLUMNS, delimiter=delimiter, lineterminator="\n")
    for row in rows:
        whole = {"vessel": result.name or result.file, "verdict": result.verdict, "as_of": result.as_of, **row}
        writer.writerow({key: _cell(value, delimiter) for key, value in whole.items()})
    return stream.getvalue()


def _cell(value: object, delimiter: str) -> object:
    if isinstance(value, float) and delimiter == ";":
        return repr(value).replace(".", ",")
    return for_spreadsheet(value) if isinstance(value, str) else value


FORMAT = Format(section, lambda run, style: ",".join(COLUMNS) + "\n")
