"""Forced torsion as makers and societies describe it, and what must not be left out of it."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulecheck import check, load_vessel
from tests.support import LINE, REMOVE, VESSELS, analyse, changed, finding, only_problem, sample, seiner, vessel

RULE = "iacs/torsional-stress"


def plant(**line):
    return vessel({"format": 1, "name": "Plant", "shaft_lines": [{"id": "main", **line}]})


def line_of(described):
    return analyse(described)["shaft_lines"][0]


def spring(line, name):
    return next(curve for curve in line["vibratory_torques"] if curve["spring"] == name)


COMPASS = list(
    zip(
        (1.35, 1.54, 0.3436, 0.1626, 0.0133, 0.0481, 0.9918),
        (5434.78, 389105.06, 7677.54, 62111.80, 60679.61, 456621.00, None),
        strict=True,
    )
)


def compass(masses):
    return {
        "engine": {"kind": "electric", "count": 1, "power": "249 kW", "speed": "1500 rpm", "minimum_speed": "300 rpm"},
        "gearbox": {"ratio": 5.048},
        "propeller": {"blades": 4},
        "shafts": [{"id": "tail", "role": "propeller", "diameter": "120 mm"}],
        "mass_elastic": masses,
        "torsion": {"archer_factor": 33.5, "harmonics": [{"blade_order": 1, "torque_share": "7.5 %"}]},
    }


def assert_is_the_compass_run(line):
    (curve,) = line["torsional_stresses"]
    assert line["torsional_frequencies"][:2] == pytest.approx([18.53, 48.11], rel=1e-3)
    stresses = np.interp([666, 1112, 1500, 1642, 1800], curve["speed"], curve["stress"])
    assert stresses == pytest.approx([0.321, 1.265, 3.060, 3.351, 3.221], rel=0.01)


def test_a_run_of_the_china_classification_societys_program():
    masses = [{"inertia": f"{J} kg·m2", "flexibility": e and f"{e}e-10 rad/N·m"} for J, e in COMPASS]
    masses[1]["loss_factor"] = 1.15
    assert_is_the_compass_run(line_of(plant(**compass(masses))))


@pytest.mark.parametrize(
    ("head", "row"),
    [
        ("Torsional data\nNo.,Inertia (kg·m²),Flexibility (E-10 rad/Nm),Loss factor\n", "{n},{J},{e},{loss}\n"),
        ("Nº;Inercia;Flexibilidad;Factor de pérdida\n;kgm2;×10^-10 rad/(N·m);\n", "{n};{J};{e};{loss}\n"),
        ("Name,Inertia [kg m2],Flexibility [1e-10 rad/N·m],Loss factor\n", "m{n},{J},,\n,,{e},{loss}\n"),
    ],
)
def test_the_same_table_from_a_sheet(write, head, row):
    rows = [row.format(n=n, J=J, e=e or "", loss=1.15 if n == 1 else "") for n, (J, e) in enumerate(COMPASS)]
    write(head + ("".join(rows).replace(".", ",") if ";" in row else "".join(rows)), "chain.csv")
    described = load_vessel(write({"format": 1, "name": "Sheet", "shaft_lines": [compass("chain.csv")]}))
    assert_is_the_compass_run(line_of(described))
    assert not described.warnings


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("Inertia,Stiffness\n1,2\n3,\n", "chain.csv:2"),
        ("Mass,Weight\n1,2\n", "expected one table"),
        ("Inertia (kgm2),J (kgm2),Stiffness (Nm/rad)\n1,1,2\n3,3,\n", "two columns give inertia"),
    ],
)
def test_a_sheet_that_cannot_be_read_says_where(cli, write, text, says):
    write(text, "chain.csv")
    run = cli("validate", write({"format": 1, "name": "Sheet", "shaft_lines": [compass("chain.csv")]}))
    assert run.code == 2 and says in run.err


def test_gunter_and_chens_turbine_plant_peaks_as_in_their_figure():
    rows = [
        ("low", 1.509e4, 30.51e6, 40.0424, None, 108.77),
        ("low-gear", 1.283e4, 203.94e6, 9.4094, "bull", 0),
        ("high", 261.2, 14.26e6, 78.2365, None, 42.738),
        ("high-gear", 2.723e4, 24.17e6, 9.4094, None, 0),
        ("bull", 0.826e6, 826e6, 1, None, 0),
        ("propeller", 2.454e6, None, 1, None, 3.86e6),
    ]
    masses = [
        {"name": name, "inertia": f"{J} lb·in·s2", "stiffness": k and f"{k} lb·in/rad", "speed_ratio": ratio, "to": to}
        | {"damping": f"{damper} lb-in-s/rad"}
        for name, J, k, ratio, to, damper in rows
    ]
    line = line_of(
        plant(
            engine={"kind": "turbine", "speed": "85 rpm", "minimum_speed": "20 rpm"},
            gearbox="none",
            propeller={"blades": 5},
            mass_elastic=masses,
            torsion={"damping_ratio": 0.00398, "harmonics": [{"blade_order": 1, "torque": "2.224e6 lb·in"}]},
        )
    )
    curve = spring(line, "bull..propeller")
    assert max(zip(curve["torque"], curve["speed"], strict=True)) == pytest.approx((469, 35.5), rel=0.01)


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
        (280, 0.1, "pass"),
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


@pytest.mark.parametrize("joint", [{"stiffness": "rigid"}, {"flexibility": "0 rad/N·m"}, {"rigid": True}])
def test_a_rigid_joint_makes_one_mass_of_two_and_a_massless_one_joins_two_springs(joint):
    masses = [
        {"inertia": "4 kg·m2"} | joint,
        {"inertia": "6 kg·m2", "stiffness": "20 kN·m/rad"},
        {"inertia": "0 kg·m2", "stiffness": "20 kN·m/rad"},
        {"inertia": "10 kg·m2"},
    ]
    line = line_of(plant(mass_elastic=masses))
    assert line["torsional_frequencies"] == pytest.approx([math.sqrt(10e3 / 5) / (2 * math.pi)], rel=1e-4)


def test_mode_shapes_and_nodes_of_three_equal_masses():
    masses = [
        {"name": name, "inertia": "1 kg·m2", "stiffness": "1 kN·m/rad" if name != "c" else None} for name in "abc"
    ]
    modes = line_of(plant(mass_elastic=masses))["torsional_modes"]
    shapes = [[mass["amplitude"] for mass in mode["masses"]] for mode in modes]
    assert shapes == [pytest.approx([1, 0, -1], abs=1e-9), pytest.approx([0.5, -1, 0.5])]
    assert [mode["nodes"] for mode in modes] == [["b"], ["a..b", "b..c"]]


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
