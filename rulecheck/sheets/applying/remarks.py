"""Gives each part the remarks of its row, and the notes elsewhere in the sheet that name it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from rulecheck.reading import units
from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.workbooks.tabs import Cell
from rulecheck.sheets.applying.sizes import add_size
from rulecheck.sheets.applying.values import WIDEST_CLEARANCE
from rulecheck.sheets.contents import Figure, figure_in, one_line
from rulecheck.sheets.entries import SIZE_OF, Defect, Entry, Remark
from rulecheck.sheets.forms.model import LIMITS
from rulecheck.sheets.ledger import Reason
from rulecheck.sheets.statements import Statement, statements_in
from rulecheck.sheets.titles.text import OUTSIDE, Note
from rulecheck.sheets.words.naming import PLATE_CODE, name_of
from rulecheck.sheets.words.remarks import explains_marks, reports_a_defect, reports_a_repair
from rulecheck.sheets.words.vocabulary import terms_of, words_of

_LONGEST_NAME = 6
_OF_A_BEARING = {"bearing", "tube", "strut", "pintle", "neck", "stock", "carrier"}
_LOOSE_DEFECT = Reason(
    Message("this note reports damage or a rejection, and names no row of the sheet"),
    Message("write it as a remark in that part's row"),
)


def take_remarks(entry: Entry) -> None:
    remarks = [
        each
        for each in dict.fromkeys(entry.row.remarks)
        if each.side in (None, entry.side) or entry.kind not in SIZE_OF
    ]
    for defect in [each for each in entry.defects if _is_read_again(entry, each)]:
        entry.defects.remove(defect)
        entry.remarks.append(entry.ledger.about(defect.cell, defect.text))
    is_read_again = any(value.column.stage == "undocking" for _, value in entry.measurements)
    is_repaired = is_read_again and any(reports_a_repair(remark.text) for remark in remarks)
    for remark in remarks:
        _take_remark(entry, remark, is_repaired=is_repaired)
    for cell in filter(_has_a_defect_in_its_name, () if is_repaired else entry.row.labels.values()):
        entry.defects.append(Defect(one_line(cell.text), cell, entry.ledger))


def _take_remark(entry: Entry, remark: Remark, *, is_repaired: bool) -> None:
    is_a_defect = reports_a_defect(remark.text, remark.heading) and not explains_marks(remark.text)
    text = one_line(f"{remark.heading}: {remark.text}" if remark.heading and len(remark.text) < 4 else remark.text)
    if entry.ledger.roles.get(remark.cell.position) in (None, "empty"):
        entry.ledger.mark(remark.cell, "remark", "defect" if is_a_defect else None)
    if is_a_defect and not is_repaired:
        entry.defects.append(Defect(text, remark.cell, entry.ledger))
    else:
        entry.remarks.append(entry.ledger.about(remark.cell, text))
    for statement in statements_in(remark.text) if not reports_a_repair(remark.text) else ():
        _take_figure(entry, remark, statement)


def _is_read_again(entry: Entry, defect: Defect) -> bool:
    """`Holed` in place of a reading as found is answered by a reading of that spot as left."""
    if (found := defect.column) is None or found.stage == "undocking":
        return False
    left = [value.column for _, value in entry.measurements if value.column.stage == "undocking"]
    return any((each.station, each.direction) == (found.station, found.direction) for each in left)


def _has_a_defect_in_its_name(cell: Cell) -> bool:
    """`A3 (holed)` has. `Hole plate` and `Loose flange` are only names."""
    if len(cell.text) < 2 or not reports_a_defect(cell.text):
        return False
    last_word = cell.text.split()[-1]
    return any(sign in cell.text for sign in "(,-:") or last_word.isupper() or reports_a_defect(last_word)


def _take_figure(entry: Entry, remark: Remark, statement: Statement) -> None:
    """A remark may give the part's limit, or quote a figure that is worse than its readings."""
    column, figure = statement.column, statement.figure
    whole, says = figure_in(remark.text), terms_of(column.heading).meanings
    is_only_a_bound = whole is not None and whole.bound is not None and not whole.words
    is_named_a_limit = "limit" in says or "renewal" in says or any(sign in column.heading for sign in "≤≥<>")
    if column.role in LIMITS and (is_only_a_bound or is_named_a_limit):
        unit = next((value.unit for _, value in entry.measurements), None)
        add_size(entry, replace(column, unit=column.unit or unit), remark.cell, figure)
    elif column.role not in ("original", "earlier") and is_worse_than_its_readings(entry, figure):
        cause = Message("the remark {text} quotes a figure that is worse than the readings", text=quoted(remark.text))
        entry.doubt(remark.cell, cause, Message("if it is a reading, write it in a column of readings"))


def is_worse_than_its_readings(entry: Entry, figure: Figure) -> bool:
    """Whether a figure would be the part's worst, if it were one of its readings."""
    keys = ("thickness", "diameter", "cross_diameter") if entry.kind in SIZE_OF else ("clearance", "radial_clearance")
    readings = [value for key, value in entry.measurements if key in keys]
    length = units.LENGTH.find(figure.unit or next((value.unit for value in readings), None) or "mm")
    if length is None or figure.number <= 0:
        return False
    size = length.to_si(figure.number) * 1000
    if entry.kind in SIZE_OF:
        return bool(readings) and size < min(value.mm for value in readings) - 1e-6
    return entry.kind == "bush" and max((value.mm for value in readings), default=0) + 1e-6 < size < WIDEST_CLEARANCE


class NoteMatcher:
    """Finds the entries that a note speaks of."""

    def __init__(self, entries: list[Entry]) -> None:
        self._bushes = [entry for entry in entries if entry.kind == "bush"]
        self._by_name: dict[tuple[str, ...], list[Entry]] = {}
        for entry in entries:
            for name in _names_of(entry):
                self._by_name.setdefault(name, []).append(entry)

    def named_in(self, text: str) -> list[Entry]:
        words, side = [_plain(word) for word in words_of(text)], name_of(text).side
        runs = (tuple(words[at : at + length]) for at in range(len(words)) for length in range(1, _LONGEST_NAME + 1))
        found = dict.fromkeys(entry for run in runs for entry in self._by_name.get(run, ()))
        return [entry for entry in found if side is None or entry.side in (None, side)]

    def damaged_in(self, text: str) -> list[Entry]:
        """In `A2 is to be renewed. A1 was painted.` the defect is of A2 alone."""
        named = [self.named_in(sentence) for sentence in re.split(r"[.;]\s", text) if reports_a_defect(sentence)]
        return [*chain(*named)] if named and all(named) else self.named_in(text)

    def bearings_like(self, text: str) -> list[Entry]:
        """For a note that speaks of a bearing in other words than its row does."""
        said = name_of(text).meanings
        if said.isdisjoint(_OF_A_BEARING):
            return []
        specific = said & {"pintle", "neck", "stock", "strut", "aft", "forward"}
        return [each for each in self._bushes if specific <= name_of(each.row.name.text).meanings] or self._bushes


def _plain(word: str) -> str:
    return "#" if terms_of(word).meanings in (("shackle",), ("plate",)) else word


def _names_of(entry: Entry) -> Iterator[tuple[str, ...]]:
    name = entry.row.name.text
    yield ("#", name) if name.isdigit() else tuple(map(_plain, words_of(name)))
    if code := PLATE_CODE.search(name):
        yield tuple(words_of(code[0]))


def take_notes(notes: list[Note], entries: list[Entry]) -> None:
    """A note that reports a defect or quotes a figure keeps the parts that it names from passing."""
    telling = [note for note in notes if note.has_a_figure or note.is_a_footnote or reports_a_defect(note.text)]
    matcher = NoteMatcher(entries if telling else [])
    for note in telling:
        _take_note(note, matcher)


def _take_note(note: Note, matcher: NoteMatcher) -> None:
    is_a_defect, text = reports_a_defect(note.text) and not explains_marks(note.text), one_line(note.text)
    named = matcher.damaged_in(note.text) if is_a_defect else matcher.named_in(note.text)
    for entry in named:
        if is_a_defect:
            entry.defects.append(Defect(text, note.cell, note.ledger))
        elif not note.has_a_figure:
            entry.remarks.append(note.ledger.about(note.cell, text))
        note.ledger.mark(note.cell, "remark", "defect" if is_a_defect else None)
    if note.has_a_figure or (is_a_defect and not named):
        reason = OUTSIDE if note.has_a_figure else _LOOSE_DEFECT
        note.ledger.set_aside([note.cell], reason)
        for entry in named or matcher.bearings_like(note.text):
            entry.doubts.append(note.ledger.about(note.cell, reason.cause))
