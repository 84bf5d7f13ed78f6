"""The words of yards' sheets, in English and Spanish, and what a text says in them."""

from __future__ import annotations

import difflib
import re
from collections.abc import Container, Iterator, Set
from dataclasses import dataclass, replace
from functools import lru_cache

from rulecheck.reading import units
from rulecheck.reading.words import fold

LABELS = {
    "part": "part id component bearing bearings pieza parte elemento componente descanso descansos cojinete cojinetes "
    "description descripcion name nombre designation denominacion identificacion member structural-member element "
    "structural-element structural-component structure estructura",
    "plate": "plate plates plating plancha planchas planchaje chapa chapas placa plate-position",
    "strake": "strake traca hilada strake-position",
    "frame": "frame frames fr frs frm cuaderna cuadernas cda cdas cdna cuad",
    "shackle": "shackle shackles shot shots grillete grilletes pano panos tramo chain cadena",
    "place": "location ubicacion lugar zona zone area localizacion tank tanque estanque hold bodega compartment "
    "compartimento",
    "station": "station sta position pos estacion est posicion seccion section punto puntos point points link eslabon",
    "number": "no n nr nro num number numero item letter letra ref sl",
    "side": "side banda lado",
    "direction": "direction dir direccion sentido plano",
    "date": "date fecha",
    "stage": "stage etapa condicion",
    "unit": "unit units unidad unidades",
    "measure": "measure quantity type magnitud tipo parameter parametro",
    "value": "value values valor valores",
    "lining": "material lining revestimiento bush-material bearing-material material-bocina material-buje",
    "lubricant": "lubricant lubrication lubricante lubricacion",
    "vessel": "vessel ship nave buque barco embarcacion vessel-name ship-name nombre-nave",
    "remark": "notes note remarks remark comments comment notas nota observaciones observacion obs comentarios "
    "result resultado status estado condition verdict action accion evaluacion evaluation judgement dictamen",
    "other": "inspector operator operador sketch croquis weight peso temperature temperatura temp width ancho length "
    "largo longitud grade grado qty cantidad axial dimensions dimensiones price precio cost costo photo foto page "
    "pagina time hora breadth spacing velocity velocidad",
}
MEASURES = {
    "bore": "bore bush bushing bocina buje casquillo i-d inside inner interior int",
    "journal": "journal shaft puno munon eje o-d od outside outer exterior ext stock mecha pintle pinzote pin",
    "clearance": "clearance clearances clr claro claros huelgo huelgos holgura holguras juego juegos luz luces "
    "feeler-gap feeler-gaps",
    "weardown": "weardown wear-down caida",
    "poker_depth": "poker poker-depth galga-caida",
    "ovality": "ovality ovalidad ovalamiento ovalizacion",
    "liner": "liner sleeve camisa",
    "thickness": "thickness thicknesses thk thick espesor espesores esp ut",
    "diameter": "diameter diameters dia diam diametro diametros ø size calibre",
    "groove_depth": "groove-depth groove profundidad-ranura profundidad-canal ranura canal",
    "cone_contact": "cone-contact contact contacto-cono contacto",
    "face_gap": "face-gap abertura abertura-brida abertura-caras",
    "gap": "gap gaps",
    "runout": "runout run-out excentricidad descentramiento",
    "leaking": "leaking leak leaks fuga fugas filtracion",
    "pit_depth": "pit pits pitting pit-depth pitting-depth picadura picaduras profundidad-picadura",
    "broken_wires": "broken-wires alambres-rotos hilos-rotos",
    "stretched_lay": "stretched-lay paso-estirado",
    "proof_load": "proof-load test-load carga-prueba carga-ensayo",
    "load": "swl wll safe-working-load carga-trabajo",
    "wires": "wires alambres",
}
QUALIFIERS = {
    "gauged": "gauged gauging gaugings measured measurement measurements reading readings medido medida medidas "
    "medidos medicion mediciones lectura lecturas lect calibrado calibracion real actual remaining remanente residual "
    "worn gastado now latest obtenido registrado recorded observed",
    "original": "original orig org nominal nom as-built built design diseno construccion when-new new nuevo nueva "
    "base reference referencia as-fitted fitted installation installed instalacion assembly montaje armado drawing",
    "required": "required exigido requerido rule reglamentario",
    "limit": "limit limits limite limites allowed allowable allow alwb allwb permissible permitted admisible "
    "criterion criteria criterio spec specification especificacion allowance "
    "diminution-level admisibles adm perm permisible permitido permitida tolerance "
    "tolerancia recommended recomendado acceptable aceptable",
    "renewal": "renewal renew ren renovacion cambio rechazo",
    "substantial": "substantial sustancial",
    "margin": "margin margen reserve reserva remaining-allowance remaining-corrosion remaining-corr",
    "most": "max maximum maximo maxima",
    "least": "min minimum minimo minima least",
    "loss": "diminution dim dimin dism loss wastage wear reduction desgaste perdida disminucion merma reduccion "
    "corrosion difference diferencia diff dif",
    "mean": "mean average avg promedio prom media",
    "total": "total sum suma diametral diametrical",
    "radial": "radial radiales per-side por-lado each-side",
    "across": "cross across cruz",
    "previous": "previous prev previo previa old",
    "docking": "as-found found before before-repair before-repairs present current this arrival antes "
    "antes-reparacion antes-reparar encontrado encontrada subida entrada presente dismantling desmontaje",
    "undocking": "as-left after-repair after-repairs despues despues-reparacion despues-reparar tras-reparacion bajada "
    "salida reparado",
}
# Each means one thing or another, by the headings beside it.
_TWO_SENSES = {
    "after": "after",
    "left": "left",
    "final": "final fin",
    "initial": "initial inicial inicio start",
    "last": "last ultima ultimo after-last-repair",
    "anterior": "anterior",
    "ps": "ps",
}
_LINES = {"port-line": "port-shaft eje-babor", "starboard-line": "starboard-shaft stbd-shaft eje-estribor"}
# The ends of a bush. Alone, `entrada` and `salida` are the vessel's arrival in dock and its departure.
ENDS = {
    "inlet-end": "lado-entrada extremo-entrada boca-entrada inlet-end inlet",
    "outlet-end": "lado-salida extremo-salida boca-salida outlet-end outlet",
}
DIRECTIONS = {
    "vertical": "vertical v vert top-bottom t-b tb up-down arriba-abajo sup-inf superior-inferior ar-ab",
    "horizontal": "horizontal h hor horiz port-starboard port-stbd p-s babor-estribor br-er bb-eb b-e athwartships "
    "transversal transverse",
    "longitudinal": "longitudinal fore-aft fwd-aft forward-aft f-a fa proa-popa pr-pp",
    "top": "top upper up arriba superior sup",
    "bottom": "bottom btm bot lower down abajo inferior inf",
    "port": "port portside port-side babor br izquierda",
    "starboard": "starboard stbd stb sb starboard-side stbd-side estribor er eb right derecha",
    "forward": "forward fwd fore proa pr",
    "aft": "aft popa pp posterior",
    "middle": "mid middle centre center centro medio",
}
_FILLERS = (
    "de del la el los las en por con y o al of the at by in or and to on for end extremo feeler feelers gauge gauges "
    "galga galgas sonda maker makers fabricante class clase survey docking carena varada inspeccion depth profundidad"
)
SIDES = ("top", "bottom", "port", "starboard", "forward", "aft")
_CLOCK = {"12": "top", "6": "bottom", "9": "port", "3": "starboard"}
_DEGREES = {"0": "top", "180": "bottom", "270": "port", "90": "starboard"}
_ON_THE_DIAL = re.compile(r"\b(12|[369]) ?(?:o.?clock|h\b|hrs?\b)|\b(0|90|180|270) ?[°º]", re.IGNORECASE)
_BRACKETED = re.compile(r"[(\[]\s*([^()\[\]]*?)\s*[)\]]")
# The (a) and the (c1)=(b1)-(a) by which a printed form shows how a column is worked out.
_SYMBOL_OR_FOOTNOTE = re.compile(r"(?<=\S)\s+[\[(]*\([a-d]\d?\)(?:[-=+/\])\s\d]|\([a-d]\d?\))*(?=$|\s)|\*+")
_THICKNESS_SYMBOLS = {"0": "original thickness", "min": "minimum thickness", "act": "gauged thickness"}
_THICKNESS_SYMBOL = re.compile(r"^[te]_?(0|min|act)\b")
_TRAILING = re.compile(r"(?:^|(?:[\s_,/]+(?:in|en))?[\s_,/]+)([^\s_,/]+?)\.?$", re.IGNORECASE)
DATE = re.compile(
    r"\b(?:\d{4}[-/.]\d{1,2}[-/.]\d{1,2}|\d{1,2}[-/.]\d{1,2}[-/.]\d{4}"
    r"|\d{1,2}(?:st|nd|rd|th)?[-/ ](?:de )?[A-Za-z]{3,10}\.?[-/ ,]+(?:del? )?\d{4}|[A-Za-z]{3,9}\.? \d{1,2}, ?\d{4})\b"
)
YEAR = re.compile(r"(?:19|20)\d\d")
# Only words that no other word of the trade resembles: `reparar` is one letter from `reparado`, and means the opposite.
_OFTEN_MISSPELT = (
    "diminution thickness original gauged clearance allowable maximum minimum position forward starboard reading "
    "structural description diameter remaining renewal voluntary addition espesor diametro admisible estribor desgaste"
).split()
_LONGEST_PHRASE = 3
_LONGEST_TEXT = 200


class Lexicon:
    """Phrases, by what they mean. The longest phrase wins."""

    def __init__(self, *groups: dict[str, str]) -> None:
        self.meanings = {
            phrase: meaning for group in groups for meaning, phrases in group.items() for phrase in phrases.split()
        }

    def places(self, words: list[str]) -> Iterator[tuple[int, str | None]]:
        """Where each phrase starts, with its meaning. A word that is in no phrase has None."""
        at = 0
        while at < len(words):
            for length in range(min(_LONGEST_PHRASE, len(words) - at), 0, -1):
                if meaning := self.meanings.get("-".join(words[at : at + length])):
                    break
            yield at, meaning
            at += length

    def read(self, words: list[str]) -> tuple[list[str], list[str]]:
        """The meanings found, in order, and the words left over."""
        places = list(self.places(words))
        return [meaning for _, meaning in places if meaning], [words[at] for at, meaning in places if not meaning]


_HEADINGS = Lexicon(LABELS, MEASURES, QUALIFIERS, DIRECTIONS, ENDS, _TWO_SENSES, _LINES)
_FILLER_WORDS = frozenset(_FILLERS.split())
_LINKS = frozenset({"de", "del", "la", "el", "of", "the", "to", "and", "y"})


@dataclass(frozen=True, slots=True)
class Terms:
    meanings: tuple[str, ...] = ()
    letters: tuple[str, ...] = ()
    """Lone letters, which only their neighbours explain: B is bottom beside T, and a plane beside A."""
    numbers: tuple[str, ...] = ()
    unknown: tuple[str, ...] = ()
    unit: str | None = None
    date: str | None = None
    """A whole date, or a year."""

    @property
    def says_something(self) -> bool:
        return bool(self.meanings or self.unit)

    def among(self, group: Container[str]) -> list[str]:
        return [meaning for meaning in self.meanings if meaning in group]


def words_of(text: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])|[º°]|['’]s\b", " ", text[:_LONGEST_TEXT])
    return [word for word in re.findall(r"\d+|[^\W\d_]+", fold(spaced).replace("⌀", "ø")) if word not in _LINKS]


@lru_cache(maxsize=8192)
def respelt(word: str) -> str:
    """The word that a heading's slip stands for: `dimunition` gives `diminution`."""
    if len(word) < 5 or word in _HEADINGS.meanings or word in _FILLER_WORDS:
        return word
    alike = [known for known in _OFTEN_MISSPELT if known[0] == word[0] and abs(len(known) - len(word)) < 2]
    return next(iter(difflib.get_close_matches(word, alike, n=1, cutoff=0.8)), word)


@lru_cache(maxsize=256)
def is_unit(text: str) -> bool:
    return bool(units.LENGTH.find(text) or units.SHARE.find(text) or text in ("t", "kg", "ton", "tonnes", "lb"))


def _without_unit(text: str) -> tuple[str, str | None]:
    for found in (*_BRACKETED.finditer(text), _TRAILING.search(text)):
        # A lone letter is a unit only in brackets.
        if found and is_unit(found[1]) and (found.re is _BRACKETED or not re.fullmatch("[A-Za-z]", found[1])):
            return text[: found.start()] + " " + text[found.end() :], found[1]
    if found := re.search(r"%|\bmm\b", text):
        return text.replace(found[0], " "), found[0]
    return text, None


@lru_cache(maxsize=8192)
def terms_of(text: str) -> Terms:
    text = " ".join(text[:_LONGEST_TEXT].split())
    text = re.sub(r"^(\d+)[.,]0$", r"\1", text)
    if day := DATE.search(text):
        text = text.replace(day[0], " ").strip()
    text = _THICKNESS_SYMBOL.sub(lambda found: _THICKNESS_SYMBOLS[found[1].casefold()], text)
    text = _SYMBOL_OR_FOOTNOTE.sub(" ", text).strip() or text
    text, unit = _without_unit(text)
    text = _ON_THE_DIAL.sub(lambda found: f" {_CLOCK.get(found[1]) or _DEGREES[found[2]]} ", text)
    found, rest = _HEADINGS.read([*map(respelt, words_of(text))])
    years = [word for word in rest if YEAR.fullmatch(word)]
    rest = [word for word in rest if word not in years and word not in _FILLER_WORDS]
    return Terms(
        tuple(found),
        tuple(dict.fromkeys(word[0] for word in rest if _is_letter(word))),
        tuple(word for word in rest if word.isdigit()),
        tuple(word for word in rest if not word.isdigit() and not _is_letter(word)),
        unit,
        day[0] if day else years[0] if years else None,
    )


def read_beside(terms: Terms, others: list[Terms]) -> Terms:
    """Settle words with two senses by the other headings: `final` means as left only if another says as found."""
    if _TWO_SENSES.keys().isdisjoint(terms.meanings):
        return terms
    said = {meaning for other in others for meaning in other.meanings}
    has_present = "docking" in said or any(_is_undated_reading(other) for other in others)
    senses = {
        "after": "aft" if "forward" in said else "undocking",
        "left": "undocking" if "docking" in said else "port",
        "final": "undocking" if "docking" in said else "aft",
        "initial": "forward" if "original" in said or "gauged" in terms.meanings else "original",
        "last": "previous" if has_present else "gauged",
        "anterior": "forward" if "aft" in said and "forward" not in said else "previous",
        "ps": "port" if "starboard" in said else "horizontal",
    }
    return replace(terms, meanings=tuple(senses.get(meaning, meaning) for meaning in terms.meanings))


def _is_undated_reading(terms: Terms) -> bool:
    is_plain = {*terms.meanings} <= {"gauged", "clearance", "thickness", "diameter"} and not terms.date
    return is_plain and not {"gauged", "clearance"}.isdisjoint(terms.meanings)


def _is_letter(word: str) -> bool:
    return word.isalpha() and word in (word[0], word[0] * 2)


_LETTERS = (("si", "top", "bottom"), ("tb", "top", "bottom"), ("fa", "forward", "aft"), ("be", "port", "starboard"))


def direction_of_letter(letter: str, neighbours: Set[str]) -> str:
    """`neighbours` are the lone letters of the same table, and its directions."""
    for pair, *sides in _LETTERS:
        if letter in pair and {*pair} <= neighbours and not (pair in ("be", "fa") and "c" in neighbours):
            return sides[pair.index(letter)]
    if letter == "b" and "starboard" in neighbours and "a" not in neighbours:
        return "port"
    return {"p": "port", "s": "starboard"}.get(letter, f"{letter}-{letter}")


@lru_cache(maxsize=1024)
def direction_named(text: str) -> str | None:
    """`Vertical` and `V` as `vertical`; `Stbd` as `starboard`; `A-A`, `AA` and `a` as `a-a`."""
    terms = read_beside(terms_of(text), [])
    if terms.unknown or terms.numbers or len(terms.meanings) + len(terms.letters) != 1:
        return None
    if terms.letters:
        return "top" if terms.letters == ("t",) else direction_of_letter(terms.letters[0], set())
    return next(iter(terms.among(DIRECTIONS)), None)
