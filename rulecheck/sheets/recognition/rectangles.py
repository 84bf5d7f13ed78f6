"""Finds where each table lies: first its headings, and then the rows under them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from rulecheck.reading.workbooks.tabs import Cell
from rulecheck.sheets.contents import figure_in, is_numeric, number_in
from rulecheck.sheets.forms.bundled import BundledForm, bundled_form_of, is_a_bundled_heading
from rulecheck.sheets.forms.model import FIGURES, LABELS, NAMES, Column
from rulecheck.sheets.line_kinds import is_signature, is_title_line
from rulecheck.sheets.lines import Line
from rulecheck.sheets.ranges import Range
from rulecheck.sheets.recognition.headings import headings_of, is_label
from rulecheck.sheets.recognition.roles import column_of, is_a_header
from rulecheck.sheets.settings import Settings
from rulecheck.sheets.statements import gives_a_unit, statements_in
from rulecheck.sheets.words.naming import frame_in, names_a_part
from rulecheck.sheets.words.remarks import reports_a_defect
from rulecheck.sheets.words.title_words import is_title_label, title_meanings
from rulecheck.sheets.words.vocabulary import DIRECTIONS, terms_of

MOST_HEADING_ROWS = 5
_LONGEST_NAME = 6
_LABEL_OF_A_BLANK = re.compile(r"(.*?)(?::|\.{4}|_{4}|…{2})", re.DOTALL)
ONLY_IN_HEADINGS = ("clearance", "weardown", "diameter", "thickness", "lining", "value", "gauged", "original", "limit")


@dataclass(frozen=True, slots=True)
class Header:
    range: Range
    columns: dict[int, Column]
    form: BundledForm | None = None


class HeaderFinder:
    """Looks for rows of headings among the lines of one tab."""

    def __init__(self, lines: list[Line], tab: str | None, settings: Settings) -> None:
        self.lines, self.tab, self.settings = lines, tab, settings

    def header_of(self, lines: list[Line]) -> Header:
        """What these lines say as headings, whether or not they are understood."""
        headings = headings_of(lines, self.tab, self.settings.columns)
        above = (cell.text for line in self.lines[:20] if line.number < lines[0].number for cell in line.own.values())
        form = bundled_form_of((each.words for each in headings.values()), " ".join((self.tab or "", *above)))
        columns = {at: column_of(heading, form) for at, heading in headings.items()}
        cells = Range(lines[0].number, min(columns, default=1), lines[-1].number, max(columns, default=1))
        return Header(cells, columns, form)

    def understood_at(self, start: int, table_above: Header | None) -> Header | None:
        """The header whose main row is the line at `start`. Banners above that row and units below it belong to it."""
        if not self._may_start(self.lines[start], table_above):
            return None
        end = start + 1
        while end < min(start + MOST_HEADING_ROWS, len(self.lines)) and self._continues(start, end):
            end += 1
        if end > start + 1 and self._is_a_title_over(start, end):
            return None
        header = self._cut_to_its_table(start, end)
        top = start
        while top > max(0, end - MOST_HEADING_ROWS) and _is_a_banner_row(self.lines[top - 1], self.lines[top], header):
            top -= 1
        header = self._cut_to_its_table(top, end) if top < start else header
        return header if is_a_header(header.columns) else None

    def _says_something(self, cell: Cell) -> bool:
        is_corrected = self.settings.columns.key_for(cell.text, self.tab, *cell.position) is not None
        return is_corrected or terms_of(cell.text).says_something or is_a_bundled_heading(cell.text)

    def _may_start(self, line: Line, table_above: Header | None) -> bool:
        words = [cell for cell in line.own.values() if not is_numeric(cell)]
        labels = [found[1] for cell in words if (found := _LABEL_OF_A_BLANK.match(cell.text))]
        all_end_in_colons = all(cell.text.endswith(":") for cell in line.own.values())
        if (
            len(words) < 2
            or any(map(is_title_label, labels))
            or (3 * len(labels) > len(words) and not all_end_in_colons)
        ):
            return False
        names_a_known_part = self.settings.knows_part(words[0].text) and not is_label(terms_of(words[0].text))
        if names_a_known_part or (table_above and self._is_a_row_of(line, table_above)):
            return False
        telling = [cell for cell in words if self._says_something(cell)]
        has_points = any(not terms_of(cell.text).unknown for cell in words if cell not in telling)
        if len(telling) + has_points < 2:
            return False
        return _has_no_data(line.between(1, _end_of_run(line, telling[-1].column)))

    def _is_a_row_of(self, line: Line, table: Header) -> bool:
        """A row of readings can hold the words of headings too, as in `aft | clearance | worn | bush`."""
        under = {at: cell for at, cell in line.own.items() if at in table.columns}
        if not _has_no_data(line.keeping(at for at in under if table.columns[at].role in FIGURES)):
            return True
        name = next((cell.text for at, cell in under.items() if table.columns[at].role in NAMES), "")
        return self.settings.knows_part(name) or (bool(terms_of(name).among(DIRECTIONS)) and not says_what(name))

    def _continues(self, start: int, at: int) -> bool:
        """Whether the line at `at` is a further row of the headings that begin at `start`."""
        above, header = self.lines[at - 1], self.header_of(self.lines[start:at])
        known = [place for place, column in header.columns.items() if column.role not in ("unknown", "remark")]
        line = self.lines[at].between(1, _end_of_run(self.lines[at], max(known, default=header.range.right)))
        line = _without_counters(line, header)
        cells = [cell for cell in line.own.values() if not is_numeric(cell) or _has_no_data(line)]
        if line.number > above.number + 2 or not _has_no_data(line):
            return False
        may_end = is_a_header(header.columns) and not _gives_frames(above)
        if may_end and any(self._names_a_row(cell, header) for cell in cells):
            return False
        return _adds_to(header, line, cells)

    def _names_a_row(self, cell: Cell, header: Header) -> bool:
        column, terms = header.columns.get(cell.column), terms_of(cell.text)
        is_a_heading = is_label(terms) and not (terms.among(DIRECTIONS) or terms.numbers or terms.unknown)
        is_under_a_label = column is not None and column.role in (*NAMES, "station", "frame")
        return is_under_a_label and (not is_a_heading or self.settings.knows_part(cell.text))

    def _is_a_title_over(self, start: int, end: int) -> bool:
        """`Strake position | Bottom` stands over headings that name their rows without it."""
        first, second = self.lines[start : start + 2]
        lower = self.header_of(self.lines[start + 1 : end]).columns
        name = next((at for at, column in lower.items() if column.role in LABELS and at in second.own), None)
        over = next((cell for at, cell in first.own.items() if name and at <= name < at + cell.width), None)
        corner = next(iter(first.own.values()))
        heads_its_own_column = corner.column < min(lower, default=0) and terms_of(corner.text).among(NAMES)
        if over is None or not is_a_header(lower) or (heads_its_own_column and len(first.own) > 2):
            return False
        is_a_label = is_label(terms_of(over.text)) and not terms_of(over.text).unknown
        return not is_a_label or len(first.own) <= 4 < len(second.own) or len(first.own) == 2 < len(second.own)

    def _cut_to_its_table(self, start: int, end: int) -> Header:
        """Leave out what stands beyond an empty column at the right, unless it holds readings or remarks."""
        own = self.lines[start:end]
        if len(own) > 1:
            own[-1] = _without_counters(own[-1], self.header_of(own[:-1]))
        header = self.header_of(own)
        runs = list(_runs(header.columns))
        while len(runs) > 1 and not any(self._belongs(at, header, end) for at in runs[-1]):
            runs.pop()
        if not runs or runs[-1][-1] == header.range.right:
            return header
        lines = (line.between(1, runs[-1][-1]) for line in own)
        return self.header_of([line for line in lines if line.cells])

    def _belongs(self, at: int, header: Header, body: int) -> bool:
        column = header.columns[at]
        if column.role in ("unknown", "remark", "other", "number"):
            words = (line.own[at] for line in self.lines[body : body + 200] if at in line.own)
            return column.role == "remark" and any(not is_numeric(cell) for cell in words)
        if header.form:
            return column.decided_by == header.form.name
        return column.is_corrected or bool(terms_of(column.heading).meanings) or column.direction in DIRECTIONS


def _adds_to(header: Header, line: Line, words: list[Cell]) -> bool:
    """Whether the words of a line read as lower headings, such as units and sides."""
    understood = [cell for cell in words if not terms_of(cell.text).unknown or is_a_bundled_heading(cell.text)]
    if len(words) == 1 and is_a_header(header.columns):
        return bool(understood) and terms_of(words[0].text).unit is not None
    # Words with no heading above them may head a firm's own columns, and say nothing against this row.
    others = [cell for cell in words if cell not in understood and cell.column in header.columns]
    return len(understood) > len(others) or _gives_frames(line) or (not words and bool(line.cells))


def says_what(text: str) -> bool:
    """Whether a text has a unit or a word that only a heading has. `Bush` and `aft` may name a row too."""
    return bool(terms_of(text).unit or terms_of(text).among(ONLY_IN_HEADINGS))


def _runs(columns: dict[int, Column]) -> Iterator[list[int]]:
    run: list[int] = []
    for at in columns:
        if run and at > run[-1] + 1:
            yield run
            run = []
        run.append(at)
    yield from [run] if run else []


def _end_of_run(line: Line, at: int) -> int:
    """The last of the filled cells that follow the place `at` with no empty one between."""
    at += line.cells[at].width - 1 if at in line.cells else 0
    while at + 1 in line.cells:
        at += line.cells[at + 1].width
    return at


def _has_no_data(line: Line) -> bool:
    """Headings may number their points 1, 2, 3, and a banner may have its frame in a cell of its own."""
    numbers = [number_in(cell) for cell in line.own.values() if is_numeric(cell)]
    counts_up = all(now in (1, (before or 0) + 1) for before, now in zip([0.0, *numbers], numbers, strict=False))
    return not numbers or (counts_up and 2 in numbers) or _gives_frames(line)


def _without_counters(line: Line, header: Header) -> Line:
    """A firm may keep a count beside a lower row of headings, in a column that has no heading above it."""
    figures = [cell for at, cell in line.own.items() if at in header.columns and header.columns[at].role in FIGURES]
    if _has_no_data(line) or len(figures) < 2 or any(map(is_numeric, figures)):
        return line
    return line.keeping(at for at, cell in line.cells.items() if at in header.columns or not is_numeric(cell))


def _gives_frames(line: Line) -> bool:
    """`at Fr.No.: | 44~45 | at Fr.No.: | 60~61`"""
    cells = list(line.own.values())
    pairs = [(label, value) for label, value in pairwise(cells) if is_numeric(value)]
    are_frames = all(not frame_in(label.text) and frame_in(f"{label.text} {value.text}") for label, value in pairs)
    return bool(pairs) and are_frames and not is_numeric(cells[0]) and len(cells) < 3 * len(pairs)


def _is_a_banner_row(line: Line, below: Line, header: Header) -> bool:
    """A row that stands over some of a table's figures, and not over its names, is part of its headings."""
    cells = list(line.between(1, header.range.right).own.values())
    if not cells or line.number < below.number - 1 or not _has_no_data(line.between(1, header.range.right)):
        return False
    first = header.columns.get(header.range.left)
    starts_over_names = first is not None and first.role not in FIGURES and cells[0].column <= header.range.left
    is_merged_down = cells[0].height > 1 and cells[0].width == 1
    if (starts_over_names and not is_merged_down) or is_signature(line):
        return False
    if any(title_meanings(cell.text) & {"name", "date", "paperwork"} and not frame_in(cell.text) for cell in cells):
        return False
    terms = terms_of(cells[0].text)
    return len(cells) > 1 or (terms.says_something and not terms.unknown and ":" not in cells[0].text)


def starts_another_table(lines: Sequence[Line], at: int, columns: dict[int, Column], settings: Settings) -> bool:
    """Whether the line at `at` holds the headings of a table of something else, such as anodes."""
    line, before = lines[at], lines[at - 1]
    cells = list(line.own.values())
    is_set_apart = at > 0 and (line.number > before.number + 1 or len(before.own) == 1)
    if not is_set_apart or not looks_like_headings(lines, at) or settings.knows_part(cells[0].text):
        return False
    is_under_figures = any(columns[place].role in FIGURES for place in line.own if place in columns)
    is_named = names_a_part(cells[0].text) and not says_what(cells[0].text)
    is_a_row = is_named or any(reports_a_defect(cell.text) for cell in cells)
    return is_under_figures and not is_a_row and not terms_of(cells[0].text).numbers


def looks_like_headings(lines: Sequence[Line], at: int) -> bool:
    """A row of words with a number under one of them, whatever the words mean."""
    line = lines[at]
    if len(line.own) < 2 or any(is_numeric(cell) or ":" in cell.text for cell in line.own.values()):
        return False
    rows = [below for below in lines[at + 1 : at + 3] if below.number <= line.number + 3]
    rows = [below for below in rows if not any(cell.text.endswith(":") for cell in below.own.values())]
    has_numbers = any(is_numeric(cell) and place in line.own for below in rows for place, cell in below.own.items())
    return has_numbers and not is_signature(line)


def last_row(lines: list[Line], columns: dict[int, Column], next_header: int | None, settings: Settings) -> int | None:
    """The last row of a table, among the lines between its headings and the next ones. None if it has no rows."""
    ends = (at for at in range(len(lines)) if starts_another_table(lines, at, columns, settings))
    end = next(ends, len(lines))
    next_header = lines[end].number if end < len(lines) else next_header
    last = next((at for at in reversed(range(end)) if _holds_data(lines[at], columns, settings)), -1)
    for at in range(last + 1, end):
        follows_a_gap = at > 0 and lines[at].number > lines[at - 1].number + 1
        text = " ".join(cell.text for cell in lines[at].own.values())
        is_a_sentence = gives_a_unit(text) or bool(statements_in(text)) or len(text.split()) > _LONGEST_NAME
        is_a_caption = len(lines[at].own) == 1 and (lines[at].number + 1 == next_header or is_a_sentence)
        if follows_a_gap or is_a_caption or (lines[at].own and is_title_line(lines[at], columns, settings.knows_part)):
            break
        last = at
    return lines[last].number if last >= 0 else None


def _holds_data(line: Line, columns: dict[int, Column], settings: Settings) -> bool:
    if is_title_line(line, columns, settings.knows_part):
        return False
    first, *others = line.own.values()
    figures = [cell for at, cell in line.own.items() if at in columns and columns[at].role not in (*LABELS, "remark")]
    if not others:
        return any(map(is_numeric, figures))
    is_named = settings.knows_part(first.text) or names_a_part(first.text)
    is_damaged = any(reports_a_defect(cell.text) for cell in others)
    return is_named or is_damaged or any(is_numeric(cell) or figure_in(cell.text) for cell in figures)
