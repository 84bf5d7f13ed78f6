"""A rudder's sizes and surroundings, each at the worst that the file shows."""

from __future__ import annotations

from typing import Any

from rulecheck.facts.catalogue import FLAG, derived, one_of
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import Unknown, for_review
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.index import disagreement
from rulecheck.vessel.keys.part import Part
from rulecheck.vessel.propulsion.hull import Hull
from rulecheck.vessel.steering.rudders import POSITIONS, Rudder

_ON_THE_STOCK = ("stock", "intermediate")


@derived(Hull, "astern_speed", units.SPEED)
def astern_speed(read: Reader, hull: Hull) -> Any:
    """As given. Left out, it is taken as high as the speed ahead, and asked for if the verdict turns on it."""
    if hull.astern_speed:
        return read.stated(hull, "astern_speed")
    if not (ahead := hull.service_speed):
        raise read.missing(hull, "astern_speed")
    return read.guess(hull, "astern_speed", ahead, Quantity(0.0, ahead.unit))


@derived(Hull, "scantling_draught", units.LENGTH)
def scantling_draught(read: Reader, hull: Hull) -> Any:
    """As given, but no less than `draught` or `draught_aft`."""
    stated = read.required(hull, "scantling_draught")
    return max(stated, *(read.stated(hull, key) or 0.0 for key in ("draught", "draught_aft")))


@derived(Rudder, "position", one_of(*POSITIONS.options))
def position(read: Reader, rudder: Rudder) -> Any:
    """As given. A pass must also hold in the jet of a propeller with a gap to the rudder, and behind any nozzle."""
    worst = stated = read.required(rudder, "position")
    lines = read.facts.vessel.shaft_lines or ()
    for line in lines if stated == "outside-jet" else ():
        if (gaps := getattr(line.propeller, "clearances", None)) and gaps.rudder:
            keys = read.key(rudder, "position"), read.key(gaps, "rudder")
            read.doubt(disagreement(*keys, Message("the rudder may stand in that propeller's jet")), "rival")
            worst = "in-jet"
    for line in lines if worst == "in-jet" else ():
        if getattr(line.propeller, "nozzle", None) not in (None, "none"):
            keys = read.key(rudder, "position"), read.key(line.propeller, "nozzle")
            read.doubt(disagreement(*keys, Message("the rudder may stand behind that nozzle")), "rival")
            worst = "behind-nozzle"
    return worst if read.facts.takes_worst else stated


@derived(Rudder, "mean_chord", units.LENGTH, ("Mean chord", "Cuerda media"))
def mean_chord(read: Reader, rudder: Rudder) -> Any:
    """Of the top and bottom chords."""
    return sum(read.all(rudder, "top_chord", "bottom_chord")) / 2


@derived(Rudder, "area", units.AREA, ("Blade area", "Área de la pala"))
def area(read: Reader, rudder: Rudder) -> Any:
    """Of one face."""
    height, chord = read.all(rudder, "height", "mean_chord")
    return height * chord


def _least(read: Reader, rudder: Rudder, path: str, roles: tuple[str, ...], *others: tuple[Part | None, str]) -> Any:
    """The diameter at `path`, or the least of those bearings' journals and of any others that are stated."""
    least = read(rudder, path)
    read.location = read.facts.at(rudder, tuple(path.split("."))).location
    for part, key in others:
        if part and (other := read.stated(part, key)) and other < least:
            least, read.location = other, part.locate(key)
    for bearing in rudder.bearings or ():
        if bearing.role not in (*roles, None) or isinstance(found := read.maybe(bearing, "smallest_journal"), Unknown):
            continue
        core = found - 2 * (read.stated(bearing, "liner_thickness") or 0.0)
        if core <= 0:
            raise for_review(Message("{key} leaves nothing inside it", key=read.key(bearing, "liner_thickness")))
        # A thin journal whose role is left out may be on this part.
        if core < least * (1 - 1e-9) and (bearing.role or read.guess(bearing, "role", roles[0], "?")) in roles:
            least, read.location = core, bearing.locate("journal_diameter")
    return least


@derived(Rudder, "neck_diameter", units.LENGTH, ("Stock diameter at the neck", "Diámetro de la mecha en la limera"))
def neck_diameter(read: Reader, rudder: Rudder) -> Any:
    """The stock's `diameter`; or the neck bearing's journal under its liner, listed or measured, if that is less."""
    return _least(read, rudder, "stock.diameter", ("stock",))


@derived(Rudder, "head_diameter", units.LENGTH, ("Stock diameter at its head", "Diámetro de la mecha en su cabeza"))
def head_diameter(read: Reader, rudder: Rudder) -> Any:
    """The stock's `tiller_diameter`; or its `diameter`, or any of its journals under the liner, if that is less."""
    return _least(read, rudder, "stock.tiller_diameter", _ON_THE_STOCK, (rudder.stock, "diameter"))


@derived(Rudder, "least_diameter", units.LENGTH, ("Least stock diameter", "Menor diámetro de la mecha"))
def least_diameter(read: Reader, rudder: Rudder) -> Any:
    """The least of those given, anywhere along the stock down to the large end of its cone."""
    others = (rudder.stock, "tiller_diameter"), (getattr(rudder.coupling, "cone", None), "diameter")
    return _least(read, rudder, "stock.diameter", _ON_THE_STOCK, *others)


@derived(Rudder, "pintle_diameter", units.LENGTH, ("Least pintle diameter", "Menor diámetro del pinzote"))
def pintle_diameter(read: Reader, rudder: Rudder) -> Any:
    """The pintle's `diameter`; or its cone's, or its journal under the liner, listed or measured, if that is less."""
    return _least(read, rudder, "pintle.diameter", ("pintle",), (getattr(rudder.pintle, "cone", None), "diameter"))


@derived(Rudder, "pintle_journal", units.LENGTH, ("Pintle diameter over its liner", "Diámetro del pinzote con camisa"))
def pintle_journal(read: Reader, rudder: Rudder) -> Any:
    """The `journal_diameter` of the bearing whose role is `pintle`, and no less than the pintle's own."""
    bearings = read(rudder, "bearings")
    pintles = [bearing for bearing, role in zip(bearings, read.each(bearings, "role"), strict=True) if role == "pintle"]
    if not pintles:
        raise for_review(Message("{key} lists no pintle", key=read.key(rudder, "bearings")))
    return max(read(rudder, "pintle.diameter"), *read.each(pintles, "journal_diameter"))


@derived(Rudder, "lists_every_bearing", FLAG, ("Every bearing is listed", "Figuran todos los descansos"))
def lists_every_bearing(read: Reader, rudder: Rudder) -> bool:
    """Whether `bearings` holds the neck bearing, the one above it, and the pintle of a rudder on a heel."""
    kind, bearings = read.all(rudder, "kind", "bearings")
    return {"stock", "intermediate", *(["pintle"] if kind == "heel" else [])} <= set(read.each(bearings, "role"))
