import re

import pytest

from rulecheck.reports.wording import percentage
from tests.support import LINE, TAIL, VESSELS, changed, sample

FERRY = "vessels/gran-cacique-ii.yaml"


def test_a_failure_shows_clause_formula_numbers_and_line(cli):
    run = cli("check", FERRY)
    line = 1 + [text.strip() for text in (VESSELS / "gran-cacique-ii.yaml").read_text("utf-8").splitlines()].index(
        "diameter: 4 in"
    )
    for text in (
        "101.6 mm < 111.27 mm minimum",
        "4-3-2/5.1 · unverified",
        "100 × K × cbrt(P / n × hollow × c1 / (U + 160))",
        "100 × 1.29 × cbrt(788 / 1034.48 × 1 × 540 / (481 + 160))",
        f"{FERRY}:{line}",
        "hull.length = 40 m",
        "not class approval",
    ):
        assert text in run.words
    assert run.out.index("FAIL     ") < run.out.index("REVIEW   ") and "\x1b" not in run.out


@pytest.mark.parametrize("columns", [80, 50])
@pytest.mark.parametrize(
    "arguments", [("check", "vessels", "--verbose"), ("rules",), ("explain", "abs/aft-bearing-length")]
)
def test_nothing_is_wider_than_the_terminal(cli, monkeypatch, arguments, columns):
    monkeypatch.setenv("COLUMNS", str(columns))
    # A fleet's line for each vessel stays whole, so that it can be searched for.
    lines = [line for line in cli(*arguments).out.splitlines() if not re.match("[A-Z]+ +vessels/", line)]
    assert max(map(len, lines)) <= columns


def test_twins_and_their_missing_keys_are_listed_once(cli):
    out = cli("check", FERRY).out
    assert "tail, port/tail, starboard/tail (shaft)" in out
    assert out.count("fillet_radius") == 1


def test_rules_that_do_not_apply_show_only_when_verbose(cli):
    assert "thrust-shaft" not in cli("check", FERRY).out
    assert "thrust-shaft" in cli("check", FERRY, "--verbose").out


def test_a_near_miss_prints_enough_digits(cli, write):
    path = write(changed(sample(), {f"{LINE}.couplings.0.fillet_radius": "11.99999 mm"}))
    assert "11.99999 mm < 12 mm minimum" in cli("check", path).words
    assert (percentage(1.000002), percentage(0.9998), percentage(1.0)) == ("100.0002 %", "99.98 %", "100 %")


def test_users_text_stays_text(cli, write):
    name = "[bold red]x[/] :ship: [mm]\x1b[2J\nnext"
    run = cli(
        "check", write(changed(sample(), {"name": name, f"{TAIL}.diameter": {"value": "150 mm", "assumed": "[mm]"}}))
    )
    assert "[bold red]x[/] :ship: [mm]\\x1b[2J next" in run.out and "([mm])" in run.out and "\x1b" not in run.out


def test_colour_can_be_forced_and_refused(cli, monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("FORCE_COLOR", "1")
    assert "\x1b[" in cli("check", FERRY).out
    monkeypatch.setenv("NO_COLOR", "1")
    assert "\x1b[" not in cli("check", FERRY).out
