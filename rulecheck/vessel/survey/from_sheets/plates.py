"""Tells one plate, or one length of chain, from another. Forms repeat their names, so the name is not enough."""

from __future__ import annotations

import re
from typing import NamedTuple

from rulecheck.reading.words import fold
from rulecheck.sheets.entries import Entry, Table
from rulecheck.sheets.words import naming
from rulecheck.sheets.words.title_words import title_meanings
from rulecheck.sheets.words.vocabulary import DATE, MEASURES, QUALIFIERS, YEAR, terms_of, words_of

# Ids follow the sheet's language and not the report's, since waivers and baselines name them.
_SPANISH = {"port": "babor", "starboard": "estribor", "frame": "cuaderna", "shackle": "paño", "plate": "plancha"}
_OF_A_REPAIR = {"repair", "repairs", "reparacion", "as", "left", "after", "measurement", "ultrasonic", "ultrasonido"}


class Plate(NamedTuple):
    key: tuple[object, ...]
    """Equal for the same plate in each docking."""
    ids: tuple[str, ...]
    """Names for it, from the shortest to the fullest."""
    side: str | None
    member: str | None
    frame: str
    strake: str


def plate_of(entry: Entry) -> Plate:
    row, name = entry.row, entry.row.name.text
    frame = row.label("frame") or next(filter(None, map(naming.frame_in, row.captions)), "")
    strake = row.label("strake") or naming.strake_in(name, row.captions)
    labels = filter(None, (row.label(role) for role in ("part", "plate", "place", "strake")))
    member = naming.member_of(name, *labels, *row.captions) if entry.kind == "plate" else None
    side = entry.side or (None if naming.name_of(name).side else naming.side_of("", row.captions))
    others = [text for text in (row.label("number"), row.label("place"), row.group) if text and text != name]
    places = [text for text in row.captions if naming.names_a_place(text) and text not in (row.group, row.zone)]
    original = round(entry.original.mm, 3) if entry.original else None
    told_apart_by = frozenset(word for text in (row.group, *places) for word in _place_words(text))
    labelled = map(fold, (row.label("number"), row.label("place"), row.zone, row.position))
    key = entry.kind, fold(name), side, fold(frame), fold(strake), member, original, *labelled, told_apart_by
    return Plate(key, _ids(entry, side, frame, strake, others, places), side, member, frame, strake)


def _place_words(caption: str) -> list[str]:
    """The words of a caption that say where, and not when or what was measured."""
    words = words_of(YEAR.sub(" ", DATE.sub(" ", caption)))
    kept = [word for word in words if word not in _OF_A_REPAIR and not title_meanings(word) & {"docking", "paperwork"}]
    return [" ".join(word for word in kept if not terms_of(word).among({*MEASURES, *QUALIFIERS}))] if kept else []


def _ids(
    entry: Entry, side: str | None, frame: str, strake: str, others: list[str], places: list[str]
) -> tuple[str, ...]:
    row, words = entry.row, _SPANISH if _is_spanish(entry.row.table) else {}
    name, at_frame = _name_and_frame(entry, frame, strake, words)
    short = " ".join(filter(None, (name, side and words.get(side, side))))
    needs_no_strake = row.zone or row.position or (row.table.form.criteria and naming.PLATE_CODE.search(name))
    fuller = _listed(short, at_frame or ("" if needs_no_strake else strake), row.zone)
    others = [text for text in others if naming.frame_in(text) != frame or not frame]
    fullest = _listed(fuller, *others, row.position if row.position != row.name.text else "")
    placed = _listed(fullest, *(text for text in places[:2] if not naming.frame_in(text)))
    # Forms with sections or criteria of their own repeat every name, so a short name would mislead.
    return (fullest, placed) if row.zone or row.table.form.criteria else (short, fuller, fullest, placed)


def _name_and_frame(entry: Entry, frame: str, strake: str, words: dict[str, str]) -> tuple[str, str]:
    """A number alone is given a noun. In a form of frames, the frame is the name."""
    name, at_frame = entry.row.name.text, frame and f"{words.get('frame', 'frame')} {frame}"
    if entry.row.zone and not name:
        return at_frame, ""
    if name.isdigit() or not name:
        noun = "shackle" if entry.kind == "chain" else strake or "plate"
        name = f"{words.get(noun, noun)} {name}".strip()
    return name, at_frame


def _listed(*texts: str) -> str:
    return ", ".join(filter(None, texts))


def _is_spanish(table: Table) -> bool:
    if "spanish" not in table.known:
        headings = fold(" ".join(column.heading for column in table.form.columns.values()))
        table.known["spanish"] = re.search(
            "babor|estribor|espesor|plancha|pano|grillete|diametro|medid|banda", headings
        )
    return bool(table.known["spanish"])


class Repeats:
    """Within one sheet, two members that are read for the same thing at the same time are two plates."""

    def __init__(self) -> None:
        self._members: dict[object, dict[object, int]] = {}

    def number_of(self, entry: Entry, plate: Plate) -> int:
        """0 for the first plate with this key, 1 for the second, and so on."""
        row = entry.row
        member = row.table if entry.kind == "chain" else (row.table, row.first_line, row.name.column)
        when = row.date, row.stage_in_captions, *map(row.label, ("date", "stage", "station", "direction"))
        claims = {(key, value.column.stage, value.column.date) for key, value in entry.measurements}
        lists = [self._members.setdefault((plate.key, when, claim), {}) for claim in claims]
        return max((members.setdefault(member, len(members)) for members in lists), default=0)
