"""On workbooks with a known truth, each result is right or flagged, and never silently wrong.

`RULECHECK_SWEEP=N` runs N seeds of each property in place of the few below.
"""

import os

import pytest

from rulecheck import check, load_vessel
from rulecheck.sheets.forms.files import form_text
from rulecheck.vessel.survey.readings import MEASURES
from tests.sheets.generator import WITHOUT_TABS, WRITERS, workbook
from tests.sheets.printed_forms import filled_form
from tests.workbooks import xls

SEEDS = range(int(os.environ.get("RULECHECK_SWEEP", 24)))
RULES = ("kr-survey/*-clearance", "*/plate-thickness", "kr-survey/csr-renewal", "*/chain-wear", "ratings/*")


@pytest.fixture
def generated(write):
    def load(seed, suffix=None, **options):
        suffix = suffix or list(WRITERS)[seed % len(WRITERS)]
        book = workbook(seed, one_tab=suffix in WITHOUT_TABS, **options)
        return book, load_vessel(write(book.content(suffix), f"yard.{suffix}"))

    return load


def place_of(vessel, location):
    return location.tab or None, *vessel.read_sheets[0].tabs[0].position_of(location)


def read_cells(vessel):
    """Each reading's value in mm and its part, by its place."""
    return {
        place_of(vessel, reading.locate(key)): (round(value.to("mm"), 6), reading.part)
        for reading in vessel.surveys[0].readings or ()
        for key in MEASURES
        if (value := getattr(reading, key)) and key != "journal"
    }


def truth_of(book, vessel):
    has_tabs = not vessel.file.endswith(WITHOUT_TABS)
    return {(tab if has_tabs else None, *rest): value for (tab, *rest), value in book.readings().items()}


def findings_by_part(book, vessel):
    """The findings on each true part, which is found by its cells."""
    read, truth = read_cells(vessel), truth_of(book, vessel)
    findings = [each for each in check(vessel, "kr-survey", select=RULES).findings if each.status != "not-applicable"]
    for part in book.parts:
        ids = {read[place][1] for place, value in truth.items() if value.part is part and place in read}
        yield part, ids, [each for each in findings if each.subject in ids]


@pytest.mark.parametrize("seed", SEEDS)
def test_a_clean_workbook_is_read_whole_and_judged_rightly(generated, seed):
    book, vessel = generated(seed)
    assert {place: value for place, (value, _) in read_cells(vessel).items()} == truth_of(book, vessel)
    assert ([block for block in vessel.set_aside if block.blocks], vessel.name) == ([], "PAM Don Pepe")
    judged = list(findings_by_part(book, vessel))
    assert len({name for _, ids, _ in judged for name in ids}) == len(book.parts)
    for part, _, findings in judged:
        assert {round(each.actual, 6) for each in findings} == {round(part.value, 6)}
        assert {each.status for each in findings} <= {"pass", "fail"}
        assert any(each.status == "fail" for each in findings) == part.fails


@pytest.mark.parametrize("seed", SEEDS)
def test_a_spoiled_cell_holds_back_its_own_part_and_no_other(generated, seed):
    book, vessel = generated(seed, spoils=True, extras=seed if seed % 2 else None)
    result = check(vessel, "kr-survey", select=RULES)
    assert result.exit_code != 0
    assert truth_of(book, vessel).items() <= {place: value for place, (value, _) in read_cells(vessel).items()}.items()
    for part, _, findings in findings_by_part(book, vessel):
        statuses = {each.status for each in findings}
        assert "pass" not in statuses if part.is_spoiled else ("fail" in statuses) == part.fails


@pytest.mark.parametrize("seed", SEEDS)
def test_a_note_or_a_helper_column_never_changes_a_reading(generated, seed):
    (_, plain), (book, added) = generated(seed, "xlsx"), generated(seed, "xlsx", extras=seed)
    assert list(read_cells(added).values()) == list(read_cells(plain).values())
    assert read_cells(added).keys() == truth_of(book, added).keys()
    for part, _, findings in findings_by_part(book, added):
        assert any(each.status == "fail" for each in findings) == part.fails


@pytest.mark.parametrize("seed", SEEDS[: len(SEEDS) // 3])
def test_every_format_of_a_workbook_gives_the_same_result(generated, seed):
    def outcome(suffix):
        result = check(generated(seed, suffix, spoils=True, extras=seed)[1], "kr-survey")
        findings = [(each.rule, each.subject, each.status, each.actual, each.location[1:]) for each in result.findings]
        return (
            findings,
            [(block.reference, block.reason) for block in result.set_aside],
            [each.readings for each in result.tables],
        )

    assert [outcome(suffix) for suffix in ("strict.xlsx", "xls", "ods")] == [outcome("xlsx")] * 3


@pytest.mark.parametrize("seed", SEEDS)
def test_every_filled_cell_has_a_role_and_a_written_form_reads_the_same(generated, write, seed):
    _, vessel = generated(seed, spoils=True, extras=seed)
    (sheet,) = vessel.read_sheets
    assert [{cell.position for cell in tab.cells()} for tab in sheet.tabs] == [
        set(each.roles) for each in sheet.ledgers
    ]
    again = load_vessel(vessel.file, form=write(form_text(sheet.form_for_later_sheets(), "yard"), "form.yaml"))
    assert {table.form.form for table in again.layouts} == {"yard"}
    assert read_cells(again) == read_cells(vessel)
    assert [each.roles for each in again.read_sheets[0].ledgers] == [each.roles for each in sheet.ledgers]


@pytest.mark.parametrize("seed", SEEDS)
def test_every_reading_of_a_printed_form_has_its_side_and_its_limit(write, seed):
    form = filled_form(seed)
    vessel = load_vessel(write(xls({"Sheet1": form.rows}, " ".join(form.merges)), "report.xls"))
    result = check(vessel, "ratings", select="plate-limit")
    passes = {each.subject: round(each.limit, 1) for each in result.findings if each.status == "pass"}
    found = {
        place[1:]: (value, "S" if "starboard" in part else "P", passes.get(part))
        for place, (value, part) in read_cells(vessel).items()
    }
    assert found == form.readings
    assert not result.has_unread_cells and vessel.name in ("M/V EXAMPLE", "report")


@pytest.mark.parametrize("seed", SEEDS)
def test_a_firms_lookup_lists_beside_the_headings_hide_no_reading(write, seed):
    form = filled_form(seed)
    for number, row in enumerate(form.rows[2:], start=2):
        row += [None] * (len(form.columns) + 4 - len(row)) + [5 * number, "AB"[number % 2]]
    vessel = load_vessel(write(xls({"Sheet1": form.rows}, " ".join(form.merges)), "report.xls"))
    found = {place[1:]: value for place, (value, _) in read_cells(vessel).items()}
    assert found == {place: value for place, (value, _, _) in form.readings.items()}
