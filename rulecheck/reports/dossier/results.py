"""A dossier's tables of results, and its lists of what is not settled."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from statistics import fmean

from rulecheck.engine.findings import Finding
from rulecheck.engine.results import Result
from rulecheck.engine.selection import RATINGS
from rulecheck.engine.working import BASIS_WORDS
from rulecheck.facts.store import Input
from rulecheck.reading.messages import Message, translate
from rulecheck.reports import verdicts, wording
from rulecheck.reports.advice import Advice
from rulecheck.reports.dossier.blocks import Block, Bullets, Cell, Column, Grid, Heading, Paragraph, Row, plain_row
from rulecheck.reports.grouping import Entry, severity
from rulecheck.reports.inputs import input_label, input_text, keys_to_add
from rulecheck.reports.subjects.survey.renewals import renewal_list
from rulecheck.reports.subjects.survey.sheets import where
from rulecheck.rules.model import STATUSES, Edition

_FIGURES = (Message("Required"), Message("Actual"), Message("Margin"), Message("Use"))

_EFFECTS = {True: Message("The vessel cannot pass"), False: Message("None on the verdict")}


def _status(finding: Finding) -> Cell:
    word = str(wording.STATUS_WORDS[finding.status])
    return Cell(word, ", ".join(map(str, wording.qualifiers(finding))), finding.status)


def ruleset_pages(result: Result, entries: Sequence[Entry], left_out: Sequence[Finding]) -> Iterator[Block]:
    """`left_out` are passes that are too many to list."""
    is_first = True
    for ruleset in result.rulesets:
        prefix = f"{ruleset.id}/"
        own = [entry for entry in entries if entry.finding.rule.startswith(prefix)]
        if not own and ruleset.id == RATINGS:
            continue
        counts = Counter(finding.status for finding in result.findings if finding.rule.startswith(prefix))
        tally = verdicts.tally_text((status, counts[status]) for status in STATUSES if counts[status])
        yield Heading(
            str(ruleset.title), ruleset.id, starts_page=not is_first and ruleset.id != RATINGS, is_in_contents=True
        )
        yield Paragraph(f"{wording.edition_of(ruleset)}. {tally or Message('no findings')}.")
        if own:
            yield _results(ruleset, own, [finding for finding in left_out if finding.rule.startswith(prefix)])
            yield from _notes(own)
        is_first = False


def _notes(entries: Sequence[Entry]) -> Iterator[Block]:
    """They say what a pass leaves unchecked."""
    titles: dict[str, dict[str, None]] = {}
    for finding in (entry.finding for entry in entries if entry.finding.note):
        titles.setdefault(str(finding.note), {})[str(finding.title)] = None
    return (Paragraph(f"{'; '.join(names)}: {note}", True) for note, names in titles.items())


def _in_short(subjects: list[str]) -> str:
    is_twinned = subjects[1:] and all(name.endswith(f"/{subjects[0]}") for name in subjects[1:])
    return f"{subjects[0]}\N{NO-BREAK SPACE}×{len(subjects)}" if is_twinned else wording.subjects_text(subjects)


def _results(ruleset: Edition, entries: Sequence[Entry], left_out: Sequence[Finding]) -> Grid:
    others = dict.fromkeys(wording.edition_of(entry.finding.citation) for entry in entries)
    others.pop(wording.edition_of(ruleset), None)
    marks = {document: f"[{at}]" for at, document in enumerate(others, start=1)}
    rows = []
    for subjects, finding in entries:
        mark = marks.get(wording.edition_of(finding.citation), "")
        is_weak = finding.citation.basis == "unverified" and not finding.confirmation
        signs = "†" if is_weak else "‡" if finding.confirmation else ""
        texts = (
            f"{translate(finding.citation.clause)}\N{NO-BREAK SPACE}{mark}{signs}".strip(),
            str(finding.title) + "\N{NO-BREAK SPACE}*" * (finding.level == "advisory"),
            _in_short(subjects),
            wording.required(finding) or "–",
            wording.actual_text(finding) or "–",
            wording.margin_text(finding) or "–",
            wording.use_text(finding) or "–",
        )
        status = Cell(str(wording.STATUS_WORDS[finding.status]), status=finding.status)
        rows.append(Row([*map(Cell, texts), status], finding.status))
    columns = [
        *(
            Column(str(title), share=5 + fmean(min(len(row.cells[at].text), 50) for row in rows))
            for at, title in enumerate((Message("Clause"), Message("Check"), Message("Part")))
        ),
        *(Column(str(title), is_figures=True) for title in _FIGURES),
        Column(str(Message("Result"))),
    ]
    notes = [f"{mark} {document}" for document, mark in marks.items()]
    used = "".join(row.cells[0].text[-1:] + row.cells[1].text[-1:] + row.cells[2].text[-2:] for row in rows)
    legend = {
        "*": Message("Advisory: it counts only in a strict check."),
        "×": Message("The same part on each of several like lines."),
        "†": Message("Basis: {basis}.", basis=BASIS_WORDS["unverified"]),
        "‡": Message("Confirmed against the rule book: see the sources."),
    }
    notes += [f"{sign} {meaning}" for sign, meaning in legend.items() if sign in used]
    for rule, count in Counter(finding.rule for finding in left_out).items():
        notes.append(str(Message("{rule}: {count} more pass, with more to spare.", rule=rule, count=count)))
    return Grid("results", columns, rows, notes=notes)


def unsettled(
    result: Result, entries: Sequence[Entry], advice: Advice, assumptions: Iterable[Input]
) -> Iterator[Block]:
    """Each section stands even when it is empty, since whoever signs must know that too."""
    worst_first = sorted(entries, key=lambda entry: severity(entry.finding))

    def having(*statuses: str) -> list[Entry]:
        return [entry for entry in worst_first if entry.finding.status in statuses]

    sections: list[tuple[Message, list[Block]]] = [
        (Message("What fails"), [*_explained(having("fail"), advice), *_renewals(result)]),
        (Message("What is undecided"), [*_explained(having("error", "review"), advice), *_missing(result)]),
        (Message("What was not judged"), _not_judged(result)),
        (Message("What was set aside in the sheets"), _set_aside(result)),
        (Message("Waivers"), _explained(having("waived"), advice)),
        (Message("Assumed inputs"), _assumed(assumptions)),
    ]
    for title, blocks in sections:
        yield Heading(str(title), is_in_contents=True)
        yield from blocks or [Paragraph(str(Message("None.")))]
    for title, lines in ((Message("Passed, with a caveat"), verdicts.caveats(result)), problems_of(result)):
        if lines:
            yield from (Heading(str(title), is_in_contents=True), Bullets(lines))


def problems_of(result: Result) -> tuple[Message, list[str]]:
    return Message("Problems in the input"), list(map(str, result.other_problems))


def _explained(entries: Sequence[Entry], advice: Advice) -> list[Block]:
    columns = [
        Column(str(Message("Result"))),
        Column(str(Message("Part")), share=1),
        Column(str(Message("Check")), share=2),
        Column(str(Message("Why")), share=4),
    ]
    rows = []
    for subjects, finding in entries:
        why = [wording.comparison(finding), *wording.shown_values(finding), *wording.remarks(finding)]
        explanation = Cell(wording.sentences(why), advice.in_one_line(finding) or "")
        cells = [_status(finding), Cell(wording.subjects_text(subjects)), Cell(str(finding.title), finding.rule)]
        rows.append(Row([*cells, explanation]))
    return [Grid("unsettled", columns, rows)] if rows else []


def _renewals(result: Result) -> list[Block]:
    if not (table := renewal_list(result.findings)):
        return []
    columns = [Column(name, share=0 if at else 1) for at, (name, _) in enumerate(table.headings)]
    return [Grid("renewals", columns, [plain_row(*row) for row in table.rows], str(table.title))]


def _missing(result: Result) -> list[Block]:
    titles = {finding.rule: str(finding.title) for finding in result.findings}
    rows = [
        Row(
            [
                Cell(str(meaning or keys), keys if meaning else ""),
                Cell("; ".join(dict.fromkeys(map(titles.__getitem__, group.rules)))),
            ]
        )
        for group in keys_to_add(result.findings)
        for keys, meaning in group.explained
    ]
    columns = [
        Column(str(Message("What is missing")), share=1),
        Column(str(Message("Checks that wait for it")), share=1),
    ]
    return [Grid("missing", columns, rows, str(Message("Missing data")))] if rows else []


def _not_judged(result: Result) -> list[Block]:
    if not result.unjudged:
        return []
    return [
        Paragraph(str(Message("No pass or failure rests on these: {parts}.", parts=verdicts.unjudged_names(result))))
    ]


def _set_aside(result: Result) -> list[Block]:
    rows = [
        plain_row(where(block, result.file), str(block.reason.cause), str(_EFFECTS[block.blocks]))
        for block in result.set_aside
    ]
    titles = {Message("Cells"): 2, Message("Why"): 4, Message("Effect"): 2}
    return (
        [Grid("set-aside", [Column(str(title), share=share) for title, share in titles.items()], rows)] if rows else []
    )


def _assumed(assumptions: Iterable[Input]) -> list[Block]:
    groups: dict[tuple[str, str, str], dict[str, None]] = {}
    for source in assumptions:
        likeness = input_label(source), input_text(source), translate(str(source.assumed))
        groups.setdefault(likeness, {})[source.key.removesuffix(source.name).rstrip(".") or "vessel"] = None
    titles = {Message("Input"): 2, Message("Part"): 2.6, Message("Value"): 1.6, Message("Why"): 2.8}
    rows = [
        plain_row(label, wording.first_few([wording.subjects_text([part]) for part in parts], most=4), value, why)
        for (label, value, why), parts in groups.items()
    ]
    return [Grid("assumed", [Column(str(title), share=share) for title, share in titles.items()], rows)] if rows else []
