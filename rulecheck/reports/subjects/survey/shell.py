"""The shell's losses, by strake and frame."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rulecheck.engine.findings import Finding
from rulecheck.facts.store import Facts, Reader
from rulecheck.facts.unknown import Unknown
from rulecheck.reading.messages import Message
from rulecheck.reports.charts import WIDTH, Drawing
from rulecheck.sheets.words.naming import name_of
from rulecheck.vessel.survey.plating import HullPlate

_SHELL = (None, "keel", "bottom", "side", "sheer-strake")
_LEFT, _ROW, _FOOT = 60, 22, 36
_PAINTS = ("unjudged", "within", "near", "over")


class Patch(NamedTuple):
    strake: str
    first: float
    last: float
    loss: float
    paint: str


def shell_losses(facts: Facts, findings: Sequence[Finding]) -> Iterator[Drawing]:
    """Along the frames where the plates give them, and otherwise by the number in each plate's name."""
    plates = [plate for plate in facts.vessel.plates or () if plate.strake and plate.member in _SHELL]
    by_frame = any(re.search(r"\d", plate.frame or "") for plate in plates)
    paints: dict[str, str] = {}
    for finding in findings:
        if finding.subject_kind == "HullPlate" and finding.status != "not-applicable":
            is_over = finding.status == "fail" and finding.level == "required"
            paint = "over" if is_over else "within" if finding.status == "pass" else "near"
            paints[finding.subject] = max(paint, paints.get(finding.subject, paint), key=_PAINTS.index)
    sides: dict[str | None, list[Patch]] = {}
    for plate in plates:
        name = facts.index.place(plate).subject
        if patch := _patch(facts, plate, plate.frame or "" if by_frame else name, paints.get(name, "unjudged")):
            sides.setdefault(name_of(name).side, []).append(patch)
    titles = {None: Message("Loss of shell plating"), "port": Message("Loss of shell plating, port side")}
    for side, patches in sorted(sides.items(), key=str):
        title = titles.get(side, Message("Loss of shell plating, starboard side"))
        yield _expansion(title, patches, Message("Frame") if by_frame else Message("Plate number"))


def _patch(facts: Facts, plate: HullPlate, place: str, paint: str) -> Patch | None:
    left = Reader(facts).maybe(plate, "thickness")
    ends = [float(number) for number in re.findall(r"(?<![\d ])-?\d{1,4}|\d{1,4}", place)[:2]]
    if isinstance(left, Unknown) or not ends or not plate.original_thickness:
        return None
    is_range = plate.frame == place and min(ends) < max(ends)
    first, last = (min(ends), max(ends)) if is_range else (ends[0] - 0.5, ends[0] + 0.5)
    return Patch(plate.strake or "", first, last, 1 - left / plate.original_thickness.si, paint)


def _expansion(title: Message, patches: list[Patch], along: Message) -> Drawing:
    # The keel is K, and lies below A.
    strakes = sorted({patch.strake for patch in patches}, key=lambda name: (name[:1] != "K", name), reverse=True)
    start, end = min(patch.first for patch in patches), max(patch.last for patch in patches)
    scale, base = (WIDTH - _LEFT - 20) / (end - start), 6.0 + _ROW * len(strakes)
    drawing = Drawing("shell", title, base + _FOOT)
    for row, strake in enumerate(strakes):
        drawing.label(_LEFT - 8, 6.0 + _ROW * row + 15, strake[:8], "end")
    for patch in sorted(patches, key=lambda patch: (_PAINTS.index(patch.paint), patch.loss)):
        x, y = _LEFT + (patch.first - start) * scale, 6.0 + _ROW * strakes.index(patch.strake)
        width = (patch.last - patch.first) * scale
        drawing.add("rect", f"part {patch.paint}", x=x, y=y, width=width, height=_ROW)
        if width > 24:
            drawing.label(x + width / 2, y + 15, f"{max(patch.loss, 0) * 100:.0f}{'✗' * (patch.paint == 'over')}")
    step = next((step for step in (1, 2, 5, 10, 20, 50, 100) if step * scale >= 34), 1000)
    for tick in range(-int(-start // step) * step, int(end) + 1, step):
        drawing.label(_LEFT + (tick - start) * scale, base + 14, tick)
    drawing.label((WIDTH + _LEFT) / 2, base + 30, along)
    drawing.caption = Message("In % of the original thickness. Red and ✗: renew. Yellow: undecided or advised on.")
    return drawing
