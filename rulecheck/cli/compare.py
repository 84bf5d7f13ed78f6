"""`rulecheck compare`"""

from __future__ import annotations

import sys
from argparse import Namespace

from rulecheck.cli.check import options_from
from rulecheck.cli.streams import print_problems, print_report
from rulecheck.engine.comparison import compare
from rulecheck.engine.vessel_check import as_rulesets, check_vessel
from rulecheck.reports.terminal.comparison import render_json, write_comparisons
from rulecheck.reports.terminal.screen import Screen
from rulecheck.vessel.loading import load_vessel


def run(arguments: Namespace) -> int:
    result = check_vessel(load_vessel(arguments.vessel), as_rulesets(arguments.rules or None), options_from(arguments))
    print_problems(result.problems)
    if arguments.format == "json":
        print_report(render_json(result, compare(result)))
    else:
        screen = Screen.of(sys.stdout)
        write_comparisons(screen, result, compare(result))
        print_report(screen.text())
    return result.exit_code
