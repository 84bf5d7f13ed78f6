"""What a keyless fit takes from the rest of its line."""

from typing import Any

from rulecheck.facts.catalogue import FLAG, derived
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import UndecidedError, Unknown
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.vessel.keys.part import NOT_FITTED
from rulecheck.vessel.materials import Material
from rulecheck.vessel.propulsion.keyless_fits import KeylessFit
from rulecheck.vessel.shafting.lines import ShaftLine
from rulecheck.vessel.shafting.machinery import Propeller


@derived(ShaftLine, "is_keyless", FLAG, ("Has a keyless propeller", "Tiene hélice sin chaveta"))
def is_keyless(read: Reader, line: ShaftLine) -> bool:
    """By its `fitting`, or because it describes a `keyless_fit`."""
    propeller = read.stated(line, "propeller")
    if propeller is NOT_FITTED:
        return False
    if propeller and propeller.describes("keyless_fit") and not propeller.fitting:
        return True
    return bool(read(line, "propeller.fitting") == "keyless")


@derived(ShaftLine, "stated_thrust", units.FORCE, ("Greatest thrust, as given", "Empuje máximo, según se indica"))
def stated_thrust(read: Reader, line: ShaftLine) -> Any:
    """The file's own `thrust`, with no calculation in its place."""
    return read.required(line, "thrust")


@derived(Propeller, "hub_material", Material, ("Hub material", "Material del cubo"))
def hub_material(read: Reader, propeller: Propeller) -> Any:
    """The fit's `hub_material`; or else the propeller's, unless its blades are bolted on."""
    fit = propeller.keyless_fit
    if (fit and fit.hub_material) or read.stated(propeller, "construction") not in (None, "solid"):
        return read(propeller, "keyless_fit.hub_material")
    return read(propeller, "material")


@derived(KeylessFit, "sleeve", FLAG)
def sleeve(read: Reader, fit: KeylessFit) -> Any:
    """As given; or else false, listed as assumed."""
    if fit.sleeve is None:
        return read.assume(fit, "sleeve", False, Message("the hub is taken to sit on the cone itself"))
    return read.stated(fit, "sleeve")


@derived(ShaftLine, "cone_contact", units.SHARE, ("Contact of the cone", "Contacto del cono"))
def cone_contact(read: Reader, line: ShaftLine) -> Any:
    """The lesser of the fit's `contact` and the latest reading of the propeller shaft's cone."""
    stated = read.maybe(line, "propeller.keyless_fit.contact")
    reading = read.maybe(line, "propeller_shaft.least_cone_contact")
    if known := [value for value in (stated, reading) if not isinstance(value, Unknown)]:
        return min(known)
    raise UndecidedError(stated)
