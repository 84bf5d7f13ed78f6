"""What the user says about one sheet, in a vessel file or on the command line."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date

from rulecheck.reading.dates import DateOrder
from rulecheck.reading.problems import Location, Problem, column_letters, column_number
from rulecheck.reading.words import fold
from rulecheck.reading.workbooks.tabs import Position
from rulecheck.sheets.contents import one_line
from rulecheck.sheets.forms.model import Form
from rulecheck.sheets.ranges import with_tab
from rulecheck.sheets.words.vocabulary import terms_of

SKIP = "skip"
_AT_A_CELL = re.compile(r"(?:^| )@ (?:(.*)!)?([A-Za-z]{1,3})(\d{1,6})$")


def at_cell(text: str, tab: str | None, row: int, column: int) -> str:
    """The key for one cell, with the text that it must still hold: `Spiel @ Stern!C4`, or `@ C4` if it is empty."""
    return f"{one_line(text)} @ {with_tab(tab, f'{column_letters(column)}{row}')}".strip()


class Corrections:
    """Other words for what a sheet says. A key is a text, wherever it stands; or a text at one cell."""

    def __init__(self, words: Mapping[str, tuple[str, Location]] | None = None) -> None:
        self._words, self._used = words or {}, set[str]()
        self._keys = {fold(key): key for key in self._words}

    def __bool__(self) -> bool:
        return bool(self._words)

    def key_for(self, text: str, tab: str | None, row: int, column: int) -> str | None:
        if not self._keys:
            return None
        return self._keys.get(fold(at_cell(text, tab, row, column))) or self._keys.get(fold(text))

    def words_for(self, text: str, tab: str | None, row: int, column: int) -> str | None:
        if (key := self.key_for(text, tab, row, column)) is None:
            return None
        self._used.add(key)
        return self._words[key][0]

    def heading_for(self, heading: str, tab: str | None, row: int, column: int) -> str | None:
        """The heading keeps its unit unless the new words have one. It keeps `radial` too, which doubles a reading."""
        if (words := self.words_for(heading, tab, row, column)) is None:
            return None
        if fold(words) in ("", SKIP, "omitir"):
            return SKIP
        old, new = terms_of(heading), terms_of(words)
        if "radial" in old.meanings and "clearance" in new.meanings and not new.among(("radial", "total")):
            words = f"radial {words}"
        return f"{words} ({old.unit})" if old.unit and not new.unit else words

    def empty_cells(self, tab: str | None) -> Iterator[Position]:
        """The cells of this tab that are given a text, on the condition that they are empty."""
        for found in filter(None, map(_AT_A_CELL.match, self._words)):
            if fold(found[1] or "") == fold(tab or "") and int(found[3]):
                yield int(found[3]), column_number(found[2])

    def not_found(self) -> Iterator[tuple[str, Location]]:
        """The keys for one cell, where that cell no longer holds the key's text."""
        for key, (_, location) in self._words.items():
            if key not in self._used and _AT_A_CELL.search(key):
                yield key, location


@dataclass(frozen=True)
class Settings:
    form: Form = field(default_factory=Form)
    """The user's form, with every range that is to be skipped and the default unit."""
    part: str | None = None
    """The part of rows that name none."""
    columns: Corrections = field(default_factory=Corrections)
    cells: Corrections = field(default_factory=Corrections)
    parts: Mapping[str, str] = field(default_factory=dict)
    """The id for a row's name, by the folded name."""
    kind_of_part: Callable[[str], str | None] = lambda name: None
    """The kind of the part that the caller knows by this name, if there is one."""
    vessel_names: tuple[str, ...] = ()
    """What the vessel may be called. With none, the sheet's own first name for it is taken."""
    survey_date: date | None = None
    date_order: DateOrder | None = None
    refused: Mapping[Location, Problem] = field(default_factory=dict)
    """Cells whose values the caller could not use in an earlier reading, and why."""

    def knows_part(self, name: str) -> bool:
        return self.kind_of_part(name) is not None or (bool(self.parts) and fold(name) in self.parts)
