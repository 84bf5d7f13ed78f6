import pytest
import yaml

from rulecheck import load_vessel
from rulecheck.reading.workbooks.tabs import Cell
from rulecheck.sheets.lines import Line
from rulecheck.sheets.recognition.headings import headings_of
from rulecheck.sheets.recognition.roles import column_of
from rulecheck.sheets.settings import Corrections
from rulecheck.web.sheets import MEANINGS
from tests.support import VESSELS, finding
from tests.workbooks import xlsx

READINGS = "surveys.0.readings"
PINTLE = "kr-survey/pintle-clearance"
BOAT = """\
format: 1
name: Boat
rulesets: [kr-survey]
rudders:
  - id: rudder
    bearings: [{id: neck, role: stock, journal_diameter: 140 mm}, {id: heel, role: pintle, journal_diameter: 95 mm}]
"""


def test_a_dropped_workbook_gives_its_renewal_list_and_what_each_cell_became(bench):
    content = (VESSELS / "example-docking.xlsx").read_bytes()
    address = bench.post("from-sheet", content, name="..\\..\\Dique 2026.XLSX", rules="kr-survey").json()["go"]
    assert address == "sheet?file=dique-2026.yaml&survey=0"
    words = bench.visit("dique-2026.yaml").words("sheet")
    assert "To renew, worst first Part Result Where Pintle 5.6 mm > 5 mm maximum Clearances!D15" in words
    assert (
        "Rubber lining 180 journal 4.3 clearance" in words
        and "Bottom A2 → Bottom A2 port; Bottom A2 starboard" in words
    )
    bench.post("from-sheet", content + b" ", name="dique-2026.xlsx", rules="kr-survey")
    assert (bench.folder / "dique-2026.xlsx").read_bytes() == content


def test_the_user_says_what_a_column_and_a_row_are(bench):
    bench.open("boat.yaml", BOAT).post("attach", b"Lager;Spiel\nUnten;5,6\nOben;1,9\n", name="dock.csv")
    page = bench.visit("boat.yaml").get("sheet").text
    assert "INVALID" in page and 'data-name="Spiel"' in page
    bench.edit(READINGS, "Lager\npart", "column")
    bench.edit(READINGS, "Spiel\nclearance", "column")
    bench.edit(READINGS, "mm", "unit")
    assert 'data-action="row" data-name="Unten"' in bench.get("sheet").text
    bench.edit(READINGS, "Unten\nneck", "row")
    bench.edit(READINGS, "Oben\nneck", "row")
    state = bench.edit(READINGS, "UNTEN\nheel", "row")
    assert "<td>heel</td><td>5.6 mm &gt; 5 mm maximum" in state["panel"] and "Unten → heel" in bench.words("sheet")
    assert yaml.safe_load(bench.saved())["surveys"][0]["readings"] == {
        "file": "dock.csv",
        "columns": {"Lager": "part", "Spiel": "clearance"},
        "unit": "mm",
        "parts": {"Unten": "heel", "Oben": "neck"},
    }
    assert "no part has the id 'hell'" in bench.edit(READINGS, "Unten\nhell", "row")["panel"].replace("&#39;", "'")


@pytest.mark.parametrize("words", sorted(MEANINGS.keys() - {"skip"}))
def test_every_meaning_on_offer_is_one_that_the_reader_knows(words):
    (heading,) = headings_of([Line(1, {1: Cell(words, 1, 1)})], None, Corrections()).values()
    assert column_of(heading).role not in ("unknown", "unsure", "other")


def docked(bench, content, name="dock.csv"):
    (bench.folder / name).write_bytes(content)
    bench.open("boat.yaml", f"{BOAT}surveys: [{{date: 2026-03-01, stage: docking, readings: {name}}}]\n")
    return bench.visit("boat.yaml")


def test_skipping_a_column_leaves_its_namesake_on_another_tab_and_is_reported(bench):
    header = ["Bearing", "Vertical (mm)", "Horizontal (mm)"]
    tabs = {"Pintles": [header, ["heel", 9.5, 1]], "Stock": [header, ["neck", 0.05, 1]]}
    page = docked(bench, xlsx(tabs), "dock.xlsx").get("sheet").text
    assert 'data-name="Vertical (mm) @ Stock!B1"' in page
    state = bench.edit(READINGS, "Vertical (mm) @ Stock!B1\nskip", "column")
    assert "9.5 mm &gt; 5 mm" in state["panel"] and state["panel"].count("skipped, as was asked") == 1


def test_words_for_a_cell_that_has_lost_its_heading_leave_no_pass(bench):
    docked(bench, b"Bearing;Clearance (mm)\nheel;3\n")
    state = bench.edit(READINGS, "Clearance (mm) @ C1\nradial clearance", "column")
    assert "is no longer in the sheet" in state["panel"]
    bench.saved()
    assert finding(load_vessel("boat.yaml"), PINTLE, "heel").status == "review"


@pytest.mark.parametrize(
    ("heading", "words", "clearance"),
    [
        ("Spiel radial (mm)", "clearance", 5.6),
        ("Spiel (mm)", "radial clearance", 5.6),
        ("Spiel (in)", "clearance", 71.12),
        ("Radial (mm)", "diametral clearance", 2.8),
    ],
)
def test_other_words_for_a_heading_keep_its_unit_and_its_radial(bench, heading, words, clearance):
    docked(bench, f"Bearing;{heading}\nheel;2,8\n".encode()).edit(READINGS, f"{heading}\n{words}", "column")
    bench.saved()
    assert finding(load_vessel("boat.yaml"), PINTLE, "heel").actual == pytest.approx(clearance)


def test_a_heading_with_a_unit_that_is_not_known_borrows_none(bench):
    docked(bench, b"Bearing;Journal (mm);Spiel (Zoll)\nheel;95;1,8\n")
    assert "have no unit" in bench.edit(READINGS, "Spiel (Zoll)\nclearance", "column")["panel"]
    assert "45.72 mm &gt; 5 mm" in bench.edit(READINGS, "in", "unit")["panel"]


def test_a_table_that_is_not_understood_has_menus_beside_one_that_is(bench):
    docked(bench, b"Bearing;Clearance (mm)\nheel;3\n\n\nLager;Spiel;Wand (mm)\nneck;9;2\n")
    assert 'data-name="Spiel"' in bench.get("sheet").text


def test_parts_that_only_a_sheet_names_can_be_written_into_the_file(bench):
    bench.post("from-sheet", b"Bearing;Spiel (mm)\naft stern tube;9,5\n", name="m.csv", rules="kr-survey")
    assert 'data-do="describe"' in bench.visit("m.yaml").edit(READINGS, "Spiel (mm)\nclearance", "column")["wanted"]
    wanted = bench.post("describe").json()["wanted"]
    assert "lubricant" in wanted and 'data-do="describe"' not in wanted
    bench.edit("shaft_lines.0.bearings.0.lubricant", "water")
    assert "FAIL" in bench.edit("shaft_lines.0.shafts.0.diameter", "150 mm")["verdict"]


PLATES = "Plate;Original (mm);Gauged (mm);Renewal thickness (mm)\nA1;8;7,5;6\n"


def test_a_cell_is_corrected_or_skipped_and_then_read_again(bench):
    docked(bench, f"{PLATES}A2;8;5,,1;6\n".encode())
    assert "Correct or skip these before the vessel can pass C3" in bench.words("sheet")
    assert 'data-name="5,,1 @ C3"' in bench.get("sheet", cell="c3").text
    assert "5.1 mm &lt; 6 mm" in bench.edit(READINGS, "5,,1 @ C3\n5.1", "cell")["panel"]
    assert "5.1 mm" not in bench.edit(READINGS, "3:3", "skip")["panel"]
    assert "5.1 mm &lt; 6 mm" in bench.edit(READINGS, "3:3", "unskip")["panel"]
    assert yaml.safe_load(bench.saved())["surveys"][0]["readings"] == {"file": "dock.csv", "cells": {"5,,1 @ C3": 5.1}}


def test_a_saved_form_reads_the_yards_next_sheet(bench, write):
    docked(bench, b"Bearing;Spiel;Preis\nheel;3;90\nneck;1;80\n")
    bench.edit(READINGS, "Spiel\nclearance", "column")
    bench.edit(READINGS, "mm", "unit")
    bench.edit(READINGS, "C:C", "skip")
    bench.edit(READINGS, "3:3", "skip")
    bench.post("save-form", value=0)
    settings = yaml.safe_load(bench.saved())["surveys"][0]["readings"]
    assert settings == {"file": "dock.csv", "skip": ["3:3"], "form": "dock-form.yaml"}
    assert finding(load_vessel("boat.yaml"), PINTLE, "heel").actual == 3
    later = load_vessel(write("Bearing;Spiel;Preis\nneck;1;80\npintle;5,6;90\n", "later.csv"), form="dock-form.yaml")
    assert finding(later, PINTLE, "pintle").actual == pytest.approx(5.6)


def test_a_long_tab_has_pages(bench):
    docked(bench, (PLATES + "".join(f"B{number};8;7;6\n" for number in range(160))).encode())
    first, second = bench.get("sheet").text, bench.get("sheet", page=1).text
    assert "page=1" in first and 'data-cell="A162"' not in first and 'data-cell="A162"' in second


def test_the_start_page_has_pages_too(bench):
    for number in range(26):
        (bench.folder / f"boat-{number:02}.yaml").write_text(f"format: 1\nname: Boat {number}\n")
    first, second = bench.client.get("").text, bench.client.get("", params={"page": 1}).text
    assert "page=1" in first and "boat-25.yaml" not in first and "boat-25.yaml" in second
