"""Writes vessels/example-docking.xlsx, an invented yard's report: `python docs/sample_workbook.py`."""

from pathlib import Path

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font

TITLE = [["Vessel:", "Example trawler", None, "Date:", "2026-03-14"], ["Type:", "Fishing", None, "Length:", "34 m"], []]
CLEARANCES = [
    ["DOCKING REPORT: TAIL SHAFT AND RUDDER"],
    *TITLE,
    ["TAIL SHAFT"],
    ["Bearing", "Material", "Shaft dia. (mm)", "Clearance (mm)", None, None, None, "Maker's limit (mm)"],
    [None, None, None, "Top", "Bottom", "Port", "Stbd"],
    ["Aft stern tube bearing", "Rubber", 180, 4.3, 0, 2.2, 2.0, 5.0],
    ["Fwd stern tube bearing", "Rubber", 180, 2.1, 0, 1.0, 1.1, 5.0],
    [],
    ["RUDDER"],
    ["Bearing", "Material", "Journal (mm)", "Clearance (mm)"],
    [None, None, None, "Fwd", "Aft", "Port", "Stbd"],
    ["Neck bearing", "Bronze", 140, 0.9, 1.0, 0.8, 0.9],
    ["Pintle", "Bronze", 95, 2.9, 2.7, 2.4, 2.3],
    [],
    ["Measured by:", None, None, "Superintendent:"],
]
STRAKES = {"A": ("Bottom", 9), "B": ("Bottom", 8), "C": ("Side", 8), "D": ("Side", 7)}
WORN = {("A", 2): (6.0, 6.9), ("B", 2): (5.7, 5.9)}
CHAIN = [
    ["Shackle", "Side", "Original dia. (mm)", "D1 (mm)", "D2 (mm)"],
    *([number, side, 24, 23.3 - 0.3 * number, 23.6 - 0.3 * number] for side in ("Port", "Stbd") for number in (1, 2)),
    [3, "Stbd", 24, 20.6, 21.0],
]


def plating():
    rows = [["Plate", "Frames", "Original (mm)", "Gauged (mm)"], [None, None, None, "P", "S"]]
    for strake, (member, original) in STRAKES.items():
        for number in range(1, 6):
            sound = [round(original - 0.2 * ((number * side + ord(strake)) % 5 + 1), 1) for side in (1, 2)]
            frames = f"{12 * number - 12}-{12 * number}"
            rows.append([f"{member} {strake}{number}", frames, original, *WORN.get((strake, number), sound)])
    return rows


def main():
    book = Workbook()
    book.remove(book.active)
    book.properties.creator = "rulecheck"
    tabs = {"Clearances": (CLEARANCES, "D6:G6 D12:G12"), "Plating": (plating(), "D1:E1"), "Chain": (CHAIN, "")}
    for name, (rows, merges) in tabs.items():
        tab = book.create_sheet(name)
        for row in rows:
            tab.append(row)
            for cell in tab[tab.max_row] if row and not any(isinstance(each, int | float) for each in row) else ():
                cell.font = Font(bold=True)
        for cells in merges.split():
            tab.merge_cells(cells)
            tab[cells.partition(":")[0]].alignment = Alignment("center")
        for letter in "ABCDEFGH":
            tab.column_dimensions[letter].width = 24 if letter == "A" else 17
    book.save(Path(__file__).parent.parent / "vessels" / "example-docking.xlsx")


if __name__ == "__main__":
    main()
