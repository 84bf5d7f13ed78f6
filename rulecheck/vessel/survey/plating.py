"""Plates of the hull and lengths of anchor chain: the parts that are gauged in dock."""

from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.choices import OTHER, Choice, option
from rulecheck.vessel.keys.fields import Measure
from rulecheck.vessel.keys.meanings import about
from rulecheck.vessel.keys.measures import Share, Thickness, Words
from rulecheck.vessel.keys.part import NamedPart

MEMBERS = Choice(
    option("keel", "quilla, keel plate", "the keel strake", "la traca de quilla"),
    option("bottom", "fondo, bilge, pantoque", "bottom and bilge plating", "forro del fondo y del pantoque"),
    option("side", "costado, shell, forro, side shell", "side shell or transom", "forro del costado o del espejo"),
    option("sheer-strake", "cinta, traca de cinta", "the side's top strake", "la traca superior del costado"),
    option(
        "strength-deck",
        "cubierta principal, main deck, upper deck",
        "the deck that closes the hull girder",
        "la cubierta que cierra la viga buque",
    ),
    option("inner-bottom", "doble fondo, tank top", "the double bottom's top", "el techo del doble fondo"),
    option(
        "tank-bulkhead",
        "mamparo de tanque, deep tank bulkhead",
        "a deep tank's bulkhead",
        "mamparo de un tanque profundo",
    ),
    option(
        "primary",
        "refuerzo primario, floor, girder, varenga, vagra",
        "a floor, girder or web frame",
        "varenga, vagra o bulárcama",
    ),
    option("other-deck", "otra cubierta", "any deck but the strength deck", "cualquier cubierta salvo la principal"),
    option("bulkhead", "mamparo, watertight bulkhead", "a watertight bulkhead", "un mamparo estanco"),
    option(
        "hatch", "escotilla, hatch cover, coaming, brazola", "a hatch's cover or coaming", "tapa o brazola de escotilla"
    ),
    option("stiffener", "refuerzo, longitudinal", "a secondary stiffener", "un refuerzo secundario"),
    option("frame", "cuaderna", "a frame in a hold or a tank", "una cuaderna de bodega o de tanque"),
    OTHER,
)
CRITERIA = Choice(
    option(
        "gross", "bruto, escantillón bruto", "a loss from the original thickness", "una pérdida del espesor original"
    ),
    option(
        "csr",
        "reglas estructurales comunes, common structural rules",
        "the renewal thickness of a ship built to the Common Structural Rules",
        "el espesor de renovación de un buque construido con las Reglas Estructurales Comunes",
    ),
    option(
        "net",
        "neto, escantillón neto, nsd",
        "the renewal thickness of any other ship of net scantling design",
        "el espesor de renovación de cualquier otro buque diseñado con escantillones netos",
    ),
    option(
        "s31",
        "cuaderna s31, ur s31",
        "IACS UR S31, for the side frames of a bulk carrier",
        "la UR S31 de la IACS, para las cuadernas de costado de un granelero",
    ),
)
Loss = Annotated[Quantity | None, Measure(units.LENGTH, (0, 15, "mm"), sign="not-negative")]


class HullPlate(NamedPart):
    member: Annotated[str | None, MEMBERS] = about(
        "Structural member: what the plate is part of", "Elemento estructural: de qué forma parte la plancha"
    )
    strake: Words = about("Strake: its letter or name", "Traca: su letra o nombre")
    frame: Words = about("Frames: where it lies along the hull", "Cuadernas: dónde queda a lo largo del casco")
    original_thickness: Thickness = about(
        "Original thickness: as built, or as class approved it",
        "Espesor original: el de construcción, o el aprobado por la clase",
    )
    allowed_loss: Loss = about(
        "Allowed loss: the file's or the sheet's own limit",
        "Pérdida admisible: el límite del propio archivo o planilla",
    )
    allowed_loss_share: Share = about(
        "Allowed loss in %: of the original thickness", "Pérdida admisible en %: del espesor original"
    )
    renewal_thickness: Thickness = about(
        "Renewal thickness: the least that the file or the sheet allows",
        "Espesor de renovación: el mínimo que admite el archivo o la planilla",
    )
    criteria: Annotated[str | None, CRITERIA] = about(
        "Criteria: the kind of limits that it is gauged against; gross if left out",
        "Criterio: el tipo de límites con que se compara; bruto si se omite",
    )
    substantial_thickness: Thickness = about(
        "Substantial corrosion: the thickness under which the file or the sheet calls for more gauging",
        "Corrosión sustancial: el espesor bajo el cual el archivo o la planilla piden más mediciones",
    )
    coating_thickness: Thickness = about(
        "Coating thickness: tCOAT of UR S31, at or under which a frame must be coated and bracketed",
        "Espesor de recubrimiento: el tCOAT de la UR S31; con él o con menos, la cuaderna se recubre y se refuerza",
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("allowed_loss", "original_thickness")


class ChainLength(NamedPart):
    original_diameter: Thickness = about(
        "Original diameter: of the links' bar, when new", "Diámetro original: de la barra de los eslabones, de nueva"
    )
    required_diameter: Thickness = about(
        "Required diameter: by the equipment rules; the original if left out",
        "Diámetro exigido: por las reglas de equipo; el original si se omite",
    )
    allowed_loss: Loss = about(
        "Allowed loss: the file's or the sheet's own limit",
        "Pérdida admisible: el límite del propio archivo o planilla",
    )
    allowed_loss_share: Share = about(
        "Allowed loss in %: of the original diameter", "Pérdida admisible en %: del diámetro original"
    )
    renewal_diameter: Thickness = about(
        "Renewal diameter: the least that the file or the sheet allows",
        "Diámetro de renovación: el mínimo que admite el archivo o la planilla",
    )
