"""Holds what a row works out, such as a loss or a mean, against its readings. A row that disagrees is in doubt."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from statistics import fmean

from rulecheck.reading import units
from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.workbooks.tabs import Cell
from rulecheck.sheets import arithmetic
from rulecheck.sheets.applying.kinds import BOARDS, side_of
from rulecheck.sheets.applying.readings import read_cell, stands_for_readings
from rulecheck.sheets.applying.sizes import NOT_NEEDED
from rulecheck.sheets.contents import Figure, figure_in, is_filler
from rulecheck.sheets.entries import SIZE_OF, Entry, Remark, Value
from rulecheck.sheets.forms.model import CHECKS, Column
from rulecheck.sheets.ledger import Reason
from rulecheck.sheets.words.vocabulary import terms_of

# Sheets cut their figures short, and work from readings with more decimals than they show.
_MM, _MM_OF_A_BUSH, _PERCENT = 0.151, 0.051, 1.01
_NO_READING = Reason(
    Message("this is worked out from a reading that the row does not give"), Message("type the reading")
)

Expected = Iterator[tuple[float, bool]]
"""Each value that the figure could rightly have, and whether that is a percentage."""


def check_row(entries: list[Entry]) -> None:
    """The entries are those of one row, one for each side."""
    row = entries[0].row
    for column, cell in row.figures:
        if column.role not in CHECKS or stands_for_readings(entries[0], column):
            continue
        side, figure = side_of(row, column, entries[0].kind), figure_in(cell.text)
        own = [entry for entry in entries if entry.side == side or side == side_of(row, None, entry.kind)]
        if figure is None or figure.words:
            words = figure.words if figure else cell.text
            row.remarks += [Remark(words, cell, column.heading, side)] if cell.type == "text" else []
            entries[0].ledger.mark(cell, "empty")
        if figure:
            _check(own or entries, column, cell, figure, _readings_for(own, column))


def _readings_for(entries: list[Entry], column: Column) -> list[Value]:
    every = [value for entry in entries for key, value in entry.measurements if key not in ("pit_depth", "ovality")]
    place = _place(column)
    return [value for value in every if place and _place(value.column) == place] or (
        [] if place and _is_gauged_apart(entries, place) else every
    )


def _place(column: Column) -> set[str]:
    return {word for word in (column.station, column.direction, column.stage) if word and word not in BOARDS}


def _is_gauged_apart(entries: list[Entry], place: set[str]) -> bool:
    return any(_place(column) == place for entry in entries[:1] for column in entry.row.table.having("reading"))


def _check(entries: list[Entry], column: Column, cell: Cell, figure: Figure, readings: list[Value]) -> None:
    entry = entries[0]
    if not readings:
        _take_alone(entry, column, cell, figure)
        return
    expected = list(_EXPECTED[column.role](entry, column, readings))
    if not expected:
        entry.ledger.set_aside([cell], NOT_NEEDED)
        return
    entry.ledger.mark(cell, "checked", column.role)
    if not any(_agrees(figure, column, cell, readings[0], entry, *each) for each in expected):
        said = {"text": quoted(cell.text), "heading": quoted(column.heading)}
        cause = Message("{text} under {heading} does not follow from the row's readings", **said)
        for each in entries:
            each.doubt(cell, cause, Message("correct whichever figure is wrong"))


def _take_alone(entry: Entry, column: Column, cell: Cell, figure: Figure) -> None:
    """With no reading, a formula shows 0, the original or 100 %. Any other mean or extreme is the reading itself."""
    leftovers = [100.0, *(value.number for _, value in entry.sizes)]
    if is_filler(cell) or (column.role in ("loss", "margin") and abs(figure.number) in leftovers):
        entry.ledger.mark(cell, "empty")
    elif column.role in ("mean", "greatest", "least") and not entry.doubts:
        read_cell(entry, replace(column, role="reading", station=column.heading), cell)
    else:
        entry.set_aside(cell, _NO_READING)


def _agrees(
    figure: Figure, column: Column, cell: Cell, reading: Value, entry: Entry, value: float, is_share: bool
) -> bool:
    unit = figure.unit or cell.unit or column.unit
    number = abs(figure.number) if column.role == "loss" else figure.number
    if is_share:
        slack = _PERCENT + (5 / entry.original.mm if entry.original else 0)
        as_percent = [number] if "%" in cell.text else [number, 100 * number]
        return unit in ("%", None) and any(abs(each - value) <= slack for each in as_percent)
    length = units.LENGTH.find(unit or reading.unit or "mm")
    return length is not None and abs(length.to_si(number) * 1000 - value) <= (
        _MM if entry.kind in SIZE_OF else _MM_OF_A_BUSH
    )


def _sizes(readings: list[Value]) -> list[float]:
    """Each reading, the mean of each two, and the mean of all."""
    sizes = [value.mm for value in readings]
    return [*sizes, *map(fmean, zip(sizes[::2], sizes[1::2], strict=False)), fmean(sizes)]


def _with_empty_cells_counted(figures: list[float], column: Column) -> list[float]:
    """A form's mean of forward and aft is divided by two even where only one was gauged."""
    return [*figures, figures[-1] / 2] if "mean" in terms_of(column.heading).meanings else figures


def _losses(entry: Entry, column: Column, readings: list[Value]) -> Expected:
    if entry.kind == "bush":
        original = entry.size("original_clearance")
        clearances = arithmetic.summaries_of([(value.column, value.mm) for value in readings]) if original else ()
        yield from ((abs(size - original.mm), False) for size in clearances if original)
    elif original := entry.original:
        losses = _with_empty_cells_counted([original.mm - size for size in _sizes(readings)], column)
        for loss in (*losses, *(0.0 for loss in losses if loss < 0)):
            yield from ((abs(loss), False), (abs(100 * loss / original.mm), True))


def _margins(entry: Entry, column: Column, readings: list[Value]) -> Expected:
    original, least = entry.original, entry.size("renewal_thickness", "renewal_diameter", "clearance_limit")
    limits = [least.mm] if least else []
    for key, value in entry.sizes if original else ():
        if original and key.startswith("allowed_loss"):
            limits.append(original.mm * (1 - value.number / 100) if value.unit == "%" else original.mm - value.mm)
    sizes = (
        _sizes(readings)
        if entry.kind != "bush"
        else list(arithmetic.summaries_of([(each.column, each.mm) for each in readings]))
    )
    for limit in limits:
        margins = [limit - size if entry.kind == "bush" else size - limit for size in sizes]
        yield from ((margin, False) for margin in _with_empty_cells_counted(margins, column))
        yield from (
            (100 * margin / (original.mm - limit), True) for margin in margins if original and original.mm > limit
        )
    yield from ((100 * size / original.mm, True) for size in sizes if original and column.unit == "%")


def _means(entry: Entry, column: Column, readings: list[Value]) -> Expected:
    for measure in dict.fromkeys(value.column.measure for value in readings):
        sizes = [value.mm for value in readings if value.column.measure == measure]
        pairs = map(fmean, zip(sizes[::2], sizes[1::2], strict=False))
        yield from ((mean, False) for mean in (fmean(sizes), *pairs, *[2 * fmean(sizes)] * (entry.kind == "bush")))


def _extremes(entry: Entry, column: Column, readings: list[Value]) -> Expected:
    pairs = [(value.column, value.mm) for value in readings]
    sizes = arithmetic.summaries_of(pairs) if entry.kind == "bush" else _sizes(readings)
    yield from ((size, False) for size in sizes)


_EXPECTED: dict[str, Callable[[Entry, Column, list[Value]], Expected]] = {
    "loss": _losses,
    "margin": _margins,
    "mean": _means,
    "greatest": _extremes,
    "least": _extremes,
}
