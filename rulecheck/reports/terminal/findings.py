"""The terminal report."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from rich.text import Text

from rulecheck.engine.findings import Finding
from rulecheck.engine.results import Result, Verdict
from rulecheck.engine.vessel_check import Checked
from rulecheck.engine.working import BASIS_WORDS, Step
from rulecheck.facts.store import Input
from rulecheck.reading.messages import Message, translate
from rulecheck.reports import wording
from rulecheck.reports.assembly import Format, Run, Style
from rulecheck.reports.grouping import PartGroup, group_by_part
from rulecheck.reports.subjects.survey.renewals import folded_counts, renewal_list
from rulecheck.reports.terminal.screen import Piece, Screen, styled
from rulecheck.rules.model import Status

COLOURS: dict[str, str] = {
    "pass": "green",
    "fail": "red",
    "error": "red",
    "invalid": "red",
    "review": "yellow",
    "missing": "yellow",
    "incomplete": "yellow",
    "waived": "cyan",
    "not-applicable": "dim",
}
_INDENT = 11
_BAR_CELLS = 10
_DOT = " · "


def _section(checked: Checked, style: Style) -> str:
    if style.summary_only:
        return ""
    result, screen = checked.result, Screen(style.width, style.colour)
    write_header(screen, result)
    for group in group_by_part(result, verbose=style.verbose):
        _part(screen, group, result, verbose=style.verbose)
    _docking(screen, result, verbose=style.verbose)
    write_keys_to_add(screen, result)
    write_assumptions(screen, result.assumptions)
    _warnings(screen, result)
    if result.findings:
        screen.heading((result.name, "bold"))
        screen.packed(_counts(result), ", ", lead=_verdict(result.verdict))
    screen.blank()
    return screen.text()


def _docking(screen: Screen, result: Result, *, verbose: bool) -> None:
    if counts := list(folded_counts(result, verbose=verbose)):
        screen.heading((Message("Other plates and chain"), "bold"))
    for line in counts:
        screen.line(line, lead="  - ")
    if renewals := renewal_list(result.findings):
        screen.heading((renewals.title, "bold red"))
        for part, outcome, utilisation, rule, place in renewals.rows:
            screen.packed([(part, "bold"), outcome, (rule, "dim"), (place, "dim")], _DOT, lead=f"{utilisation:>7}  ")


def _closing(run: Run, style: Style) -> str:
    screen = Screen(style.width, style.colour)
    if len(run.vessels) > 1:
        _fleet(screen, run)
    if run.verdict != "invalid" or len(run.vessels) > 1:
        screen.line(("" if style.summary_only else f"{wording.BASIS_LEGEND} ", "dim"), (wording.DISCLAIMER, "dim"))
    return screen.text()


def _fleet(screen: Screen, run: Run) -> None:
    """One line for each vessel, which is never wrapped, so that it can be searched for."""
    verdict_width = max(len(str(word)) for word in wording.VERDICT_WORDS.values())
    file_width = min(screen.width // 2, max(len(vessel.file) for vessel in run.vessels))
    days = {vessel.as_of for vessel in run.vessels if vessel.as_of}
    for vessel in run.vessels:
        word = f"{wording.VERDICT_WORDS[vessel.verdict]!s:<{verdict_width}}  "
        line = styled((word, f"bold {COLOURS[vessel.verdict]}"), f"{vessel.file:<{file_width}}  ")
        worries = [entry for entry in vessel.tally if entry[0] != "pass"] or list(vessel.tally)
        line += styled(wording.tally_text(worries))
        if vessel.unjudged:
            line += styled(("; " + str(Message("{count} not judged", count=len(vessel.unjudged))), "yellow"))
        if vessel.as_of and len(days) > 1:
            line += styled((f"  {vessel.as_of}", "dim"))
        for extra in (vessel.worst_rule, vessel.name if vessel.name != vessel.file else None):
            if extra and line.cell_len + len(extra) + 2 <= screen.width:
                line += styled((f"  {extra}", "dim"))
        screen.unwrapped(line)
    verdicts = Counter(vessel.verdict for vessel in run.vessels)
    counts = [
        f"{verdicts[verdict]} {str(word).lower()}"
        for verdict, word in wording.VERDICT_WORDS.items()
        if verdicts[verdict]
    ]
    screen.blank()
    screen.line(
        Message("{count} vessels: {verdicts}", count=len(run.vessels), verdicts=", ".join(counts)),
        lead=_verdict(run.verdict),
    )
    if len(days) == 1:
        screen.line(Message("Judged as of {date}.", date=days.pop()))


def _verdict(verdict: Verdict) -> Text:
    return styled((wording.VERDICT_WORDS[verdict], f"bold reverse {COLOURS[verdict]}"), "  ")


def _counts(result: Result) -> list[Piece]:
    if result.verdict == "invalid":
        errors = sum(problem.severity == "error" for problem in result.problems)
        return [Message("not checked; problems in the input: {count}", count=errors)]
    return [(wording.tally_text([entry]), COLOURS[entry[0]]) for entry in wording.tally(result)] or [
        Message("no findings")
    ]


def write_header(screen: Screen, result: Result) -> None:
    screen.spread(styled((result.name or result.file, "bold")), styled((result.file if result.name else "", "dim")))
    screen.packed(_counts(result), ", ", lead=_verdict(result.verdict))
    for remark in wording.verdict_remarks(result):
        screen.line(remark)
    for ruleset in result.rulesets:
        screen.line((wording.edition_of(ruleset), "dim"), lead=(f"{ruleset.id}: ", "dim"))


def _part(screen: Screen, group: PartGroup, result: Result, *, verbose: bool) -> None:
    kind = wording.PART_WORDS.get(group.findings[0].subject_kind)
    screen.heading((", ".join(group.subjects), "bold"), (f" ({kind})" if kind else "", "dim"))
    documents = {ruleset.document for ruleset in result.rulesets}
    for finding in group.findings:
        explains = verbose or (finding.waiver or finding).status in ("fail", "error")
        write_finding(screen, finding, explains=explains, names_document=finding.citation.document not in documents)


def write_finding(screen: Screen, finding: Finding, *, explains: bool, names_document: bool) -> None:
    _summary(screen, finding, names_document=names_document)
    _details(screen, finding, explains=explains and finding.status != "not-applicable")


def _label(status: Status) -> Piece:
    word = str(wording.STATUS_WORDS[status])
    is_calm = status in ("pass", "not-applicable")
    return f"{word if is_calm else word.upper():<{_INDENT - 3}} ", COLOURS[
        status
    ] if is_calm else f"bold {COLOURS[status]}"


def _bar(finding: Finding) -> Text:
    """Ten cells up to the limit, then up to three past it."""
    if (share := finding.utilisation) is None:
        return Text()
    within = min(_BAR_CELLS, round(share * _BAR_CELLS))
    beyond = 0 if share <= 1 else min(3, 1 + int((share - 1) * _BAR_CELLS))
    colour = COLOURS[finding.status]
    return styled(
        ("█" * within, colour),
        ("░" * (_BAR_CELLS - within) + "│", "dim"),
        (f"{'█' * beyond:<3}", colour),
        f"{wording.percentage(share):>8}",
    )


def _summary(screen: Screen, finding: Finding, *, names_document: bool) -> None:
    title = styled((finding.title, "" if finding.status == "pass" else "bold"))
    if qualifiers := wording.qualifiers(finding):
        title += styled((f" ({', '.join(map(str, qualifiers))})", "dim"))
    screen.spread(title, _bar(finding), indent=2, lead=_label(finding.status))
    citation = finding.citation
    screen.packed(filter(None, [wording.comparison(finding), *wording.shown_values(finding)]), _DOT, indent=_INDENT)
    where = [finding.rule, citation.document if names_document else None, citation.clause]
    basis = BASIS_WORDS[citation.basis], "yellow" if citation.basis == "unverified" else "dim"
    screen.packed([*((translate(piece), "dim") for piece in where if piece), basis], _DOT, indent=_INDENT)


def _details(screen: Screen, finding: Finding, *, explains: bool) -> None:
    for reason in finding.reasons:
        screen.line(reason, indent=_INDENT)
    if finding.waiver:
        screen.line((wording.waiver_terms(finding.waiver), "cyan"), indent=_INDENT)
    if finding.assumed and finding.status != "not-applicable":
        screen.packed(finding.assumed, ", ", indent=_INDENT, lead=(f"{Message('assumed')}: ", "yellow"))
    if finding.missing:
        screen.packed(finding.missing, ", ", indent=_INDENT, lead=(f"{Message('missing')}: ", "yellow"))
    if not explains:
        return
    screen.line(wording.file_and_line(finding.location), indent=_INDENT, lead=(f"{Message('at')} ", "dim"))
    screen.blank()
    if finding.trace.requirement:
        screen.line(finding.trace.requirement, indent=_INDENT, lead=(f"{Message('require')} ", "dim"))
    # The result first, then what it was made from, as a rule book sets it out.
    formulas = [step for step in reversed(finding.working) if step.path is None and step.value is not False]
    for step in (*formulas, *(step for step in finding.working if step.path)):
        write_step(screen, step, indent=_INDENT)
    if finding.note:
        screen.line((finding.note, "dim"), indent=_INDENT)
    screen.blank()


def write_step(screen: Screen, step: Step, *, indent: int) -> None:
    remarks = styled(("; ".join(map(str, step.remarks)), "dim"))
    lead, forms = f"{step.name} = ", step.equalities
    if indent + len(lead + " = ".join(forms)) <= screen.width:
        forms = [" = ".join(forms)]
    for position, form in enumerate(forms):
        start = lead if position == 0 else "= ".rjust(len(lead))
        used = indent + len(lead + form)
        if position == len(forms) - 1 and remarks and used + remarks.cell_len + 4 <= screen.width:
            screen.line(form, ("  (", "dim"), remarks, (")", "dim"), indent=indent, lead=start)
            return
        screen.line(form, indent=indent, lead=start)
    if remarks:
        screen.line(("(", "dim"), remarks, (")", "dim"), indent=indent + len(lead))


def write_keys_to_add(screen: Screen, result: Result) -> None:
    if wanted := wording.keys_to_add(result.findings):
        screen.heading((Message("Missing: keys to add"), "bold yellow"))
    for group in wanted:
        for keys, meaning in group.explained:
            screen.line((keys, "bold"), f"  {meaning or ''}", lead="  - ")
        screen.packed([(rule, "dim") for rule in group.rules], ", ", indent=6, lead=(f"{Message('unlocks')} ", "dim"))


def write_assumptions(screen: Screen, assumptions: Iterable[Input]) -> None:
    if lines := wording.assumption_lines(assumptions):
        screen.heading((Message("Assumed inputs"), "bold"))
    for statement, reason in lines:
        screen.line(statement, (f" {reason}", "dim"), lead="  - ")


def _warnings(screen: Screen, result: Result) -> None:
    """Part of the record: whoever is handed the report never sees the error stream."""
    if result.verdict != "invalid" and result.problems:
        screen.heading((Message("Warnings"), "bold yellow"))
        for problem in result.problems:
            screen.line(f"{wording.file_and_line(problem.location)}: {problem.message}", lead="  - ")


FORMAT = Format(_section, closing=_closing)
