import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulecheck import check
from tests.support import LINE, REMOVE, analyse, finding, only_problem, seiner, vessel


def line_with(**keys):
    return analyse(vessel({"format": 1, "name": "Chain", "shaft_lines": [keys]}))["shaft_lines"][0]


def chain(inertias, rates):
    masses = [{"name": f"m{n}", "inertia": f"{inertia} kg·m2"} for n, inertia in enumerate(inertias)]
    return [mass | {"stiffness": f"{rate} N·m/rad"} for mass, rate in zip(masses, rates, strict=False)] + masses[-1:]


def test_friswells_chain():
    masses = chain([0.0035, 0.0035, 0.0035, 0.15, 0.05], [12e3, 12e3, 14e3, 10e3])
    assert [round(f, 2) for f in line_with(mass_elastic=masses)["torsional_frequencies"]] == [
        81.21,
        141.21,
        378.95,
        536.36,
    ]


def test_gunter_and_chens_branched_turbine_plant():
    rows = [
        ("low", 1.509e4, 30.51e6, 40.0424, None),
        ("low-gear", 1.283e4, 203.94e6, 9.4094, "bull"),
        ("high", 261.2, 14.26e6, 78.2365, None),
        ("high-gear", 2.723e4, 24.17e6, 9.4094, None),
        ("bull", 0.826e6, 826e6, 1, None),
        ("propeller", 2.454e6, None, 1, None),
    ]
    masses = [
        {
            "name": name,
            "inertia": f"{inertia} lb·in·s2",
            "stiffness": rate and f"{rate} lb·in/rad",
            "speed_ratio": ratio,
            "to": to,
        }
        for name, inertia, rate, ratio, to in rows
    ]
    assert [60 * f for f in line_with(mass_elastic=masses)["torsional_frequencies"][:3]] == pytest.approx(
        [177.7, 220.2, 1282.6], rel=1e-3
    )


CHAINS = st.integers(2, 7).flatmap(
    lambda n: st.tuples(
        st.lists(st.integers(1, 200), min_size=n, max_size=n),
        st.lists(st.integers(10, 5000).map(lambda k: 1000 * k), min_size=n - 1, max_size=n - 1),
    )
)


@settings(max_examples=25)
@given(CHAINS, st.sampled_from([0, 300]))
def test_modes_and_forced_response_agree_with_opentorsion(plant, damper):
    import opentorsion

    inertias, rates = plant
    masses = chain(inertias, rates)
    masses[-1]["damping"] = f"{damper} N·m·s/rad" if damper else None
    harmonics = [{"order": 3, "torque": "2 kN·m"}, {"order": 3, "torque": "1 kN·m", "at": "m1", "phase": "90°"}]
    line = line_with(
        engine={"speed": "1200 rpm", "minimum_speed": "300 rpm"},
        gearbox={"ratio": 2},
        shafts=[{"role": "intermediate", "diameter": "100 mm"}],
        mass_elastic=masses,
        torsion={"damping_ratio": 0.03, "harmonics": harmonics},
    )
    disks = [opentorsion.Disk(n, inertia, c=damper * (n == len(rates))) for n, inertia in enumerate(inertias)]
    model = opentorsion.Assembly([opentorsion.Shaft(n, n + 1, k=rate, I=0) for n, rate in enumerate(rates)], disks)
    squares = np.sort(np.real(model.undamped_modal_analysis()[0]))[1:]
    assert line["torsional_frequencies"] == pytest.approx(np.sqrt(squares) / (2 * math.pi), rel=1e-3)

    (curve,) = line["torsional_stresses"]
    omegas = 3 * np.array(curve["speed"]) * math.pi / 30
    torques = np.zeros((len(inertias), len(omegas)), dtype=complex)
    torques[0], torques[1] = 2000, 1000j
    angles, _ = model.ss_response(torques, omegas, C=model.C_modal(model.M, model.K, xi=0.03) + model.C)
    expected = 2 * rates[-1] * np.abs(angles[-1] - angles[-2]) * 16 / (math.pi * 0.1**3) / 1e6
    assert curve["stress"] == pytest.approx(expected, rel=1e-3, abs=1e-6)


def from_parts(**more):
    """With shafts too light to count, so that closed forms hold."""
    line = {
        "engine": {"count": 1, "inertia": "10 kg·m2"},
        "gearbox": {"ratio": 2, "inertia": "0 kg·m2"},
        "propeller": {"inertia": "40 kg·m2"},
        "shafts": [{"id": "tail", "role": "propeller", "material": "light", "length": "4 m", "diameter": "100 mm"}],
        "couplings": "none",
    } | more
    light = {"shear_modulus": "80 GPa", "density": "0.01 kg/m3"}
    return analyse(vessel({"format": 1, "name": "Parts", "materials": {"light": light}, "shaft_lines": [line]}))[
        "shaft_lines"
    ][0]


SHAFT_RATE = 80e9 * math.pi * 0.1**4 / 32 / 4


def two_masses(first, second, rate):
    return math.sqrt(rate * (1 / first + 1 / second)) / (2 * math.pi)


def test_a_geared_chain_is_referred_by_the_square_of_the_ratio():
    assert from_parts()["torsional_frequencies"][0] == pytest.approx(two_masses(10, 40 / 4, SHAFT_RATE / 4), rel=1e-5)


def test_twin_engines_swing_together_and_against_each_other():
    coupling = {"kind": "flexible", "joins": ["engine", "gearbox"], "stiffness": "20 kN·m/rad"}
    line = from_parts(engine={"count": 2, "inertia": "10 kg·m2"}, couplings=[coupling])
    together = two_masses(20, 10, 1 / (1 / 40e3 + 4 / SHAFT_RATE))
    assert line["torsional_frequencies"][:2] == pytest.approx(
        sorted([together, math.sqrt(20e3 / 10) / (2 * math.pi)]), rel=1e-5
    )


def test_criticals_are_listed_by_major_order_and_blade_rate():
    line = analyse(seiner())["shaft_lines"][0]
    first = line["torsional_frequencies"][0]
    found = {row["order"]: row["speed"] for row in line["torsional_criticals"] if row["mode"] == 1}
    assert found == pytest.approx({order: 60 * first / order for order in (0.8, 3, 6, 9, 12)})


def reported(speed, stress, **more):
    stresses = [{"shaft": "intermediate", "speed": f"{speed} rpm", "stress": f"{stress} MPa"}]
    return seiner({f"{LINE}.torsion": {"stresses": stresses} | more, f"{LINE}.mass_elastic": REMOVE})


@pytest.mark.parametrize(
    ("speed", "stress", "barred", "stress_status", "range_status"),
    [
        (900, 70, None, "pass", "not-applicable"),
        (900, 80, None, "fail", "missing"),
        (900, 80, [], "fail", "fail"),
        (900, 80, (820, 990), "pass", "pass"),
        (900, 80, (880, 920), "pass", "fail"),
        (900, 130, (820, 990), "fail", "fail"),
        (1500, 60, (1300, 1700), "fail", "fail"),
    ],
)
def test_barred_ranges(speed, stress, barred, stress_status, range_status):
    # At half speed the limits for this 120 mm shaft are 74.6 and 126.9 MPa.
    ranges = barred and [{"lowest": f"{barred[0]} rpm", "highest": f"{barred[1]} rpm"}]
    line = reported(speed, stress, barred_ranges=ranges)
    assert [finding(line, f"iacs/{rule}", "intermediate").status for rule in ("torsional-stress", "barred-range")] == [
        stress_status,
        range_status,
    ]


def test_stress_is_missing_without_harmonics_or_a_report():
    rule = "iacs/torsional-stress"
    assert finding(seiner({f"{LINE}.torsion": REMOVE}), rule, "tail").missing[0] == "main.torsion.harmonics"
    assert finding(reported(900, 10), rule, "tail").status == "missing"
    assert (
        finding(seiner({f"{LINE}.torsion.damping_ratio": REMOVE}), rule, "tail").missing[0]
        == "main.torsion.damping_ratio"
    )


def test_a_computed_resonance_fails_until_its_whole_flank_is_barred():
    strong = {
        f"{LINE}.torsion.harmonics": [
            {"order": 0.5, "torque": "0.9 kN·m"},
            {"order": 3, "torque": "1 N·m"},
            {"blade_order": 1, "torque": "1 N·m"},
        ],
        f"{LINE}.torsion.damping_ratio": 0.02,
    }
    critical = 120 * analyse(seiner())["shaft_lines"][0]["torsional_frequencies"][0]
    assert finding(seiner(strong), "iacs/torsional-stress", "tail").status == "fail"
    for width, verdict in ((0.005, "fail"), (0.1, "pass")):
        barred = [{"lowest": f"{critical * (1 - width):.1f} rpm", "highest": f"{critical * (1 + width):.1f} rpm"}]
        line = seiner(strong | {f"{LINE}.torsion.barred_ranges": barred})
        assert check(line, "iacs", select="torsional-stress").verdict == verdict


def test_axial_modes_against_the_eigenvalues_of_the_two_masses():
    areas = np.pi / 4 * np.array([0.15, 0.12]) ** 2
    shafts, rate = 7850 * areas @ [3.6, 5.4], 206e9 / (np.array([3.6, 5.4]) / areas).sum()
    masses = np.array([1.6 * 520, 3900]) + 0.3 * shafts
    # A moment at the middle of a simply supported beam turns it by M L / 12 EI.
    bottom = {
        "span": "6 m",
        "position": "3 m",
        "thrust_height": "0.8 m",
        "second_moment": "0.002 m4",
        "elastic_modulus": "206 GPa",
    }
    for seat, stiffness in (({"stiffness": "900 kN/mm"}, 9e8), (bottom, 12 * 206e9 * 0.002 / 6 / 0.8**2)):
        squares = np.linalg.eigvals(np.array([[rate, -rate], [-rate, rate + stiffness]]) / masses[:, None])
        found = analyse(seiner({f"{LINE}.thrust_seat": seat}))["shaft_lines"][0]["axial_frequencies"]
        assert found == pytest.approx(np.sqrt(np.sort(squares)) / (2 * math.pi))


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({f"{LINE}.mass_elastic.1.to": "engine"}, "later mass"),
        ({f"{LINE}.mass_elastic.2.stiffness": "1 kN·m/rad"}, "this is the last"),
        ({f"{LINE}.torsion.harmonics.0.at": "motor"}, "one mass of the chain"),
    ],
)
def test_a_chain_that_is_no_tree_is_refused(changes, says):
    assert says in only_problem(seiner, changes).message


def test_the_gearbox_flange_is_the_coupling_or_else_the_gearbox_itself():
    assert finding(seiner(), "engine-makers/first-bearing-distance").actual == pytest.approx(1800)
