"""Drawings of resistance and of open water."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from rulecheck.facts.summaries import Data
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reports.charts import Axis, Chart, Drawing
from rulecheck.reports.subjects.propulsion.tables import SECTION_WORDS
from rulecheck.reports.tabulation import with_unit


def resistance(analysis: Data) -> Iterator[Drawing]:
    if len(rows := analysis["resistance"] or ()) < 2:
        return
    speeds, totals = [row["speed"] for row in rows], [row["total"] for row in rows]
    across, up = Axis(Message("Speed"), units.SPEED, speeds), Axis(Message("Resistance"), units.FORCE, totals)
    chart = Chart("resistance", Message("Resistance"), across, up)
    chart.line(speeds, totals)
    points = [point for line in analysis["shaft_lines"] for point in line["operating_points"]]
    for speed in {round(point["speed"], 3) for point in points if point["condition"] == "free-running"}:
        for (slow, low), (fast, high) in pairwise(zip(speeds, totals, strict=True)):
            if slow < speed <= fast:
                text = f"{SECTION_WORDS['free-running']}, {with_unit(speed, units.SPEED)}"
                chart.mark(speed, low + (high - low) * (speed - slow) / (fast - slow), text)
    yield chart.drawing


def open_water(line: Data) -> Iterator[Drawing]:
    if not (rows := line["open_water"]):
        return
    advance = [row["j"] for row in rows]
    curves = {
        "KT": [row["kt"] for row in rows],
        "10 KQ": [10 * row["kq"] for row in rows],
        "η0": [row["efficiency"] for row in rows],
    }
    up = Axis(", ".join(curves), None, [value for values in curves.values() for value in values])
    chart = Chart("open-water", SECTION_WORDS["open_water"], Axis(Message("Advance ratio J"), None, advance), up)
    for name, values in curves.items():
        chart.line(advance, values, name)
    chart.drawing.caption = Message(
        "The curves are at the series' Reynolds number; the points, at the propeller's own."
    )
    for point in line["operating_points"]:
        chart.mark(point["j"], point["open_water_efficiency"], SECTION_WORDS[point["condition"]])
    yield chart.drawing
