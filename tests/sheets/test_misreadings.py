"""What a sheet shows that is not a reading of this docking, and the parts that its rows find."""

import pickle

import pytest

from rulecheck import check, load_vessel
from tests.support import finding
from tests.workbooks import table, with_first_tab, xls, xlsx

FILE = """\
format: 1
name: Dock
shaft_lines:
  - shafts: [{{id: tail, role: propeller, diameter: 200 mm}}]
    bearings:
      - {{id: b1, role: aft, lining: rubber, journal_diameter: 200 mm, {aft}}}
      - {{id: b2, role: stern-tube, aliases: [Number two], lining: rubber}}
surveys: [{{date: 2026-03-14, stage: docking, readings: {readings}}}]
"""
HEAD = "Part | Clearance (mm)\n"


@pytest.fixture
def dock(write):
    def load(sheet, aft="", readings="dock.xlsx"):
        write(xlsx({"Tab": table(sheet)}) if isinstance(sheet, str) else sheet, "dock.xlsx")
        return load_vessel(write(FILE.format(aft=aft, readings=readings)))

    return load


def outcome(vessel, rule="kr-survey/stern-bearing-clearance", subject="b1"):
    found = finding(vessel, rule, subject)
    return found.status, found.actual and round(found.actual, 6)


@pytest.mark.parametrize(
    ("sheet", "expected"),
    [
        (HEAD + "b1 | 0", ("missing", None)),
        ("Part | Top (mm) | Bottom (mm)\nb1 | 5.9 | 0", ("pass", 5.9)),
        ("Part | Top (mm) | Bottom (mm)\nb1 | 3.2 | 3.0", ("fail", 6.2)),
        ("Part | Top (mm) | Bottom (mm)\nb1 | 0 | 0", ("missing", None)),
        ("Part | Top (mm) | Bottom (mm)\nb1 | 6.1 |", ("fail", 6.1)),
        ("Shaft resting on the bottom\nPart | Top (mm)\nb1 | 3.2", ("pass", 3.2)),
        ("Part | Radial clearance (mm)\nb1 | 3.1", ("fail", 6.2)),
        ("Part | Clearance (mm)\n| 1 | 2 | 3 | 4\nb1 | 3.1 | 2.9 | 3.2 | 3", ("review", 3.2)),
        ("Part | Clearance (mm) | Clearance cold (mm)\nb1 | 1 | 7", ("review", 1)),
        ("Part | Desgaste (mm)\nb1 | 5", ("review", 5)),
        (xlsx({"Now": table(HEAD + "b1 | 7"), "Last docking after repair": table(HEAD + "b1 | 1")}), ("fail", 7)),
        (HEAD + "b1 | 1\nb1 | =B2+8", ("review", 1)),
        ("b1 | 7\n" + HEAD + "b1 | 1", ("review", 1)),
        (HEAD + "b1 | 1\n\nNote: aft bearing found at 7 mm", ("review", 1)),
        ("Job No.: | 26114 | IMO | 9123456\n" + HEAD + "b1 | 1", ("pass", 1)),
        ("Part | Material | Clearance (mm)\nb1 | White metal | 1", ("review", 1)),
        ("Date: | 2023-01-10\n" + HEAD + "b1 | 1", ("missing", None)),
        (HEAD + "b1 | 1\n\nAnode | Weight left\nZinc 1 | 9", ("pass", 1)),
        (xlsx({"Tab": table(HEAD + "b1 | 0.2")}, formats={"B2": '0.000" in"'}), ("review", 5.08)),
        (xlsx({"Tab": table("Part | Clearance\nb1 | 0.25")}, formats={"B2": '0.000" in"'}), ("fail", 6.35)),
        (xlsx({"Tab": table(HEAD + "b1 | =2-D2")}, results={"B2": 2}), ("missing", None)),
        (xlsx({"Tab": table(HEAD + "b2 | 1\nb1 | =B2+1")}, results={"B3": 2}), ("pass", 2)),
        (xlsx({"Now": table(HEAD + "b2 | 1"), "2023": table(HEAD + "b1 | 1")}), ("missing", None)),
        (xlsx({"Now": table(HEAD + "b2 | 1"), "Tab": table(HEAD + "b1 | 1")}, hidden=["Tab"]), ("missing", None)),
        (xls({"Now": table(HEAD + "b2 | 1"), "Tab": table(HEAD + "b1 | 1")}, hidden=["Tab"]), ("missing", None)),
    ],
    ids=range(25),
)
def test_only_a_sure_reading_of_this_docking_passes(dock, sheet, expected):
    assert outcome(dock(sheet)) == expected


@pytest.mark.parametrize("side", ["Top", "Bottom", "Port"])
def test_a_lone_gap_is_not_the_clearance(dock, side):
    assert outcome(dock(f"Part | {side} (mm)\nb1 | 3.2"))[0] == "missing"


def test_a_poker_gauge_adds_its_change_to_the_original_clearance(dock):
    sheet = "Part | Weardown top (mm) | Weardown bottom (mm)\nb1 | 85.6 | 84.1"
    originals = "original_clearance: 1.5 mm, original_poker_top: 81 mm, original_poker_bottom: 88.5 mm"
    assert (outcome(dock(sheet))[0], outcome(dock(sheet, originals))) == ("missing", ("fail", 6.1))


def test_a_dated_previous_column_feeds_the_forecast(dock):
    vessel = dock("Part | Previous 14/03/2024 (mm) | Present (mm)\nb1 | 3 | 5")
    forecast = finding(vessel, "kr-survey/wear-forecast", "b1")
    assert (outcome(vessel), [key.key for key in forecast.missing_keys]) == (("pass", 5), ["next_docking"])


@pytest.mark.parametrize(("heading", "status"), [("Claro admisible (mm)", "fail"), ("Max. (mm)", "fail")])
def test_a_sheets_own_limit_is_judged(dock, heading, status):
    found = check(dock(f"Part | Clearance (mm) | {heading}\nb1 | 4.5 | 4"), "kr-survey", select="ratings/*").findings
    assert [(each.status, each.limit) for each in found if each.subject == "b1" and each.limit] == [(status, 4)]


@pytest.mark.parametrize(
    ("name", "part"), [("B1", "b1"), ("number two", "b2"), ("Descanso de popa", "b1"), ("Fwd stern tube bush", "b2")]
)
def test_a_row_finds_its_part_by_id_alias_or_plain_name(dock, name, part):
    assert [reading.part for reading in dock(f"{HEAD}{name} | 1").surveys[0].readings] == [part]


def test_two_names_never_share_a_part_by_guess(dock):
    vessel = dock(HEAD + "Fwd stern tube bearing | 1\nMiddle stern tube bearing | 1")
    assert [(block.reference, block.blocks) for block in vessel.set_aside] == [("Tab!A3:B3", True)]


def test_a_part_that_the_file_lacks_is_made_with_its_role_assumed(dock):
    found = finding(dock("Part | Journal (mm) | Clearance (mm)\nPinzote | 100 | 5.1"), "kr-survey/pintle-clearance")
    assert (found.status, found.assumed) == ("fail", ("Pinzote.role",))


def test_the_file_can_say_what_a_column_means(dock):
    settings = "{file: dock.xlsx, columns: {Spiel: clearance (mm), Wand (mm): skip}}"
    assert outcome(dock("Part | Spiel | Wand (mm)\nb1 | 6.5 | 20", readings=settings)) == ("fail", 6.5)


def test_a_cell_is_a_location_of_its_own_tab(dock):
    first, second = (
        reading.locate("clearance")
        for reading in dock(xlsx({"A": table(HEAD + "b1 | 1"), "B": table(HEAD + "b1 | 2")})).surveys[0].readings
    )
    assert (tuple(first) == tuple(second), first == second, pickle.loads(pickle.dumps(second)).tab) == (
        True,
        False,
        "B",
    )


def test_cells_padded_out_to_the_last_column_are_passed_over(dock):
    from openpyxl.utils import get_column_letter

    padding = "".join(f'<c r="{get_column_letter(column)}#" s="0"/>' for column in range(3, 16385))
    rows = "".join(f'<row r="{number}">{padding.replace("#", str(number))}</row>' for number in range(3, 60))
    sheet = with_first_tab(
        xlsx({"Tab": table(HEAD + "b1 | 6.5")}), lambda text: text.replace("</sheetData>", rows + "</sheetData>")
    )
    assert outcome(dock(sheet)) == ("fail", 6.5)
