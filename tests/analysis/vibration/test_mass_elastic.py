"""Makers' and societies' tables, as printed."""

import math

import numpy as np
import pytest

from rulecheck import load_vessel
from tests.analysis.vibration.plants import line_of, plant, spring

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
        ("Inertia (kgm2),Flexibility x10⁻¹⁰ (rad/Nm),Loss factor\n", "{J},{e},{loss}\n"),
        ("Inertia (kgm2),Flexibility (rad/Nm),Loss factor\n,1.0E-10 rad/Nm,\n", "{J},{e},{loss}\n"),
        ("Referred inertia (kgm2),Flexibility (E-10 rad/Nm),Loss factor,Ratio\n", "{J},{e},{loss},0.2\n"),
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
        ("Inertia GD2 (kgm2),Stiffness (Nm/rad)\n1,2\n3,\n", "is not clear"),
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


@pytest.mark.parametrize("heading", ["Stiffness (x1000 Nm/rad)", "Stiffness ×10^3 (Nm/rad)", "Rigidez [kNm/rad]"])
def test_a_springs_own_row_holds_its_damping(write, heading):
    write(
        f"Name,Inertia (kgm2),{heading},Damping (Nms/rad)\nTotal engine,1,–,\n,,20,7\npropeller,1,0,\nTotal,2,,",
        "c.csv",
    )
    first, _ = (
        load_vessel(write({"format": 1, "name": "S", "shaft_lines": [{"mass_elastic": "c.csv"}]}))
        .shaft_lines[0]
        .mass_elastic
    )
    assert (first.stiffness.si, first.spring_damping.si, first.damping) == (pytest.approx(20e3), 7, None)


def test_the_propeller_is_known_by_its_name_wherever_it_is_listed():
    masses = [
        {"name": f"m{n}", "inertia": f"{J} kg·m2", "flexibility": e and f"{e}e-10 rad/N·m"}
        for n, (J, e) in enumerate(COMPASS)
    ]
    masses[1]["loss_factor"] = 1.15
    masses[-1] |= {"name": "Propeller", "inertia": "0.7918 kg·m2", "stiffness": "rigid"}
    assert_is_the_compass_run(line_of(plant(**compass([*masses, {"name": "water", "inertia": "0.2 kg·m2"}]))))
