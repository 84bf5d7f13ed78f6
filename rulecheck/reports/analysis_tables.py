"""An analysis as titled tables, for the terminal and the dossier alike."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rulecheck.engine.analyses.sections import Data
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.units import Kind
from rulecheck.reports.display import converted, shown_unit
from rulecheck.rules.printing import format_number

SECTION_WORDS = {
    "alignment": Message("Alignment"),
    "flanges": Message("Gap and sag, flanges opened"),
    "lateral": Message("Lateral vibration"),
    "torsional": Message("Torsional vibration"),
    "axial": Message("Axial vibration"),
    "torsional_stresses": Message("Greatest torsional stress"),
    "misfiring": Message("Greatest torsional stress, one cylinder misfiring"),
    "gear": Message("Gear"),
    "resistance": Message("Resistance"),
    "open_water": Message("Open water"),
    "free-running": Message("Running free"),
    "towing": Message("Towing"),
    "bollard": Message("At bollard"),
    "statics": Message("Statics"),
    "optimum": Message("Best ratio and pitch"),
}
_OUTCOMES = {
    "unchanged": Message("The present offsets keep every bearing loaded and within its limits."),
    "found": Message("These offsets keep every bearing loaded and within its limits."),
    "none": Message("No offsets exist that keep every bearing loaded and within its limits."),
}

Column = tuple[str, Message, Kind | None]
"""The key in each row, its heading and its kind."""


@dataclass(frozen=True, slots=True)
class Table:
    title: Message
    headings: list[tuple[str, str]]
    """Each with its unit."""
    rows: list[list[str]]
    notes: Sequence[object] = ()


def figure(value: float, kind: Kind | None = None, digits: int = 4) -> str:
    """`value` is in the report's unit for its kind."""
    return format_number(round(in_shown_unit(value, kind), 7), digits)


def in_shown_unit(value: float, kind: Kind | None) -> float:
    return converted(value, kind.report_unit, shown_unit(kind.report_unit)) if kind else value


def unit_of(kind: Kind | None) -> str:
    return shown_unit(kind.report_unit).symbol if kind else ""


def with_unit(value: float, kind: Kind) -> str:
    return f"{figure(value, kind)} {unit_of(kind)}"


def table(title: Message, rows: Sequence[Data], columns: Sequence[Column], notes: Sequence[object] = ()) -> Table:
    """Columns that no row fills are left out."""
    used = [column for column in columns if any(row.get(column[0]) is not None for row in rows)]

    def cell(value: object, kind: Kind | None) -> str:
        return figure(value, kind) if isinstance(value, float) else "-" if value is None else str(value)

    cells = [[cell(row.get(key), kind) for key, _, kind in used] for row in rows]
    return Table(title, [(str(heading), unit_of(kind)) for _, heading, kind in used], cells, notes)


def alignment_tables(line: Data) -> Iterator[Table]:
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


def not_computed(part: Data) -> Iterator[tuple[Message, str]]:
    for name, why in part["not_computed"].items():
        needs = Message("add {keys}", keys=", ".join(why["missing"]))
        yield SECTION_WORDS[name], "; ".join(map(str, why["reasons"] or [needs]))
