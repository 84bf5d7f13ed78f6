import csv

import openpyxl
import pytest

from tests.support import LINE, changed, sample

EXAMPLE = {
    "grade": "xl", "fit": "interference", "housing": "150mm", "housing-tolerance": "0,08 mm", "shaft": "100mm",
    "coldest": "10C", "warmest": "30 °C", "shop-temperature": "21C", "interference": "0.55mm",
    "closure-factor": "1.45", "running-clearance": "0.36mm",
}  # fmt: skip


def size(cli, *more, **changes):
    return cli("size-bearing", *(f"--{key}={value}" for key, value in (EXAMPLE | changes).items() if value), *more)


def test_loa_2(cli):
    findings = cli("check", "vessels/loa-2.yaml", "--format", "json").json["vessels"][0]["findings"]
    (bush,) = [found for found in findings if found["status"] == "pass"]
    assert (bush["actual"], round(bush["limit"], 3), round(bush["utilisation"], 2)) == (4.02, 4.877, 0.82)
    assert (bush["values"]["ovality"]["value"], bush["location"]) == (
        0.85,
        {"file": "vessels/loa-2-readings.csv", "line": 6},
    )
    white_metal = [found for found in findings if "white-metal" in found["rule"] and found["status"] == "missing"]
    assert [found["limit"] for found in white_metal] == [1.716, 1.759, 1.718, 1.760, 1.723]


@pytest.mark.parametrize(("fit", "outside", "bore"), [("interference", 150.63, 101.76), ("bonded", 149.42, 100.74)])
def test_the_makers_sizing_example(cli, fit, outside, bore):
    run = size(cli, "--format", "json", fit=fit)
    (bush,) = run.json["bushes"]
    assert (run.code, bush["outside_diameter"], bush["bore"]) == (
        0,
        pytest.approx(outside),
        pytest.approx(bore, abs=0.02),
    )


def test_sizing_shows_its_steps_and_tolerances(cli):
    words = size(cli).words
    assert "Bore 101.75 +0.13/-0 mm" in words and "1.45 × (0.55 + 0.08 + 0.13 / 2)" in words


def test_sizing_invents_nothing(cli):
    run = size(cli, interference=None)
    assert (run.code, "bush.interference" in run.out, "Outside diameter" in run.out) == (3, True, False)
    assert size(cli, **{"closure-factor": "1.5"}).code == 1
    run = size(cli, housing="150", shaft="100")
    assert run.code == 2 and "--housing: '150' has no unit" in run.err and "--shaft: '100'" in run.err


VALUES = {"Clearance (mm)": 1.0, "Liner thickness (mm)": 13, "Cone contact (%)": 90}


def filled(rows):
    header, *body = rows
    wanted = {"Least": "Liner thickness (mm)", "Contact": "Cone contact (%)"}
    for row in body:
        heading = wanted.get(row[-1].split()[0], "Clearance (mm)")
        row[header.index(heading)] = VALUES[heading]
    return [header, *body]


@pytest.mark.parametrize("name", ["dock.csv", "dock.xlsx"])
def test_a_blank_sheet_once_filled_in_leaves_no_reading_missing(cli, write, tmp_path, name):
    data = changed(
        sample(), {f"{LINE}.bearings.2.id": "=1+1", "surveys": [sample()["surveys"][1] | {"readings": name}]}
    )
    vessel, sheet = write(data), tmp_path / name
    assert cli("init", "--readings", vessel, "--rules", "directemar,uscg", "--output", sheet).code == 0
    blank = cli("check", vessel, "--rules", "directemar")
    assert blank.code == 3 and "no reading is filled in" in blank.err
    if name.endswith("csv"):
        rows = filled(list(csv.reader(sheet.read_text("utf-8-sig").splitlines())))
        assert "'=1+1" in [row[0] for row in rows]
        with sheet.open("w", newline="") as stream:
            csv.writer(stream).writerows(rows)
    else:
        book = openpyxl.load_workbook(sheet)
        assert {cell.data_type for cell in book.active["A"]} == {"s"}
        for cells, values in zip(book.active.rows, filled([list(row) for row in book.active.values]), strict=True):
            for cell, value in zip(cells[1:], values[1:], strict=True):
                cell.value = value
        book.save(sheet)
    run = cli("check", vessel, "--rules", "directemar,uscg", "--ignore", "stock-interval")
    assert run.code == 0 and name not in run.err
    assert cli("init", "--readings", vessel, "--output", sheet).code == 2
