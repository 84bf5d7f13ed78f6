"""How a sheet was understood, table by table."""

from __future__ import annotations

from rulecheck.reading.messages import Message
from rulecheck.reading.problems import column_letters
from rulecheck.reports import wording
from rulecheck.reports.subjects.survey.sheets import cell_counts, key_in_words, meaning_of, set_aside_lines
from rulecheck.reports.terminal.screen import Screen
from rulecheck.sheets.entries import Table
from rulecheck.sheets.forms.model import RECOGNISED
from rulecheck.sheets.ranges import with_tab
from rulecheck.sheets.reader import Sheet


def write_sheet(screen: Screen, sheet: Sheet, checked_file: str) -> None:
    for table in sheet.applied.tables:
        _write_table(screen, table)
    if lines := list(set_aside_lines(sheet.set_aside(), checked_file, lists_all=True)):
        screen.heading((Message("Set aside"), "bold yellow"))
    for line in lines:
        screen.line(line, lead="  - ")
    screen.blank()
    screen.line(f"{sheet.file}: {cell_counts(sheet.ledgers)}")


def _write_table(screen: Screen, table: Table) -> None:
    form = table.form
    count = Message("{count} {count:reading|readings}", count=table.readings)
    by_form = "" if form.form == RECOGNISED else f", {Message('by the form {name}', name=form.form)}"
    screen.heading((with_tab(form.tab, form.range), "bold"), f"  {count}{by_form}")
    facts = [
        (key, cell.text) for key, cell in (table.foot.facts | table.title.facts).items() if key in ("name", "date")
    ]
    facts += [("unit", stated.unit) for stated in (*table.title.units, *table.foot.units)]
    if facts:
        screen.line("; ".join(f"{key_in_words(key)}: {text}" for key, text in dict.fromkeys(facts)), indent=2)
    for at, column in form.columns.items():
        if column.heading or any(at in line.own for line in table.lines):
            place = str(at) if form.parts_go_across else column_letters(at)
            screen.line(column.heading, (" → ", "dim"), meaning_of(at, column, table), lead=f"  {place:<3}")
    rows = ((next(iter(parts.values())), list(parts)) for parts in table.parts.values())
    names = list(
        dict.fromkeys(
            row if ids == [row] else f"{row} → {'; '.join(ids)}" if row else "; ".join(ids) for row, ids in rows
        )
    )
    screen.line(Message("parts: {names}", names=wording.first_few(names, " | ", 10) or "-"), indent=2)
