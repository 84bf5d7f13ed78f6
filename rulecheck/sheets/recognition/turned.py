"""Finds tables that have their parts across the top, and what was measured down the side."""

from __future__ import annotations

from rulecheck.reading.workbooks.tabs import Cell
from rulecheck.sheets.contents import is_numeric, number_in
from rulecheck.sheets.forms.bundled import is_a_bundled_heading
from rulecheck.sheets.lines import lines_within, turned
from rulecheck.sheets.ranges import Range
from rulecheck.sheets.recognition.headings import is_label
from rulecheck.sheets.recognition.rectangles import ONLY_IN_HEADINGS, Header, HeaderFinder, says_what
from rulecheck.sheets.words.naming import PLATE_CODE, names_a_part
from rulecheck.sheets.words.remarks import reports_a_defect
from rulecheck.sheets.words.vocabulary import DIRECTIONS, MEASURES, terms_of


def turned_table_at(finder: HeaderFinder, start: int) -> tuple[Range, Header] | None:
    """The whole range of such a table, and its headings by row."""
    lines = finder.lines
    if start + 1 == len(lines) or not lines[start + 1].own:
        return None
    first, left = lines[start], min(lines[start + 1].own)
    across = [cell for at, cell in first.own.items() if at > left]
    if min(first.own, default=0) < left or not _are_names(first.own.get(left), across, finder):
        return None
    end = _end_of_labels(finder, start, left)
    if not _are_headings([line.own[left].text for line in lines[start + 1 : end]], across):
        return None
    whole = Range(first.number, left, lines[end - 1].number, max(cell.column + cell.width - 1 for cell in across))
    header = finder.header_of(turned(lines_within(lines[start:end], whole._replace(right=left)))[:1])
    has_readings = any(column.holds_readings for column in header.columns.values())
    return (whole, Header(whole._replace(right=left), header.columns, header.form)) if has_readings else None


def _end_of_labels(finder: HeaderFinder, start: int, left: int) -> int:
    """The first line that does not carry on the labels down the side. Words with no value at the end are notes."""
    lines, end = finder.lines, start + 1
    while end < len(lines) and lines[end].number == lines[end - 1].number + 1 and _has_a_label(finder, end, left):
        end += 1
    return next((at + 1 for at in reversed(range(start + 1, end)) if len(lines[at].own) > 1), end)


def _has_a_label(finder: HeaderFinder, at: int, left: int) -> bool:
    own = finder.lines[at].own
    if left not in own or ":" in (label := own[left].text):
        return False
    is_a_note = len(own) == 1 and (not terms_of(label).says_something or reports_a_defect(label))
    return not is_a_note and not (finder.settings.knows_part(label) and not terms_of(label).among(MEASURES))


def _are_headings(labels: list[str], across: list[Cell]) -> bool:
    understood = [text for text in labels if _is_a_heading(text)]
    is_measured = any(map(says_what, understood)) or all(map(is_numeric, across))
    return bool(understood) and 2 * len(understood) >= len(labels) and is_measured


def _is_a_heading(text: str) -> bool:
    terms = terms_of(text)
    return is_a_bundled_heading(text) or (not terms.unknown and bool(terms.meanings or terms.letters))


def _are_names(corner: Cell | None, across: list[Cell], finder: HeaderFinder) -> bool:
    """Whether the cells along the top name parts or points, and none of them is an ordinary heading."""
    if not across or (corner and (is_numeric(corner) or ":" in corner.text or terms_of(corner.text).unknown)):
        return False
    if all(map(is_numeric, across)):
        are_whole = all((number_in(cell) or 0.5).is_integer() for cell in across)
        return (
            are_whole and corner is not None and is_label(terms_of(corner.text)) and not terms_of(corner.text).numbers
        )
    knows_part = finder.settings.knows_part
    others = [cell.text for cell in across if not knows_part(cell.text)]
    is_named = len(others) < len(across) or any(names_a_part(text) or PLATE_CODE.search(text) for text in others)
    return is_named and not any(map(_is_an_ordinary_heading, others))


def _is_an_ordinary_heading(text: str) -> bool:
    terms = terms_of(text)
    says_which = bool(terms.numbers or terms.among(DIRECTIONS))
    if "part" in terms.meanings and says_which and not terms.among(ONLY_IN_HEADINGS):
        return False
    return says_what(text) or (is_label(terms) and not terms.unknown and not says_which)
