"""`analyse`, for the terminal."""

from __future__ import annotations

from rulecheck.facts.store import Facts
from rulecheck.facts.summaries import Data
from rulecheck.reading.messages import Message
from rulecheck.reports.subjects.presenters import Exhibit, exhibits
from rulecheck.reports.tabulation import Table
from rulecheck.reports.terminal.findings import write_assumptions
from rulecheck.reports.terminal.screen import Screen, styled


def write_analysis(screen: Screen, facts: Facts, analysis: Data) -> None:
    screen.spread(styled((analysis["name"], "bold")), styled((analysis["file"], "dim")))
    shown = sorted(exhibits(facts, analysis), key=lambda exhibit: exhibit.kind is not None)
    for exhibit in shown:
        tables = exhibit.tables
        if not (exhibit.kind or tables or any(exhibit.not_computed)):
            continue
        screen.heading((exhibit.name, "bold"), *([(f" ({exhibit.kind})", "dim")] if exhibit.kind else []))
        for view in exhibit.views:
            if view.sketch:
                view.sketch(screen, exhibit.data)
        for table in tables:
            write_table(screen, table)
        _remarks(screen, exhibit)
    write_assumptions(screen, {source.key: source for each in shown for source in each.data["assumptions"]}.values())


def write_table(screen: Screen, table: Table) -> None:
    screen.blank()
    screen.line((table.title, "bold"))
    if table.rows:
        names, symbols = zip(*table.headings, strict=True)
        screen.table([list(names), *([list(symbols)] if any(symbols) else [])], table.rows)
    for note in table.notes:
        screen.line(note, indent=2)


def _remarks(screen: Screen, exhibit: Exhibit) -> None:
    part = exhibit.data
    if part["cautions"]:
        screen.blank()
        screen.line((Message("Cautions"), "bold yellow"))
    for caution in part["cautions"]:
        screen.line(caution, lead="  - ")
    if part["not_computed"]:
        screen.blank()
        screen.line((Message("Not computed"), "bold"))
    for title, why in exhibit.not_computed:
        screen.line(f"{title}: ", (why, "dim"), lead="  - ")
