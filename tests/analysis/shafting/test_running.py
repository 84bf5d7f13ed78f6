"""Figures of the theses, and closed forms."""

import math

import pytest

from tests.support import LINE, TAIL, analyse, finding, seiner


def test_an_m64_bolt_takes_the_torque_that_lopez_gives():
    bolts = {"count": 8, "diameter": "64 mm", "material": "m", "tightening_torque": "20 kN·m"}
    steel = {"kind": "alloy-steel", "yield_strength": "640 MPa"}
    vessel = seiner({f"{LINE}.couplings.0.bolts": bolts, "materials.m": steel})
    (row,) = analyse(vessel)["shaft_lines"][0]["tightening"]
    assert (row["force"], row["torque"]) == pytest.approx((1544, 19.77), abs=0.2, rel=0)
    assert finding(vessel, "machine-design/bolt-tightening").status == "fail"


def test_sliding_speed_and_pv():
    aft = f"{LINE}.bearings.0"
    vessel = seiner({f"{aft}.load": "12.816 kN", f"{aft}.rated_sliding_speed": "3 m/s", f"{aft}.rated_pv": "1 MPa·m/s"})
    speed = math.pi * 0.178 * 360 / 60
    found = [finding(vessel, f"ratings/{rule}") for rule in ("sliding-speed", "pressure-times-speed")]
    assert [(each.status, each.actual) for each in found] == [
        ("fail", pytest.approx(speed)),
        ("pass", pytest.approx(0.1 * speed)),
    ]


def test_the_static_factor_counts_the_bending_of_the_overhang():
    steps = {step.name: step.value for step in finding(seiner(), "abs/shaft-safety-factor", "tail").working}
    propeller_alone = 520 * 9.80665 * 550 / (math.pi * 150**3 / 32)
    assert propeller_alone < steps["bending"] < 1.25 * propeller_alone


@pytest.mark.parametrize(
    ("kind", "stress", "status"),
    [("combined", 170, "pass"), ("combined", 171, "fail"), ("shear", 98, "pass"), ("shear", 99, "fail")],
)
def test_a_shafts_finite_element_stress_needs_a_factor_of_two(kind, stress, status):
    vessel = seiner(
        {f"{TAIL}.stresses": [{"kind": "bending", "stress": "5 MPa"}, {"kind": kind, "stress": f"{stress} MPa"}]}
    )
    assert finding(vessel, "abs/shaft-computed-stress", "tail").status == status
