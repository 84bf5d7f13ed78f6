from datetime import date

import pytest

from tests.support import REMOVE, TAIL, finding, seiner

CLEARANCE, FORECAST = "directemar/stave-clearance", "directemar/wear-forecast"
RENEWED = [{"part": "aft", "done": "renewed"}]


def survey(day, clearance=None, stage="docking", **more):
    readings = [{"part": "aft", "clearance": f"{clearance} mm"} if clearance else {"part": "heel", "clearance": "1 mm"}]
    return {"date": day, "stage": stage, "readings": readings} | more


def stations(day, values, stage="docking", part="aft", key="clearance", **more):
    readings = [{"part": part, "station": station, key: f"{value} mm"} for station, value in values.items()]
    return survey(day, stage=stage, readings=readings, **more)


def work(day, done, part="tail"):
    return {"readings": "none", "work": [{"part": part, "done": done, "date": day}]}


def judge(rule, *surveys, subject="aft", changes=None, **options):
    return finding(seiner({"surveys": list(surveys)} | (changes or {})), rule, subject, **options)


def shown(found):
    return {step.name: step.value for step in found.working if step.is_shown}


@pytest.mark.parametrize(
    ("surveys", "status", "actual"),
    [
        ([survey("2026-03-14", 5), survey("2024-03-14", 2)], "fail", 5),
        ([survey("2026-03-14", 1, "undocking"), survey("2026-03-14", 5)], "pass", 1),
        ([survey("2025-11-01", 5), survey("2026-03-14", None, "undocking")], "fail", 5),
        ([survey("2026-03-01", 5), survey("2026-03-04", 2)], "fail", 5),
        ([survey("2024-03-14", 2), survey("2026-03-14")], "missing", None),
        ([survey("2024-03-14", 2), survey("2026-03-14", readings="none")], "missing", None),
        ([survey("2024-03-14", 2), survey("2026-03-14", stage=None, readings="none")], "pass", 2),
        ([survey("2026-03-01", 2), survey("2026-03-14", stage="undocking", readings="none")], "pass", 2),
        ([stations("2026-03-01", {1: 7, 2: 3}), stations("2026-03-10", {2: 3}, "undocking")], "fail", 7),
        ([stations("2026-03-01", {1: 7, 2: 3}), survey("2026-03-10", 3, "undocking")], "fail", 7),
        ([stations("2026-03-01", {1: 7, 2: 3}), stations("2026-03-10", {1: 2}, "undocking")], "pass", 3),
        ([stations("2026-03-01", {1: 7}, work=RENEWED), stations("2026-03-10", {2: 1}, "undocking")], "pass", 1),
        ([survey("2026-03-01", 3, "undocking"), work("2026-03-02", "renewed", "aft")], "missing", None),
        ([survey("2026-03-01", 3, "undocking"), work("2026-03-01", "renewed", "aft")], "pass", 3),
        ([survey("2026-03-14", 7), work("2026-03-01", "renewed", "aft")], "fail", 7),
        ([survey("2026-03-14", 7), work("2026-03-21", "renewed", "aft")], "fail", 7),
        ([survey("2026-03-01", 7), survey("2027-03-01", 1)], "fail", 7),
        ([survey("2026-03-01", 7), survey("2026-03-21", 1, "undocking")], "fail", 7),
        ([survey("2026-03-01", 7), survey("2026-03-20", 1, "undocking")], "pass", 1),
        ([survey("2024-03-01", 3), survey("2062-03-01", 7)], "review", 3),
        ([survey("2026-03-14", 2, work=RENEWED)], "missing", None),
        ([survey("2024-03-14", 2), survey("2026-03-14", readings="none", work=RENEWED)], "missing", None),
        ([survey("2026-03-14", 2), survey("2026-03-15", None, "undocking", readings=None)], "missing", None),
        ([survey(None, 2), survey("2024-03-14", 5)], "missing", None),
        ([survey("2026-03-14", 5, None), survey("2026-03-14", 2, None)], "missing", None),
        ([survey(None, 5), survey(None, 1, "undocking")], "pass", 1),
        (
            [survey("2026-03-14", readings=[{"part": "aft", "clearance": "1 mm"}, {"part": "aft", "bore": "190 mm"}])],
            "missing",
            None,
        ),
    ],
)
def test_which_reading_is_judged(surveys, status, actual):
    found = judge(CLEARANCE, *surveys)
    assert (found.status, found.actual) == (status, actual and pytest.approx(actual))


def test_the_as_found_reading_is_shown_beside_the_as_left_one():
    found = judge(CLEARANCE, survey("2026-03-01", 5), survey("2026-03-14", 1, "undocking"))
    assert shown(found) == {"as_found": pytest.approx(5)}


def test_rows_with_their_own_dates_are_separate_dockings():
    rows = [
        {"part": "aft", "date": day, "clearance": value}
        for day, value in (("2022-03-14", "3 mm"), ("2026-03-14", "4 mm"))
    ]
    assert shown(judge(FORECAST, {"readings": rows}))["rate"] == pytest.approx(0.25)


def test_the_forecast_is_a_straight_line_to_the_limit():
    # 0.25 mm a year, with 0.78 mm to go: 3.12 years.
    history = survey("2022-03-14", 3), survey("2026-03-14", 4)
    assert shown(judge(FORECAST, *history))["reaches_limit"] == date(2029, 4, 26)
    assert judge(FORECAST, *history, changes={"next_docking": "2029-04-26"}).status == "pass"
    late = judge(FORECAST, *history, changes={"next_docking": "2029-04-27"})
    assert (late.status, late.level) == ("fail", "advisory")
    unplanned = judge(FORECAST, *history, changes={"next_docking": REMOVE})
    assert (unplanned.missing, shown(unplanned)["reaches_limit"]) == (("next_docking",), date(2029, 4, 26))
    assert judge(FORECAST, *history, changes={"next_docking": "2026-03-19"}).status == "review"


@pytest.mark.parametrize(
    ("surveys", "rate"),
    [
        ([survey("2018-03-14", 1), survey("2022-03-14", 1.4), survey("2026-03-14", 3.4)], 0.5),
        ([survey("2018-03-14", 1), survey("2022-03-14", 3), survey("2026-03-14", 3.4)], 0.3),
        ([survey("2018-03-14", 4.5), survey("2022-03-14", 1), survey("2026-03-14", 2)], 0.25),
        ([survey("2022-03-01", 4, work=RENEWED), survey("2022-03-14", 1, "undocking"), survey("2026-03-14", 3)], 0.5),
        ([survey("2022-03-14", 2.05), survey("2026-03-14", 2)], 0),
    ],
)
def test_the_wear_rate(surveys, rate):
    assert shown(judge(FORECAST, *surveys))["rate"] == pytest.approx(rate)


@pytest.mark.parametrize(
    "surveys",
    [
        [survey("2026-03-14", 2)],
        [survey(None, 2)],
        [survey("2022-03-14", 1, work=RENEWED), survey("2026-03-14", 2)],
        [survey("2022-03-14", 1), survey("2026-03-01", 4), survey("2026-03-14", 1.2, "undocking")],
    ],
)
def test_too_few_readings_forecast_nothing(surveys):
    found = judge(FORECAST, *surveys)
    assert (found.status, shown(found)) == ("review", {}) and "two dockings" in str(found.reasons[0])


def withdrawal(day, *also):
    return {"date": day, "readings": "none", "work": [{"part": "tail", "done": done} for done in ("withdrawn", *also)]}


@pytest.mark.parametrize(
    ("as_of", "status", "due"),
    [
        ("2020-01-01", "missing", None),
        ("2023-01-01", "pass", "2024-03-14"),
        ("2026-03-14", "pass", "2026-03-14"),
        ("2026-03-15", "fail", "2026-03-14"),
    ],
)
def test_an_interval_counts_from_the_work_on_record_at_that_date(as_of, status, due):
    surveys = withdrawal("2021-03-14"), withdrawal("2024-01-10")
    found = judge("uscg/tailshaft-interval", *surveys, subject="tail", as_of=date.fromisoformat(as_of))
    assert (found.status, shown(found).get("due")) == (status, due and date.fromisoformat(due))


def test_a_crack_test_counts_only_for_its_own_withdrawal():
    rule = "directemar/crack-test"
    assert judge(rule, withdrawal("2021-03-14", "crack-tested"), subject="tail").status == "pass"
    assert (
        judge(rule, withdrawal("2021-03-14", "crack-tested"), withdrawal("2024-03-14"), subject="tail").status == "fail"
    )


WITHDRAWN = [{"part": "tail", "done": "withdrawn"}]
TESTED = [{"part": "tail", "done": "crack-tested"}]


@pytest.mark.parametrize(("station", "status"), [(2, "fail"), (1, "pass")])
def test_a_thin_liner_stands_until_its_own_station_is_read_again(station, status):
    liner = {"part": "tail", "key": "liner_thickness"}
    surveys = (
        stations("2026-03-01", {1: 9, 2: 13}, **liner),
        stations("2026-03-11", {station: 13}, "undocking", **liner),
    )
    assert judge("directemar/liner-wear", *surveys, subject="tail").status == status


@pytest.mark.parametrize(("earlier", "limit"), [(170, 4.7), (179, 4.78)])
def test_a_journal_measured_in_an_earlier_docking_still_sets_the_limit(earlier, limit):
    first = survey("2024-03-01", readings=[{"part": "aft", "journal": f"{earlier} mm", "bore": "180 mm"}])
    assert judge(CLEARANCE, first, survey("2026-03-11", 4)).limit == pytest.approx(limit)


def leak(day, is_leaking, stage="docking", **more):
    return survey(day, stage=stage, readings=[{"part": "tail", "leaking": is_leaking}], **more)


@pytest.mark.parametrize(
    ("surveys", "status"),
    [
        ([leak("2026-03-01", False)], "pass"),
        ([leak("2026-03-01", True, work=WITHDRAWN)], "pass"),
        ([leak(None, True, work=WITHDRAWN)], "pass"),
        ([leak("2026-03-01", True), leak("2026-03-10", False, "undocking", work=WITHDRAWN)], "pass"),
        ([leak("2026-03-01", True), leak("2026-03-10", False, "undocking")], "fail"),
        ([leak("2026-03-01", False, work=WITHDRAWN), leak("2026-03-10", True, "undocking")], "fail"),
        ([leak("2026-03-01", False, "undocking", work=WITHDRAWN), leak("2026-03-15", True)], "fail"),
        ([leak("2026-03-10", True, "undocking", work=WITHDRAWN)], "fail"),
        ([leak("2026-03-10", True, "undocking"), work("2026-03-11", "withdrawn")], "pass"),
        ([leak("2026-03-10", True), work("2026-03-21", "withdrawn")], "fail"),
        ([leak("2026-03-10", False), leak("2026-03-21", True)], "review"),
    ],
)
def test_only_a_later_withdrawal_answers_a_leak(surveys, status):
    found = judge("directemar/seal-leak", *surveys, subject="tail", changes={f"{TAIL}.protection": "oil"})
    assert found.status == status


@pytest.mark.parametrize(
    ("later", "due"),
    [
        ([survey("2024-01-20", 1, "undocking", work=WITHDRAWN)], date(2026, 1, 1)),
        ([work("2024-01-20", "withdrawn")], date(2026, 1, 1)),
        ([survey("2023-12-10", 1, "undocking"), survey("2024-01-20", 1, work=WITHDRAWN)], date(2027, 1, 20)),
    ],
)
def test_one_docking_is_one_examination(later, due):
    surveys = survey("2021-01-01", 1, work=WITHDRAWN), survey("2023-12-01", 1, work=WITHDRAWN), *later
    assert shown(judge("uscg/tailshaft-interval", *surveys, subject="tail"))["due"] == due


@pytest.mark.parametrize(
    ("surveys", "status"),
    [
        ([survey("2026-02-20", work=WITHDRAWN + TESTED), survey("2026-03-01", 1, "undocking", work=WITHDRAWN)], "pass"),
        (
            [
                survey("2026-02-20", work=WITHDRAWN + TESTED),
                survey("2026-03-01", 1, "undocking"),
                survey("2026-03-14", work=WITHDRAWN),
            ],
            "fail",
        ),
        ([survey("2026-03-01", work=TESTED), work("2026-03-03", "withdrawn")], "pass"),
        ([work("2026-03-02", "crack-tested"), work("2026-03-03", "withdrawn")], "fail"),
        ([work("2026-03-03", "crack-tested"), work("2026-03-03", "withdrawn")], "pass"),
    ],
)
def test_a_crack_test_from_before_the_withdrawal_does_not_count(surveys, status):
    assert judge("directemar/crack-test", *surveys, subject="tail").status == status
