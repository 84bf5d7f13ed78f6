"""The words of title blocks, signature blocks and footnotes."""

from __future__ import annotations

from functools import lru_cache

from rulecheck.sheets.words.vocabulary import Lexicon, words_of

_WORDS = Lexicon(
    {
        "name": "vessel ship boat nave buque barco embarcacion motonave",
        "length": "loa l-o-a lbp lpp length eslora",
        "service": "type service tipo servicio",
        "date": "date dated fecha",
        "docking": "docking drydocking dry-dock survey carena varada inspeccion",
        "other-date": "previous last next built build rev revision issue issued edition form printed expiry due "
        "created exported generated modified updated exportado generado modificado valid vigente cert "
        "anterior ultima ultimo proxima proximo construccion emision edicion formato vencimiento calibrated "
        "calibration-date certificate certificado",
        "paperwork": "job order imo report page sheet dock dique orden ot o-t informe pagina hoja matricula folio "
        "owner armador yard astillero tonnage gt trg arqueo breadth manga puntal draught calado serial serie tel "
        "phone fono fax rut temperature temperatura year ano project proyecto codigo code class-identity flag "
        "bandera client cliente instrument instrumento equipment equipo probe palpador velocity velocidad "
        "frequency frecuencia accuracy precision resolution resolucion dwt deadweight block bloque patron",
        "signature": "signed signature signatures firma firmado by por superintendent surveyor inspector inspektor "
        "superintendente approved aprobado revisado operator operators operador foreman jefe capitan v-b vb",
        "total": "total totals totales subtotal sum suma average mean promedio",
        "note": "note notes nota notas remarks observaciones observacion obs legend leyenda nb",
        "unrelated": "anode anodes anodo anodos zinc zincs paint painting pintura dft valve valves valvula valvulas "
        "price precio cost costo hours horas budget presupuesto",
    }
)


@lru_cache(maxsize=8192)
def title_meanings(text: str) -> frozenset[str]:
    return frozenset(_WORDS.read(words_of(text))[0])


def is_total(text: str) -> bool:
    """`Total` and `BOTTOM TOTAL`."""
    words = words_of(text)
    return 0 < len(words) <= 4 and "total" in title_meanings(words[0]) | title_meanings(words[-1])


def starts_a_note(text: str) -> bool:
    return text.lstrip("(").startswith("*") or "note" in title_meanings("".join(words_of(text)[:1]))


def is_title_label(text: str) -> bool:
    """`Vessel`, `Fecha de varada` or `Job No.`, which stand before or above their values."""
    says = title_meanings(text) & {"name", "length", "service", "date", "paperwork"}
    return bool(says) and len(words_of(text)) <= 3
