"""Sizes and limits that are written in a sentence: `original 16 mm`, `Claro máximo admisible: 4 mm`, `≤ 4`."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from rulecheck.sheets.contents import Figure, figure_in, one_line
from rulecheck.sheets.forms.model import LIMITS, Column
from rulecheck.sheets.words.measures import measure_of, role_of_figures
from rulecheck.sheets.words.naming import member_of
from rulecheck.sheets.words.title_words import title_meanings
from rulecheck.sheets.words.vocabulary import DATE, MEASURES, QUALIFIERS, YEAR, terms_of

_NUMBER = re.compile(
    r"""(?<![\w/.,#°º-])(\d+[ -]\d+/\d+|\d+/\d+(?= ?(?:"|in\b|pulg))|\d+(?:[.,]\d+)?)(?!\d|[/x×-]\d|[.,]-|[.,]\d)"""
    r"""(?:\ ?(mm\b|cm\b|in\b|inch(?:es)?\b|pulg\w*|plg\b|["”%]|t\b|kg\b)"""
    r"""|(?!\w|\ (?:m|m2|mts?|metr\w+|meters?|ft)\b))""",
    re.IGNORECASE,
)
_CLAUSE_START = re.compile(r".*(?:[;(\n]|,\s|\s-\s)", re.DOTALL)
_WORD_AFTER = re.compile(
    r"\s*(?:de\s+)?(m[aá]x\w*|m[ií]n\w*|original|nominal|admisible|allowed)\b\.?(?![\s:=.]*\d)", re.I
)
_AT_MOST, _AT_LEAST = re.compile(r"(≤|<=?)\s*$"), re.compile(r"(≥|>=?)\s*$")
_DOWN_TO = re.compile(r"\b(baja a|llega a|down to|reduced to|as low as)\s*$", re.IGNORECASE)
UNIT_IN_A_SENTENCE = re.compile(
    r"(?<![\d/.,])(?<!\d )(?:\b(mm|cm|thou|inch(?:es)?|pulg(?:adas?)?|plg|mil[ií]metros?|millimet(?:re|er)s?)\b"
    r"|(?:\b(?:in|en|units?|unidad(?:es)?)\b[\s:=]*|[(\[])(in|\"|µm|microns?|micras?)(?=[.,;)\]]|\s*$))",
    re.IGNORECASE,
)
_LONGEST_TEXT = 2000


class Statement(NamedTuple):
    column: Column
    """What the words before the number make of it. The role is `reading` if they name no size or limit."""
    figure: Figure
    start: int
    end: int
    """Where its last word or sign and its number stand in the text."""


@lru_cache(maxsize=4096)
def statements_in(text: str) -> tuple[Statement, ...]:
    """Each number of a text that has a unit or decimals, or is named as a size or a limit."""
    text = DATE.sub(lambda found: " " * len(found[0]), text[:_LONGEST_TEXT])
    statements: list[Statement] = []
    last_end = 0
    for found in _NUMBER.finditer(text):
        figure, before = figure_in(found[0]), _CLAUSE_START.sub("", text[last_end : found.start()])
        if figure is None or YEAR.fullmatch(found[0]) or "paperwork" in title_meanings(before):
            continue
        after = _WORD_AFTER.match(text, found.end())
        column = column_named_by(f"{before} {after[1] if after else ''}")
        if statements and column.role == "reading" and _only_names_a_member(before):
            column = replace(statements[-1].column, heading=column.heading)
        is_a_measurement = bool(figure.unit) or not figure.digits.isdigit() or bool(_DOWN_TO.search(before))
        if is_a_measurement or (column.role != "reading" and _ends_in_a_telling_word(before)):
            last_end = after.end() if after else found.end()
            start = found.start() - len(re.split(r"\s(?=\S*[\s:=]*$)", before, maxsplit=1)[-1])
            statements.append(Statement(column, figure, start, last_end))
    return tuple(statements)


def _only_names_a_member(words: str) -> bool:
    """In `original: bottom 10 mm, side 6 mm`, the second figure is an original too."""
    return member_of(words) is not None and len(words.split()) <= 2


def gives_a_unit(text: str) -> bool:
    return bool(UNIT_IN_A_SENTENCE.search(text))


def _ends_in_a_telling_word(words: str) -> bool:
    """In `original plate 3`, the number is the plate's."""
    last = terms_of(" ".join(re.sub(r"[:=]|\b(is|was|es|era)\b", " ", words).split()[-1:]))
    return bool(
        last.among(QUALIFIERS) or "diameter" in last.meanings or _AT_MOST.search(words) or _AT_LEAST.search(words)
    )


def column_named_by(words: str) -> Column:
    """What the words before a number say that it is."""
    terms = terms_of(words)
    qualifiers = set(terms.among(QUALIFIERS))
    qualifiers |= (
        {"limit", "most"} if _AT_MOST.search(words) else {"limit", "least"} if _AT_LEAST.search(words) else set()
    )
    # `Plate renewed, new 8 mm` and `minimum found 4.1 mm` state no original and no limit.
    was_found = not qualifiers.isdisjoint({"gauged", "docking", "undocking"}) and "limit" not in qualifiers
    measure = measure_of(terms.among(MEASURES), qualifiers)
    role = "reading" if was_found else role_of_figures(measure, qualifiers)
    if role == "reading" and not qualifiers and "diameter" in terms.meanings:
        role = "original"
    role = {"greatest": "limit", "least": "least-allowed"}.get(role, role)
    return Column(role, one_line(words), measure, terms.unit)


def without_limits(heading: str) -> str:
    """`Clearance (max. 4 mm)` heads clearances, and only quotes their limit. Its unit is the limit's too."""
    for statement in reversed(statements_in(heading)):
        others = heading[: statement.start] + heading[statement.end :]
        terms = terms_of(others)
        if statement.column.role in LIMITS and (terms.among(MEASURES) or "gauged" in terms.meanings):
            unit = statement.figure.unit if not terms.unit and statement.figure.unit != "%" else None
            heading = re.sub(r"\(\s*\)", "", others) + (f" ({unit})" if unit else "")
    return heading
