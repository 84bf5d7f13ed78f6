"""The heading of each column, put together from the cells stacked above it."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property

from rulecheck.reading.workbooks.tabs import Cell
from rulecheck.sheets.contents import is_blank, is_numeric, one_line
from rulecheck.sheets.forms.bundled import is_a_bundled_heading
from rulecheck.sheets.lines import Line
from rulecheck.sheets.settings import Corrections
from rulecheck.sheets.statements import without_limits
from rulecheck.sheets.words import vocabulary
from rulecheck.sheets.words.naming import member_of, name_of
from rulecheck.sheets.words.vocabulary import DIRECTIONS, ENDS, LABELS, MEASURES, QUALIFIERS, Terms, terms_of

_WAITS_FOR_A_NUMBER = re.compile(r"(:|\b(frames?|fr|cuadernas?|cda|number|no|n[º°])\b\.?)\s*$", re.IGNORECASE)


@dataclass(frozen=True)
class Heading:
    text: str
    """As the sheet has it, with any banners."""
    cell: Cell
    """The lowest of its cells."""
    levels: tuple[Terms, ...]
    """What each of its own cells says, from the top down."""
    words: str
    """Its own words, or the user's in their place."""
    banners: tuple[str, ...]
    over: Terms
    """What its banners say."""
    neighbours: frozenset[str]
    """The lone letters and the directions among the table's headings."""
    is_corrected: bool

    @cached_property
    def meanings(self) -> tuple[str, ...]:
        return tuple(meaning for terms in self.levels for meaning in terms.meanings)

    @cached_property
    def measures(self) -> list[str]:
        return [meaning for meaning in self.meanings if meaning in MEASURES]

    @cached_property
    def own_qualifiers(self) -> set[str]:
        return {meaning for meaning in self.meanings if meaning in QUALIFIERS}

    @cached_property
    def qualifiers(self) -> set[str]:
        return self.own_qualifiers | (set(self.over.among(QUALIFIERS)) - {"total", "most", "least", "loss", "margin"})

    @cached_property
    def unit(self) -> str | None:
        return next((terms.unit for terms in (*reversed(self.levels), self.over) if terms.unit), None)

    @property
    def date(self) -> str | None:
        return next((terms.date for terms in (*reversed(self.levels), self.over) if terms.date), None)

    @property
    def has_unknown_words(self) -> bool:
        return any(terms.unknown for terms in self.levels)

    @property
    def has_numbers(self) -> bool:
        return any(terms.numbers for terms in self.levels)

    @cached_property
    def place(self) -> tuple[str | None, str | None, str | None]:
        """Its direction, station and side. The lowest direction is the reading's; one above it is a station or side."""
        directions = [word for terms in self.levels for word in _directions(terms, self.neighbours)]
        points = [word for terms in self.levels for word in _points(terms)]
        sides = [meaning.removesuffix("-line") for meaning in self.meanings if meaning.endswith("-line")]
        direction = self._take_own_direction(directions)
        side = next((each for each in (*sides, *directions) if each in ("port", "starboard")), None)
        station = " ".join((*(each for each in directions if each != side), *points)) or None
        banner = name_of(" ".join(self.banners))
        return direction, station, side or (banner.side if banner.is_plain else None)

    def _take_own_direction(self, directions: list[str]) -> str | None:
        """In `Top forward`, the top is the direction and forward is the station."""
        direction = directions.pop() if directions and directions[-1] != "middle" else None
        if direction in ("forward", "aft") and directions and len(self.levels[-1].among(DIRECTIONS)) > 1:
            direction, directions[-1] = directions[-1], direction
        return direction


def _directions(terms: Terms, neighbours: frozenset[str]) -> list[str]:
    said = terms.among(DIRECTIONS) or (["port"] if terms.meanings == ("side",) else [])
    return [*said, *(vocabulary.direction_of_letter(letter, neighbours) for letter in _lone_letters(terms))]


def _points(terms: Terms) -> list[str]:
    return [*terms.among(ENDS), *(["".join((*terms.letters, *terms.numbers))] if terms.numbers else [])]


def headings_of(lines: list[Line], tab: str | None, corrections: Corrections) -> dict[int, Heading]:
    """By each column's place along the lines."""
    stacks = _stacks(lines)
    corrected = {at: _corrected(stack, tab, corrections) for at, stack in stacks.items()}
    neighbours = frozenset(
        word
        for stack in stacks.values()
        for word in (
            *(letter for cell in stack[-2:] for letter in _lone_letters(terms_of(cell.text))),
            *terms_of(stack[-1].text).among(DIRECTIONS),
        )
    )
    every = {cell.position: terms_of(cell.text) for stack in corrected.values() for cell in stack}
    headings = {}
    for at, stack in corrected.items():
        banners = [cell for cell in stack[:-1] if _is_banner(cell)]
        own = [without_limits(cell.text) for cell in stack if cell not in banners]
        positions = {cell.position for cell in stack}
        others = [terms for position, terms in every.items() if position not in positions]
        captions = tuple(one_line(cell.text) for cell in banners)
        headings[at] = Heading(
            _text_of(stacks[at]),
            stack[-1],
            tuple(vocabulary.read_beside(terms_of(text), others) for text in own),
            one_line(" ".join(own)),
            captions,
            vocabulary.read_beside(terms_of(" ".join(captions)), others),
            neighbours,
            stack != stacks[at],
        )
    return headings


def _text_of(stack: list[Cell]) -> str:
    return one_line(" ".join(cell.text for cell in stack))


def _corrected(stack: list[Cell], tab: str | None, corrections: Corrections) -> list[Cell]:
    if words := corrections.heading_for(_text_of(stack), tab, *stack[-1].position):
        return [stack[-1]._replace(text=words)]
    return [cell._replace(text=corrections.heading_for(cell.text, tab, *cell.position) or cell.text) for cell in stack]


def _lone_letters(terms: Terms) -> tuple[str, ...]:
    """The T of T1 is a thickness, and a T alone is the top."""
    return () if terms.numbers or terms.unknown or terms.among(("original", "least", "limit")) else terms.letters


def _stacks(lines: list[Line]) -> dict[int, list[Cell]]:
    """The cells over each column, each as wide as the columns that it covers."""
    last = max(at + cell.width - 1 for line in lines for at, cell in line.cells.items())
    stacks: dict[int, list[Cell]] = {}
    starts: set[int] = set()
    for depth, line in enumerate(lines):
        below = {at for lower in lines[depth + 1 :] for at in _under_headings(lower)}
        cells = _with_numbers_joined(line.cells) if below else line.cells
        starts |= cells.keys()
        is_merged = any(cell.width > 1 for cell in cells.values())
        for at, cell in cells.items():
            end = at + cell.width if is_merged or at not in below else _end_of_spread(at, cell, starts, below, last)
            for covered in range(at, end) if at not in line.inherited and not is_blank(cell) else ():
                stacks.setdefault(covered, []).append(cell._replace(width=end - at))
    # A wide label or banner, with nothing under it, heads only its first column.
    return {
        at: stack
        for at, stack in sorted(stacks.items())
        if at in starts or not (is_label(terms_of(stack[-1].text)) or _is_banner(stack[-1]))
    }


def _under_headings(line: Line) -> list[int]:
    """One number alone among words is a firm's own count. Points are numbered 1, 2 and so on."""
    numbers = [at for at, cell in line.own.items() if is_numeric(cell)]
    return [at for at in line.own if [at] != numbers]


def _with_numbers_joined(cells: dict[int, Cell]) -> dict[int, Cell]:
    """`at Fr.No.:` and `44~45` are one caption, though a form has a cell for each."""
    joined: dict[int, Cell] = {}
    for at, cell in cells.items():
        start = next(reversed(joined), None)
        if start is not None and cell.text[0].isdigit() and _WAITS_FOR_A_NUMBER.search(joined[start].text):
            label = joined[start]
            joined[start] = label._replace(text=f"{label.text} {cell.text}", width=at + cell.width - start)
        else:
            joined[at] = cell
    return joined


def _end_of_spread(at: int, cell: Cell, starts: set[int], below: set[int], last: int) -> int:
    """In a row with no merged cells, as in CSV, a heading covers the empty cells to its right."""
    if _is_banner(cell._replace(width=2)):
        return next(end for end in range(at + 1, last + 2) if end in starts or end > last)
    if is_label(terms_of(cell.text)):
        return at + 1
    # Between two headings of one row, a form may have a narrow column with no heading, for a mark.
    is_bounded = any(start > at for start in starts)
    covered = below | {place + 1 for place in below if is_bounded and place + 2 in below - starts}
    return next(end for end in range(at + 1, last + 2) if end in starts or end not in covered)


def is_label(terms: Terms) -> bool:
    return bool(terms.among(LABELS)) and not (terms.among(MEASURES) or terms.among(QUALIFIERS) or terms.unit)


def _is_banner(cell: Cell) -> bool:
    """A caption over several columns that says which part or place they are of, and not what they hold."""
    terms = terms_of(cell.text)
    says_which = terms.among(LABELS) and (terms.numbers or terms.letters or terms.among(DIRECTIONS))
    is_member = member_of(cell.text) and not terms.among(DIRECTIONS)
    return cell.width > 1 and bool(terms.unknown or says_which or is_member) and not is_a_bundled_heading(cell.text)
