"""What is not read is reported in every output, and keeps the run from exit 0 until it is mended or skipped."""

import pytest

from rulecheck import check, load_vessel
from tests.workbooks import table, xlsx

SOUND = "Plate | Original (mm) | Gauged (mm) | Renewal thickness (mm)\nA1 | 8 | 7.5 | 6\nA2 | 8 | 7.4 | 6"
WITH_A_SLIP = f"{SOUND}\nA3 | 8 | 7,,1 | 6"
UNKNOWN = "Lager | Spiel\nUnten | 5.6\nOben | 1.9"


@pytest.fixture
def run(cli):
    """Checks the plates alone, so that a sound sheet exits 0."""
    return lambda *arguments: cli("check", *arguments, "--rules", "kr-survey", "--select", "plate-thickness")


def checked(path):
    return check(load_vessel(path), "kr-survey", select="plate-thickness")


def test_the_rest_is_judged_and_a_failure_still_comes_first(run, workbook):
    assert run(workbook(SOUND)).code == 0
    assert run(workbook(WITH_A_SLIP), "--allow-incomplete").code == 3
    assert run(workbook(f"{WITH_A_SLIP}\nA4 | 8 | 5 | 6")).code == 1


@pytest.mark.parametrize("output", ["terminal", "markdown", "html", "junit", "sarif", "github", "csv"])
def test_every_report_names_the_cell(run, workbook, output):
    done = run(workbook(WITH_A_SLIP), "--format", output)
    assert done.code == 3 and "C9" in done.out and "7,,1" in done.out.replace("%2C", ",")


def test_the_json_report_gives_the_step_that_skips_a_block(run, workbook):
    path = workbook(SOUND, **{"Ruder 2": UNKNOWN})
    (vessel,) = run(path, "--format", "json").json["vessels"]
    (block,) = vessel["set_aside"]
    assert (vessel["verdict"], block["tab"], block["cells"], block["blocks"]) == ("incomplete", "Ruder 2", 6, True)
    assert [(each["range"], each["readings"]) for each in vessel["tables"] if each["readings"]] == [("A6:D8", 2)]
    (vessel,) = run(path, "--format", "json", "--skip", block["skip"]).json["vessels"]
    assert (vessel["exit_code"], [each["blocks"] for each in vessel["set_aside"]]) == (0, [False])


@pytest.mark.parametrize(
    ("skip", "code"),
    [("9:9", 0), ("Hoja!A9:D9", 0), ("'Hoja'!9:9", 0), ("H*!9:9", 0), ("Hoja!8:8", 3), ("Hojas!9:9", 3)],
)
def test_ways_to_write_a_skip(run, workbook, skip, code):
    assert run(workbook(WITH_A_SLIP), "--skip", skip).code == code


def test_a_baseline_does_not_excuse_it(run, workbook, tmp_path):
    path = workbook(WITH_A_SLIP)
    run(path, "--output", report := tmp_path / "before.json")
    assert run(path, "--baseline", report).code == 3


def test_validate_counts_every_filled_cell(cli, workbook):
    words = cli("validate", workbook(WITH_A_SLIP, title="")).words
    assert "16 filled cells. Readings: 2; sizes: 3; limits: 3; names and places: 3; headings: 4; set aside: 1" in words


@pytest.mark.parametrize(
    ("settings", "code"),
    [("", 3), (", cells: {'7,,1 @ Hoja!C9': 7.1}", 0), (", cells: {'7,,1 @ Hoja!C9': 5.1}", 1), (", skip: ['9:9']", 0)],
)
def test_a_vessel_file_corrects_or_skips_a_cell(workbook, write, settings, code):
    workbook(WITH_A_SLIP)
    survey = f"{{date: 2026-03-01, stage: docking, readings: {{file: dock.xlsx{settings}}}}}"
    assert checked(write(f"format: 1\nname: Don Pepe\nsurveys: [{survey}]")).exit_code == code


@pytest.mark.parametrize(
    ("name", "settings", "code"),
    [("Don Pepe", "", 0), ("PAM DON PEPE", "", 0), ("Don Pepe II", "", 3), ("Don Luis", ", vessel: Don Pepe", 0)],
)
def test_a_sheet_of_another_vessel_is_not_this_vessels(workbook, write, name, settings, code):
    workbook(SOUND)
    survey = f"{{date: 2026-03-01, stage: docking, readings: {{file: dock.xlsx{settings}}}}}"
    assert checked(write(f"format: 1\nname: {name}\nsurveys: [{survey}]")).exit_code == code


def test_nor_is_a_tab_of_another_vessel(workbook):
    result = checked(workbook(SOUND, Other=f"Nave: Don Luis\n{SOUND.replace('7.5', '4.5')}"))
    assert result.exit_code == 3 and [block.location.tab for block in result.set_aside] == ["Other"]


def test_a_hidden_tab_with_readings_must_be_shown_or_skipped(run, write):
    path = write(xlsx({"Now": table(SOUND), "Old": table(SOUND.replace("7.5", "4.5"))}, hidden=["Old"]), "dock.xlsx")
    assert (run(path).code, run(path, "--skip", "Old").code) == (3, 0)


@pytest.mark.parametrize("note", ["* local thickness of 3.9 mm near sea chest", "Huelgo vertical: | 7.2 mm"])
def test_a_reading_outside_every_table_is_set_aside(workbook, note):
    assert checked(workbook(f"{SOUND}\n\n{note}")).has_unread_cells
