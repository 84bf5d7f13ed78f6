"""A rudder, and its bearings."""

from typing import Annotated

from rulecheck.vessel.keys.choices import Choice, option
from rulecheck.vessel.keys.meanings import about
from rulecheck.vessel.keys.measures import (
    YesNo,
)
from rulecheck.vessel.keys.part import Blocks, NamedPart
from rulecheck.vessel.shafting.bearings import Bush

RUDDER_BEARING_ROLES = Choice(
    option(
        "pintle", "pinzote, macho", "on a pin at the heel or the horn", "sobre un macho, en el talón o en el cuerno"
    ),
    option("stock", "mecha, limera, neck", "where the stock enters the hull", "donde la mecha entra en el casco"),
    option("intermediate", "intermedio", "higher up the stock", "más arriba en la mecha"),
)


class RudderBearing(Bush):
    role: Annotated[str | None, RUDDER_BEARING_ROLES] = about(
        "Role of the bearing: where it holds the rudder", "Función del descanso: dónde sujeta el timón"
    )


class Rudder(NamedPart):
    shoe: YesNo = about("Shoe: false if no sole piece lies under it", "Zapata: false si no lleva talón debajo")
    bearings: Annotated[tuple[RudderBearing, ...] | None, Blocks(RudderBearing)] = about(
        "Rudder bearings: at the stock and the pintles", "Descansos del timón: en la mecha y los machos"
    )
