"""The fit of a propeller that friction alone holds on its cone."""

from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.choices import OTHER, Choice, option
from rulecheck.vessel.keys.fields import Measure, Ratio
from rulecheck.vessel.keys.meanings import about
from rulecheck.vessel.keys.measures import Diameter, Force, MaterialName, Share, Size, YesNo
from rulecheck.vessel.keys.part import Part

METHODS = Choice(
    option(
        "oil-injection",
        "inyección de aceite, oil, wet",
        "oil is pumped between hub and cone",
        "se bombea aceite entre el cubo y el cono",
    ),
    option("dry", "en seco, seco", "pushed up with no oil", "calada sin aceite"),
    OTHER,
)


class KeylessFit(Part):
    taper: Annotated[float | None, Ratio((0.01, 0.125), most=0.5)] = about(
        "Taper: change of diameter over length, as 1:20", "Conicidad: cambio de diámetro sobre el largo, como 1:20"
    )
    shaft_diameter: Diameter = about(
        "Diameter of the cone: at its mid-length", "Diámetro del cono: a la mitad de su largo"
    )
    hub_diameter: Size = about(
        "Hub diameter: the mean outside, at the cone's mid-length",
        "Diámetro del cubo: el exterior medio, a la mitad del cono",
    )
    length: Size = about(
        "Length in contact: of hub on cone, with oil grooves but without any recess",
        "Largo en contacto: del cubo sobre el cono, con las ranuras de aceite pero sin los rebajes",
    )
    hub_material: MaterialName = about(
        "Hub material: needed only if the blades are bolted on",
        "Material del cubo: solo hace falta si las palas van empernadas",
    )
    method: Annotated[str | None, METHODS] = about(
        "Method of fitting: how the hub is pushed up", "Método de calado: cómo se cala el cubo"
    )
    temperature: Annotated[Quantity | None, Measure(units.TEMPERATURE, (-20, 50, "°C"))] = about(
        "Fitting temperature: of hub and shaft alike", "Temperatura de calado: la misma en el cubo y el eje"
    )
    pull_up: Annotated[Quantity | None, Measure(units.LENGTH, (0.5, 60, "mm"))] = about(
        "Pull-up: the hub's travel along the cone, from zero load",
        "Avance de calado: el recorrido del cubo por el cono, desde carga nula",
    )
    thrust: Force = about(
        "Thrust running free: at rated power; by the rule's formula if left out",
        "Empuje en navegación libre: a potencia nominal; por la fórmula de la regla si se omite",
    )
    elastic_coupling: YesNo = about(
        "Highly elastic coupling: one parts a direct-drive diesel from the shafts; none if left out",
        "Acoplamiento muy elástico: uno separa de los ejes a un diésel directo; no lo hay si se omite",
    )
    sleeve: YesNo = about(
        "Sleeve in the hub: one lies between hub and cone; none if left out",
        "Manguito en el cubo: hay uno entre el cubo y el cono; no lo hay si se omite",
    )
    contact: Share = about(
        "Contact: the % of the cone that bears, before the final pull-up",
        "Contacto: el % del cono que apoya, antes del calado final",
    )
    nut_locked: YesNo = about(
        "Nut locked: a nut holds the propeller, and is itself secured to the shaft",
        "Tuerca asegurada: una tuerca sujeta la hélice, y está a su vez asegurada al eje",
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("shaft_diameter", "hub_diameter")
        yield from self.check_under("pull_up", "length")
        if self.contact and self.contact.si > 1 + 1e-9:
            yield self.error("contact", Message("{value} is over 100 %", value=self.contact))
