"""Keys, with their keyways and screws."""

from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading.problems import Problem
from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.fields import Count, Reference
from rulecheck.vessel.keys.meanings import about
from rulecheck.vessel.keys.measures import (
    Area,
    Diameter,
    Distance,
    Gap,
    MaterialName,
    Size,
    Thickness,
)
from rulecheck.vessel.keys.part import Block, NamedPart, NotFitted, Part

KEYED_HUBS = Choice(
    option("propeller", "hélice", "in the propeller's hub", "en el cubo de la hélice"),
    option("coupling", "acoplamiento, brida", "in a coupling's hub", "en el cubo de un acoplamiento"),
)


class KeyScrews(Part):
    count: Annotated[int | None, Count((1, 4))] = about(
        "Number of screws: that hold the key", "Número de tornillos: que sujetan la chaveta"
    )
    distance: Distance = about(
        "Distance of the forward screw: from the key's forward end",
        "Distancia del tornillo de proa: desde el extremo de proa de la chaveta",
    )
    diameter: Thickness = about("Screw diameter: nominal", "Diámetro del tornillo: nominal")
    depth: Thickness = about("Hole depth: tapped into the shaft", "Profundidad del agujero: roscado en el eje")


class Key(NamedPart):
    shaft: Annotated[str | None, Reference("shaft")] = about("Keyed shaft: its id", "Eje de la chaveta: su id")
    hub: Annotated[str | None, KEYED_HUBS] = about("Hub: what the key drives", "Cubo: lo que arrastra la chaveta")
    material: MaterialName = about(
        "Key material: a name under materials, or a bundled grade",
        "Material de la chaveta: un nombre de materials, o un grado incluido",
    )
    width: Thickness = about("Key width: across the keyway", "Ancho de la chaveta: a través del chavetero")
    length: Size = about(
        "Key length: that bears, without rounded ends",
        "Largo de la chaveta: el que trabaja, sin los extremos redondeados",
    )
    shear_area: Area = about("Key's shear area: width times length", "Área de corte de la chaveta: ancho por largo")
    mean_diameter: Diameter = about(
        "Diameter at the key: the shaft's, at the key's mid-length",
        "Diámetro en la chaveta: el del eje, a media longitud de ella",
    )
    keyway_radius: Gap = about(
        "Keyway radius: of the fillet along its bottom", "Radio del chavetero: del acuerdo a lo largo de su fondo"
    )
    setback: Distance = about(
        "Setback: from the cone's large end to the key's forward end",
        "Retranqueo: del extremo mayor del cono al extremo de proa de la chaveta",
    )
    screws: Annotated[KeyScrews | NotFitted | None, Block(KeyScrews, optional=True)] = about(
        "Screws: that hold the key in its keyway", "Tornillos: los que sujetan la chaveta en su chavetero"
    )

    def cross_check(self) -> Iterator[Problem]:
        if self.width and self.length:
            yield from self.check_either("length", "shear_area")
        yield from self.check_under("width", "mean_diameter")
