"""Units that are built from their parts, such as `lb-in-s/rad` and `lb/cu in`."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from itertools import product

_MOST_PARTS = 6
# Each spelling with what it may stand for. Engineers write kg, lb and t for the force as well as the mass.
_PARTS: dict[str, tuple[str, ...]] = {
    spelling: meanings
    for spellings, meanings in {
        "mm": ("mm",), "cm": ("cm",), "dm": ("(0.1 * m)",), "m mt mts": ("m",), "km": ("km",),
        "in inch inches plg pulg": ("inch",), "ft foot feet pie pies": ("ft",),
        "g": ("(1e-3 * kg)",), "kg kgs": ("kg", "kgf"), "lb lbs": ("lb", "lbf"), "t": ("tonne", "(1e3 * kgf)"),
        "slug": ("(lbf * s ** 2 / ft)",), "lbm": ("lb",),
        "n": ("N",), "dan": ("(10 * N)",), "kn": ("kN",), "mn": ("(1e6 * N)",), "gn": ("(1e9 * N)",),
        "kgf kp": ("kgf",), "tf": ("(1e3 * kgf)",), "lbf": ("lbf",), "kip kips": ("kip",),
        "nm": ("(N * m)",), "knm": ("(kN * m)",), "mnm": ("(1e6 * N * m)",),
        "s sec seg": ("s",), "min": ("minute",), "h hr": ("hour",),
        "rad radian": ("rad",), "mrad": ("(1e-3 * rad)",), "deg degree grado °": ("degree",),
        "l lt lts": ("litre",), "gal": ("gallon",),
    }.items()
    for spelling in spellings.split()
}  # fmt: skip
_POWER_WORDS = {"sq": "2", "cu": "3"}
_PART = re.compile(r"(?:(sq|cu)\.? ?)?([a-z]+|°)(?:\^|\*\*)?([1-4])?(?:[ .·⋅•*×-]+|$)", re.IGNORECASE)


def possible_definitions(spelling: str) -> Iterator[str]:
    """In pint's notation, and made of the table's text alone. Everything after a slash divides."""
    plain = unicodedata.normalize("NFKC", spelling.replace("º", "°")).replace("(", "").replace(")", "")
    above, *below = re.split(r"/| per ", plain)
    sides = [_factors(side.strip(), sign) for side, sign in zip((above, *below), ("", "-"), strict=False)]
    if len(below) <= 1 and all(sides) and sum(map(len, sides)) <= _MOST_PARTS:
        yield from (" * ".join(chosen) for chosen in product(*(factor for side in sides for factor in side)))


def _factors(text: str, sign: str) -> list[list[str]]:
    """The meanings of each part; nothing if any part is not known."""
    factors, position = [], 0
    while position < len(text):
        found = _PART.match(text, position)
        # Case is ignored, but mN is a real unit a billion times smaller than MN.
        if not found or found[2].casefold() not in _PARTS or found[2].startswith("mN") or (found[1] and found[3]):
            return []
        power = _POWER_WORDS[found[1].casefold()] if found[1] else found[3] or "1"
        factors.append([f"{meaning} ** {sign}{power}" for meaning in _PARTS[found[2].casefold()]])
        position = found.end()
    return factors
