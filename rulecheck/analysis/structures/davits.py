"""The static forces in a davit: as given, or the greatest over all of its working positions."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from rulecheck.facts.catalogue import INTERNAL, NUMBER, derived
from rulecheck.facts.implied import Implied, unlisted
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import UndecidedError, Unknown, for_review
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.quantities import Quantity
from rulecheck.reading.units import GRAVITY, Kind
from rulecheck.vessel.index import disagreement
from rulecheck.vessel.keys.part import Part
from rulecheck.vessel.structures.connections import Lug
from rulecheck.vessel.structures.davits import Davit, Luffing, RopeLead, Wind
from rulecheck.vessel.structures.deck_machinery import Cylinder, Pin, Rope
from rulecheck.vessel.structures.members import Member

if TYPE_CHECKING:
    from rulecheck.analysis.solvers.arm import Rig, Statics

_WIDEST_SPACING = Quantity.from_si(2.0, units.LENGTH)


def _davit_of(read: Reader, part: Part) -> Davit:
    owner = read.facts.index.place(part).owner
    assert owner and isinstance(owner.part, Davit)
    return owner.part


def _falls(read: Reader, davit: Davit) -> int:
    return int(read.stated(davit.rope, "falls") or 1) if isinstance(davit.rope, Rope) else 1


@derived(Davit, "rope_pull", units.FORCE, ("Pull in the rope", "Tiro del cable"))
def rope_pull(read: Reader, davit: Davit) -> Any:
    """The load's weight, shared by the rope's `falls` if they are given."""
    return GRAVITY * read(davit, "load") / _falls(read, davit)


@derived(Wind, "shape_factor", NUMBER)
def shape_factor(read: Reader, wind: Wind) -> Any:
    """As given; or else 1, listed as assumed."""
    return read.stated(wind, "shape_factor") or read.assume(wind, "shape_factor", 1.0, Message("none is given"))


@derived(Davit, "rig", INTERNAL)
def rig(read: Reader, davit: Davit) -> Rig:
    geometry = read(davit, "geometry")
    luffs, is_led = isinstance(geometry.luffing, Luffing), isinstance(geometry.rope_lead, RopeLead)
    keys = ["arm", "side_offset", "heel", "trim", "luffing", "rope_lead"]
    keys += ["luffing.angles", "luffing.cylinder_base", "luffing.cylinder_head"] if luffs else []
    keys += ["rope_lead.point", "rope_lead.fixed_to"] if is_led else []
    load, own_mass, *values = read.together((davit, "load"), (davit, "own_mass"), *((geometry, key) for key in keys))
    given = dict(zip(keys, values, strict=True))
    from rulecheck.analysis.solvers.arm import Rig

    return Rig(
        given["arm"],
        GRAVITY * load,
        GRAVITY * own_mass,
        given["side_offset"],
        given["heel"],
        given["trim"],
        given.get("luffing.angles", (0.0, 0.0)),
        (given["luffing.cylinder_base"], given["luffing.cylinder_head"]) if luffs else None,
        given.get("rope_lead.point"),
        given.get("rope_lead.fixed_to") == "arm",
        _falls(read, davit),
    )


@derived(Davit, "statics", INTERNAL)
def statics(read: Reader, davit: Davit) -> Statics:
    described = read(davit, "rig")
    from rulecheck.analysis.solvers.arm import DeadCentreError, solve_arm

    try:
        return solve_arm(described)
    except DeadCentreError:
        raise for_review(
            Message("somewhere in its range the cylinder or the rope has no leverage, or no length")
        ) from None


@derived(Member, "unbraced_length", units.LENGTH, ("Unbraced length", "Longitud sin arriostrar"))
def unbraced_length(read: Reader, member: Member) -> Any:
    """Its `length`, or that of its part of the arm if greater."""
    davit = _davit_of(read, member)
    if member.forces or not davit.geometry:
        return read(member, "length")
    length, arm = read.together((member, "length"), (davit.geometry, "arm"))
    points = arm[(read.stated(member, "from_point") or 1) - 1 : read.stated(member, "to_point")]
    return max(length, sum(math.dist(*leg) for leg in pairwise(points)))


@derived(Member, "envelope", INTERNAL)
def envelope(read: Reader, member: Member) -> dict[str, float]:
    solved: Statics = read(_davit_of(read, member), "statics")
    first, last = read.stated(member, "from_point") or 1, read.stated(member, "to_point") or len(solved.leg)
    own = (solved.leg >= first - 1) & (solved.leg < last - 1)
    axial = solved.axial[:, own]
    # Rounding must not put a strut in tension.
    noise = 1e-9 * float(abs(solved.pivot_force).max())
    return {
        **{
            name: float(peak) if peak > noise else 0.0
            for name, peak in (("compression", -axial.min()), ("tension", axial.max()))
        },
        **{name: float(abs(getattr(solved, name)[:, own]).max()) for name in _UNSIGNED},
    }


_UNSIGNED: dict[str, Kind] = {
    "shear": units.FORCE,
    "lateral_shear": units.FORCE,
    "moment": units.TORQUE,
    "lateral_moment": units.TORQUE,
    "torque": units.TORQUE,
}
MEMBER_FORCES = {"compression": units.FORCE, "tension": units.FORCE} | _UNSIGNED


def _member_force(name: str) -> Callable[[Reader, Member], Any]:
    def force(read: Reader, member: Member) -> Any:
        """Static: from `forces`, or else the greatest along the member in any position of the davit."""
        if member.forces is None and _davit_of(read, member).geometry:
            return read(member, "envelope")[name]
        if member.forces is None:
            raise UndecidedError(read.facts.absent(member, "forces", alternative="geometry"))
        # Forces given directly act in one plane, and in one direction along the member.
        opposite = {"compression": member.forces.tension, "tension": member.forces.compression}.get(name)
        if name.startswith("lateral") or (opposite and getattr(member.forces, name) is None):
            return 0.0
        if name == "tension" and member.forces.tension is None:
            raise UndecidedError(read.facts.absent(member.forces, "compression"))
        return read(member.forces, name)

    return force


_LABELS = {
    "compression": ("Compression", "Compresión"),
    "tension": ("Tension", "Tracción"),
    "shear": ("Shear force", "Fuerza cortante"),
    "lateral_shear": ("Sideways shear force", "Fuerza cortante lateral"),
    "moment": ("Bending moment", "Momento flector"),
    "lateral_moment": ("Sideways bending moment", "Momento flector lateral"),
    "torque": ("Torque", "Momento torsor"),
}
for _name, _kind in MEMBER_FORCES.items():
    derived(Member, _name, _kind, _LABELS[_name])(_member_force(_name))


def _luffs(davit: Davit) -> bool:
    return davit.geometry is not None and davit.geometry.luffing != "none"


@derived(Cylinder, "push", units.FORCE, ("Greatest push", "Mayor empuje"))
def push(read: Reader, cylinder: Cylinder) -> Any:
    """Its `load`, or the greatest from the geometry if that is more."""
    davit = _davit_of(read, cylinder)
    if not _luffs(davit):
        return read(cylinder, "load")
    return max(read.stated(cylinder, "load") or 0.0, float(read(davit, "statics").cylinder_force.max()))


@derived(Cylinder, "pull", units.FORCE, ("Greatest pull", "Mayor tiro"))
def pull(read: Reader, cylinder: Cylinder) -> float:
    """The greatest from the geometry; none if only its `load` is given."""
    read(cylinder, "push")
    davit = _davit_of(read, cylinder)
    return max(0.0, -float(read(davit, "statics").cylinder_force.min())) if _luffs(davit) else 0.0


@derived(Cylinder, "buckling_length", units.LENGTH)
def buckling_length(read: Reader, cylinder: Cylinder) -> Any:
    """As given. It must also pass on the greatest distance between its ends in the geometry."""
    given, davit = read.required(cylinder, "buckling_length"), _davit_of(read, cylinder)
    described = read.facts.at(davit, ("rig",)).value
    if isinstance(described, Unknown) or not described.cylinder:
        return given
    pivot = complex(*described.points[0])
    base, head = (complex(*point) - pivot for point in described.cylinder)
    first, last = described.angles
    longest = max(abs(head * cmath.rect(1, -first - (last - first) * step / 72) - base) for step in range(73))
    if longest <= given:
        return given
    names = {"key": read.key(cylinder, "buckling_length"), "length": longest * 1e3}
    read.doubt(
        Message("the geometry puts the cylinder's ends {length:.0f} mm apart, more than {key}", **names), "rival"
    )
    return longest if read.facts.takes_worst else given


def _endurance(key: str) -> Callable[[Reader, Pin], Any]:
    def endurance(read: Reader, pin: Pin) -> Any:
        """As given; in doubt if it is above the material's tensile strength."""
        given, tensile = read.required(pin, key), read.facts.at(pin, ("material", "tensile_strength")).value
        if not isinstance(tensile, Unknown) and given > tensile:
            cause = Message("an endurance strength cannot be above the tensile strength")
            read.doubt(disagreement(read.key(pin, key), read.key(pin, "material"), cause), "input")
        return given

    return endurance


for _name in ("endurance_strength", "corrected_endurance_strength"):
    derived(Pin, _name, units.STRESS)(_endurance(_name))


@derived(Lug, "force", units.FORCE)
def lug_force(read: Reader, lug: Lug) -> Any:
    """On all its plates together: as given, or the greatest on the pivot or cylinder that it `carries`."""
    if lug.force:
        return read.stated(lug, "force")
    if not lug.carries:
        raise UndecidedError(read.facts.absent(lug, "force", alternative="carries"))
    davit = _davit_of(read, lug)
    if read(lug, "carries") == "cylinder":
        return max(read.all(davit, "cylinder.push", "cylinder.pull"))
    return float((read(davit, "statics").pivot_force ** 2).sum(axis=1).max() ** 0.5)


@derived(Lug, "side_moment", units.TORQUE, ("Sideways moment", "Momento lateral"))
def side_moment(read: Reader, lug: Lug) -> float:
    """The greatest across the pivot that it `carries`, from trim and the rope's offset; none for any other lug."""
    if lug.carries != "pivot":
        return 0.0
    solved: Statics = read(_davit_of(read, lug), "statics")
    moment = float(((solved.lateral_moment[:, 0] ** 2 + solved.torque[:, 0] ** 2) ** 0.5).max())
    return moment if moment > 1e-9 * float(abs(solved.pivot_force).max()) else 0.0


@derived(Lug, "spacing", units.LENGTH)
def lug_spacing(read: Reader, lug: Lug) -> Any:
    """Between the centres of its outer plates. Left out, it may be anything from twice their thickness to 2 m."""
    if read(lug, "count") == 1:
        raise for_review(Message("a single lug takes the sideways moment in bending, which is not checked"))
    if lug.spacing:
        return read.stated(lug, "spacing")
    closest = Quantity.from_si(2 * read(lug, "thickness"), units.LENGTH)
    return read.guess(lug, "spacing", closest, _WIDEST_SPACING)


@derived(Davit, "implied_members", INTERNAL)
def implied_members(read: Reader, davit: Davit) -> list[Implied]:
    return [unlisted(read, davit, "members", Member, (davit, "load"))] if davit.members == () and davit.load else []
