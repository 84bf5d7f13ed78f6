"""Every format tells the same verdict, and keeps a user's text as text."""

import csv
import io
import json
import re
from html.parser import HTMLParser
from xml.etree import ElementTree

import jsonschema
import pytest

from tests.support import REMOVE, TAIL, changed, sample

HOSTILE = "=1+1 <script>alert(\"x\")</script> [red]*b*[/red] | `c` 'q' 100%0A\n::error::x @all"
FLAT = HOSTILE.replace("\n", " ")
FORMATS = ("terminal", "json", "sarif", "junit", "github", "markdown", "html", "csv")
RULE = "abs/propeller-shaft-diameter"
CASES = {
    "pass": ({}, 0),
    "fail": ({f"{TAIL}.diameter": "130 mm"}, 1),
    "invalid": ({f"{TAIL}.diameter": "130"}, 2),
    "incomplete": ({f"{TAIL}.protection": REMOVE}, 3),
}


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data


@pytest.fixture
def reports(cli, write, tmp_path):
    def run(changes, *options):
        outputs = [word for name in FORMATS for word in ("--format", name, "--output", tmp_path / f"out-{name}")]
        code = cli("check", write(changed(sample(), changes)), "--select", RULE, *outputs, *options).code
        return code, {name: (tmp_path / f"out-{name}").read_text("utf-8") for name in FORMATS}

    return run


@pytest.mark.parametrize("verdict", CASES)
def test_one_verdict(reports, cli, verdict):
    changes, expected = CASES[verdict]
    code, out = reports(changes)
    assert code == expected
    report = json.loads(out["json"])
    assert (report["verdict"], report["exit_code"]) == (verdict, code)
    jsonschema.validate(report, cli("schema", "report").json)
    assert {row["verdict"] for row in csv.DictReader(io.StringIO(out["csv"]))} == {verdict}
    for name in ("terminal", "markdown", "github"):
        assert re.search(r"PASS|FAIL|INVALID|INCOMPLETE", out[name])[0] == verdict.upper()
    assert f'class="verdict"><span class="badge {verdict}"' in out["html"]
    suite = ElementTree.fromstring(out["junit"])
    assert bool(suite.findall(".//failure") or suite.findall(".//error")) == bool(code)
    assert any(item["level"] == "error" for item in json.loads(out["sarif"])["runs"][0]["results"]) == bool(code)
    assert ("::error " in out["github"]) == bool(code)


def test_users_text_stays_text(reports):
    waiver = {"rule": RULE, "reason": HOSTILE, "approver": HOSTILE}
    code, out = reports({"name": HOSTILE, f"{TAIL}.diameter": "130 mm", "waivers": [waiver]})
    assert code == 0
    assert json.loads(out["json"])["vessels"][0]["name"] == HOSTILE
    assert "[red]*b*[/red]" in out["terminal"] and "\n::error" not in out["terminal"].split("\n\n")[0]
    page = Page(out["html"])
    assert page.text.count(FLAT) >= 3 and "script" not in dict(page.tags)
    assert FLAT in ElementTree.fromstring(out["junit"]).find("testsuite").get("name")
    assert FLAT in json.loads(out["sarif"])["runs"][0]["results"][0]["message"]["text"]
    assert {row["vessel"] for row in csv.DictReader(io.StringIO(out["csv"]))} == {f"'{FLAT}"}
    assert all(line.startswith("::notice ") for line in out["github"].splitlines()) and "100%250A" in out["github"]
    assert not re.search(r"<script|(?<!\\)\[red|(?<!\\)`c|@all", out["markdown"])


def test_a_waiver_shows_in_every_format(reports):
    _, out = reports({f"{TAIL}.diameter": "130 mm", "waivers": [{"rule": RULE, "reason": "Letter-17"}]})
    assert [name for name in FORMATS if "Letter-17" not in out[name]] == []


def test_sarif_fingerprints_survive_an_edit_and_lines_follow_it(cli, write, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)

    def result(changes):
        path = write(changed(sample(), changes))
        (run,) = cli("check", path, "--select", RULE, "--format", "sarif").json["runs"]
        (found,) = run["results"]
        place = found["locations"][0]["physicalLocation"]
        assert place["artifactLocation"]["uri"] == "vessel.yaml"
        assert changes[f"{TAIL}.diameter"] in path.read_text().splitlines()[place["region"]["startLine"] - 1]
        assert "4-3-2/5.1" in run["tool"]["driver"]["rules"][0]["help"]["text"]
        return found["partialFingerprints"]

    assert result({f"{TAIL}.diameter": "130 mm"}) == result({f"{TAIL}.diameter": "129 mm", "hull.notes": "moved"})


def test_no_report_is_written_if_one_cannot_be(cli, write, tmp_path):
    path, kept = write(sample()), write("old", "kept.json")
    before = path.read_bytes()
    for other in (path, tmp_path / "absent" / "x.csv", kept):
        assert cli("check", path, "--output", kept, "--format", "csv", "--output", other).code == 2
        assert (path.read_bytes(), kept.read_text()) == (before, "old")
    assert sorted(entry.name for entry in tmp_path.iterdir()) == ["kept.json", "vessel.yaml"]


def test_imperial_is_for_people_only(reports):
    _, out = reports({}, "--units", "imperial")
    assert all("5.9055 in" in out[name] for name in ("terminal", "markdown", "html"))  # 150 / 25.4
    judged = [item for item in json.loads(out["json"])["vessels"][0]["findings"] if item["status"] == "pass"]
    assert [(item["actual"], item["unit"]) for item in judged] == [(150, "mm")]
