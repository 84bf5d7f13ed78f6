import pickle
from datetime import date

import pytest

from rulecheck import check
from tests.support import LINE, REMOVE, TAIL, finding, one_rule, seiner, vessel

THIN = {f"{TAIL}.diameter": "133 mm", f"{LINE}.bearings.0.slope": "0.5 mrad"}
NO_FILLET = {f"{LINE}.couplings.0.fillet_radius": REMOVE}
WEAK = {"materials.c45.yield_strength": "120 MPa"}


@pytest.mark.parametrize(
    ("changes", "options", "verdict", "code"),
    [
        ({}, {}, "pass", 0),
        (THIN, {}, "fail", 1),
        (THIN | NO_FILLET, {"allow_incomplete": True}, "fail", 1),
        (THIN, {"ignore": "*-diameter"}, "pass", 0),
        (THIN, {"select": ["flange-*", "abs/key-*"]}, "pass", 0),
        (NO_FILLET, {}, "incomplete", 3),
        (NO_FILLET, {"allow_incomplete": True}, "incomplete", 0),
        (NO_FILLET, {"allow_incomplete": True, "select": "flange-fillet"}, "incomplete", 3),
        ({}, {"select": "nothing", "allow_incomplete": True}, "incomplete", 3),
        ({}, {"select": "thrust-*"}, "incomplete", 3),
        (WEAK, {}, "pass", 0),
        (WEAK, {"strict": True}, "fail", 1),
        ({}, {"min_basis": "secondary"}, "incomplete", 3),
    ],
)
def test_verdicts_and_exit_codes(changes, options, verdict, code):
    result = check(seiner(changes), "abs", **options)
    assert (result.verdict, result.exit_code) == (verdict, code)


def test_an_error_is_never_excused():
    broken = one_rule("given: {d: shaft.diameter in mm}\nrequire: 1 / (d - 150) < 1")
    assert check(seiner(), broken, allow_incomplete=True).exit_code == 3


def test_a_file_that_names_no_ruleset_does_not_pass():
    result = check(seiner({"rulesets": REMOVE}))
    assert result.exit_code == 3 and "no ruleset" in result.problems[0].message


def test_min_basis_goes_by_the_numbers_used():
    rule = "abs/propeller-shaft-diameter"
    keyed = finding(seiner(), rule, min_basis="secondary")
    assert (keyed.status, keyed.actual, keyed.citation.basis) == ("review", 150, "unverified")
    assert finding(seiner({f"{LINE}.propeller.fitting": "keyless"}), rule, min_basis="secondary").status == "pass"


def test_a_missing_finding_names_every_key():
    bare = vessel("format: 1\nname: a\nshaft_lines: [{id: main, shafts: [{id: tail, role: propeller}]}]")
    assert set(finding(bare, "abs/propeller-shaft-diameter").missing) == {
        "hull.length", "main.engine.power", "main.engine.count", "main.engine.speed", "main.gearbox.ratio",
        "main.propeller.fitting", "tail.diameter", "tail.material", "tail.protection",
    }  # fmt: skip


def test_a_list_left_out_is_missing_and_an_empty_one_is_not_fitted():
    rule = "iacs/flange-fillet"
    assert finding(seiner({f"{LINE}.couplings": REMOVE}), rule).missing == ("main.couplings",)
    for nothing in ("none", []):
        assert finding(seiner({f"{LINE}.couplings": nothing}), rule, "main").status == "not-applicable"


def test_several_undescribed_lines_give_one_missing_finding():
    twin = vessel("format: 1\nname: a\nshaft_lines: [{id: port}, {id: starboard}]")
    assert finding(twin, "iacs/flange-fillet").missing == ("port.couplings", "starboard.couplings")


def test_direct_drive_turns_at_engine_speed():
    found = finding(seiner({f"{LINE}.gearbox": "none"}), "iacs/propeller-shaft-diameter")
    assert found.limit == pytest.approx(126 * (600 / 1800 * 560 / 760) ** (1 / 3))


@pytest.mark.parametrize(
    ("changes", "assumed"),
    [
        ({f"{LINE}.gearbox.ratio": {"value": "5:1", "assumed": "why"}}, ("main.gearbox.ratio",)),
        ({f"{LINE}.gearbox": {"value": "none", "assumed": "why"}}, ("main.gearbox",)),
        ({f"{LINE}.gearbox.assumed": "why"}, ("main.gearbox.ratio",)),
        ({f"{LINE}.gearbox": {"value": {"ratio": "5"}, "assumed": True}}, ("main.gearbox.ratio",)),
        ({f"{TAIL}.material": {"value": "c45", "assumed": "why"}}, ("tail.material",)),
        ({f"{TAIL}.material": "sae-1045"}, ("sae-1045.tensile_strength", "sae-1045.kind")),
        ({f"{TAIL}.diameter": {"value": "150 mm", "assumed": False}}, ()),
    ],
)
def test_assumptions_are_traced_through_derived_values(changes, assumed):
    assert finding(seiner(changes), "iacs/propeller-shaft-diameter").assumed == assumed


def test_a_default_modulus_is_listed_as_assumed():
    rules = one_rule("given: {G: shaft.material.shear_modulus in GPa}\nrequire: G > 1")
    found = finding(seiner(), "yard/rule", "tail", rules)
    assert (found.assumed, found.unit, found.actual) == (("materials.c45.shear_modulus",), "MPa", pytest.approx(79300))


def test_a_coupling_is_judged_by_its_intermediate_shaft_and_its_largest_diameter():
    mixed = seiner({f"{TAIL}.material": "aisi-431"})
    assert finding(mixed, "iacs/coupling-bolt-material").limit == 600
    assert finding(mixed, "iacs/flange-fillet").limit == 12


def test_a_key_is_sized_from_a_line_shaft_and_not_from_a_favoured_tail_shaft():
    strong_tail = seiner({f"{TAIL}.material": "aisi-431"})
    assert finding(strong_tail, "lr/key-shear-area").limit == finding(seiner(), "lr/key-shear-area").limit
    grade_2 = seiner({"materials.c45.alloy": "abs-grade-2"})
    assert finding(grade_2, "abs/key-shear-area").limit == finding(seiner(), "abs/key-shear-area").limit


@pytest.mark.parametrize(
    ("terms", "status", "warning"),
    [
        ({}, "waived", None),
        ({"subject": "tail", "expires": "2026-03-20"}, "waived", None),
        ({"expires": "2026-03-19"}, "fail", "expired"),
        ({"subject": "tial"}, "fail", "did you mean 'tail'"),
        ({"rule": "abs/flange-fillet"}, "fail", "nothing left"),
    ],
)
def test_waivers(terms, status, warning):
    waiver = {"rule": "abs/propeller-shaft-diameter", "reason": "Derated"} | terms
    result = check(seiner(THIN | {"waivers": [waiver], "rulesets": ["abs"]}), as_of=date(2026, 3, 20))
    assert [
        found.status for found in result.findings if found.subject == "tail" and "propeller-shaft" in found.rule
    ] == [status]
    assert result.exit_code == (0 if status == "waived" else 1)
    assert [warning in problem.message for problem in result.problems] == ([True] if warning else [])


def test_a_result_can_cross_to_another_process():
    result = check(seiner(THIN | NO_FILLET))
    copy = pickle.loads(pickle.dumps(result))
    assert copy == result and [found.working for found in copy.findings] == [found.working for found in result.findings]
