"""A workbook to take to the dock, for a vessel that has no file yet."""

from __future__ import annotations

import io
from typing import Any

from rulecheck.reading.messages import Message

_SPARE_ROWS = 24


def _tables() -> dict[Message, list[tuple[list[Message], list[Message]]]]:
    """By tab: the headings of each table, and its printed rows."""
    bearing = [Message("Bearing"), Message("Material")]
    sides = [Message("Port (mm)"), Message("Starboard (mm)"), Message("Notes")]
    shaft = [*bearing, Message("Shaft diameter (mm)"), Message("Top (mm)"), Message("Bottom (mm)"), *sides]
    rudder = [*bearing, Message("Journal (mm)"), Message("Forward (mm)"), Message("Aft (mm)"), *sides]
    plating = [Message("Plate"), Message("Strake"), Message("Frame"), Message("Original thickness (mm)"), *sides]
    chain = [Message("Shackle"), Message("Side"), Message("Original diameter (mm)")]
    return {
        Message("Clearances"): [
            (shaft, [Message("Aft stern tube bearing"), Message("Forward stern tube bearing")]),
            (rudder, [Message("Rudder neck bearing"), Message("Pintle")]),
        ],
        Message("Plating"): [(plating, [])],
        Message("Anchor chain"): [([*chain, Message("D1 (mm)"), Message("D2 (mm)"), Message("Notes")], [])],
    }


def docking_workbook() -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Border, Font, Side
    from openpyxl.worksheet.properties import PageSetupProperties

    workbook, line = Workbook(), Side("thin")
    workbook.remove(workbook.worksheets[0])
    for title, tables in _tables().items():
        tab: Any = workbook.create_sheet(str(title))
        tab.append([f"{Message('Vessel')}:"])
        tab.append([f"{Message('Date')}:"])
        top = 4
        for headings, names in tables:
            height = len(names) + 2 if names else _SPARE_ROWS
            for column, heading in enumerate(headings, start=1):
                cell = tab.cell(top, column, str(heading))
                cell.font = Font(bold=True)
                tab.column_dimensions[cell.column_letter].width = 36 if column == 1 else max(14, len(str(heading)) + 2)
                for row in range(top, top + height + 1):
                    tab.cell(row, column).border = Border(line, line, line, line)
            for row, name in enumerate(names, start=top + 1):
                tab.cell(row, 1, str(name))
            top += height + 2
        tab.page_setup.orientation, tab.page_setup.fitToHeight = "landscape", 0
        tab.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    workbook.save(stream := io.BytesIO())
    return stream.getvalue()
