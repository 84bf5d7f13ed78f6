"""What a result says of the vessel's sheets: their tables, and their remarks beside the findings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from rulecheck.engine.findings import Finding
from rulecheck.engine.results import TableRead
from rulecheck.reading.messages import Message
from rulecheck.vessel.model import Vessel
from rulecheck.vessel.survey.readings import Reading


def tables_of(vessel: Vessel) -> tuple[TableRead, ...]:
    return tuple(
        TableRead(table.location, str(table.form.range), table.form.form, table.readings) for table in vessel.layouts
    )


def with_remarks(findings: Sequence[Finding], vessel: Vessel) -> Sequence[Finding]:
    """A remark goes with each finding on its part that rests on the same sheet, or waits for a reading."""
    remarks: dict[str, dict[Message, str]] = {}
    for sheet in vessel.read_sheets:
        for entry in (entry for entry in sheet.applied.entries if entry.remarks and not entry.row.date):
            remarks.setdefault(entry.part, {}).update(dict.fromkeys(entry.remarks, sheet.file))
    return [_with(each, remarks[each.subject]) if each.subject in remarks else each for each in findings]


def _with(finding: Finding, remarks: dict[Message, str]) -> Finding:
    files = {source.location.file for source in finding.inputs if source.model is Reading}
    waits = any(key.reading for key in finding.missing_keys)
    return replace(finding, remarks=tuple(remark for remark, file in remarks.items() if waits or file in files))
