"""Limits, sizes, units and verdicts that a sheet gives in words. KR allows 6 mm astern, and 5.4 mm of an 8 mm plate."""

import pytest

from rulecheck import check, load_vessel
from rulecheck.sheets.words.remarks import reports_a_defect

PLATE = "kr-survey/plate-thickness"
BUSH = "Descanso | Material | Ø eje (mm) | Huelgo (mm)"
PLATES = "Plate | Original (mm) | Gauged (mm)"
LIMITS_OF_4 = {
    "heading": "Descanso | Material | Ø eje (mm) | Huelgo (máx. 4 mm)\nBocina popa | Goma | 150 | {}",
    "caption": f"Huelgo máximo admisible: 4 mm\n{BUSH}\nBocina popa | Goma | 150 | {{}}",
    "footnote": f"{BUSH}\nBocina popa | Goma | 150 | {{}}\n\nNota: el fabricante admite un claro máximo de 4 mm.",
    "sign": f"{BUSH} | Tolerancia\nBocina popa | Goma | 150 | {{}} | ≤ 4",
    "remark": f"{BUSH} | Obs\nBocina popa | Goma | 150 | {{}} | máx. 4,0",
    "same cell": f"{BUSH}\nBocina popa | Goma | 150 | {{}} (max 4.0)",
    "range": f"{BUSH} | Huelgo admisible (mm)\nBocina popa | Goma | 150 | {{}} | 0,8 - 4,0",
    "row": f"{BUSH}\nBocina popa | Goma | 150 | {{}}\nMáximo admisible | | | 4",
    "unknown heading": f"{BUSH} | Criterio\nBocina popa | Goma | 150 | {{}} | max. 4.0 mm",
}


@pytest.mark.parametrize(("clearance", "status"), [(4.0, "pass"), (4.1, "fail")])
@pytest.mark.parametrize("place", LIMITS_OF_4)
def test_a_greatest_clearance_is_a_limit_wherever_it_is_written(workbook, judge, place, clearance, status):
    found = judge(workbook(LIMITS_OF_4[place].format(clearance)), "ratings/clearance-limit")
    assert found == {"Bocina popa": (status, clearance, 4)}


@pytest.mark.parametrize(
    "sheet",
    [
        f"Desgaste máximo admisible 20 %\n{PLATES}\nA1 | 8 | 6.3",
        f"{PLATES} | Limit\nA1 | 8 | 6.3 | min. 6.4",
        "Plate | t0 (mm) | t (mm) | tmin (mm)\nA1 | 8 | 6.3 | 6.4",
    ],
)
def test_a_least_thickness_is_a_limit_and_no_reading(workbook, judge, sheet):
    assert judge(workbook(sheet), "ratings/plate-limit") == {"A1": ("fail", 6.3, 6.4)}


@pytest.mark.parametrize(
    "sheet",
    [
        "Plancha | Medido (mm)\nFONDO (original 10 mm)\nFondo A1 | 6.5\nCOSTADO (original 6 mm)\nCostado C1 | 5.5",
        "Espesor original: fondo 10 mm, costado 6 mm\nPlancha | Medido (mm)\nFondo A1 | 6.5\nCostado C1 | 5.5",
    ],
)
def test_a_size_in_a_caption_holds_for_its_own_rows(workbook, judge, sheet):
    assert judge(workbook(sheet), PLATE) == {"Fondo A1": ("fail", 6.5, 7), "Costado C1": ("pass", 5.5, 3.8)}


def test_a_footnotes_unit_is_for_the_table_above_it(workbook, judge):
    path = workbook(
        "Descanso | Material | Ø eje (mm) | Huelgo\nBocina popa | Goma | 150 | 0.28\nHuelgos en pulgadas\n\n"
        "ESPESORES (mm)\nPlancha | Espesor original | Espesor medido\nFondo A1 | 8 | 7.5"
    )
    assert judge(path, "kr-survey/stern-bearing-clearance") == {"Bocina popa": ("fail", 7.112, 6)}
    assert judge(path, PLATE)["Fondo A1"][:2] == ("pass", 7.5)


@pytest.mark.parametrize(("month", "status"), [("marzo 2026", "pass"), ("marzo 2019", "missing")])
def test_a_month_and_a_year_date_the_survey(workbook, judge, month, status):
    path = workbook(f"{PLATES}\nBottom A1 | 8 | 7.5", title=f"Eslora: 34 m\nCarena {month}\n\n")
    assert judge(path, PLATE)["Bottom A1"][0] == status


@pytest.mark.parametrize(
    "rows",
    [
        " | Remarks\nBottom A1 | 8 | 7.5 | holed aft\nBottom A2 | 8 | 7.5 | no cracks",
        "\nBottom A1 | 8 | 7.5 | holed aft\nBottom A2 | 8 | 7.5",
        "\nBottom A1 | 8 | 7.5 cracked\nBottom A2 | 8 | 7.5 ok",
        " | Remarks\nBottom A1 | 8 | 7.5 | coating poor,\n| | | cracked at weld\nBottom A2 | 8 | 7.5",
        "\nBottom A1 | 8 | 7.5\nBottom A2 | 8 | 7.5\n\nRemarks: plate A1 to be renewed. A2 painted.",
        " | Renew?\nBottom A1 | 8 | 7.5 | Yes\nBottom A2 | 8 | 7.5 | No",
        " | Cumple\nBottom A1 | 8 | 7.5 | NO\nBottom A2 | 8 | 7.5 | SI",
        " | Aceptado | Rechazado\nBottom A1 | 8 | 7.5 | | X\nBottom A2 | 8 | 7.5 | X",
        " | Gauged (mm)\nBottom A1 | 8 | 7.5 | 0\nBottom A2 | 8 | 7.5 | 7.4",
        " | Gauged (mm)\nBottom A1 | 8 | 7.5 | perforada\nBottom A2 | 8 | 7.5 | 7.4",
        " | Remaining (%)\nBottom A1 | 8 | 7.6 | 55\nBottom A2 | 8 | 7.6 | 95",
        " | Remarks\nBottom A1 | 8 | 7.5 | local wastage 45%\nBottom A2 | 8 | 7.5 | wastage 7%",
        " | Remarks\nBottom A1 | 8 | 7.5 | baja a 5 en el borde\nBottom A2 | 8 | 7.5 | a 0,5 m de la quilla",
        " | Remarks\nBottom A1 | 8 | 7.5 | original 12 mm según plano\nBottom A2 | 8 | 7.5 | original 8 mm",
        " | Remarks\nBottom A1 | 8 | 7.5 | plancha de 12 mm\nBottom A2 | 8 | 7.5 | plancha de 8 mm",
        " | Remarks\nBottom A1 | 8 | 7.5 | deduct paint\nBottom A2 | 8 | 7.5 | painted",
        " | Remarks\nBottom A1 | 8 | 7.5 | readings in inches\nBottom A2 | 8 | 7.5 | readings in mm",
        ' | Remarks\nBottom A0 | 8 | 7.5 | holed\nBottom A1 | 8 | 7.5 | "\nBottom A2 | 8 | 7.5',
        "\nBottom A1 | 8 | 7.5*\nBottom A2 | 8 | 7.5\n\n* Plancha perforada",
        " | Remarks\nBottom A1 | 8 | 7.5 | see note 1\nBottom A2 | 8 | 7.5 | see note 2\n\n1) Cracked\n2) Painted",
        " | Item\nBottom A1 | 8 | 7.5 | 4\nBottom A2 | 8 | 7.5 | 5\n\nÍtem 4: renovar",
        "\nBottom A1 | 8 | 7.5 (min 4.1)\nBottom A2 | 8 | 7.5 (min 6.4)",
        " | Allowed loss (%)\nBottom A1 | 8 | 7.5 min 5.5 | 20\nBottom A2 | 8 | 7.5 min 6.4 | 20",
        " | Renewal thickness (mm)\nBottom A0 | 8 | 7.9 | 7\nBottom A1 | 8 | 6.9\nBottom A2 | 8 | 7",
        " | Remarks\nBottom A1 | 8 | 7.5 | 30% de desgaste\nBottom A2 | 8 | 7.5 | 90% painted",
        ' | Remarks\nBottom A1 | 8 | 7.5 | original 1/2"\nBottom A2 | 8 | 7.5 | original 5/16"',
        "\nBottom A1 | 8 | 7.5*\nBottom A2 | 8 | 7.5\n\n* 4.1 mm at aft edge",
        " | Remarks\nBottom A1 | 8 | 7.5 | X\nBottom A2 | 8 | 7.5 | P\n\nX = to be renewed, P = painted",
        "\nBottom A1 | 8 | 7.5 | | R\nBottom A2 | 8 | 7.5 | | A",
        " | Allowed loss (%)\nBottom A0 | 12 | 11.9 | 5\nBottom A1 | 8 | 7.5\nBottom A2 | 8 | 7.6",
        " | Remarks\nBottom A1 | 8 | 7.5 | only 60 percent remains\nBottom A2 | 8 | 7.5 | paint loss 40%",
        " | Remarks\nBottom A1 | 8 | 7.5 | (+)\nBottom A2 | 8 | 7.5\n\nLeyenda: (+) = a renovar",
        " | Loss (mm)\nBottom A1 | 8 | 7.6 | 3.4\nBottom A2 | 8 | 7.6 | 0.4",
    ],
)
def test_what_stands_beside_a_sound_reading_can_keep_it_from_passing(workbook, judge, rows):
    found = judge(workbook(PLATES + rows), PLATE)
    assert (found["Bottom A1"][0], found["Bottom A2"][0]) == ("review", "pass")


@pytest.mark.parametrize(
    "text",
    [
        "Rechazado",
        "to be renewed",
        "No cumple",
        "Not renewed",
        "no coating, holed",
        "No. 2 cracked",
        "R",
        "Se recomienda su renovación",
        "A ser renovada",
        "Hacer inserto 300x300",
        "Needs new plate",
        "Dar de baja",
        "No coating and cracked",
        "Sin pintura y perforada",
        "Renewal deferred",
        "Acceptable: no",
        "Holed, coating: none",
        "renew paint and plate",
        "not free of cracks",
        "no doubler fitted over crack",
        "No es aceptable",
    ],
)
def test_words_that_report_a_defect(text):
    assert reports_a_defect(text)


@pytest.mark.parametrize(
    "text",
    [
        "Sin fisuras",
        "renewal not required",
        "no requiere cambio",
        "Renewed 2021",
        "crack test done",
        "OK",
        "Cracks: none",
        "No cracks and holes",
        "Renew paint",
        "Renovar ánodos",
        "Renewed as required",
        "Renewed due to corrosion",
        "anodes to be renewed",
        "Cracks - nil",
        "cracks not found",
        "neither cracked nor buckled",
        "no pitting or cracks",
        "No se observan fisuras",
        "No signs of visible cracks",
    ],
)
def test_words_that_report_none(text):
    assert not reports_a_defect(text)


def test_a_plate_that_was_holed_and_is_read_again_after_renewal_passes(workbook, judge):
    path = workbook(
        "Plancha | Original (mm) | Encontrado (mm) | Final (mm) | Obs\n"
        "Fondo A1 | 8 | perforado | 8 | se cambia plancha\nFondo A2 | 8 | 4.1 | 4.1 | renovar"
    )
    assert judge(path, PLATE) == {"Fondo A1": ("pass", 8, 5.4), "Fondo A2": ("fail", 4.1, 5.4)}


@pytest.mark.parametrize(
    ("work", "status"), [("", "review"), (", work: [{part: A1, done: repaired, date: 2026-03-05}]", "pass")]
)
def test_a_defect_stands_until_a_repair_is_on_record(write, judge, work, status):
    path = write(f"""\
format: 1
name: Boat
plates: [{{id: A1, original_thickness: 8 mm, renewal_thickness: 6 mm}}]
surveys:
  - {{date: 2026-03-01, stage: docking, readings: [{{part: A1, thickness: 7 mm, defect: holed}}]{work}}}
  - {{date: 2026-03-10, stage: undocking, readings: [{{part: A1, thickness: 7.5 mm}}]}}
""")
    assert judge(path, "ratings/plate-limit")["A1"][0] == status


def test_a_remark_comes_with_the_finding(workbook):
    path = workbook(f"{PLATES} | Remarks\nBottom A1 | 8 | 7.5 | paint is thin\nBottom A2 | 8 | 7.5")
    found = check(load_vessel(path), "kr-survey", select=PLATE).findings
    assert [(each.status, any("paint is thin" in str(text) for text in each.remarks)) for each in found] == [
        ("pass", True),
        ("pass", False),
    ]


@pytest.mark.parametrize("mark", ['"', '-"-', "ídem", "same as above"])
def test_a_ditto_mark_repeats_the_cell_above(workbook, judge, mark):
    path = workbook(f"{PLATES} | Renewal thickness (mm)\nA1 | 8 | 7.5 | 7\nA2 | {mark} | 6.9 | {mark}")
    assert judge(path, "ratings/plate-limit")["A2"] == ("fail", 6.9, 7)


@pytest.mark.parametrize("name", ["", "Bottom A1", "Bottom A2 | 8 | 7.5\nBottom A1"])
def test_a_further_row_of_a_plate_keeps_its_sizes(workbook, judge, name):
    assert judge(workbook(f"{PLATES}\nBottom A1 | 8 | 7.5\n{name} | | 5.1"), PLATE)["Bottom A1"] == ("fail", 5.1, 5.4)


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("28,4 x 27,8", ("fail", 28.1)),
        ("28,6/27,8", ("pass", 28.2)),
        ("28,6\\n27,8", ("pass", 28.2)),
        ("32/27,8", ("missing", None)),
    ],
)
def test_two_diameters_of_a_link_may_share_a_cell(workbook, judge, cell, expected):
    path = workbook(f"Paño | Ø nominal (mm) | Ø medido (mm)\n1 | 32 | {cell}")
    assert judge(path, "kr-survey/chain-wear")["paño 1"][:2] == expected


def test_a_note_that_gives_a_greater_original_leaves_no_pass(workbook, judge):
    path = workbook("Paño | Ø nominal (mm) | D1 (mm) | D2 (mm)\n3 | 32 | 31 | 31\n\nNota: son de 36 mm nominal")
    assert judge(path, "kr-survey/chain-wear")["paño 3"][0] == "review"


@pytest.mark.parametrize(("remark", "status"), [("Huelgo radial", "review"), ("Buen estado", "pass")])
def test_a_remark_that_calls_a_clearance_radial_leaves_no_pass(workbook, judge, remark, status):
    path = workbook(f"{BUSH} | Obs\nBocina popa | Goma | 150 | 4 | {remark}")
    assert judge(path, "kr-survey/stern-bearing-clearance")["Bocina popa"][0] == status


def test_a_remark_under_a_list_of_values_is_not_taken_for_a_heading(workbook, judge):
    path = workbook(
        "Descanso | Bocina popa\nMaterial | Goma\nDiámetro eje (mm) | 200\nClaro vertical (mm) | 2.5\n"
        "Observaciones\nBuje agrietado, cambiar"
    )
    assert judge(path, "kr-survey/stern-bearing-clearance")["Bocina popa"][0] == "review"


def test_a_column_of_marks_at_the_left_names_no_part(workbook, judge):
    path = workbook("Mark | Item | Original (mm) | Gauged (mm)\nR | Bottom A1 | 8 | 7.5\n| Bottom A2 | 8 | 7.5")
    assert judge(path, PLATE) == {"Bottom A1": ("review", 7.5, 5.4), "Bottom A2": ("pass", 7.5, 5.4)}


@pytest.mark.parametrize(("unit", "status"), [("mm", "review"), ("in", "pass")])
def test_a_fraction_of_a_millimetre_may_be_two_readings(workbook, judge, unit, status):
    path = workbook(f"Descanso | Material | Ø eje (mm) | Huelgo ({unit})\nBocina popa | Goma | 150 | 1/8")
    assert judge(path, "kr-survey/stern-bearing-clearance")["Bocina popa"][0] == status
