"""`rulecheck init`"""

from __future__ import annotations

import os
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from rulecheck.cli.streams import print_utf8, write_file
from rulecheck.engine.needs.needed_keys import template_for
from rulecheck.engine.needs.needed_readings import wanted_readings
from rulecheck.engine.results import EXIT_PASS
from rulecheck.engine.selection import load_rulesets, rulesets_for
from rulecheck.reading.documents import read_document
from rulecheck.reading.messages import Message, one_of
from rulecheck.reading.problems import Location, invalid
from rulecheck.reports.forms.blank_sheet import BlankSheet
from rulecheck.reports.forms.blank_vessel import blank_vessel
from rulecheck.rules.library.bundled import bundled_names
from rulecheck.vessel.loading import vessel_from


def run(arguments: Namespace) -> int:
    output: str | None = arguments.output or arguments.file
    # What is there may be a file that someone has already filled in.
    if output and os.path.isfile(output):
        raise invalid(Location(output), Message("this file already exists"), Message("choose another output file"))
    if not arguments.readings:
        text = _blank_vessel(arguments.rules, output)
        if output:
            write_file(output, text)
        else:
            print_utf8(text)
        return EXIT_PASS
    sheet = _blank_sheet(arguments)
    if output is None:
        print_utf8(sheet.as_csv().removeprefix("\ufeff"))
    else:
        write_file(output, sheet.as_xlsx() if output.lower().endswith(".xlsx") else sheet.as_csv())
    return EXIT_PASS


def _blank_vessel(names: list[str] | None, output: str | None) -> str:
    if not names:
        raise invalid(Location(""), Message("name the rulesets with --rules"), one_of(bundled_names()))
    rulesets = load_rulesets(names)
    folder = Path(output or "").parent
    listed = [os.path.relpath(ruleset.origin, folder) if ruleset.origin else ruleset.id for ruleset in rulesets]
    return blank_vessel(template_for([rule for ruleset in rulesets for rule in ruleset.rules]), listed)


def _blank_sheet(arguments: Namespace) -> BlankSheet:
    # Surveys are left unread: one may already name the sheet that is about to be made.
    document = read_document(Path(arguments.readings))
    entries = {key: node for key, node in document.root.entries.items() if key != "surveys"}
    vessel = vessel_from(replace(document, root=replace(document.root, entries=entries)))
    rulesets = rulesets_for(vessel, arguments.rules or None)
    wanted = wanted_readings(vessel, [rule for ruleset in rulesets for rule in ruleset.rules])
    if not wanted:
        raise invalid(
            Location(vessel.file),
            Message("these rulesets want no reading of the parts that this file lists"),
            Message("choose others with --rules"),
        )
    return BlankSheet(wanted)
