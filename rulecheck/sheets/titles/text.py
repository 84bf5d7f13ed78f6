"""Reads the text around a tab's tables: the vessel, the date, the unit, captions, and sizes common to many rows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.workbooks.tabs import Cell
from rulecheck.sheets.contents import figure_in, is_numeric, number_in, one_line
from rulecheck.sheets.entries import Context, StatedSize, StatedUnit
from rulecheck.sheets.forms.model import LIMITS, SIZES, Column
from rulecheck.sheets.ledger import Ledger, Reason
from rulecheck.sheets.line_kinds import is_signature
from rulecheck.sheets.lines import Line
from rulecheck.sheets.settings import Settings
from rulecheck.sheets.statements import UNIT_IN_A_SENTENCE, column_named_by, statements_in
from rulecheck.sheets.titles.dating import date_in
from rulecheck.sheets.words.measures import family_of
from rulecheck.sheets.words.naming import PLATE_CODE, names_a_part
from rulecheck.sheets.words.remarks import changes_the_figures
from rulecheck.sheets.words.title_words import is_title_label, title_meanings
from rulecheck.sheets.words.vocabulary import MEASURES, terms_of, words_of

OUTSIDE = Reason(
    Message("this looks like a reading, but is in no table and is not read"), Message("move it into a table")
)
_CLAUSE_END = re.compile(r"[;\n]|[,.]\s|\b(?:and|y|except|excepto|salvo)\b(?=.*\b(?:in|en)\b)", re.IGNORECASE)
_RESTS = re.compile(r"\b(?:rest(?:s|ing) on (?:the )?bottom|apoya(?:do)? (?:abajo|en el fondo))", re.IGNORECASE)
_WAITS_FOR_A_VALUE = re.compile(r"(:|\.{4}|_{4}|…|\w (No|N[º°])\.?)$")
_PLACE_LABELS = ("place", "frame", "strake", "part", "plate", "side", "shackle")


class Note(NamedTuple):
    """A text outside the rows, which may be about some of them."""

    text: str
    cell: Cell
    ledger: Ledger
    has_a_figure: bool
    """It holds a number that could be a reading."""
    is_a_footnote: bool


class TitleReader:
    """Is given the lines outside the tables, from the top down. `context` is what they have said so far."""

    def __init__(self, ledger: Ledger, settings: Settings, *, is_foot: bool = False) -> None:
        self.ledger, self.settings, self.is_foot = ledger, settings, is_foot
        self.context = Context()
        self.notes: list[Note] = []
        self.stated: list[StatedSize] = []
        """Every size and limit that it has met."""
        self._lasting: list[StatedSize] = []
        """Those given as a label and a value, which hold for later tables too."""
        self._before_groups: Context | None = None

    def finish_table(self) -> None:
        context = self._before_groups or self.context
        earlier = (*context.earlier_units, *(each for each in context.units if each.family))
        general = tuple(each for each in context.units if not each.family)
        self.context = Context(self.context.facts, general, earlier, tuple(self._lasting))
        self._before_groups = None

    def take_group(self, cell: Cell) -> None:
        """A caption among a table's rows holds until the next one."""
        self._before_groups = self._before_groups or self.context
        self.context = replace(self._before_groups, facts=self.context.facts)
        self._take_text(cell)

    def take(self, line: Line, below: Line | None = None) -> None:
        """`below` is the next line, which holds the values if this one holds only their labels."""
        cells = [cell for cell in line.own.values() if cell.position not in self.ledger.roles]
        if below and len(cells) > 1 and all(is_title_label(cell.text) and cell.column in below.own for cell in cells):
            cells = [each for cell in cells for each in (cell, below.own[cell.column])]
        rest = list(self._without_pairs(cells))
        words = [cell for cell in rest if not is_numeric(cell)]
        for cell in words:
            self._take_text(cell)
        self._take_strays(rest, words)
        if 0 < len(rest) <= 2 and len(words) == len(rest) and not is_signature(line):
            self._add_caption(" ".join(cell.text for cell in rest))
        if self._before_groups:
            self._before_groups = replace(self.context, captions=self._before_groups.captions)

    def _add_caption(self, text: str) -> None:
        self.context = replace(self.context, captions=(*self.context.captions[-7:], one_line(text)))

    def _set(self, key: str, cell: Cell) -> None:
        if problem := self.settings.refused.get(self.ledger.locate(cell)):
            self.ledger.set_aside([cell], Reason(problem.cause, problem.mend, "warns"))
        else:
            self.context = replace(self.context, facts=self.context.facts | {key: cell})
            self.ledger.mark(cell, "title", key)

    def _without_pairs(self, cells: list[Cell]) -> Iterator[Cell]:
        """Take each label with its value, which follows its colon or stands in the next cell."""
        while cells:
            label = cells.pop(0)
            text, colon, after = label.text.partition(":")
            is_in_one_cell = bool(colon and after.strip())
            following = cells[0] if cells and not _WAITS_FOR_A_VALUE.search(cells[0].text) else None
            value = label._replace(text=after.strip()) if is_in_one_cell else following
            if value and not is_numeric(label) and self._take_pair(text, value, has_a_colon=bool(colon)):
                for cell in (label, value):
                    self.ledger.roles.setdefault(cell.position, "title")
                del cells[: not is_in_one_cell]
            else:
                yield label

    def _take_pair(self, label: str, value: Cell, *, has_a_colon: bool) -> bool:
        if len(words_of(label)) > 6 or self.settings.knows_part(label) or (not has_a_colon and ":" in value.text):
            return False
        may_be_a_date = value.type == "date" or not title_meanings(label).isdisjoint({"date", "docking"})
        steps = [self._take_date] if may_be_a_date else []
        steps += (self._take_size, self._take_fact)
        steps += (self._take_place, self._take_paperwork) if has_a_colon or is_numeric(value) else ()
        return any(take(label, value) for take in steps)

    def _take_place(self, label: str, value: Cell) -> bool:
        """`Tank: No. 2` is a caption for the rows under it."""
        terms = terms_of(label)
        is_a_place = terms.among(_PLACE_LABELS) and not terms.among(MEASURES) and "note" not in title_meanings(label)
        if not is_a_place or _is_a_decimal(value) or value.unit:
            return False
        text = value.text if terms.meanings == ("side",) else f"{label}: {value.text}"
        self._take_text(value._replace(text=text))
        self._add_caption(text)
        return True

    def _take_paperwork(self, label: str, value: Cell) -> bool:
        says = title_meanings(label)
        is_paperwork = not says.isdisjoint({"paperwork", "other-date", "signature", "date"}) and "note" not in says
        if not is_paperwork or terms_of(label).among(MEASURES):
            return False
        self._take_text(value, is_paperwork=True)
        return True

    def _take_fact(self, label: str, value: Cell) -> bool:
        says = title_meanings(label)
        key = next((key for key in ("length", "service", "name") if key in says), None)
        if (
            key is None
            or len(words_of(label)) > 4
            or terms_of(label).among(MEASURES)
            or not says.isdisjoint({"note", "date"})
        ):
            return False
        is_of_the_vessel = says.isdisjoint({"paperwork", "signature"}) and not names_a_part(label)
        if (
            is_of_the_vessel
            and is_numeric(value) == (key == "length")
            and (key == "name" or key not in self.context.facts)
        ):
            self._set(key, value._replace(unit=value.unit or terms_of(label).unit))
        return True

    def _take_size(self, label: str, value: Cell) -> bool:
        """`Shaft diameter: 200 mm`, `Max. clearance: 4 mm`, `Material: rubber` and `Unit: mm`."""
        terms, figure = terms_of(label), figure_in(value.text)
        if "unit" in terms.meanings and units.LENGTH.find(unit := value.text.rstrip(".")):
            self._add_unit(StatedUnit(unit, family_of(terms.among(MEASURES)), value))
            return True
        material = next(iter(terms.among(("lining", "lubricant"))), None)
        column = Column(material, label) if material else column_named_by(label)
        is_a_size = figure is not None and not figure.words and column.role in (*SIZES, *LIMITS)
        if "paperwork" in title_meanings(label) or not (is_a_size or (material and figure is None)):
            return False
        stated = StatedSize(column, figure, value, label)
        self._lasting = [*(each for each in self._lasting if each.text != label), stated]
        self._add_size(stated, replacing=label)
        return True

    def _add_size(self, stated: StatedSize, replacing: str | None = None) -> None:
        self.stated.append(stated)
        kept = (each for each in self.context.sizes if each.text != replacing)
        self.context = replace(self.context, sizes=(*kept, stated))

    def _add_unit(self, stated: StatedUnit) -> None:
        self.context = replace(self.context, units=(*self.context.units[-7:], stated))
        self.ledger.mark(stated.cell, "title", "unit")

    def _take_date(self, label: str, value: Cell) -> bool:
        written = date_in(value.text, label)
        if written and "other-date" not in title_meanings(label):
            is_of_a_signature = "signature" in title_meanings(label) and "date" in self.context.facts
            if not is_of_a_signature:
                self._set("date", value._replace(text=written))
        elif not written and title_meanings(label) == {"date"} and re.search(r"\d", value.text):
            self.ledger.warn(value, Message("this date is not understood"), Message("write it as YYYY-MM-DD"))
        return bool(written) and len(value.text) < len(written or "") + 20

    def _take_text(self, cell: Cell, *, is_paperwork: bool = False) -> None:
        text = cell.text
        self.ledger.roles.setdefault(cell.position, "title")
        for clause in _CLAUSE_END.split(text):
            for found in UNIT_IN_A_SENTENCE.finditer(clause):
                self._add_unit(StatedUnit(found[1] or found[2], family_of(terms_of(clause).among(MEASURES)), cell))
        for key, is_said in (
            ("radial", "radial" in terms_of(text).meanings),
            ("rests", _RESTS.search(text)),
            ("scaled", changes_the_figures(text)),
        ):
            if is_said:
                self._set(key, cell)
        has_a_figure = False
        if not is_paperwork:
            self._take_date(text, cell)
            has_a_figure = self._take_statements(cell)
        self.notes.append(Note(text, cell, self.ledger, has_a_figure, self.is_foot))

    def _take_statements(self, cell: Cell) -> bool:
        """Returns whether the text also quotes a figure that could be a reading."""
        has_a_figure = False
        for column, figure, _, _ in statements_in(cell.text):
            is_a_length = units.LENGTH.find(figure.unit or "mm") is not None
            if not self.is_foot and is_a_length and terms_of(column.heading).meanings[-1:] == ("shackle",):
                column = replace(column, role="original")
            if column.role in (*SIZES, *LIMITS):
                self._add_size(StatedSize(column, figure, cell, cell.text))
            elif column.role != "earlier" and is_a_length:
                has_a_figure = has_a_figure or self._speaks_of_a_part(cell.text)
        return has_a_figure

    def _speaks_of_a_part(self, text: str) -> bool:
        is_known = any(map(self.settings.knows_part, text.replace(":", " ").split()[:40]))
        return is_known or names_a_part(text) or bool(terms_of(text).among(MEASURES) or PLATE_CODE.search(text))

    def _take_strays(self, rest: list[Cell], words: list[Cell]) -> None:
        """Numbers that belong to no label. They could be readings, unless the line is plainly about something else."""
        text = " ".join(cell.text for cell in words)
        is_a_row = len(rest) > 1 and self.settings.knows_part(rest[0].text.rstrip(":"))
        numbers = [cell for cell in rest if is_numeric(cell) and number_in(cell) != 0]
        is_named = bool(numbers) and self._speaks_of_a_part(text)
        is_labelled = any(cell.text.endswith(":") for cell in words) or bool(title_meanings(text) - {"note", "total"})
        if is_a_row or is_named or (not is_labelled and any((number_in(cell) or 0) < 1000 for cell in numbers)):
            self.ledger.set_aside(rest, OUTSIDE)
            self.notes.append(Note(text, (numbers or rest)[0], self.ledger, True, self.is_foot))
        for cell in numbers:
            self.ledger.mark(cell, "title")


def _is_a_decimal(cell: Cell) -> bool:
    figure = figure_in(cell.text)
    return figure is not None and (figure.unit is not None or (figure.is_plain and not figure.number.is_integer()))
