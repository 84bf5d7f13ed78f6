"""Which docking each table of a workbook belongs to."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date, timedelta
from typing import NamedTuple

from rulecheck.reading import dates
from rulecheck.reading.dates import SAME_DOCKING, DateOrder, add_months, infer_order, parse_date
from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.problems import RefusalError
from rulecheck.reading.workbooks.tabs import Cell
from rulecheck.sheets.entries import Row
from rulecheck.sheets.ledger import Reason
from rulecheck.sheets.settings import Settings
from rulecheck.sheets.words.title_words import title_meanings
from rulecheck.sheets.words.vocabulary import DATE, YEAR, terms_of

_ORDERS: tuple[DateOrder, ...] = ("day-first", "month-first")
_MONTH_AND_YEAR = re.compile(r"\b([^\W\d_]{3,10})\.?[-/ ,]+(?:del? |of )?((?:19|20)\d\d)\b")
_MONTH_IN_FIGURES = re.compile(r"(?<![\d/.-])(?:(\d\d?)[-/.]((?:19|20)\d\d)|((?:19|20)\d\d)-(\d\d))(?![\d/.-])")
_SHORT_YEAR = re.compile(r"\b(\d\d?[-/.](?:\d\d?|[^\W\d_]{3})[-/.])(\d\d)\b(?![-/.]\d)")
_EXCEL_DAY_ZERO = date(1899, 12, 30)
EARLIER = Reason(Message("this column is of an earlier docking, and has no whole date"), None, "listed")
_UNDATED = Reason(
    Message("this table is of another docking, has no date, and is not read"),
    Message("date it, to use it in the forecast"),
    "warns",
)


class Period(NamedTuple):
    """A day, or the month or year that a title gives in its place."""

    first: date
    last: date

    def is_near(self, day: date) -> bool:
        return self.first - SAME_DOCKING <= day <= self.last + SAME_DOCKING


def date_in(text: str, label: str) -> str | None:
    """The date in a text: a whole one, `2016-03` for a month, or a year alone after a word such as `docking`."""
    says = title_meanings(label)
    if (whole := DATE.search(text)) and _periods(whole[0], _ORDERS):
        return whole[0]
    months = [f"1 {found[1]} {found[2]}" for found in _MONTH_AND_YEAR.finditer(text)]
    if period := next((each for month in months for each in _periods(month, _ORDERS[:1])), None):
        return f"{period.first:%Y-%m}"
    if says.isdisjoint({"date", "docking"}):
        return None
    if short := _SHORT_YEAR.search(text):
        return f"{short[1]}20{short[2]}"
    if (month := _MONTH_IN_FIGURES.search(text)) and "date" in says and 1 <= int(month[1] or month[4]) <= 12:
        return f"{month[2] or month[3]}-{int(month[1] or month[4]):02}"
    if re.fullmatch(r"[34]\d{4}", text):
        return str(_EXCEL_DAY_ZERO + timedelta(days=int(text)))
    year = re.search(rf"(?<![\w/-]){YEAR.pattern}(?![\w/-])", text)
    return year[0] if year else None


def _periods(text: str, orders: Iterable[DateOrder]) -> list[Period]:
    """Each way to read a date, the earliest first."""
    if found := re.fullmatch(r"(\d{4})(?:-(\d\d))?", text):
        first = date(int(found[1]), int(found[2] or 1), 1)
        return [Period(first, add_months(first, 1 if found[2] else 12) - timedelta(days=1))]
    days = set()
    for order in orders:
        with suppress(RefusalError):
            days.add(parse_date(text, order))
    return [Period(day, day) for day in sorted(days)]


def date_order_of(rows: list[Row], settings: Settings) -> DateOrder | None:
    """The order that the sheet's dates prove, or the vessel file's, or the one that gives the survey's date."""
    texts = set(_written_dates(rows))
    own = Period(settings.survey_date, settings.survey_date) if settings.survey_date else None
    fitting = [order for order in _ORDERS if any(own in _periods(text, [order]) for text in texts)]
    return infer_order(texts) or settings.date_order or (fitting[0] if len(fitting) == 1 else None)


def _written_dates(rows: list[Row]) -> Iterator[str]:
    for row in rows:
        yield from (cell.text for cell in (_title_date(row), row.labels.get("date")) if cell)
    for table in {row.table for row in rows}:
        yield from (column.date for column in table.form.columns.values() if column.date)


def _title_date(row: Row) -> Cell | None:
    return row.context.facts.get("date") or row.table.foot.facts.get("date")


def dated_rows(rows: list[Row], order: DateOrder | None, survey_date: date | None) -> tuple[list[Row], date | None]:
    """Date the rows of other dockings, and set aside those that cannot be dated. Also gives the sheet's latest date."""
    periods = _period_of_each(rows, order, survey_date)
    known = set(filter(None, periods))
    # A year alone is too rough to date a recent docking by.
    latest = max((period.first for period in known if not _is_a_year(period) or _is_long_ago(period)), default=None)
    docked = survey_date or latest
    year = docked.year if docked else max((period.first.year for period in known), default=None)
    kept, has_others = [], len({row.table for row in rows}) > 1
    for row, period in zip(rows, periods, strict=True):
        if has_others and (period is None or _is_a_year(period)) and _is_of_an_earlier_docking(row, period, year):
            row.table.ledger.set_aside(row.cells, _UNDATED)
            continue
        if period and docked and not period.is_near(docked):
            row.date = period.first
        _drop_columns_of_earlier_years(row, period.first.year if period else year)
        kept.append(row)
    return kept, latest


def _period_of_each(rows: list[Row], order: DateOrder | None, survey_date: date | None) -> list[Period | None]:
    """Each title is read once, so that it warns once."""
    read: dict[tuple[int, Cell | None], Period | None] = {}
    titles = [(id(row.table.ledger), _title_date(row)) for row in rows]
    for row, (tab, cell) in zip(rows, titles, strict=True):
        if (tab, cell) not in read:
            read[tab, cell] = cell and _period_of(cell, row, order, survey_date)
    return [read[title] for title in titles]


def _is_a_year(period: Period) -> bool:
    return (period.last - period.first).days > 31


def _is_long_ago(period: Period) -> bool:
    return period.last.year < dates.today().year - 1


def _period_of(cell: Cell, row: Row, order: DateOrder | None, survey_date: date | None) -> Period | None:
    """Of two ways to read a date, take the survey's own; or else the earlier, which lapses first."""
    periods = _periods(cell.text, [order] if order else _ORDERS)
    if near := [period for period in periods if survey_date and period.is_near(survey_date)]:
        return near[0]
    if len(periods) > 1:
        said = {"text": quoted(cell.text), "date": periods[0].first}
        cause = Message("{text} could be read two ways, and is taken as {date}", **said)
        row.table.ledger.warn(cell, cause, Message("write it as YYYY-MM-DD"))
    return periods[0] if periods else None


def _is_of_an_earlier_docking(row: Row, period: Period | None, year: int | None) -> bool:
    """Its tab or its caption says `previous`, or gives an earlier year."""
    if period and year and period.first.year < year:
        return True
    for text in (row.table.form.tab or "", *row.context.captions[-1:]):
        terms = terms_of(text)
        is_earlier = terms.date is not None and terms.date.isdigit() and year is not None and int(terms.date) < year
        says_previous = terms.among(("previous", "last", "anterior")) and "docking" not in terms.meanings
        if is_earlier or (says_previous and len(text) < 50):
            return True
    return False


def _drop_columns_of_earlier_years(row: Row, year: int | None) -> None:
    earlier = [
        (column, cell)
        for column, cell in row.figures
        if column.holds_readings and column.date and column.date.isdigit() and year and int(column.date) < year
    ]
    if earlier:
        row.table.ledger.set_aside((cell for _, cell in earlier), EARLIER)
        row.figures = [pair for pair in row.figures if pair not in earlier]
