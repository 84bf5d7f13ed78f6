"""A vessel's tree of keys, with the sheets that it names read into it."""

from __future__ import annotations

import hashlib
from contextlib import suppress
from dataclasses import replace
from datetime import date

from rulecheck.reading.dates import parse_date
from rulecheck.reading.files import read_bytes
from rulecheck.reading.messages import Message
from rulecheck.reading.nodes import Entries, Node, Scalar
from rulecheck.reading.problems import InvalidInputError, Location, Problem, RefusalError
from rulecheck.reading.workbooks.tabs import MAX_SHEET_BYTES
from rulecheck.sheets.contents import figure_in
from rulecheck.sheets.reader import Sheet, read_sheet
from rulecheck.sheets.words.vocabulary import words_of
from rulecheck.vessel.index import PartIndex
from rulecheck.vessel.keys.fields import ReadingContext
from rulecheck.vessel.model import SERVICES
from rulecheck.vessel.survey.from_sheets.additions import with_additions
from rulecheck.vessel.survey.from_sheets.readings import readings_of
from rulecheck.vessel.survey.from_sheets.settings import settings_from
from rulecheck.vessel.survey.from_sheets.targets import Targets
from rulecheck.vessel.survey.from_sheets.tree import assumed, text_of, with_keys
from rulecheck.vessel.survey.surveys import ReadSheet, sheet_path, sheets_in


def with_sheets(root: Entries, index: PartIndex, context: ReadingContext) -> tuple[Entries, dict[int, Sheet]]:
    """`index` holds the file's own parts. The sheets go by the position of the survey that names each."""
    targets, sheets = Targets(index), {}
    for at, survey, block in list(sheets_in(root)):
        keys: dict[str, Node] = {"readings": ReadSheet(block, block.location, ())}
        try:
            sheet = sheets[at] = _read(block, root, _date_of(survey, context), targets, context)
        except InvalidInputError as error:
            context.problems += error.problems
        else:
            readings = readings_of(sheet, targets, context)
            keys["readings"] = ReadSheet(block, block.location, tuple(readings))
            context.problems += [*sheet.warnings(), *_problems_if_empty(sheet, block, has_readings=bool(readings))]
            if sheet.applied.date and not text_of(survey.entries.get("date")).strip():
                keys["date"] = Scalar(str(sheet.applied.date), sheet.applied.tables[0].location)
            root = root if root.location.line else with_keys(root, [], _keys_from_the_title(sheet))
        root = with_keys(root, ["surveys", at], keys)
    return with_additions(root, targets), sheets


def _date_of(survey: Entries, context: ReadingContext) -> date | None:
    with suppress(RefusalError):
        return parse_date(text_of(survey.entries.get("date")), context.date_order)
    return None


def _read(block: Entries, root: Entries, day: date | None, targets: Targets, context: ReadingContext) -> Sheet:
    path, name = sheet_path(block), text_of(root.entries.get("name")) if root.location.line else None
    content = read_bytes(path, MAX_SHEET_BYTES)
    context.sheets[str(path)] = hashlib.sha256(content).hexdigest()
    return read_sheet(content, str(path), settings_from(block, targets, name, day, context))


def _problems_if_empty(sheet: Sheet, block: Entries, *, has_readings: bool) -> list[Problem]:
    if not sheet.has_readings:
        hint = Message(
            "head one column bearing, plate or shackle, and another clearance, thickness or diameter; "
            "or write a form with: rulecheck init FORM.yaml --form-of SHEET"
        )
        return [
            Problem(
                sheet.tabs[0].locate(1, 1) if sheet.tabs else Location(sheet.file, 1),
                "",
                Message("no header row of readings was found"),
                hint,
            )
        ]
    if has_readings or any(ledger.warnings or ledger.reasons for ledger in sheet.ledgers):
        return []
    return [Problem(block.location, "", Message("this sheet holds no readings"), None, "warning")]


def _keys_from_the_title(sheet: Sheet) -> dict[str, Node]:
    """Only a sheet that is checked alone describes the vessel."""
    facts = {
        key: Scalar(f"{cell.text} {cell.unit or ''}".strip(), place, quoted=True)
        for key, (cell, place) in sheet.applied.facts.items()
    }
    keys: dict[str, Node] = {"name": facts["name"]} if "name" in facts else {}
    why = Message("from the sheet's title")
    if length := facts.get("length"):
        figure = figure_in(length.text)
        length = replace(length, text=f"{length.text} m") if figure and not (figure.unit or figure.words) else length
        keys["hull"] = Entries({"length": assumed(length, why)}, length.location)
    written = facts.get("service")
    if written and (service := next(filter(None, map(SERVICES.find, (written.text, *words_of(written.text)))), None)):
        keys["service"] = assumed(replace(written, text=service), why)
    return keys
