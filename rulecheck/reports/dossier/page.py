"""One self-contained HTML file, for the screen and for A4."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from rulecheck import __version__
from rulecheck.analysis.facts import Facts, Input
from rulecheck.engine.analyses.sections import Data
from rulecheck.engine.analyses.vessel import analyse_vessel
from rulecheck.engine.checking import Checked
from rulecheck.engine.working import BASIS_WORDS
from rulecheck.reading.messages import Message, language
from rulecheck.reports import analysis_tables, wording
from rulecheck.reports.davit_tables import davit_tables
from rulecheck.reports.dossier import drawings, line_drawings, mathml
from rulecheck.reports.dossier.charts import WIDTH, Drawing
from rulecheck.reports.escaping import one_line
from rulecheck.reports.grouping import group_by_part, severity
from rulecheck.reports.propulsion_tables import propeller_tables, resistance_tables
from rulecheck.reports.run import Format, Run, Style, needs_attention
from rulecheck.reports.vibration_tables import vibration_tables
from rulecheck.rules.model import STATUSES
from rulecheck.vessel.surveys import Survey

_SIGNS = {"pass": "✓", "fail": "✗", "error": "!", "invalid": "!", "waived": "≈", "not-applicable": "–"}


@dataclass(frozen=True, slots=True)
class Study:
    """What was computed for one part."""

    title: object
    drawings: list[Drawing]
    tables: list[analysis_tables.Table]
    cautions: list[object]


def _plain(value: object) -> object:
    return value if isinstance(value, Markup) else one_line(value)


@cache
def _macros() -> Any:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_plain,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(
        Message=Message,
        wording=wording,
        equalities=mathml.equalities,
        BASIS_WORDS=BASIS_WORDS,
        SIGNS=_SIGNS,
        STATUSES=STATUSES,
        WIDTH=WIDTH,
        version=__version__,
        stylesheet=Markup((Path(__file__).parent / "dossier.css").read_text("utf-8")),
    )
    return environment.get_template("dossier.html").module


def _studies(checked: Checked, facts: Facts, analysis: Data) -> Iterator[Study]:
    findings, rules = checked.result.findings, [rule for ruleset in checked.rulesets for rule in ruleset.rules]
    for part, line in zip(facts.vessel.shaft_lines or (), analysis["shaft_lines"], strict=True):
        pictures = [
            *line_drawings.layout(line, findings),
            *line_drawings.deflection(line),
            *line_drawings.campbell(line),
            *line_drawings.mode_shapes(line),
            *line_drawings.torsional_stress(facts, part, line, rules),
            *drawings.open_water(line),
        ]
        tables = [*analysis_tables.alignment_tables(line), *vibration_tables(line)]
        title = f"{line['id']} ({wording.PART_WORDS['ShaftLine']})"
        yield Study(title, pictures, [*tables, *propeller_tables(line)], line["cautions"])
    hull = [*drawings.resistance(analysis)], [*resistance_tables(analysis)]
    yield Study(Message("Hull"), *hull, analysis["cautions"])
    yield Study(Message("Wear"), [*drawings.wear(facts, findings)], [], [])
    for davit in analysis["davits"]:
        title = f"{davit['id']} ({wording.PART_WORDS['Davit']})"
        yield Study(title, [*drawings.davit(davit)], [*davit_tables(davit)], davit["cautions"])


def _particulars(facts: Facts) -> dict[str, list[tuple[str, str]]]:
    """Every value that the file gives, by part. Readings appear in the findings that use them."""
    found: dict[str, list[tuple[str, str]]] = {}
    for key, part, name in facts.index.values():
        place = facts.index.place(part)
        owner = place.owner and place.owner.part
        if not isinstance(owner, Survey) and not key.startswith("waivers[") and key not in ("name", "rulesets"):
            text = wording.input_text(Input(key, getattr(part, name), part.locate(name)))
            found.setdefault(place.label or str(Message("Vessel")), []).append((name, text))
    return found


def _section(checked: Checked, style: Style) -> str:
    result, studies, particulars = checked.result, [], {}
    assumed = {source.key: source for source in result.assumptions}
    if checked.facts:
        particulars = _particulars(checked.facts)
        facts = Facts(checked.facts.vessel, result.as_of, is_lenient=True)
        facts.greatest_clearance = checked.facts.greatest_clearance
        analysis = analyse_vessel(facts)
        studies = [study for study in _studies(checked, facts, analysis) if study.drawings or study.tables]
        for part in (analysis, *analysis["shaft_lines"], *analysis["davits"]):
            assumed |= {source.key: source for source in part["assumptions"]}
    groups = group_by_part(result, verbose=style.verbose, with_missing=True)
    entries = [(group.subjects, finding) for group in groups for finding in group.findings]
    urgent = [entry for entry in entries if needs_attention(entry[1]) and entry[1].status != "missing"]
    urgent.sort(key=lambda entry: severity(entry[1]))
    return str(_macros().vessel(result, groups, urgent, studies, particulars, list(assumed.values())))


def _opening(run: Run, style: Style) -> str:
    return str(_macros().opening(run, language.get())).lstrip()


FORMAT = Format(_section, _opening, lambda run, style: str(_macros().closing()))
