"""Whirling, built-in ends, point masses and weardown."""

import math

import pytest

from rulecheck import check
from rulecheck.facts.store import Facts
from tests.analysis.vibration.plants import line_of
from tests.support import LINE, REMOVE, finding, seiner, vessel

G = 9.80665


@pytest.mark.parametrize(
    "propeller",
    [
        {"mass": "520 kg", "inertia": "75 kg·m2", "entrained_inertia": "60 %"},
        {"mass": "676 kg", "inertia": "120 kg·m2", "diametral_inertia": "60 kg·m2"}
        | dict.fromkeys(("entrained_mass", "entrained_inertia", "entrained_diametral_inertia"), "0 %"),
    ],
)
def test_whirling_speeds_agree_with_ross(propeller):
    line = line_of(seiner({f"{LINE}.propeller": propeller | {"blades": 4}, f"{LINE}.gearbox": "none"}))
    first = {
        (each["excitation"], each["whirl"]): each["speed"] for each in line["lateral_criticals"] if each["mode"] == 1
    }
    assert line["lateral_frequencies"][0] == pytest.approx(22.0102, rel=1e-3)
    expected = {"shaft": (1789.14, 1070.54), "blade": (352.72, 310.94)}
    assert first == pytest.approx(
        {
            (rate, whirl): speed
            for rate, pair in expected.items()
            for whirl, speed in zip(("forward", "backward"), pair, strict=True)
        },
        rel=1e-3,
    )


def test_a_critical_that_is_clear_at_rest_fails_in_forward_whirl():
    found = finding(seiner({f"{LINE}.propeller.diametral_inertia": REMOVE}), "fao/lateral-critical")
    assert (found.status, found.actual) == ("fail", pytest.approx(1737, abs=1))


LENGTH, DIAMETER = 4.0, 0.04
WEIGHT = 7850 * G * math.pi * DIAMETER**2 / 4
RIGIDITY = 206e9 * math.pi * DIAMETER**4 / 64


def bar(*bearings, **more):
    line = {
        "propeller": {"mass": "0 kg", "inertia": "0 kg·m2", "blades": 4},
        "gearbox": "none",
        "shafts": [{"role": "intermediate", "material": "steel", "length": "4 m", "diameter": "40 mm"}],
        "bearings": [{"role": "intermediate"} | bearing for bearing in bearings],
        "couplings": "none",
    }
    steel = {"elastic_modulus": "206 GPa", "density": "7850 kg/m3"}
    return vessel({"format": 1, "name": "Bar", "materials": {"steel": steel}, "shaft_lines": [line | more]})


def frequency(root):
    return root**2 * math.sqrt(RIGIDITY * G / WEIGHT) / LENGTH**2 / (2 * math.pi)


@pytest.mark.parametrize("mode", [5, 9])
def test_every_mode_up_to_the_highest_excitation_is_judged(mode):
    engine = {"speed": f"{frequency(mode * math.pi) * 60 / 4:.1f} rpm"}
    found = finding(bar({"position": "0 m"}, {"position": "4 m"}, engine=engine), "fao/lateral-critical")
    assert (found.status, found.actual) == ("fail", pytest.approx(frequency(mode * math.pi) * 15, rel=1e-3))


def test_a_propped_cantilever():
    line = line_of(bar({"position": "0 m"}, {"position": "4 m", "built_in": True}))
    assert [each["reaction"] * 1e3 for each in line["bearings"]] == pytest.approx(
        [1.5 * WEIGHT, 2.5 * WEIGHT], rel=1e-4
    )
    assert line["influence"][0][0] * 1e6 == pytest.approx(3 * RIGIDITY / LENGTH**3, rel=1e-4)
    assert line["lateral_frequencies"][0] == pytest.approx(frequency(3.9266), rel=1e-3)


@pytest.mark.parametrize(("position", "tip"), [("4 m", 0), ("0 m", -1)])
def test_one_built_in_end_holds_a_shaft_alone(position, tip):
    line = line_of(bar({"position": position, "built_in": True}))
    assert line["curve"]["deflection"][tip] / 1e3 == pytest.approx(-WEIGHT * LENGTH**4 / (8 * RIGIDITY), rel=1e-4)
    assert line["lateral_frequencies"][0] == pytest.approx(frequency(1.8751), rel=1e-3)


def test_a_point_mass_loads_the_bearings_by_the_lever_rule_and_slows_the_shaft():
    ends = {"position": "0 m"}, {"position": "4 m"}
    line = line_of(bar(*ends, point_masses=[{"position": "1 m", "mass": "100 kg"}]))
    assert [each["reaction"] * 1e3 - 2 * WEIGHT for each in line["bearings"]] == pytest.approx([75 * G, 25 * G])
    alone = math.sqrt(3 * RIGIDITY * LENGTH / (100 * 1 * 9)) / (2 * math.pi)
    dunkerley = (alone**-2 + frequency(math.pi) ** -2) ** -0.5
    assert dunkerley < line["lateral_frequencies"][0] < 1.04 * dunkerley


@pytest.mark.parametrize(("limit", "status"), [(3.5, "pass"), (3.7, "fail")])
def test_the_greatest_permitted_weardown_must_leave_each_bearing_loaded(limit, status):
    """line-1 carries 2.392 kN, and loses 0.960 kN for each millimetre that the aft bearing drops."""
    found = finding(
        seiner({f"{LINE}.bearings.0.clearance_limit": f"{limit} mm"}), "fao/worn-out-bearing-reaction", "line-1"
    )
    assert (found.status, found.level) == (status, "advisory")
    assert found.actual == pytest.approx(2.392 - 0.960 * (limit - 1.1), abs=0.003)


def test_without_a_limit_of_its_own_the_rulesets_in_use_set_it():
    described = seiner({f"{LINE}.bearings.0.clearance_limit": REMOVE})
    found = finding(described, "fao/worn-out-bearing-reaction", "line-1", ["fao", "uscg"])
    assert (
        found.actual == pytest.approx(2.392 - 0.960 * (6.35 - 1.1), abs=0.005)
        and "aft.clearance_limit" in found.assumed
    )
    assert {each.status for each in check(described, "fao", select="worn-out-*").findings} == {"not-applicable"}


def test_measured_weardown_can_lift_the_shaft_off_a_bearing():
    described = seiner({"surveys.1.readings.2.clearance": "2.2 mm"})
    assert finding(described, "fao/worn-bearing-reaction", "forward").status == "fail"
    assert Facts(described).at(described.shaft_lines[0].bearings[1], ("weardown",)).value == pytest.approx(1.1e-3)
