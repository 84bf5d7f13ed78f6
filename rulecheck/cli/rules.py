"""`rulecheck rules`"""

from __future__ import annotations

import sys
from argparse import Namespace

from rulecheck.cli.streams import print_report
from rulecheck.engine.results import EXIT_PASS
from rulecheck.engine.selection import load_rulesets
from rulecheck.reports.terminal.rule_pages import list_rules
from rulecheck.reports.terminal.screen import Screen
from rulecheck.rules.library.bundled import bundled_names


def run(arguments: Namespace) -> int:
    screen = Screen.of(sys.stdout)
    list_rules(screen, load_rulesets(arguments.names or bundled_names()))
    print_report(screen.text())
    return EXIT_PASS
