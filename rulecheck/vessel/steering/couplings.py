"""How a stock or a pintle is joined to the blade: by flanges, or by a cone."""

from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.fields import Count, Measure, Ratio
from rulecheck.vessel.keys.meanings import about
from rulecheck.vessel.keys.measures import Diameter, Gap, MaterialName, Size, Thickness, YesNo
from rulecheck.vessel.keys.part import Block, Contradiction, Part

Reach = Annotated[Quantity | None, Measure(units.LENGTH, (0.02, 6, "m"))]
SectionModulus = Annotated[Quantity | None, Measure(units.SECTION_MODULUS, (1, 500_000, "cm3"))]

RUDDER_COUPLINGS = Choice(
    option("horizontal-flange", "brida horizontal", "bolted flanges that lie flat", "bridas empernadas horizontales"),
    option("vertical-flange", "brida vertical", "bolted flanges that stand upright", "bridas empernadas verticales"),
    option("keyed-cone", "cono con chaveta", "a cone with a key and a nut", "un cono con chaveta y tuerca"),
    option(
        "hydraulic-cone", "cono hidráulico", "a cone fitted by oil injection", "un cono calado con aceite a presión"
    ),
)


class FlangeBolts(Part):
    count: Annotated[int | None, Count((3, 48))] = about(
        "Number of bolts: in the coupling", "Número de pernos: del acoplamiento"
    )
    diameter: Thickness = about(
        "Bolt diameter: of the shank, at the joint's face", "Diámetro del perno: de la caña, en la cara de la unión"
    )
    material: MaterialName = about(
        "Bolt material: a name under materials, or a grade such as bolt-5.6",
        "Material de los pernos: un nombre de materials, o un grado como bolt-5.6",
    )
    mean_radius: Size = about(
        "Mean bolt radius: from the centre of the group to the bolts' axes; not a diameter",
        "Radio medio de los pernos: del centro del grupo a sus ejes; no es un diámetro",
    )
    fitted: YesNo = about(
        "Fitted bolts: in reamed holes, with their nuts locked",
        "Pernos ajustados: en agujeros escariados, con las tuercas aseguradas",
    )


class Nut(Part):
    thread_diameter: Diameter = about("Thread diameter: outside", "Diámetro de la rosca: exterior")
    height: Size = about("Nut height: along the thread", "Altura de la tuerca: a lo largo de la rosca")
    outer_diameter: Diameter = about("Nut diameter: outside", "Diámetro de la tuerca: exterior")

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("thread_diameter", "outer_diameter")


class RudderCone(Part):
    diameter: Diameter = about("Cone diameter: at its large end", "Diámetro del cono: en su extremo mayor")
    taper: Annotated[float | None, Ratio((0.04, 0.2), most=0.5)] = about(
        "Taper: on the diameter, such as 1:12", "Conicidad: en el diámetro, como 1:12"
    )
    length: Size = about(
        "Coupling length: over which cone and gudgeon touch", "Largo del acoplamiento: en que se tocan cono y núcleo"
    )
    gudgeon_diameter: Diameter = about(
        "Gudgeon diameter: the least outside, of the boss around the cone",
        "Diámetro del núcleo: el menor exterior, de la pieza que rodea el cono",
    )
    bearing_distance: Reach = about(
        "Distance to the bearing: from the large end of the contact to the middle of the nearest bearing",
        "Distancia al descanso: del extremo mayor del contacto al centro del descanso más cercano",
    )
    push_up: Gap = about(
        "Push-up: how far the cone is driven after first contact", "Calado del cono: su avance tras el primer contacto"
    )
    nut: Annotated[Nut | None, Block(Nut)] = about("Nut: that holds the cone", "Tuerca: la que sujeta el cono")

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("diameter", "gudgeon_diameter")
        if self.diameter and self.taper and self.length and self.taper * self.length.si >= self.diameter.si:
            yield self.error("length", Message("at this taper the cone would come to a point"))


class ConeKey(Part):
    material: MaterialName = about(
        "Key material: a name under materials, or a bundled grade",
        "Material de la chaveta: un nombre de materials, o un grado incluido",
    )
    width: Thickness = about("Key width: across the keyway", "Ancho de la chaveta: a través del chavetero")
    length: Size = about(
        "Key length: that bears, without rounded ends",
        "Largo de la chaveta: el que trabaja, sin los extremos redondeados",
    )
    flank_height: Thickness = about(
        "Key flank: the height that bears in the stock or in the gudgeon, whichever is less",
        "Flanco de la chaveta: la altura que apoya en la mecha o en el núcleo, la menor",
    )
    mean_diameter: Diameter = about(
        "Diameter at the key: the cone's, at the key's mid-length",
        "Diámetro en la chaveta: el del cono, a media longitud de ella",
    )


class RudderCoupling(Part):
    kind: Annotated[str | None, RUDDER_COUPLINGS] = about(
        "Kind of coupling: how the stock is joined to the blade", "Tipo de acoplamiento: cómo se une la mecha a la pala"
    )
    material: MaterialName = about(
        "Coupling material: of the weaker flange, or of the gudgeon",
        "Material del acoplamiento: de la brida más débil, o del núcleo",
    )
    flange_thickness: Thickness = about(
        "Flange thickness: of the thinner flange, at the bolts", "Espesor de la brida: de la más delgada, en los pernos"
    )
    edge_width: Thickness = about(
        "Edge width: the least metal between a bolt hole's rim and the flange's",
        "Ancho del borde: el menor material entre el canto de un agujero y el de la brida",
    )
    bolts: Annotated[FlangeBolts | None, Block(FlangeBolts)] = about(
        "Bolts: through the flanges", "Pernos: los que unen las bridas"
    )
    cone: Annotated[RudderCone | None, Block(RudderCone)] = about(
        "Cone: at the foot of the stock", "Cono: al pie de la mecha"
    )
    key: Annotated[ConeKey | None, Block(ConeKey)] = about("Key: in the cone", "Chaveta: la del cono")

    def contradictions(self) -> Iterator[Contradiction]:
        for key in ("bolts",) if self.kind in ("keyed-cone", "hydraulic-cone") else ("cone", "key"):
            if self.kind and getattr(self, key):
                yield Contradiction((self, "kind"), (self, key), Message("this kind of coupling has no such part"))
        for key, bound in (("length", "length"), ("mean_diameter", "diameter")) if self.key and self.cone else ():
            own, most = getattr(self.key, key), getattr(self.cone, bound)
            if self.key and self.cone and own and most and own.si > most.si:
                cause = Message("the key does not fit in the cone")
                yield Contradiction((self.key, key), (self.cone, bound), cause)
