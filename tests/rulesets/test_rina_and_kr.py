"""Whole vessels under rina and kr. Expected values are model-worked from the rules' formulas, or closed forms."""

import math

import pytest

from rulecheck import check
from tests.support import LINE, REMOVE, ROOT, TAIL, changed, finding, read_document, seiner, to_plain, vessel

FLANGE, KEY, MUFF = f"{LINE}.couplings.0", f"{LINE}.keys.0", f"{LINE}.couplings.0.shrink_fit"
RARER = to_plain(read_document(ROOT / "tests/engine/rarer-keys-shafting.yaml").root)
TORQUE = 600e3 / (2 * math.pi * 6)


def rarer(changes=None):
    return vessel(changed(RARER, changes or {}))


@pytest.mark.parametrize(
    ("rule", "subject", "limit"),
    [
        ("rina/propeller-shaft-diameter", "tail", 134.93),
        ("rina/intermediate-shaft-diameter", "intermediate", 107.09),
        ("rina/coupling-bolt-diameter", "tail-flange", 15.39),
        ("rina/flange-thickness", "tail-flange", 21.42),
        ("rina/liner-thickness", "tail", 11.56),
        ("rina/key-shear-area", "propeller-key", 5128.2),
        ("kr/propeller-shaft-diameter", "tail", 134.93),
        ("kr/coupling-bolt-diameter", "tail-flange", 15.39),
        ("kr/flange-thickness", "tail-flange", 0.2 * 134.93),
        ("kr/liner-thickness", "tail", 11.55),
        ("kr/key-shear-area", "propeller-key", 3704.6),
    ],
)
def test_worked_limits_rest_on_the_societys_own_text(rule, subject, limit):
    found = finding(seiner({f"{TAIL}.diameter": "140 mm", f"{KEY}.mean_diameter": "130 mm"}), rule, subject)
    assert (found.status, found.citation.basis) == ("pass", "primary")
    assert found.limit == pytest.approx(limit, rel=5e-4)


def test_no_finding_is_weaker_than_primary_or_an_error():
    for described in (seiner(), rarer()):
        findings = check(described, ["rina", "kr"]).findings
        # KR's copy has lost two figures of the keyless fit, which are taken from UR K3.
        assert {found.citation.basis for found in findings if "pull-up" not in found.rule} == {"primary"}
        assert "error" not in {found.status for found in findings}


def test_clearance_bolts_never_pass_as_fitted_ones():
    clamped = seiner({f"{FLANGE}.bolts.fit": "clearance"})
    for name in ("iacs", "abs", "lr", "bv", "kr"):
        assert finding(clamped, f"{name}/coupling-bolt-diameter").status == "review"
    assert finding(clamped, "rina/flange-friction").status == "missing"
    assert finding(seiner({f"{FLANGE}.bolts.preload": "100 kN"}), "rina/coupling-bolt-diameter").status == "missing"


def test_a_stiff_diesel_drive_adds_to_the_torque_that_friction_must_hold():
    clamped = seiner({f"{FLANGE}.bolts.fit": "clearance", f"{FLANGE}.bolts.preload": "100 kN"})
    found = finding(clamped, "rina/flange-friction")
    assert (found.status, found.actual) == ("fail", pytest.approx(0.18 * 8 * 100 * 0.13))
    assert found.limit >= 2.5 * 1.2 * TORQUE / 1000 * (1 - 1e-9)


def test_a_shrunk_hub_grips_by_lames_pressure_on_the_hollower_shaft():
    pressure = 205900 * (9 / 50) / 150 / (5 / 3 + 10 / 8)
    found = finding(rarer(), "rina/shrink-fit-grip", "muff")
    assert found.actual == pytest.approx(0.14 * pressure * math.pi * 150 * 200 / 1000)
    assert found.limit == pytest.approx(2.8 * math.hypot(2 * TORQUE / 150, 80))


def test_its_stress_is_greatest_on_the_solid_shaft():
    pressure = 205900 * (9 / 50) / 150 / (5 / 3 + 1)
    assert finding(rarer(), "kr/shrink-fit-stress", "muff").actual == pytest.approx(7 / 3 * pressure)


def test_a_shrink_fit_that_is_implied_is_asked_for():
    shrunk = seiner({f"{LINE}.shafts.1.feature": "shrink-fit"})
    assert finding(shrunk, "rina/shrink-fit-grip").status == "missing"
    assert finding(rarer({MUFF: REMOVE}), "kr/shrink-fit-grip", "muff").status == "missing"


def test_described_slots_overrule_a_milder_feature():
    found = finding(rarer({f"{LINE}.shafts.1.feature": "plain"}), "rina/intermediate-shaft-diameter")
    assert found.limit == pytest.approx(120 * (600 / 360 * 560 / 860) ** (1 / 3))


def test_kr_refuses_a_bearing_bored_more_steeply_than_its_shaft():
    twin = {f"{LINE}.engine.count": 2, f"{LINE}.bearings.0.slope": "0.2 mrad"}
    assert finding(seiner(twin), "kr/aft-bearing-slope").status == "pass"
    steep = seiner(twin | {f"{LINE}.bearings.0.slope": "0.5 mrad"})
    assert finding(steep, "rina/aft-bearing-slope").status == "pass"
    assert finding(steep, "kr/aft-bearing-slope").status == "fail"


def test_a_crankshaft_is_not_judged_on_a_chain_without_cylinders():
    crank = seiner({f"{LINE}.torsion.crankshaft": {"diameter": "120 mm", "material": "c45"}})
    assert finding(crank, "kr/crankshaft-stress").status == "review"


def test_the_crankshafts_stress_is_that_of_two_discs_on_a_spring():
    chain = [
        {"name": "c1", "cylinder": 1, "inertia": "1 kg·m2", "stiffness": "25 MN·m/rad", "loss_factor": 0.01},
        {"name": "propeller", "inertia": "3 kg·m2"},
    ]
    torsion = {
        "harmonics": [{"order": 0.5, "torque": "1 kN·m", "at": "cylinders"}],
        "crankshaft": {"diameter": "100 mm", "material": "c45"},
    }
    changes = {"mass_elastic": chain, "torsion": torsion, "engine.cylinders": 1, "engine.firing_order": [1]}
    found = finding(seiner({f"{LINE}.{key}": value for key, value in changes.items()}), "rina/crankshaft-stress")
    # Far under resonance, the spring carries the share of the torque that turns the far disc.
    assert found.actual == pytest.approx(0.75e6 * 16 / (math.pi * 100**3), rel=0.02)
