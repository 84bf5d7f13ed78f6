"""`rulecheck schema`"""

from __future__ import annotations

import json
from argparse import Namespace
from importlib.resources import files

from rulecheck.cli.streams import print_utf8

_FILES = {"ruleset": "rules/library/ruleset.schema.json", "report": "reports/formats/report.schema.json"}


def run(arguments: Namespace) -> int:
    if arguments.kind in _FILES:
        print_utf8(files("rulecheck").joinpath(_FILES[arguments.kind]).read_text("utf-8"))
    else:
        from rulecheck.vessel.schema import vessel_schema

        print_utf8(json.dumps(vessel_schema(), indent=1) + "\n")
    return 0
