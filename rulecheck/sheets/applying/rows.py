"""Reads the lines of one table as rows: a part's name, where it was measured, its figures and its remarks."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cached_property

from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.words import fold
from rulecheck.reading.workbooks.tabs import Cell
from rulecheck.sheets.applying.directions import settle_directions
from rulecheck.sheets.applying.sections import Section, sections_of
from rulecheck.sheets.contents import figure_in, is_blank, is_filler, is_numeric, one_line
from rulecheck.sheets.entries import Remark, Row, StatedSize, Table
from rulecheck.sheets.forms.model import LABELS, LIMITS, NAMES, NOT_READ, SIZES, Column
from rulecheck.sheets.ledger import Reason
from rulecheck.sheets.line_kinds import is_title_line
from rulecheck.sheets.lines import Line
from rulecheck.sheets.ranges import spans
from rulecheck.sheets.statements import column_named_by
from rulecheck.sheets.titles.text import TitleReader
from rulecheck.sheets.words.measures import column_for_measure
from rulecheck.sheets.words.naming import ORDINAL, PLATE_CODE, frame_in, names_a_place, names_one_bearing
from rulecheck.sheets.words.title_words import is_total
from rulecheck.sheets.words.vocabulary import QUALIFIERS, direction_named, terms_of

_PLACES = ("station", "direction", "side", "frame")
_CARRIED_DOWN = ("date", "stage", "vessel")
_NO_NAME = Reason(Message("this row names no part"), Message("write the part's name in it"))
_NO_NAMES = Reason(
    Message("this row names no part"), Message("add a 'part' column, or write readings: {{file: ..., part: ...}}")
)


def rows_of(table: Table, titles: TitleReader) -> list[Row]:
    """Every line becomes rows, or is a caption, a title or a total, or is set aside."""
    readers = [_SectionReader(table, section, titles) for section in sections_of(table.form.columns)]
    for line in table.lines:
        written = [cell for cell in line.own.values() if not is_filler(cell) and not _is_not_read(table, cell)]
        if not written or _is_misaligned(table, line):
            continue
        if table.form.parts_go_across or not _take_as_text(table, line, written, titles, readers):
            for reader in readers:
                reader.take(line)
    for reader in readers:
        settle_directions(reader.rows)
        reader.warn_of_inherited_names()
    return [row for reader in readers for row in reader.rows]


def _take_as_text(
    table: Table, line: Line, written: list[Cell], titles: TitleReader, readers: list[_SectionReader]
) -> bool:
    """Takes a title or a caption among the rows. Returns False if the line is a row, or is a row too."""
    if is_title_line(line, table.form.columns, table.settings.knows_part):
        caption = None
        titles.take(line)
    elif len(written) == 1 and _is_a_caption(written[0], line, table):
        caption = written[0]
        titles.take_group(caption)
    else:
        return False
    for reader in readers:
        reader.start_group(caption)
    return caption is None or caption.width > 1 or not names_one_bearing(caption.text)


def _is_not_read(table: Table, cell: Cell) -> bool:
    """A counter beside a caption does not make it a row."""
    return table.ledger.roles.get(cell.position) == "aside" and table.ledger.reasons[cell.position].weight == "listed"


def _is_a_caption(cell: Cell, line: Line, table: Table) -> bool:
    """A row that holds only words is a caption, unless it is a printed row that was not filled in."""
    role = table.form.columns.get(cell.column, Column("unknown")).role
    is_printed = ORDINAL.match(cell.text) or (PLATE_CODE.search(cell.text) and not names_a_place(cell.text))
    # A form's formulas leave zeros under its sizes and losses too. Zeros under its readings alone were typed.
    others = {table.form.columns[at].role for at in line.own if at != cell.column and at in table.form.columns}
    is_a_row = (is_printed and cell.width == 1 and role in LABELS) or (role in NAMES and others == {"reading"})
    is_a_remark = role == "remark" and cell.width == 1
    return not (is_numeric(cell) or line.inherited or is_a_row or is_a_remark)


def _is_misaligned(table: Table, line: Line) -> bool:
    """In CSV, a stray quote runs cells together, and a decimal comma with no quotes pushes them along."""
    delimiter, columns = table.ledger.tab.delimiter, table.form.columns
    for at, cell in line.cells.items() if delimiter and not table.form.parts_go_across else ():
        reason, after = None, table.ledger.tab.get(cell.row, at + 1)
        if "\n" in cell.text and cell.text.rpartition("\n")[2].count(delimiter or "") >= max(1, len(columns) - 2):
            reason = Reason(Message("a quote opens here and runs on into the rows below"), Message("close the quote"))
        elif delimiter == "," and after and cell.text.isdigit() and re.fullmatch(r"\d+ ?(mm|in)?", after.text):
            is_too_long = max(table.ledger.tab.rows[cell.row]) > max(columns)
            spills = is_too_long or columns.get(at + 1, Column("unknown")).role in ("unknown", "remark", "unit")
            if spills and at in columns and columns[at].holds_readings and not (is_filler(cell) and is_filler(after)):
                text = quoted(f"{cell.text},{after.text}")
                cause = Message("{text} looks like one number split at a decimal comma", text=text)
                reason = Reason(cause, Message("put it in quotes, or separate cells with semicolons"))
        if reason:
            table.ledger.set_aside(table.ledger.tab.rows[cell.row].values(), reason)
            return True
    return False


class _SectionReader:
    def __init__(self, table: Table, section: Section, titles: TitleReader) -> None:
        self.table, self.section, self.titles = table, section, titles
        self.rows: list[Row] = []
        self._above: dict[str, Cell] = {}
        self._group: Cell | None = None
        self._run = ""
        """`forward` or `aft`, where a form numbers its plates each way from amidships."""
        self._is_after_a_caption = False
        self._inherited: list[Cell] = []
        self._members: dict[tuple[str, ...], Row] = {}

    def start_group(self, caption: Cell | None) -> None:
        self._group, self._is_after_a_caption = caption, True
        self._above = {role: cell for role, cell in self._above.items() if role in _CARRIED_DOWN}
        self._members = {}

    def take(self, line: Line) -> None:
        labels, figures, remarks = self._sorted_cells(line)
        cells = [*(cell for at, cell in line.own.items() if at in self.section.columns)]
        if self._is_no_part(labels, cells):
            return
        if not labels and not any(not is_filler(cell) for _, cell in figures):
            self._take_remarks_alone(line, cells, remarks)
            return
        self._follow_the_run(labels)
        self._carry_down(labels, line, has_figures=bool(figures))
        if "measure" in labels:
            figures = [(column_for_measure(column, labels["measure"].text), cell) for column, cell in figures]
        for name, own, banners in self._named(labels, figures):
            if name is None:
                self.table.ledger.set_aside(cells, _NO_NAME if self.table.having(*NAMES) else _NO_NAMES)
            else:
                self._add(
                    Row(self.table, line.number, name, dict(labels), own, list(remarks), self.titles.context, banners)
                )

    def _take_remarks_alone(self, line: Line, cells: list[Cell], remarks: list[Remark]) -> None:
        """Remarks that run on below a row are that row's. Beside another section's readings, they are that one's."""
        columns = self.table.form.columns
        figures = (cell for at, cell in line.own.items() if at in columns and columns[at].role == "reading")
        if not all(map(is_filler, figures)):
            return
        if self.rows and not self._is_after_a_caption:
            self.rows[-1].remarks += remarks
        elif remarks:
            self.titles.take(line.keeping(at for at, cell in line.own.items() if cell in cells))

    def _sorted_cells(self, line: Line) -> tuple[dict[str, Cell], list[tuple[Column, Cell]], list[Remark]]:
        labels: dict[str, Cell] = {}
        figures, remarks = [], []
        for at, column in self.section.columns.items():
            if (cell := line.cells.get(at)) is None or is_blank(cell):
                continue
            side = column.side or (column.direction if column.direction in ("port", "starboard") else None)
            if comment := self.table.ledger.tab.comments.get(cell.position):
                remarks.append(Remark(comment, cell, "", side))
            if column.role in LABELS and not (is_filler(cell) and column.role in NAMES and _is_unused(line)):
                self._add_label(labels, column, cell)
            elif column.role == "remark" or (column.role in ("unknown", "other") and not is_numeric(cell)):
                remarks += [] if is_filler(cell) else [Remark(cell.text, cell, column.heading, side)]
            elif column.role not in (*NOT_READ, *LABELS):
                figures.append((column, cell))
        return labels, figures, remarks

    def _add_label(self, labels: dict[str, Cell], column: Column, cell: Cell) -> None:
        role, first = column.role, labels.setdefault(column.role, cell)
        self.table.ledger.mark(cell, "name", role)
        if first.text != cell.text and role in (*NAMES, "frame", "station", "lining"):
            labels[role] = first._replace(text=f"{first.text}{'-' if role == 'frame' else ' '}{cell.text}")
        elif first.text != cell.text:
            cause = Message("two columns give different values for {key}", key=role)
            self.table.ledger.set_aside([cell], Reason(cause))

    def _is_no_part(self, labels: dict[str, Cell], cells: list[Cell]) -> bool:
        """A row of totals; or a row of limits or originals."""
        names = [cell.text for role, cell in labels.items() if role in (*NAMES, "frame", "station")]
        names = [text for text in names if not self.table.settings.knows_part(text)]
        if any(map(is_total, names)):
            for cell in cells:
                self.table.ledger.mark(cell, "total")
            return True
        terms = terms_of(names[0] if names else "")
        is_a_heading = terms.among(("limit", "original", "most", "least", "renewal")) and not (
            terms.unknown or terms.numbers
        )
        if is_a_heading and set(terms.meanings) <= {*QUALIFIERS, "thickness", "clearance", "diameter"}:
            self._take_row_of_sizes(names[0], cells)
            return True
        return False

    def _take_row_of_sizes(self, name: str, cells: list[Cell]) -> None:
        """`Allowed | 4 | 4` gives one figure for the whole table. A figure for each column is not understood."""
        column, figures = column_named_by(name), {figure_in(cell.text): cell for cell in cells if is_numeric(cell)}
        is_named = terms_of(name).among(("limit", "original", "renewal")) and column.role in (*SIZES, *LIMITS)
        if is_named and len(figures) == 1 and (figure := next(iter(figures))):
            stated = StatedSize(column, figure, figures[figure], name)
            self.table.sizes.append(stated)
            self.titles.stated.append(stated)
            for cell in cells:
                self.table.ledger.mark(cell, "title")
        else:
            cause = Message("{text} names no part, and its row is not read", text=quoted(name))
            self.table.ledger.set_aside(
                cells, Reason(cause, Message("give limits and original sizes their own columns"))
            )

    def _follow_the_run(self, labels: dict[str, Cell]) -> None:
        for cell in (labels[role] for role in ("part", "plate") if role in labels and ORDINAL.match(labels[role].text)):
            said = [word for word in terms_of(cell.text).meanings if word in ("forward", "aft")]
            self._run = "aft" if fold(cell.text).startswith("amid") else said[0] if said else self._run

    def _carry_down(self, labels: dict[str, Cell], line: Line, *, has_figures: bool) -> None:
        """Fill in what a yard writes only once for a block of rows."""
        above = self._above
        main = next((role for role in NAMES if role in above), None)
        is_within_station = "direction" in labels or ("measure" in labels and main not in labels)
        if main and main not in labels:
            self._carry_the_name(labels, line, main, has_figures=has_figures)
        is_same_part = main is None or labels.get(main, above[main]).text == above[main].text
        is_carried = dict.fromkeys((*_CARRIED_DOWN, "strake"), True) | {
            "side": "shackle" in labels or bool(main and "side" in above and above["side"].column < above[main].column),
            "station": is_same_part and is_within_station,
            "frame": self._is_gauging and labels.keys().isdisjoint(NAMES),
        }
        for role in (role for role in is_carried if is_carried[role] and role in above):
            labels.setdefault(role, above[role])
        self._above = dict(labels)

    def _carry_the_name(self, labels: dict[str, Cell], line: Line, main: str, *, has_figures: bool) -> None:
        says_where = not labels.keys().isdisjoint({*_PLACES, "measure", *NAMES})
        if not (says_where or self._is_gauging):
            return
        is_a_side = any(direction_named(labels[role].text) for role in _PLACES if role in labels)
        if has_figures and main == "part" and not (is_a_side or self._is_gauging or self._above[main] == self._group):
            self._inherited += list(line.own.values())[:1]
        carried = (main,) if labels else (*NAMES, "frame")
        labels.update({role: cell for role, cell in self._above.items() if role in carried})

    @cached_property
    def _is_gauging(self) -> bool:
        """In a table of thicknesses, one member often takes several rows and is named only in the first."""
        measures = {column.measure for column in self.table.having("reading", "original")}
        return "thickness" in measures or bool(self.table.having("plate"))

    def _named(
        self, labels: dict[str, Cell], figures: list[tuple[Column, Cell]]
    ) -> Iterator[tuple[Cell | None, list[tuple[Column, Cell]], tuple[str, ...]]]:
        """The row's name, figures and captions. Where no cell names the part, each banner may name one."""
        name = self._name(labels)
        by_banner: dict[tuple[str, ...], list[tuple[Column, Cell]]] = {}
        for column, cell in figures:
            own = (
                ()
                if name or "frame" in labels
                else tuple(each for each in column.banners if each not in self.section.banners)
            )
            by_banner.setdefault(own, []).append((column, cell))
        common = by_banner.pop((), []) if len(by_banner) > 1 else []
        for banners, own_figures in by_banner.items() or [((), [])]:
            group = self._group.text if self._group else ""
            texts = (*banners, *reversed(self.section.banners), group, *reversed(self.titles.context.captions))
            captions = tuple(dict.fromkeys(filter(None, (*texts, self.table.form.tab))))
            first = own_figures[0][1] if own_figures else next(iter(labels.values()))
            named = name or self._name_from_elsewhere(first, labels, captions)
            if named or any(not is_filler(cell) for _, cell in own_figures):
                yield named, [*common, *own_figures], captions

    def _name(self, labels: dict[str, Cell]) -> Cell | None:
        """A row's number, or its strake, is part of the name only where nothing better is."""
        roles = [role for role in NAMES if role in labels]
        if "part" in labels or self._default_part:
            roles = [role for role in roles if role in ("part", "plate", "shackle")][:1]
        elif len(roles) == 2 and "number" in labels and labels["number"].text[:1].isalpha():
            roles = ["number"] if re.search(r"\d", labels["number"].text) else roles
        elif len(roles) > 1:
            roles = roles[:1]
        if not roles:
            return None
        # A spreadsheet shows a leading apostrophe as the mark of text, and a blank sheet uses it so.
        text = re.sub(r"^'(?=[=+\-@])", "", one_line(" ".join(labels[role].text for role in roles)))
        return labels[roles[0]]._replace(text=text)

    @property
    def _default_part(self) -> str | None:
        return self.table.form.part or self.table.settings.part

    def _name_from_elsewhere(self, first: Cell, labels: dict[str, Cell], captions: tuple[str, ...]) -> Cell | None:
        knows_part = self.table.settings.knows_part
        named = (text for text in captions if names_one_bearing(text) or (text == captions[0] and knows_part(text)))
        if text := self._default_part or next(named, None):
            return first._replace(text=text)
        if "frame" in labels:
            is_a_zone = self.section.is_one_of_several and self.section.banners
            return labels["frame"]._replace(text="" if is_a_zone or not captions else captions[0])
        return first._replace(text=self._group.text) if self._group and self._is_gauging else None

    def _add(self, row: Row) -> None:
        last = self.rows[-1] if self.rows else None
        self.table.names[row.name.position] = row.name.text
        row.name = row.name._replace(text=self.table.settings.parts.get(fold(row.name.text)) or row.name.text)
        row.group = self._group.text if self._group else ""
        if self.section.is_one_of_several and not any(map(frame_in, self.section.banners)):
            row.zone = " ".join(self.section.banners)
        if position := next((row.label(role) for role in ("part", "plate") if ORDINAL.match(row.label(role))), None):
            row.position = (
                position
                if terms_of(position).meanings or not position[0].isdigit()
                else f"{position} {self._run}".strip()
            )
        member = row.position, row.name.text, *map(row.label, (*NAMES, "frame"))
        earlier, self._members[member] = self._members.get(member), row
        # A name that comes again is another member, unless it follows at once or has no sizes of its own.
        left_out = _sizes_left_out(row, earlier) if earlier else []
        row.first_line = earlier.first_line if earlier and (earlier is last or left_out) else row.line
        row.figures += left_out
        self._is_after_a_caption = False
        self.rows.append(row)

    def warn_of_inherited_names(self) -> None:
        if self._inherited:
            rows = spans([cell.row for cell in self._inherited])
            cause = Message("row(s) {rows} name no part, and take that of the row above", rows=rows)
            self.table.ledger.warn(self._inherited[0]._replace(column=0), cause)


def _sizes_left_out(row: Row, above: Row) -> list[tuple[Column, Cell]]:
    """A row with further readings of the same part does not repeat its original size and its limits."""
    given = {column.role for column, cell in row.figures if not is_filler(cell)}
    if "reading" not in given or not given.isdisjoint(SIZES):
        return []
    return [pair for pair in above.figures if pair[0].role in (*SIZES, *LIMITS) and pair[0].role not in given]


def _is_unused(line: Line) -> bool:
    return sum(not is_filler(cell) for cell in line.own.values()) <= 1
