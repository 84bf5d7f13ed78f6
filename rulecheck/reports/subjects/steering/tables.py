"""A rudder's analysis as titled tables."""

from __future__ import annotations

from collections.abc import Iterator

from rulecheck.facts.summaries import Data
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.quantities import Quantity
from rulecheck.reports.tabulation import Column, Table, figure, table

SECTION_WORDS = {
    "blade": Message("Rudder blade"),
    "conditions": Message("Rudder force and torque"),
    "supports": Message("Forces on the rudder's bearings"),
}
SUPPORT_WORDS = {"upper": Message("upper bearing"), "neck": Message("neck bearing"), "pintle": Message("bottom pintle")}

_WAYS = {"ahead": Message("ahead"), "astern": Message("astern")}
_FORCE: Column = ("force", Message("Force"), units.FORCE)


def blade_area(blade: Data) -> str:
    """In m², since the report's unit for an area suits a section."""
    return f"{figure(Quantity(blade['area'], units.AREA.report_unit).si)} m²"


def rudder_tables(rudder: Data) -> Iterator[Table]:
    if conditions := rudder["conditions"]:
        columns: list[Column] = [
            ("condition", Message("Going"), None),
            ("speed", Message("Speed"), units.SPEED),
            _FORCE,
            ("lever", Message("Lever"), units.LENGTH),
            ("torque", Message("Torque"), units.TORQUE),
            ("moment", Message("Moment"), units.TORQUE),
            ("torque_diameter", Message("Ø at tiller"), units.LENGTH),
            ("stock_diameter", Message("Ø at neck"), units.LENGTH),
        ]
        note = Message(
            "By IACS UR S10, which is for steel rudders on ships of 24 m or more. Blade area {area}. "
            "The diameters are the least for the stock.",
            area=blade_area(rudder["blade"]),
        )
        rows = [row | {"condition": _WAYS[row["condition"]]} for row in conditions]
        yield table(SECTION_WORDS["conditions"], rows, columns, [note])
    if supports := rudder["supports"]:
        rows = [row | {"support": SUPPORT_WORDS[row["support"]]} for row in supports]
        columns = [("support", Message("Bearing"), None), ("depth", Message("Below the neck"), units.LENGTH), _FORCE]
        yield table(SECTION_WORDS["supports"], rows, columns)
