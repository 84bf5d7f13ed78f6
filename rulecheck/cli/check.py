"""`rulecheck check`"""

from __future__ import annotations

import os
from argparse import Namespace
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from rulecheck.cli.destinations import Destination, plan_destinations
from rulecheck.cli.overwriting import refuse_an_input
from rulecheck.cli.streams import print_problems
from rulecheck.cli.workers import outcomes_of, progress
from rulecheck.engine.fleets.vessel_files import vessel_files
from rulecheck.engine.results import EXIT_PASS, Options, Result
from rulecheck.engine.vessel_check import as_rulesets, check_file, make_options
from rulecheck.reading.messages import Message
from rulecheck.reports.assembly import Digest, RuleCard, Run, Style, digest, format_named, rule_cards
from rulecheck.reports.subjects.survey.sheets import why
from rulecheck.rules.model import Ruleset

if TYPE_CHECKING:
    from rulecheck.cli.baseline_update import BaselineUpdate
    from rulecheck.engine.revisions.baselines import Baseline


def options_from(arguments: Namespace) -> Options:
    return make_options(
        arguments.select or (),
        arguments.ignore or (),
        arguments.strict,
        arguments.allow_incomplete,
        arguments.min_basis,
        arguments.as_of,
        arguments.confirmations,
    )


class Rendered(NamedTuple):
    digest: Digest
    rules: dict[str, RuleCard]
    sections: list[str]
    problems: list[str]
    files: tuple[str, ...]
    saved: str
    """Its entry for a new baseline."""


@dataclass(frozen=True)
class Job:
    """Checks one file and writes its sections, in whichever process it is given to."""

    rulesets: Sequence[Ruleset] | None
    options: Options
    formats: Sequence[tuple[str, Style]]
    baseline: Baseline | None
    updates_baseline: bool

    def __call__(self, path: str) -> Rendered:
        checked = check_file(path, self.rulesets, self.options)
        saved = ""
        if self.baseline and self.updates_baseline:
            entry = replace(checked.result, file=self.baseline.counterparts.saved_path(path))
            saved = format_named("json").write(replace(checked, result=entry), Style())
        if self.baseline and checked.facts:
            held = self.baseline.apply(checked.result)
            checked = replace(checked, result=replace(held, is_accepted=self.updates_baseline))
        result = checked.result
        sections = [format_named(name).write(checked, style) for name, style in self.formats]
        return Rendered(digest(result), rule_cards(checked), sections, _problem_lines(result), result.files, saved)


def _problem_lines(result: Result) -> list[str]:
    """For standard error, when no full report is on the screen."""
    blocks = [block for block in result.set_aside if block.reason.weight != "listed"]
    set_aside = (f"{block.location}: {Message('warning')}: {why(block, result.file)}" for block in blocks)
    return [*map(str, result.other_problems), *set_aside]


def run(arguments: Namespace) -> int:
    rulesets, others = as_rulesets(arguments.rules or None), _files_of_the_project(arguments)
    files, fleet = _files(arguments, [*others, *(file for ruleset in rulesets or () for file in ruleset.files)])
    if not files:
        print_problems([Message("These files reach no vessel, so nothing was checked or written.")])
        return EXIT_PASS
    summary = Run()
    with ExitStack() as stack:
        destinations = plan_destinations(arguments.reports, _style(arguments, files), len(files))
        _guard(destinations, [*files, *others])
        for destination in destinations:
            stack.enter_context(destination)
        baseline = _baseline(arguments, fleet)
        update = stack.enter_context(_update(baseline, destinations)) if arguments.update_baseline else None
        formats = [(destination.name, destination.style) for destination in destinations]
        options = replace(options_from(arguments), form=arguments.form, skip=tuple(arguments.skip))
        job = Job(rulesets, options, formats, baseline, update is not None)
        # A full report on the screen lists the warnings itself.
        shows_warnings = any(each.is_on_screen and not each.style.summary_only for each in destinations)
        advance = stack.enter_context(progress(len(files)))
        for rendered in stack.enter_context(outcomes_of(job, files, arguments.jobs)):
            _guard(destinations, rendered.files)
            if rendered.digest.verdict == "invalid" or not shows_warnings:
                print_problems(rendered.problems)
            summary.vessels.append(rendered.digest)
            summary.rules |= rendered.rules
            for destination, section in zip(destinations, rendered.sections, strict=True):
                destination.add(section)
            if update:
                update.add(rendered.digest, rendered.saved)
            advance(len(summary.vessels))
        for destination in destinations:
            destination.finish(summary)
        if update:
            update.write()
        for destination in destinations:
            destination.publish()
    return summary.exit_code


def _files_of_the_project(arguments: Namespace) -> list[str]:
    return [file for file in (arguments.settings_file, arguments.baseline, arguments.confirmations) if file]


def _files(arguments: Namespace, read_by_all: list[str]) -> tuple[list[str], list[str]]:
    """Those to check, and the fleet that they are among."""
    if not arguments.affected:
        return (files := vessel_files(arguments.paths)), files
    from rulecheck.engine.fleets.affected import affected_vessels

    return affected_vessels(arguments.paths, read_by_all)


def _style(arguments: Namespace, files: Sequence[str]) -> Style:
    lists_all = arguments.all or arguments.verbose
    is_fleet = len(files) > 1 and any(map(os.path.isdir, arguments.paths)) and not arguments.affected
    return Style(
        verbose=arguments.verbose,
        summary_only=is_fleet and not lists_all,
        lists_all=lists_all,
        is_alone=len(files) == 1,
        decimal=arguments.decimal,
        has_baseline=bool(arguments.baseline),
    )


def _baseline(arguments: Namespace, fleet: Sequence[str]) -> Baseline | None:
    if not (path := arguments.baseline):
        return None
    from rulecheck.engine.revisions.baselines import Baseline
    from rulecheck.engine.revisions.saved_reports import Counterparts, read_report

    # Whatever an update would replace must be a report.
    saved = read_report(path) if os.path.exists(path) or not arguments.update_baseline else []
    top = Path(arguments.settings_file or "").parent
    is_a_gate = arguments.affected or arguments.update_baseline or not arguments.names_its_baseline
    return Baseline(path, Counterparts(saved, fleet, str(top)), pairs_any=len(fleet) == 1 and not is_a_gate)


def _update(baseline: Baseline | None, destinations: Sequence[Destination]) -> BaselineUpdate:
    from rulecheck.cli.baseline_update import BaselineUpdate

    return BaselineUpdate(baseline, [destination.output for destination in destinations])


def _guard(destinations: Sequence[Destination], inputs: Sequence[str]) -> None:
    for destination in destinations:
        if destination.output:
            refuse_an_input(destination.output, inputs)
