"""`rulecheck size-bearing`"""

from __future__ import annotations

import sys
from argparse import Namespace
from dataclasses import replace

from rulecheck.cli.arguments import BUSH_OPTIONS
from rulecheck.cli.streams import print_problems, print_report
from rulecheck.engine.vessel_check import check
from rulecheck.reading.documents import Document
from rulecheck.reading.messages import Message
from rulecheck.reading.nodes import Entries, Items, Node, Scalar
from rulecheck.reading.problems import InvalidInputError, Location, Problem, invalid
from rulecheck.reports.terminal.bush_sizes import render_json, write_sizing
from rulecheck.reports.terminal.screen import Screen
from rulecheck.vessel.loading import load_vessel, vessel_from
from rulecheck.vessel.model import FORMAT, Vessel

_COMMAND_LINE = Location("")


def run(arguments: Namespace) -> int:
    given = {key: text for key in BUSH_OPTIONS if (text := getattr(arguments, key)) is not None}
    if bool(given) == bool(arguments.vessel):
        raise invalid(_COMMAND_LINE, Message("give either a vessel file or the bush's options"), Message("see --help"))
    vessel = load_vessel(arguments.vessel) if arguments.vessel else _from_options(given)
    if not vessel.new_bushes:
        raise invalid(Location(vessel.file), Message("this file lists no new_bushes"))
    print_problems(map(_as_option, vessel.warnings))
    result = check(vessel.model_copy(update={"waivers": None}), "thordon-sizing", ignore="ratings/*")
    if arguments.format == "json":
        print_report(render_json(result))
    else:
        screen = Screen.of(sys.stdout)
        write_sizing(screen, result)
        print_report(screen.text())
    return result.exit_code


def _from_options(given: dict[str, str]) -> Vessel:
    """The options are the keys of a vessel file's `new_bushes`, and are read the same way."""

    def block(texts: dict[str, str], **more: Node) -> Entries:
        scalars = {key: Scalar(text, _COMMAND_LINE, quoted=True) for key, text in texts.items()}
        return Entries({**scalars, **more}, _COMMAND_LINE)

    bushes = Items([block({"id": "bush", **given})], _COMMAND_LINE)
    try:
        return vessel_from(Document(block({"format": str(FORMAT), "name": "bush"}, new_bushes=bushes), b"", ()))
    except InvalidInputError as error:
        raise InvalidInputError(map(_as_option, error.problems)) from None


def _as_option(problem: Problem) -> Problem:
    if problem.location != _COMMAND_LINE:
        return problem
    return replace(problem, key="--" + problem.key.rpartition(".")[2].replace("_", "-"))
