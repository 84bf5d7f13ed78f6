"""What a row's name says of its part: its kind, its role, its side."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache

from rulecheck.sheets.words.vocabulary import Lexicon, terms_of, words_of

_PLACES = {
    "aft": "aft after aftmost popa pp popel outboard",
    "forward": "forward fwd fore proa pr proel inboard gland prensa prensaestopa prensaestopas",
    "middle": "mid middle centre center central centro medio",
    "upper": "upper top superior sup alto arriba",
    "lower": "lower bottom inferior inf bajo abajo",
    "port": "port portside babor br bb",
    "starboard": "starboard stbd stb estribor er eb",
}
_THINGS = {
    "bearing": "bearing bearings brg bush bushing descanso descansos cojinete buje casquillo cutless",
    "tube": "stern-tube sterntube s-t tube tubo bocina codaste stern",
    "strut": "strut bracket a-bracket p-bracket a-frame arbotante",
    "intermediate": "intermediate interm intermedio intermedia line plummer pedestal tunnel linea",
    "gearbox": "gearbox reductora reductor",
    "shaft": "linea-ejes linea-eje shaft-line shafting shaft shafts tail tailshaft propeller eje "
    "ejes cola helice portahelice",
    "rudder": "rudder rudders timon timones gobierno steering",
    "pintle": "pintle pintles gudgeon heel pinzote macho tintero talon",
    "stock": "stock mecha baron varon",
    "neck": "neck trunk limera cuello",
    "carrier": "carrier",
    "jumping": "jumping jump salto",
    "coupling": "coupling flange acoplamiento acople brida machon",
    "chain": "chain shackle shot cadena cadenas grillete pano anchor ancla",
    "davit": "davit crane derrick rope wire pescante grua pluma",
}
_MEMBERS = {
    "keel": "keel quilla",
    "bottom": "bottom bilge garboard fondo pantoque aparadura",
    "side": "side transom costado espejo",
    "shell": "shell hull forro casco",
    "sheer-strake": "sheer sheerstrake cinta",
    "strength-deck": "main-deck upper-deck strength-deck stringer-plate cubierta-principal trancanil",
    "other-deck": "tween-deck lower-deck second-deck forecastle-deck poop-deck entrepuente cubierta-castillo",
    "deck": "deck cubierta",
    "inner-bottom": "inner-bottom tank-top tanktop doble-fondo",
    "tank-bulkhead": "tank-bulkhead mamparo-tanque",
    "bulkhead": "bulkhead bhd mamparo",
    "primary": "floor floors girder girders web-frame varenga varengas vagra bularcama",
    "hatch": "hatch coaming escotilla brazola",
    "stiffener": "stiffener stiffeners longitudinal longitudinals longl refuerzo refuerzos",
    "frame": "frame frames cuaderna cuadernas",
    "hold-frame": "side-shell-frame side-shell-frames shell-frames hold-frame hold-frames",
    # The bottom of a `double bottom tank` says where the member is, and not what it is.
    "tank": "bottom-tank bottom-tanks side-tank side-tanks bottom-ballast bilge-tank bilge-well bilge-hopper",
}
# A girder of the bottom is a girder; a sheer strake of the side is a sheer strake.
_MEMBER_ORDER = (
    *(
        "hold-frame",
        "primary",
        "stiffener",
        "hatch",
        "tank-bulkhead",
        "bulkhead",
        "inner-bottom",
        "keel",
        "sheer-strake",
    ),
    *("strength-deck", "other-deck", "deck", "bottom", "side", "shell", "frame"),
)
_PART_WORDS, _MEMBER_WORDS = Lexicon(_PLACES, _THINGS), Lexicon(_MEMBERS)
_OF_A_RUDDER = frozenset({"rudder", "pintle", "stock", "neck", "carrier", "jumping"})
_OF_NO_ACCOUNT = frozenset({"report", "record", "informe", "calibration", "cable"})
_PLACES_ON_BOARD = frozenset(
    "tank tanque estanque hold bodega peak pique rasel compartment compartimento room sala cofferdam strake traca "
    "zone zona location ubicacion bulkhead mamparo".split()
)
_FRAME = re.compile(
    r"\b(?:frames?|fr|cuadernas?|cda)\b\.?\s*(?:n[oº°]\.?|number)?\s*:?\s*(\d+(?:\s*[-~]\s*\d+)?)", re.I
)
_STRAKE = re.compile(r"\b([A-Z])\W{1,3}(?i:strake)|(?i:strake|traca)\W{1,3}([A-Z])\b")
PLATE_CODE = re.compile(r"\b([A-Z])[- ]?\d{1,3}\b")
ORDINAL = re.compile(r"\d{1,2} ?(?:st|nd|rd|th)\b|amidships?\b", re.I)
_OF_A_LINE = frozenset({"tube", "strut", "shaft", "gearbox"})


@dataclass(frozen=True, slots=True)
class Name:
    meanings: frozenset[str]
    numbers: tuple[str, ...]
    is_plain: bool
    """Whether every word of it is known."""

    @property
    def side(self) -> str | None:
        sides = self.meanings & {"port", "starboard"}
        return next(iter(sides)) if len(sides) == 1 else None

    @property
    def place(self) -> frozenset[str]:
        return self.meanings & {"aft", "forward", "middle", "upper", "lower"}

    @property
    def names_a_thing(self) -> bool:
        return not self.meanings.isdisjoint(_THINGS)


@lru_cache(maxsize=8192)
def name_of(text: str) -> Name:
    found, rest = _PART_WORDS.read(words_of(text))
    letters = {"p": "port", "s": "starboard"}
    found += [side for letter, side in letters.items() if re.search(rf"(?<![\w/-]){letter}(?![\w/-])", text.casefold())]
    unknown = set(terms_of(text).unknown).intersection(rest) - _OF_NO_ACCOUNT
    return Name(frozenset(found), tuple(word for word in rest if word.isdigit()), not unknown)


def is_of_a_rudder(name: str, context: tuple[str, ...]) -> bool:
    """By the name, or else by the nearest caption that speaks of only one of rudder and shaft."""
    if not name_of(name).meanings.isdisjoint(_OF_A_RUDDER):
        return True
    for text in (name, *context):
        meanings = name_of(text).meanings
        of_rudder, of_line = not meanings.isdisjoint(_OF_A_RUDDER), not meanings.isdisjoint(_OF_A_LINE)
        if of_rudder != of_line:
            return of_rudder
    return False


def side_of(name: str, context: tuple[str, ...]) -> str | None:
    """`Port of Talcahuano` in a caption is no side."""
    captions = (name_of(text) for text in context)
    return name_of(name).side or next((each.side for each in captions if each.side and each.is_plain), None)


def shaft_role(name: str, context: tuple[str, ...]) -> str | None:
    own = name_of(name)
    words = own.meanings
    if "gearbox" in words or ("intermediate" in words and words.isdisjoint({"tube", "strut"})):
        return "gearbox" if "gearbox" in words else "intermediate"
    is_outboard = own.is_plain or (not words.isdisjoint({"tube", "strut"}) and not _is_a_bush_of_something(name))
    nearest = name_of(context[0]).meanings if context else frozenset()
    if not is_outboard or (words.isdisjoint(_OF_A_LINE) and "intermediate" in nearest and "tube" not in nearest):
        return None
    if not words.isdisjoint({"forward", "middle", "intermediate"}):
        return "stern-tube"
    # A stern tube's only bearing is its aft one.
    return "aft" if "aft" in words or (not words.isdisjoint(_OF_A_LINE) and not own.numbers) else None


def _is_a_bush_of_something(name: str) -> bool:
    """In Peru any bush is a `bocina`, so one of a thing that is not known need not be the stern tube's."""
    found = re.search(r"\bbocina del? (?:la )?(\w+)", name, re.IGNORECASE)
    return found is not None and not name_of(found[1]).is_plain


def rudder_role(name: str) -> str | None:
    """By the first word that gives one: a `stock bearing (above pintle)` is the stock's."""
    words = _PART_WORDS.read(words_of(name))[0]
    first = next((word for word in words if word in ("jumping", "pintle", "carrier", "stock", "neck")), None)
    if first in ("pintle", "jumping"):
        return "pintle" if first == "pintle" else None
    if "neck" not in words and (first == "carrier" or "intermediate" in words or (first and "upper" in words)):
        return "intermediate"
    return "stock" if first else None


@lru_cache(maxsize=8192)
def member_of(*texts: str) -> str | None:
    """From the first text that names one. A bare `deck`, `frame 12` or `deck or bottom` settles nothing."""
    for text in texts:
        found = _MEMBER_WORDS.read(words_of(text))[0]
        member = next((member for member in _MEMBER_ORDER if member in found), None)
        if len(set(found)) > 1 and {"or", "o"}.intersection(words_of(text)):
            continue
        if member and member not in ("deck", "frame"):
            return {"shell": "side", "hold-frame": "frame"}.get(member, member)
        if member == "deck":
            return next(
                (other for other in map(member_of, texts[texts.index(text) + 1 :]) if "deck" in str(other)), None
            )
    return None


def names_a_part(text: str) -> bool:
    name = name_of(text)
    return name.names_a_thing or bool(name.place and name.is_plain) or member_of(text) is not None


def names_one_bearing(text: str) -> bool:
    """`Rudder pintle` and `aft bearing` do, and so can name the rows under them. `Bearings` does not."""
    name = name_of(text)
    is_specific = not name.meanings.isdisjoint({"pintle", "stock", "neck", "strut", "carrier"})
    is_bearing = "bearing" in name.meanings or "tube" in name.meanings
    return is_specific or (is_bearing and bool(name.place or "intermediate" in name.meanings))


def frame_in(text: str) -> str:
    """The 44-45 of `at Fr.No.: 44~45`."""
    found = _FRAME.search(text)
    return re.sub("~", "-", found[1]) if found else ""


def strake_in(name: str, captions: tuple[str, ...]) -> str:
    """The A of `Bottom A3`, or of `"A" strake`."""
    if found := PLATE_CODE.search(name):
        return found[1]
    return next((found[1] or found[2] for text in captions if (found := _STRAKE.search(text))), "")


def names_a_place(caption: str) -> bool:
    """Whether a caption tells its plates from others of the same name, as `No. 2 cargo hold` does."""
    return bool(frame_in(caption)) or not _PLACES_ON_BOARD.isdisjoint(words_of(caption))
