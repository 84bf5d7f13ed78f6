"""A propeller's blades: their sections, and the bolts that hold loose ones."""

from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.fields import Count, Measure, Number
from rulecheck.vessel.keys.meanings import about
from rulecheck.vessel.keys.measures import Mass, MaterialName, Share, Size, Thickness
from rulecheck.vessel.keys.part import Part

PropellerSize = Annotated[Quantity | None, Measure(units.LENGTH, (0.15, 14, "m"))]
Rake = Annotated[Quantity | None, Measure(units.LENGTH, (-2000, 2000, "mm"), sign="any")]

CONSTRUCTIONS = Choice(
    option("solid", "maciza, enteriza, monobloque, monobloc", "cast in one piece", "fundida en una pieza"),
    option("built-up", "de palas empernadas", "blades bolted on, at a fixed pitch", "palas empernadas, de paso fijo"),
    option(
        "controllable",
        "de paso controlable, paso controlable, paso variable, controllable pitch, cpp",
        "blades that turn in the hub",
        "palas que giran en el cubo",
    ),
)


class BladeSection(Part):
    radius: Annotated[float | None, Number((0.1, 1), most=1)] = about(
        "Radius of the section: over the propeller's, as 0.25", "Radio de la sección: sobre el de la hélice, como 0,25"
    )
    width: Size = about("Blade width: the developed chord there", "Ancho de la pala: la cuerda desarrollada ahí")
    thickness: Thickness = about(
        "Blade thickness: the section's greatest, without the root fillet",
        "Espesor de la pala: el máximo de la sección, sin el acuerdo de la raíz",
    )
    pitch: PropellerSize = about(
        "Pitch of the section: the propeller's if left out", "Paso de la sección: el de la hélice si se omite"
    )
    # A rectangle has a sixth, and no section of that width and thickness has more.
    modulus_coefficient: Annotated[float | None, Number((0.05, 0.15), most=0.167)] = about(
        "Modulus coefficient: the least section modulus, over width times thickness squared",
        "Coeficiente de módulo: el menor módulo resistente, sobre el ancho por el espesor al cuadrado",
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("thickness", "width")


class BladeBolts(Part):
    material: MaterialName = about(
        "Blade bolts' material: a name under materials, or a grade such as bolt-a4-70",
        "Material de los pernos de pala: un nombre de materials, o un grado como bolt-a4-70",
    )
    count: Annotated[int | None, Count((3, 16))] = about("Blade bolts: in one blade", "Pernos de pala: en una pala")
    face_count: Annotated[int | None, Count((1, 8))] = about(
        "Bolts on the face side: of one blade, on its pressure side",
        "Pernos del lado de la cara: de una pala, en su lado de presión",
    )
    diameter: Thickness = about(
        "Blade bolt diameter: nominal, over the thread", "Diámetro del perno de pala: nominal, sobre la rosca"
    )
    root_diameter: Thickness = about(
        "Root diameter: at the bottom of the thread", "Diámetro del núcleo: en el fondo de la rosca"
    )
    shank_diameter: Thickness = about(
        "Shank diameter: the least of the plain part", "Diámetro de la caña: el menor de la parte lisa"
    )
    pitch_circle: Size = about(
        "Blade bolts' pitch circle: diameter through their centres",
        "Círculo de los pernos de pala: diámetro que pasa por sus centros",
    )
    preload: Share = about(
        "Preload: tension from tightening, in % of the yield strength",
        "Precarga: tensión de apriete, en % del límite de fluencia",
    )
    lever: Size = about(
        "Bolts' lever: mean distance of the two end bolts on the face side from the 0.7R pitch line through the "
        "flange's centre",
        "Brazo de los pernos: distancia media de los dos extremos del lado de la cara a la línea de paso de 0,7R por "
        "el centro de la brida",
    )
    flange_diameter: Size = about("Blade flange diameter: outside", "Diámetro de la brida de pala: exterior")
    flange_thickness: Thickness = about(
        "Blade flange thickness: from the bolts' seats to the hub",
        "Espesor de la brida de pala: del asiento de los pernos al cubo",
    )
    flange_radius: Size = about(
        "Radius of the joint: from the shaft's axis to where the flange meets the hub",
        "Radio de la unión: del eje a donde la brida apoya en el cubo",
    )
    blade_mass: Mass = about("Blade mass: of one, with its flange", "Masa de la pala: de una, con su brida")
    centroid_radius: Size = about(
        "Radius of the blade's centre of gravity: from the shaft's axis",
        "Radio del centro de gravedad de la pala: desde el eje",
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("root_diameter", "diameter")
        yield from self.check_under("diameter", "pitch_circle")
        yield from self.check_under("pitch_circle", "flange_diameter")
        yield from self.check_under("flange_radius", "centroid_radius")
        if self.count and self.face_count and self.face_count >= self.count:
            yield self.error("face_count", Message("some of a blade's bolts are on its back"))
        if self.lever and self.pitch_circle and self.lever.si > self.pitch_circle.si / 2 * (1 + 1e-9):
            yield self.error("lever", Message("no bolt is farther off than half the pitch circle"))
