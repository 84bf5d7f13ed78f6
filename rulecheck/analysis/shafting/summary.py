"""What `analyse` says of a shaft line's alignment."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

from rulecheck.facts.store import Reader
from rulecheck.facts.summaries import Data, OffsetAdvice, Sections, Summary, reported
from rulecheck.facts.unknown import Unknown
from rulecheck.reading import units
from rulecheck.vessel.keys.part import Part
from rulecheck.vessel.shafting.lines import ShaftLine


def _of_line(sections: Sections, line: ShaftLine) -> Data:
    index = sections.facts.index
    unsolved = [{"id": index.place(bearing).label, "reaction": None} for bearing in line.bearings or ()]
    data: Data = {"bearings": unsolved, "influence": None}
    data |= dict.fromkeys(("weight", "shafts", "curve", "flanges", "suggested_offsets"))
    if aligned := sections.attempt("alignment", partial(_alignment, line=line)):
        data |= aligned
        data["flanges"] = sections.attempt("flanges", partial(_flanges, line=line))
        if advice := sections.adviser.offsets(line):
            data["suggested_offsets"] = _suggestion(Reader(sections.facts), line, advice)
    read = Reader(sections.facts)
    plain = [bearing for bearing in line.bearings or () if bearing.lining != "rolling"]
    data["running"] = _known(read, plain, speed=("sliding_speed", units.SLIDING_SPEED), pv=("pv", units.PRESSURE_SPEED))
    bolted = {"force": ("bolt_tightening_force", units.FORCE), "torque": ("bolt_tightening_torque", units.TORQUE)}
    data["tightening"] = _known(read, line.couplings or (), **bolted)
    return data


def _known(read: Reader, parts: Iterable[Part], **figures: tuple[str, units.Kind]) -> list[Data]:
    """A row for each part that has any of the figures."""
    rows = []
    for part in parts:
        values = {key: (read.maybe(part, path), kind) for key, (path, kind) in figures.items()}
        row = {
            key: None if isinstance(value, Unknown) else reported(value, kind) for key, (value, kind) in values.items()
        }
        rows += [{"id": read.label(part), **row}] if any(row.values()) else []
    return rows


def _in_file_order(read: Reader, line: ShaftLine) -> list[int]:
    """With the gearbox's own bearing last, if the file only implies it."""
    numbers, at_end = read.all(line, "support_numbers", "end_support")
    return [numbers[id(bearing)] for bearing in (*(line.bearings or ()), at_end) if bearing]


def _alignment(read: Reader, line: ShaftLine) -> Data:
    layout, conditions, worn, worn_out = read.all(line, "layout", "alignments", "worn_alignment", "worn_out_alignment")
    aft = read.maybe(line, "aft_bearing") if worn_out else None
    cold, hot, order = conditions["cold"], conditions.get("hot"), _in_file_order(read, line)
    bearings = []
    for number in order:
        bearing, support, reaction = layout.bearings[number], layout.beam.supports[number], cold.reactions[number]
        sizes = read.maybe(bearing, "length"), read.maybe(bearing, "running_diameter")
        has_area = not any(isinstance(size, Unknown) for size in sizes)
        bearings.append(
            {
                "id": read.label(bearing),
                "position": reported(support.position, units.LENGTH),
                "offset": reported(support.offset, units.LENGTH),
                "reaction": reported(reaction, units.FORCE),
                "pressure": reported(reaction / (sizes[0] * sizes[1]) if has_area else None, units.STRESS),
                "slope": reported(cold.support_slopes[number], units.ANGLE),
                "hot_reaction": reported(hot and hot.reactions[number], units.FORCE),
                "weardown": reported(read.maybe(bearing, "weardown"), units.LENGTH),
                "worn_reaction": reported(worn and worn.reactions[number], units.FORCE),
                "permitted_weardown": reported(
                    read(aft, "permitted_weardown") if bearing is aft else None, units.LENGTH
                ),
                "worn_out_reaction": reported(worn_out and worn_out.reactions[number], units.FORCE),
            }
        )
    curve = {
        "position": (cold.x, units.LENGTH),
        "deflection": (cold.deflection, units.LENGTH),
        "slope": (cold.slope, units.ANGLE),
        "moment": (cold.moment, units.TORQUE),
        "stress": (cold.stress, units.STRESS),
    }
    return {
        "bearings": bearings,
        "weight": reported(cold.weight, units.FORCE),
        "influence": (cold.influence[order][:, order] / units.STIFFNESS.report_unit.to_si(1)).tolist(),
        "shafts": [
            {"id": read.label(shaft)}
            | {key: reported(getattr(piece, key), units.LENGTH) for key in ("start", "end", "diameter", "bore")}
            for shaft, piece in zip(layout.shafts, layout.beam.segments, strict=True)
        ],
        "curve": {key: (values / kind.report_unit.to_si(1)).tolist() for key, (values, kind) in curve.items()},
    }


def _flanges(read: Reader, line: ShaftLine) -> list[Data]:
    flanges = []
    for opening in read(line, "openings"):
        diameter = read.stated(opening.coupling, "flange_diameter")
        flanges.append(
            {
                "id": read.label(opening.coupling),
                "sag": reported(opening.sag, units.LENGTH),
                "angle": reported(opening.angle, units.ANGLE),
                "gap": reported(diameter and diameter * opening.angle, units.LENGTH),
            }
        )
    return flanges


def _suggestion(read: Reader, line: ShaftLine, advice: OffsetAdvice) -> Data:
    bearings = [
        {
            "id": read.label(read(line, "layout").bearings[number]),
            "least_load": reported(advice.load_limits[number][0], units.FORCE),
            "greatest_load": reported(advice.load_limits[number][1], units.FORCE),
            "offset": reported(advice.offsets[number] if advice.offsets else None, units.LENGTH),
            "reaction": reported(advice.reactions[number] if advice.reactions else None, units.FORCE),
        }
        for number in _in_file_order(read, line)
    ]
    return {"outcome": advice.outcome, "bearings": bearings}


SUMMARY = Summary(of_each={"shaft_lines": _of_line})
