"""Tells the lines of a title block or a signature block from the rows of a table."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from rulecheck.sheets.contents import is_numeric
from rulecheck.sheets.forms.model import Column
from rulecheck.sheets.lines import Line
from rulecheck.sheets.words.naming import names_a_part
from rulecheck.sheets.words.title_words import is_title_label, starts_a_note, title_meanings
from rulecheck.sheets.words.vocabulary import DATE, terms_of

_SIZES = ("diameter", "original", "limit", "lining")


def is_signature(line: Line) -> bool:
    cells = list(line.own.values())
    if any(map(is_numeric, cells)):
        return False
    return not cells or ("signature" in title_meanings(cells[0].text) and not names_a_part(cells[0].text))


def is_title_line(line: Line, columns: Mapping[int, Column], knows_part: Callable[[str], bool]) -> bool:
    """Whether a line among a table's rows holds labels and values, a note or signatures."""
    if is_signature(line):
        return True
    first, *others = line.own.values()
    label, colon, _ = first.text.partition(":")
    if _is_a_whole_row(line, columns) or knows_part(label):
        return False
    if not others:
        return bool(colon) or starts_a_note(label)
    if names_a_part(label) and not terms_of(label).among(_SIZES):
        return False
    return bool(title_meanings(label) or terms_of(label).meanings) if colon else _is_a_pair(label, line, columns)


def _is_a_whole_row(line: Line, columns: Mapping[int, Column]) -> bool:
    roles = {columns[at].role for at, cell in line.own.items() if at in columns and is_numeric(cell)}
    return {"original", "reading"} <= roles and not any(cell.text.endswith(":") for cell in line.own.values())


def _is_a_pair(label: str, line: Line, columns: Mapping[int, Column]) -> bool:
    """`Date | 2026-03-01`, with no colon."""
    under_readings = (cell for at, cell in line.own.items() if at in columns and columns[at].holds_readings)
    words = [cell.text for cell in under_readings if not (is_numeric(cell) or DATE.search(cell.text))]
    is_a_label = is_title_label(label) and not title_meanings(label).isdisjoint({"date", "name"})
    return is_a_label and len(label.split()) == 1 and all(text.endswith(":") for text in words)
