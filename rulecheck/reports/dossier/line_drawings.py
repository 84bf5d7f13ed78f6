"""Drawings of a shaft line and of its vibration."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from rulecheck.analysis.facts import Facts, Reader
from rulecheck.analysis.unknown import Unknown
from rulecheck.engine.analyses.sections import Data
from rulecheck.engine.findings import Finding
from rulecheck.engine.running import values_of
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reports import wording
from rulecheck.reports.analysis_tables import SECTION_WORDS, with_unit
from rulecheck.reports.dossier.charts import WIDTH, Axis, Chart, Drawing
from rulecheck.reports.grouping import severity
from rulecheck.rules.model import Rule
from rulecheck.vessel.shaft_lines import ShaftLine

_MARGIN, _NEAR_LIMIT, _OVERSPEED, _ROW = 46, 0.9, 1.2, 13
_LIMITS = {"tau_C": Message("continuous limit"), "tau_T": Message("transient limit")}
_PER_MINUTE = 60


def _rating(subject: str, findings: Sequence[Finding]) -> tuple[str, str]:
    """The class and the words for a part's worst required finding."""
    own = [item for item in findings if item.subject == subject and item.level == "required"]
    worst = min((item for item in own if item.status != "not-applicable"), key=severity, default=None)
    if worst is None:
        return "unjudged", ""
    share = max((item.utilisation for item in own if item.utilisation is not None), default=None)
    words = f"{wording.STATUS_WORDS[worst.status]} {'' if share is None else wording.percentage(share)}".strip()
    if worst.status == "pass":
        return "near" if (share or 0.0) > _NEAR_LIMIT else "within", words
    return "over" if (worst.waiver or worst).status == "fail" else "unjudged", words


def _stagger(ends: list[float], x: float, text: str) -> int:
    """The first row in which a label has room."""
    half = 3.0 * len(text) + 4
    row = next((row for row, end in enumerate(ends) if end < x - half), len(ends))
    ends[row : row + 1] = [x + half]
    return row


def layout(line: Data, findings: Sequence[Finding]) -> Iterator[Drawing]:
    if not line["shafts"]:
        return
    length = line["shafts"][-1]["end"]
    scale = (WIDTH - 2 * _MARGIN) / length
    radius = max(shaft["diameter"] for shaft in line["shafts"]) * scale / 2
    centre = radius + 24 + 2 * _ROW * min(len(line["shafts"]), 2)
    drawing = Drawing("shaft-line", Message("Shaft line, to scale"), 0)
    for side in (-1, 1):
        drawing.add("ellipse", "blade", cx=_MARGIN - 5, cy=centre + side * (radius + 12), rx=5, ry=14)
    for number, shaft in enumerate(line["shafts"]):
        style, words = _rating(shaft["id"], findings)
        x, width = _MARGIN + shaft["start"] * scale, (shaft["end"] - shaft["start"]) * scale
        depth = shaft["diameter"] * scale
        drawing.add("rect", f"part {style}", x=x, y=centre - depth / 2, width=width, height=depth)
        top = centre - radius - 12 - 2 * _ROW * (number % 2)
        drawing.label(x + width / 2, top - _ROW, f"{shaft['id']} Ø {with_unit(shaft['diameter'], units.LENGTH)}")
        drawing.label(x + width / 2, top, words, "middle strong")
    ends: list[float] = []
    for bearing in sorted(line["bearings"], key=lambda bearing: bearing["position"]):
        style, words = _rating(bearing["id"], findings)
        x, y = _MARGIN + bearing["position"] * scale, centre + radius
        drawing.add(
            "polygon", f"part {style}", points=f"{x:.1f},{y:.1f} {x - 7:.1f},{y + 13:.1f} {x + 7:.1f},{y + 13:.1f}"
        )
        below = y + 28 + 2.2 * _ROW * _stagger(ends, x, max(bearing["id"], words, key=len))
        drawing.label(x, below, bearing["id"])
        drawing.label(x, below + _ROW, words, "middle strong")
    drawing.height = round(centre + radius + 26 + 2.2 * _ROW * len(ends))
    drawing.legend = [
        ("key within", Message("up to 90 %")),
        ("key near", Message("90 to 100 %")),
        ("key over", Message("over the limit")),
        ("key unjudged", Message("undecided")),
    ]
    drawing.caption = Message(
        "Length {length}. Each part shows its worst status and greatest utilisation under the required rules.",
        length=with_unit(length, units.LENGTH),
    )
    yield drawing


def deflection(line: Data) -> Iterator[Drawing]:
    if curve := line["curve"]:
        across = Axis(Message("From the propeller"), units.LENGTH, curve["position"])
        headroom = (max(curve["deflection"]) - min(curve["deflection"])) * 0.2
        up = Axis(Message("Deflection"), units.LENGTH, [*curve["deflection"], max(curve["deflection"]) + headroom])
        chart = Chart("deflection", Message("Deflection and reactions"), across, up)
        chart.line(curve["position"], curve["deflection"])
        ends: list[float] = []
        for bearing in sorted(line["bearings"], key=lambda bearing: bearing["position"]):
            x, text = bearing["position"], with_unit(bearing["reaction"], units.FORCE)
            height = min(zip(curve["position"], curve["deflection"], strict=True), key=lambda at: abs(at[0] - x))[1]
            chart.mark(x, height, text, 8 + _ROW * _stagger(ends, chart.at(x, 0)[0], text))
        yield chart.drawing


def campbell(line: Data) -> Iterator[Drawing]:
    if not line["rated_speed"]:
        return
    top = _OVERSPEED * line["rated_speed"]
    for name in ("torsional", "lateral", "axial"):
        criticals = [critical for critical in line[f"{name}_criticals"] or () if critical["speed"] <= top]
        if not criticals:
            continue
        frequencies = sorted({critical["frequency"] for critical in criticals})
        ceiling = 1.15 * frequencies[-1]
        title = Message("Campbell diagram: {kind}", kind=str(SECTION_WORDS[name]).lower())
        across = Axis(Message("Engine speed"), units.ROTATION, [top])
        chart = Chart(f"campbell-{name}", title, across, Axis(Message("Frequency"), units.FREQUENCY, [ceiling]))
        for barred in _barred(line) if name == "torsional" else ():
            chart.band(*barred, Message("barred range"))
        for slope in sorted({round(_PER_MINUTE * item["frequency"] / item["speed"], 2) for item in criticals}):
            end = min(top, _PER_MINUTE * ceiling / slope)
            chart.line([0, end], [0, end * slope / _PER_MINUTE], Message("excitation, per engine turn"), "order")
            x, y = chart.at(end, end * slope / _PER_MINUTE)
            chart.drawing.label(x + 1, y, f"{slope:g}", "small start")
        for frequency in frequencies:
            chart.line([0, top], [frequency] * 2, Message("natural frequency"), "series s0")
        chart.line([line["rated_speed"]] * 2, [0, ceiling], Message("rated speed"), "limit")
        for critical in criticals:
            chart.mark(critical["speed"], critical["frequency"])
        yield chart.drawing


def mode_shapes(line: Data) -> Iterator[Drawing]:
    if modes := (line["torsional_modes"] or [])[:3]:
        places = list(map(float, range(1, len(modes[0]["masses"]) + 1)))
        across, up = Axis(Message("Mass"), None, places), Axis(Message("Relative amplitude"), None, [-1.0, 1.0])
        chart = Chart("mode-shapes", Message("Torsional mode shapes"), across, up, 190)
        for number, mode in enumerate(modes):
            swings = [mass["amplitude"] for mass in mode["masses"]]
            chart.line(places, swings, with_unit(mode["frequency"], units.FREQUENCY), f"series s{number}")
        chart.drawing.caption = ", ".join(f"{n} {mass['name']}" for n, mass in enumerate(modes[0]["masses"], start=1))
        yield chart.drawing


def _barred(line: Data) -> list[tuple[float, float]]:
    ranges = [(barred["lowest"], barred["highest"]) for barred in line["barred_ranges"]]
    return [ends for ends in ranges if None not in ends]


def torsional_stress(facts: Facts, part: ShaftLine, line: Data, rules: Sequence[Rule]) -> Iterator[Drawing]:
    """Against the limits of the first ruleset in use that sets them."""
    read = Reader(facts)
    rule = next((rule for rule in rules if rule.id.endswith("/torsional-stress") and _sets_limits(rule)), None)
    shafts = {read.label(shaft): shaft for shaft in part.shafts or ()}
    for curve in line["torsional_stresses"] or ():
        shaft = shafts[curve["shaft"]]
        points = read.maybe(shaft, "stress_points")
        if not curve["speed"] or isinstance(points, Unknown):
            continue
        limits: dict[str, list[tuple[float, float]]] = {name: [] for name in _LIMITS}
        for speed, point in zip(curve["speed"], points, strict=True) if rule else ():
            assert rule
            roots = {"vessel": facts.vessel, "line": part, "shaft": shaft, "point": point}
            values = values_of(rule, facts, roots, (*_LIMITS, "may_be_barred"))
            for name in _LIMITS if values["may_be_barred"] else ("tau_C",):
                if isinstance(value := values[name], float):
                    limits[name].append((speed, value))
        heights = [*curve["stress"], *(value for found in limits.values() for _, value in found)]
        chart = Chart(
            "torsional-stress",
            Message("Torsional stress in {shaft}", shaft=curve["shaft"]),
            Axis(Message("Engine speed"), units.ROTATION, curve["speed"]),
            Axis(Message("Stress"), units.STRESS, heights),
            190,
        )
        for barred in _barred(line):
            chart.band(*barred, Message("barred range"))
        is_sparse = len(curve["speed"]) < 20
        if not is_sparse:
            chart.line(curve["speed"], curve["stress"], Message("Stress"))
        for speed, stress in zip(curve["speed"], curve["stress"], strict=True) if is_sparse else ():
            chart.mark(speed, stress)
        for name, found in limits.items():
            if found and rule:
                style = "limit" if name == "tau_C" else "limit transient"
                found = [(0.97 * found[0][0], found[0][1]), *sorted(found)] if len(found) == 1 else sorted(found)
                chart.line([x for x, _ in found], [y for _, y in found], f"{_LIMITS[name]}, {rule.id}", style)
        yield chart.drawing


def _sets_limits(rule: Rule) -> bool:
    program = rule.program
    in_megapascals = all(program.units.get(name) is units.STRESS.report_unit for name in _LIMITS)
    runs_over_points = rule.for_each == "shaft" and program.over is not None and program.over.name == "point"
    return in_megapascals and runs_over_points and "may_be_barred" in program.names
