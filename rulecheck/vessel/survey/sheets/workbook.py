"""A readings file to validated readings."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from datetime import date
from pathlib import Path

from rulecheck.reading.dates import DateOrder, infer_order, parse_date
from rulecheck.reading.files import read_bytes
from rulecheck.reading.messages import Message
from rulecheck.reading.nodes import Entries, Items, Scalar
from rulecheck.reading.numbers import NumberStyle, shows_decimals
from rulecheck.reading.problems import InvalidInputError, Location, Problem, RefusalError, invalid
from rulecheck.reading.tables import Table, is_workbook, read_csv, read_workbook
from rulecheck.vessel.keys.fields import ReadingContext
from rulecheck.vessel.keys.part import read_part
from rulecheck.vessel.survey.readings import Reading
from rulecheck.vessel.survey.sheets.headers import MEASURES
from rulecheck.vessel.survey.sheets.rows import RowReader, header_of

_ORDERS: tuple[DateOrder, ...] = ("day-first", "month-first")


def read_sheet(path: Path, defaults: Entries, survey_date: date | None, outer: ReadingContext) -> tuple[Reading, ...]:
    """Problems go to `outer`. `defaults` may give the `part` and `unit` that the sheet leaves out."""
    try:
        content = read_bytes(path)
        tables = _tables(content, str(path), outer.problems)
    except InvalidInputError as error:
        outer.problems += error.problems
        return ()
    outer.sheets[str(path)] = hashlib.sha256(content).hexdigest()
    blocks = [entry for table in tables for entry in RowReader(table, defaults, outer.problems).readings()]
    dates = [text for _, block in blocks if (text := block.text("date"))]
    order = infer_order(dates) or outer.date_order or _order_that_gives(survey_date, dates)
    context = ReadingContext(_style_of((block for _, block in blocks), outer.style), order, outer.problems)
    context.root = Items([block for _, block in blocks], Location(str(path)))
    readings = []
    for row_name, block in blocks:
        context.path = [row_name]
        readings.append(read_part(Reading, block, context))
    outer.problems += context.style.doubts()
    return tuple(readings)


def _tables(content: bytes, file: str, problems: list[Problem]) -> list[Table]:
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise invalid(
            Location(file),
            Message("this is an old or password-protected workbook"),
            Message("open it and save it again as XLSX or CSV"),
        )
    if is_workbook(content):
        tabs = [table for table in read_workbook(content, file) if table.rows]
        tables = [table for table in tabs if _headings_known(table)]
        problems += [
            Problem(
                Location(file),
                table.tab or "",
                Message("this tab has no header of readings, and is not read"),
                None,
                "warning",
            )
            for table in tabs
            if tables and table not in tables
        ]
    else:
        best = max(read_csv(content, file), key=_headings_known)
        tables = [best] if _headings_known(best) else []
    if not tables:
        raise invalid(
            Location(file, 1),
            Message("no header row was found"),
            Message("it needs 'part' or 'station', and one of: {names}", names=", ".join(MEASURES)),
        )
    return tables


def _headings_known(table: Table) -> int:
    header = next(filter(None, map(header_of, table.rows)), [])
    return sum(column.key is not None for column in header)


def _style_of(blocks: Iterable[Entries], vessel_style: NumberStyle) -> NumberStyle:
    """A sheet's own numbers say more about its decimal mark than the vessel file does."""
    numbers = " ".join(
        node.text
        for block in blocks
        for key, node in block.entries.items()
        if key in MEASURES and isinstance(node, Scalar)
    )
    has_commas, has_points = shows_decimals(numbers, "comma"), shows_decimals(numbers, "point")
    if has_commas or has_points:
        return NumberStyle(trusts_commas=has_commas and not has_points)
    return NumberStyle(vessel_style.declared)


def _order_that_gives(survey_date: date | None, texts: list[str]) -> DateOrder | None:
    """The one order, if there is one, in which a date of the sheet is the survey's own."""
    fitting = set()
    for order in _ORDERS:
        for text in set(texts):
            with suppress(RefusalError):
                if parse_date(text, order) == survey_date:
                    fitting.add(order)
    return fitting.pop() if len(fitting) == 1 else None
