"""A shaft line and its bearing loads, in characters."""

from __future__ import annotations

from rulecheck.facts.summaries import Data
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reports.tabulation import figure, unit_of
from rulecheck.reports.terminal.screen import Screen

_BAR_ROWS = 4


def sketch(screen: Screen, line: Data) -> None:
    """The shafts to scale in length, and under each bearing a bar for its load."""
    if not line["curve"]:
        return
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
