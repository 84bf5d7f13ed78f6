"""Dockings: what was measured, and what was done."""

from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Annotated

from rulecheck.reading.files import portable
from rulecheck.reading.messages import Message, quoted, suggest
from rulecheck.reading.nodes import Entries, Items, Node, Scalar, unwrap
from rulecheck.reading.problems import Location, Problem, RefusalError
from rulecheck.reading.words import fold
from rulecheck.reading.workbooks.tabs import SHEET_SUFFIXES
from rulecheck.sheets.words.vocabulary import direction_named
from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.fields import ReadingContext
from rulecheck.vessel.keys.meanings import about
from rulecheck.vessel.keys.part import Blocks, NamedPart, Part
from rulecheck.vessel.shafting.shafts import Shaft
from rulecheck.vessel.steering.rudders import Rudder
from rulecheck.vessel.structures.davits import Davit
from rulecheck.vessel.survey.readings import Date, PartName, Reading, Stage

WORK = Choice(
    option("withdrawn", "desmontado, extraído, retirado, drawn", "drawn out and examined", "extraído y examinado"),
    option(
        "surveyed",
        "inspeccionado",
        "a shaft survey that class credited with the shaft in place",
        "inspección del eje que la clase acreditó sin extraerlo",
    ),
    option(
        "crack-tested",
        "ensayo de grietas, ensayado",
        "cone, thread and keyway tested for cracks",
        "ensayo de grietas en cono, hilo y chavetero",
    ),
    option(
        "liner-tested",
        "camisa probada, prueba de camisa",
        "liners tested for tightness",
        "prueba de adherencia de las camisas",
    ),
    option(
        "sleeve-examined",
        "fibra examinada, recubrimiento examinado",
        "the fibreglass taken off, and the shaft under it examined",
        "fibra retirada, y el eje examinado bajo ella",
    ),
    option(
        "oil-analysed",
        "aceite analizado, análisis de aceite, oil analyzed",
        "the stern tube's oil analysed",
        "análisis del aceite de la bocina",
    ),
    option("examined", "examinado", "a davit, thoroughly examined", "un pescante, examinado a fondo"),
    option("rope-examined", "cable examinado", "a davit's rope, examined", "el cable de un pescante, examinado"),
    option(
        "inspected",
        "inspección anual",
        "the flag's periodic inspection, with part: vessel",
        "la inspección periódica de la bandera, con part: vessel",
    ),
    option(
        "repaired",
        "reparado, realigned, realineado, relined, reencamisado, refitted",
        "mended in a way that answers its readings",
        "reparado de modo que sus lecturas quedan atendidas",
    ),
    option(
        "renewed",
        "renovado, cambiado, remetalado, replaced, remetalled, rebushed",
        "replaced, rebushed or remetalled",
        "cambiado, o con buje o metal nuevo",
    ),
)
REPAIRS = ("repaired", "renewed")
WORK_ON: dict[type[Part], tuple[str, ...]] = {
    Shaft: tuple(word for word in WORK.options if word not in ("examined", "rope-examined", "inspected")),
    Rudder: ("withdrawn", *REPAIRS),
    Davit: ("examined", "rope-examined", *REPAIRS),
}
SHEET_KEYS = ("file", "form", "skip", "vessel", "part", "unit", "columns", "parts", "cells")


class Work(Part):
    part: PartName = about("Part: the id of what was worked on", "Pieza: el id de aquello en que se trabajó")
    done: Annotated[str | None, WORK] = about("Done: the kind of work", "Hecho: el tipo de trabajo")
    date: Date = about(
        "Date: of the work; the survey's if left out", "Fecha: del trabajo; la de la inspección si se omite"
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_required("part", "done")

    def check_against(self, target: Part) -> Iterator[Problem]:
        allowed = next((done for model, done in WORK_ON.items() if isinstance(target, model)), REPAIRS)
        allowed = allowed if isinstance(target, NamedPart) else ("inspected",)
        if self.done and self.done not in allowed:
            cause = Message("{work} is not work done on {part}", work=self.done, part=self.part)
            yield self.error("done", cause, Message("name the shaft or the rudder itself"))


class ReadSheet(Scalar):
    """Stands in the tree for a sheet, once that has been read."""

    __slots__ = ("readings", "settings")

    def __init__(self, settings: Entries, location: Location, readings: tuple[Reading, ...]) -> None:
        super().__init__(settings.text("file") or "", location, quoted=True)
        self.settings, self.readings = settings, readings


def _sheet_named_by(node: Node | None) -> Entries | None:
    """The block with `file` and the other `SHEET_KEYS`, if the node names a sheet that is yet to be read."""
    node = node and unwrap(node)[0]
    if isinstance(node, Scalar) and not isinstance(node, ReadSheet):
        node = Entries({"file": node}, node.location)
    is_sheet = isinstance(node, Entries) and (node.text("file") or "").lower().endswith(SHEET_SUFFIXES)
    return node if is_sheet and isinstance(node, Entries) else None


def sheet_path(settings: Entries) -> Path:
    return portable(Path(settings.location.file).parent, settings.text("file") or "")


def sheets_in(root: Entries) -> Iterator[tuple[int, Entries, Entries]]:
    """Each survey of a vessel that names a sheet: its position, its block, and the sheet's settings."""
    surveys = unwrap(root.entries["surveys"])[0] if "surveys" in root.entries else None
    for at, item in enumerate(surveys.items if isinstance(surveys, Items) else ()):
        survey = unwrap(item)[0]
        if isinstance(survey, Entries) and (settings := _sheet_named_by(survey.entries.get("readings"))):
            yield at, survey, settings


class Readings(Blocks):
    """A list; or a sheet, as its path or as a block with `file`."""

    def read(self, node: Node, context: ReadingContext) -> object:
        if isinstance(node, ReadSheet):
            for key in node.settings.entries.keys() - SHEET_KEYS:
                context.refuse(node.settings.locate(key), Message("unknown key"), suggest(key, SHEET_KEYS))
            # An empty sheet is not described. As `none`, it could let an older docking's readings stand.
            return node.readings or None
        if isinstance(node, Entries) or (isinstance(node, Scalar) and fold(node.text) != "none"):
            file = node.text if isinstance(node, Scalar) else node.text("file") or ""
            raise RefusalError(
                Message("{text} is not a CSV or XLSX file", text=quoted(file)),
                Message("give the path of one, or a list of readings"),
            )
        return super().read(node, context)


class Survey(Part):
    date: Date = about("Date: on which the readings were taken", "Fecha: en la que se tomaron las lecturas")
    stage: Stage = about("Stage: before or after any repair", "Etapa: antes o después de las reparaciones")
    readings: Annotated[tuple[Reading, ...] | None, Readings(Reading)] = about(
        "Readings: a list, or the path of a sheet", "Lecturas: una lista, o la ruta de una planilla"
    )
    work: Annotated[tuple[Work, ...] | None, Blocks(Work)] = about(
        "Work: done in this docking", "Trabajos: los hechos en esta carena"
    )

    def cross_check(self) -> Iterator[Problem]:
        journals: dict[object, Reading] = {}
        for reading in self.readings or ():
            if reading.journal and not reading.bore:
                journals[_occasion(reading)] = reading
        for reading in self.readings or ():
            if reading.bore and not reading.journal and (other := journals.get(_occasion(reading))):
                yield from reading.check_fits(other)


def spot(reading: Reading) -> tuple[str, str]:
    """Its station and direction, however they are spelt."""
    return _spot(reading.station or "", reading.direction or "")


@lru_cache(maxsize=16384)
def _spot(station: str, direction: str) -> tuple[str, str]:
    return fold(station), direction_named(direction) or fold(direction)


def _occasion(reading: Reading) -> object:
    return fold(reading.part or ""), reading.date, reading.stage, spot(reading)
