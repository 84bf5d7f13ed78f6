"""IACS's thickness forms, as a gauging firm fills them in: with counters, totals and noughts in unused rows."""

import pytest

from rulecheck import check, load_vessel

LIMIT = "ratings/plate-limit"
STRAKE = """STRAKE POSITION | MAIN DECK "B" STRAKE
PLATE\\nPOSITION | No.\\nor\\nLetter | Org.\\nThk. | Max.\\nAlwb.\\nDim. | Forward Reading | | | | | | Aft Reading
| | | | Gauged\\nmm | | Diminution\\nP | | Diminution\\nS | | Gauged\\nmm | | Diminution\\nP | | Diminution\\nS
| | mm | mm | P | S | mm | % | mm | % | P | S | mm | % | mm | % | | 28 | | 1st
3rd Forward | | | 0 | | | 0 | 0 | 0 | 0 | | | 0 | 0 | 0 | 0 | | 0 | | 1
2nd | B7 | 10 | 2 | 9.9 | 9.8 | 0.1 | 0.9 | 0.2 | 1.9 | 9.7 | 9.9 | 0.3 | 3 | 0.1 | 0.9 | | 4 | | 1
1st | B6 | 10 | 2 | 9.9 | | 0.1 | 0.9 | 0 | 0 | 7.7 | | 2.3 | 23 | 0 | 0 | | 2 | | 1
TOTAL | | 20 | | 19.8 | 9.8"""
SECTIONS = """| 1st TRANSVERSE SECTION | | | | | 2nd TRANSVERSE SECTION
| at Fr.No.: | 91~92 | | | | at Fr.No.: | 120~121
STRUCTRAL\\nMEMBER | Item\\nNo. | Org.\\nThk. | Max.\\nAlwb.\\nDim. | Gauged\\nmm | | \
Item\\nNo. | Org.\\nThk. | Max.\\nAlwb.\\nDim. | Gauged\\nmm
| | mm | mm | P | S | | mm | mm | P | S
DECK LONGITUDINAL | | | 0 | | | | | 0
Web | 1 | 12 | 3 | 11.5 | 11.6 | 1 | 12 | 3 | 11.4 | 8.6
Face | 1 | 17 | 4.25 | 16.5 | | | | 0
DECK LONGITUDINAL | | | 0 | | | | | 0
Web | 1 | 12 | 3 | 8.5 | 11.7 | | | 0"""
TANK = """TANK DESCRIPTION : | NO.1 T.S.T (P&S)
STRUCTURAL MEMBER | ITEM | Org.\\nThk. | Max.\\nAlwb.\\nDim. | Gauged\\nmm | | Diminution\\nP | | Diminution\\nS
| | mm | mm | P | S | mm | % | mm | % | 12
Web plate | A | 10 | 2.5 | 9.5 | 9.6 | 0.5 | 5 | 0.4 | 4 | 2
| B | 10 | 2.5 | 7.4 | 9.7 | 2.6 | 26 | 0.3 | 3 | 2"""
NET = """STRUCTURAL MEMBER | As Built Thk. mm | Voluntary Thickness Addition mm | Renewal Thickness mm (a) | \
Gauged Thickness mm (b) | | Remaining Corr. Addition mm (b)-(a)
| | | | P | S | P | S
Web plate | 15 | 0 | 12 | {} | 14 | {:.2f} | 2"""
FRAMES = """CARGO HOLD 3
FRAME NO | Org. Thk. mm | tREN mm | tCOAT mm | tM mm |
| | | | P | S
71 | 12 | 9.5 | 10 | {} | 11"""


@pytest.mark.parametrize(
    ("sheet", "readings", "passes", "fails"),
    [
        (STRAKE, 6, [9.7, 9.8], [7.7]),
        (SECTIONS, 7, [11.4, 11.5, 11.6, 11.7, 16.5], [8.5, 8.6]),
        (TANK, 4, [9.5, 9.6, 9.7], [7.4]),
    ],
    ids=["TM1", "TM3", "TM4"],
)
def test_every_reading_of_a_working_form_is_judged(workbook, sheet, readings, passes, fails):
    result = check(load_vessel(workbook(sheet, title="")), "ratings", select=LIMIT)
    found = {
        status: sorted(each.actual for each in result.findings if each.status == status) for status in ("pass", "fail")
    }
    assert found == {"pass": pytest.approx(passes), "fail": pytest.approx(fails)}
    assert [table.readings for table in result.tables] == [readings]
    assert not result.has_unread_cells


@pytest.mark.parametrize(
    ("gauged", "renewal", "band"),
    [(12.51, "pass", "pass"), (12.5, "pass", "fail"), (12, "pass", "fail"), (11.99, "fail", "fail")],
)
def test_a_net_form_is_judged_by_its_thickness_and_not_by_its_margin(workbook, judge, gauged, renewal, band):
    path = workbook(NET.format(gauged, gauged - 12))
    assert judge(path, "iacs-survey/csr-renewal")["Web plate port"] == (renewal, gauged, 12)
    assert judge(path, "iacs-survey/csr-substantial-corrosion")["Web plate port"] == (band, gauged, 12.5)


def test_a_margin_that_does_not_follow_from_the_reading_leaves_no_pass(workbook, judge):
    found = judge(workbook(NET.format(14.5, -0.4)), "iacs-survey/csr-renewal")
    assert [status for status, _, _ in found.values()] == ["review", "pass"]


def test_the_band_of_other_net_scantlings_is_asked_for(workbook, judge):
    path = workbook(NET.format(12.2, 0.2), title="TM4-G(NSD)\n\n")
    assert judge(path, "iacs-survey/csr-substantial-corrosion") == {}
    assert judge(path, "iacs-survey/net-substantial-corrosion")["Web plate port"][0] == "missing"


@pytest.mark.parametrize(
    ("gauged", "renewal", "coating"),
    [(10.1, "pass", "pass"), (10, "pass", "fail"), (9.6, "pass", "fail"), (9.5, "fail", "fail")],
)
def test_a_side_frame_at_its_limit_needs_the_work(workbook, judge, gauged, renewal, coating):
    path = workbook(FRAMES.format(gauged))
    assert judge(path, "iacs-survey/frame-renewal")["CARGO HOLD 3 port, frame 71"] == (renewal, gauged, 9.5)
    assert judge(path, "iacs-survey/frame-coating")["CARGO HOLD 3 port, frame 71"] == (coating, gauged, 10)


def test_members_of_one_name_under_two_captions_stay_apart(workbook, judge):
    tank = "TANK No. {}\nItem | Original (mm) | Gauged (mm)\nFloor | {} | {}"
    found = judge(workbook(f"{tank.format(1, 8, 7.5)}\n\n{tank.format(2, 12, 8)}"), "kr-survey/plate-thickness")
    assert [(status, actual) for status, actual, _ in found.values()] == [("pass", 7.5), ("fail", 8)]


def test_blanks_to_fill_in_are_no_headings(workbook, judge):
    title = "Ship's name ........ | | | | Class Identity No. ...... | | | | Report No. ....\n"
    assert judge(workbook(STRAKE, title=title), LIMIT) == judge(workbook(STRAKE, title=""), LIMIT) != {}


def test_sections_keep_their_frames_where_no_cell_is_merged(workbook, judge):
    path = workbook(
        "STRAKE POSITION | SECTION AT FRAME NUMBER 60 | | | | SECTION AT FRAME NUMBER 95\n"
        "| No. or Letter | Org. Thk. mm | Max. Alwb. Dim. mm | Gauged mm | "
        "No. or Letter | Org. Thk. mm | Max. Alwb. Dim. mm | Gauged mm\n"
        "Stringer plate | D1 | 12 | 2 | 11 | D1 | 12 | 2 | 9"
    )
    assert [(plate.frame) for plate in load_vessel(path).plates] == ["60", "95"]
