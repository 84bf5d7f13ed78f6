"""Power, speed and torque along a shaft line, and which shaft each fitting belongs to."""

import math
from collections.abc import Sequence
from itertools import accumulate
from typing import Any

from rulecheck.facts.catalogue import FLAG, INTERNAL, NUMBER, derived
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import Unknown, for_review
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.vessel.keys.part import NOT_FITTED
from rulecheck.vessel.shafting.bearings import Bearing
from rulecheck.vessel.shafting.couplings import Coupling
from rulecheck.vessel.shafting.keyways import Key
from rulecheck.vessel.shafting.lines import ShaftLine
from rulecheck.vessel.shafting.shafts import Shaft


@derived(ShaftLine, "power", units.POWER, ("Power of all engines", "Potencia de todos los motores"))
def line_power(read: Reader, line: ShaftLine) -> Any:
    """Of all its engines together, with no allowance for losses."""
    power, count = read.all(line, "engine.power", "engine.count")
    return power * count


@derived(ShaftLine, "ratio", NUMBER, ("Reduction ratio", "Relación de reducción"))
def line_ratio(read: Reader, line: ShaftLine) -> Any:
    """Engine speed over propeller speed; 1 with `gearbox: none`."""
    return 1.0 if read.stated(line, "gearbox") is NOT_FITTED else read(line, "gearbox.ratio")


@derived(ShaftLine, "speed", units.ROTATION, ("Propeller speed", "Velocidad de la hélice"))
def line_speed(read: Reader, line: ShaftLine) -> Any:
    """Of the propeller, at the engine's rated speed."""
    speed, ratio = read.all(line, "engine.speed", "ratio")
    return speed / ratio


@derived(ShaftLine, "driven_shafts", INTERNAL)
def driven_shafts(read: Reader, line: ShaftLine) -> list[Shaft]:
    """The shafts that turn with the propeller, aft to forward."""
    shafts = read(line, "shafts")
    driven = [shaft for shaft, role in zip(shafts, read.each(shafts, "role"), strict=True) if role != "engine"]
    if not driven:
        raise for_review(Message("{line} lists no shaft that turns with the propeller", line=read.label(line)))
    return driven


@derived(ShaftLine, "propeller_shafts", INTERNAL)
def propeller_shafts(read: Reader, line: ShaftLine) -> list[Shaft]:
    if shafts := [shaft for shaft in read(line, "driven_shafts") if read(shaft, "role") == "propeller"]:
        return shafts
    raise for_review(Message("no shaft of {line} has role 'propeller'", line=read.label(line)))


@derived(ShaftLine, "propeller_shaft", Shaft, ("Propeller shaft", "Eje de cola"))
def propeller_shaft(read: Reader, line: ShaftLine) -> Any:
    """The aftmost shaft with that role."""
    return read(line, "propeller_shafts")[0]


def _by_role(read: Reader, shaft: Shaft, name: str) -> Any:
    line = read.line_of(shaft)
    if isinstance(role := read.maybe(shaft, "role"), Unknown):
        read.together((shaft, "role"), (line, f"engine.{name}"))
    return read(line, f"engine.{name}" if role == "engine" else name)


@derived(Shaft, "power", units.POWER, ("Power through the shaft", "Potencia que transmite el eje"))
def shaft_power(read: Reader, shaft: Shaft) -> Any:
    """The line's; one engine's for a shaft between engine and gearbox."""
    return _by_role(read, shaft, "power")


@derived(Shaft, "speed", units.ROTATION, ("Shaft speed", "Velocidad del eje"))
def shaft_speed(read: Reader, shaft: Shaft) -> Any:
    """The line's; the engine's for a shaft between engine and gearbox."""
    return _by_role(read, shaft, "speed")


@derived(ShaftLine, "torque", units.TORQUE, ("Mean torque at the propeller", "Par medio en la hélice"))
@derived(Shaft, "torque", units.TORQUE, ("Mean torque in the shaft", "Par medio en el eje"))
def torque(read: Reader, part: Shaft | ShaftLine) -> Any:
    """Mean torque at rated power and speed."""
    power, speed = read.all(part, "power", "speed")
    return power / (2 * math.pi * speed)


@derived(Shaft, "thrust", units.FORCE, ("Thrust in the shaft", "Empuje en el eje"))
def shaft_thrust(read: Reader, shaft: Shaft) -> Any:
    """The line's; none for a shaft between engine and gearbox."""
    return 0.0 if read(shaft, "role") == "engine" else read(read.line_of(shaft), "thrust")


@derived(Shaft, "bore", units.LENGTH)
def shaft_bore(read: Reader, shaft: Shaft) -> Any:
    """As given; zero if left out."""
    return read.stated(shaft, "bore") or 0.0


@derived(Key, "shear_area", units.AREA)
def key_shear_area(read: Reader, key: Key) -> Any:
    """As given, or width times length."""
    if key.shear_area:
        return read.stated(key, "shear_area")
    width, length = read.all(key, "width", "length")
    return width * length


@derived(Bearing, "offset", units.LENGTH)
def bearing_offset(read: Reader, bearing: Bearing) -> Any:
    """As given; zero if left out."""
    return read.stated(bearing, "offset") or 0.0


@derived(Bearing, "shaft", Shaft, ("Shaft that it carries", "Eje que soporta"))
def bearing_shaft(read: Reader, bearing: Bearing) -> Shaft:
    """The shaft that it carries: the propeller shaft for an aft bearing, or else the one at its position."""
    line = read.line_of(bearing)
    role, _ = read.together((bearing, "role"), (line, "driven_shafts"))
    candidates: list[Shaft] = read(line, "propeller_shafts" if role == "aft" else "driven_shafts")
    if len(candidates) == 1:
        return candidates[0]
    position, *lengths = read.together((bearing, "position"), *((shaft, "length") for shaft in candidates))
    ends = zip(candidates, accumulate(lengths), strict=True)
    return next((shaft for shaft, end in ends if position <= end * (1 + 1e-9)), candidates[-1])


@derived(Coupling, "shafts", INTERNAL)
def joined_shafts(read: Reader, coupling: Coupling) -> list[Shaft]:
    return list(filter(None, map(read.line_of(coupling).shaft_named, read(coupling, "joins"))))


@derived(Coupling, "line_shafts", INTERNAL)
def joined_line_shafts(read: Reader, coupling: Coupling) -> Any:
    shafts = read(coupling, "shafts")
    roles = read.each(shafts, "role")
    return [shaft for shaft, role in zip(shafts, roles, strict=True) if role == "intermediate"] or shafts


def _ranked(read: Reader, shafts: Sequence[Shaft], path: str) -> Sequence[Shaft]:
    if not shafts:
        raise for_review(Message("the coupling joins no shaft that the file describes"))
    if len(shafts) == 1:
        return shafts
    return [shafts[index] for _, index in sorted(zip(read.each(shafts, path), range(len(shafts)), strict=True))]


@derived(Coupling, "weakest_shaft", Shaft, ("Weaker shaft joined", "Eje unido más débil"))
def weakest_shaft(read: Reader, coupling: Coupling) -> Shaft:
    """The joined shaft of least tensile strength."""
    return _ranked(read, read(coupling, "shafts"), "material.tensile_strength")[0]


@derived(Coupling, "weakest_line_shaft", Shaft, ("Weaker line shaft joined", "Eje intermedio unido más débil"))
def weakest_line_shaft(read: Reader, coupling: Coupling) -> Shaft:
    """The joined intermediate shaft of least tensile strength; with none, the weakest of those joined."""
    return _ranked(read, read(coupling, "line_shafts"), "material.tensile_strength")[0]


@derived(Coupling, "strongest_line_shaft", Shaft, ("Stronger line shaft joined", "Eje intermedio unido más resistente"))
def strongest_line_shaft(read: Reader, coupling: Coupling) -> Shaft:
    """The joined intermediate shaft of greatest tensile strength; with none, the strongest of those joined."""
    return _ranked(read, read(coupling, "line_shafts"), "material.tensile_strength")[-1]


@derived(Key, "weakest_line_shaft", Shaft, ("Weakest shaft of the line", "Eje más débil de la línea"))
def key_weakest_line_shaft(read: Reader, key: Key) -> Shaft:
    """Of the keyed shaft and the line's intermediate shafts, the one of least tensile strength."""
    keyed, shafts = read.together((key, "shaft"), (read.line_of(key), "driven_shafts"))
    others = [shaft for shaft in shafts if shaft.role == "intermediate" and shaft is not keyed]
    return _ranked(read, [keyed] if keyed.role == "engine" else [keyed, *others], "material.tensile_strength")[0]


@derived(Coupling, "largest_shaft", Shaft, ("Larger shaft joined", "Eje unido más grueso"))
def largest_shaft(read: Reader, coupling: Coupling) -> Shaft:
    """The joined shaft of greatest diameter."""
    return _ranked(read, read(coupling, "shafts"), "nominal_diameter")[-1]


@derived(Coupling, "torque", units.TORQUE, ("Mean torque in the coupling", "Par medio en el acoplamiento"))
def coupling_torque(read: Reader, coupling: Coupling) -> Any:
    """The greater mean torque of the shafts that it joins; one engine's if it joins engine and gearbox."""
    if shafts := read(coupling, "shafts"):
        return max(read.each(shafts, "torque"))
    return read(read.line_of(coupling), "engine_torque")


@derived(ShaftLine, "engine_torque", units.TORQUE, ("Mean torque of one engine", "Par medio de un motor"))
def engine_torque(read: Reader, line: ShaftLine) -> Any:
    """One engine's, at rated power and speed."""
    power, speed = read.all(line, "engine.power", "engine.speed")
    return power / (2 * math.pi * speed)


@derived(Coupling, "carries_propeller", FLAG, ("Carries the propeller", "Lleva la hélice"))
def carries_propeller(read: Reader, coupling: Coupling) -> bool:
    """Whether it joins the propeller to its shaft."""
    return "propeller" in read(coupling, "joins") and not read.line_of(coupling).shaft_named("propeller")
