"""How a sheet was understood, and what was set aside in it, in words for any report."""

from __future__ import annotations

import shlex
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import PurePath
from typing import TYPE_CHECKING

from rulecheck.reading.messages import Message, language
from rulecheck.reports import wording
from rulecheck.sheets.forms.model import LABELS, NAMES, Column
from rulecheck.sheets.ledger import CellRole, Ledger, SetAside
from rulecheck.vessel.keys.meanings import meanings_of
from rulecheck.vessel.loading import is_sheet
from rulecheck.vessel.model import Vessel
from rulecheck.vessel.propulsion.hull import Hull
from rulecheck.vessel.shafting.bearings import Bearing
from rulecheck.vessel.shafting.shafts import Shaft
from rulecheck.vessel.survey.plating import ChainLength, HullPlate
from rulecheck.vessel.survey.readings import Reading

if TYPE_CHECKING:
    from rulecheck.sheets.entries import Table

CELL_ROLES: dict[CellRole, Message] = {
    "reading": Message("readings"),
    "size": Message("sizes"),
    "limit": Message("limits"),
    "checked": Message("cross-checked"),
    "name": Message("names and places"),
    "remark": Message("remarks"),
    "heading": Message("headings"),
    "title": Message("title and notes"),
    "total": Message("totals"),
    "empty": Message("not filled in"),
    "aside": Message("set aside"),
}
_NOT_UNDERSTOOD = Message("not understood")
_COLUMN_ROLES: dict[str, Message] = {
    **dict.fromkeys(NAMES, Message("names the part")),
    "unknown": _NOT_UNDERSTOOD,
    "unsure": _NOT_UNDERSTOOD,
    "remark": CELL_ROLES["remark"],
    "other": Message("no rule needs this"),
    "skip": Message("skipped, as was asked"),
    "earlier": Message("not read: an earlier docking, with no date"),
}
_WORDS = {
    "side": Message("side"),
    "unit": Message("unit"),
    "measure": Message("measure"),
    "vessel": Message("vessel"),
    "port": Message("port"),
    "starboard": Message("starboard"),
    "top": Message("top"),
    "bottom": Message("bottom"),
    "forward": Message("fwd"),
    "aft": Message("aft"),
    "docking": Message("as-found"),
    "undocking": Message("as-left"),
    "loss": Message("loss, cross-checked"),
    "margin": Message("margin, cross-checked"),
    "mean": Message("mean, cross-checked"),
    "greatest": Message("greatest reading, cross-checked"),
    "least": Message("least reading, cross-checked"),
    **dict.fromkeys(NAMES, Message("names the part")),
}
_MOST_LISTED = 20


def key_in_words(key: str) -> str:
    """An English key speaks for itself."""
    labels = (meanings_of(model).get(key) for model in (Reading, Bearing, HullPlate, ChainLength, Shaft, Vessel, Hull))
    meaning = next(filter(None, labels), None) if language.get() != "en" and key not in _WORDS else None
    return str(meaning.label).lower() if meaning else str(_WORDS.get(key, key))


def meaning_of(at: int, column: Column, table: Table) -> str:
    """By what its cells became, which is what counts."""
    cells = [line.own[at].position for line in table.lines if at in line.own]
    keys = dict.fromkeys(key for position in cells if (key := table.ledger.keys.get(position)) and key != "defect")
    if not keys or column.role in _COLUMN_ROLES:
        return str(_COLUMN_ROLES.get(column.role, Message("nothing is read from it")))
    details = [column.side, column.station, column.direction, column.stage, column.date, column.unit]
    details = details if column.role not in LABELS else []
    return ", ".join((" / ".join(map(key_in_words, keys)), *(str(_WORDS.get(each, each)) for each in details if each)))


def cell_counts(ledgers: Sequence[Ledger]) -> Message:
    counts = Counter(role for ledger in ledgers for role in ledger.roles.values())
    listed = "; ".join(f"{words}: {counts[role]}" for role, words in CELL_ROLES.items() if counts[role])
    return Message(
        "{count} filled {count:cell|cells}. {roles}", count=counts.total(), roles=listed[:1].upper() + listed[1:]
    )


def where(block: SetAside, checked_file: str) -> str:
    """The sheet's own name is given only where another file was checked."""
    return block.reference if is_sheet(checked_file) else f"{PurePath(block.location.file).name}: {block.reference}"


def why(block: SetAside, checked_file: str) -> str:
    """The cause, and for a block that keeps the check from passing, the step that explains it or skips it."""
    cause = "; ".join(str(part) for part in (block.reason.cause, block.reason.hint) if part)
    if not block.blocks:
        return cause
    if is_sheet(checked_file):
        return str(
            Message("{cause}. To leave it out, give --skip {range}", cause=cause, range=shlex.quote(block.reference))
        )
    return str(
        Message(
            '{cause}. To leave it out, add "{range}" to the skip list of the sheet', cause=cause, range=block.reference
        )
    )


def set_aside_lines(blocks: Sequence[SetAside], checked_file: str, *, lists_all: bool) -> Iterator[str]:
    """Those that keep the check from passing come first. The others share a line for each cause."""
    blocking = [block for block in blocks if block.blocks]
    shown = blocking if lists_all else blocking[:_MOST_LISTED]
    yield from (f"{where(block, checked_file)}: {why(block, checked_file)}" for block in shown)
    if len(shown) < len(blocking):
        yield str(Message("{count} more are listed with --all", count=len(blocking) - len(shown)))
    places: dict[str, list[str]] = {}
    for block in (block for block in blocks if not block.blocks):
        places.setdefault(why(block, checked_file), []).append(where(block, checked_file))
    for cause, listed in places.items():
        yield f"{', '.join(listed) if lists_all else wording.first_few(listed)}: {cause}"
