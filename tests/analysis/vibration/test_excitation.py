"""Forced torsion as makers and societies describe it, and what must not be left out of it."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulecheck import check, load_vessel
from tests.analysis.vibration.plants import line_of, plant, spring
from tests.support import LINE, REMOVE, VESSELS, changed, finding, only_problem, sample, seiner, vessel

RULE = "iacs/torsional-stress"


def crankshaft(order, throws, rates, harmonics, **engine):
    masses = [
        {"name": f"c{n}", "cylinder": cylinders, "inertia": f"{J / 100} kg·m2", "stiffness": f"{k} kN·m/rad"}
        | {"damping": "3 N·m·s/rad", "spring_damping": "2 N·m·s/rad"}
        for n, ((cylinders, J), k) in enumerate(zip(throws, rates, strict=True))
    ]
    masses[-1]["shaft"] = "journal"
    return {
        "engine": {"count": 1, "speed": "2400 rpm", "minimum_speed": "800 rpm", "cylinders": len(order), "strokes": 4}
        | {"firing_order": order, **engine},
        "gearbox": "none",
        "propeller": "none",
        "shafts": [{"id": "journal", "role": "engine", "diameter": "80 mm", "feature": "plain", "material": "c45"}],
        "mass_elastic": [*masses, {"name": "flywheel", "inertia": "2 kg·m2"}],
        "torsion": {"harmonics": harmonics},
    }


def opentorsion_stress(inertias, rates, speeds, torques_by_order):
    import opentorsion

    disks = [opentorsion.Disk(n, J, c=3.0 * (n < len(rates))) for n, J in enumerate(inertias)]
    model = opentorsion.Assembly([opentorsion.Shaft(n, n + 1, k=k, I=0, c=2.0) for n, k in enumerate(rates)], disks)
    total = 0
    for order, torques in torques_by_order.items():
        omegas = order * np.array(speeds) * math.pi / 30
        angles, _ = model.ss_response(np.outer([*torques, 0], np.ones(len(omegas))), omegas)
        total += np.abs((angles[-1] - angles[-2]) * (rates[-1] + 2j * omegas))
    return total * 16 / (math.pi * 0.08**3) / 1e6


ENGINES = st.integers(2, 8).flatmap(
    lambda n: st.tuples(
        st.permutations(range(1, n + 1)),
        st.lists(st.integers(2, 9), min_size=n, max_size=n),
        st.lists(st.integers(600, 2500), min_size=n, max_size=n),
        st.sampled_from([2, 4]),
    )
)


@settings(max_examples=12)
@given(ENGINES)
def test_crankshafts_agree_with_opentorsion_firing_and_misfiring(engine):
    order, inertias, rates, strokes = engine
    orders = {1: 200, 4: 120, 4.5 if strokes == 4 else 7: 90}
    harmonics = [{"order": n, "torque": f"{torque} N·m", "at": "cylinders"} for n, torque in orders.items()]
    line = line_of(plant(**crankshaft(order, enumerate(inertias, start=1), rates, harmonics, strokes=strokes)))
    angles = np.array([math.pi * strokes * order.index(n) / len(order) for n in range(1, len(order) + 1)])

    def expected(speeds, firing):
        torques = {n: torque * firing * np.exp(-1j * n * angles) for n, torque in orders.items()}
        return opentorsion_stress([*(J / 100 for J in inertias), 2], [1e3 * k for k in rates], speeds, torques)

    (normal,), (misfiring,) = line["torsional_stresses"], line["misfiring_stresses"]
    assert normal["stress"] == pytest.approx(expected(normal["speed"], 1), rel=1e-3, abs=1e-6)
    worst = np.max([expected(misfiring["speed"][::5], firing) for firing in 1 - np.eye(len(order))], axis=0)
    assert misfiring["stress"][::5] == pytest.approx(worst, rel=1e-3, abs=1e-6)


@pytest.mark.parametrize(
    ("order", "marks", "harmonic", "factor"),
    [
        ([1, 2], [1, 2], 2, 2 * math.cos(math.radians(60))),
        ([1, 2], [1, 2], 1.5, 2 * math.cos(math.radians(45))),
        ([1, 2], [1, 2], 2.5, 2 * math.sin(math.radians(75))),
        ([1, 3, 2, 4], [[1, 3], [2, 4]], 2.5, 2 * math.cos(math.radians(75))),
    ],
)
def test_the_two_cylinders_of_a_vee_throw_add_by_the_vee_angle(order, marks, harmonic, factor):
    """With one bank's order, a half order takes the worse of 60° and 420°."""
    harmonics = [{"order": harmonic, "torque": "100 N·m", "at": "cylinders"}]
    vee = crankshaft(order, zip(marks, (5, 5), strict=True), (900, 900), harmonics, cylinders=4, vee_angle="60°")
    in_line = crankshaft([1, 2], ((1, 5), (2, 5)), (900, 900), harmonics)
    peaks = [max(line_of(plant(**line))["torsional_stresses"][0]["stress"]) for line in (vee, in_line)]
    assert peaks[0] == pytest.approx(factor * peaks[1], rel=1e-3)


def six(harmonics, **engine):
    return crankshaft([1, 5, 3, 6, 2, 4], [(n, 5) for n in range(1, 7)], [1300] * 6, harmonics, **engine)


MAJORS = [{"order": order, "torque": "5 N·m", "at": "cylinders"} for order in (3, 6, 9, 12)]


def test_a_harmonic_on_a_crankshaft_is_not_placed_by_guess():
    assert finding(plant(**six(MAJORS)), RULE).status == "pass"
    found = finding(plant(**six([*MAJORS, {"order": 1.5, "torque": "5 N·m"}])), RULE)
    assert (found.status, found.missing) == ("missing", ("main.torsion.harmonics[4].at",))


@pytest.mark.parametrize(("times", "status"), [(1, "review"), (4.5, "pass")])
def test_firing_angles_written_as_phases_are_in_doubt(times, status):
    angles = {f"c{cylinder - 1}": 120 * place for place, cylinder in enumerate([1, 5, 3, 6, 2, 4])}
    phased = [
        {"order": 4.5, "torque": "5 N·m", "at": at, "phase": f"{-times * angle % 720}°"} for at, angle in angles.items()
    ]
    assert finding(plant(**six([*MAJORS, *phased])), RULE).status == status


def test_a_table_by_speed_is_interpolated_and_must_span_the_range():
    def tabled(first):
        rows = [{"speed": f"{first} rpm", "torque": "1 N·m"}, {"speed": "2400 rpm", "torque": "5 N·m"}]
        return plant(**six([{"order": 3, "by_speed": rows, "at": "cylinders"}, *MAJORS[1:]]))

    assert finding(tabled(800), RULE).status == "pass"
    assert "by_speed[800 rpm]" in finding(tabled(1200), RULE).missing[0]
    rows = [{"speed": "800 rpm", "torque": "1 N·m"}, {"speed": "2400 rpm", "torque": "5 N·m"}]
    curves = [
        line_of(plant(**six([{"order": 3, "at": "cylinders"} | given])))["torsional_stresses"][0]
        for given in ({"by_speed": rows}, {"torque": "3 N·m"})
    ]
    assert np.interp(1600, curves[0]["speed"], curves[0]["stress"]) == pytest.approx(
        np.interp(1600, curves[1]["speed"], curves[1]["stress"]), rel=1e-3
    )


def test_a_firing_order_names_each_cylinder_once():
    assert "each cylinder once" in only_problem(lambda: plant(**six(MAJORS, firing_order="1-5-3-6-2-2"))).message


def two_masses(critical, harmonics=None, **torsion):
    """A six-cylinder four-stroke on a direct line, with its order-3 critical at the given speed."""
    rate = (3 * critical * math.pi / 30) ** 2 * 50
    return plant(
        engine={
            "kind": "diesel",
            "count": 1,
            "speed": "400 rpm",
            "minimum_speed": "300 rpm",
            "cylinders": 6,
            "strokes": 4,
        },
        gearbox="none",
        propeller="none",
        shafts=[{"id": "line", "role": "intermediate", "diameter": "120 mm", "feature": "flange", "material": "c45"}],
        mass_elastic=[{"inertia": "100 kg·m2", "stiffness": f"{rate:.1f} N·m/rad"}, {"inertia": "100 kg·m2"}],
        torsion=({"damping_ratio": 0.03, "harmonics": harmonics} if harmonics else {}) | torsion,
    )


@pytest.mark.parametrize(
    ("critical", "torque", "status"),
    [
        (419, 0.1, "missing"),
        (421, 0.1, "review"),
        (442, 0.1, "pass"),
        (290, 0.1, "review"),
        (205, 0.1, "pass"),
        (350, 90, "fail"),
    ],
)
def test_a_major_order_with_a_critical_in_range_needs_its_harmonic(critical, torque, status):
    found = finding(two_masses(critical, [{"order": 1, "torque": f"{torque} kN·m"}]), RULE)
    assert found.status == status
    if status == "missing":
        assert found.missing == ("main.torsion.harmonics[order 3, 419 rpm]",)


@pytest.mark.parametrize(
    ("speed", "more", "status"), [(360, {}, "pass"), (310, {}, "missing"), (310, {"order": 3}, "pass")]
)
def test_a_reported_stress_accounts_for_a_critical_near_it(speed, more, status):
    stresses = [{"shaft": "line", "speed": f"{speed} rpm", "stress": "10 MPa"} | more]
    assert finding(two_masses(350, stresses=stresses), RULE).status == status
    assert finding(two_masses(350, [{"order": 1, "torque": "1 N·m"}], stresses=stresses), RULE).status == status


@pytest.mark.parametrize(
    ("speed", "stress", "status"), [(421, 290, "fail"), (440, 290, "review"), (440, 40, "pass"), (800, 100, "pass")]
)
def test_a_resonance_reported_above_the_range_counts_by_its_flank(speed, stress, status):
    stresses = [{"shaft": "line", "speed": f"{speed} rpm", "stress": f"{stress} MPa"}]
    assert finding(two_masses(2000, stresses=stresses), RULE).status == status


def twins(harmonic):
    branch = {"inertia": "4.5 kg·m2", "stiffness": "200 kN·m/rad"}
    masses = [
        branch | {"name": "port", "to": "gearbox"},
        branch | {"name": "starboard"},
        *sample()["shaft_lines"][0]["mass_elastic"][1:],
    ]
    changes = {f"{LINE}.mass_elastic": masses, f"{LINE}.engine.count": 2, f"{LINE}.torsion.harmonics": [harmonic]}
    return line_of(seiner(changes))


@pytest.mark.parametrize("at", [None, "port"])
def test_twin_engines_both_fire_and_in_their_worst_phase(at):
    """Against each other, each is one mass on a fixed spring: at resonance, its torque over twice the damping ratio."""
    line = twins({"order": 3, "torque": "1 kN·m", "at": at})
    resonance = math.sqrt(200e3 / 4.5) * 30 / math.pi / 3
    for name in ("port..gearbox", "starboard..gearbox"):
        curve = spring(line, name)
        assert np.interp(resonance, curve["speed"], curve["torque"]) == pytest.approx(1 / (2 * 0.05), rel=0.01)


def test_a_chain_from_parts_takes_the_worse_of_a_dry_and_a_wet_propeller():
    def stress(water):
        changes = {f"{LINE}.mass_elastic": REMOVE, f"{LINE}.gearbox.inertia": "1.1 kg·m2"}
        return finding(seiner(changes | {f"{LINE}.propeller.entrained_inertia": water}), RULE, "intermediate")

    dry, wet, unsaid = stress("0 %"), stress("25 %"), stress(None)
    assert dry.utilisation != pytest.approx(wet.utilisation, rel=1e-3)
    assert unsaid.utilisation == pytest.approx(max(dry.utilisation, wet.utilisation), rel=1e-3)
    assert "main.propeller.entrained_inertia" in unsaid.assumed


@pytest.mark.parametrize(
    ("last", "status"),
    [
        ({"speed_ratio": "1:5"}, "pass"),
        ({"speed_ratio": "5:1"}, "review"),
        ({"speed_ratio": "1:4"}, "review"),
        ({}, "review"),
    ],
)
def test_speed_ratios_are_held_against_the_gearbox(last, status):
    described = seiner({f"{LINE}.mass_elastic.2": {"name": "propeller", "inertia": "94 kg·m2"} | last})
    assert finding(described, RULE, "tail").status == status


@pytest.mark.parametrize(
    ("barred", "status"), [("none", "fail"), ([{"lowest": "920 rpm", "highest": "1080 rpm"}], "pass")]
)
def test_a_speed_at_which_the_gear_hammers_must_be_barred(barred, status):
    described = seiner({f"{LINE}.torsion.barred_ranges": barred})
    ((lowest, highest),) = [tuple(span.values()) for span in line_of(described)["gear"]["hammer"]]
    assert lowest < 1005 < highest
    assert finding(described, "abs-1973/gear-hammer").status == status


@pytest.mark.parametrize(("share", "code"), [(1.01, 0), (0.99, 1)])
@pytest.mark.parametrize("part", ["gearbox", "coupling"])
def test_vibratory_ratings_are_judged_in_any_check(part, share, code):
    """The coupling on the line carries the last spring's torque, at the propeller's speed."""
    line = line_of(seiner())
    path, torque = {
        "gearbox": ("gearbox", max(spring(line, "engine..gearbox")["torque"])),
        "coupling": ("couplings.0", 5 * max(spring(line, "gearbox..propeller")["torque"])),
    }[part]
    data = changed(sample(), {f"{LINE}.{path}.rated_vibratory_torque": f"{share * torque:.5f} kN·m"})
    assert check(vessel(data), "abs").exit_code == code


def test_the_twin_engine_sample_passes_with_its_ratings_judged():
    result = check(load_vessel(VESSELS / "twin-engine-tug.yaml"), strict=True)
    assert result.exit_code == 0
    assert {"ratings/coupling-vibratory-torque", "ratings/gearbox-vibratory-torque", "iacs/misfiring-stress"} <= {
        found.rule for found in result.findings if found.status == "pass"
    }


def test_a_diesel_needs_some_harmonic_of_its_own():
    blade = {
        f"{LINE}.torsion.harmonics": [{"blade_order": 1, "torque": "0.6 kN·m"}],
        f"{LINE}.engine.minimum_speed": "1500 rpm",
    }
    assert finding(seiner(blade), RULE, "tail").missing == ("main.torsion.harmonics[order 3]",)


def test_an_order_given_for_one_marked_cylinder_is_incomplete():
    assert finding(plant(**six([{"order": 3, "torque": "5 N·m", "at": "c0"}, *MAJORS[1:]])), RULE).status == "missing"


@pytest.mark.parametrize(("vee", "orders"), [(60, {6, 12}), (90, {3, 6, 9, 12})])
def test_banks_that_fire_unevenly_have_major_orders_of_their_own(vee, orders):
    line = line_of(seiner({f"{LINE}.engine.cylinders": 12, f"{LINE}.engine.vee_angle": f"{vee}°"}))
    assert {each["order"] for each in line["torsional_criticals"] if each["excitation"] == "engine"} == orders


def test_a_coupling_for_each_of_two_engines_is_not_two_for_each():
    def modes(count):
        flexible = [{"kind": "flexible", "joins": ["engine", "gearbox"], "stiffness": "20 kN·m/rad"}] * count
        changes = {f"{LINE}.mass_elastic": REMOVE, f"{LINE}.engine.count": 2, f"{LINE}.couplings": flexible}
        return line_of(seiner(changes))["torsional_frequencies"]

    assert modes(2) == pytest.approx(modes(1))


def test_reported_orders_at_one_speed_add_up():
    stresses = [{"shaft": "line", "speed": "350 rpm", "stress": "30 MPa", "order": order} for order in (3, 6)]
    assert finding(two_masses(350, stresses=stresses), RULE).actual == pytest.approx(60)


@pytest.mark.parametrize(
    "changes",
    [
        {f"{LINE}.torsion.damping_ratio": 0.5},
        {f"{LINE}.mass_elastic.1.stiffness": "9.4 N·m/rad"},
        {f"{LINE}.mass_elastic.1.stiffness": "9400 MN·m/rad", f"{LINE}.mass_elastic.1.shaft": "tail"},
        {
            f"{LINE}.mass_elastic": REMOVE,
            f"{LINE}.torsion": {"stresses": [{"shaft": "tail", "speed": "340 rpm", "stress": "9 MPa"}]},
        },
    ],
)
def test_a_slip_of_scale_in_the_chain_or_the_report_cannot_pass(changes):
    assert finding(seiner(changes), RULE, "tail").status == "review"


def test_a_rating_that_cannot_be_judged_is_listed():
    changes = {f"{LINE}.torsion": REMOVE, f"{LINE}.gearbox.rated_vibratory_torque": "1 kN·m"}
    assert "main.gearbox.rated_vibratory_torque" in [entry.subject for entry in check(seiner(changes), "abs").unjudged]
