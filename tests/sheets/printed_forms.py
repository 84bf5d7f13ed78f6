"""IACS's printed thickness forms, filled in for a sound ship as a gauging program might, from a seed."""

import random
from dataclasses import dataclass, field

from openpyxl.utils import get_column_letter

# A heading is its text with the headings under it, or its text with what its column holds.
SIDES = [("P", "gauged P"), ("S", "gauged S")]
SIZES = {"original": 1, "allowed": 0.2, "voluntary": 0, "renewal": 0.78, "coating": 0.85}
TITLES = [
    [],
    ["Ship's name", None, "M/V EXAMPLE", None, "Class Identity No.", None, 9123456, None, "Report No.", "UT-15"],
    ["Ship's name......", None, None, "Class Identity No......", None, None, "Report No......"],
    ["Ship's name :", None, None, None, "Class Identity No. :", None, None, "Report No. :"],
]


def losses(pick):
    mark = pick([[], [], [("", "mark")]])
    return [
        (pick([f"Diminution {side}", f"Dimunition\n{side}"]), [("mm", f"loss {side}"), ("%", f"percent {side}"), *mark])
        for side in "PS"
    ]


def gross_sizes(pick):
    return pick(
        [
            [("Org.\nThk.", [("mm", "original")]), ("Max.\nAlwb.\nDim.", [("mm", "allowed")])],
            [("Original Thickness mm", "original"), ("Max. Alwb. Dim. mm", "allowed")],
        ]
    )


def gross_readings(pick):
    return [(pick(["Gauged", "Gauged\nmm", "GAUGED"]), SIDES), *losses(pick)]


def net_sizes(pick):
    return [
        (pick(["As Built Thickness mm", "As\nBuilt\nThk.\nmm"]), "original"),
        (pick(["Vol. Thk. Add. mm", "Voluntary Thickness Addition mm"]), "voluntary"),
        (pick(["Ren. Thk. mm (a)", "Renewal Thickness mm\n(a)"]), "renewal"),
    ]


def net_readings(pick):
    margins = [("P", "margin P"), ("S", "margin S")]
    return [("Gauged Thk. mm (b)", SIDES), ("Remaining Corr. Addition, mm (b)-(a)", margins)]


def sections(pick, block):
    style = pick(["one cell", "two rows", "label and value"])
    for ordinal, frame in (("1st", 40), ("2nd", 70), ("3rd", 100)):
        under = [("No.\nor\nLetter", "item"), *block]
        place = f"at Fr.No.: {frame}~{frame + 1}" if style == "two rows" else ("at Fr.No.:", f"{frame}~{frame + 1}")
        banner = f"{ordinal} TRANSVERSE SECTION"
        yield (f"{banner} AT FRAME NUMBER {frame}", under) if style == "one cell" else (banner, [(place, under)])


def layouts(pick):
    """Each form's captions, its headings and the names of its rows. A name with # is a caption."""
    sizes, readings = (make(pick) for make in pick([(gross_sizes, gross_readings), (net_sizes, net_readings)]))
    block = sizes + readings
    zone = [("Org. Thk.", "original"), ("tREN", "renewal"), ("tCOAT", "coating"), ("tM", "gauged P")]
    zone = [*((text, [("mm", holds)]) for text, holds in zone), ("Diminution", [("mm", "loss P"), ("%", "percent P")])]
    return {
        "TM1": (
            [["STRAKE POSITION", pick(["KEEL PLATE", 'MAIN DECK "B" STRAKE'])]],
            [("PLATE\nPOSITION", "name"), ("No.\nor\nLetter", "item"), *sizes]
            + [(f"{end} Reading", readings) for end in ("Forward", "Aft")],
            ["12th forward", "11th", "2nd", "1st", "Amidships", "1st aft", "2nd"],
        ),
        "TM2": (
            [["STRENGTH DECK AND SHEERSTRAKE PLATING"]],
            [("STRAKE\nPOSITION", "name"), *sections(pick, block)],
            ["Stringer Plate", "1st strake inboard", "2nd", "centre strake", "sheer strake", "TOPSIDE TOTAL"],
        ),
        "TM3": (
            [],
            [("STRUCTURAL\nMEMBER", "name"), *sections(pick, block)],
            ["#DECK LONGITUDINAL", "Web", "Face", "Web", "#HOPPER PLATE", "", "", "#BOTTOM LONG.", "L1"],
        ),
        "TM4": (
            [["TANK DESCRIPTION:", "NO.1 T.S.T (P&S)"], ["LOCATION OF STRUCTURE:", "Fr. 150"]],
            [("STRUCTURAL MEMBER", "name"), ("ITEM", "item"), *block],
            ["#TRANS. WEB FR.150", "Web plate", "", "Bracket", "#TRANS. WEB FR.156", "Web plate"],
        ),
        "TM5": (
            [["TANK/HOLD DESCRIPTION:", "No.2 HOLD"], ["LOCATION OF STRUCTURE:", "T.BHD", None, "FRAME NO.:", 134]],
            [("STRUCTURAL COMPONENT (PLATING/STIFFENER)", "name"), *block],
            ["#Upper stool", "Plating", "Plating", "Top", "Middle", "Bottom", "#Lower stool", "Gusset"],
        ),
        "TM6": (
            [["STRUCTURAL MEMBER:", pick(["HATCH COVER No.1", "CHAIN LOCKER"])], ["LOCATION OF STRUCTURE:", "DECK"]],
            [("Description", "name"), *block],
            pick([["Top plate", "Coaming aft", "Rudder plate"], [1, 2, 3], ["A", "B"], ["Fr.10-15", "Fr.15-20"]]),
        ),
        "TM7": (
            [["CARGO HOLD NO.", 3]],
            [("FRAME\nNUMBER", "name"), *((f"{part} PART", block) for part in ("UPPER", "MID", "LOWER"))],
            pick([[71, 72, 73], ["Fr.71 Web", "Face", "Fr.72 Web", "Face"]]),
        ),
        "S31": (
            [["CARGO HOLD NO.:", 1, None, None, "Side:", "Port"]],
            [("FRAME NO", "name"), *((f"ZONE {letter}", zone) for letter in "ABCD")],
            [171, 172, 173],
        ),
    }


def depth_of(heading):
    return 1 + (max(map(depth_of, heading[1])) if isinstance(heading[1], list) else 0)


@dataclass
class Filled:
    rows: list = field(default_factory=list)
    merges: list = field(default_factory=list)
    columns: list = field(default_factory=list)
    """What each column holds."""
    readings: dict = field(default_factory=dict)
    """Each thickness with its side and its least allowed value, by its row and column."""

    def add_headings(self, headings):
        top = len(self.rows)
        self.rows += [[None] * 60 for _ in range(max(map(depth_of, headings)))]
        for heading in headings:
            self._add_heading(heading, top)
        self.rows[top:] = [row[: len(self.columns)] for row in self.rows[top:]]

    def _add_heading(self, heading, row):
        (text, under), left = heading, len(self.columns)
        if isinstance(under, list):
            for lower in under:
                self._add_heading(lower, row + 1)
        else:
            self.columns.append(under)
        if isinstance(text, tuple):
            self.rows[row][left + 2], self.rows[row][left + 4] = text
            return
        self.rows[row][left] = text or None
        bottom = row + 1 if isinstance(under, list) else len(self.rows)
        if len(self.columns) > left + 1 or bottom > row + 1:
            self.merges.append(f"{get_column_letter(left + 1)}{row + 1}:{get_column_letter(len(self.columns))}{bottom}")

    def add_row(self, name, chance, has_zeros):
        """Some sections and some starboard sides are not gauged. Formulas may leave zeros there."""
        is_a_part = not str(name).startswith("#") and "TOTAL" not in str(name)
        row, part = [], {}
        for at, holds in enumerate(self.columns, start=1):
            if holds == "item" or (holds == "original" and "item" not in self.columns):
                is_used = is_a_part and (not self.readings or chance.random() < 0.8)
                original = chance.choice([9, 10, 12.5, 16, 22])
                part = {key: round(original * share, 1) for key, share in SIZES.items()} if is_used else {}
                part |= {"item": f"D{len(self.rows)}"} if is_used else {}
            if holds.startswith("gauged") and part:
                part |= worked_out(part, holds[-1], chance)
            if holds.startswith("gauged") and part.get(holds):
                least = part["renewal"] if "renewal" in self.columns else part["original"] - part["allowed"]
                self.readings[len(self.rows) + 1, at] = part[holds], holds[-1], round(least, 1)
            is_a_formula = has_zeros and holds.startswith(("allowed", "loss", "percent"))
            row.append(part.get(holds) if part.get(holds) is not None else 0 if is_a_formula else None)
            if "TOTAL" in str(name) and holds.startswith("gauged"):
                row[-1] = 64.3
        self.rows.append([(name.lstrip("#") or None) if isinstance(name, str) else name, *row[1:]])


def worked_out(part, side, chance):
    """The firm's percentages are cut short, and not rounded."""
    gauged = round(part["original"] - chance.uniform(0, 1.2), 1)
    loss = part["original"] - gauged
    figures = {"gauged": gauged, "loss": round(loss, 1), "margin": round(gauged - part["renewal"], 1)}
    figures["percent"] = int(1000 * loss / part["original"]) / 10
    is_gauged = side == "P" or chance.random() < 0.8
    return {f"{key} {side}": figure if is_gauged else None for key, figure in figures.items()}


def filled_form(seed):
    chance = random.Random(seed)
    forms = layouts(chance.choice)
    captions, headings, names = list(forms.values())[seed % len(forms)]
    form = Filled([chance.choice([[], ["Report on THICKNESS MEASUREMENT"]]), chance.choice(TITLES), *captions])
    top, gap, has_zeros = len(form.rows), [None] * chance.randrange(2), chance.random() < 0.7
    form.add_headings(headings)
    helper = chance.choice(["none", "no heading", "a count in the headings", "a heading"])
    form.rows[-1] += [*gap, 28] if helper == "a count in the headings" else []
    form.rows[top] += [*gap, "NOTE"] if helper == "a heading" else []
    for name in (*names, "#", "#"):
        before = len(form.readings)
        form.add_row(name, chance, has_zeros)
        form.rows[-1] += [*gap, len(form.readings) - before, 1] if helper != "none" else []
    form.rows += [[], ["Operators Signature.........", None, None, None, "NOTES - See Reverse"]]
    form.merges = chance.choice([form.merges, form.merges, []])
    return form
