"""Proposes a form for the tables of a tab that the user's form does not describe."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from rulecheck.reading.workbooks.tabs import MAX_ROWS
from rulecheck.sheets.contents import is_numeric
from rulecheck.sheets.forms.model import FIGURES, NAMES, RECOGNISED, Column, TableForm
from rulecheck.sheets.lines import Line, lines_within, outside, turned
from rulecheck.sheets.ranges import Range
from rulecheck.sheets.recognition.confirmation import confirmed
from rulecheck.sheets.recognition.lists import lists_in
from rulecheck.sheets.recognition.rectangles import Header, HeaderFinder, last_row, looks_like_headings
from rulecheck.sheets.recognition.standard_forms import edge_of_a_standard_form
from rulecheck.sheets.recognition.turned import turned_table_at
from rulecheck.sheets.settings import Settings
from rulecheck.sheets.words.naming import names_one_bearing
from rulecheck.sheets.words.title_words import is_title_label

_LINES_OF_CAPTIONS = 4


def propose_tables(lines: list[Line], tab: str | None, settings: Settings, given: list[TableForm]) -> list[TableForm]:
    """The `given` tables and those that are found, in the order of the tab.

    A table that is not understood is one too.
    """
    tables = list(given)
    # A second look finds a table that stands beside another, with its headings on a different row.
    for find in (_standard_forms, _understood_tables, _understood_tables, _lists_about_one_part, _unknown_tables):
        lines = outside(lines, [table.range for table in tables])
        taken = [table.range for table in tables]
        found = find(HeaderFinder(lines, tab, settings), taken)
        tables += [table for table in found if not any(map(table.range.overlaps, taken))]
    return sorted(tables, key=lambda table: table.range)


def headers_in(finder: HeaderFinder) -> Iterator[tuple[Header, Range | None]]:
    """Each header that is understood. One whose parts go across comes with the range of its whole table."""
    above: Header | None = None
    taken_until = 0
    for at, line in enumerate(finder.lines):
        if line.number <= taken_until:
            continue
        follows_a_gap = at == 0 or line.number > finder.lines[at - 1].number + 1 or len(finder.lines[at - 1].own) == 1
        if (above is None or follows_a_gap) and (found := turned_table_at(finder, at)):
            above, taken_until = None, found[0].bottom
            yield found[1], found[0]
        elif (header := finder.understood_at(at, above)) and header.range.top > taken_until:
            above, taken_until = header, header.range.bottom
            yield header, None


def _understood_tables(finder: HeaderFinder, taken: list[Range]) -> Iterator[TableForm]:
    headers = list(headers_in(finder))
    # A line that reads as a header, and has no rows before the next header, is that one's caption.
    following = dict(pairwise(line.number for line in finder.lines))
    tops = {header.range.top for header, _ in headers}
    headers = [(header, whole) for header, whole in headers if whole or following.get(header.range.bottom) not in tops]
    taken = [*taken, *(whole or header.range for header, whole in headers)]
    for header, whole in headers:
        yield table_across(finder, header, whole) if whole else table_under(finder, header, taken)


def _standard_forms(finder: HeaderFinder, taken: list[Range]) -> Iterator[TableForm]:
    """These are looked for without the cells that a firm keeps at their right."""
    if edge := edge_of_a_standard_form(finder.lines):
        within = HeaderFinder(lines_within(finder.lines, Range(right=edge)), finder.tab, finder.settings)
        yield from (table for table in _understood_tables(within, taken) if table.is_standard)


def _lists_about_one_part(finder: HeaderFinder, taken: list[Range]) -> Iterator[TableForm]:
    """Such a list is read only where a caption or the tab says which bearing it is of."""
    for header, whole in lists_in(finder):
        above = [line for line in finder.lines if line.number < whole.top][-_LINES_OF_CAPTIONS:]
        captions = [finder.tab or "", *(cell.text for line in above for cell in line.own.values())]
        if any(map(names_one_bearing, captions)):
            yield table_across(finder, header, whole)


def _unknown_tables(finder: HeaderFinder, taken: list[Range]) -> Iterator[TableForm]:
    """A row of words over rows with numbers. It ends at the first empty row."""
    lines, at = finder.lines, 0
    while at < len(lines):
        first = lines[at]
        is_a_title = 2 * sum(is_title_label(cell.text) for cell in first.own.values()) >= len(first.own)
        is_beside_a_table = any(cells.top <= first.number <= cells.bottom for cells in taken)
        end = at + 1
        if not is_a_title and not is_beside_a_table and looks_like_headings(lines, at):
            while end < len(lines) and lines[end].number <= lines[end - 1].number + (2 if end == at + 1 else 1):
                end += 1
            below = [cells.top for cells in taken if cells.top > first.number]
            end = next((each for each in range(at + 1, end) if lines[each].number > min(below, default=MAX_ROWS)), end)
            header = finder.header_of([first])
            if any(is_numeric(cell) for cell in lines[end - 1].own.values()) or end > at + 2:
                columns = {place: _as_not_read(column) for place, column in header.columns.items()}
                yield TableForm(finder.tab, header.range._replace(bottom=lines[end - 1].number), header.range, columns)
        at = end


def _as_not_read(column: Column) -> Column:
    return replace(column, role="unknown") if column.holds_readings else column


def table_under(finder: HeaderFinder, header: Header, taken: list[Range]) -> TableForm:
    """The table of a header. `taken` holds the other headers and tables, at which it must end."""
    cells = header.range
    tops = [other.top for other in taken if other.top > cells.bottom and other.shares_columns_with(cells)]
    next_header = min(tops, default=None)
    below = [line for line in finder.lines if cells.bottom < line.number < (next_header or MAX_ROWS + 1)]
    cells = cells._replace(left=_first_column(header, below))
    columns = {at: header.columns.get(at, Column("unknown")) for at in range(cells.left, cells.right + 1)}
    lines = lines_within(below, cells._replace(bottom=MAX_ROWS))
    whole = cells._replace(bottom=last_row(lines, columns, next_header, finder.settings) or cells.bottom)
    return _table(finder, header, whole, cells, columns, lines_within(lines, whole))


def table_across(finder: HeaderFinder, header: Header, whole: Range) -> TableForm:
    columns = {at: header.columns.get(at, Column("unknown")) for at in range(whole.top, whole.bottom + 1)}
    if columns[whole.top].role in ("unknown", "measure"):
        columns[whole.top] = replace(columns[whole.top], role="station")
    lines = turned(lines_within(finder.lines, whole._replace(left=header.range.right + 1)))
    return replace(_table(finder, header, whole, header.range, columns, lines), parts_go_across=True)


def _table(
    finder: HeaderFinder, header: Header, whole: Range, headings: Range, columns: dict[int, Column], body: list[Line]
) -> TableForm:
    above = [line for line in finder.lines if line.number < whole.top][-_LINES_OF_CAPTIONS:]
    lone = (next(iter(line.own.values())).text for line in (*above, *body) if len(line.own) == 1)
    captions = [finder.tab or "", *lone, *(banner for column in columns.values() for banner in column.banners)]
    has_a_part = bool(finder.settings.part) or any(map(names_one_bearing, captions))
    columns = confirmed(columns, body, is_standard=header.form is not None, has_a_part=has_a_part)
    filled = {at for line in body for at in line.own}
    columns = {at: column for at, column in columns.items() if column.heading or at in filled}
    name, criteria = (header.form.name, header.form.criteria) if header.form else (RECOGNISED, None)
    return TableForm(finder.tab, whole, headings, columns, form=name, criteria=criteria)


def _first_column(header: Header, below: list[Line]) -> int:
    """A table whose headings name no part may have its names in a column with no heading, at its left."""
    if any(column.role in NAMES[:5] for column in header.columns.values()):
        return header.range.left
    rows = [
        line
        for line in below[:50]
        if any(header.columns[at].role in FIGURES for at in line.own if at in header.columns)
    ]
    places = [at for line in rows for at, cell in line.own.items() if at < header.range.left and not is_numeric(cell)]
    return max(places, default=header.range.left)
