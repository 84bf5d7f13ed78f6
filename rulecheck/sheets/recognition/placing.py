"""Finds the tables of a user's form in a sheet. A later sheet has more rows, so a table is known by its headings."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from fnmatch import fnmatchcase

from rulecheck.reading.words import fold
from rulecheck.reading.workbooks.tabs import MAX_COLUMNS, MAX_ROWS
from rulecheck.sheets.forms.model import Column, Form, TableForm
from rulecheck.sheets.lines import Line, lines_within, outside, turned
from rulecheck.sheets.ranges import Range
from rulecheck.sheets.recognition.proposal import headers_in, table_across, table_under
from rulecheck.sheets.recognition.rectangles import Header, HeaderFinder
from rulecheck.sheets.settings import Settings
from rulecheck.sheets.words.vocabulary import DATE, words_of


def is_this_tab(pattern: str, tab: str | None) -> bool:
    """`*` in a pattern stands for any letters."""
    return fold(pattern) == fold(tab or "") or ("*" in pattern and fnmatchcase(fold(tab or ""), fold(pattern)))


def placed_tables(form: Form, lines: list[Line], tab: str | None, settings: Settings) -> list[TableForm]:
    """Each place of this tab where a table of the form lies. One table of the form may lie in several places."""
    finder = HeaderFinder(lines, tab, settings)
    chosen = _one_for_each_place(form, finder)
    starts = [table.range if table.parts_go_across else table.headings or table.range for table in chosen]
    others = HeaderFinder(outside(lines, [table.headings for table in chosen if table.headings]), tab, settings)
    starts += (whole or header.range for header, whole in headers_in(others)) if chosen else ()
    return [replace(_with_its_rows(table, finder, starts), tab=tab, form=form.name) for table in chosen]


def _one_for_each_place(form: Form, finder: HeaderFinder) -> list[TableForm]:
    """Tables of the form that have the same headings are taken in their order, and on their own tab first."""
    found: dict[Range, list[TableForm]] = {}
    for table in form.tables:
        for moved in _places_of(table, finder):
            found.setdefault(moved.headings or moved.range, []).append(moved)
    chosen: list[TableForm] = []
    for _, candidates in sorted(found.items()):
        own = [each for each in candidates if is_this_tab(each.tab or "*", finder.tab)] or candidates
        used = {each.written_at for each in chosen}
        chosen.append(next((each for each in own if each.written_at not in used), own[-1]))
    return chosen


def _key(heading: str) -> list[str]:
    """Dates, frames and limits in a heading change from one docking to the next."""
    return ["#" if word.isdigit() else word for word in words_of(DATE.sub(" ", heading))]


def _header_at(finder: HeaderFinder, table: TableForm) -> Header | None:
    lines = lines_within(finder.lines, table.headings) if table.headings else []
    if not any(line.own for line in lines):
        return None
    return finder.header_of(turned(lines) if table.parts_go_across else lines)


def _places_of(table: TableForm, finder: HeaderFinder) -> Iterator[TableForm]:
    """A table that gives no heading's text lies only where its range says."""
    expected = {at: _key(column.heading) for at, column in table.columns.items() if column.heading}
    if not expected or table.headings is None:
        yield from [table] if is_this_tab(table.tab or "*", finder.tab) else []
        return
    for moved in _candidates(table, finder, expected):
        header = _header_at(finder, moved)
        wanted = {at: _key(column.heading) for at, column in moved.columns.items() if column.heading}
        if header and all(
            at in header.columns and _key(header.columns[at].heading) == key for at, key in wanted.items()
        ):
            yield moved


def _candidates(table: TableForm, finder: HeaderFinder, expected: dict[int, list[str]]) -> Iterator[TableForm]:
    """The table, moved to each cell that could end its first heading."""
    at, key = next(((at, key) for at, key in expected.items() if key), next(iter(expected.items())))
    headings = table.headings or table.range
    depth = headings.right - headings.left if table.parts_go_across else headings.bottom - headings.top
    moves = {(0, 0): None}
    for cell in (cell for line in finder.lines for cell in line.own.values() if cell.type == "text"):
        if (words := _key(cell.text)) and key[-len(words) :] == words:
            for level in range(depth + 1):
                row, column = (at, headings.left + level) if table.parts_go_across else (headings.top + level, at)
                moves[cell.row - row, cell.column - column] = None
    for rows, columns in moves:
        if headings.top + rows >= 1 and headings.left + columns >= 1:
            step = rows if table.parts_go_across else columns
            moved = {place + step: column for place, column in table.columns.items()}
            yield replace(
                table, range=table.range.moved(rows, columns), headings=headings.moved(rows, columns), columns=moved
            )


def _with_its_rows(table: TableForm, finder: HeaderFinder, starts: list[Range]) -> TableForm:
    """Close an open range where this sheet's rows end, and recognise the columns that the form leaves out."""
    cells = table.range
    if cells.right == MAX_COLUMNS:
        rows = lines_within(finder.lines, cells)
        cells = cells._replace(right=max((max(line.cells) for line in rows), default=cells.left))
    seen = _header_at(finder, table) or Header(cells, {})
    said = seen.columns | {at: _merged(column, seen.columns.get(at)) for at, column in table.columns.items()}
    if table.parts_go_across:
        cells = (
            cells._replace(bottom=min(cells.bottom, max(table.columns, default=cells.top)))
            if cells.bottom == MAX_ROWS
            else cells
        )
        recognised = table_across(finder, Header(table.headings or cells._replace(right=cells.left - 1), said), cells)
    else:
        top = cells._replace(bottom=table.headings.bottom if table.headings else cells.top - 1)
        recognised = table_under(finder, Header(top, said), starts)
        cells = cells._replace(bottom=max(recognised.range.bottom, cells.top)) if cells.bottom == MAX_ROWS else cells
    inside = range(cells.top, cells.bottom + 1) if table.parts_go_across else range(cells.left, cells.right + 1)
    columns = said | recognised.columns | {at: said[at] for at in table.columns}
    return replace(table, range=cells, columns={at: columns[at] for at in inside if at in columns})


def _merged(given: Column, seen: Column | None) -> Column:
    """The form says what a column is, and the sheet gives its date and its banners.

    The vessel file's words come first.
    """
    if seen is None:
        return replace(given, decided_by="form")
    if seen.is_corrected:
        return seen
    given = replace(given, heading=seen.heading, heading_at=seen.heading_at, date=seen.date, banners=seen.banners)
    return replace(given, unit=given.unit or seen.unit, decided_by="form")
