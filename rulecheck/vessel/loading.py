"""A vessel file to a validated vessel."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, cast

from rulecheck.garbage import collected_afterwards
from rulecheck.reading.dates import DateOrder
from rulecheck.reading.documents import Document, read_document, refuse_newer_format
from rulecheck.reading.files import read_bytes
from rulecheck.reading.messages import Message
from rulecheck.reading.nodes import Entries, Items, Scalar
from rulecheck.reading.numbers import DecimalMark, NumberStyle
from rulecheck.reading.problems import (
    InvalidInputError,
    Location,
    Problem,
    RefusalError,
    has_errors,
    in_file_order,
    invalid,
)
from rulecheck.reading.workbooks.tabs import MAX_SHEET_BYTES, SHEET_SUFFIXES
from rulecheck.vessel.index import PartIndex
from rulecheck.vessel.keys.fields import ReadingContext
from rulecheck.vessel.keys.part import read_part
from rulecheck.vessel.model import DATE_ORDERS, DECIMAL_MARKS, FORMAT, Vessel
from rulecheck.vessel.survey.surveys import sheets_in

if TYPE_CHECKING:
    from rulecheck.sheets.reader import Sheet


@collected_afterwards()
def load_vessel(
    path: str | PathLike[str], *, form: str | PathLike[str] | None = None, skip: str | Iterable[str] = ()
) -> Vessel:
    """Read a YAML or JSON vessel file, or a sheet alone. Raises `InvalidInputError` with all of its problems.

    `form` and `skip` are for a sheet alone, as the options `--form` and `--skip` are.
    """
    return vessel_from(document_for(path, form, [skip] if isinstance(skip, str) else list(skip)))


def document_for(path: str | PathLike[str], form: str | PathLike[str] | None, skip: Sequence[str]) -> Document:
    if is_sheet(path):
        return _around_sheet(Path(path), form, skip)
    if form or skip:
        hint = Message("in a vessel file, write readings: {{file: ..., form: ..., skip: [...]}}")
        raise invalid(Location(str(path)), Message("--form and --skip are for a sheet that is checked alone"), hint)
    return read_document(Path(path))


def is_sheet(path: str | PathLike[str]) -> bool:
    # A vessel file may be named `.txt`.
    return str(path).lower().endswith(SHEET_SUFFIXES) and not str(path).lower().endswith(".txt")


def _around_sheet(path: Path, form: str | PathLike[str] | None, skip: Sequence[str]) -> Document:
    """The vessel file that a sheet stands for: one docking, and no parts but the sheet's."""
    place = Location(str(path))

    def block(**texts: str) -> Entries:
        return Entries({key: Scalar(text, place, quoted=True) for key, text in texts.items()}, place)

    root, survey, readings = block(format=str(FORMAT), name=path.stem), block(stage="docking"), block(file=path.name)
    readings.entries["skip"] = Items([Scalar(text, place, quoted=True) for text in skip], place)
    if form:
        # A path in a vessel file starts from the file that holds it, which here is the form itself.
        readings.entries["form"] = Scalar(Path(form).name, place, quoted=True)
        readings.key_locations["form"] = Location(str(form))
    survey.entries["readings"], root.entries["surveys"] = readings, Items([survey], place)
    return Document(root, read_bytes(path, MAX_SHEET_BYTES), ())


class _Attempt(NamedTuple):
    vessel: Vessel
    parts: PartIndex
    sheets: dict[int, Sheet]
    context: ReadingContext
    problems: list[Problem]


def _attempt(root: Entries, refused_cells: dict[Location, Problem]) -> _Attempt:
    mark = cast(DecimalMark | None, DECIMAL_MARKS.find(root.text("decimal") or ""))
    order = cast(DateOrder | None, DATE_ORDERS.find(root.text("date_order") or ""))
    context = ReadingContext(NumberStyle(mark), order, root=root, refused_cells=refused_cells)
    sheets: dict[int, Sheet] = {}
    if any(sheets_in(root)):
        from rulecheck.vessel.survey.from_sheets.joining import with_sheets

        # The file's own parts are read first, since a sheet's rows are matched to them.
        own = replace(root, entries={key: node for key, node in root.entries.items() if key != "surveys"})
        index = PartIndex(read_part(Vessel, own, ReadingContext(NumberStyle(mark), order, root=root)))
        root, sheets = with_sheets(root, index, context)
    vessel = read_part(Vessel, root, context)
    index = PartIndex(vessel)
    return _Attempt(vessel, index, sheets, context, [*context.problems, *context.style.doubts(), *index.problems()])


def _without_refused_cells(root: Entries) -> _Attempt:
    """A bad value in a sheet must not stop the check. Its cell is set aside, and the vessel is read again."""
    refused: dict[Location, Problem] = {}
    while True:
        try:
            attempt = _attempt(root, refused)
        except RefusalError as refusal:
            raise InvalidInputError([refusal.at(root.location)]) from None
        files = {sheet.file for sheet in attempt.sheets.values()}
        errors = (each for each in attempt.problems if each.severity == "error" and each.location.file in files)
        new = {each.location: each for each in errors if each.location.column and each.location not in refused}
        if not new:
            return attempt
        refused |= new


def sheets_of(root: Entries) -> tuple[dict[int, Sheet], list[Problem]]:
    """How a vessel file's sheets are understood, even where the file is invalid. They go by their survey's position."""
    attempt = _without_refused_cells(root)
    return attempt.sheets, attempt.problems


def vessel_from(document: Document) -> Vessel:
    refuse_newer_format(document.root, FORMAT)
    vessel, index, sheets, context, found = _without_refused_cells(document.root)
    problems = [*document.problems, *found]
    if has_errors(problems):
        raise InvalidInputError(problems, context.sheets)
    vessel._sha256 = hashlib.sha256(document.content).hexdigest()
    vessel._sheets = tuple(context.sheets.items())
    vessel._read_sheets = tuple(sheets.values())
    vessel._set_aside = tuple(block for sheet in sheets.values() for block in sheet.set_aside())
    problems += (block.warning for block in vessel._set_aside if block.reason.weight != "listed")
    vessel._warnings = in_file_order([*problems, *index.warnings()])
    return vessel
