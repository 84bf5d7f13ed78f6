"""A survey's sheet, beside the findings that it gives; and saving what was understood of it as a form."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path

from starlette.responses import Response

from rulecheck.reading.messages import Message
from rulecheck.reading.nodes import Entries
from rulecheck.reading.problems import Problem, RefusalError
from rulecheck.reports.subjects.survey.sheets import CELL_ROLES, cell_counts
from rulecheck.sheets.forms.files import form_text
from rulecheck.sheets.reader import Sheet, names_rows
from rulecheck.vessel.loading import sheets_of
from rulecheck.vessel.survey.surveys import sheets_in
from rulecheck.web import sheets
from rulecheck.web.actions import Action
from rulecheck.web.bench import Look
from rulecheck.web.editing.layout import Value
from rulecheck.web.folder import create, file_stem, names_of_kind
from rulecheck.web.pages.vessel import apply, as_seen, framed, state
from rulecheck.web.requests import Asked, go_to

_NO_SHEET = Message("this survey names no sheet")


def _settings(look: Look, survey: int) -> Entries | None:
    return next((each for at, _, each in sheets_in(look.root) if at == survey), None) if look.root else None


def _read(look: Look, survey: int) -> tuple[Sheet | None, Sequence[Problem]]:
    """An invalid vessel has no facts, and its sheets are read again."""
    assert look.root
    if facts := look.checked.facts:
        order = [at for at, _, _ in sheets_in(look.root)].index(survey)
        return facts.vessel.read_sheets[order], look.checked.result.problems
    found, problems = sheets_of(look.root)
    return found.get(survey), problems


def sheet(asked: Asked) -> Response:
    look, survey, page = asked.look(), asked.number("survey"), asked.number("page")
    if (settings := _settings(look, survey)) is None or look.root is None:
        if asked["alone"]:
            raise RefusalError(_NO_SHEET)
        return go_to("vessel", file=look.draft.name)
    # Where the sheet cannot be opened, the findings beside it say why.
    read, problems = _read(look, survey)
    forms = [Path(os.path.relpath(name, look.draft.path.parent)).as_posix() for name in names_of_kind("form")]
    return framed(
        asked,
        look,
        "sheet",
        tabs=sheets.tabs_of(read, settings, problems, list(dict.fromkeys(sheets.part_ids(look.root))), page)
        if read
        else [],
        counts=read and cell_counts(read.ledgers),
        blocking=[block for block in read.set_aside() if block.blocks] if read else [],
        skipped=settings.texts("skip"),
        forms=list(dict.fromkeys(["", *forms, settings.text("form") or ""])),
        roles=CELL_ROLES,
        chosen=asked["cell"].strip().upper(),
        path=("surveys", survey, "readings"),
        settings=settings,
        units=sheets.UNITS,
        page=page,
    )


def save_form(asked: Asked) -> Response:
    """The form takes over what the vessel file said of columns, tabs and units. It is never written over a file."""
    draft, look, survey = as_seen(asked), asked.look(), asked.number("value")
    if (settings := _settings(look, survey)) is None or (read := _read(look, survey)[0]) is None:
        raise RefusalError(_NO_SHEET)
    stem = f"{file_stem(Path(read.file).stem)}-form"
    saved = create(
        draft.path.parent, stem, ".yaml", form_text(read.form_for_later_sheets(), stem).encode(), may_reuse=True
    )
    kept = [text for text in settings.texts("skip") if names_rows(text, read.tabs)]
    topic = object()
    changes: dict[str, Value] = {"form": saved.name, "columns": None, "unit": None, "skip": [*kept]}
    for key, value in changes.items():
        action = Action(draft.editor(), draft.document().root, ("surveys", survey, "readings"))
        apply(draft, action.about_sheet((key,), value), topic)
    return state(asked)
