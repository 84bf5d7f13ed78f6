"""What a vessel file says beside a sheet's name, as the settings with which that sheet is read."""

from __future__ import annotations

import hashlib
from dataclasses import replace
from datetime import date
from pathlib import Path

from rulecheck.reading.documents import read_document
from rulecheck.reading.files import portable
from rulecheck.reading.messages import Message, quoted, suggest
from rulecheck.reading.nodes import Entries
from rulecheck.reading.problems import Problem
from rulecheck.reading.words import fold
from rulecheck.sheets.forms.files import form_from, skips_in
from rulecheck.sheets.forms.model import Form
from rulecheck.sheets.settings import Corrections, Settings
from rulecheck.vessel.keys.fields import ReadingContext
from rulecheck.vessel.survey.from_sheets.targets import Targets


def settings_from(
    block: Entries, targets: Targets, vessel_name: str | None, survey_date: date | None, context: ReadingContext
) -> Settings:
    """`vessel_name` is None for a sheet that is checked alone.

    Raises `InvalidInputError` for a form that is invalid.
    """
    form = _form(block, context)
    parts = block.block("parts")
    for name in parts.entries:
        # A slip here would make a new part, and leave the one that was meant unjudged.
        if (wanted := parts.text(name)) and not targets.index.named(wanted):
            cause = Message("no part has the id {name}", name=quoted(wanted))
            context.problems.append(Problem(parts.locate(name), "parts", cause, suggest(wanted, targets.index.by_id)))
    return Settings(
        replace(form, skip=form.skip | skips_in(block, context.problems), unit=block.text("unit") or form.unit),
        block.text("part"),
        _corrections(block.block("columns")),
        _corrections(block.block("cells")),
        {fold(name): parts.text(name) or name for name in parts.entries},
        targets.kind_of,
        tuple(filter(None, (vessel_name, *block.texts("vessel")))),
        survey_date,
        context.date_order,
        context.refused_cells,
    )


def _corrections(block: Entries) -> Corrections:
    return Corrections({key: (block.text(key) or "", block.locate(key)) for key in block.entries})


def _form(block: Entries, context: ReadingContext) -> Form:
    if not (written := block.text("form")):
        return Form()
    path = portable(Path(block.locate("form").file).parent, written)
    context.sheets[str(path)] = ""
    document = read_document(path)
    context.sheets[str(path)] = hashlib.sha256(document.content).hexdigest()
    return form_from(document)
