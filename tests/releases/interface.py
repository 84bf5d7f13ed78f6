"""Everything that a program can rely on, as a flat set of names.

To freeze a release, run this in a checkout of it, and keep the output beside copies of its files:

    python -m tests.releases.interface tests/releases/COMMIT > tests/releases/COMMIT/interface.txt
"""

import argparse
import contextlib
import dataclasses
import inspect
import io
import json
import sys
from pathlib import Path

import rulecheck
from rulecheck.cli.main import main

ON_A_DATE = ["--as-of", "2026-03-20"]
JSON_COMMANDS = {
    "check": ["check", "vessels", *ON_A_DATE],
    "check-with-baseline": ["check", "office/boat.yaml", "--baseline", "office/accepted.json", *ON_A_DATE],
    "analyse": ["analyse", "vessels/example-seiner.yaml"],
    "compare": ["compare", "vessels/gran-cacique-ii.yaml", "--rules", "abs,lr"],
    "diff": ["diff", "vessels/gran-cacique-ii-original.yaml", "vessels/gran-cacique-ii.yaml"],
    "solve": ["solve", "vessels/gran-cacique-ii.yaml", "--for", "tail.diameter", "--select", "*-shaft-diameter"],
    "size-bearing": ["size-bearing", "vessels/loa-2.yaml"],
}
# Their keys are a vessel's or a rule's own names.
FREE_KEYS = ("inputs", "values")


def printed(*words):
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(io.StringIO()):
        main([*words, "--no-config"])
    return out.getvalue()


def json_keys(data, path):
    if isinstance(data, list):
        for item in data:
            yield from json_keys(item, f"{path}[]")
    elif isinstance(data, dict):
        for key, value in data.items():
            inner = f"{path}.{'*' if path.rpartition('.')[2] in FREE_KEYS else key}"
            yield inner
            yield from json_keys(value, inner)


def command_line():
    from rulecheck.cli.arguments import build_parser

    (commands,) = [action for action in build_parser()._actions if isinstance(action, argparse._SubParsersAction)]
    for name, parser in commands.choices.items():
        for action in parser._actions:
            for option in action.option_strings or ["ARGUMENT"]:
                yield f"command {name} {option}"
                yield from (f"command {name} {option} {choice}" for choice in action.choices or ())


def python():
    for name in rulecheck.__all__:
        thing = getattr(rulecheck, name)
        if inspect.isfunction(thing):
            for position, parameter in enumerate(inspect.signature(thing).parameters.values()):
                place = "keyword" if parameter.kind is parameter.KEYWORD_ONLY else position
                yield f"python {name} {place} {parameter.name}"
        else:
            fields = [field.name for field in dataclasses.fields(thing)] if dataclasses.is_dataclass(thing) else []
            own = [key for key in vars(thing) if not key.startswith(("_", "model_"))]
            yield from (f"python {name}.{key}" for key in (*fields, *own, *getattr(thing, "model_fields", ())))


def rule_language():
    from rulecheck.facts.catalogue import attributes_of
    from rulecheck.facts.scopes import SCOPES, root_models
    from rulecheck.rules.library.adoption import bundled_source
    from rulecheck.rules.library.bundled import bundled_names

    for name in bundled_names():
        yield from (f"rule {rule.id}" for rule in rulecheck.load_ruleset(name).rules)
        yield from (f"group {name}/{group}" for group in bundled_source(name).blocks["group"])
    models = []
    for scope in SCOPES:
        yield from (f"scope {scope} {root}" for root in root_models(scope))
        models += [model for model in root_models(scope).values() if model not in models]
    for model in models:
        for name, found in attributes_of(model).items():
            yield f"path {model.__name__}.{name}"
            yield from (f"path {model.__name__}.{name} {option}" for option in found.options)
            if found.model and found.model not in models:
                models.append(found.model)


def workbench():
    from starlette.testclient import TestClient

    from rulecheck.web.actions import _OFFERED
    from rulecheck.web.app import create_app
    from rulecheck.web.bench import Bench

    guarded = create_app(Bench(), "token", 8471)
    for route in guarded.app.routes:
        yield from (f"route {method} {route.path.removeprefix('/token')}" for method in route.methods)
    yield from (f"route edit {action}" for action in _OFFERED)
    state = TestClient(guarded, base_url="http://127.0.0.1:8471/token/").get("state?file=vessels/loa-2.yaml")
    yield from (f"route state {key}" for key in state.json())


def interface(folder):
    names = {*command_line(), *python(), *rule_language()}
    with contextlib.chdir(folder):
        names.update(workbench())
        for name, words in JSON_COMMANDS.items():
            names.update(json_keys(json.loads(printed(*words, "--format", "json")), f"json {name} "))
        columns = printed("check", "vessels/loa-2.yaml", "--format", "csv").splitlines()[0].split(",")
    return names | {f"csv {position} {column}" for position, column in enumerate(columns)}


if __name__ == "__main__":
    print("\n".join(sorted(interface(Path(sys.argv[1])))))
