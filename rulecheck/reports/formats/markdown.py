"""Markdown, for a pull request's comment or a job summary."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from rulecheck.engine.findings import Finding
from rulecheck.engine.vessel_check import Checked
from rulecheck.reading.messages import Message, translate
from rulecheck.reports import verdicts, wording
from rulecheck.reports.advice import Advice
from rulecheck.reports.assembly import Format, Run, Style, needs_attention
from rulecheck.reports.escaping import for_markdown as text
from rulecheck.reports.grouping import entries_of, group_by_part
from rulecheck.reports.inputs import assumption_lines, keys_to_add
from rulecheck.reports.subjects.survey.renewals import folded_counts, renewal_list
from rulecheck.reports.subjects.survey.sheets import set_aside_lines

_MOST_BYTES, _MOST_ROWS, _LONGEST_NAME = 1_000_000, 500, 80
_OTHERS = "<details><summary>"


def table(headings: Sequence[object], rows: Iterable[Sequence[str]]) -> str:
    """The cells of `rows` are Markdown already."""
    return "\n".join(f"| {' | '.join(row)} |" for row in (list(map(text, headings)), ["---"] * len(headings), *rows))


def _bullets(title: Message, items: Sequence[object]) -> list[str]:
    return [f"**{title}**", "\n".join(f"- {text(item)}" for item in items)] if items else []


def _row(subjects: list[str], finding: Finding, advice: Advice) -> list[str]:
    status = wording.status_with_qualifiers(finding)
    details = [
        wording.comparison(finding),
        *wording.shown_values(finding),
        *wording.remarks(finding),
        advice.in_one_line(finding),
    ]
    citation = finding.citation
    return [
        f"**{status}**" if needs_attention(finding) else status,
        text(", ".join(subjects)),
        f"{text(finding.title)}<br>`{finding.rule}`",
        "<br>".join(text(detail) for detail in details if detail),
        wording.use_text(finding),
        text(f"{translate(citation.clause)} ({wording.basis_text(finding)})"),
    ]


def _section(checked: Checked, style: Style) -> str:
    result = checked.result
    blocks = [
        f"## {text(result.name or result.file)}",
        f"**{text(verdicts.verdict_line(result))}** ({text(result.file)})",
    ]
    blocks += map(text, verdicts.verdict_remarks(result))
    headings = [
        Message("Status"),
        Message("Part"),
        Message("Rule"),
        Message("Result"),
        Message("Utilisation"),
        Message("Clause"),
    ]
    entries, advice = entries_of(group_by_part(result, verbose=style.verbose)), Advice(checked)
    if urgent := [_row(*entry, advice) for entry in entries if needs_attention(entry[1])]:
        blocks.append(table(headings, urgent))
    if renewals := renewal_list(result.findings):
        rows = [list(map(text, row)) for row in renewals.rows]
        blocks += [f"**{renewals.title}**", table([name for name, _ in renewals.headings], rows)]
    blocks += _bullets(Message("Other plates and chain"), list(folded_counts(result, verbose=style.verbose)))
    wanted = [
        f"{keys}{f' ({meaning})' if meaning else ''}: {', '.join(group.rules)}"
        for group in keys_to_add(result.findings)
        for keys, meaning in group.explained
    ]
    blocks += _bullets(Message("Missing: keys to add"), wanted)
    blocks += _bullets(
        Message("Set aside"), list(set_aside_lines(result.set_aside, result.file, lists_all=style.verbose))
    )
    blocks += _bullets(Message("Problems in the input"), result.other_problems)
    blocks += _bullets(Message("Assumed inputs"), [" ".join(entry) for entry in assumption_lines(result.assumptions)])
    if calm := [_row(*entry, advice) for entry in entries if not needs_attention(entry[1])]:
        blocks += [f"{_OTHERS}{Message('Other findings')}</summary>", table(headings, calm), "</details>"]
    if result.rulesets:
        blocks.append(text("; ".join(map(wording.edition_of, result.rulesets))))
    return "\n\n".join(blocks) + "\n\n"


def _worst_first(run: Run) -> list[int]:
    order = ("fail", "invalid", "incomplete", "pass")
    return sorted(
        range(len(run.vessels)), key=lambda at: (not run.vessels[at].exit_code, order.index(run.vessels[at].verdict))
    )


def _opening(run: Run, style: Style) -> str:
    if len(run.vessels) == 1:
        return ""
    vessels = (
        run.vessels if len(run.vessels) <= _MOST_ROWS else [run.vessels[at] for at in _worst_first(run)[:_MOST_ROWS]]
    )
    rows = [
        [
            text(vessel.name[:_LONGEST_NAME]),
            str(verdicts.VERDICT_WORDS[vessel.verdict]),
            verdicts.tally_text(vessel.tally),
        ]
        for vessel in vessels
    ]
    counts = verdicts.verdicts_text(Counter(vessel.verdict for vessel in run.vessels))
    said = [Message("{count} vessels: {verdicts}", count=len(run.vessels), verdicts=counts), *run.baseline_remarks]
    listing = table([Message("Vessel"), Message("Verdict"), Message("Findings")], rows)
    return f"# {verdicts.VERDICT_WORDS[run.verdict]}\n\n{text(wording.sentences(said))}\n\n{listing}\n\n"


def _arrange(run: Run, sections: Sequence[str], taken: int) -> Iterator[str]:
    """GitHub drops a summary of over 1 MiB whole. One that long has the worst vessels first, and counts the rest."""
    room = _MOST_BYTES - taken
    if sum(len(section.encode(errors="replace")) for section in sections) <= room:
        yield from sections
        return
    shown = 0
    for at in _worst_first(run):
        # What needs no action is the first to go.
        brief = sections[at].partition(_OTHERS)[0].encode(errors="replace")
        if len(brief) > room and shown:
            break
        yield (brief if len(brief) <= room else brief[:room].rpartition(b"\n")[0] + b"\n\n").decode()
        room, shown = room - len(brief), shown + 1
    cut = Message(
        "Cut to stay under 1 MiB: findings that pass, any past that size, and the sections of {count} more "
        "{count:vessel|vessels}. The other formats hold them all.",
        count=len(sections) - shown,
    )
    yield f"**{cut}**\n\n"


FORMAT = Format(
    _section, _opening, lambda run, style: f"*{wording.DISCLAIMER}*\n", is_for_people=True, arrange=_arrange
)
