"""Gives each part the notes elsewhere in the sheet that name it, or whose mark it has."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import chain

from rulecheck.reading.messages import Message
from rulecheck.sheets.applying.remarks import weigh_remark
from rulecheck.sheets.contents import one_line
from rulecheck.sheets.entries import Defect, Entry, Remark
from rulecheck.sheets.ledger import Reason
from rulecheck.sheets.titles.text import OUTSIDE, Note
from rulecheck.sheets.words.naming import PLATE_CODE, name_of
from rulecheck.sheets.words.remarks import explains_marks, marks_of_defects, reports_a_defect
from rulecheck.sheets.words.vocabulary import terms_of, words_of

_LONGEST_NAME = 6
_OF_A_BEARING = {"bearing", "tube", "strut", "pintle", "neck", "stock", "carrier"}
_MARK_OF_A_NOTE = re.compile(r"\(?(\*+)|\(?(\d)\)|(?:not[ae]|obs\.?) ?(\d)\b", re.IGNORECASE)
_LOOSE_DEFECT = Reason(
    Message("this note reports damage or a rejection, and names no row of the sheet"),
    Message("write it as a remark in that part's row"),
)


class NoteMatcher:
    """Finds the entries that a note speaks of."""

    def __init__(self, entries: list[Entry]) -> None:
        self._bushes = [entry for entry in entries if entry.kind == "bush"]
        self._by_name: dict[tuple[str, ...], list[Entry]] = {}
        self._by_mark: dict[tuple[int, str], list[Entry]] = {}
        for entry in entries:
            for name in _names_of(entry):
                self._by_name.setdefault(name, []).append(entry)
            for mark in _marks_of(entry):
                self._by_mark.setdefault((id(entry.ledger), mark), []).append(entry)

    def marked_by(self, note: Note) -> list[Entry]:
        """The rows that have the note's star or number."""
        mark = _MARK_OF_A_NOTE.match(note.text)
        return self._by_mark.get((id(note.ledger), mark[mark.lastindex or 0]), []) if mark else []

    def meant_by(self, note: Note, *, is_a_defect: bool) -> list[Entry]:
        """A name means the part on the note's own tab, if that tab has one of that name."""
        named = self._damaged_in(note.text) if is_a_defect else self._named_in(note.text)
        own = [entry for entry in named if entry.ledger is note.ledger]
        return [*dict.fromkeys((*self.marked_by(note), *(own or named)))]

    def _named_in(self, text: str) -> list[Entry]:
        words, side = [_plain(word) for word in words_of(text)], name_of(text).side
        runs = (tuple(words[at : at + length]) for at in range(len(words)) for length in range(1, _LONGEST_NAME + 1))
        found = dict.fromkeys(entry for run in runs for entry in self._by_name.get(run, ()))
        return [entry for entry in found if side is None or entry.side in (None, side)]

    def _damaged_in(self, text: str) -> list[Entry]:
        """In `A2 is to be renewed. A1 was painted.` the defect is of A2 alone."""
        named = [self._named_in(sentence) for sentence in re.split(r"[.;]\s", text) if reports_a_defect(sentence)]
        return [*chain(*named)] if named and all(named) else self._named_in(text)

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
    if (number := entry.row.label("number")).isdigit():
        yield "item", number


def _marks_of(entry: Entry) -> set[str]:
    """The star of `7.4*`, or the 1 of `see note 1`."""
    texts = (entry.row.name.text, *(remark.text for remark in entry.row.remarks if remark.side in (None, entry.side)))
    return {found[found.lastindex or 0] for text in texts for found in _MARK_OF_A_NOTE.finditer(text)}


def take_notes(notes: list[Note], entries: list[Entry]) -> None:
    """A note that reports a defect or quotes a figure keeps the parts that it names from passing."""
    telling = [note for note in notes if note.has_a_figure or note.is_a_footnote or reports_a_defect(note.text)]
    matcher = NoteMatcher(entries if telling else [])
    for note in telling:
        _take_note(note, matcher)
    for note in notes:
        _take_legend(note, entries)


def _take_legend(note: Note, entries: list[Entry]) -> None:
    """After `X = to be renewed`, an X in a row reports that."""
    marks = marks_of_defects(note.text)
    for entry in entries if marks else ():
        for remark in entry.row.remarks:
            is_explained = remark.text in marks and remark.side in (None, entry.side)
            if is_explained and not reports_a_defect(remark.text):
                entry.defects.append(Defect(marks[remark.text], remark.cell, entry.ledger))


def _take_note(note: Note, matcher: NoteMatcher) -> None:
    is_a_defect, text = reports_a_defect(note.text) and not explains_marks(note.text), one_line(note.text)
    named = matcher.meant_by(note, is_a_defect=is_a_defect)
    for entry in named:
        if is_a_defect:
            entry.defects.append(Defect(text, note.cell, note.ledger))
        elif not note.has_a_figure:
            entry.remarks.append(note.ledger.about(note.cell, text))
        note.ledger.mark(note.cell, "remark", "defect" if is_a_defect else None)
    for entry in matcher.marked_by(note):
        weigh_remark(entry, Remark(note.text, note.cell))
    if note.has_a_figure or (is_a_defect and not named):
        reason = OUTSIDE if note.has_a_figure else _LOOSE_DEFECT
        note.ledger.set_aside([note.cell], reason)
        for entry in named or matcher.bearings_like(note.text):
            entry.doubts.append(note.ledger.about(note.cell, reason.cause))
