"""`rulecheck init`"""

from __future__ import annotations

import os
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from rulecheck.cli.streams import print_problems, print_utf8
from rulecheck.engine.needs.needed_keys import template_for
from rulecheck.engine.needs.needed_readings import wanted_readings
from rulecheck.engine.results import EXIT_PASS
from rulecheck.engine.selection import load_rulesets, rulesets_for
from rulecheck.reading.documents import read_document
from rulecheck.reading.messages import Message, one_of, quoted
from rulecheck.reading.problems import InvalidInputError, Location, Problem, invalid
from rulecheck.reports.forms.blank_sheet import BlankSheet
from rulecheck.reports.forms.blank_vessel import blank_vessel
from rulecheck.reports.forms.docking_workbook import docking_workbook
from rulecheck.reports.forms.sheet_vessel import sheet_vessel
from rulecheck.reports.staging import write_file
from rulecheck.rules.library.bundled import bundled_names
from rulecheck.rules.model import Ruleset
from rulecheck.sheets.forms.files import form_text
from rulecheck.vessel.loading import document_for, is_sheet, load_vessel, sheets_of, vessel_from


def run(arguments: Namespace) -> int:
    output: str | None = arguments.output or arguments.file
    # What is there may be a file that someone has already filled in.
    if output and os.path.isfile(output):
        raise invalid(Location(output), Message("this file already exists"), Message("choose another output file"))
    suffix = Path(output or "").suffix.lower()
    if sum(map(bool, (arguments.sheet, arguments.readings, arguments.form_of))) > 1:
        raise invalid(Location(""), Message("give only one of --from, --readings and --form-of"))
    if (
        output
        and is_sheet(output)
        and (arguments.sheet or arguments.form_of or suffix != ".xlsx")
        and not (arguments.readings and suffix in (".csv", ".tsv"))
    ):
        mend = Message("name a vessel file .yaml, and a workbook .xlsx")
        raise invalid(Location(output), Message("this name does not fit what would be written"), mend)
    if output and suffix == ".xlsx" and not arguments.readings:
        write_file(output, docking_workbook())
        return EXIT_PASS
    if not arguments.readings:
        write = _from_sheet if arguments.sheet else _form_of if arguments.form_of else _blank_vessel
        text = write(arguments, output)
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


def _blank_vessel(arguments: Namespace, output: str | None) -> str:
    if not (names := arguments.rules):
        raise invalid(Location(""), Message("name the rulesets with --rules"), one_of(bundled_names()))
    rulesets = load_rulesets(names)
    return blank_vessel(template_for([rule for each in rulesets for rule in each.rules]), _listed(rulesets, output))


def _listed(rulesets: Sequence[Ruleset], output: str | None) -> list[str]:
    folder = Path(output or "").parent
    return [os.path.relpath(ruleset.origin, folder) if ruleset.origin else ruleset.id for ruleset in rulesets]


def _require_a_sheet(path: str) -> None:
    if not is_sheet(path):
        raise invalid(Location(""), Message("{text} is not a CSV or XLSX file", text=quoted(path)))


def _from_sheet(arguments: Namespace, output: str | None) -> str:
    def from_the_output(path: str) -> str:
        return Path(os.path.relpath(path, Path(output or "").parent)).as_posix()

    _require_a_sheet(arguments.sheet)
    vessel = load_vessel(arguments.sheet, form=arguments.form, skip=arguments.skip)
    print_problems(vessel.warnings)
    rulesets = _listed(load_rulesets(arguments.rules or []), output)
    form = arguments.form and from_the_output(arguments.form)
    return sheet_vessel(vessel, from_the_output(arguments.sheet), rulesets, form, arguments.skip)


def _form_of(arguments: Namespace, output: str | None) -> str:
    """A sheet that is not understood gets a form too, since that is when one is needed."""
    _require_a_sheet(arguments.form_of)
    sheets, problems = sheets_of(document_for(arguments.form_of, arguments.form, arguments.skip).root)
    if not sheets:
        raise InvalidInputError(problems)
    if not sheets[0].form.tables:
        cause = Message("no table was found in it, so the form has none; write its range and its columns by hand")
        print_problems([Problem(Location(arguments.form_of), "", cause, None, "warning")])
    return form_text(sheets[0].form_for_later_sheets(), Path(output or arguments.form_of).stem)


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
