"""Expected values were worked apart from the code, from each society's formulas."""

import pytest

from rulecheck import check, load_vessel
from tests.support import LINE, REMOVE, ROOT, changed, finding, only_problem, sample, vessel

PROPELLER = f"{LINE}.propeller"
AT_ROOT = f"{PROPELLER}.sections.0"
BLADES = {
    "material": "cu3",
    "construction": "solid",
    "rake": "150 mm",
    "back_rake": "150 mm",
    "skew": "20°",
    "sections": [
        {"radius": 0.25, "width": "480 mm", "thickness": "60 mm", "pitch": "1.4 m", "modulus_coefficient": 0.1},
        {"radius": 0.6, "width": "640 mm", "thickness": "30 mm", "modulus_coefficient": 0.1},
    ],
}
CONTROLLABLE = {f"{PROPELLER}.construction": "controllable", f"{AT_ROOT}.radius": 0.35}


def bladed(changes=None):
    described = changed(sample(), {f"{PROPELLER}.{key}": value for key, value in BLADES.items()})
    return vessel(changed(described, changes or {}))


def thickness(society, radius, changes=None):
    return finding(bladed(changes), f"{society}/blade-thickness", f"main/{radius}R")


@pytest.mark.parametrize(
    ("society", "radius", "limit"),
    [("rina", 0.25, 57.07), ("rina", 0.6, 26.25), ("kr", 0.25, 44.69), ("kr", 0.6, 20.95)],
)
def test_each_radius_has_its_own_finding(society, radius, limit):
    found = thickness(society, radius)
    assert (found.status, found.limit) == ("pass", pytest.approx(limit, abs=0.005))


@pytest.mark.parametrize("society", ["rina", "kr"])
@pytest.mark.parametrize(
    ("radius", "changes"),
    [
        (0.25, {f"{AT_ROOT}.radius": 0.2}),
        (0.35, {f"{PROPELLER}.construction": "controllable"}),
        (0.9, {f"{PROPELLER}.skew": "30°"}),
    ],
)
def test_a_section_that_is_not_listed_is_asked_for(society, radius, changes):
    found = thickness(society, radius, changes)
    assert found.status == "missing"
    assert [key.key for key in found.missing_keys] == [f"main.propeller.sections[radius {radius}]"]


def test_a_section_with_no_radius_could_be_any():
    assert thickness("rina", 0.6, {f"{AT_ROOT}.radius": REMOVE}).status == "missing"


def test_the_unused_blocks_of_a_blank_file_may_stay(cli, tmp_path):
    assert cli("init", tmp_path / "new.yaml", "--rules", "rina,kr").code == 0
    assert load_vessel(tmp_path / "new.yaml")
    assert bladed({f"{PROPELLER}.keyless_fit": {"taper": ""}, f"{PROPELLER}.blade_bolts": {"count": ""}})


@pytest.mark.parametrize(("actual", "status"), [("52 mm", "pass"), ("48 mm", "missing"), ("44 mm", "fail")])
def test_the_modulus_is_asked_for_only_if_the_verdict_turns_on_it(actual, status):
    changes = {f"{AT_ROOT}.modulus_coefficient": REMOVE, f"{AT_ROOT}.thickness": actual}
    assert thickness("kr", 0.25, changes).status == status


@pytest.mark.parametrize("society", ["rina", "kr"])
@pytest.mark.parametrize("duty", [{"service": "tug"}, {"trawl": REMOVE}])
def test_a_vessel_that_may_tow_must_give_its_bollard_pitch(society, duty):
    free = thickness(society, 0.35, CONTROLLABLE)
    assert (free.status, thickness(society, 0.35, CONTROLLABLE | duty).status) == ("pass", "missing")
    assert thickness(society, 0.35, CONTROLLABLE | duty | {f"{PROPELLER}.bollard_pitch": "0.8 m"}).limit > free.limit


@pytest.mark.parametrize(("actual", "status"), [("46.3 mm", "pass"), ("45.5 mm", "missing"), ("44.6 mm", "fail")])
def test_kr_measures_the_rake_to_the_back(actual, status):
    # 44.69 mm on the rake alone; about 46 with the 61 mm that the blade is thick at the axis.
    changes = {f"{PROPELLER}.back_rake": REMOVE, f"{AT_ROOT}.thickness": actual}
    assert thickness("kr", 0.25, changes).status == status


@pytest.mark.parametrize(("actual", "status"), [("57 mm", "pass"), ("56.5 mm", "missing"), ("46 mm", "fail")])
def test_the_bollard_pitch_is_asked_for_if_the_verdict_turns_on_it(actual, status):
    # 46.7 mm at the full pitch, and 56.9 at 0.6 of it.
    assert thickness("rina", 0.35, CONTROLLABLE | {f"{AT_ROOT}.thickness": actual}).status == status


def with_section(**keys):
    return {f"{PROPELLER}.sections": [*BLADES["sections"], keys]}


COARSE = CONTROLLABLE | {f"{PROPELLER}.bollard_pitch": "2.2 m"}


@pytest.mark.parametrize(
    ("society", "radius", "changes", "status"),
    [
        ("rina", 0.6, with_section(radius=0.4, thickness="26.3 mm"), "pass"),
        ("rina", 0.6, with_section(radius=0.4, thickness="26.2 mm"), "fail"),
        ("kr", 0.25, with_section(radius=0.2, thickness="44 mm"), "fail"),
        ("rina", 0.25, {f"{AT_ROOT}.width": "1220 mm"}, "pass"),
        ("rina", 0.25, {f"{AT_ROOT}.width": "1230 mm"}, "review"),
        ("rina", 0.6, {f"{PROPELLER}.sections.1.pitch": "1.81 m"}, "pass"),
        ("rina", 0.6, {f"{PROPELLER}.sections.1.pitch": "1.83 m"}, "review"),
        ("kr", 0.25, with_section(radius=0.7, pitch="14 m"), "review"),
        ("kr", 0.25, {f"{PROPELLER}.back_rake": "0 mm", f"{AT_ROOT}.thickness": "44.7 mm"}, "pass"),
        ("kr", 0.25, {f"{PROPELLER}.back_rake": "0 mm", f"{AT_ROOT}.thickness": "44.6 mm"}, "fail"),
        ("rina", 0.35, COARSE | {f"{AT_ROOT}.thickness": "47 mm"}, "pass"),
        ("rina", 0.35, COARSE | {f"{AT_ROOT}.thickness": "46 mm"}, "fail"),
    ],
)
def test_no_blade_passes_on_a_key_that_another_contradicts(society, radius, changes, status):
    assert thickness(society, radius, changes).status == status


@pytest.mark.parametrize(("duty", "is_said"), [({}, False), ({"service": "tug"}, True)])
def test_kr_may_ask_a_tug_for_a_stress_calculation(duty, is_said):
    assert ("stern trawler" in repr(thickness("kr", 0.6, duty))) == is_said


@pytest.mark.parametrize("society", ["rina", "kr"])
def test_a_line_with_no_propeller_has_no_blades(society):
    findings = check(bladed({PROPELLER: "none"}), society, select=f"{society}/blade-*").findings
    assert {found.status for found in findings} == {"not-applicable"}


@pytest.mark.parametrize("society", ["rina", "kr"])
def test_bolted_blades_are_judged_from_a_file(society):
    described = load_vessel(ROOT / "tests/engine/rarer-keys-propeller.yaml")
    assert {found.status for found in check(described, society, select=f"{society}/blade-*").findings} == {"pass"}


@pytest.mark.parametrize(
    "changes",
    [
        {f"{AT_ROOT}.radius": 0.6},
        {f"{AT_ROOT}.radius": 25},
        {f"{AT_ROOT}.width": "48 mm"},
        {f"{PROPELLER}.blade_bolts": {"count": 6}},
        {f"{PROPELLER}.bollard_pitch": "1 m"},
    ],
)
def test_impossible_blades_are_refused(changes):
    assert "propeller" in only_problem(bladed, changes).key
