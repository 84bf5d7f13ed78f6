"""Each bearing's wear, docking by docking."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from datetime import date

from rulecheck.engine.findings import Finding
from rulecheck.facts.store import Facts, Reader
from rulecheck.facts.unknown import Unknown
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reports.charts import Axis, Chart, Drawing
from rulecheck.reports.tabulation import with_unit
from rulecheck.vessel.shafting.bearings import Bush


def _as_year(day: date) -> float:
    return day.year + (day.timetuple().tm_yday - 1) / 365.25


def wear(facts: Facts, findings: Sequence[Finding]) -> Iterator[Drawing]:
    read = Reader(facts)
    for place in list(facts.index.places.values()):
        if not isinstance(place.part, Bush) or place.computed or not facts.vessel.surveys:
            continue
        history = read.maybe(place.part, "wear_history")
        dated = [] if isinstance(history, Unknown) else [point for point in history if point.day]
        if len(dated) < 2:
            continue
        years = [_as_year(point.day) for point in dated]
        values = [units.LENGTH.report_unit.from_si(point.clearance) for point in dated]
        # A limit on this clearance is one whose actual value is the latest reading.
        limits = {
            finding.rule: finding.limit
            for finding in findings
            if finding.subject == place.subject
            and finding.limit
            and finding.unit == units.LENGTH.report_unit.symbol
            and math.isclose(finding.actual or 0.0, values[-1])
        }
        across = Axis(Message("Year"), None, [years[0], years[-1] + 1], has_zero=False)
        up = Axis(Message("Clearance"), units.LENGTH, [1.1 * value for value in (*values, *limits.values())])
        chart = Chart("wear", Message("Wear of {bearing}", bearing=place.subject), across, up, 190)
        chart.line(years, values, Message("Clearance"))
        for number, (rule, limit) in enumerate(limits.items()):
            legend, style = f"{rule}: {with_unit(limit, units.LENGTH)}", "limit transient" if number % 2 else "limit"
            chart.line([across.ticks[0], across.ticks[-1]], [limit] * 2, legend, style)
        for year, value in zip(years, values, strict=True):
            chart.mark(year, value, with_unit(value, units.LENGTH))
        yield chart.drawing
