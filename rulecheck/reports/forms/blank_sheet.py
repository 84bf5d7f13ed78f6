"""A sheet to take to the dock, with a row for each reading that the rules want."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence

from rulecheck.reading.messages import Message
from rulecheck.reports.escaping import for_spreadsheet, one_line

_HEADINGS = {
    "part": Message("Part"),
    "station": Message("Station"),
    "direction": Message("Direction"),
    "bore": Message("Bore (mm)"),
    "journal": Message("Journal (mm)"),
    "clearance": Message("Clearance (mm)"),
    "groove_depth": Message("Groove depth (mm)"),
    "liner_thickness": Message("Liner thickness (mm)"),
    "cone_contact": Message("Cone contact (%)"),
    "face_gap": Message("Face gap (mm)"),
    "runout": Message("Runout (mm)"),
    "leaking": Message("Leaking"),
    "thickness": Message("Gauged thickness (mm)"),
    "pit_depth": Message("Pit depth (mm)"),
    "diameter": Message("Measured diameter (mm)"),
    "broken_wires": Message("Broken wires"),
    "stretched_lay": Message("Stretched lay"),
    "proof_load": Message("Proof load (t)"),
    "notes": Message("Notes"),
}
_INSTRUCTIONS = {
    "diametral": Message("Clearance, or bore and journal"),
    "clearance": Message("Clearance between rudder and shoe"),
    "groove_depth": Message("Depth of the shallowest groove"),
    "liner_thickness": Message("Least thickness of the liner"),
    "cone_contact": Message("Contact of the propeller cone"),
    "face_gap": Message("Widest less narrowest gap between the flanges"),
    "runout": Message("Runout of the flange"),
    "leaking": Message("Signs of lubricant leaking: yes or no"),
    "thickness": Message("Least thickness of the plate"),
    "pit_depth": Message("Depth of the deepest pit"),
    "diameter": Message("Least diameter"),
    "broken_wires": Message("Most broken wires in a length of 8 diameters"),
    "stretched_lay": Message("Stretched lay or buried strand: yes or no"),
    "proof_load": Message("The test mass that it held"),
}


class BlankSheet:
    """`wanted` pairs each part with a measure; `diametral` stands for a bearing's clearance."""

    def __init__(self, wanted: Sequence[tuple[str, str]]) -> None:
        self.rows: list[tuple[dict[str, str], tuple[str, ...]]] = []
        for part, measure in wanted:
            cells = {"part": part, "notes": str(_INSTRUCTIONS[measure])}
            if measure == "diametral":
                for direction in ("vertical", "horizontal"):
                    self.rows.append(
                        (cells | {"station": "1", "direction": direction}, ("bore", "journal", "clearance"))
                    )
            else:
                self.rows.append((cells, (measure,)))
        used = {key for cells, blanks in self.rows for key in (*cells, *blanks)}
        self.columns = [key for key in _HEADINGS if key in used]

    def as_csv(self) -> str:
        # The mark makes Excel read it as UTF-8.
        stream = io.StringIO("\ufeff")
        stream.seek(1)
        writer = csv.writer(stream, lineterminator="\n")
        writer.writerow(_HEADINGS[key] for key in self.columns)
        writer.writerows([for_spreadsheet(cells.get(key, "")) for key in self.columns] for cells, _ in self.rows)
        return stream.getvalue()

    def as_xlsx(self) -> bytes:
        from openpyxl import Workbook
        from openpyxl.styles import Border, Font, PatternFill, Side
        from openpyxl.utils import get_column_letter
        from openpyxl.worksheet.properties import PageSetupProperties

        workbook = Workbook()
        tab = workbook.worksheets[0]
        tab.title = str(Message("Readings"))
        line = Side("thin")
        for position, key in enumerate(self.columns, start=1):
            texts = [str(_HEADINGS[key]), *(one_line(cells.get(key, "")) for cells, _ in self.rows)]
            tab.column_dimensions[get_column_letter(position)].width = 3 + max(map(len, texts))
            for number, text in enumerate(texts, start=1):
                cell = tab.cell(number, position, text or None)
                cell.border = Border(line, line, line, line)
                if text:
                    cell.data_type = "s"
                if number == 1:
                    cell.font = Font(bold=True)
                elif key in self.rows[number - 2][1]:
                    cell.fill = PatternFill("solid", fgColor="FFF2CC")
        tab.freeze_panes = "B2"
        tab.page_setup.orientation = "landscape"
        tab.page_setup.fitToHeight = 0
        tab.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        stream = io.BytesIO()
        workbook.save(stream)
        return stream.getvalue()
