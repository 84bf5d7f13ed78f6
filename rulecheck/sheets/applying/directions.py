"""Finds the side or the end at which a row was measured, where that is written in its name or as a lone letter."""

from __future__ import annotations

import re

from rulecheck.sheets.entries import Row
from rulecheck.sheets.words.naming import is_of_a_rudder, name_of, names_a_part
from rulecheck.sheets.words.vocabulary import DIRECTIONS, SIDES, direction_of_letter, terms_of

_AN_END = re.compile(r"[\s,(–-]+(?:(fwd|forward|aft|after) end|(?:lado|extremo) (?:de )?(proa|popa))\)?$", re.I)
_LAST_WORD = re.compile(r"(.+?)[\s,(/–-]+([^\s,(/–]+?)\)?")


def settle_directions(rows: list[Row]) -> None:
    """The rows are those of one section. They are changed in place."""
    for role in ("direction", "station", "side"):
        _spell_out_letters(rows, role)
    for row in rows:
        if (end := _AN_END.search(row.name.text)) and names_a_part(stem := row.name.text[: end.start()]):
            row.labels.setdefault("station", row.name._replace(text=f"{end[1] or end[2]} end"))
            row.name = row.name._replace(text=stem)
    _split_gaps_from_names(rows)


def _spell_out_letters(rows: list[Row], role: str) -> None:
    """A lone letter is read beside the others in its column: B is the bottom beside T."""
    texts = {row.labels[role].text for row in rows if role in row.labels}
    letters = {text: terms.letters[0] for text in texts if len(text) == 1 and (terms := terms_of(text)).letters}
    if role == "station" and not set(letters.values()) <= set("tbpsfa"):
        return
    for row in rows if letters else ():
        if (cell := row.labels.get(role)) and cell.text in letters:
            word = direction_of_letter(letters[cell.text], set(letters.values()))
            row.labels[role] = cell._replace(text=word) if word in SIDES else cell


def _split_gaps_from_names(rows: list[Row]) -> None:
    """`Aft bearing, top` is a gap of the aft bearing."""
    sides_of: dict[str, set[str]] = {}
    endings = []
    for row in rows:
        found = _LAST_WORD.fullmatch(row.name.text[:200])
        side = next(iter(terms_of(found[2]).among(DIRECTIONS)), None) if found else None
        if found and side and "direction" not in row.labels and names_a_part(found[1]):
            sides_of.setdefault(found[1], set()).add(side)
            endings.append((row, found[1], side))
    for row, stem, side in endings:
        sides = sides_of[stem]
        is_a_gap = (
            {"forward", "aft"} <= sides if is_of_a_rudder(stem, row.captions) else bool(sides & {"top", "bottom"})
        )
        has_no_direction = any(column.direction is None and column.holds_readings for column, _ in row.figures)
        is_a_bearing = name_of(stem).names_a_thing or name_of(stem).is_plain
        if (is_a_gap or side not in (*SIDES, "middle")) and has_no_direction and is_a_bearing:
            row.labels["direction"] = row.name._replace(text=side)
            row.name = row.name._replace(text=stem)
