"""The Ka series in nozzle 19A, and a propeller with no hull."""

import math

import pytest

from tests.support import LINE, analyse, finding, seiner, vessel

KA = {"nozzle": "19A", "blades": 4, "area_ratio": 0.7, "pitch_ratio": 1, "diameter": "1.5 m"}


def alone(propeller=KA, **more):
    line = {"engine": {"count": 1, "power": "2000 kW", "speed": "300 rpm"}, "gearbox": "none", "propeller": propeller}
    return vessel({"format": 1, "name": "Ducted", "trawl": "none", "shaft_lines": [line], **more})


def test_open_water_agrees_with_oosterveld():
    rows = {row["j"]: (row["kt"], row["ktn"], row["kq"]) for row in analyse(alone())["shaft_lines"][0]["open_water"]}
    assert rows[0] == pytest.approx((0.52568, 0.26882, 0.044244), abs=1e-5)
    assert rows[0.5] == pytest.approx((0.24876, 0.05299, 0.035057), abs=1e-5)


def test_at_bollard_and_at_a_stated_speed_with_no_hull():
    hull = {"service_speed": f"{0.5 * 5 * 1.5 / 0.8} m/s", "wake_fraction": 0.2}
    free, bollard = analyse(alone(hull=hull))["shaft_lines"][0]["operating_points"]
    force = 1025 * 5**2 * 1.5**4 / 1e3
    assert (bollard["thrust"], free["thrust"]) == pytest.approx((0.52568 * force, 0.24876 * force), rel=1e-4)
    found = finding(alone(hull=hull), "fao/engine-overload")
    assert (found.status, found.actual) == ("pass", pytest.approx(2 * math.pi * 5 * 0.035057 * force * 1.5, rel=1e-4))


def test_a_check_at_a_stated_speed_needs_the_wake():
    assert finding(alone(hull={"service_speed": "9 kn"}), "fao/engine-overload").status == "missing"


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"blades": 5, "area_ratio": 0.75}, "pass"),
        ({"nozzle": "other"}, "review"),
        ({"blades": 3}, "review"),
        ({"area_ratio": 0.55}, "review"),
        ({"pitch_ratio": 0.59}, "review"),
        ({"pitch_ratio": 0.6}, "pass"),
    ],
)
def test_anything_outside_the_series_is_left_to_a_person(changes, status):
    hull = {"service_speed": "6 kn", "wake_fraction": 0.2}
    assert finding(alone(KA | changes, hull=hull), "fao/engine-overload").status == status


def test_an_unknown_nozzles_thrust_is_not_guessed():
    assert finding(seiner({f"{LINE}.propeller.nozzle": "other"}), "aisc/seat-bolt-shear").status == "review"


def test_a_propeller_is_taken_as_open_and_the_report_says_so():
    assert "main.propeller.nozzle" in finding(seiner({f"{LINE}.propeller.nozzle": None}), "fao/engine-overload").assumed
