"""Finds a list of labels and values that is about one part, such as a page for each bearing."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from rulecheck.sheets.contents import is_numeric
from rulecheck.sheets.forms.model import Column
from rulecheck.sheets.lines import Line, turned
from rulecheck.sheets.ranges import Range
from rulecheck.sheets.recognition.rectangles import Header, HeaderFinder
from rulecheck.sheets.words.title_words import title_meanings
from rulecheck.sheets.words.vocabulary import is_unit, terms_of

_MEASURES_OF_WEAR = ("clearance", "radial_clearance", "weardown", "poker_depth", "bore", "gap")


def lists_in(finder: HeaderFinder) -> Iterator[tuple[Header, Range]]:
    """Each list's labels, and its whole range. A list of sizes alone is a title, and is left out."""
    for lines in _runs_of_pairs(finder.lines):
        label, value = list(lines[0].own)[:2]
        header = finder.header_of(turned(line.keeping([label]) for line in lines)[:1])
        columns = {line.number: _with_its_unit(header.columns[line.number], line) for line in lines}
        if any(column.role == "reading" and column.measure in _MEASURES_OF_WEAR for column in columns.values()):
            whole = Range(lines[0].number, label, lines[-1].number, value)
            yield Header(whole._replace(right=label), columns), whole


def _runs_of_pairs(lines: list[Line]) -> list[list[Line]]:
    runs: list[list[Line]] = []
    for line in filter(_is_a_pair, lines):
        last = runs[-1][-1] if runs else None
        if last and line.number == last.number + 1 and list(line.own)[:2] == list(last.own)[:2]:
            runs[-1].append(line)
        else:
            runs.append([line])
    return runs


def _is_a_pair(line: Line) -> bool:
    """A label that is understood, its value, and perhaps a unit."""
    if len(line.own) not in (2, 3):
        return False
    label, value, *unit = line.own.values()
    if unit and not is_unit(unit[0].text):
        return False
    terms = terms_of(label.text)
    if terms.unknown or not terms.meanings or title_meanings(label.text) & {"name", "date", "length"}:
        return False
    return is_numeric(value) or bool(terms.among(("lining", "lubricant")))


def _with_its_unit(column: Column, line: Line) -> Column:
    return replace(column, unit=list(line.own.values())[2].text) if len(line.own) == 3 else column
