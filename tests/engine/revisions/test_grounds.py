"""A baseline, a waiver or an answer of `solve` holds only on the grounds that it saw."""

import pytest

from rulecheck import check
from rulecheck.engine.solve.typed_values import _FOLLOWS
from rulecheck.vessel.keys.part import Part, fields_of
from tests.support import LINE, REMOVE, TAIL, changed, finding, sample, vessel

RULE = "abs/torsional-stress"


def stressed(*points, **more):
    stresses = [{"shaft": "tail", "speed": f"{speed} rpm", "stress": f"{stress} MPa"} for speed, stress in points]
    stresses.append({"shaft": "intermediate", "speed": "700 rpm", "stress": "1 MPa"})
    return changed(sample(), {f"{LINE}.torsion": {"stresses": stresses, "barred_ranges": "none"}, **more})


@pytest.fixture
def against_baseline(cli, write, tmp_path):
    def exit_code(before, after, *options):
        saved = tmp_path / "before.json"
        assert cli("check", write(before), *options, "--output", saved).code != 0
        return cli("check", write(after), *options, "--baseline", saved).code

    return exit_code


@pytest.mark.parametrize(
    ("points", "code"),
    [
        ([(700, 70)], 0),
        ([(700, 69)], 0),
        ([(700, 71)], 1),
        ([(700, 70), (1800, 34)], 1),
        ([(900, 65)], 1),
    ],
)
def test_a_baseline_covers_one_overstress_at_one_speed(against_baseline, points, code):
    assert against_baseline(stressed((700, 70)), stressed(*points), "--select", RULE) == code


@pytest.mark.parametrize(("diameter", "code"), [("150 mm", 0), ("149 mm", 3)])
def test_a_worse_value_under_review_is_new(against_baseline, diameter, code):
    bare = changed(sample(), {f"{TAIL}.protection": "none", f"{TAIL}.liner": REMOVE})
    thinner = changed(bare, {f"{TAIL}.diameter": diameter})
    assert against_baseline(bare, thinner, "--rules", "iacs", "--select", "*-shaft-diameter") == code


@pytest.mark.parametrize(
    ("ties", "status"),
    [
        ([{"accepted": "70 MPa"}], "fail"),
        ([{"speed": "700 rpm"}], "fail"),
        ([{"speed": "700 rpm"}, {"speed": "1800 rpm", "accepted": "34 MPa"}], "waived"),
        ([{"speed": "700 rpm"}, {"speed": "1800 rpm", "accepted": "33 MPa"}], "fail"),
        ([{}], "waived"),
    ],
)
def test_a_tied_waiver_covers_one_breach(ties, status):
    waivers = [{"rule": RULE, "subject": "tail", "reason": "measured"} | tie for tie in ties]
    assert finding(vessel(stressed((700, 70), (1800, 34), waivers=waivers)), RULE, "tail").status == status


def test_a_waiver_that_leaves_a_breach_names_it():
    waivers = [{"rule": RULE, "subject": "tail", "reason": "measured", "speed": "700 rpm"}]
    (problem,) = check(vessel(stressed((700, 70), (1800, 34), waivers=waivers)), "abs").problems[-1:]
    assert "1800 rpm" in str(problem.cause)


@pytest.mark.parametrize(
    ("changes", "key", "rules", "names"),
    [
        ({}, "intermediate.diameter", "torsional-stress", "mass_elastic"),
        ({f"{LINE}.bearings.0.load": "30 kN"}, "main.propeller.mass", "thordon/bearing-pressure", "aft.load"),
        ({}, "boat-davit.load", "aisc/weld-strength", "lug-weld.force"),
    ],
)
def test_solve_is_undecided_when_a_typed_value_would_move(cli, write, changes, key, rules, names):
    run = cli("solve", write(changed(sample(), changes)), "--for", key, "--select", rules)
    assert run.code == 3 and names in run.words


def test_solve_is_decided_when_no_rule_reads_the_typed_value(cli):
    assert (
        cli(
            "solve", "vessels/example-seiner.yaml", "--for", "tail.diameter", "--select", "propeller-shaft-diameter"
        ).code
        == 0
    )


def models_below(model=Part):
    for below in model.__subclasses__():
        yield below
        yield from models_below(below)


def test_the_table_of_typed_values_names_real_keys():
    keys = {f"{model.__name__}.{key}" for model in models_below() for key in (*fields_of(model), "*")}
    assert {name for typed, inputs in _FOLLOWS.items() for name in (typed, *inputs)} <= keys
