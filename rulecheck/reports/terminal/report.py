"""The terminal report: what needs action, then what passed in brief, then the verdict."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby

from rulecheck.engine.findings import Finding
from rulecheck.engine.results import Result
from rulecheck.engine.vessel_check import Checked
from rulecheck.reading.messages import Message
from rulecheck.reports import verdicts, wording
from rulecheck.reports.advice import Advice
from rulecheck.reports.assembly import Format, Run, Style
from rulecheck.reports.grouping import Entry, entries_of, folded, group_by_part, severity
from rulecheck.reports.subjects.survey.renewals import folded_counts, renewal_list
from rulecheck.reports.subjects.survey.sheets import set_aside_lines
from rulecheck.reports.terminal.findings import (
    COLOURS,
    DOT,
    write_assumptions,
    write_finding,
    write_keys_to_add,
    write_name,
    write_verdict,
)
from rulecheck.reports.terminal.fleet import write_fleet
from rulecheck.reports.terminal.screen import Piece, Screen, styled

_TIGHTEST, _MOST_REMARKS = 5, 20
_IN_FULL = ("fail", "error", "review", "waived")


def _section(checked: Checked, style: Style) -> str:
    if style.summary_only:
        return ""
    result, screen = checked.result, Screen(style.width, style.colour)
    groups = group_by_part(result, verbose=style.verbose, with_missing=style.lists_all, unfolds=style.lists_all)
    entries = entries_of(groups)
    worst_first = sorted(entries, key=lambda entry: severity(entry.finding))
    counted = [Entry([finding.subject], finding) for finding in folded(result, verbose=style.lists_all)]
    write_name(screen, result)
    listed = entries if style.lists_all else [entry for entry in worst_first if _needs_reading(entry.finding)]
    _findings(screen, checked, listed, verbose=style.verbose)
    _docking(screen, result, verbose=style.lists_all)
    write_keys_to_add(screen, result)
    if result.unjudged:
        screen.heading((Message("Not judged"), "bold yellow"))
        screen.line(verdicts.unjudged_names(result), indent=2)
    if result.verdict != "invalid":
        set_aside = list(set_aside_lines(result.set_aside, result.file, lists_all=style.lists_all))
        _bullets(screen, (Message("Set aside"), "bold yellow"), set_aside)
        _bullets(screen, (Message("Remarks in the sheet"), "bold"), _other_remarks(result, listed))
        warnings = [f"{wording.file_and_line(each.location)}: {each.message}" for each in result.other_problems]
        _bullets(screen, (Message("Warnings"), "bold yellow"), warnings)
    if style.lists_all and not style.verbose:
        _not_applicable(screen, result)
    _by_ruleset(screen, result, with_editions=style.lists_all)
    if not style.lists_all:
        _tightest(screen, [*worst_first, *counted])
        _bullets(screen, (Message("Passed, with a caveat"), "bold"), verdicts.caveats(result))
        _bullets(screen, (Message("Confirmed rules"), "bold"), verdicts.confirmations(result))
    write_assumptions(screen, result.assumptions)
    _ending(screen, result, [*worst_first, *counted], style)
    return screen.text()


def _other_remarks(result: Result, listed: Sequence[Entry]) -> list[str]:
    """Those that no finding above has shown."""
    shown = {remark for entry in listed for remark in entry.finding.remarks}
    parts: dict[object, dict[str, None]] = {}
    for finding in result.findings:
        for remark in (remark for remark in finding.remarks if remark not in shown):
            parts.setdefault(remark, {})[finding.subject] = None
    lines = [f"{wording.first_few(list(subjects), most=2)}: {remark}" for remark, subjects in parts.items()]
    more = Message("{count} more are listed with --all", count=len(lines) - _MOST_REMARKS)
    return lines if len(lines) <= _MOST_REMARKS else [*lines[:_MOST_REMARKS], str(more)]


def _needs_reading(finding: Finding) -> bool:
    """What is missing is listed by key, unless its rule has a figure to show."""
    return finding.status in (*_IN_FULL, "missing")


def _findings(screen: Screen, checked: Checked, entries: Sequence[Entry], *, verbose: bool) -> None:
    documents, advice = {ruleset.document for ruleset in checked.result.rulesets}, Advice(checked)
    for (subjects, kind), own in groupby(entries, key=lambda entry: (entry.subjects, entry.finding.subject_kind)):
        word = wording.PART_WORDS.get(kind)
        screen.heading((wording.subjects_text(subjects), "bold"), (f" ({word})" if word else "", "dim"))
        for _, finding in own:
            explains = verbose or (finding.waiver or finding).status in ("fail", "error")
            names_document = explains or finding.citation.document not in documents
            write_finding(screen, finding, explains=explains, names_document=names_document, advice=advice)


def _bullets(screen: Screen, title: Piece, lines: Sequence[object]) -> None:
    if lines:
        screen.heading(title)
    for line in lines:
        screen.line(line, lead="  - ")


def _docking(screen: Screen, result: Result, *, verbose: bool) -> None:
    _bullets(screen, (Message("Other plates and chain"), "bold"), list(folded_counts(result, verbose=verbose)))
    if renewals := renewal_list(result.findings):
        screen.heading((renewals.title, "bold red"))
        for part, outcome, utilisation, rule, place in renewals.rows:
            screen.packed([(part, "bold"), outcome, (rule, "dim"), (place, "dim")], DOT, lead=f"{utilisation:>7}  ")


def _not_applicable(screen: Screen, result: Result) -> None:
    applying = {finding.rule for finding in result.findings if finding.status != "not-applicable"}
    if rules := dict.fromkeys(finding.rule for finding in result.findings if finding.rule not in applying):
        screen.heading((Message("Rules that do not apply"), "bold"))
        screen.packed([(rule, "dim") for rule in rules], ", ", indent=2)


def _by_ruleset(screen: Screen, result: Result, *, with_editions: bool) -> None:
    counts = Counter((finding.rule.partition("/")[0], finding.status) for finding in result.findings)
    if not result.findings:
        return
    statuses = [status for status, _ in verdicts.tally(result)]
    screen.heading((Message("By ruleset"), "bold"))
    rows = [
        [ruleset.id, *((counts[ruleset.id, status] or "-", COLOURS[status]) for status in statuses)]
        for ruleset in result.rulesets
    ]
    headings = ["", *(str(wording.STATUS_WORDS[status]) for status in statuses)]
    notes = [wording.edition_of(ruleset) if with_editions else ruleset.title for ruleset in result.rulesets]
    screen.table([headings], rows, notes=notes)


def _tightest(screen: Screen, entries: Iterable[Entry]) -> None:
    passes = [entry for entry in entries if entry.finding.status == "pass" and entry.finding.utilisation]
    if passes:
        screen.heading((Message("Tightest margins"), "bold"))
    for entry in sorted(passes, key=lambda entry: -(entry.finding.utilisation or 0.0))[:_TIGHTEST]:
        _one_line(screen, entry)


def _one_line(screen: Screen, entry: Entry) -> None:
    """As much as fits, in order of what a reader needs to find it again."""
    subjects, finding = entry
    name = wording.subjects_text(subjects[:1]) + (f" +{len(subjects) - 1}" if subjects[1:] else "")
    line = styled((f"{wording.use_text(finding):>7}  ", COLOURS[finding.status]), (name, "bold"), "  ", finding.rule)
    if finding.status == "fail" and (qualifiers := wording.qualifiers(finding)):
        line += styled((f" ({', '.join(map(str, qualifiers))})", "dim"))
    for figures in (wording.comparison(finding), wording.bare_comparison(finding), finding.title):
        if figures and line.cell_len + 2 + len(str(figures)) <= screen.width:
            line += styled("  ", (figures, "dim"))
            break
    line.truncate(screen.width, overflow="ellipsis")
    screen.unwrapped(line)


def _ending(screen: Screen, result: Result, worst_first: Iterable[Entry], style: Style) -> None:
    """Last, since the end of a report is what stays on the screen."""
    if result.verdict != "invalid":
        screen.blank()
    if result.verdict != "invalid" and style.is_alone:
        shows_a_basis = style.lists_all or any(finding.status in _IN_FULL for finding in result.findings)
        screen.line((f"{wording.BASIS_LEGEND} " * shows_a_basis, "dim"), (wording.DISCLAIMER, "dim"))
    for remark in verdicts.verdict_remarks(result, with_unjudged=False):
        screen.line(remark)
    write_verdict(screen, result)
    for entry in (entry for entry in worst_first if entry.finding.status == "fail"):
        _one_line(screen, entry)
    if not style.is_alone:
        screen.blank()


def _closing(run: Run, style: Style) -> str:
    screen = Screen(style.width, style.colour)
    if not style.is_alone:
        screen.line(("" if style.summary_only else f"{wording.BASIS_LEGEND} ", "dim"), (wording.DISCLAIMER, "dim"))
        screen.blank()
        write_fleet(screen, run)
    return screen.text()


FORMAT = Format(_section, closing=_closing, is_for_people=True)
