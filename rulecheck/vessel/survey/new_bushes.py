"""An elastomer bush that is yet to be machined."""

from collections.abc import Iterator
from typing import Annotated

from rulecheck.reading import units
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.fields import Measure, Number
from rulecheck.vessel.keys.meanings import about
from rulecheck.vessel.keys.measures import Diameter, Mass, Size, Temperature
from rulecheck.vessel.keys.part import NamedPart
from rulecheck.vessel.shafting.bearings import THORDON, Fit

Allowance = Annotated[Quantity | None, Measure(units.LENGTH, (0.005, 10, "mm"), sign="not-negative")]


class NewBush(NamedPart):
    grade: Annotated[str | None, THORDON] = about(
        "Maker's grade: of the elastomer", "Grado del fabricante: del elastómero"
    )
    fit: Fit = about("Fit: how it will be held in its housing", "Montaje: cómo se fijará en su alojamiento")
    housing: Diameter = about("Housing diameter: the mean of its bore", "Diámetro del alojamiento: el interior medio")
    housing_tolerance: Allowance = about(
        "Housing tolerance: how far its bore strays from that",
        "Tolerancia del alojamiento: cuánto se aparta de ese diámetro",
    )
    shaft: Diameter = about(
        "Journal diameter: the greatest, over any liner", "Diámetro del puño: el mayor, con la camisa"
    )
    length: Size = about("Housing length: that the bush fills", "Largo del alojamiento: el que ocupa el buje")
    coldest: Temperature = about(
        "Coldest: its lowest temperature in service", "Temperatura mínima: la más baja en servicio"
    )
    warmest: Temperature = about(
        "Warmest: its highest temperature in service", "Temperatura máxima: la más alta en servicio"
    )
    shop_temperature: Temperature = about(
        "Shop temperature: at which it is machined", "Temperatura del taller: a la que se mecaniza"
    )
    interference: Allowance = about(
        "Interference: on the diameter, from the maker's chart",
        "Interferencia: en el diámetro, según la gráfica del fabricante",
    )
    closure_factor: Annotated[float | None, Number((1, 2))] = about(
        "Closure factor: bore lost for each unit of interference, from the maker's chart",
        "Factor de cierre: diámetro perdido por unidad de interferencia, según el fabricante",
    )
    running_clearance: Allowance = about(
        "Running clearance: on the diameter, from the maker's chart",
        "Huelgo de funcionamiento: en el diámetro, según la gráfica del fabricante",
    )
    swell_factor: Annotated[float | None, Number((0.005, 0.05), most=1)] = about(
        "Swell factor: bore lost in water, as a share of the wall",
        "Factor de hinchamiento: diámetro perdido en agua, como fracción de la pared",
    )
    expansion_coefficient: Annotated[float | None, Number((5e-5, 40e-5), most=0.01)] = about(
        "Expansion coefficient: linear, for each °C", "Coeficiente de dilatación: lineal, por °C"
    )
    mass: Mass = about(
        "Bush mass: which sets the liquid nitrogen needed", "Masa del buje: que fija el nitrógeno líquido necesario"
    )

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_under("shaft", "housing")
        yield from self.check_under("coldest", "warmest", may_equal=True)
