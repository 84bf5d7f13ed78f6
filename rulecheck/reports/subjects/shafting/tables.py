"""A shaft line's alignment as titled tables."""

from __future__ import annotations

from collections.abc import Iterator

from rulecheck.facts.summaries import Data
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reports.tabulation import Column, Table, figure, table, unit_of, with_unit

SECTION_WORDS = {"alignment": Message("Alignment"), "flanges": Message("Gap and sag, flanges opened")}


_OUTCOMES = {
    "unchanged": Message("The present offsets keep every bearing loaded and within its limits."),
    "found": Message("These offsets keep every bearing loaded and within its limits."),
    "none": Message("No offsets exist that keep every bearing loaded and within its limits."),
}


def line_tables(line: Data) -> Iterator[Table]:
    yield from _alignment_tables(line)
    columns: list[Column] = [
        ("id", Message("Bearing"), None),
        ("speed", Message("Sliding speed"), units.SLIDING_SPEED),
        ("pv", Message("Pressure × speed"), units.PRESSURE_SPEED),
    ]
    if line["running"]:
        yield table(Message("Bearings at rated speed"), line["running"], columns)
    columns = [
        ("id", Message("Coupling"), None),
        ("force", Message("Bolt force"), units.FORCE),
        ("torque", Message("Tightening torque"), units.TORQUE),
    ]
    if line["tightening"]:
        yield table(Message("Bolts tightened to 75 % of yield, at 0.2 F d"), line["tightening"], columns)


def _alignment_tables(line: Data) -> Iterator[Table]:
    if not line["curve"]:
        return
    bearing: Column = ("id", Message("Bearing"), None)
    offset: Column = ("offset", Message("Offset"), units.LENGTH)
    reaction: Column = ("reaction", Message("Reaction"), units.FORCE)
    bearings, curve = line["bearings"], line["curve"]
    stress, position = max(zip(curve["stress"], curve["position"], strict=True))
    notes = [
        Message(
            "Weight {weight}. Greatest deflection {deflection}. Greatest bending stress {stress}, at {position}.",
            weight=with_unit(line["weight"], units.FORCE),
            deflection=with_unit(max(curve["deflection"], key=abs), units.LENGTH),
            stress=with_unit(stress, units.STRESS),
            position=with_unit(position, units.LENGTH),
        ),
        *(
            Message("The reaction at {id} is negative: the shaft lifts off it.", id=row["id"])
            for row in bearings
            if row["reaction"] < 0
        ),
    ]
    columns: list[Column] = [
        bearing,
        ("position", Message("Position"), units.LENGTH),
        offset,
        reaction,
        ("hot_reaction", Message("Hot"), units.FORCE),
        ("pressure", Message("Pressure"), units.STRESS),
        ("slope", Message("Slope"), units.ANGLE),
    ]
    yield table(SECTION_WORDS["alignment"], bearings, columns, notes)
    if any(bearings[0][key] is not None for key in ("worn_reaction", "worn_out_reaction")):
        columns = [
            bearing,
            ("weardown", Message("Weardown"), units.LENGTH),
            ("worn_reaction", reaction[1], units.FORCE),
            ("permitted_weardown", Message("Permitted"), units.LENGTH),
            ("worn_out_reaction", reaction[1], units.FORCE),
        ]
        yield table(Message("Worn: as measured, and as far as is permitted"), bearings, columns)
    yield Table(
        Message(
            "Influence: change of each reaction as a column's bearing rises, {unit}", unit=unit_of(units.STIFFNESS)
        ),
        [("", ""), *((row["id"], "") for row in bearings)],
        [
            [row["id"], *(figure(value, units.STIFFNESS, 3) for value in values)]
            for row, values in zip(bearings, line["influence"], strict=True)
        ],
    )
    if line["flanges"]:
        columns = [
            ("id", Message("Coupling"), None),
            ("sag", Message("Sag"), units.LENGTH),
            ("gap", Message("Gap"), units.LENGTH),
            ("angle", Message("Angle"), units.ANGLE),
        ]
        note = Message("Sag is positive if the aft flange is higher; gap, if the faces are open at the bottom.")
        yield table(SECTION_WORDS["flanges"], line["flanges"], columns, [note])
    if suggestion := line["suggested_offsets"]:
        rows = [] if suggestion["outcome"] == "unchanged" else suggestion["bearings"]
        columns = [bearing, offset, reaction, ("greatest_load", Message("Limit"), units.FORCE)]
        yield table(Message("Suggested offsets"), rows, columns, [_OUTCOMES[suggestion["outcome"]]])
