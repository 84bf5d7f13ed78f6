import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulecheck.analysis.propulsion.holtrop import HullForm
from rulecheck.analysis.propulsion.wageningen import Series
from rulecheck.engine.studies.vessel_study import analyse_vessel
from rulecheck.facts.store import Facts
from tests.support import LINE, REMOVE, analyse, finding, seiner, vessel

KNOT = 1852 / 3600
PAPER = """
    format: 1
    name: Holtrop and Mennen's example
    hull:
      resistance_method: holtrop-1982
      waterline_length: 205 m
      breadth: 32 m
      draught: 10 m
      displaced_volume: 37500 m3
      lcb: -0.75 %
      bulb: {area: 20 m2, centre_height: 4 m}
      midship_coefficient: 0.98
      waterplane_coefficient: 0.75
      transom_area: 16 m2
      appendages: [{area: 50 m2, form_factor: 1.5}]
      stern: u
      service_speed: 25 kn
    """


def test_the_1982_papers_example():
    analysis = analyse(vessel(PAPER))
    (row,) = [row for row in analysis["resistance"] if row["speed"] == pytest.approx(25)]
    assert row["total"] == pytest.approx(1793.26, rel=2e-3)
    assert (round(analysis["hull"]["form_factor"], 3), round(analysis["hull"]["wetted_area"] / 1e6, 2)) == (
        1.156,
        7381.45,
    )
    assert row["friction"] / analysis["hull"]["form_factor"] == pytest.approx(869.63, rel=1e-3)
    assert (row["appendages"], row["wave"], row["bulb"]) == pytest.approx((8.83, 557.11, 0.049), rel=2e-3, abs=5e-4)
    assert analysis["cautions"] == []
    form = Facts(paper := vessel(PAPER)).at(paper.hull, ("form",)).value
    assert (form.wake_fraction(25 * KNOT, 8, is_twin=False), form.thrust_deduction(8, is_twin=False)) == pytest.approx(
        (0.2584, 0.1747), abs=5e-4
    )


def test_the_1984_method_above_froude_055_and_across_its_joins():
    form = HullForm(True, 50, 12, 3.3, 3.1, 900, 0.78, 0.8, -4.5, 10, 0, 0, 0, 150, given_iE=25)
    assert round(form.form_factor, 3) == 1.297
    assert [form.resistance(knots * KNOT).wave / 1000 for knots in (25, 29, 35)] == pytest.approx(
        [475, 539, 619], rel=1e-3
    )
    for froude in (0.40, 0.55):
        below, above = (form.resistance(froude * side * math.sqrt(9.80665 * 50)).wave for side in (1 - 1e-9, 1 + 1e-9))
        assert below == pytest.approx(above, rel=1e-6)


@pytest.mark.parametrize(
    ("series", "j", "kt", "kq"),
    [
        (Series(6, 0.65, 1.4), 0, "0.60336", "0.120949"),
        (Series(3, 0.40, 0.5), 0.2, "0.13539", "0.012540"),
        (Series(4, 0.5, 0.67), 0.09, "0.2533", "0.02660"),
    ],
)
def test_b_series_check_points(series, j, kt, kq):
    assert [f"{value:.{len(text) - 2}f}" for value, text in zip(series.coefficients(j), (kt, kq), strict=True)] == [
        kt,
        kq,
    ]


@given(st.integers(2, 7), st.floats(0.3, 1.05), st.floats(0.5, 1.4), st.floats(0, 0.5), st.floats(6.4, 9))
def test_the_reynolds_correction_term_by_term(Z, A, P, J, log_reynolds):
    x = log_reynolds - 0.301
    dkt = [
        0.000353485, -0.00333758 * A * J**2, -0.00478125 * A * P * J, 0.000257792 * x**2 * A * J**2,
        0.0000643192 * x * P**6 * J**2, -0.0000110636 * x**2 * P**6 * J**2, -0.0000276305 * x**2 * Z * A * J**2,
        0.0000954 * x * Z * A * P * J, 0.0000032049 * x * Z**2 * A * P**3 * J,
    ]  # fmt: skip
    dkq = [
        -0.000591412, 0.00696898 * P, -0.0000666654 * Z * P**6, 0.0160818 * A**2, -0.000938091 * x * P,
        -0.00059593 * x * P**2, 0.0000782099 * x**2 * P**2, 0.0000052199 * x * Z * A * J**2,
        -0.00000088528 * x**2 * Z * A * P * J, 0.0000230171 * x * Z * P**6, -0.00000184341 * x**2 * Z * P**6,
        -0.00400252 * x * A**2, 0.000220915 * x**2 * A**2,
    ]  # fmt: skip
    series = Series(Z, A, P)
    (kt, kq), corrected = series.coefficients(J), series.coefficients(J, 10**log_reynolds)
    assert corrected == pytest.approx((kt + sum(dkt), kq + sum(dkq)), abs=1e-12)


def test_open_water_needs_only_the_propeller(cli, write):
    run = cli(
        "analyse",
        write("format: 1\nname: a\nshaft_lines: [{propeller: {blades: 3, area_ratio: 0.4, pitch_ratio: 0.5}}]"),
        "--format",
        "json",
    )
    rows = run.json["shaft_lines"][0]["open_water"]
    assert (run.code, [row["j"] for row in rows]) == (0, [step / 20 for step in range(12)])
    assert (round(rows[4]["kt"], 5), round(rows[4]["efficiency"], 4)) == (0.13539, 0.3437)


def points(changes=None):
    return {point["condition"]: point for point in analyse(seiner(changes))["shaft_lines"][0]["operating_points"]}


OWN_CURVE = {
    "hull": {
        "resistance": [{"speed": f"{knots} kn", "total": f"{0.3 * knots**2} kN"} for knots in (2, 8, 16)],
        "wake_fraction": 0.2, "thrust_deduction": 0.15, "relative_rotative_efficiency": 1,
    },
    "trawl": {"speed": "3 kn", "drag": "36 kN"},
}  # fmt: skip


@pytest.mark.parametrize("pitch_ratio", [0.55, 0.8, 1.2])
def test_each_point_balances_and_keeps_to_both_ratings(pitch_ratio):
    found = points(OWN_CURVE | {f"{LINE}.propeller.pitch_ratio": pitch_ratio})
    for name, per_knot_squared in (("free-running", 0.3), ("towing", 4.3)):
        assert 0.85 * found[name]["thrust"] == pytest.approx(per_knot_squared * found[name]["speed"] ** 2)
    rated_torque = 0.96 * 600 / (2 * math.pi * 6)
    for point in found.values():
        assert max(point["engine_speed"] / 1800, point["torque"] / rated_torque) == pytest.approx(1)
        kt, _ = Series(4, 0.7, pitch_ratio).coefficients(point["j"])
        assert point["thrust"] == pytest.approx(kt * 1.025 * (point["shaft_speed"] / 60) ** 2 * 1.75**4, rel=0.01)
    assert found["free-running"]["limited_by"] == ("speed" if pitch_ratio < 1 else "torque")


def test_a_nets_drag_is_scaled_to_the_whole_gear():
    gear, net = (
        points(OWN_CURVE | {"trawl": {"speed": "3 kn", key: pull}})["towing"]
        for key, pull in (("drag", "2410.26 kgf"), ("net_drag", "755.5 kgf"))
    )
    assert net["speed"] == pytest.approx(gear["speed"])


@pytest.mark.parametrize("condition", ["free-running", "towing", "bollard"])
def test_the_best_ratio_and_pitch_beat_their_neighbours(condition):
    def merit(ratio, pitch_ratio):
        point = points(
            OWN_CURVE | {f"{LINE}.gearbox.ratio": f"{ratio:.9f}", f"{LINE}.propeller.pitch_ratio": f"{pitch_ratio:.9f}"}
        )[condition]
        return point["speed"] or point["thrust"]

    regeared, repitched, both = analyse_vessel(Facts(seiner(OWN_CURVE)), None, condition)["shaft_lines"][0]["optimum"][
        "choices"
    ]
    for choice in (regeared, repitched, both):
        assert merit(choice["ratio"], choice["pitch_ratio"]) / merit(5, 0.8) == pytest.approx(1 + choice["gain"] / 100)
    for step in (0.98, 1.02):
        assert merit(regeared["ratio"] * step, 0.8) < merit(regeared["ratio"], 0.8)
        assert merit(5, repitched["pitch_ratio"] * step) < merit(5, repitched["pitch_ratio"])
    assert both["gain"] >= max(regeared["gain"], repitched["gain"]) - 1e-3


def test_keller_and_burrill_by_hand():
    point = points()["free-running"]
    margin, thrust = 99047 + 1025 * 9.80665 * 2, 1000 * point["thrust"]
    advance = point["speed"] * KNOT * (1 - point["wake_fraction"])
    dynamic = 1025 / 2 * (advance**2 + (0.7 * math.pi * point["shaft_speed"] / 60 * 1.75) ** 2)
    assert point["keller_area_ratio"] == pytest.approx(0.2 + 2.5 * thrust / (1.75**2 * margin))
    assert point["cavitation_number"] == pytest.approx(margin / dynamic)
    assert point["thrust_loading"] == pytest.approx(
        thrust / (0.7 * math.pi * 1.75**2 / 4 * (1.067 - 0.229 * 0.8) * dynamic)
    )


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({"hull.breadth": "8.31 m", "hull.displacement": "440 t"}, "L/B is 3.9"),
        ({"hull.displacement": "360 t"}, "CP is 0.535"),
        ({f"{LINE}.propeller.area_ratio": 1.1}, "AE/A0 is 1.1"),
        ({"hull.block_coefficient": 0.6}, "400 t gives CB 0.511, not 0.6"),
        ({"hull.displaced_volume": "440 m3"}, "displaces 390.2 m³"),
        (
            {"hull.resistance": [{"speed": "2 kn", "total": "1 kN"}, {"speed": "4 kn", "total": "4 kN"}]},
            "the resistance curve, 2 to 4",
        ),
    ],
)
def test_a_method_outside_its_range_gives_review(changes, says):
    assert finding(seiner(), "fao/open-water-efficiency").status == "pass"
    found = finding(seiner(changes), "fao/open-water-efficiency")
    assert (found.status, found.actual is not None) == ("review", True)
    assert any(says in str(reason) for reason in found.reasons), found.reasons


def test_an_impossible_hull_is_reported_and_not_computed():
    found = finding(seiner({"hull.displacement": "900 t"}), "fao/open-water-efficiency")
    assert found.status == "review" and "above midship_coefficient" in " ".join(map(str, found.reasons))


def test_thrust_is_computed_or_given_or_assumed():
    def thrust(changes):
        found = finding(seiner(changes), "abs/shaft-safety-factor", "tail")
        return next(
            step.value for step in found.working if step.name == "thrust"
        ) / 1000, "main.thrust" in found.assumed

    unknown_propeller = {f"{LINE}.propeller.area_ratio": REMOVE}
    assert thrust({}) == (pytest.approx(points()["bollard"]["thrust"]), False)
    assert thrust(unknown_propeller | {f"{LINE}.thrust": "70 kN"}) == (pytest.approx(70), False)
    assert thrust(unknown_propeller) == (pytest.approx(600 / (11 * KNOT)), True)


@pytest.mark.parametrize("command", ["check", "analyse"])
def test_santa_anas_report(cli, command):
    words = cli(command, "vessels/santa-ana.yaml").words
    for text in (
        "85 t gives CB 0.245, not 0.48",
        "CB/CM gives CP 0.74, not 0.58",
        "L/B is 2.99, outside the range of Holtrop",
        "propeller overloads the engine",
    ):
        assert text in words
