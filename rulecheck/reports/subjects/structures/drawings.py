"""A davit's arm, with its bending moment."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from rulecheck.facts.summaries import Data
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reports.charts import WIDTH, Drawing
from rulecheck.reports.tabulation import with_unit

_DAVIT_HEIGHT, _DAVIT_MARGIN = 300, 30


def davit(data: Data) -> Iterator[Drawing]:
    """The arm where its moment is greatest, with the moment drawn square to each leg."""
    if not (pose := data["governing"]):
        return
    arm, peak = pose["arm"], max(map(abs, pose["moment"]))
    lengths = [math.dist(*leg) for leg in pairwise(arm)]
    starts, depth = [0.0, *accumulate(lengths)], 0.16 * sum(lengths) / (peak or 1.0)
    outlines = [[arm[leg]] for leg in range(len(lengths))]
    crest = arm[0]
    for distance, leg, moment in zip(pose["distance"], pose["leg"], pose["moment"], strict=True):
        (x, z), along = arm[leg], distance - starts[leg]
        dx, dz = ((end - start) / lengths[leg] for start, end in zip(arm[leg], arm[leg + 1], strict=True))
        outlines[leg].append([x + dx * along - dz * abs(moment) * depth, z + dz * along + dx * abs(moment) * depth])
        crest = outlines[leg][-1] if abs(moment) == peak else crest
    everything = [*arm, *(pose["cylinder"] or ()), *(point for outline in outlines for point in outline)]
    (left, right), (low, high) = ((min(axis), max(axis)) for axis in zip(*everything, strict=True))
    scale = min(WIDTH / 2 / (right - left or 1.0), (_DAVIT_HEIGHT - 2 * _DAVIT_MARGIN - 20) / (high - low or 1.0))

    def at(point: Sequence[float]) -> tuple[float, float]:
        return WIDTH / 2 + (point[0] - (left + right) / 2) * scale, _DAVIT_MARGIN + (high - point[1]) * scale

    drawing = Drawing("davit", Message("Arm and bending moment"), _DAVIT_HEIGHT)
    for leg, outline in enumerate(outlines):
        drawing.path([at(point) for point in (*outline, arm[leg + 1])], "moment")
    drawing.path([at(point) for point in arm], "arm")
    drawing.legend = [("key moment", Message("bending moment, by size"))]
    if pose["cylinder"]:
        drawing.path([at(point) for point in pose["cylinder"]], "series s1")
        drawing.legend.append(("series s1", Message("cylinder")))
    (x, y), (foot_x, foot_y), (crest_x, crest_y) = at(arm[-1]), at(arm[0]), at(crest)
    drawing.path([(x, y), (x, y + 34), (x - 4, y + 25), (x + 4, y + 25), (x, y + 34)], "axis")
    drawing.add("circle", "mark", cx=foot_x, cy=foot_y, r=5)
    drawing.label(crest_x - 6, crest_y - 4, with_unit(peak, units.TORQUE), "halo strong end")
    drawing.caption = Message(
        "Before load factors, at {angle:.3g}° with {heel:.3g}° of heel and {trim:.3g}° of trim.",
        **{name: pose[name] for name in ("angle", "heel", "trim")},
    )
    yield drawing
