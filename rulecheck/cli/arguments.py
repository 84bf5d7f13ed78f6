"""Every command's arguments. Nothing heavy is imported here, so `--help` answers at once."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from datetime import date
from itertools import pairwise
from typing import Any

from rulecheck import __version__
from rulecheck.cli.settings import CHOICES, language_in_settings
from rulecheck.cli.translated_parser import TranslatedParser
from rulecheck.reading import dates
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import RefusalError

FORMATS = ("terminal", "json", "sarif", "junit", "github", "markdown", "html", "csv", "pdf", "excel-csv")
_EXIT_CODES = Message("exit codes: 0 pass, 1 a rule fails, 2 bad usage or input, 3 incomplete")
_FROM_CHART, _WORKING = Message("from the maker's chart"), Message("working temperature")
BUSH_OPTIONS = {
    "grade": "xl, sxl, composite, compac",
    "fit": "interference, bonded",
    "housing": Message("the housing's bore"),
    "housing_tolerance": Message("plus or minus, on the housing"),
    "shaft": Message("the journal's largest diameter"),
    "length": Message("the housing's length (optional)"),
    "coldest": _WORKING,
    "warmest": _WORKING,
    "shop_temperature": Message("while machining"),
    "interference": _FROM_CHART,
    "closure_factor": _FROM_CHART,
    "running_clearance": _FROM_CHART,
    "swell_factor": Message("the maker's figure; needed above 30 C"),
    "expansion_coefficient": Message("the maker's figure per degree C; needed for composite and compac"),
    "mass": Message("of the bush, for the liquid nitrogen (optional)"),
}


def language_asked_for(words: Sequence[str]) -> str:
    """Known before parsing, so that the help and the parser's complaints are in it too."""
    split = [part for word in words for part in (word.split("=", 1) if word.startswith("--") else [word])]
    given = dict(pairwise(split))
    if "--lang" in given:
        return given["--lang"] if given["--lang"] in CHOICES["lang"] else "en"
    return "en" if "--no-config" in split else language_in_settings(given.get("--config"))


def _comma_separated(text: str) -> list[str]:
    words = [word.strip() for word in text.split(",") if word.strip()]
    if not words:
        raise argparse.ArgumentTypeError(str(Message("no name is given")))
    return words


def _words(text: str) -> str:
    line = " ".join(text.split())
    if not any(map(str.isalnum, line)) or not line.isprintable():
        raise argparse.ArgumentTypeError(str(Message("expected {shape}", shape=Message("text"))))
    return line


def _day(text: str) -> date:
    try:
        return dates.today() if dates.is_today(text) else dates.parse_date(text)
    except RefusalError as refusal:
        raise argparse.ArgumentTypeError(f"{refusal.cause}; {refusal.mend}") from None


def _positive(text: str) -> int:
    if not (text.isascii() and text.isdigit() and int(text)):
        raise argparse.ArgumentTypeError(str(Message("expected {shape}", shape=Message("a whole number above zero"))))
    return int(text)


def _port(text: str) -> int:
    if not (text.isascii() and text.isdigit() and int(text) < 65536):
        raise argparse.ArgumentTypeError(str(Message("expected {shape}", shape="0-65535")))
    return int(text)


class _InOrder(argparse.Action):
    """Keeps `--format` and `--output` in one list, since their order pairs them."""

    def __call__(self, parser: object, namespace: argparse.Namespace, value: object, option: str | None = None) -> None:
        namespace.reports = [*(namespace.reports or ()), (str(option).lstrip("-"), value)]


class _Command:
    """An option left out stays None, so that the project's settings can fill it."""

    def __init__(self, commands: Any, name: str, summary: Message, epilog: Message | None = None) -> None:
        self.parser = commands.add_parser(
            name, help=str(summary), description=str(summary), epilog=epilog and str(epilog)
        )
        self.add("--lang", Message("the language of reports and messages"), choices=CHOICES["lang"])
        self.add("--config", Message("read the project's settings from this file"), metavar="FILE")
        self.add("--no-config", Message("read no project settings"), action="store_true")

    def add(self, name: str, meaning: object = None, **options: Any) -> None:
        self.parser.add_argument(name, help=None if meaning is None else str(meaning), **options)

    def add_list(self, name: str, meaning: Message, metavar: str = "NAME-OR-FILE,...") -> None:
        self.add(name, meaning, metavar=metavar, type=_comma_separated, action="extend")

    def add_display(self, *formats: str) -> None:
        self.add("--units", Message("for reports that people read"), choices=CHOICES["units"])
        self.add("--decimal", Message("for reports that people read"), choices=CHOICES["decimal"])
        if formats:
            self.add("--format", choices=formats, default=formats[0])

    def add_sheet_options(self) -> None:
        self.add("--form", Message("for a sheet alone: a form that says what its columns are"), metavar="FILE")
        skip = Message("for a sheet alone: a tab or cells to leave out, such as 'TM2!AJ:AR'; may be repeated")
        self.add("--skip", skip, metavar="RANGE", action="append", default=[])

    def add_selection(self) -> None:
        self.add_list("--rules", Message("rulesets to apply, in place of those that the file names"))
        self.add_list("--select", Message("run only the rules whose ids match, such as 'abs/*-diameter'"), "GLOB")
        self.add_list("--ignore", Message("skip the rules whose ids match"), "GLOB")
        self.add("--strict", Message("count advisory rules too"), action=argparse.BooleanOptionalAction)
        self.add("--allow-incomplete", Message("excuse 'missing' and 'review'"), action=argparse.BooleanOptionalAction)
        self.add("--min-basis", Message("turn findings of a weaker basis into 'review'"), choices=CHOICES["min_basis"])
        self.add(
            "--as-of",
            Message("the date to judge at, or 'today' (default: the file's, else today)"),
            metavar="DATE",
            type=_day,
        )


def build_parser() -> argparse.ArgumentParser:
    summary = Message("Check a vessel against class rules and standards. This is not class approval.")
    parser = TranslatedParser(prog="rulecheck", description=str(summary), epilog=str(_EXIT_CODES))
    version = str(Message("show the version and exit"))
    parser.add_argument("--version", action="version", version=f"rulecheck {__version__}", help=version)
    parser.add_argument("--lang", choices=CHOICES["lang"], dest="lang_before_command", help=argparse.SUPPRESS)
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    _add_judging_commands(commands)
    _add_design_commands(commands)
    _add_file_commands(commands)
    return parser


def parsed(words: Sequence[str]) -> argparse.Namespace:
    """`check` takes paths on both sides of its options, as a hook with `args` gives them."""
    parser = build_parser()
    arguments, rest = parser.parse_known_args(words)
    if rest and (arguments.command != "check" or any(word.startswith("-") for word in rest)):
        return parser.parse_args(words)
    if rest:
        arguments.paths += rest
    return arguments


def _add_judging_commands(commands: Any) -> None:
    check = _Command(commands, "check", Message("judge vessels by their rulesets"), _EXIT_CODES)
    check.add("paths", Message("vessel files, or folders of them"), metavar="PATH", nargs="+")
    check.add_selection()
    check.add_sheet_options()
    check.add_display()
    check.add(
        "--format",
        Message("may be repeated, each with its own --output"),
        choices=FORMATS,
        dest="reports",
        action=_InOrder,
    )
    check.add(
        "--output",
        Message("write the report here instead of to standard output"),
        metavar="FILE",
        dest="reports",
        action=_InOrder,
    )
    check.add("--baseline", Message("fail only on what is new or worse than in this JSON report"), metavar="REPORT")
    check.add(
        "--jobs", Message("processes to check a fleet with (default: one for each core)"), metavar="N", type=_positive
    )
    check.add("--update-baseline", Message("accept this run: write it to the baseline"), action="store_true")
    check.add(
        "--affected",
        Message("take the files as changed ones, and check the vessels that they reach"),
        action="store_true",
    )
    check.add("--all", Message("list every finding, not only those that need action"), action="store_true")
    check.add("--verbose", Message("show all working, and rules that do not apply"), action="store_true")

    serve = _Command(commands, "serve", Message("open the workbench in a browser"))
    serve.add(
        "path", Message("a folder, or a vessel file (default: this folder)"), metavar="PATH", nargs="?", default="."
    )
    serve.add("--port", Message("0 takes any that is free"), metavar="N", type=_port)
    serve.add("--no-browser", Message("only print the address"), action="store_true")
    serve.add_selection()
    serve.add_display()

    diff = _Command(commands, "diff", Message("what changed between two vessel files or JSON reports"))
    diff.add("old", metavar="OLD")
    diff.add("new", metavar="NEW")
    diff.add_selection()
    diff.add_display("terminal", "json", "markdown")

    compare = _Command(
        commands, "compare", Message("the same checks under several rulesets, side by side"), _EXIT_CODES
    )
    compare.add("vessel", metavar="VESSEL")
    compare.add_selection()
    compare.add_display("terminal", "json")


def _add_design_commands(commands: Any) -> None:
    solve = _Command(commands, "solve", Message("the values of one input for which the rules pass"))
    solve.add("vessel", metavar="VESSEL")
    solve.add("--for", Message("the input, such as tail.diameter"), dest="key", metavar="PART.KEY", required=True)
    solve.add("--between", Message("the span to search, with units"), nargs=2, metavar=("LOW", "HIGH"))
    solve.add_selection()
    solve.add_display("terminal", "json")

    analyse = _Command(commands, "analyse", Message("the computed physics of a vessel, with no verdict"))
    analyse.add("vessel", metavar="VESSEL")
    analyse.add_list("--rules", Message("whose limits to suggest offsets for (default: the file's)"))
    conditions = ("free-running", "towing", "bollard")
    analyse.add(
        "--optimise-for",
        Message("the condition to find the best ratio and pitch for"),
        choices=conditions,
        default=conditions[0],
    )
    analyse.add_display("terminal", "json")

    units_hint = Message("Write each value with its unit, as in 150mm or 30C; a negative one as --coldest=-5C.")
    sizing = _Command(
        commands, "size-bearing", Message("machining dimensions for a Thordon bush, step by step"), units_hint
    )
    sizing.add("vessel", Message("a file with new_bushes, in place of the options"), metavar="VESSEL", nargs="?")
    for key, meaning in BUSH_OPTIONS.items():
        sizing.add("--" + key.replace("_", "-"), meaning, metavar="VALUE")
    sizing.add_display("terminal", "json")


def _add_file_commands(commands: Any) -> None:
    validate = _Command(
        commands, "validate", Message("report every problem in vessel or ruleset files, judging nothing")
    )
    validate.add("paths", metavar="PATH", nargs="+")
    validate.add_sheet_options()

    init = _Command(commands, "init", Message("write a vessel file to fill in, or a blank sheet of readings"))
    init.add("file", Message("the same as --output"), metavar="FILE", nargs="?")
    init.add_list("--rules", Message("the rulesets whose keys or readings are wanted"))
    init.add("--readings", Message("write a CSV or XLSX sheet for this vessel"), metavar="VESSEL")
    init.add("--from", Message("start the vessel file from a yard's sheet"), metavar="SHEET", dest="sheet")
    init.add("--form-of", Message("write what is understood of a sheet, as a form to correct"), metavar="SHEET")
    init.add_sheet_options()
    init.add("--output", Message("a new file (default: standard output)"), metavar="FILE")

    every_ruleset = Message("default: every bundled ruleset")
    _Command(commands, "rules", Message("list rules")).add("names", every_ruleset, metavar="NAME-OR-FILE", nargs="*")
    explain = _Command(commands, "explain", Message("show one rule: clause, basis, formula, inputs and examples"))
    explain.add("rule", "abs/propeller-shaft-diameter, ...", metavar="RULE")
    explain.add_list("--rules", Message("where to look, for a rule that is not bundled"))
    confirm = _Command(commands, "confirm", Message("record that you have held a rule against your own rule book"))
    confirm.add("rule", "abs/propeller-shaft-diameter, ...", metavar="RULE")
    confirm.add(
        "--against", Message("the book, its edition and the clause"), metavar="TEXT", required=True, type=_words
    )
    confirm.add("--by", Message("who held it against them"), metavar="NAME", required=True, type=_words)
    confirm.add("--yes", Message("do not ask before recording it"), action="store_true")
    confirm.add_list("--rules", Message("where to look, for a rule that is not bundled"))
    test = _Command(commands, "test", Message("run the examples inside rulesets"))
    test.add("names", every_ruleset, metavar="NAME-OR-FILE", nargs="*")
    _Command(commands, "schema", Message("print a JSON Schema, for editors")).add(
        "kind", choices=("vessel", "ruleset", "report")
    )
