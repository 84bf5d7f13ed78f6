"""Applies a form to the tabs of a sheet. This is the one way from cells to readings."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import takewhile

from rulecheck.reading.dates import DateOrder
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Location
from rulecheck.reading.workbooks.tabs import MAX_ROWS, Cell
from rulecheck.sheets.applying import surroundings
from rulecheck.sheets.applying.limits import doubt_limits
from rulecheck.sheets.applying.notes import take_notes
from rulecheck.sheets.applying.parts import entries_of
from rulecheck.sheets.applying.rows import rows_of
from rulecheck.sheets.applying.sizes import LIMIT_NOT_USED
from rulecheck.sheets.contents import is_blank, is_filler, is_numeric
from rulecheck.sheets.entries import Context, Entry, Row, StatedSize, Table
from rulecheck.sheets.forms.model import LIMITS, Form, TableForm
from rulecheck.sheets.ledger import Ledger
from rulecheck.sheets.lines import Line, lines_of, lines_within, outside, turned, with_dittos_filled
from rulecheck.sheets.ranges import spans
from rulecheck.sheets.settings import Settings
from rulecheck.sheets.statements import gives_a_unit, statements_in
from rulecheck.sheets.titles import dating
from rulecheck.sheets.titles.text import OUTSIDE, Note, TitleReader
from rulecheck.sheets.titles.vessels import rows_of_this_vessel
from rulecheck.sheets.words.measures import family_of
from rulecheck.sheets.words.remarks import explains_marks
from rulecheck.sheets.words.title_words import starts_a_note
from rulecheck.sheets.words.vocabulary import MEASURES, terms_of


@dataclass(slots=True)
class Applied:
    tables: list[Table] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    facts: dict[str, tuple[Cell, Location]] = field(default_factory=dict)
    """The vessel's `name`, `length` and `service`, where a title gives them."""
    date: date | None = None
    """The latest in its titles."""
    date_order: DateOrder | None = None


def apply_form(form: Form, ledgers: list[Ledger], settings: Settings) -> Applied:
    """There is a ledger for each tab to be read. Afterwards, each of them has a role for every filled cell."""
    tabs = _read_tabs(form, ledgers, settings)
    rows = rows_of_this_vessel([row for tab in tabs for row in tab.rows], settings.vessel_names)
    applied = Applied([table for tab in tabs for table in tab.tables], date_order=dating.date_order_of(rows, settings))
    rows, applied.date = dating.dated_rows(rows, applied.date_order, settings.survey_date)
    applied.entries = [entry for row in rows for entry in entries_of(row)]
    doubt_limits(applied.entries)
    _take_the_text_around(applied, tabs, rows)
    _warn_of_empty_rows(applied.entries)
    for ledger in ledgers:
        _account_for_the_rest(ledger)
    return applied


def _read_tabs(form: Form, ledgers: list[Ledger], settings: Settings) -> list[_TabReader]:
    """A tab with no table is a cover. It is read first, since it speaks for the others."""
    tabs = [
        _TabReader(ledger, settings, [each for each in form.tables if each.tab == ledger.tab.name])
        for ledger in ledgers
    ]
    covers = [tab for tab in tabs if not tab.forms]
    for tab in covers:
        tab.read(Context())
    for tab in (tab for tab in tabs if tab.forms):
        tab.read(covers[0].titles.context if covers else Context())
    return tabs


def _take_the_text_around(applied: Applied, tabs: list[_TabReader], rows: list[Row]) -> None:
    """The notes and titles of a tab count only if its rows do. Those of another vessel's tab do not."""
    in_use = {id(row.table.ledger) for row in rows}
    tabs = [tab for tab in tabs if id(tab.ledger) in in_use or not tab.rows]
    take_notes([note for tab in tabs for note in tab.notes], applied.entries)
    for tab in tabs:
        tab.set_aside_unused_limits()
        applied.facts = dict(tab.facts_of_the_vessel()) | applied.facts


class _TabReader:
    """Goes down one tab, and gives each table the text that stands above and below it."""

    def __init__(self, ledger: Ledger, settings: Settings, forms: list[TableForm]) -> None:
        self.ledger, self.settings, self.forms = ledger, settings, forms
        self.titles = TitleReader(ledger, settings)
        self.tables: list[Table] = []
        self.rows: list[Row] = []
        self._feet: list[TitleReader] = []

    def read(self, cover: Context) -> None:
        self.titles.context = self._first_context(cover)
        lines = lines_of(self.ledger.tab)
        around = {line.number: line for line in outside(lines, [form.range for form in self.forms])}
        for form in self.forms:
            self._take_text([around.pop(number) for number in list(around) if number < form.range.top], form)
            beside = [around.pop(number) for number in list(around) if number <= form.range.bottom]
            beside += [around.pop(line.number) for line in _helpers_below(form, around.values(), self.forms)]
            self._take_table(form, lines, beside)
        self._take_text(list(around.values()), None)
        self._give_footnotes()
        self._take_loose_comments()

    def _first_context(self, cover: Context) -> Context:
        """A cover speaks for the whole workbook, and a tab's name may be its date."""
        facts = {key: cell for key, cell in cover.facts.items() if key in ("name", "date")}
        written = dating.date_in(self.ledger.tab.name or "", "date")
        if written and not ("date" in facts and written in facts["date"].text):
            facts["date"] = Cell(written, 0, 0)
        return Context(facts, earlier_units=cover.units)

    def _take_text(self, lines: list[Line], next_table: TableForm | None) -> None:
        """Between two tables, a line is the next one's title unless it is written as a footnote."""
        for line, below in zip(lines, [*lines[1:], None], strict=False):
            below = below if below and below.number == line.number + 1 else None
            is_a_footnote = bool(self._feet) and (next_table is None or self._is_a_footnote(line, below, next_table))
            (self._feet[-1] if is_a_footnote else self.titles).take(line, below)

    def _is_a_footnote(self, line: Line, below: Line | None, next_table: TableForm) -> bool:
        text, last = " ".join(cell.text for cell in line.own.values()), self.tables[-1].form
        if starts_a_note(text) or explains_marks(text):
            return True
        is_set_apart_from_the_next = below is None and line.number < next_table.range.top - 1
        gives_a_figure = gives_a_unit(text) or bool(statements_in(text))
        family = family_of(terms_of(text).among(MEASURES))
        is_about_the_last = family in _families(last) and _families(next_table).isdisjoint({family, None})
        follows_at_once = line.number == last.range.bottom + 1 and is_set_apart_from_the_next
        return gives_a_figure and (follows_at_once or (family is not None and is_about_the_last))

    def _take_table(self, form: TableForm, lines: list[Line], beside: list[Line]) -> None:
        body = lines_within(lines, form.body)
        # Under `Unit`, a ditto mark is the sign for inches.
        places = {at for at, column in form.columns.items() if column.role != "unit"}
        body = with_dittos_filled(turned(body) if form.parts_go_across else body, places)
        table = Table(form, self.ledger, self.settings, body)
        boxed = [line for line in beside if any(":" in cell.text for cell in line.own.values())]
        self._take_text([line for line in beside if line in boxed or form.parts_go_across], form)
        table.title = self._title_for(form)
        rows = self._rows_of(table, lines) if form.has_readings else self._set_aside(table, lines)
        if not form.parts_go_across:
            surroundings.take_cells_beside(table, rows, (line for line in beside if line not in boxed))
        self.titles.finish_table()
        self.tables.append(table)
        self.rows += rows
        self._feet.append(TitleReader(self.ledger, self.settings, is_foot=True))

    def _title_for(self, form: TableForm) -> Context:
        """Headings that are repeated at the top of a new page keep the captions of the page before."""
        last = self.tables[-1] if self.tables else None
        if last and not self.titles.context.captions and last.form.heading_texts == form.heading_texts:
            self.titles.context = replace(self.titles.context, captions=last.title.captions, sizes=last.title.sizes)
        return self.titles.context

    def _rows_of(self, table: Table, lines: list[Line]) -> list[Row]:
        for line in lines_within(lines, table.form.headings) if table.form.headings else ():
            for cell in line.cells.values():
                self.ledger.mark(cell, "heading")
        surroundings.set_aside_columns(table)
        return rows_of(table, self.titles)

    def _set_aside(self, table: Table, lines: list[Line]) -> list[Row]:
        """The table gives no rows. A part that it names cannot pass, if the table may hold readings."""
        cells = [cell for line in lines_within(lines, table.form.range) for cell in line.cells.values()]
        if surroundings.set_aside_table(table, cells):
            names = (cell for line in table.lines for cell in list(line.own.values())[:1])
            self.titles.notes += (Note(cell.text, cell, self.ledger, True, False) for cell in names)
        return []

    def _give_footnotes(self) -> None:
        """A footnote is for the table above it, and for the earlier ones that have no such footnote of their own."""
        later, every_unit = Context(), tuple(unit for foot in self._feet for unit in foot.context.units)
        for table, foot in zip(reversed(self.tables), reversed(self._feet), strict=True):
            own = foot.context
            units = own.units or tuple(unit for unit in later.units if unit.family)
            later = table.foot = Context(later.facts | own.facts, units, every_unit, own.sizes or later.sizes)

    def _take_loose_comments(self) -> None:
        """A comment on a cell of a row has become that row's remark."""
        taken = {remark.cell.position for row in self.rows for remark in row.remarks}
        for position, text in self.ledger.tab.comments.items():
            if position not in taken and self.ledger.reasons.get(position) is not surroundings.SKIPPED:
                self.titles.notes.append(Note(text, Cell(text, *position), self.ledger, False, False))

    @property
    def notes(self) -> list[Note]:
        return [note for reader in (self.titles, *self._feet) for note in reader.notes]

    def set_aside_unused_limits(self) -> None:
        stated: list[StatedSize] = [each for reader in (self.titles, *self._feet) for each in reader.stated]
        for each in stated:
            if each.column.role in LIMITS and self.ledger.roles[each.cell.position] != "limit":
                self.ledger.set_aside([each.cell], LIMIT_NOT_USED)

    def facts_of_the_vessel(self) -> Iterator[tuple[str, tuple[Cell, Location]]]:
        contexts = [
            *(table.title for table in self.tables[:1]),
            self.titles.context,
            *(foot.context for foot in self._feet),
        ]
        for key in ("name", "length", "service"):
            if cell := next((context.facts[key] for context in contexts if key in context.facts), None):
                yield key, (cell, self.ledger.locate(cell))


def _helpers_below(form: TableForm, lines: Iterable[Line], forms: list[TableForm]) -> list[Line]:
    """A firm's counters at the right of a standard form may run on below its last row."""
    end = min((each.range.top for each in forms if each.range.top > form.range.top), default=MAX_ROWS)

    def is_a_helper(line: Line) -> bool:
        return line.number < end and min(line.cells) > form.range.right and any(map(is_numeric, line.own.values()))

    return list(takewhile(is_a_helper, lines)) if form.is_standard else []


def _families(form: TableForm) -> set[str | None]:
    return {family_of([column.measure]) for column in form.columns.values() if column.role == "reading"}


def _warn_of_empty_rows(entries: list[Entry]) -> None:
    used = [entry.row for entry in entries if entry.row.figures or entry.defects]
    filled = {(row.table, line) for row in used for line in (row.line, row.name.row)}
    empty: dict[Table, list[int]] = {}
    for row in (entry.row for entry in entries if (entry.row.table, entry.row.line) not in filled):
        if not row.table.form.parts_go_across:
            empty.setdefault(row.table, []).append(row.line)
    for table, rows in empty.items():
        table.ledger.warn(Cell("", rows[0], 0), Message("no reading is filled in on row(s) {rows}", rows=spans(rows)))


def _account_for_the_rest(ledger: Ledger) -> None:
    """Whatever no step above has used is set aside, so that no cell is lost in silence."""
    for cell in ledger.tab.cells():
        if cell.position not in ledger.roles:
            if is_blank(cell) or is_filler(cell):
                ledger.mark(cell, "empty")
            else:
                ledger.set_aside([cell], OUTSIDE)
