"""Reads one sheet: opens it, leaves out what the user skips, gets a form for it, and applies that form."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace

from rulecheck.reading.messages import Message, quoted, suggest
from rulecheck.reading.problems import Location, Problem, RefusalError
from rulecheck.reading.workbooks.opening import open_sheet
from rulecheck.reading.workbooks.tabs import Cell, Tab, typed_cell
from rulecheck.sheets.applying.forms import Applied, apply_form
from rulecheck.sheets.applying.surroundings import SKIPPED
from rulecheck.sheets.contents import is_numeric, one_line
from rulecheck.sheets.forms.model import Form, TableForm
from rulecheck.sheets.ledger import Ledger, Reason, SetAside
from rulecheck.sheets.lines import lines_of
from rulecheck.sheets.ranges import Range, parse_range
from rulecheck.sheets.recognition.placing import is_this_tab, placed_tables
from rulecheck.sheets.recognition.proposal import propose_tables
from rulecheck.sheets.settings import Settings

_HIDDEN = Reason(Message("this tab is hidden, and is not read"), Message("show the tab if its readings count"))
_ROWS_TO_CHOOSE_A_DELIMITER = 200


@dataclass(slots=True)
class Sheet:
    file: str
    tabs: list[Tab]
    """As they are in the file, with nothing skipped or corrected."""
    ledgers: list[Ledger]
    form: Form
    """The user's tables and the recognised ones, each at its place in this sheet."""
    applied: Applied
    problems: list[Problem] = field(default_factory=list)

    @property
    def has_readings(self) -> bool:
        """Whether it has a table for readings, even an empty one."""
        return any(table.has_readings for table in self.form.tables)

    def form_for_later_sheets(self) -> Form:
        """Without what holds for this sheet alone: skipped rows and cells, and headings that were typed over."""
        typed = {ledger.tab.name: ledger.corrected for ledger in self.ledgers}
        tables = []
        for table in self.form.tables:
            own = {
                at: replace(column, heading="")
                for at, column in table.columns.items()
                if column.heading_at in typed[table.tab]
            }
            tables.append(replace(table, columns=table.columns | own))
        skip = {text: location for text, location in self.form.skip.items() if not names_rows(text, self.tabs)}
        return replace(self.form, tables=tuple(tables), skip=skip)

    def set_aside(self) -> list[SetAside]:
        return [block for ledger in self.ledgers for block in ledger.blocks()]

    def warnings(self) -> list[Problem]:
        return [*self.problems, *(warning for ledger in self.ledgers for warning in ledger.warnings)]


def read_sheet(content: bytes, file: str, settings: Settings) -> Sheet:
    """Raises `InvalidInputError` only if the file cannot be opened. A cell that cannot be used is set aside."""
    tabs, problems = open_sheet(content, file, choose=lambda tab: _columns_understood(tab, settings))
    skipped = list(_skipped_ranges(settings.form, tabs, problems))
    ledgers = [_ledger_for(tab, [cells for each, cells in skipped if each is tab], settings) for tab in tabs]
    tables: list[TableForm] = []
    for ledger in ledgers:
        found = _tables_of(ledger.tab, settings)
        if ledger.tab.is_hidden:
            could_matter = any(table.has_readings and table.range != table.headings for table in found)
            ledger.set_aside(ledger.tab.cells(), _HIDDEN if could_matter else _HIDDEN._replace(weight="warns"))
        else:
            tables += found
    form = replace(settings.form, tables=tuple(tables))
    sheet = Sheet(
        file,
        tabs,
        ledgers,
        form,
        apply_form(form, [each for each in ledgers if not each.tab.is_hidden], settings),
        problems,
    )
    _doubt_what_has_changed(sheet, settings)
    _note_corrections(sheet)
    return sheet


def _tables_of(tab: Tab, settings: Settings) -> list[TableForm]:
    lines = lines_of(tab)
    return propose_tables(lines, tab.name, settings, placed_tables(settings.form, lines, tab.name, settings))


def _columns_understood(tab: Tab, settings: Settings) -> int:
    start = replace(tab, rows=dict(list(tab.rows.items())[:_ROWS_TO_CHOOSE_A_DELIMITER]))
    tables = _tables_of(start, settings)
    understood = sum(
        column.role != "unknown" for table in tables if table.has_readings for column in table.columns.values()
    )
    return 10_000 * understood + min(9_999, sum(is_numeric(cell) for cell in start.cells()))


def _skipped_ranges(form: Form, tabs: list[Tab], problems: list[Problem]) -> Iterator[tuple[Tab, Range]]:
    """`Cover`, `TM2!AJ:AR` or `TM*!AJ:AR`. A sheet with one tab needs no tab's name."""
    for written, location in form.skip.items():
        # Windows' command prompt passes single quotes on.
        text = written[1:-1] if len(written) > 2 and written[0] == written[-1] == "'" else written
        try:
            found = _ranges_named(text, tabs)
        except RefusalError as refusal:
            problems.append(refusal.at(location, "skip"))
            continue
        if not found:
            cause = Message("{text} names no tab of the sheet, so nothing is skipped", text=quoted(text))
            names = [tab.name for tab in tabs if tab.name]
            hint = suggest(text.rpartition("!")[0] or text, names) if names else None
            problems.append(Problem(location, "skip", cause, hint, "warning"))
        yield from found


def _ranges_named(text: str, tabs: list[Tab]) -> list[tuple[Tab, Range]]:
    if whole := [tab for tab in tabs if tab.name and is_this_tab(text, tab.name)]:
        return [(tab, Range()) for tab in whole]
    name, _, cells = text.rpartition("!")
    if name:
        return [(tab, parse_range(cells)) for tab in tabs if is_this_tab(name.strip("'"), tab.name)]
    shown = [tab for tab in tabs if not tab.is_hidden]
    # A text that is no range is taken for a slip in a tab's name.
    with suppress(RefusalError):
        return [(shown[0], parse_range(cells))] if len(shown) == 1 and re.search(r"[\d:]", cells) else []
    return []


def names_rows(skip: str, tabs: list[Tab]) -> bool:
    """Rows and cells hold other readings in the next sheet. Tabs and whole columns do not."""
    return not any(is_this_tab(skip, tab.name) for tab in tabs) and any(map(str.isdigit, skip.rpartition("!")[2]))


def _ledger_for(tab: Tab, skipped: list[Range], settings: Settings) -> Ledger:
    """The ledger's tab has the user's corrections, and lacks the skipped cells."""
    if not skipped and not settings.cells:
        return Ledger(tab)
    comments = {at: text for at, text in tab.comments.items() if not any(cells.holds(*at) for cells in skipped)}
    ledger = Ledger(replace(tab, rows={}, comments=comments))
    every = {at: Cell("", *at) for at in settings.cells.empty_cells(tab.name)} | {
        cell.position: cell for cell in tab.cells()
    }
    for _, cell in sorted(every.items()):
        if any(cells.holds(*cell.position) for cells in skipped):
            ledger.set_aside([cell], SKIPPED)
        elif (text := settings.cells.words_for(one_line(cell.text), tab.name, *cell.position)) is None:
            ledger.tab.add(cell)
        else:
            ledger.tab.add(typed_cell(text or "-", *cell.position)._replace(width=cell.width, height=cell.height))
            ledger.corrected[cell.position] = cell.text
    return ledger


def _doubt_what_has_changed(sheet: Sheet, settings: Settings) -> None:
    """What the user said of a heading is lost if the sheet no longer has it, and the sheet may then be misread."""
    lost: list[tuple[Location, Message]] = [
        (location, Message("{heading} is no longer in the sheet", heading=quoted(key)))
        for corrections in (settings.columns, settings.cells)
        for key, location in corrections.not_found()
    ]
    placed = {table.written_at for table in sheet.form.tables}
    unplaced = [table for table in settings.form.tables if table.written_at not in placed]
    for entry in sheet.applied.entries:
        entry.doubts += [cause for _, cause in lost]
    for table in unplaced:
        cause = Message("the sheet has no table with the headings that the form gives for {range}", range=table.range)
        lost.append((table.written_at or Location(sheet.file), cause))
        for entry in (entry for entry in sheet.applied.entries if entry.row.table.form.written_at is None):
            entry.doubts.append(cause)
    sheet.problems += [Problem(location, "", cause, None, "warning") for location, cause in lost]


def _note_corrections(sheet: Sheet) -> None:
    for entry in sheet.applied.entries:
        for cell in entry.row.cells if entry.ledger.corrected else ():
            if (written := entry.ledger.corrected.get(cell.position)) is not None:
                said = {"written": quoted(written), "text": quoted(cell.text)}
                cause = Message("the sheet has {written}, which the vessel file corrects to {text}", **said)
                entry.remarks.append(entry.ledger.about(cell, cause))
