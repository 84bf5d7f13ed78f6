"""Dates in their usual English and Spanish spellings, and whole years between them."""

from __future__ import annotations

import calendar
import math
import re
from collections.abc import Iterable
from datetime import date, timedelta
from typing import Literal

from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.problems import RefusalError
from rulecheck.reading.words import fold

DateOrder = Literal["day-first", "month-first"]

# Readings are taken over several days.
SAME_DOCKING = timedelta(days=30)

_MONTH_NAMES = (
    "january enero", "february febrero", "march marzo", "april abril", "may mayo", "june junio", "july julio",
    "august agosto", "september septiembre setiembre sept", "october octubre", "november noviembre",
    "december diciembre",
)  # fmt: skip
_MONTHS = {
    spelling: number
    for number, names in enumerate(_MONTH_NAMES, start=1)
    for name in names.split()
    for spelling in (name, name[:3])
}
_CLOCK = re.compile(r"[tT ,]+\d{1,2}:\d{2}(:\d{2}(\.\d+)?)? ?([aApP]\.?[mM]\.?)? ?([zZ]|UTC|[+-]\d{2}:?\d{2})?$")
_FILLERS = frozenset({"de", "del", "of", "st", "nd", "rd", "th"})
_EARLIEST, _LATEST = 1900, 2200
_DAYS_A_DATE_LASTS = 90


def today() -> date:
    return date.today()


def staleness(pinned: date) -> tuple[Message, Message] | None:
    """The cause and mend of a warning, for a date to judge at that was written down long ago."""
    if (age := (today() - pinned).days) <= _DAYS_A_DATE_LASTS:
        return None
    cause = Message("this judges the vessel as it was on {date}, {age} days ago", date=pinned, age=age)
    return cause, Message("delete it, or give --as-of today")


def is_today(text: str) -> bool:
    return fold(text) in ("today", "hoy")


def _fields(text: str) -> list[str]:
    bare = fold(_CLOCK.sub("", text.strip()[:100]))
    if re.fullmatch(r"[0-9]{8}", bare):
        return [bare[:4], bare[4:6], bare[6:]]
    return [word for word in re.findall(r"[0-9]+|[^-0-9/.,]+", bare) if word not in _FILLERS]


def _is_number(word: str) -> bool:
    return word.isascii() and word.isdigit()


def infer_order(texts: Iterable[str]) -> DateOrder | None:
    """The order that a file's dates prove, if those such as 25/03/2026 all agree."""
    proven: set[DateOrder] = set()
    for fields in map(_fields, texts):
        if len(fields) == 3 and all(map(_is_number, fields)) and len(fields[0]) <= 2:
            if int(fields[0]) > 12:
                proven.add("day-first")
            if int(fields[1]) > 12:
                proven.add("month-first")
    return proven.pop() if len(proven) == 1 else None


def parse_date(text: str, order: DateOrder | None = None) -> date:
    fields = _fields(text)
    numbers = [word for word in fields if _is_number(word)]
    months = [_MONTHS[word] for word in fields if word in _MONTHS]
    unreadable = RefusalError(Message("{text} is not a date", text=quoted(text)), Message("write it as YYYY-MM-DD"))
    if len(fields) != 3 or len(numbers) + len(months) != 3 or len(months) > 1:
        raise unreadable
    if len(numbers[0]) == 4:
        year, month, day = int(numbers[0]), months[0] if months else int(numbers[1]), int(numbers[-1])
    elif len(numbers[-1]) != 4:
        raise RefusalError(
            Message("{text} has no four-digit year", text=quoted(text)), Message("write it as YYYY-MM-DD")
        )
    elif months:
        year, month, day = int(numbers[1]), months[0], int(numbers[0])
    else:
        year = int(numbers[2])
        day, month = _day_and_month(int(numbers[0]), int(numbers[1]), order, text)
    if not _EARLIEST <= year <= _LATEST:
        raise unreadable
    try:
        return date(year, month, day)
    except (ValueError, OverflowError):
        raise unreadable from None


def _day_and_month(first: int, second: int, order: DateOrder | None, text: str) -> tuple[int, int]:
    if first > 12 or first == second:
        return first, second
    if second > 12:
        return second, first
    if order is None:
        raise RefusalError(
            Message("{text} is ambiguous: either the day or the month could come first", text=quoted(text)),
            Message("write it as YYYY-MM-DD"),
        )
    return (first, second) if order == "day-first" else (second, first)


def add_years(day: date, years: float) -> date:
    """Whole years fall on anniversaries; one of 29 February falls on the 28th."""
    whole = math.floor(years)
    if not 1 < day.year + whole < 9998:
        raise OverflowError
    start, end = _anniversary(day, whole), _anniversary(day, whole + 1)
    return start + timedelta(days=math.floor((years - whole) * (end - start).days + 1e-6))


def years_between(earlier: date, later: date) -> float:
    """The inverse of `add_years`, so that an interval is met exactly on its due date."""
    whole = later.year - earlier.year
    whole -= _anniversary(earlier, whole) > later
    start, end = _anniversary(earlier, whole), _anniversary(earlier, whole + 1)
    return whole + (later - start).days / (end - start).days


def _anniversary(day: date, years: int) -> date:
    year = day.year + years
    return day.replace(year, day=min(day.day, calendar.monthrange(year, day.month)[1]))


def add_months(day: date, months: float) -> date:
    """Whole months; a day that the month lacks becomes its last."""
    year, month = divmod(12 * day.year + day.month - 1 + math.floor(months), 12)
    if not 1 < year < 9998:
        raise OverflowError
    return date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))
