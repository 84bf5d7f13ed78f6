"""A user's own form: written out, corrected, and used for the yard's later sheets."""

import pytest

from rulecheck import check, load_vessel
from tests.support import VESSELS, only_problem

LIMIT = "ratings/plate-limit"
HEADINGS = "Platte | Soll | Wand | Grenze | Preis"
FORM = """\
format: 1
form: North yard
unit: mm
tables:
  - range: "A6:E"
    headings: "A6:E6"
    columns:
      A: {heading: Platte, role: plate}
      B: {heading: Soll, role: original, measure: thickness}
      C: {heading: Wand, role: reading, measure: thickness}
      D: {heading: Grenze, role: least-allowed}
      E: {heading: Preis, role: skip}
"""


def test_a_form_that_is_written_out_and_not_changed_gives_the_same_findings(cli, tmp_path):
    sheet, form = VESSELS / "example-docking.xlsx", tmp_path / "yard.yaml"
    assert cli("init", form, "--form-of", sheet).code == 0
    without, with_it = (
        cli("check", sheet, "--rules", "kr-survey", "--format", "json", *options).json["vessels"][0]
        for options in ((), ("--form", form))
    )
    assert without["findings"] == with_it["findings"] and without["counts"]["fail"]
    assert {table["form"] for table in with_it["tables"]} == {"yard"}
    assert cli("init", form, "--form-of", sheet).code == 2


def test_a_table_that_is_not_understood_is_written_out_to_be_corrected(cli, workbook, tmp_path):
    assert (
        cli("init", form := tmp_path / "yard.yaml", "--form-of", workbook(f"{HEADINGS}\nA1 | 8 | 7 | 6 | 90")).code == 0
    )
    assert "C: {heading: Wand, role: unknown}" in form.read_text("utf-8")


@pytest.mark.parametrize("shift", ["", "Werft Nord\n\n"], ids=["in place", "moved down"])
def test_a_form_fits_a_later_sheet_with_more_rows(workbook, write, judge, shift):
    rows = "".join(f"\nA{number} | 8 | {7 if number < 40 else 5.9} | 6 | 90" for number in range(1, 41))
    found = judge(workbook(shift + HEADINGS + rows), LIMIT, form=write(FORM, "yard.yaml"))
    assert (len(found), found["A39"], found["A40"]) == (40, ("pass", 7, 6), ("fail", 5.9, 6))


@pytest.mark.parametrize(
    "sheet",
    [
        "Platte | Wand | Soll | Grenze | Preis\nA1 | 5 | 8 | 6 | 90",
        "Platte | Soll | Alt | Wand | Grenze | Preis\nA1 | 8 | 7.5 | 5 | 6 | 90",
        f"{HEADINGS} | Wand achtern\nA1 | 8 | 7 | 6 | 90 | 5",
    ],
    ids=["swapped", "inserted", "added"],
)
def test_a_sheet_whose_columns_have_changed_does_not_pass(cli, workbook, write, sheet):
    assert cli("check", workbook(sheet), "--form", write(FORM, "yard.yaml"), "--allow-incomplete").code in (2, 3)


def test_a_form_with_no_headings_goes_by_its_range(workbook, write, judge):
    columns = "{A: plate, B: {role: least-allowed}, C: {role: reading, measure: thickness}}"
    form = write(f"format: 1\nform: bare\nunit: mm\ntables: [{{range: 'A6:C7', columns: {columns}}}]", "yard.yaml")
    found = judge(workbook("A1 | 6 | 7\nA2 | 6 | 5"), LIMIT, form=form)
    assert found == {"A1": ("pass", 7, 6), "A2": ("fail", 5, 6)}


def test_rows_past_the_end_of_a_forms_range_are_not_lost(workbook, write):
    form = write(FORM.replace('A6:E"', 'A6:E7"'), "yard.yaml")
    result = check(load_vessel(workbook(f"{HEADINGS}\nA1 | 8 | 7 | 6 | 90\nA2 | 8 | 5 | 6 | 90"), form=form), "ratings")
    assert [block.range for block in result.set_aside if block.blocks] == ["A8:E8"]


def test_a_vessel_file_names_its_form_and_the_report_holds_its_hash(workbook, write):
    workbook(f"{HEADINGS}\nA1 | 8 | 5 | 6 | 90")
    write(FORM, "yard.yaml")
    survey = "{date: 2026-03-01, stage: docking, readings: {file: dock.xlsx, form: yard.yaml}}"
    vessel = load_vessel(write(f"format: 1\nname: Don Pepe\nsurveys: [{survey}]"))
    assert check(vessel, "ratings").exit_code == 1
    assert sorted(name[-9:] for name in vessel.sheets) == ["dock.xlsx", "yard.yaml"]


@pytest.mark.parametrize(
    ("old", "new", "line", "says"),
    [
        ("role: reading", "role: raeding", 10, "did you mean 'reading'"),
        ("C: {", "H: {", 10, "not a column of this table's range"),
        ("unit: mm", "unit: hands", 3, "not a unit"),
        ('"A6:E6"', '"A7:E7"', 6, "must start where the range starts"),
        ("    columns:", "    colour: red\n    columns:", 7, "unknown key"),
        ("format: 1", "format: 2", 1, "format"),
    ],
)
def test_a_slip_in_a_form_is_named_at_its_line(workbook, write, old, new, line, says):
    form, sheet = write(FORM.replace(old, new), "yard.yaml"), workbook(f"{HEADINGS}\nA1 | 8 | 7 | 6 | 90")
    problem = only_problem(lambda: load_vessel(sheet, form=form))
    assert problem.location.line == line and says in str(problem)
