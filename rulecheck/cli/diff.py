"""`rulecheck diff`"""

from __future__ import annotations

import os
import sys
from argparse import Namespace

from rulecheck.cli.check import options_from
from rulecheck.cli.streams import print_report, print_utf8
from rulecheck.engine.fleets.vessel_files import kind_of
from rulecheck.engine.results import EXIT_PASS
from rulecheck.engine.revisions.differences import differences
from rulecheck.engine.revisions.saved_reports import SavedVessel, read_report
from rulecheck.engine.vessel_check import as_rulesets, check_file
from rulecheck.reading.problems import InvalidInputError
from rulecheck.reports.formats import json_report
from rulecheck.reports.terminal.differences import render_json, render_markdown, write_differences
from rulecheck.reports.terminal.screen import Screen


def run(arguments: Namespace) -> int:
    found = differences(_side(arguments.old, arguments), _side(arguments.new, arguments))
    if arguments.format == "terminal":
        screen = Screen.of(sys.stdout)
        write_differences(screen, found)
        print_report(screen.text())
    else:
        print_utf8(render_json(found) if arguments.format == "json" else render_markdown(found))
    return EXIT_PASS


def _side(path: str, arguments: Namespace) -> list[SavedVessel]:
    # A pipe, as from `<(git show ...)`, can be read only once, and is taken for a vessel.
    if os.path.isfile(path) and kind_of(path) == "report":
        return read_report(path)
    checked = check_file(path, as_rulesets(arguments.rules or None), options_from(arguments))
    if checked.result.verdict == "invalid":
        raise InvalidInputError(checked.result.problems)
    return [SavedVessel.model_validate(json_report.plain(json_report.vessel_entry(checked)))]
