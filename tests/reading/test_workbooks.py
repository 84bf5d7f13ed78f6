"""Every file format gives the same cells, and a file that is not read is named for what it is."""

import io
import zipfile

import pytest

from rulecheck.reading.workbooks.opening import open_sheet
from tests.support import only_problem
from tests.workbooks import Error, Percent, html, ods, strict, xls, xlsx

WRITERS = [xlsx, strict, xls, ods, html]
OLD_OFFICE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)


def tabs_of(content, name="dock.xls"):
    return open_sheet(content, name, choose=lambda tab: len(list(tab.cells())))[0]


def archive(**entries):
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as written:
        for name, text in entries.items():
            written.writestr(name, text)
    return stream.getvalue()


@pytest.mark.parametrize("writer", WRITERS)
def test_percentages_errors_and_merges_are_the_same_in_every_format(writer):
    rows = [["Desgaste, año", None, "Obs"], [Percent(0.4), 7.5, Error("#REF!")]]
    (tab,) = tabs_of(writer({"Hoja": rows}, "A1:B1"))
    cells = [(cell.position, cell.text.replace(".0%", " %"), cell.width, cell.type == "error") for cell in tab.cells()]
    assert cells == [
        ((1, 1), "Desgaste, año", 2, False),
        ((1, 3), "Obs", 1, False),
        ((2, 1), "40 %", 1, False),
        ((2, 2), "7.5", 1, False),
        ((2, 3), "#REF!", 1, True),
    ]


@pytest.mark.parametrize("writer", [xlsx, xls])
def test_a_hidden_tab_is_known_as_one(writer):
    assert [tab.is_hidden for tab in tabs_of(writer({"A": [[1]], "B": [[2]]}, hidden=["B"]))] == [False, True]


def test_a_comment_is_kept_with_its_cell():
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(xlsx({"Hoja": [["A1", 7.5]]})))
    book.active["B1"].comment = openpyxl.comments.Comment("holed", "Yard")
    book.save(stream := io.BytesIO())
    assert tabs_of(stream.getvalue())[0].comments == {(1, 2): "holed"}


@pytest.mark.parametrize(
    ("content", "name", "says"),
    [
        (archive(**{"xl/workbook.bin": ""}), "dock.xlsx", "XLSB"),
        (OLD_OFFICE + "EncryptedPackage".encode("utf-16-le"), "dock.xlsx", "password"),
        (archive(**{"META-INF/manifest.xml": "<manifest:encryption-data/>"}), "dock.ods", "password"),
        (archive(**{"word/document.xml": ""}), "dock.xlsx", "text document"),
        (b"%PDF-1.7\n", "dock.xlsx", "PDF"),
        (b"\x08Yard\x00\x00", "~$dock.xlsx", "lock file"),
        (b"MIME-Version: 1.0\n", "dock.xls", "web archive"),
        (OLD_OFFICE, "dock.xls", "damaged"),
        (xlsx({"Hoja": [[1]]})[:900], "dock.xlsx", "not a readable"),
        (b"1;2\n" * 200_001, "dock.csv", "limited to"),
        (b"1;" * 201, "dock.csv", "limited to"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_is_not_read_is_given_its_true_cause(content, name, says):
    assert says in str(only_problem(tabs_of, content, name))
