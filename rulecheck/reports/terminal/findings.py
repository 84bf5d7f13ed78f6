"""A finding, and what every command says of a result, for the terminal."""

from __future__ import annotations

from collections.abc import Iterable

from rich.text import Text

from rulecheck.engine.findings import Finding
from rulecheck.engine.results import Result, Verdict
from rulecheck.engine.working import Step
from rulecheck.facts.store import Input
from rulecheck.reading.messages import Message, translate
from rulecheck.reports import verdicts, wording
from rulecheck.reports.advice import Advice
from rulecheck.reports.inputs import assumption_lines, keys_to_add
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
_BAR_CELLS = 10
DOT = " · "


def verdict_badge(verdict: Verdict) -> Text:
    return styled((verdicts.VERDICT_WORDS[verdict], f"bold reverse {COLOURS[verdict]}"), "  ")


def _counts(result: Result) -> list[Piece]:
    if result.verdict == "invalid":
        errors = sum(problem.severity == "error" for problem in result.problems)
        return [Message("not checked; problems in the input: {count}", count=errors)]
    return [(verdicts.tally_text([entry]), COLOURS[entry[0]]) for entry in verdicts.tally(result)] or [
        Message("no findings")
    ]


def write_verdict(screen: Screen, result: Result) -> None:
    screen.packed(_counts(result), ", ", lead=verdict_badge(result.verdict))


def write_name(screen: Screen, result: Result) -> None:
    screen.spread(styled((result.name or result.file, "bold")), styled((result.file if result.name else "", "dim")))


def write_header(screen: Screen, result: Result) -> None:
    write_name(screen, result)
    write_verdict(screen, result)
    for remark in verdicts.verdict_remarks(result):
        screen.line(remark)
    for ruleset in result.rulesets:
        screen.line((wording.edition_of(ruleset), "dim"), lead=(f"{ruleset.id}: ", "dim"))


def write_finding(
    screen: Screen, finding: Finding, *, explains: bool, names_document: bool, advice: Advice | None = None
) -> None:
    _summary(screen, finding, names_document=names_document)
    _remarks(screen, finding)
    if explains and finding.status != "not-applicable":
        screen.line(wording.file_and_line(finding.location), indent=_indent(), lead=(f"{Message('at')} ", "dim"))
        if said := advice and advice.on(finding):
            screen.line((said[0], "cyan"), indent=_indent())
            if said[1]:
                # Whole, so that it can be copied.
                screen.unwrapped(
                    styled(" " * min(_indent() + 2, max(screen.width - len(said[1]), 0)), (said[1], "cyan"))
                )
        _working(screen, finding)


def _indent() -> int:
    return 3 + max(8, *(len(str(word)) for word in wording.STATUS_WORDS.values()))


def _label(status: Status) -> Piece:
    word = str(wording.STATUS_WORDS[status])
    is_calm = status in ("pass", "not-applicable")
    return f"{word if is_calm else word.upper():<{_indent() - 3}} ", COLOURS[
        status
    ] if is_calm else f"bold {COLOURS[status]}"


def _bar(finding: Finding) -> Text:
    """Ten cells up to the limit, then up to three past it."""
    if (share := finding.utilisation) is None or finding.limit == 0:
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
    screen.packed(filter(None, [wording.comparison(finding), *wording.shown_values(finding)]), DOT, indent=_indent())
    where = [finding.rule, wording.edition_of(citation) if names_document else None, citation.clause]
    basis = (
        wording.basis_text(finding),
        "yellow" if citation.basis == "unverified" and not finding.confirmation else "dim",
    )
    screen.packed([*((translate(piece), "dim") for piece in where if piece), basis], DOT, indent=_indent())


def _remarks(screen: Screen, finding: Finding) -> None:
    for reason in (*finding.reasons, *finding.remarks, *wording.further_breaches(finding)):
        screen.line(reason, indent=_indent())
    if finding.waiver:
        screen.line((wording.waiver_terms(finding.waiver), "cyan"), indent=_indent())
    if finding.assumed and finding.status != "not-applicable":
        screen.packed(finding.assumed, ", ", indent=_indent(), lead=(f"{Message('assumed')}: ", "yellow"))
    if finding.missing:
        screen.packed(finding.missing, ", ", indent=_indent(), lead=(f"{Message('needs')}: ", "yellow"))


def _working(screen: Screen, finding: Finding) -> None:
    screen.blank()
    if finding.trace.requirement:
        screen.line(finding.trace.requirement, indent=_indent(), lead=(f"{Message('require')} ", "dim"))
    # The result first, then what it was made from, as a rule book sets it out.
    formulas = [step for step in reversed(finding.working) if step.path is None and step.value is not False]
    for step in (*formulas, *(step for step in finding.working if step.path)):
        write_step(screen, step, indent=_indent())
    if finding.note:
        screen.line((finding.note, "dim"), indent=_indent())
    screen.blank()


def write_step(screen: Screen, step: Step, *, indent: int) -> None:
    remarks = styled(("; ".join(map(str, wording.step_remarks(step))), "dim"))
    lead, forms = f"{step.name} = ", wording.step_forms(step)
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
    if wanted := keys_to_add(result.findings):
        screen.heading((Message("Missing: keys to add"), "bold yellow"))
    for group in wanted:
        for keys, meaning in group.explained:
            screen.line((keys, "bold"), f"  {meaning or ''}", lead="  - ")
        screen.packed([(rule, "dim") for rule in group.rules], ", ", indent=6, lead=(f"{Message('unlocks')} ", "dim"))


def write_assumptions(screen: Screen, assumptions: Iterable[Input]) -> None:
    if lines := assumption_lines(assumptions):
        screen.heading((Message("Assumed inputs"), "bold"))
    for statement, reason in lines:
        screen.line(statement, (f" {reason}", "dim"), lead="  - ")
