"""The file's own ratings, and what nothing judged."""

import pytest

from rulecheck import check
from tests.support import LINE, changed, sample, seiner, vessel

# 600 kW at 360 rpm.
TORQUE = 600 / (360 * 3.141592653589793 / 30)


def rated(torque):
    return {f"{LINE}.couplings.0.rated_torque": f"{torque} kN·m"}


@pytest.mark.parametrize(("torque", "code"), [(TORQUE + 0.01, 0), (TORQUE - 0.01, 1)])
def test_ratings_run_last_with_any_rulesets(torque, code):
    result = check(seiner(rated(torque)), "abs")
    assert result.exit_code == code
    assert [ruleset.id for ruleset in result.rulesets] == ["abs", "ratings"]


def test_ratings_can_be_left_out():
    assert check(seiner(rated(5)), "abs", ignore="ratings/*").exit_code == 0
    assert check(seiner(rated(5)), "abs", select="*-shaft-diameter").exit_code == 0


def test_ratings_never_ask_for_data():
    line = {"couplings": [{"rated_torque": "5 kN·m"}], "bearings": [{"running_clearance": "1 mm"}]}
    result = check(vessel({"format": 1, "name": "Bare", "shaft_lines": [line]}), "abs")
    assert not [found for found in result.findings if found.rule.startswith("ratings/")]


def test_ratings_alone_do_not_save_an_empty_run():
    result = check(seiner(rated(50) | {"davits": "none"}), "deck-machinery")
    assert "pass" in {found.status for found in result.findings} and result.exit_code == 3


def test_parts_and_readings_that_no_finding_rests_on_are_listed():
    listed = {(entry.subject, entry.measure) for entry in check(seiner(), "abs", ignore="ratings/*").unjudged}
    assert {("boat-davit", None), ("rudder", None), ("aft", "bore"), ("tail", "cone_contact")} <= listed
    assert not {("tail", None), ("tail-flange", None), ("aft", None)} & listed


def test_nothing_in_the_example_goes_unjudged():
    assert check(seiner()).unjudged == ()


@pytest.mark.parametrize("form", ["terminal", "json", "sarif", "junit", "github", "markdown", "csv", "html"])
def test_every_report_says_what_was_not_judged(cli, write, form):
    file = write(changed(sample(), {"rulesets": ["abs"], "rudders.0.id": "timon", "surveys": "none"}))
    assert "timon" in cli("check", file, "--format", form).out.split('"inputs"')[0].split("Particulars")[0]


def test_a_material_that_nothing_uses_draws_a_warning(cli, write):
    run = cli("validate", write(changed(sample(), {"materials.spare": {"kind": "bronze"}})))
    assert run.code == 0 and "no part is made of 'spare'" in run.err


def test_dropping_a_ruleset_that_the_file_names_draws_a_warning(cli, write, monkeypatch):
    file = write(changed(sample(), {"rulesets": ["abs", "uscg"]}))
    assert "uscg" in cli("check", file, "--rules", "abs").err
    assert cli("check", file, "--rules", "uscg,abs,fao").err == ""
    settings = write('rules = ["uscg"]', "rulecheck.toml")
    assert "abs" in cli("check", file, "--config", settings).err
