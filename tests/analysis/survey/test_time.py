"""A passing reading lapses; a defect stands until a repair answers it."""

from datetime import date

import pytest

from rulecheck import check
from tests.support import changed, finding, sample, seiner, vessel

RULE = "directemar/stave-clearance"
LINE = {
    "shafts": [
        {"id": "tail", "role": "propeller", "diameter": "150 mm", "protection": "oil"},
        {"id": "tube", "role": "stern-tube", "diameter": "140 mm", "protection": "oil"},
    ]
}
WET = {
    "shafts": [{"id": "tail", "role": "propeller"}],
    "bearings": [{"id": "aft", "role": "aft", "lining": "elastomer", "journal_diameter": "178 mm"}],
}


def docked(line, *dockings, work=()):
    surveys = [{"date": day, "stage": "docking", "readings": readings or "none"} for day, readings in dockings]
    done = [{"part": part, "done": what, "date": day} for part, what, day in work]
    return vessel({"format": 1, "name": "Docked", "shaft_lines": [line], "surveys": surveys, "work": done})


def gap(size):
    return [{"part": "aft", "clearance": f"{size} mm"}]


@pytest.mark.parametrize(("day", "status"), [(date(2026, 3, 14), "pass"), (date(2026, 3, 15), "missing")])
def test_a_passing_reading_lasts_36_months(day, status):
    assert finding(docked(WET, ("2023-03-14", gap(2))), RULE, as_of=day).status == status


@pytest.mark.parametrize(("later", "work"), [([("2025-09-01", None)], []), ([], [("tail", "withdrawn", "2025-09-01")])])
def test_a_later_docking_or_withdrawal_ends_a_pass_but_not_a_failure(later, work):
    assert finding(docked(WET, ("2024-03-14", gap(2)), *later, work=work), RULE).status == "missing"
    assert finding(docked(WET, ("2024-03-14", gap(9)), *later, work=work), RULE).status == "fail"


def test_a_failing_reading_never_lapses():
    found = finding(docked(WET, ("2016-03-14", gap(9))), RULE)
    assert found.status == "fail" and "2016-03-14" in str(found.reasons[0])


@pytest.mark.parametrize(
    ("work", "status"),
    [([], "fail"), ([("aft", "renewed", "2024-03-20")], "pass"), ([("aft", "renewed", "2023-01-01")], "fail")],
)
def test_a_better_reading_answers_a_failing_one_only_after_a_repair(work, status):
    assert finding(docked(WET, ("2024-03-14", gap(9)), ("2026-03-14", gap(2)), work=work), RULE).status == status


@pytest.mark.parametrize("leaky", ["tail", "tube"])
@pytest.mark.parametrize(("work", "code"), [([], 1), ([("tail", "withdrawn", "2024-03-15")], 0)])
def test_a_leak_at_either_seal_stands_until_the_shaft_is_drawn(leaky, work, code):
    dry = [{"part": part, "leaking": False} for part in ("tail", "tube")]
    described = docked(LINE, ("2024-03-14", [{"part": leaky, "leaking": True}]), ("2026-03-14", dry), work=work)
    assert check(described, "directemar", select="*leak*").exit_code == code


@pytest.mark.parametrize(("pinned", "warns"), [("2025-12-20", False), ("2025-12-19", True)])
def test_a_date_pinned_over_90_days_ago_draws_a_warning(cli, write, pinned, warns):
    file = write(changed(sample(), {"as_of": pinned}))
    assert ("days" in cli("check", file).err) == warns


@pytest.mark.parametrize("word", ["today", "hoy"])
def test_today_overrides_a_pinned_date(cli, write, word):
    run = cli("check", write(changed(sample(), {"as_of": "2016-03-20"})), "--as-of", word, "--format", "json")
    assert (run.code, run.json["vessels"][0]["as_of"], run.err) == (0, "2026-03-20", "")


@pytest.mark.parametrize("form", ["terminal", "json", "sarif", "junit", "github", "markdown", "csv", "html"])
def test_every_report_shows_the_date_that_it_judges_at(cli, form):
    assert "2027-01-02" in cli("check", "vessels/example-seiner.yaml", "--as-of", "2027-01-02", "--format", form).out


def test_the_file_to_copy_pins_no_date():
    assert "as_of" not in sample()


def test_a_reading_taken_after_a_renewal_counts():
    top, bottom = (
        [{"part": "aft", "station": place, "clearance": size}] for place, size in (("1", "1 mm"), ("2", "9 mm"))
    )
    surveys = [
        {"date": "2026-03-10", "stage": "docking", "readings": bottom},
        {"date": "2026-03-14", "stage": "undocking", "readings": top},
    ]
    data = {"format": 1, "name": "Renewed", "shaft_lines": [WET], "surveys": surveys}
    statuses = [
        finding(vessel(data | {"work": [{"part": "aft", "done": "renewed", "date": day}]}), RULE).status
        for day in ("2026-03-09", "2026-03-11")
    ]
    assert statuses == ["fail", "pass"]


@pytest.mark.parametrize(("station", "status"), [("aft", "pass"), ("forward", "fail")])
def test_a_repair_of_a_shaft_answers_only_the_stations_read_again(station, status):
    found = {"readings": [{"part": "tail", "station": "aft", "liner_thickness": "6 mm"}]}
    left = {"readings": [{"part": "tail", "station": station, "liner_thickness": "13.6 mm"}]}
    surveys = [
        found | {"date": "2026-03-10", "stage": "docking", "work": [{"part": "tail", "done": "repaired"}]},
        left | {"date": "2026-03-14", "stage": "undocking"},
    ]
    assert finding(seiner({"surveys": surveys}), "directemar/liner-wear").status == status


def test_a_row_half_filled_in_hides_no_old_defect():
    old = [*gap(9), {"part": "aft", "station": "2", "bore": "180 mm"}]
    assert finding(docked(WET, ("2024-03-14", old), ("2026-03-14", gap(2))), RULE).status == "fail"


@pytest.mark.parametrize(("done", "status"), [("renewed", "pass"), ("repaired", "fail")])
def test_a_renewed_shaft_has_been_drawn(done, status):
    work = [("tail", "withdrawn", "2016-03-14"), ("tail", done, "2025-03-14")]
    assert finding(docked(LINE, work=work), "iacs/shaft-survey-interval", "tail").status == status


@pytest.mark.parametrize(("undocked", "code"), [("2025-03-20", 1), ("2025-08-20", 0)])
def test_a_crack_test_made_afloat_is_not_of_the_withdrawn_shaft(undocked, code):
    surveys = [
        {"date": "2025-03-14", "stage": "docking", "readings": "none", "work": [{"part": "tail", "done": "withdrawn"}]},
        {"date": undocked, "stage": "undocking", "readings": "none"},
    ]
    work = [{"part": "tail", "done": "crack-tested", "date": "2025-08-14"}]
    assert check(seiner({"surveys": surveys, "work": work}), "directemar", select="*crack*").exit_code == code
