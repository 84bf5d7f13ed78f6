import io
import zipfile
from datetime import date

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulecheck import InvalidInputError, check, load_vessel
from tests.support import finding, only_problem
from tests.workbooks import xlsx

VESSEL = """\
format: 1
name: Dock
{top}
shaft_lines:
  - shafts: [{{id: tail, role: propeller}}]
    bearings: [{{id: aft, role: aft, lining: elastomer, journal_diameter: 188 mm}}]
surveys:
  - {{stage: docking, {survey}readings: {readings}}}
"""
WIDE = "part,station,Bore A-A (mm),Bore B-B (mm),Journal A-A (mm),Journal B-B (mm)\n"
WIDE += "aft,4,191.88,191.03,187.86,187.88\naft,5,191.76,191.11,187.90,187.68\n"
SPANISH = (
    "PIEZA;ESTACIÓN;DIRECCIÓN;BOCINA [mm];PUÑO [mm]\n"
    "AFT;4;A-A;191,88;187,86\nAft;4;B-B;191,03;187,88\naft;5;AA;191,760;187,9\naft;5;b;191,11;187,68\n"
)


def workbook(*tabs):
    return xlsx({f"Tab {number}": rows for number, rows in enumerate(tabs)})


@pytest.fixture
def dock(write):
    def load(sheet, top="", survey="", readings=None):
        name = "dock.xlsx" if isinstance(sheet, bytes) and sheet.startswith(b"PK") else "dock.csv"
        write(sheet, name)
        return load_vessel(write(VESSEL.format(top=top, survey=survey, readings=readings or name)))

    return load


def judged(vessel):
    found = finding(vessel, "directemar/stave-clearance")
    return round(found.actual, 6), round(found.limit, 6)


@pytest.mark.parametrize(
    "sheet",
    [
        WIDE,
        WIDE.upper().replace(",", "\t"),
        WIDE.replace(" (mm)", "_mm").replace(" ", "_"),
        "Dry dock, 2026\n\nVessel:,Dock\n" + WIDE.replace("\naft,5", "\n,,,,,\n\naft,5"),
        "sep=;\n" + WIDE.replace(",", ";"),
        WIDE.replace("\naft,5", "\n" + WIDE.splitlines()[0] + "\naft,5"),
        SPANISH,
        SPANISH.encode("cp1252"),
        SPANISH.replace("\n", "\r\n").encode("utf-16"),
        'pieza,bocina,puño,estación\naft,"191,88 mm","18,786 cm",4\naft,191.11mm,187.68mm,5\n'.replace(
            "18,786", "18,7860"
        ),
        "Part;Station;Bore;;Journal;\n;;A-A;B-B;A-A;B-B\n;;mm;mm;mm;mm\n" + WIDE.partition("\n")[2].replace(",", ";"),
        "part,station,measure,value,unit\naft,4,bore,191.88,mm\naft,4,puño,187.86,mm\naft,,journal,187.68,mm\n",
        "part,huelgo (mm),journal (mm),Claro admisible (mm),Obs\naft,4.02E+0,187.68,4.877,ok\naft,3.1,-,4.877,\n",
        workbook(
            [
                ["LOA-2"],
                [],
                WIDE.split("\n")[0].split(","),
                ["aft", 4, 191.88, 191.03, 187.86, 187.88],
                [],
                ["aft", 5, "191,76", 191.111, 187.9, 187.68],
            ]
        ),
        workbook([["part", "clearance (mm)"], ["aft", 4.02]], [["pieza", "puño (mm)"], ["aft", 187.68]]),
    ],
    ids=range(15),
)
def test_every_way_of_keeping_a_sheet_gives_the_same_result(dock, sheet):
    vessel = dock(sheet)
    assert (judged(vessel), vessel.warnings) == ((4.02, 4.8768), ())


@pytest.mark.parametrize(
    "rows",
    [
        "aft;huelgo;7 mm;bocina",
        "aft;huelgo;7mm;posición",
        "aft;huelgo;7 mm;\naft;huelgo;2 mm;bocina",
        "pieza;huelgo (mm);obs;límite (mm)\naft;7;bocina;5",
    ],
)
def test_a_row_with_heading_words_is_told_from_a_new_header(dock, rows):
    vessel = dock("pieza;medida;valor;observaciones\naft;huelgo;3 mm;\n" + rows)
    assert (judged(vessel), vessel.warnings) == ((7, 4.88), ())


def test_a_finding_points_at_the_readings_own_row(dock):
    location = finding(dock("Title\n\n" + WIDE), "directemar/stave-clearance").location
    assert (location.file.endswith("dock.csv"), location.line) == (True, 4)


def test_the_vessel_file_can_supply_part_and_unit(dock):
    sheet = WIDE.replace("part,", "").replace("aft,", "").replace(" (mm)", "")
    assert judged(dock(sheet, readings="{file: dock.csv, part: aft, unit: mm}")) == (4.02, 4.8768)


def test_an_empty_sheet_does_not_let_older_readings_stand(dock):
    older = "dock.csv}\n  - {date: 2020-01-01, stage: docking, readings: [{part: aft, clearance: 1 mm}]"
    vessel = dock("part,clearance (mm)\n", survey="date: 2026-03-14, ", readings=older)
    assert finding(vessel, "directemar/stave-clearance").status == "missing"
    assert "no readings" in vessel.warnings[0].message


def test_a_percent_cell_is_read_as_it_is_shown(dock):
    book = openpyxl.Workbook()
    book.active.append(["part", "cone contact (%)"])
    book.active.append(["tail", 0.85])
    book.active["B2"].number_format = "0%"
    book.save(stream := io.BytesIO())
    assert dock(stream.getvalue()).surveys[0].readings[0].cone_contact.to("%") == pytest.approx(85)


@pytest.mark.parametrize(
    ("sheet", "cells", "says"),
    [
        ("part,clearance\naft,4.02\naft,4.1", "B2:B3", "have no unit"),
        ("part,clearance (mm)\naft,1\natf,4.02", "A3:B3", "no part has the id 'atf'"),
        ("part,clearance (mm)\naft,1\n,4.02", "B3", "names no part"),
        ("part,clearance (mm)\naft,worn", "B2", "not a number"),
        ("part,clearance (mm)\naft,-1", "B2", "negative"),
        ("part,clearance (mm)\ntail,1", "B2", "not a reading of tail"),
        ("part,clearance (mm)\naft,4,02", "A2:C2", "decimal comma"),
        ("part,clearance (mm),notes\naft,4,02", "A2:C2", "decimal comma"),
        ("part;clearance (µm)\naft;10,716", "B2", "ambiguous"),
        ("part,clearance (mm)\naft,1.5,9.9", "C2", "beside the table"),
        ("part,clearance (mm),Spiel\naft,1.5,9.9", "C2", "not understood"),
        ("part,clearance (mm),unit\naft,0.5,in", "B2", "the heading 'mm'"),
        ('part,clearance (mm),notes\naft,1.5,"open\naft,9.9,', "A2:C2", "quote opens"),
        ("part,bore (mm),journal (mm)\naft,187,188", "B2", "smaller than its journal"),
        ("part,station,bore (mm),journal (mm)\naft,1,,188\naft,1,187,", "C3", "smaller than its journal"),
        ("part,date,clearance (mm)\naft,03/04/2026,1", "A2:C2", "ambiguous"),
        ("pieza;medida;valor;obs\naft;huelgo;3 mm;\naft;huelgo;gastado;bocina", "C3", "not a number"),
        ("part,measure,value (mm)\naft,clearance,3\nbush,clearance,7 mm", "A3:C3", "no part has the id 'bush'"),
        ("aft,3,199.00,187.00\n" + WIDE, "A1:D1", "in no table"),
        ("aft,7\n" + WIDE, "A1:B1", "in no table"),
        ("tail,fuga,sí,eje\n" + WIDE, "A1:D1", "in no table"),
        (WIDE + "\n\nLager,Spiel\nUnten,9\n", "A6:B7", "not understood"),
    ],
    ids=range(22),
)
def test_what_is_unclear_is_set_aside_once_and_nothing_excuses_it(dock, sheet, cells, says):
    vessel = dock(sheet)
    assert [(block.range, says in block.warning.message, block.blocks) for block in vessel.set_aside] == [
        (cells, True, True)
    ]
    assert check(vessel, "directemar", select="stave-clearance", allow_incomplete=True).exit_code == 3


@pytest.mark.parametrize(
    "sheet",
    [
        "part,clearance (mm),Clearence B-B\naft,1.5,9.9",
        "part,clearance (mm),huelgo (mm)\naft,1.5,9.9",
        "part;clearance V (mm);clearance H (mm) limit 12\naft;3;9.9",
    ],
)
def test_a_slip_or_a_repeat_in_a_heading_loses_no_reading(dock, sheet):
    assert judged(dock(sheet))[0] == 9.9


@pytest.mark.parametrize(("sheet", "says"), [("a,b\n1,2", "no header"), (b"PK\x03\x04 broken", "not a readable XLSX")])
def test_a_file_with_no_table_of_readings_is_refused(dock, sheet, says):
    problem = only_problem(dock, sheet)
    assert ("dock." in problem.location.file, says in problem.message) == (True, True)


def test_a_workbook_that_unpacks_hugely_is_refused(dock):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * 60_000_001)
    assert "60 MB" in only_problem(dock, stream.getvalue()).message


@pytest.mark.parametrize(
    ("more_rows", "top", "survey"),
    [("\naft,25/03/2026,1", "", ""), ("", "date_order: day-first", ""), ("", "", "date: 2026-04-03, ")],
)
def test_what_settles_a_date(dock, more_rows, top, survey):
    vessel = dock("part,date,clearance (mm)\naft,03/04/2026,1" + more_rows, top, survey)
    assert vessel.surveys[0].readings[0].date == date(2026, 4, 3)


@pytest.mark.parametrize(
    ("sheet", "says"),
    [
        (WIDE + "aft,6,,,,\nSigned: the yard\n", "row(s) 4"),
        (WIDE.replace("\naft,5", "\n,5"), "row(s) 3 name no part"),
    ],
    ids=range(2),
)
def test_nothing_is_passed_over_in_silence(dock, sheet, says):
    vessel = dock(sheet)
    assert judged(vessel) == (4.02, 4.8768)
    assert [says in warning.message for warning in vessel.warnings] == [True]


CELLS = [
    "",
    "aft",
    "part",
    "bore (mm)",
    "journal",
    "claro",
    "value",
    "measure",
    "unit",
    "date",
    "mm",
    "A-A",
    "1",
    "1,5",
    "190.5",
    '"',
    "=?",
    "sí",
]


@given(sheet=st.lists(st.lists(st.sampled_from(CELLS), max_size=5), max_size=5), delimiter=st.sampled_from(",;\t"))
def test_any_table_is_read_or_refused(dock, sheet, delimiter):
    text = "\n".join(delimiter.join(row) for row in [["part", "clearance (mm)", "station"], *sheet])
    try:
        assert all(reading.part == "aft" for reading in dock(text).surveys[0].readings or ())
    except InvalidInputError as error:
        assert all(problem.location.line for problem in error.problems)
