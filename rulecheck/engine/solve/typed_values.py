"""Values that a file types in, though they follow from others. Changing the one leaves the other stale."""

from __future__ import annotations

from rulecheck.vessel.index import PartIndex, Place
from rulecheck.vessel.variables import Variable

_SHAFTS = "Shaft.diameter Shaft.bore Shaft.length Material.density"
_PROPELLER = "Propeller.diameter Propeller.blades Propeller.area_ratio"
_DRIVE = "Engine.power Engine.count Engine.speed Gearbox.ratio"
_CHAIN = (
    f"{_SHAFTS} {_PROPELLER} Material.shear_modulus Coupling.stiffness Coupling.inertia Engine.inertia Engine.count "
    "Gearbox.inertia Gearbox.ratio Propeller.inertia Propeller.entrained_inertia"
)
_THRUST = f"{_DRIVE} {_PROPELLER} Propeller.pitch Propeller.pitch_ratio ShaftLine.transmission_efficiency"
_ON_A_SEAT = (
    f"{_THRUST} ShaftLine.thrust Engine.mass Gearbox.mass Seat.weight Seat.feet Seat.thrust_feet Seat.torque_arm"
)
_ON_A_DAVIT = "Davit.load Davit.own_mass Geometry.* Luffing.* RopeLead.* Rope.falls"

# Each typed value, and the inputs that it follows from.
_FOLLOWS = {
    typed: frozenset(inputs.split())
    for names, inputs in {
        "ChainMass.stiffness ChainMass.flexibility ChainMass.inertia": _CHAIN,
        "ChainMass.speed_ratio": "Gearbox.ratio",
        "Harmonic.torque TorqueAtSpeed.torque": "Engine.power Engine.cylinders",
        "ReportedStress.stress ReportedStress.speed": f"{_CHAIN} {_DRIVE} Engine.cylinders ChainMass.* Torsion.*",
        "Bearing.load": f"{_SHAFTS} Propeller.mass Coupling.mass Bearing.position Bearing.offset Bearing.stiffness",
        "ShaftLine.thrust": _THRUST,
        "Propeller.mass Propeller.inertia": _PROPELLER,
        "Seat.weight": "Engine.mass Engine.count Gearbox.mass",
        "Seat.gross_shear_area Seat.net_shear_area": "Seat.thickness",
        "BoltedPlate.gross_shear_area BoltedPlate.net_shear_area": "BoltedPlate.thickness",
        "ComputedStress.stress": f"{_ON_A_SEAT} Seat.thickness Seat.thrust_angle Seat.bolt_count Seat.bolt_diameter",
        "Weld.force": f"{_ON_A_SEAT} {_ON_A_DAVIT}",
        "Forces.compression Forces.tension Forces.moment Forces.shear Forces.torque": _ON_A_DAVIT,
        "Lug.force BoltedPlate.force Pin.moment Pin.torque Cylinder.load": _ON_A_DAVIT,
        "Member.effective_net_area": "Section.*",
        "Rope.breaking_load": "Rope.diameter",
        "Winch.top_layer_diameter": "Winch.drum_diameter Rope.diameter",
    }.items()
    for typed in names.split()
}


def _assembly(place: Place) -> Place:
    """The line, davit or material that it belongs to."""
    while place.owner and place.owner.owner:
        place = place.owner
    return place


def typed_from(variable: Variable) -> set[str]:
    """The keys that would change with `variable` on a real vessel, and do not in its file."""
    model = type(variable.places[0].part).__name__
    names = {f"{model}.{variable.name}", f"{model}.*"}
    assemblies = {_assembly(place).label for place in variable.places}
    index = PartIndex(variable.vessel)
    return {
        key
        for key, part, name in index.values()
        if not names.isdisjoint(_FOLLOWS.get(f"{type(part).__name__}.{name}", ()))
        and (model == "Material" or _assembly(index.place(part)).label in assemblies)
    }
