"""The manual says what the product does."""

import re
import runpy
import shlex

import pytest

from rulecheck.rules.library.examples import run_example
from tests.support import ROOT, ruleset, vessel

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    pattern = re.compile(rf"^```{language}\n(.*?)^```", re.MULTILINE | re.DOTALL)
    return [block for page in PAGES for block in pattern.findall(page.read_text("utf-8"))]


def test_generated_pages_are_current():
    for name, page in runpy.run_path(str(ROOT / "docs" / "generate.py"))["PAGES"].items():
        assert (ROOT / "docs" / name).read_text("utf-8") == page(), "run python docs/generate.py"


@pytest.mark.parametrize("text", [block for block in blocks("yaml") if block.startswith("format: 1")], ids=len)
def test_whole_files_load(text):
    if "\nrules:" in text:
        examples = [(rule, example) for rule in ruleset(text, header="").rules for example in rule.examples]
        assert examples and not any(run_example(*example) for example in examples)
    else:
        assert not vessel(text).warnings


def test_commands_run_as_written(cli, tmp_path, monkeypatch):
    (tmp_path / "vessels").symlink_to(ROOT / "vessels")
    monkeypatch.chdir(tmp_path)
    lines = [line for block in blocks("sh") for line in block.replace("\\\n", "").splitlines()]
    commands = [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("rulecheck ")]
    assert commands
    for command in commands:
        run = cli(*command)
        assert run.code != 2, (command, run.err)


def test_python_runs_as_written(cli, capsys):
    for block in blocks("python"):
        exec(block, {})
        assert capsys.readouterr().out


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#\s]*)(?:#([^)]*))?\)", page.read_text("utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]
