"""A vessel file to a validated vessel."""

from __future__ import annotations

import hashlib
from os import PathLike
from pathlib import Path
from typing import cast

from rulecheck.reading.dates import DateOrder
from rulecheck.reading.documents import Document, read_document, refuse_newer_format
from rulecheck.reading.numbers import DecimalMark, NumberStyle
from rulecheck.reading.problems import InvalidInputError, RefusalError, has_errors, in_file_order
from rulecheck.vessel.index import PartIndex
from rulecheck.vessel.keys.fields import ReadingContext
from rulecheck.vessel.keys.part import read_part
from rulecheck.vessel.model import DATE_ORDERS, DECIMAL_MARKS, FORMAT, Vessel


def load_vessel(path: str | PathLike[str]) -> Vessel:
    """Read a YAML or JSON vessel file. Raises `InvalidInputError` with all of its problems."""
    return vessel_from(read_document(Path(path)))


def vessel_from(document: Document) -> Vessel:
    refuse_newer_format(document.root, FORMAT)
    mark = cast(DecimalMark | None, DECIMAL_MARKS.find(document.root.text("decimal") or ""))
    order = cast(DateOrder | None, DATE_ORDERS.find(document.root.text("date_order") or ""))
    context = ReadingContext(NumberStyle(mark), order, root=document.root)
    try:
        vessel = read_part(Vessel, document.root, context)
    except RefusalError as refusal:
        raise InvalidInputError([refusal.at(document.root.location)]) from None
    index = PartIndex(vessel)
    problems = [*document.problems, *context.problems, *context.style.doubts(), *index.problems()]
    if has_errors(problems):
        raise InvalidInputError(problems, context.sheets)
    vessel._sha256 = hashlib.sha256(document.content).hexdigest()
    vessel._sheets = tuple(context.sheets.items())
    vessel._warnings = in_file_order([*problems, *index.warnings()])
    return vessel
