"""What a remark says of a part: that it is damaged or rejected, or that it has been repaired."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

from rulecheck.reading.words import fold
from rulecheck.sheets.words.vocabulary import Lexicon, words_of

_NO_PART = frozenset("paint coating anode anodes zincs pintura recubrimiento anodo anodos".split())
# A clause with only these words beside the paint or the anodes says nothing against the part.
_OF_UPKEEP = frozenset(
    "renew renewed replace replaced damaged damage missing bad loose wasted be needs need must no zinc all renovar "
    "cambiar reponer danada danados mala mal estado en falta faltan a se debe los las".split()
)
# A `no` reaches over these words only: `no signs of visible cracks`.
_AFTER_A_NO = frozenset(
    "any sign signs evidence indication indications visible apparent significant relevant other further major longer "
    "surface weld welds structural yet from be is are was were se es esta fue aun hay existen presenta presentan "
    "presencia observa observan observaron detecta detectan detectaron aprecian encontraron registra evidencia "
    "evidencian signos indicios senales mayores".split()
)
_WORDS = Lexicon(
    {
        "defect": "reject rejected rejection rechazado rechazada rechazados rechazadas rechazar rechazo reprobado "
        "reprobada fail fails failed falla fallado fallada nok ng nc unsat unsatisfactory unacceptable inaceptable "
        "insatisfactorio condemned condenado condenada scrap descartar bad malo mala deficiente deficient defective "
        "defectuoso defectuosa defect defects defecto defectos observado observada unserviceable inservible "
        "holed hole holes perforated perforation perforado perforada perforados perforadas perforacion agujero "
        "agujeros agujereado agujereada pasada pasado rotura roto rota rotos rotas broken fractured fracture fractura "
        "fracturado fracturada crack cracks cracked cracking fisura fisuras fisurado fisurada grieta grietas "
        "agrietado agrietada trizado trizada trizadura rajado rajada rajadura quebrado quebrada partido torn "
        "wasted wasted-through rusted-through worn-out damaged damage danado danada danados danadas averiado "
        "averiada loose suelto suelta sueltos sueltas desprendido desprendida desprendidas detached debonded "
        "delaminated wiped seized buckled pandeado missing falta faltan faltante faltantes leaking leak fuga fugas "
        "excessive excesivo excesiva exceeds exceeded excede excedido out-tolerance out-limit out-limits out-spec "
        "over-limit above-limit below-limit below-minimum below-min under-minimum fuera-tolerancia fuera-norma "
        "fuera-rango fuera-limite sobre-limite bajo-minimo bajo-limite severe severa severo critical critico critica "
        "renew replace renovar cambiar reemplazar remplazar sustituir reparar insertar recambiar remetalar rebush "
        "crop be-renewed be-replaced be-repaired be-cropped be-changed for-renewal for-replacement renewal-required "
        "replacement-required repair-required repair-needed needs-repair needs-renewal needs-replacement "
        "requires-repair requires-renewal requires-replacement renewal-recommended replacement-recommended "
        "recommend-renewal recommend-replacement requiere-cambio requiere-reparacion requiere-renovacion "
        "recomienda-cambio recomienda-renovacion para-cambio para-renovacion sugiere-cambio cambio-pendiente "
        "no-autoriza sanear reponer dar-baja paper-thin cut-out fit-doubler weld-doubler mal-estado poor-condition "
        "heavy-corrosion heavily-corroded badly-corroded via-agua u-s rebabbitt remetal encasquillar rebujar bent "
        "twisted deformed deformado deformada doblado doblada torcido torcida turning-in-housing "
        "abollado abollada dented heavily-pitted heavy-pitting not-watertight longer-watertight not-free "
        "renewal-due replacement-due",
        # Alone, each of these is an order. In a longer text it may only name a subject.
        "order": "renewal renovacion cambio replacement reemplazo repair reparacion change insert inserto",
        "good": "ok good acceptable accepted satisfactory approved pass passed fit serviceable conforme cumple apto "
        "apta aceptable aceptado aceptada aprobado aprobada satisfactorio bueno pasa sirve operativo within-limits "
        "within-tolerance",
        "repaired": "renewed replaced repaired rebushed cropped changed renovado renovada renovados renovadas cambiado "
        "cambiada reparado reparada reemplazado reemplazada remetalado se-cambia se-cambio se-cambian se-renueva "
        "se-renovo se-repara se-reparo se-reemplaza se-reemplazo new nuevo nueva",
        # With one of these, `renewal` and `renewed` ask for work that is not done yet.
        "wanted": "required require requires need needs needed must should shall recommend recommends recommended "
        "pending requiere requieren necesita necesitan necesario debe deben debera recomienda sugiere hacer realizar "
        "efectuar pendiente ser sera overdue deferred postponed postergado postergada diferido",
        "or": "or o u",
        "not": "neither no not non sin ni nor without never nil libre free ausencia ningun ninguna",
        "but": "but pero except salvo excepto however con with",
        "harmless": "crack-test crack-tested crack-detection ensayo-grietas ensayo-fisuras prueba-fisuras "
        "deteccion-fisuras leak-test broken-wires alambres-rotos lightening-hole drain-hole man-hole air-hole "
        "renewal-thickness espesor-renovacion crack-free leak-free as-required as-recommended as-needed",
    },
)
_CLAUSE_END = re.compile(r"[;:()\n]|[.,](?!\d)|\s-\s")
_ANSWERED_NO = re.compile(
    r"(\w+)(?:(?::| -) ?(?:none|nil|no|ningun[ao]|no hay)| not (?:found|seen|detected))(?=\s*(?:[.,;]|$))", re.I
)
_EXPLAINED_MARK = re.compile(r"(?<!\w)([A-Z]{1,2}|\(?[*+#]+\)?)\W{0,2}=\s*((?:(?![A-Z]{1,2}\W{0,2}=)[^,;.])+)")
_LOSS = re.compile(r"wast|los[st]\b|corro|dimin|wear|worn|thinn|gast|p[eé]rdid|dismin|merma|^[^a-z]*$", re.IGNORECASE)
_LEFT = re.compile(r"remain|\bleft\b|queda|remanente|restante", re.IGNORECASE)
_RADIAL = re.compile(r"\bradial(es)?\b(?! (groove|crack))|al radio|per side|por lado", re.IGNORECASE)
_EXPLAINS_MARKS = re.compile(
    r"\b[A-Z]{1,2}\W{0,2}=\s*[^\W\d]|^\W*(legend|leyenda|simbolog)|\b(if|when|cuando|en caso)\b|(yes or|s[ií] o) no",
    re.I,
)
_CHANGES_FIGURES = re.compile(
    r"cent[eé]simas|d[eé]cimas|mil[eé]simas|hundredths|tenths|thousandths|1/10+ ?mm|[x×] ?0[.,]0*1\b"
    r"|\b(descontar|descu[eé]nte\w*|restar|deduct|subtract)\b|\binclu\w+ (la |the )?(pintura|paint|coating)",
    re.IGNORECASE,
)
_REJECTING_MARKS = frozenset({"r", "✗", "✘", "❌", "n/c", "n.c.", "n/ok"})
_YES, _NO = frozenset({"yes", "y", "si", "x", "true", "1", "✓", "✔"}), frozenset({"no", "n", "false"})
# Of bueno, regular and malo.
_BAD = "m"


@lru_cache(maxsize=4096)
def reports_a_defect(text: str, heading: str = "") -> bool:
    """`Holed`, `renovar` and `no cumple` do. `Sin fisuras` and `renewed` do not.

    The heading matters where it asks a question: `yes` under `Renew?`, or `no` under `Acceptable`.
    """
    mark, asked = fold(text), set(_WORDS.read(words_of(heading))[0])
    if mark in (*_YES, *_NO, _BAD) and heading:
        asks_for_defects = not asked.isdisjoint({"defect", "order"})
        is_a_verdict = "good" in asked or fold(heading) in ("result", "resultado", "status", "estado", "verdict")
        return (
            mark in _YES if asks_for_defects else is_a_verdict and (mark in _NO or (mark in ("x", _BAD) and not asked))
        )
    if mark in _REJECTING_MARKS or _WORDS.read(words_of(text)) == (["order"], []):
        return True
    # `Cracks: none` is no defect, and `Acceptable: no` is one.
    return any(map(_clause_reports_a_defect, _CLAUSE_END.split(_ANSWERED_NO.sub(r"no \1", text))))


def _clause_reports_a_defect(clause: str) -> bool:
    # In `No. 2 cracked` the first word is a number's.
    words = words_of(re.sub(r"\b[Nn]o\b\W{0,2}(?=\d)", " ", clause))
    if not _NO_PART.isdisjoint(words) and set(words) <= _NO_PART | _OF_UPKEEP:
        return False
    places = list(_WORDS.places(words))
    meanings = {meaning for _, meaning in places}
    if "wanted" in meanings and not meanings.isdisjoint({"order", "repaired"}) and "not" not in meanings:
        return True
    return not {("defect", False), ("good", True), ("repaired", True)}.isdisjoint(_denials(words))


def _denials(words: list[str]) -> Iterator[tuple[str | None, bool]]:
    """Each phrase's meaning, and whether a `no` reaches it. It does in `no pitting or cracks`."""
    has_a_no = is_denied = False
    for at, meaning in _WORDS.places(words):
        yield meaning, is_denied
        has_a_no = meaning == "not" or (has_a_no and meaning != "but")
        if meaning in ("not", "or"):
            is_denied = has_a_no
        elif meaning not in ("defect", "wanted") and words[at] not in _AFTER_A_NO:
            is_denied = False


def reports_a_repair(text: str) -> bool:
    meanings = _WORDS.read(words_of(text))[0]
    return "repaired" in meanings and "wanted" not in meanings


def changes_the_figures(text: str) -> bool:
    """`In hundredths of a millimetre`, or `deduct 1 mm for paint`."""
    return bool(_CHANGES_FIGURES.search(text))


def is_a_known_remark(text: str) -> bool:
    """Whether words beside a number are plainly a remark. Other words might be a unit."""
    meanings, rest = _WORDS.read(words_of(text))
    return bool(meanings) or fold(text) in (*_REJECTING_MARKS, "s") or set(rest) <= {"approx", "aprox"}


def explains_marks(text: str) -> bool:
    """`R = renew`, or `If cracked, tell the surveyor`. Such a line is about no part."""
    return bool(_EXPLAINS_MARKS.search(text))


def marks_of_defects(text: str) -> dict[str, str]:
    """The X of `X = to be renewed`, with those words."""
    return {found[1]: found[0] for found in _EXPLAINED_MARK.finditer(text) if reports_a_defect(found[2])}


def percent_left(text: str, percent: float) -> float | None:
    """What is left of a part, if the remark's percentage is a loss or a remainder."""
    if not _NO_PART.isdisjoint(words_of(text)):
        return None
    return percent if _LEFT.search(text) else 100 - abs(percent) if _LOSS.search(text) else None


def calls_it_radial(text: str) -> bool:
    return bool(_RADIAL.search(text)) and "diametral" not in text.casefold()
