"""The JSON report. Its keys are a contract: add to them, and never rename or remove one."""

from __future__ import annotations

import json
import math
from dataclasses import asdict
from datetime import date

from rulecheck.engine.breaches import Breach
from rulecheck.engine.findings import AppliedWaiver, Finding
from rulecheck.engine.results import TableRead
from rulecheck.engine.unjudged import Unjudged
from rulecheck.engine.vessel_check import Checked
from rulecheck.facts.store import Input
from rulecheck.reading.messages import Message, Translated
from rulecheck.reading.problems import CellLocation, Location, Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.reports.assembly import Format, Run, Style
from rulecheck.reports.escaping import json_for_a_log
from rulecheck.sheets.ledger import SetAside
from rulecheck.vessel.index import PartIndex
from rulecheck.vessel.waivers import Figure

VERSION = 1


def render_data(data: dict[str, object]) -> str:
    return dumps({"format": VERSION, **{key: plain(value) for key, value in data.items()}})


def plain(value: object) -> object:
    if isinstance(value, Input):
        return _assumption(value)
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    return [plain(item) for item in value] if isinstance(value, list | tuple) else tidy(value)


def dumps(data: object) -> str:
    # Escaped to ASCII, so that it survives any console's code page.
    return json_for_a_log(json.dumps(data, indent=2, allow_nan=False)) + "\n"


def tidy(value: object) -> object:
    """Twelve figures: free of conversion noise, and finer than any comparison."""
    if isinstance(value, float):
        return float(f"{value:.12g}") + 0.0 if math.isfinite(value) else None
    if isinstance(value, Message | Translated | Figure):
        return str(value)
    return value.isoformat() if isinstance(value, date) else value


def measured(value: object) -> dict[str, object]:
    if isinstance(value, Quantity):
        unit = value.unit.kind.report_unit
        return {"value": tidy(unit.from_si(value.si)), "unit": unit.symbol}
    if isinstance(value, tuple):
        parts = [measured(item) for item in value]
        return {"value": [part["value"] for part in parts], "unit": parts[0]["unit"] if parts else None}
    return {"value": tidy(value), "unit": None}


def vessel_entry(checked: Checked) -> dict[str, object]:
    result = checked.result
    options = result.options
    return {
        "name": result.name,
        "file": result.file,
        "sha256": result.sha256,
        "sheets": [{"file": file, "sha256": sha256} for file, sha256 in result.sheets],
        "verdict": result.verdict,
        "exit_code": result.exit_code,
        "as_of": tidy(result.as_of),
        "options": {
            "select": options.select,
            "ignore": options.ignore,
            "strict": options.strict,
            "allow_incomplete": options.allow_incomplete,
            "min_basis": options.min_basis,
            "baseline": result.baseline,
        },
        "counts": result.counts,
        "rulesets": [
            {
                "id": ruleset.id,
                "document": ruleset.document,
                "edition": ruleset.edition,
                "sha256": ruleset.sha256,
            }
            for ruleset in result.rulesets
        ],
        "findings": [finding_entry(finding) for finding in result.findings],
        "unjudged": [unjudged_entry(entry) for entry in result.unjudged],
        "tables": [_table(table) for table in result.tables],
        "set_aside": [_set_aside(block) for block in result.set_aside],
        "inputs": _inputs(checked.facts.index) if checked.facts else {},
        "assumptions": [_assumption(source) for source in result.assumptions],
        "problems": [problem_entry(problem) for problem in result.problems],
    }


def _inputs(index: PartIndex) -> dict[str, object]:
    entries: dict[str, object] = {}
    for key, part, name in index.values():
        is_assumed = name in part.origin.assumed or index.place(part).assumed is not None
        entries[key] = {**measured(getattr(part, name)), "assumed": is_assumed}
    for place in index.places.values():
        for name, datum in (place.part.data or {}).items() if place.is_written else ():
            is_assumed = datum.assumed is not None or place.assumed is not None
            entries[place.key(f"data.{name}")] = {**measured(datum.node.text), "assumed": is_assumed}
    return entries


def finding_figures(finding: Finding) -> dict[str, object]:
    return {
        "subject": finding.subject,
        "status": finding.status,
        "level": finding.level,
        "actual": tidy(finding.actual),
        "comparison": finding.comparison,
        "limit": tidy(finding.limit),
        "unit": finding.unit,
        "utilisation": tidy(finding.utilisation),
    }


def finding_entry(finding: Finding) -> dict[str, object]:
    return {
        "rule": finding.rule,
        "title": str(finding.title),
        **finding_figures(finding),
        "citation": asdict(finding.citation),
        "requirement": finding.trace.requirement,
        "working": [str(step) for step in finding.working],
        "values": {
            step.name: measured(
                Quantity(step.value, step.unit) if step.unit and isinstance(step.value, float) else step.value
            )
            for step in finding.working
        },
        "reasons": [str(reason) for reason in finding.reasons],
        "remarks": [str(remark) for remark in finding.remarks],
        "note": str(finding.note) if finding.note else None,
        "missing": finding.missing,
        "assumed": finding.assumed,
        "waiver": _waiver(finding.waiver) if finding.waiver else None,
        "baseline": finding.baseline,
        "confirmation": confirmation_entry(finding),
        "breaches": [_breach(breach) for breach in finding.breaches],
        "location": _location(finding.location),
    }


def confirmation_entry(finding: Finding) -> dict[str, object] | None:
    keys = ("by", "against", "date", "fingerprint")
    return {key: tidy(getattr(finding.confirmation, key)) for key in keys} if finding.confirmation else None


def unjudged_entry(entry: Unjudged) -> dict[str, object]:
    return {
        "subject": entry.subject,
        "kind": "reading" if entry.measure else "part",
        "measure": entry.measure,
        "location": _location(entry.location),
    }


def _table(table: TableRead) -> dict[str, object]:
    place = {"file": table.location.file, "tab": table.location.tab or None, "range": table.range}
    return {**place, "form": table.form, "readings": table.readings}


def _set_aside(block: SetAside) -> dict[str, object]:
    place = {"file": block.location.file, "tab": block.location.tab or None, "range": block.range}
    return {
        **place,
        "reason": block.warning.message,
        "cells": block.cells,
        "blocks": block.blocks,
        "skip": block.reference,
    }


def _breach(breach: Breach) -> dict[str, object]:
    names = ("requirement", "fails", "actual", "comparison", "limit", "utilisation", "speeds", "grounds")
    return {name: plain(getattr(breach, name)) for name in names}


def _waiver(waiver: AppliedWaiver) -> dict[str, object]:
    return {
        "status": waiver.status,
        "reason": waiver.reason,
        "approver": waiver.approver,
        "expires": tidy(waiver.expires),
        "accepted": waiver.accepted,
        "location": _location(waiver.location),
    }


def _assumption(source: Input) -> dict[str, object]:
    return {
        "key": source.key,
        **measured(source.value),
        "reason": str(source.assumed),
        "location": _location(source.location),
    }


def problem_entry(problem: Problem) -> dict[str, object]:
    return {
        "severity": problem.severity,
        "key": problem.key,
        "message": problem.message,
        "location": {**_location(problem.location), "column": problem.location.column or None},
    }


def _location(location: Location) -> dict[str, object]:
    cell = {"tab": location.tab, "cell": location.cell or None} if isinstance(location, CellLocation) else {}
    return {"file": location.file, "line": location.line or None, **cell}


def _opening(run: Run, style: Style) -> str:
    return (
        f'{{\n  "format": {VERSION},\n  "verdict": "{run.verdict}",\n  "exit_code": {run.exit_code},\n  "vessels": [\n'
    )


def _section(checked: Checked, style: Style) -> str:
    return written(vessel_entry(checked))


def written(entry: dict[str, object]) -> str:
    """One finding to a line, which reads well in a diff and is far quicker to write than indenting throughout."""

    def laid_out(value: object) -> str:
        if isinstance(value, list) and value:
            return "[\n" + ",\n".join(f"        {_encode(item)}" for item in value) + "\n      ]"
        if isinstance(value, dict) and value and isinstance(next(iter(value.values())), dict):
            return (
                "{\n"
                + ",\n".join(f"        {_encode(key)}: {_encode(item)}" for key, item in value.items())
                + "\n      }"
            )
        return _encode(value)

    return json_for_a_log(
        "    {\n" + ",\n".join(f"      {_encode(key)}: {laid_out(value)}" for key, value in entry.items()) + "\n    }"
    )


_encode = json.JSONEncoder(allow_nan=False).encode
FORMAT = Format(_section, _opening, lambda run, style: "\n  ]\n}\n", ",\n")
