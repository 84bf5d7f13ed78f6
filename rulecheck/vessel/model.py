"""The vessel as a whole."""

from collections.abc import Iterator
from datetime import date
from typing import Annotated, Any

from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.reading.words import fold
from rulecheck.sheets.ledger import SetAside
from rulecheck.vessel.keys.choices import OTHER, Choice, option
from rulecheck.vessel.keys.fields import Count, Day, DayOrToday, Names, Text
from rulecheck.vessel.keys.meanings import about
from rulecheck.vessel.keys.measures import Words, YesNo
from rulecheck.vessel.keys.part import Block, Blocks, BlocksByName, Contradiction, NotFitted, Part
from rulecheck.vessel.materials import Material
from rulecheck.vessel.propulsion.hull import Hull, Trawl
from rulecheck.vessel.shafting.lines import ShaftLine
from rulecheck.vessel.steering.rudders import Rudder
from rulecheck.vessel.structures.davits import Davit
from rulecheck.vessel.survey.new_bushes import NewBush
from rulecheck.vessel.survey.plating import ChainLength, HullPlate
from rulecheck.vessel.survey.surveys import Survey, Work
from rulecheck.vessel.title_block import TitleBlock
from rulecheck.vessel.waivers import Waiver

FORMAT = 1
SERVICES = Choice(
    option("fishing", "pesca, pesquero", "a fishing vessel", "buque pesquero"),
    option("passenger", "pasaje, pasajeros, ferry", "a passenger vessel", "buque de pasaje"),
    option("cargo", "carga, carguero", "a cargo vessel", "buque de carga"),
    option("naval", "militar, de guerra", "a naval or patrol vessel", "buque militar o patrullero"),
    option("tug", "remolcador", "a tug", "remolcador"),
    option("pleasure", "recreo, yate, yacht", "a pleasure craft", "embarcación de recreo"),
    OTHER,
)
DECIMAL_MARKS = Choice(
    option("comma", "coma", "1,5 is one and a half", "1,5 es uno y medio"),
    option("point", "punto, dot, period", "1.5 is one and a half", "1.5 es uno y medio"),
)
DATE_ORDERS = Choice(
    option("day-first", "día primero", "03/04 is in April", "03/04 es de abril"),
    option("month-first", "mes primero", "03/04 is in March", "03/04 es de marzo"),
)


class Vessel(Part):
    """A validated vessel file. Get one from `load_vessel`."""

    format: Annotated[int, Count()] = about(
        "Format: the version of the file's format", "Formato: la versión del formato del archivo", default=FORMAT
    )
    name: Annotated[str, Text()] = about(
        "Name: the vessel's, as reports show it", "Nombre: el del buque, tal como sale en los informes", default=""
    )
    document: Annotated[TitleBlock | None, Block(TitleBlock)] = about(
        "Document: the report's title block", "Documento: el cajetín de la memoria"
    )
    source: Words = about("Source: where the figures come from", "Fuente: de dónde salen las cifras")
    service: Annotated[str | None, SERVICES] = about(
        "Service: what the vessel is used for", "Servicio: a qué se dedica el buque"
    )
    seagoing: YesNo = about(
        "Seagoing: false for one that stays on rivers, lakes or harbours",
        "De mar: false si solo navega en ríos, lagos o puertos",
    )
    smooth_water: YesNo = about(
        "Smooth water: it is classed for that service area only",
        "Aguas abrigadas: está clasificado solo para esa zona de servicio",
    )
    rulesets: Annotated[tuple[str, ...] | None, Names()] = about(
        "Rulesets: bundled names, or paths from this file", "Reglamentos: nombres incluidos, o rutas desde este archivo"
    )
    as_of: Annotated[date | None, DayOrToday()] = about(
        "Date of the check: fixes the day that it is judged at; today if left out",
        "Fecha de la verificación: fija el día en que se juzga; hoy si se omite",
    )
    decimal: Annotated[str | None, DECIMAL_MARKS] = about(
        "Decimal mark: settles numbers such as 1,200", "Separador decimal: aclara números como 1,200"
    )
    date_order: Annotated[str | None, DATE_ORDERS] = about(
        "Order of dates: settles dates such as 03/04/2026", "Orden de las fechas: aclara fechas como 03/04/2026"
    )
    hull: Annotated[Hull | None, Block(Hull)] = about(
        "Hull: its size, form and speed", "Casco: sus medidas, formas y velocidad"
    )
    trawl: Annotated[Trawl | NotFitted | None, Block(Trawl, optional=True)] = about(
        "Trawl: the gear that it tows", "Arte de arrastre: lo que remolca"
    )
    materials: Annotated[dict[str, Material] | None, BlocksByName(Material)] = about(
        "Materials: the file's own, by name", "Materiales: los propios del archivo, por nombre"
    )
    shaft_lines: Annotated[tuple[ShaftLine, ...] | None, Blocks(ShaftLine)] = about(
        "Shaft lines: one for each propeller", "Líneas de ejes: una por hélice"
    )
    rudders: Annotated[tuple[Rudder, ...] | None, Blocks(Rudder)] = about(
        "Rudders: each with its bearings", "Timones: cada uno con sus descansos"
    )
    davits: Annotated[tuple[Davit, ...] | None, Blocks(Davit)] = about(
        "Davits: each with its arm and machinery", "Pescantes: cada uno con su brazo y su maquinaria"
    )
    plates: Annotated[tuple[HullPlate, ...] | None, Blocks(HullPlate)] = about(
        "Plating: the plates and stiffeners that are gauged; a sheet can list them",
        "Planchaje: las planchas y refuerzos que se calibran; puede darlos una planilla",
    )
    chains: Annotated[tuple[ChainLength, ...] | None, Blocks(ChainLength)] = about(
        "Anchor chain: each length of it; a sheet can list them",
        "Cadena del ancla: cada paño; puede darlos una planilla",
    )
    surveys: Annotated[tuple[Survey, ...] | None, Blocks(Survey)] = about(
        "Surveys: what was measured and done in each docking", "Inspecciones: lo medido y lo hecho en cada carena"
    )
    work: Annotated[tuple[Work, ...] | None, Blocks(Work)] = about(
        "Work between dockings: each entry with its own date", "Trabajos entre carenas: cada uno con su fecha"
    )
    next_docking: Annotated[date | None, Day()] = about(
        "Next docking: the date planned, up to which wear is forecast",
        "Próxima carena: la fecha prevista, hasta la que se proyecta el desgaste",
    )
    new_bushes: Annotated[tuple[NewBush, ...] | None, Blocks(NewBush)] = about(
        "New bushes: elastomer bushes yet to be machined", "Bujes nuevos: bujes de elastómero aún por mecanizar"
    )
    waivers: Annotated[tuple[Waiver, ...] | None, Blocks(Waiver)] = about(
        "Waivers: findings that someone has accepted", "Exenciones: resultados que alguien ha aceptado"
    )

    _sha256: str = ""
    _sheets: tuple[tuple[str, str], ...] = ()
    _warnings: tuple[Problem, ...] = ()
    _read_sheets: tuple[Any, ...] = ()
    _set_aside: tuple[SetAside, ...] = ()

    @property
    def sha256(self) -> str:
        return self._sha256

    @property
    def sheets(self) -> dict[str, str]:
        """The hash of each readings file and form, by its path."""
        return dict(self._sheets)

    @property
    def read_sheets(self) -> tuple[Any, ...]:
        """Each sheet as it was read. What they hold is not part of the public API."""
        return self._read_sheets

    @property
    def layouts(self) -> tuple[Any, ...]:
        """How each table of those files was understood."""
        return tuple(table for sheet in self._read_sheets for table in sheet.applied.tables)

    @property
    def set_aside(self) -> tuple[SetAside, ...]:
        """The blocks of cells in those files that were not used, and why."""
        return self._set_aside

    @property
    def warnings(self) -> tuple[Problem, ...]:
        """What is odd in the file, though not wrong enough to refuse it."""
        return self._warnings

    @property
    def file(self) -> str:
        return self.origin.node.location.file

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_required("format", "name")

    def contradictions(self) -> Iterator[Contradiction]:
        for line in self.shaft_lines or ():
            if self.seagoing and line.stern_tube_water == "fresh":
                cause = Message("a seagoing vessel does not stay in fresh water")
                yield Contradiction((line, "stern_tube_water"), (self, "seagoing"), cause, implied="sea")
        shoeless = {fold(rudder.id): rudder for rudder in self.rudders or () if rudder.id and rudder.shoe is False}
        for survey in self.surveys or () if shoeless else ():
            for reading in survey.readings or ():
                if reading.clearance and (rudder := shoeless.pop(fold(reading.part or ""), None)):
                    cause = Message("its clearance to a shoe was read")
                    yield Contradiction((rudder, "shoe"), (reading, "clearance"), cause, implied=True)
