"""What was written against a release keeps working. Nothing in a release's folder is ever edited."""

import json
from pathlib import Path

import pytest

from rulecheck.web.drafts import Draft
from tests.releases.interface import interface
from tests.releases.sheet_results import files_to_check, result_of

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/interface.txt"))


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def release(request, cli, monkeypatch):
    monkeypatch.chdir(request.param)
    return request.param


def test_no_name_is_gone(release):
    assert set((release / "interface.txt").read_text("utf-8").splitlines()) - interface(release) == set()


def test_its_vessels_open_whole_and_keep_their_exit_codes(release, cli):
    now = cli("check", "vessels", "--as-of", "2026-03-20", "--format", "json").json["vessels"]
    assert json.loads((release / "results.json").read_text("utf-8")) == {
        vessel["file"].replace("\\", "/"): {key: vessel[key] for key in ("exit_code", "inputs")} for vessel in now
    }


def test_its_example_passes_as_it_stands(release, cli):
    assert cli("check", "vessels/example-seiner.yaml").code == 0


def test_a_users_ruleset_still_meets_its_examples(release, cli):
    assert cli("test", "office/yard.yaml").code == 0


def test_its_settings_waiver_and_baseline_still_hold(release, cli):
    run = cli("check", "office/boat.yaml", "--config", "office/rulecheck.toml", "--format", "json")
    (vessel,) = run.json["vessels"]
    assert (run.code, vessel["verdict"], vessel["counts"]["waived"]) == (0, "fail", 1)


def having(name):
    return pytest.mark.parametrize(
        "release", [each for each in RELEASES if (each / name).exists()], indirect=True, ids=lambda each: each.name
    )


@having("sheets.json")
def test_its_sheets_give_the_same_findings_on_the_same_parts(release):
    now = {name: result_of(name) for name in files_to_check(release)}
    assert now == json.loads((release / "sheets.json").read_text("utf-8"))


@having("office/rulecheck-confirmations.yaml")
def test_its_confirmations_still_count(release, cli):
    options = ("--select", "abs/propeller-shaft-diameter", "--min-basis", "primary")
    run = cli("check", "office/boat.yaml", "--config", "office/rulecheck.toml", *options, "--format", "json")
    (finding,) = [each for each in run.json["vessels"][0]["findings"] if each["subject"] == "tail"]
    assert finding["confirmation"]["by"] == "Technical office"


@having("workbench")
def test_its_unsaved_work_comes_back(release):
    draft = Draft(release / "workbench" / "boat.yaml")
    assert not draft.is_saved and "name: Renamed " in draft.text
