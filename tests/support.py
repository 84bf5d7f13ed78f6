"""Ways to build and vary vessels and rulesets in tests."""

import copy
import json
import textwrap
from pathlib import Path

import pytest

from rulecheck import InvalidInputError, check
from rulecheck.engine.studies.vessel_study import analyse_vessel
from rulecheck.facts.store import Facts
from rulecheck.reading.documents import parse_document, read_document
from rulecheck.reading.nodes import to_plain
from rulecheck.rules.library.adoption import RulesetSource
from rulecheck.rules.library.rulesets import build_ruleset
from rulecheck.vessel.loading import vessel_from

ROOT = Path(__file__).parent.parent
VESSELS = ROOT / "vessels"
LINE = "shaft_lines.0"
TAIL = f"{LINE}.shafts.0"
REMOVE = object()


def sample(name="example-seiner"):
    """A bundled vessel file as plain data."""
    return to_plain(read_document(VESSELS / f"{name}.yaml").root)


def changed(data, changes):
    """A copy with each dotted path set to a value, or removed."""
    data = copy.deepcopy(data)
    for path, value in changes.items():
        *steps, last = (
            [int(step) if step.isdigit() else step for step in path.split(".")] if isinstance(path, str) else path
        )
        holder = data
        for step in steps:
            holder = holder[step]
        if value is REMOVE:
            del holder[last]
        else:
            holder[last] = value
    return data


def seiner(changes=None):
    return vessel(changed(sample(), changes or {}))


def vessel(source, file=VESSELS / "test.yaml"):
    text = (
        textwrap.dedent(source).lstrip("\n")
        if isinstance(source, str)
        else json.dumps(source, indent=1, ensure_ascii=False)
    )
    return vessel_from(parse_document(text.encode(), str(file)))


def ruleset(rules, header="format: 1\nid: yard\ndocument: Yard standard\nedition: '2026'\n"):
    """With the default header, `rules` starts on line 5."""
    text = header + textwrap.dedent(rules).lstrip("\n")
    return build_ruleset(RulesetSource([parse_document(text.encode(), "yard.yaml")], check_schema=True))


def one_rule(body, for_each="shaft"):
    """A ruleset whose `body` starts on line 10."""
    head = "rules:\n  - id: rule\n    title: A rule\n    cite: {clause: 4.10, basis: primary}\n"
    head += f"    for_each: {for_each}\n"
    return ruleset(head + textwrap.indent(textwrap.dedent(body).lstrip("\n"), "    "))


def finding(checked, rule, subject=None, rulesets=None, **options):
    result = check(checked, rulesets or rule.partition("/")[0], select=rule, **options)
    (found,) = [
        found
        for found in result.findings
        if subject in (None, found.subject) and (subject or found.status != "not-applicable")
    ]
    return found


def analyse(described):
    return analyse_vessel(Facts(described, is_lenient=True))


def problems_of(load, *arguments):
    with pytest.raises(InvalidInputError) as raised:
        load(*arguments)
    return raised.value.problems


def only_problem(load, *arguments):
    (problem,) = [problem for problem in problems_of(load, *arguments) if problem.severity == "error"]
    return problem


def paths_in(data, prefix=()):
    """The path and value of every key, at any depth."""
    entries = data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ()
    for key, value in entries:
        if isinstance(data, dict):
            yield (*prefix, key), value
        yield from paths_in(value, (*prefix, key))
