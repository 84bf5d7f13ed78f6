"""Which docking each table of a workbook belongs to."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from datetime import date

from rulecheck.reading.dates import DateOrder, parse_date
from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.problems import RefusalError
from rulecheck.vessel.survey.sheets.grid import Cell
from rulecheck.vessel.survey.sheets.notes import Notes
from rulecheck.vessel.survey.sheets.words.vocabulary import terms_of
from rulecheck.vessel.survey.surveys import SAME_DOCKING

_ORDERS: tuple[DateOrder, ...] = ("day-first", "month-first")


def _readings_of(text: str, orders: Iterable[DateOrder]) -> dict[DateOrder, date]:
    found = {}
    for order in orders:
        with suppress(RefusalError):
            found[order] = parse_date(text, order)
    return found


def order_that_gives(survey_date: date | None, texts: list[str]) -> DateOrder | None:
    """The one order, if there is one, in which a date of the sheet is the survey's own."""
    fitting = {order for text in set(texts) for order, day in _readings_of(text, _ORDERS).items() if day == survey_date}
    return fitting.pop() if len(fitting) == 1 else None


def title_date(cell: Cell, order: DateOrder | None, survey_date: date | None, notes: Notes) -> date | None:
    """Of two ways to read it, the survey's own; or else the earlier, which lapses first."""
    days = sorted(set(_readings_of(cell.text, [order] if order else _ORDERS).values()))
    if near := [day for day in days if survey_date and abs(day - survey_date) <= SAME_DOCKING]:
        return near[0]
    if len(days) > 1:
        cause = Message("{text} could be read two ways, and is taken as {date}", text=quoted(cell.text), date=days[0])
        notes.warn(cell, cause, Message("write it as YYYY-MM-DD"), once_for=cell)
    return days[0] if days else None


def is_of_another_docking(captions: Iterable[str], year: int | None) -> bool:
    """`Previous`, or an earlier year, as a tab's name or a table's caption."""
    for text in captions:
        terms = terms_of(text)
        is_earlier = terms.date is not None and terms.date.isdigit() and year is not None and int(terms.date) < year
        if is_earlier or (
            terms.among(("previous", "last", "anterior")) and "docking" not in terms.meanings and len(text) < 50
        ):
            return True
    return False
