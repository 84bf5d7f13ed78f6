"""A davit's load factors, statics and sections."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

from rulecheck.analysis.facts import Reader
from rulecheck.analysis.structures.davits import MEMBER_FORCES
from rulecheck.engine.analyses.sections import Data, Sections, all_reported, reported
from rulecheck.engine.running import values_of
from rulecheck.reading import units
from rulecheck.reading.quantities import Quantity
from rulecheck.rules.loading import load_ruleset
from rulecheck.vessel.davits import Davit
from rulecheck.vessel.part import Part

# Load factors and the design wall are a standard's choices, so they are read from its ruleset.
_FACTORS = {"duty_group": "duty_group", "duty_factor": "γ", "dynamic_factor": "ψ", "wind_force": "wind_force"}
_SECTION = {
    "design_wall": "t",
    "area": "Ag",
    "second_moment": "I",
    "section_modulus": "S",
    "plastic_modulus": "Z",
    "torsion_constant": "J",
}
_ALONG_ARM = {
    "axial": units.FORCE,
    "shear": units.FORCE,
    "moment": units.TORQUE,
    "lateral_moment": units.TORQUE,
    "torque": units.TORQUE,
}


def analyse_davit(sections: Sections, davit: Davit) -> Data:
    read = Reader(sections.facts)
    rules = {rule.id: rule for rule in load_ruleset("aisc").rules}

    def from_rule(rule_id: str, names: dict[str, str], **roots: Part) -> Data:
        rule = rules[rule_id]
        values = values_of(
            rule, sections.facts, {"vessel": sections.facts.vessel, "davit": davit, **roots}, names.values()
        )
        found: Data = {}
        for key, name in names.items():
            value, unit = values[name], rule.program.units.get(name)
            found[key] = reported(Quantity(value, unit).si, unit.kind) if unit and isinstance(value, float) else value
        return found

    members = [
        {"id": read.label(member)}
        | {name: reported(read.maybe(member, name), kind) for name, kind in MEMBER_FORCES.items()}
        | from_rule("aisc/member-combined", _SECTION, member=member)
        for member in davit.members or ()
    ]
    statics = sections.attempt("statics", partial(_statics, davit=davit)) or {"positions": None, "governing": None}
    return {"id": read.label(davit), **from_rule("aisc/plate-shear", _FACTORS), "members": members, **statics}


def _statics(read: Reader, davit: Davit) -> Data:
    rig, solved = read.all(davit, "rig", "statics")
    peaks = abs(solved.moment).max(axis=1)
    pivot = (solved.pivot_force**2).sum(axis=1) ** 0.5
    rows_by_angle: dict[float, list[int]] = {}
    for row, angle in enumerate(solved.positions[:, 0].tolist()):
        rows_by_angle.setdefault(angle, []).append(row)

    def worst(values: Any, rows: list[int]) -> Any:
        return max(values[rows].tolist(), key=abs)

    positions = [
        {
            "angle": math.degrees(angle),
            "cylinder_force": reported(worst(solved.cylinder_force, rows) if rig.cylinder else None, units.FORCE),
            "pivot_reaction": reported(worst(pivot, rows), units.FORCE),
            "moment": reported(worst(peaks, rows), units.TORQUE),
        }
        for angle, rows in rows_by_angle.items()
    ]
    row = int(peaks.argmax())
    angle, heel, trim = solved.positions[row].tolist()
    governing = {
        **dict(zip(("angle", "heel", "trim"), map(math.degrees, (angle, heel, trim)), strict=True)),
        "arm": [all_reported(_turned(point, rig.points[0], angle), units.LENGTH) for point in rig.points],
        "cylinder": rig.cylinder
        and [
            all_reported(point, units.LENGTH)
            for point in (rig.cylinder[0], _turned(rig.cylinder[1], rig.points[0], angle))
        ],
        "distance": all_reported(solved.distance, units.LENGTH),
        "leg": solved.leg.tolist(),
        **{name: all_reported(getattr(solved, name)[row], kind) for name, kind in _ALONG_ARM.items()},
    }
    return {"positions": positions, "governing": governing}


def _turned(point: tuple[float, float], pivot: tuple[float, float], angle: float) -> tuple[float, float]:
    x, z = point[0] - pivot[0], point[1] - pivot[1]
    return pivot[0] + x * math.cos(angle) + z * math.sin(angle), pivot[1] + z * math.cos(angle) - x * math.sin(angle)
