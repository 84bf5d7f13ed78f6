"""What each column of a readings sheet holds, from its English or Spanish heading."""

from __future__ import annotations

import re
from dataclasses import dataclass

from rulecheck.reading import units
from rulecheck.reading.messages import nearest
from rulecheck.reading.words import fold

LABELS = {
    "part": "part part-id id component bearing pieza parte elemento componente descanso cojinete",
    "station": "station sta position estacion est posicion seccion punto",
    "direction": "direction dir direccion sentido plano",
    "date": "date survey-date fecha",
    "stage": "stage etapa condicion",
    "unit": "unit units unidad unidades",
    "measure": "measure measurement reading quantity type medida medicion lectura magnitud tipo",
    "value": "value valor",
    "notes": "notes note remarks comments comment notas nota observaciones observacion obs comentarios "
    "inspector no n item",
}
MEASURES = {
    "bore": "bore bush bush-bore bearing-bore bocina interior-bocina buje",
    "journal": "journal shaft puno munon eje",
    "clearance": "clearance weardown claro claros huelgo huelgos holgura juego",
    "ovality": "ovality ovalidad ovalamiento ovalizacion",
    "liner_thickness": "liner-thickness liner espesor-camisa camisa espesor",
    "groove_depth": "groove-depth groove profundidad-ranura profundidad-canal ranura canal",
    "cone_contact": "cone-contact contact contacto-cono contacto",
    "face_gap": "face-gap gap abertura abertura-brida",
    "runout": "runout run-out excentricidad descentramiento",
    "leaking": "leaking leak leaks fuga fugas filtracion",
}
DIRECTIONS = {
    "vertical": "vertical v vert top-bottom up-down arriba-abajo",
    "horizontal": "horizontal h hor horiz port-starboard p-s babor-estribor br-er athwartships transversal",
    "longitudinal": "longitudinal fore-aft proa-popa",
}
_FILLERS = frozenset(
    {"de", "del", "la", "el", "of", "measured", "medido", "diameter", "diametro", "diametral", "dia", "ø"}
)
_LIMIT_WORDS = frozenset(
    {"limit", "limite", "allowed", "allowable", "admisible", "admisibles", "permisible", "permitido"}
)
_BOUND_WORDS = frozenset({"max", "maximum", "maximo", "min", "minimum", "minimo", "wear", "desgaste"})
_BRACKETED = re.compile(r"[(\[]\s*([^()\[\]]*?)\s*[)\]]")
_TRAILING = re.compile(r"(?:[\s_,/]+(?:in|en))?[\s_,/]+([^\s_,/]+)$", re.IGNORECASE)
_LETTER_PAIR = re.compile(r"([a-z])(?:-?\1)?")


def _by_word(meanings: dict[str, str]) -> dict[str, str]:
    return {word: meaning for meaning, words in meanings.items() for word in words.split()}


_LABEL_WORDS, _MEASURE_WORDS, _DIRECTION_WORDS = map(_by_word, (LABELS, MEASURES, DIRECTIONS))


@dataclass(frozen=True, slots=True)
class Column:
    heading: str
    key: str | None
    """A key of `LABELS` or `MEASURES`; None if the heading is not understood."""
    unit: str | None = None
    direction: str | None = None


def is_unit(text: str) -> bool:
    return bool(units.LENGTH.find(text) or units.SHARE.find(text))


def direction_named(text: str) -> str | None:
    """`Vertical` and `V` as `vertical`; `A-A`, `AA` and `a` as `a-a`."""
    word = "-".join(_words(text))
    if word in _DIRECTION_WORDS:
        return _DIRECTION_WORDS[word]
    return f"{word[0]}-{word[0]}" if _LETTER_PAIR.fullmatch(word) else None


def _words(text: str) -> list[str]:
    return [
        word for word in re.findall(r"[^\W_]+", fold(text.replace("º", "").replace("°", ""))) if word not in _FILLERS
    ]


def _without_unit(heading: str) -> tuple[str, str | None]:
    for found in (*_BRACKETED.finditer(heading), _TRAILING.search(heading)):
        if found and is_unit(found[1]):
            return heading[: found.start()] + " " + heading[found.end() :], found[1]
    return heading, None


def read_heading(heading: str) -> Column:
    text, unit = _without_unit(heading[:120])
    words = _words(text)
    if heading.startswith("#"):
        return Column(heading, "notes")
    if not _LIMIT_WORDS.isdisjoint(words):
        # `clearance limit` holds limits; `clearance H, limit 5` holds readings, and only quotes one.
        limited = "-".join(word for word in words if word not in _LIMIT_WORDS | _BOUND_WORDS)
        return Column(heading, "notes" if not limited or limited in _MEASURE_WORDS else None, unit)
    # `bearingId` and `LinerThickness`
    if len(words) == 1 and re.search("[a-z][A-Z]", text) and words[0] not in _MEASURE_WORDS | _LABEL_WORDS:
        words = _words(re.sub("(?<=[a-z])(?=[A-Z])", " ", text))
    if label := _LABEL_WORDS.get("-".join(words)):
        return Column(heading, label, unit)
    for cut in range(len(words), -1, -1):
        for name, rest in ((words[:cut], words[cut:]), (words[cut:], words[:cut])):
            direction = direction_named(" ".join(rest))
            if (measure := _MEASURE_WORDS.get("-".join(name))) and (direction or not rest):
                return Column(heading, measure, unit, direction)
    if words and words[-1] in ("station", "estacion"):
        return Column(heading, "station")
    return Column(heading, None, unit)


def may_be_a_measure(column: Column) -> bool:
    """Whether passing over this column could lose a reading."""
    words = _words(column.heading)
    return bool(
        column.unit
        or not words
        or direction_named(column.heading)
        or any(nearest(word, _MEASURE_WORDS) for word in words)
    )


def is_header(columns: list[Column]) -> bool:
    keys = [column.key for column in columns if column.key and column.key != "notes"]
    return len(keys) >= 2 and ("value" in keys or any(key in MEASURES for key in keys))
