"""The main job: a vessel and its rulesets to a result."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from os import PathLike

from rulecheck.engine.confirmed import confirmation_of, demote_if_weak, lapsed
from rulecheck.engine.findings import Finding
from rulecheck.engine.results import Options, Result
from rulecheck.engine.rule_check import run_rule
from rulecheck.engine.selection import (
    RATINGS,
    RulesetLike,
    dropped_from,
    load_rulesets,
    matches,
    rulesets_named_in,
    select_rules,
    with_ratings,
)
from rulecheck.engine.sheet_results import tables_of, with_remarks
from rulecheck.engine.studies.wear_limits import offer_wear_limits
from rulecheck.engine.unjudged import find_unjudged
from rulecheck.engine.waivers import apply_waivers
from rulecheck.facts.catalogue import resolve
from rulecheck.facts.scopes import root_models
from rulecheck.facts.store import Facts
from rulecheck.garbage import collected_afterwards
from rulecheck.reading import dates
from rulecheck.reading.documents import parse_document
from rulecheck.reading.messages import Message, nearest, quoted, suggest
from rulecheck.reading.problems import InvalidInputError, Location, Problem, in_file_order, internal_fault
from rulecheck.rules.language.definitions import BASES, Basis
from rulecheck.rules.library.confirmations import load_confirmations
from rulecheck.rules.model import Rule, Ruleset
from rulecheck.vessel.loading import load_vessel, vessel_from
from rulecheck.vessel.model import Vessel
from rulecheck.vessel.survey.readings import Reading
from rulecheck.vessel.survey.surveys import Survey


def check(
    vessel: Vessel,
    rulesets: RulesetLike | Iterable[RulesetLike] | None = None,
    *,
    select: str | Iterable[str] = (),
    ignore: str | Iterable[str] = (),
    strict: bool = False,
    allow_incomplete: bool = False,
    min_basis: Basis = "unverified",
    as_of: date | None = None,
    confirmations: str | PathLike[str] | None = None,
) -> Result:
    """Judge `vessel` by `rulesets` (loaded ones, names or paths), or else by those that its file names.

    The keywords are the options of `rulecheck check`. Raises `InvalidInputError` if a ruleset cannot be loaded.
    """
    options = make_options(select, ignore, strict, allow_incomplete, min_basis, as_of, confirmations)
    return check_vessel(vessel, as_rulesets(rulesets), options)


def make_options(
    select: str | Iterable[str],
    ignore: str | Iterable[str],
    strict: bool,
    allow_incomplete: bool,
    min_basis: Basis,
    as_of: date | None,
    confirmations: str | PathLike[str] | None = None,
) -> Options:
    if min_basis not in BASES:
        raise ValueError(f"min_basis must be one of {', '.join(BASES)}")
    selected, ignored = ((given,) if isinstance(given, str) else tuple(given) for given in (select, ignore))
    record = load_confirmations(os.fspath(confirmations)) if confirmations else None
    return Options(selected, ignored, strict, allow_incomplete, min_basis, as_of, record)


def as_rulesets(given: RulesetLike | Iterable[RulesetLike] | None) -> list[Ruleset] | None:
    if given is None:
        return None
    return load_rulesets([given] if isinstance(given, Ruleset | str | PathLike) else given)


@dataclass(frozen=True, slots=True)
class Checked:
    """A result, with what it was made from. Unlike the result, this stays in its own process."""

    result: Result
    facts: Facts | None = None
    rulesets: Sequence[Ruleset] = ()


def check_file(
    path: str, rulesets: Sequence[Ruleset] | None, options: Options, content: bytes | None = None
) -> Checked:
    """Never raises for bad input: a file that cannot be checked gives an `invalid` result.

    `content` stands for what the file holds.
    """
    files = [path, *_files_of(rulesets or ())]
    try:
        if content is None:
            vessel = load_vessel(path, form=options.form, skip=options.skip)
        else:
            vessel = vessel_from(parse_document(content, path))
        files += vessel.sheets
        chosen = with_ratings(rulesets_named_in(vessel) if rulesets is None else rulesets)
        facts = Facts(vessel, options.as_of)
        return Checked(check_facts(facts, chosen, options), facts, chosen)
    except InvalidInputError as error:
        problems = error.problems
        files += [*error.files, *(problem.location.file for problem in problems)]
    except Exception as error:  # One file must not end a fleet's run.
        problems = (internal_fault(error, path),)
    return Checked(Result(path, options=options, problems=problems, files=tuple(files)))


def check_vessel(vessel: Vessel, rulesets: Sequence[Ruleset] | None, options: Options) -> Result:
    chosen = with_ratings(rulesets_named_in(vessel) if rulesets is None else rulesets)
    return check_facts(Facts(vessel, options.as_of), chosen, options)


def findings_for(facts: Facts, rulesets: Sequence[Ruleset], options: Options) -> list[Finding]:
    """Before any waiver."""
    offer_wear_limits(facts, [rule for ruleset in rulesets for rule in ruleset.rules])
    return [finding for rule in select_rules(rulesets, options) for finding in findings_of(rule, facts, options)]


def findings_of(rule: Rule, facts: Facts, options: Options) -> list[Finding]:
    found = run_rule(rule, facts)
    if options.confirmations and (confirmation := confirmation_of(rule, options.confirmations)):
        found = [replace(finding, confirmation=confirmation) for finding in found]
    return found if options.min_basis == BASES[-1] else [demote_if_weak(each, options.min_basis) for each in found]


@collected_afterwards()
def check_facts(facts: Facts, rulesets: Sequence[Ruleset], options: Options) -> Result:
    vessel, findings = facts.vessel, findings_for(facts, rulesets, options)
    rule_ids = dict.fromkeys(rule.id for ruleset in rulesets for rule in ruleset.rules)
    findings, unused_waivers = apply_waivers(findings, vessel.waivers or (), facts.as_of, rule_ids)
    return Result(
        file=vessel.file,
        name=vessel.name,
        sha256=vessel.sha256,
        as_of=facts.as_of,
        options=options,
        rulesets=tuple(ruleset.summary for ruleset in rulesets),
        findings=tuple(with_remarks(findings, vessel)),
        problems=(
            *vessel.warnings,
            *in_file_order(facts.warnings),
            *(warning for ruleset in rulesets for warning in ruleset.warnings),
            *_selection_warnings(vessel, rulesets, list(rule_ids), options),
            *_unread_data(facts, rulesets),
            *_pinned_date(vessel, options),
            *_future_surveys(vessel, facts.as_of),
            *unused_waivers,
            *lapsed((rule for ruleset in rulesets for rule in ruleset.rules), options.confirmations),
        ),
        files=(vessel.file, *vessel.sheets, *_files_of(rulesets)),
        sheets=tuple(vessel.sheets.items()),
        unjudged=find_unjudged(facts, findings),
        tables=tables_of(vessel),
        set_aside=vessel.set_aside,
    )


def _unread_data(facts: Facts, rulesets: Sequence[Ruleset]) -> Iterator[Problem]:
    """A misspelt name would otherwise leave its value unjudged."""
    holders = [place for place in facts.index.places.values() if place.is_written and place.part.data]
    read: list[tuple[type | None, str]] = []
    for rule in (rule for ruleset in rulesets for rule in ruleset.rules) if holders else ():
        roots: dict[str, type | None] = {**root_models(rule.for_each)}
        roots |= {over.name: over.type.model} if (over := rule.program.over) else {}
        for binding in rule.program.bindings.values():
            if binding.steps[-2:-1] == ("data",) and (root := roots[binding.root]):
                read.append((resolve(root, binding.steps[:-2], "").type.model, binding.steps[-1].partition(":")[0]))
    for place in holders:
        names = [name for model, name in read if model and isinstance(place.part, model)]
        for name, datum in (place.part.data or {}).items():
            if name not in names:
                cause, mend = (
                    Message("no rule of this check reads {name}", name=name),
                    suggest(name, names) if names else None,
                )
                yield Problem(datum.node.location, place.key(f"data.{name}"), cause, mend, "warning")


def _files_of(rulesets: Sequence[Ruleset]) -> list[str]:
    return [file for ruleset in rulesets for file in ruleset.files]


def _future_surveys(vessel: Vessel, as_of: date) -> Iterator[Problem]:
    """A mistyped year would make an old survey the latest."""
    for survey in vessel.surveys or ():
        entries: list[Survey | Reading] = [survey, *(survey.readings or ())]
        for dated in entries:
            if dated.date and dated.date > as_of:
                yield dated.warning(
                    "date", Message("{date} is after the date of the check, {as_of}", date=dated.date, as_of=as_of)
                )
                break


def _pinned_date(vessel: Vessel, options: Options) -> Iterator[Problem]:
    if vessel.as_of and not options.as_of and (stale := dates.staleness(vessel.as_of)):
        yield vessel.warning("as_of", *stale)


def _selection_warnings(
    vessel: Vessel, rulesets: Sequence[Ruleset], rule_ids: list[str], options: Options
) -> Iterator[Problem]:
    if all(rule.is_supplementary for ruleset in rulesets for rule in ruleset.rules) and not vessel.rulesets:
        yield vessel.warning("rulesets", Message("no ruleset is named"), Message("list some here, or give --rules"))
    for ruleset in (ruleset for ruleset in rulesets if ruleset.id == RATINGS and ruleset.origin):
        cause = Message("it takes the place of the bundled ruleset that checks the file's own ratings")
        yield Problem(Location(ruleset.files[0]), "id", cause, Message("give it another id"), "warning")
    if dropped := dropped_from(vessel, rulesets):
        cause = Message("this run leaves out {rulesets}, which the file names", rulesets=", ".join(dropped))
        yield vessel.warning("rulesets", cause, Message("--rules and the settings replace the file's list"))
    for option, patterns in (("--select", options.select), ("--ignore", options.ignore)):
        for pattern in patterns:
            if not any(matches(rule_id, pattern) for rule_id in rule_ids):
                word = nearest(pattern, rule_ids)
                mend = Message("did you mean {word}?", word=quoted(word)) if word else None
                cause = Message("{pattern} matches no rule", pattern=quoted(pattern))
                yield Problem(Location(vessel.file), option, cause, mend, "warning")
