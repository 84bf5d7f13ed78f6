"""A davit's analysis as titled tables."""

from __future__ import annotations

from collections.abc import Iterator

from rulecheck.facts.summaries import Data
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reports.tabulation import Column, Table, figure, table, with_unit

SECTION_WORDS = {"statics": Message("Statics")}

_MOST_POSITIONS = 9
_MOMENT: Column = ("moment", Message("Moment"), units.TORQUE)
_FORCES: list[Column] = [
    ("shear", Message("Shear"), units.FORCE),
    _MOMENT,
    ("lateral_moment", Message("Sideways"), units.TORQUE),
    ("torque", Message("Torque"), units.TORQUE),
]


def davit_tables(davit: Data) -> Iterator[Table]:
    if davit["duty_factor"] and davit["dynamic_factor"]:
        factors = {
            "group": figure(davit["duty_group"]),
            "duty": figure(davit["duty_factor"]),
            "dynamic": figure(davit["dynamic_factor"]),
        }
        notes = [
            Message(
                "Duty group M{group}, factor {duty}; dynamic factor {dynamic}. The forces below are static.", **factors
            )
        ]
        if davit["wind_force"]:
            notes.append(Message("Wind force {force}.", force=with_unit(davit["wind_force"], units.FORCE)))
        yield table(Message("Load factors"), [], [], notes)
    if positions := davit["positions"]:
        step = -(-(len(positions) - 1) // (_MOST_POSITIONS - 1)) or 1
        shown = [row | {"angle": figure(row["angle"]) + "°"} for row in (*positions[:-1:step], positions[-1])]
        columns: list[Column] = [
            ("angle", Message("Angle"), None),
            ("cylinder_force", Message("Cylinder"), units.FORCE),
            ("pivot_reaction", Message("Pivot"), units.FORCE),
            _MOMENT,
        ]
        yield table(
            SECTION_WORDS["statics"],
            shown,
            columns,
            [Message("The worst over heel and trim. A cylinder's push is positive.")],
        )
        governing = davit["governing"]
        keys = ["distance", "axial", *(key for key, _, _ in _FORCES)]
        rows = [
            {key: round(value, 3) for key, value in zip(keys, values, strict=True)}
            for values in zip(*(governing[key] for key in keys), strict=True)
        ]
        tilt = {key: figure(governing[key]) for key in ("angle", "heel", "trim")}
        columns = [
            ("distance", Message("Along arm"), units.LENGTH),
            ("axial", Message("Tension"), units.FORCE),
            *_FORCES,
        ]
        yield table(Message("Governing position: {angle}°, heel {heel}°, trim {trim}°", **tilt), rows, columns)
    member: Column = ("id", Message("Member"), None)
    if members := [row for row in davit["members"] if row["moment"] is not None]:
        columns = [
            member,
            ("compression", Message("Compression"), units.FORCE),
            ("tension", Message("Tension"), units.FORCE),
            *_FORCES,
        ]
        yield table(Message("Greatest forces"), members, columns)
    if members := [row for row in davit["members"] if row["area"]]:
        columns = [
            member,
            ("design_wall", Message("Wall"), units.LENGTH),
            ("area", Message("Area"), units.AREA),
            ("second_moment", Message("I"), units.SECOND_MOMENT),
            ("section_modulus", Message("S"), units.SECTION_MODULUS),
            ("plastic_modulus", Message("Z"), units.SECTION_MODULUS),
            ("torsion_constant", Message("J"), units.SECOND_MOMENT),
        ]
        yield table(Message("Sections"), members, columns)
