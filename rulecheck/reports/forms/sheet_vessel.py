"""The vessel file that goes on from a sheet: its parts, to be corrected and added to."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence

from rulecheck.reading.messages import Message
from rulecheck.reading.nodes import Entries, Items, Node, Scalar, unwrap
from rulecheck.vessel.keys.meanings import meanings_of
from rulecheck.vessel.keys.part import Part, fields_of
from rulecheck.vessel.model import FORMAT, Vessel
from rulecheck.vessel.propulsion.hull import Hull
from rulecheck.vessel.shafting.bearings import Bearing
from rulecheck.vessel.shafting.shafts import Shaft
from rulecheck.vessel.steering.rudders import RudderBearing
from rulecheck.vessel.structures.davits import Davit

_ASKED: dict[type[Part], tuple[str, ...]] = {
    Vessel: ("service", "hull", "next_docking"),
    Hull: ("length",),
    Shaft: ("diameter",),
    Bearing: ("role", "lining", "lubricant"),
    Davit: ("load",),
    RudderBearing: ("role", "lining"),
}
_LEFT_IN_THE_SHEET = ("format", "name", "plates", "chains", "surveys")


def sheet_vessel(
    vessel: Vessel, sheet: str, rulesets: Sequence[str], form: str | None = None, skip: Sequence[str] = ()
) -> str:
    settings = {key: value for key, value in (("file", sheet), ("form", form), ("skip", list(skip))) if value}
    readings = json.dumps(settings, ensure_ascii=False) if form or skip else _quoted(sheet)
    root, day = vessel.origin.node, vessel.surveys[0].date if vessel.surveys else None
    own = Entries({key: node for key, node in root.entries.items() if key not in _LEFT_IN_THE_SHEET}, root.location)
    lines = [
        f"# {Message('Made from the sheet, which still holds the readings, the plating and the chain.')}",
        f"# {Message('Check each assumed value, then write it alone. Fill in the blanks that you know.')}",
        f"format: {FORMAT}",
        f"name: {_quoted(vessel.name)}",
        f"rulesets: {json.dumps(list(rulesets), ensure_ascii=False) if rulesets else ' # [kr-survey, directemar]'}",
        *_block(own, Vessel),
        "surveys:",
        f"  - date: {day or ' # YYYY-MM-DD'}",
        "    stage: docking",
        f"    readings: {readings}",
    ]
    return "\n".join(lines) + "\n"


def _quoted(text: str) -> str:
    is_plain = re.fullmatch(r"\w(?:[\w ./%-]*[\w%])?", text) and text.casefold() not in ("null", "none")
    return text if is_plain else json.dumps(text, ensure_ascii=not text.isprintable())


def _block(block: Entries, model: type[Part]) -> Iterator[str]:
    for key in dict.fromkeys((*block.entries, *_ASKED.get(model, ()))):
        node: Node | None = block.entries.get(key)
        inner = getattr(fields_of(model)[key], "model", None)
        value, why = unwrap(node) if node else (None, None)
        if isinstance(value, Scalar):
            text = _quoted(value.text)
            yield f"{key}: {text}" if why is None else f"{key}: {{value: {text}, assumed: {_quoted(why)}}}"
        elif inner and isinstance(value, Items):
            yield f"{key}:"
            for item in value.items:
                assert isinstance(item, Entries)
                yield from (("    " if at else "  - ") + line for at, line in enumerate(_block(item, inner)))
        elif inner:
            yield f"{key}:"
            nested = value if isinstance(value, Entries) else Entries({}, block.location)
            yield from (f"  {line}" for line in _block(nested, inner))
        else:
            yield f"{key}:  # {meanings_of(model)[key]}"
