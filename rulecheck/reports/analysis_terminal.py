"""`analyse`, for the terminal."""

from __future__ import annotations

from rulecheck.engine.analyses.sections import Data
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reports import analysis_tables
from rulecheck.reports.analysis_tables import Table, figure, unit_of
from rulecheck.reports.davit_tables import davit_tables
from rulecheck.reports.propulsion_tables import propeller_tables, resistance_tables
from rulecheck.reports.screen import Screen, styled
from rulecheck.reports.terminal import write_assumptions
from rulecheck.reports.vibration_tables import vibration_tables

_BAR_ROWS = 4


def write_analysis(screen: Screen, analysis: Data) -> None:
    screen.spread(styled((analysis["name"], "bold")), styled((analysis["file"], "dim")))
    screen.heading((Message("Hull"), "bold"))
    for table in resistance_tables(analysis):
        write_table(screen, table)
    _remarks(screen, analysis)
    for line in analysis["shaft_lines"]:
        screen.heading((line["id"], "bold"), (f" ({Message('shaft line')})", "dim"))
        if line["curve"]:
            _sketch(screen, line)
        for table in (
            *analysis_tables.alignment_tables(line),
            *vibration_tables(line),
            *propeller_tables(line),
        ):
            write_table(screen, table)
        _remarks(screen, line)
    for davit in analysis["davits"]:
        screen.heading((davit["id"], "bold"), (f" ({Message('davit')})", "dim"))
        for table in davit_tables(davit):
            write_table(screen, table)
        _remarks(screen, davit)
    write_assumptions(
        screen,
        {
            source.key: source
            for part in (analysis, *analysis["shaft_lines"], *analysis["davits"])
            for source in part["assumptions"]
        }.values(),
    )


def write_table(screen: Screen, table: Table) -> None:
    screen.blank()
    screen.line((table.title, "bold"))
    if table.rows:
        names, symbols = zip(*table.headings, strict=True)
        screen.table([list(names), *([list(symbols)] if any(symbols) else [])], table.rows)
    for note in table.notes:
        screen.line(note, indent=2)


def _remarks(screen: Screen, part: Data) -> None:
    if part["cautions"]:
        screen.blank()
        screen.line((Message("Cautions"), "bold yellow"))
    for caution in part["cautions"]:
        screen.line(caution, lead="  - ")
    if part["not_computed"]:
        screen.blank()
        screen.line((Message("Not computed"), "bold"))
    for title, why in analysis_tables.not_computed(part):
        screen.line(f"{title}: ", (why, "dim"), lead="  - ")


def _sketch(screen: Screen, line: Data) -> None:
    """The shafts to scale in length, and under each bearing a bar for its load."""
    width, end = screen.width - 10, line["shafts"][-1]["end"]
    thickest = max(shaft["diameter"] for shaft in line["shafts"])
    greatest = max(abs(bearing["reaction"]) for bearing in line["bearings"])

    def column(position: float) -> int:
        return 2 + round(float(position / end) * (width - 1))

    rows = [[" "] * screen.width for _ in range(2 + _BAR_ROWS)]
    for shaft in line["shafts"]:
        for place in range(column(shaft["start"]), column(shaft["end"]) + 1):
            rows[0][place] = "═" if shaft["diameter"] == thickest else "─"
    for shaft in line["shafts"][1:]:
        rows[0][column(shaft["start"])] = "┼"
    rows[0][1] = "§"
    labels: list[list[str]] = []
    for bearing in sorted(line["bearings"], key=lambda bearing: bearing["position"]):
        place, reaction = column(bearing["position"]), bearing["reaction"]
        rows[1][place] = "▲" if reaction >= 0 else "▽"
        for row in rows[2 : 2 + round(_BAR_ROWS * max(reaction, 0) / greatest)]:
            row[place] = "█"
        _place_label(labels, place, figure(reaction, units.FORCE, 3), screen.width)
    screen.blank()
    for row in (*rows, *labels):
        if text := "".join(row).rstrip():
            screen.line(text)
    screen.line(
        (Message("Propeller at the left; bearing loads in {unit}.", unit=unit_of(units.FORCE)), "dim"), indent=2
    )


def _place_label(rows: list[list[str]], place: int, text: str, width: int) -> None:
    """On the first row where it has room."""
    start = max(1, min(place - len(text) // 2, width - len(text)))
    row = next((row for row in rows if not "".join(row[start - 1 :]).strip()), None)
    if row is None:
        rows.append(row := [" "] * width)
    row[start : start + len(text)] = text
