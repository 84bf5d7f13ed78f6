"""`rulecheck validate`"""

from __future__ import annotations

import os
import sys
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from rulecheck.cli.streams import print_problems, print_report
from rulecheck.engine.fleets.vessel_files import FileKind, documents_in, expanded, kind_of
from rulecheck.engine.results import EXIT_INVALID, EXIT_PASS
from rulecheck.engine.selection import rulesets_named_in
from rulecheck.reading.documents import read_document
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import InvalidInputError, Location, Problem, has_errors, invalid
from rulecheck.reports.escaping import for_a_log, one_line
from rulecheck.reports.verdicts import unread_cells
from rulecheck.rules.library.confirmations import load_confirmations
from rulecheck.rules.library.rulesets import load_ruleset
from rulecheck.sheets.forms.files import form_from
from rulecheck.vessel.loading import is_sheet, load_vessel
from rulecheck.vessel.model import Vessel

_VALID = {
    "ruleset": Message("valid ruleset"),
    "confirmations": Message("valid confirmations"),
    "form": Message("valid form"),
}


def run(arguments: Namespace) -> int:
    code = EXIT_PASS
    reported: set[Problem] = set()
    for file in dict.fromkeys(file for given in arguments.paths for path in expanded(given) for file in _files(path)):
        kind = kind_of(file) if os.path.isfile(file) else "vessel"
        try:
            problems = _warnings(file, kind, arguments)
        except InvalidInputError as error:
            problems = error.problems
        # The files of a ruleset folder are read together, and share their problems.
        print_problems(problem for problem in problems if problem not in reported)
        reported.update(problems)
        if has_errors(problems):
            code, outcome = EXIT_INVALID, Message("invalid")
        else:
            outcome = Message("valid sheet") if is_sheet(file) else Message("valid vessel")
            outcome = _VALID.get(kind, outcome)
        print_report(for_a_log(one_line(f"{file}: {outcome}")) + "\n")
    return code


def _files(path: str) -> Iterator[str]:
    if not os.path.isdir(path):
        yield path
        return
    files = [file for file in documents_in(path) if kind_of(file) not in ("report", "schema")]
    if not files:
        raise invalid(Location(path), Message("this folder holds no vessel or ruleset file"))
    yield from files


def _warnings(file: str, kind: FileKind, arguments: Namespace) -> tuple[Problem, ...]:
    if kind == "confirmations":
        load_confirmations(file)
        return ()
    if kind == "form":
        form_from(read_document(Path(file)))
        return ()
    if kind == "ruleset":
        return load_ruleset(Path(file)).warnings
    vessel = load_vessel(file, form=arguments.form, skip=arguments.skip)
    _print_sheets(vessel, file)
    shown = {block.warning for block in vessel.set_aside}
    return tuple(problem for problem in _vessel_warnings(vessel, file) if problem not in shown)


def _print_sheets(vessel: Vessel, file: str) -> None:
    for sheet in vessel.read_sheets:
        from rulecheck.reports.terminal.screen import Screen
        from rulecheck.reports.terminal.sheets import write_sheet

        write_sheet(screen := Screen.of(sys.stdout), sheet, file)
        print_report(screen.text().lstrip("\n"))
    if count := sum(block.blocks for block in vessel.set_aside):
        print_report(f"{unread_cells(count)}\n")


def _vessel_warnings(vessel: Vessel, file: str) -> tuple[Problem, ...]:
    if is_sheet(file):
        return vessel.warnings
    try:
        rulesets_named_in(vessel)
    except InvalidInputError as error:
        # The vessel itself is sound, and can be checked with --rules.
        return (*vessel.warnings, *(replace(problem, severity="warning") for problem in error.problems))
    return vessel.warnings
