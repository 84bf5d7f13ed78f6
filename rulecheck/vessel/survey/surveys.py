"""Dockings: what was measured, and what was done."""

from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Annotated

from pydantic_core import core_schema

from rulecheck.reading.messages import Message, quoted, suggest
from rulecheck.reading.nodes import Entries, Node, Scalar
from rulecheck.reading.problems import Problem, RefusalError
from rulecheck.reading.tables import TABLE_SUFFIXES
from rulecheck.reading.words import fold
from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.fields import ReadingContext
from rulecheck.vessel.keys.meanings import about
from rulecheck.vessel.keys.part import Blocks, Part
from rulecheck.vessel.shafting.shafts import Shaft
from rulecheck.vessel.steering.rudders import Rudder
from rulecheck.vessel.survey.readings import Date, PartName, Reading, Stage
from rulecheck.vessel.survey.sheets.headers import direction_named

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
WORK_ON: dict[type[Part], tuple[str, ...]] = {Shaft: WORK.options, Rudder: ("withdrawn", *REPAIRS)}
SHEET_KEYS = ("file", "part", "unit")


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
        if self.done and self.done not in allowed:
            cause = Message("{work} is not work done on {part}", work=self.done, part=self.part)
            yield self.error("done", cause, Message("name the shaft or the rudder itself"))


class Readings(Blocks):
    """A list; or a sheet, as its path or as `{file, part, unit}`."""

    def _validate(self, node: Node, info: core_schema.ValidationInfo) -> object:
        assert isinstance(info.context, ReadingContext)
        info.context.survey_date = info.data.get("date")
        return super()._validate(node, info)

    def read(self, node: Node, context: ReadingContext) -> object:
        if isinstance(node, Scalar) and fold(node.text) != "none":
            node = Entries({"file": node}, node.location)
        if not isinstance(node, Entries):
            return super().read(node, context)
        for key in node.entries.keys() - SHEET_KEYS:
            context.refuse(node.locate(key), Message("unknown key"), suggest(key, SHEET_KEYS))
        file = (node.text("file") or "").replace("\\", "/")
        if not file.lower().endswith(TABLE_SUFFIXES):
            raise RefusalError(
                Message("{text} is not a CSV or XLSX file", text=quoted(file)),
                Message("give the path of one, or a list of readings"),
            )
        from rulecheck.vessel.survey.sheets.workbook import read_sheet

        known_problems = len(context.problems)
        readings = read_sheet(Path(node.location.file).parent / file, node, context.survey_date, context)
        if not readings and len(context.problems) == known_problems:
            context.warn(node.location, Message("this sheet holds no readings"))
        # An empty sheet is not described. As `none`, it could let an older docking's readings stand.
        return readings or None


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


@lru_cache(maxsize=1024)
def _spot(station: str, direction: str) -> tuple[str, str]:
    return fold(station), direction_named(direction) or fold(direction)


def _occasion(reading: Reading) -> object:
    return fold(reading.part or ""), reading.date, reading.stage, spot(reading)
