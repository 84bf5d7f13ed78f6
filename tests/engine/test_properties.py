"""What must hold for any vessel, under every bundled ruleset."""

import re
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulecheck import InvalidInputError, check
from rulecheck.rules.library.bundled import bundled_names
from rulecheck.vessel.materials import grade_names
from rulecheck.vessel.shafting.shafts import FEATURES
from tests.support import LINE, REMOVE, TAIL, VESSELS, changed, paths_in, sample, vessel

# Conversion factors written out here, apart from the product's own.
CONVERSIONS = {
    "mm": {"in": 1 / 25.4, "m": 1e-3, "cm": 0.1},
    "m": {"mm": 1e3, "ft": 1 / 0.3048},
    "kW": {"hp": 1000 / 745.69987158227022, "CV": 1000 / 735.49875, "W": 1e3},
    "MPa": {"ksi": 1 / 6.894757293168361, "kgf/mm2": 1 / 9.80665, "bar": 10},
    "rpm": {"r/s": 1 / 60},
    "kn": {"m/s": 1852 / 3600, "km/h": 1.852},
    "kg": {"lb": 1 / 0.45359237, "t": 1e-3},
    "kN": {"kgf": 1000 / 9.80665, "N": 1e3},
}
# The keys whose absence has a stated meaning.
DEFAULTED = {"bore", "offset", "elastic_modulus", "shear_modulus", "density", "slope", "load", "mass_elastic"}
DEFAULTED |= {"transmission_efficiency", "shape_factor", "seagoing"}
# Added to released rulesets, so they judge only where the file has what they need.
ASK_FOR_NOTHING = {
    "abs-1973/gear-hammer",
    "fao/worn-bearing-reaction",
    "fao/worn-out-bearing-reaction",
    "iacs/misfiring-stress",
}
# A shaft of 500 MPa cannot fail the first two; and barred-range asks for the ranges that the others widen.
ASK_FOR_NOTHING |= {f"{name}/material-near-transient-limit" for name in ("rina", "kr")}
ASK_FOR_NOTHING |= {"rina/tachometer-tolerance", "rina/misfiring-tachometer-tolerance"}
# It speaks only where the vessel is known to be outside the Regulations.
ASK_FOR_NOTHING |= {"canada/scope"}
OF_A_STERN = ["rina", "kr", "iacs-propellers", "iacs-rudders"]
# Keys that say which part, rule or date is meant, and are not inputs to a rule.
LABELS = {"id", "format", "name", "value", "assumed", "rulesets", "as_of"}


def sized(low, high, unit):
    return st.integers(low, high).map(lambda value: f"{value} {unit}")


VARIATIONS = st.fixed_dictionaries(
    {
        "hull.length": sized(15, 70, "m"),
        "seagoing": st.booleans(),
        f"{LINE}.service_factor": st.sampled_from([64, 84]),
        f"{LINE}.engine.power": sized(200, 1200, "kW"),
        f"{LINE}.engine.kind": st.sampled_from(["diesel", "electric"]),
        f"{LINE}.engine.slip_coupling": st.booleans(),
        f"{LINE}.propeller.fitting": st.sampled_from(["keyed", "keyless", "flanged"]),
        f"{TAIL}.diameter": sized(110, 170, "mm"),
        f"{TAIL}.bore": sized(0, 80, "mm"),
        f"{TAIL}.material": st.sampled_from(["c45", *grade_names()[:12]]),
        f"{TAIL}.protection": st.sampled_from(["oil", "continuous-liner", "coated", "partial-liner", "none"]),
        f"{LINE}.shafts.1.role": st.sampled_from(["intermediate", "thrust"]),
        f"{LINE}.shafts.1.feature": st.sampled_from(FEATURES.options),
        f"{LINE}.bearings.0.length": sized(200, 720, "mm"),
        f"{LINE}.bearings.0.lubricant": st.sampled_from(["oil", "water", "grease"]),
        f"{LINE}.bearings.0.load": sized(5, 40, "kN"),
        f"{LINE}.bearings.0.short_length_approved": st.booleans(),
        "materials.c45.tensile_strength": sized(380, 900, "MPa"),
        "materials.c45.alloy": st.sampled_from(["abs-grade-2", "other"]),
    }
).map(lambda changes: changed(sample(), changes))


def judge(data, rulesets=None):
    return check(vessel(data), rulesets or bundled_names(), strict=True)


def passes(result):
    return {(found.rule, found.subject) for found in result.findings if found.status == "pass"}


@settings(max_examples=20)
@given(VARIATIONS, st.integers().map(Random))
def test_a_change_of_units_never_changes_a_verdict(data, random):
    changes = {}
    for path, text in paths_in(data):
        if isinstance(text, str) and (found := re.fullmatch(r"([\d.]+) (\w+)", text)) and found[2] in CONVERSIONS:
            unit, factor = random.choice(sorted(CONVERSIONS[found[2]].items()))
            changes[path] = f"{float(found[1]) * factor:.15e} {unit}"
    before, after = judge(data), judge(changed(data, changes))
    assert len(changes) > 30
    assert [found.status for found in after.findings] == [found.status for found in before.findings]
    assert [found.limit or 0 for found in after.findings] == pytest.approx(
        [found.limit or 0 for found in before.findings], rel=1e-6, abs=1e-9
    )


def assert_removal_earns_nothing(data, paths, rulesets=None):
    before = judge(data, rulesets)
    applied = {
        (found.rule, found.subject) for found in before.findings if found.status not in ("pass", "not-applicable")
    }
    for path in paths:
        try:
            after = judge(changed(data, {path: REMOVE}), rulesets)
        except InvalidInputError:
            continue
        # With no service, `canada` takes the vessel to be within its scope, and judges what it would leave to a person.
        earned = {rule for rule, _ in passes(after) - passes(before)}
        assert all(path == ("service",) and rule.startswith("canada/") for rule in earned), (path, earned)
        excused = {(found.rule, found.subject) for found in after.findings if found.status == "not-applicable"}
        assert {rule for rule, _ in applied & excused} <= ASK_FOR_NOTHING, path


def removable(data):
    return [path for path, _ in paths_in(data) if path[-1] not in DEFAULTED | LABELS]


@settings(max_examples=30)
@given(VARIATIONS, st.integers().map(Random))
def test_removing_an_input_never_earns_a_pass(data, random):
    assert_removal_earns_nothing(data, random.sample(removable(data), 3))


@pytest.mark.parametrize("name", sorted(path.stem for path in VESSELS.glob("*.yaml") if "original" not in path.stem))
def test_removing_any_one_key_of_a_bundled_vessel_never_earns_a_pass(name):
    data = sample(name)
    data["shaft_lines"] = data.get("shaft_lines", [])[:1]
    # Only the longliner has the keys that those rulesets read.
    rulesets = (
        OF_A_STERN if name == "example-longliner" else [each for each in bundled_names() if each not in OF_A_STERN]
    )
    assert_removal_earns_nothing(data, removable(data), rulesets)


@given(VARIATIONS, st.integers(1, 2000))
def test_more_power_never_lowers_a_required_diameter(data, extra):
    power = int(data["shaft_lines"][0]["engine"]["power"].split()[0])
    limits = []
    for kilowatts in (power, power + extra):
        result = check(
            vessel(changed(data, {f"{LINE}.engine.power": f"{kilowatts} kW"})),
            bundled_names(),
            select=["*-shaft-diameter", "*-bolt-diameter"],
        )
        limits.append(
            {
                (found.rule, found.subject): found.limit
                for found in result.findings
                if found.comparison == ">=" and found.limit
            }
        )
    shared = limits[0].keys() & limits[1].keys()
    assert shared and all(limits[1][key] > limits[0][key] for key in shared)
