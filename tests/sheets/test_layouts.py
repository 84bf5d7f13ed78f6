"""A sheet alone, as yards lay it out. KR's limits: 6 mm astern, 5 mm at a 100 mm pintle, 5.4 mm of an 8 mm plate."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulecheck import InvalidInputError, check, load_vessel
from tests.workbooks import csv, ods, table, xls, xlsx

STERN, PINTLE, PLATE, CHAIN = "stern-bearing-clearance", "pintle-clearance", "plate-thickness", "chain-wear"
WRITERS = {"xlsx": xlsx, "xls": xls, "ods": ods, "csv": csv}


def figures(path, rule, status=None):
    found = check(load_vessel(path), "kr-survey", select=f"kr-survey/{rule}").findings
    return sorted(round(each.actual, 6) for each in found if each.actual and status in (None, each.status))


LAYOUTS = {
    "gaps in rows": (
        STERN,
        [6.2],
        """Unit: mm
        Bearing | Material | Shaft dia. | Position | Clearance
        Aft bearing | Rubber | 200 | Top | 3.2
        | | | Bottom | 3.0
        | | | Port | 2.0
        | | | Stbd | 2.0""",
    ),
    "gaps in the name": (
        STERN,
        [6.2],
        """Diámetro del eje: | 200 mm | Material: | Guayacán
        Descanso | Luz (mm)
        Bocina de popa - arriba | 3.2
        Bocina de popa - abajo | 3.0""",
    ),
    "gaps at two stations": (
        STERN,
        [6.2],
        """Descanso | Material | Ø eje (mm) | Huelgo proa (mm) | | Huelgo popa (mm) |
        | | | Arriba | Abajo | Arriba | Abajo
        Codaste | Goma | 200 | 3.5 | 1.0 | 3.2 | 3.0""",
    ),
    "on its side": (
        STERN,
        [6.2],
        """Item | Aft bearing | Fwd bearing
        Material | Cutless | Cutless
        Shaft diameter (mm) | 200 | 200
        Clearance top (mm) | 3.2 | 1
        Clearance bottom (mm) | 3.0 | 1""",
    ),
    "twin screws": (
        STERN,
        [2.0, 6.2],
        """Bearing | Material | Shaft dia. (mm) | T-B (mm) | P-S (mm)
        PORT SHAFT
        Aft bearing | Rubber | 200 | 2.0 | 1.9
        STARBOARD SHAFT
        Aft bearing | Rubber | 200 | 6.2 | 1.9""",
    ),
    "previous and present": (
        PINTLE,
        [6.2],
        """Bearing | Dia. (mm) | Previous (mm) | Present (mm)
        Pintle | 100 | 7.5 | 6.2""",
    ),
    "as found and as left": (
        PINTLE,
        [1.0],
        """Descanso | Diámetro (mm) | Huelgo antes (mm) | Huelgo después (mm)
        Pinzote | 100 | 6.2 | 1.0""",
    ),
    "bush and sleeve": (
        PINTLE,
        [6.2],
        """RUDDER PINTLE
        Position | Bush I.D. (mm) | | Sleeve O.D. (mm) |
        | F-A | P-S | F-A | P-S
        Top | 103 | 106 | 100 | 99.8
        Bottom | 103 | 104 | 100 | 100""",
    ),
    "sections side by side": (
        PLATE,
        [5.2, 7.1, 7.5, 7.6],
        """| FIRST SECTION AT FRAME 20 | | | | | SECOND SECTION AT FRAME 40
        STRAKE POSITION | No. or Letter | Org. Thk. (mm) | Gauged | | | No. or Letter | Org. Thk. (mm) | Gauged
        | | | P | S | | | | P | S
        Bottom 1st | A3 | 8 | 7.6 | 7.5 | | A5 | 8 | 7.1 | 5.2
        Bottom 2nd | | 0 | 0 | 0 | | | 0 | 0 | 0
        TOTAL | | 8 | 4.6 | 4.5 | | | 8 | 4.1 | 4.2""",
    ),
    "numbered points": (
        PLATE,
        [5.2],
        """Plancha | Espesor original (mm) | Lecturas (mm) | | | Promedio
        | | 1 | 2 | 3 |
        Fondo B2 | 8 | 7.6 | 5.2 | 7.5 | 6.8""",
    ),
    "as fitted": (
        PINTLE,
        [6.2],
        "Descanso | Ø (mm) | Luz de montaje (mm) | Luz actual (mm)\nPinzote | 100 | 1.2 | 6.2",
    ),
    "the last of two": (
        PLATE,
        [5.2],
        "Plate | Original (mm) | Gauged 2021 (mm) | Last gauged (mm)\nKeel | 8 | 7 | 5.2",
    ),
    "wear and the original": (
        PINTLE,
        [6.2],
        "Bearing | Dia (mm) | Original clearance (mm) | Wear down (mm)\nPintle | 100 | 1.3 | 4.9",
    ),
    "BB for babor": (
        PINTLE,
        [6.2],
        "Descanso | Ø (mm) | Luz (mm)\n| | Proa | Popa | BB | EB\nPinzote | 100 | 2 | 2 | 3.2 | 3",
    ),
    "sides in rows": (PINTLE, [6.2], "Bearing | Dia (mm) | Side | Luz (mm)\nPintle | 100 | Port | 3.2\n| | Stbd | 3"),
    "radial in the title": (
        PINTLE,
        [6.2],
        "RADIAL CLEARANCES\nBearing | Dia (mm) | Clearance (mm)\nPintle | 100 | 3.1",
    ),
    "one of two rows repaired": (
        PLATE,
        [5.2],
        "Plate | Original (mm) | Gauged (mm) | After repair (mm)\nBottom | 8 | 4.1 | 8\nBottom | 8 | 5.2",
    ),
    "first and last links": (
        CHAIN,
        [18.5],
        "Paño | Ø original (mm) | Ø eslabón inicial (mm) | Ø eslabón final (mm)\n1 | 22 | 18.5 | 21",
    ),
    "a sleeve alone": (STERN, [6.2], "Descanso | Material | Ø camisa (mm) | Luz (mm)\nCodaste | Jebe | 230 | 6.2"),
    "the ends of one bearing": (
        STERN,
        [6.2],
        """Bearing | Type | Shaft dia (mm) | Clearance (mm)
        Aft bearing (fwd end) | Cutless | 200 | 6.2
        Aft bearing (aft end) | Cutless | 200 | 5""",
    ),
    "the loss alone": (PLATE, [5.2], "Plate | Original (mm) | Wastage (%)\nSide C1 | 8 | 35"),
    "chain by side": (
        CHAIN,
        [17.7, 21.1],
        """Diámetro nominal: | 22 mm
        Paño | Babor | | Estribor |
        | D1 | D2 | D1 | D2
        1 | 21.2 | 21 | 17.5 | 17.9""",
    ),
}


@pytest.mark.parametrize("suffix", WRITERS)
@pytest.mark.parametrize("name", LAYOUTS)
def test_a_layout_gives_its_figures_in_every_format(write, name, suffix):
    rule, expected, text = LAYOUTS[name]
    path = write(WRITERS[suffix]({"Sheet": table(text)}), f"yard.{suffix}")
    assert (figures(path, rule), load_vessel(path).warnings) == (expected, ())


@pytest.mark.parametrize("writer", [xlsx, xls])
def test_a_thickness_form_with_three_rows_of_merged_headings(write, writer):
    form = """STRAKE\\nPOSITION | SIDE SHELL - "C" STRAKE
        PLATE\\nPOSITION | No.\\nor\\nLetter | Org.\\nThk.\\nmm | Fwd Reading | | | | Aft Reading | | | | Max Alwb Dim
        | | | Gauged | | Diminution P | | Gauged | | Diminution P | |
        | | | P | S | mm | % | P | S | mm | % | mm
        2nd Forward
        1st | C2 | 8 | 7.1 | 8.1 | 0.9 | 11.2 | 7.2 | 5.5 | 0.8 | 10 | 2.4"""
    merges = "B1:L1 A2:A4 B2:B4 C2:C4 D2:G2 H2:K2 L2:L3 D3:E3 F3:G3 H3:I3 J3:K3"
    result = check(load_vessel(write(writer({"TM1": table(form)}, merges), f"tm.{writer.__name__}")), "kr-survey")
    failed = [
        (each.rule, each.subject, each.limit, each.location.cell) for each in result.findings if each.status == "fail"
    ]
    assert [(rule.partition("/")[0], *rest) for rule, *rest in failed] == [
        ("ratings", "C2 starboard", pytest.approx(5.6), "I6")
    ]


WORDS = [
    ("Bearing", "Material", "Shaft dia.", "Clearance", "Top", "Bottom", "Port", "Stbd", "Aft bearing", "Rubber"),
    ("Location", "Lining", "Shaft diameter", "Feeler gap", "T", "B", "P", "S", "Stern tube, aft", "Lignum vitae"),
    ("Descanso", "Material", "Ø eje", "Huelgo", "Arriba", "Abajo", "Babor", "Estribor", "Bocina de popa", "Goma"),
    ("UBICACIÓN", "REVESTIMIENTO", "DIÁM. EJE", "LUZ", "SUP.", "INF.", "BR", "ER", "ARBOTANTE", "CAUCHO"),
]
GAP = st.integers(1, 45).map(lambda tenths: tenths / 10)


@given(
    gaps=st.tuples(GAP, GAP, GAP, GAP),
    words=st.sampled_from(WORDS),
    shape=st.sampled_from(["columns", "two rows", "rows", "turned", "sums"]),
    unit=st.sampled_from(["heading", "title", "cell"]),
    order=st.permutations(range(4)),
    margin=st.integers(0, 2),
    has_paperwork=st.booleans(),
    suffix=st.sampled_from(list(WRITERS)),
)
def test_the_same_gaps_laid_out_any_way_give_the_same_finding(
    write, gaps, words, shape, unit, order, margin, has_paperwork, suffix
):
    part, material, size, measure, *sides, name, lining = words
    mm = " (mm)" if unit == "heading" else ""
    figure = (lambda value: f"{value} mm") if unit == "cell" else (lambda value: value)
    head, known = [part, material, size + mm], [name, lining, figure(200)]
    names, values = [sides[at] for at in order], [figure(gaps[at]) for at in order]
    sums = [round(gaps[0] + gaps[1], 1), round(gaps[2] + gaps[3], 1)]
    wide = [[*head, *(f"{measure} {side}{mm}" for side in names)], [*known, *values]]
    rows = {
        "columns": wide,
        "turned": [list(row) for row in zip(*wide, strict=True)],
        "two rows": [[*head, measure + mm], [None, None, None, *names], [*known, *values]],
        "rows": [[*head, "Pos.", measure + mm], *([*known, *pair] for pair in zip(names, values, strict=True))],
        "sums": [[*head, f"Vertical{mm}", f"Horizontal{mm}"], [*known, *map(figure, sums)]],
    }[shape]
    title = [["Nave:", "Don Pepe", "Fecha:", "14/03/2026"], ["Job No.:", 26114], []] if has_paperwork else []
    foot = [[], ["Firma:", None, "Superintendent:"]] if has_paperwork else []
    rows = [*title, *([["All readings in mm"]] if unit == "title" else []), *rows, *foot]
    path = write(WRITERS[suffix]({"Sheet": [[None] * margin + row for row in rows]}), f"yard.{suffix}")
    assert figures(path, STERN, "pass" if max(sums) <= 6 else "fail") == [max(sums)]


CELLS = ["", "", "Plate", "Bearing", "Shackle", "Original (mm)", "Gauged", "Top", "P", "D1", "Max", "mm", "Date:"]
CELLS += ["Pintle", "Aft bearing", "Keel", "8", "5.2", "0", "100", "Total", "2024", "14/03/2026", "Clearance (mm)"]


@given(rows=st.lists(st.lists(st.sampled_from(CELLS), max_size=6), min_size=1, max_size=6), header=st.integers(0, 2))
def test_any_tab_is_read_or_refused_at_a_cell(write, rows, header):
    first = ["Plate | Original (mm) | Gauged", "Bearing | Top (mm) | Bottom (mm)", "Shackle | D1 (mm) | D2 (mm)"][
        header
    ]
    path = write(xlsx({"Tab": table("\n".join([first, *map("|".join, rows)]))}), "yard.xlsx")
    try:
        assert all(each.status != "error" for each in check(load_vessel(path), "kr-survey").findings)
    except InvalidInputError as error:
        assert all(re.search(r"Tab![A-Z]+\d", str(each)) for each in error.problems if each.severity == "error")


def test_a_page_of_labels_and_values_for_each_bearing(workbook, judge):
    page = "{}\nMaterial: | Goma\nDiámetro eje: | 100 | mm\nHuelgo: | {} | {}\n\n"
    path = workbook(page.format("BOCINA DE POPA", 0.25, "in") + page.format("PINZOTE", 4.9, "mm"))
    assert judge(path, f"kr-survey/{STERN}") == {"BOCINA DE POPA": ("fail", 6.35, 6)}
    assert judge(path, f"kr-survey/{PINTLE}") == {"PINZOTE": ("pass", 4.9, 5)}


def test_a_bare_thickness_before_a_measured_one_is_the_original(workbook, judge):
    path = workbook("Plancha | Espesor (mm) | Medido (mm)\nFondo A1 | 8 | 5.3")
    assert judge(path, f"kr-survey/{PLATE}") == {"Fondo A1": ("fail", 5.3, 5.4)}


@pytest.mark.parametrize(
    ("name", "passes"), [("Bocina de codaste", [4.5]), ("Bocina de varón", []), ("Bocina de zapata", [])]
)
def test_not_every_bocina_is_the_stern_tubes(workbook, name, passes):
    path = workbook(f"Descanso | Material | Ø eje (mm) | Luz (mm)\n{name} | Goma | 125 | 4.5")
    assert figures(path, STERN, "pass") == passes
