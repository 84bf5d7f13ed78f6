"""Finds where a standard form ends at the right. A firm's own cells beyond that must not disturb its headings."""

from __future__ import annotations

from itertools import takewhile

from rulecheck.reading.workbooks.tabs import Cell
from rulecheck.sheets.contents import is_numeric
from rulecheck.sheets.forms.bundled import is_a_bundled_heading
from rulecheck.sheets.lines import Line
from rulecheck.sheets.recognition.rectangles import MOST_HEADING_ROWS, says_what
from rulecheck.sheets.words.vocabulary import terms_of

_LINES_TO_LOOK_AT, _ROWS_OF_BANNERS = 60, 2
_LOWER_HEADINGS = frozenset({"p", "s", "port", "starboard", "stbd", "mm", "%"})


def edge_of_a_standard_form(lines: list[Line]) -> int | None:
    """Its last column. None if there is no such form, or if only headings stand beside its headings."""
    start = next((at for at, line in enumerate(lines[:_LINES_TO_LOOK_AT]) if len(_bundled_in(line)) > 1), None)
    if start is None:
        return None
    band = lines[start : start + MOST_HEADING_ROWS]
    last = max((cell for line in band for cell in _bundled_in(line)), key=lambda cell: cell.column)
    band = list(takewhile(lambda line: _holds_headings(line.between(1, last.column + last.width)), band))
    edge = _end_of_headings(band, last)
    banners = lines[max(0, start - _ROWS_OF_BANNERS) : start]
    beside = [cell for line in (*banners, *band) for at, cell in line.own.items() if at > edge]
    return edge if any(not _is_a_heading(cell) for cell in beside) else None


def _bundled_in(line: Line) -> list[Cell]:
    return [cell for cell in line.own.values() if cell.type == "text" and is_a_bundled_heading(cell.text)]


def _holds_headings(line: Line) -> bool:
    """The last cell may be the firm's count."""
    return len(line.own) > 1 and not any(map(is_numeric, list(line.own.values())[:-1]))


def _end_of_headings(band: list[Line], last: Cell) -> int:
    """Go right from the form's last known heading, over the sides and units under it and over any further heading."""
    edge = last.column + last.width - 1
    while cell := next((line.cells[edge + 1] for line in band if edge + 1 in line.cells), None):
        if cell.row <= last.row and _is_a_heading(cell):
            last = cell
        elif cell.row <= last.row or last.width > 1 or cell.text.casefold() not in _LOWER_HEADINGS:
            break
        edge += cell.width
    return edge


def _is_a_heading(cell: Cell) -> bool:
    """A code such as `B` or `1st` is none."""
    terms = terms_of(cell.text)
    return not is_numeric(cell) and bool(says_what(cell.text) or terms.among(("remark", "loss")) or len(cell.text) > 12)
