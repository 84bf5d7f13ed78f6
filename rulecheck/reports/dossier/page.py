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
from rulecheck.engine.studies.vessel_study import analyse_vessel
from rulecheck.engine.vessel_check import Checked
from rulecheck.engine.working import BASIS_WORDS
from rulecheck.facts.store import Facts, Input
from rulecheck.facts.summaries import Data
from rulecheck.reading.messages import Message, language
from rulecheck.reports import tabulation, wording
from rulecheck.reports.assembly import Format, Run, Style, needs_attention
from rulecheck.reports.charts import WIDTH, Drawing
from rulecheck.reports.dossier import mathml
from rulecheck.reports.escaping import one_line
from rulecheck.reports.grouping import GAUGED, group_by_part, severity
from rulecheck.reports.subjects.presenters import Scene, exhibits
from rulecheck.reports.subjects.survey.renewals import folded_counts, renewal_list
from rulecheck.rules.model import STATUSES
from rulecheck.vessel.loading import is_sheet
from rulecheck.vessel.survey.surveys import Survey

_SIGNS = {"pass": "✓", "fail": "✗", "error": "!", "invalid": "!", "waived": "≈", "not-applicable": "–"}


@dataclass(frozen=True, slots=True)
class Study:
    """What was computed for one part."""

    title: object
    drawings: list[Drawing]
    tables: list[tabulation.Table]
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
    for exhibit in exhibits(facts, analysis):
        title = f"{exhibit.name} ({exhibit.kind})" if exhibit.kind else exhibit.name
        tables = exhibit.tables
        cautions = exhibit.data["cautions"] if exhibit.kind or tables else []
        yield Study(title, exhibit.drawings(Scene(facts, findings, rules)), tables, cautions)


def _particulars(facts: Facts) -> dict[str, list[tuple[str, str]]]:
    """Every value that the file gives, by part. Readings appear in the findings that use them."""
    found: dict[str, list[tuple[str, str]]] = {}
    for key, part, name in facts.index.values():
        place = facts.index.place(part)
        owner = place.owner and place.owner.part
        is_a_row = isinstance(owner, Survey) or (place.kind in GAUGED and is_sheet(place.location.file))
        if not is_a_row and not key.startswith("waivers[") and key not in ("name", "rulesets"):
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
        for part in (analysis, *(exhibit.data for exhibit in exhibits(facts, analysis))):
            assumed |= {source.key: source for source in part["assumptions"]}
    groups = group_by_part(result, verbose=style.verbose, with_missing=True)
    entries = [(group.subjects, finding) for group in groups for finding in group.findings]
    urgent = [entry for entry in entries if needs_attention(entry[1]) and entry[1].status != "missing"]
    urgent.sort(key=lambda entry: severity(entry[1]))
    docking = renewal_list(result.findings), list(folded_counts(result, verbose=style.verbose))
    return str(_macros().vessel(result, groups, urgent, studies, particulars, list(assumed.values()), *docking))


def _opening(run: Run, style: Style) -> str:
    return str(_macros().opening(run, language.get())).lstrip()


FORMAT = Format(_section, _opening, lambda run, style: str(_macros().closing()))
