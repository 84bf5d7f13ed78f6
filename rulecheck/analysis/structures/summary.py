"""What `analyse` says of a davit: its load factors, statics and sections."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

from rulecheck.analysis.structures.davits import MEMBER_FORCES
from rulecheck.facts.store import Reader
from rulecheck.facts.summaries import Data, Sections, Summary, all_reported, reported
from rulecheck.reading import units
from rulecheck.vessel.structures.davits import Davit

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


def _of_davit(sections: Sections, davit: Davit) -> Data:
    read, from_rule = Reader(sections.facts), partial(sections.adviser.values, davit=davit)
    members = [
        {"id": read.label(member)}
        | {name: reported(read.maybe(member, name), kind) for name, kind in MEMBER_FORCES.items()}
        | from_rule("aisc/member-combined", _SECTION, member=member)
        for member in davit.members or ()
    ]
    statics = sections.attempt("statics", partial(_statics, davit=davit)) or {"positions": None, "governing": None}
    return {**from_rule("aisc/plate-shear", _FACTORS), "members": members, **statics}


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


SUMMARY = Summary(of_each={"davits": _of_davit})
