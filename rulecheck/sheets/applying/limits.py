"""Keeps a part from passing where its limit may have been misread, or may be the one in the row above."""

from __future__ import annotations

from rulecheck.reading.messages import Message, quoted
from rulecheck.sheets import arithmetic
from rulecheck.sheets.applying.values import WIDEST_CLEARANCE
from rulecheck.sheets.entries import SIZE_OF, Entry, Value
from rulecheck.sheets.words.vocabulary import terms_of

_LEAST_SIZES = ("renewal_thickness", "renewal_diameter")
# No yard lets a part wear below this share of its original size, so a smaller `Min` is more likely a reading.
_LOWEST_LIKELY_LIMIT = {"plate": 0.6, "chain": 0.8}
_ROUNDING = 0.051

Limit = tuple[float, Value]
"""In millimetres: the least size or the greatest clearance. With it, the figure that gives it."""


def doubt_limits(entries: list[Entry]) -> None:
    above: dict[tuple[int, str, object], Entry] = {}
    for entry in entries:
        like_it = id(entry.ledger), entry.kind, entry.row.table.form.heading_texts
        if limits := _limits_of(entry, entry):
            _doubt_a_bare_extreme(entry, limits)
            above[like_it] = entry
        elif like_it in above:
            _doubt_an_empty_limit(
                entry, [each for each in _limits_of(entry, above[like_it]) if each[1].column.heading_at]
            )


def _limits_of(entry: Entry, source: Entry) -> list[Limit]:
    """What the limits in the row of `source` come to for this part. A least size is for one original size only."""
    limits, original = [], entry.original and entry.original.mm
    is_alike = original == (source.original and source.original.mm)
    for key, value in source.sizes:
        if key == "clearance_limit" or (key in _LEAST_SIZES and is_alike):
            limits.append((value.mm, value))
        elif key == "allowed_loss" and original:
            limits.append((original - value.mm, value))
        elif key == "allowed_loss_share" and original:
            limits.append((original * max(value.number, 100 - value.number) / 100, value))
    return limits


def _is_worse(entry: Entry, size: float, than: float) -> bool:
    return size < than - _ROUNDING if entry.kind in SIZE_OF else size > than + _ROUNDING


def _doubt_a_bare_extreme(entry: Entry, limits: list[Limit]) -> None:
    """`Min` may be a limit or the lowest reading. That matters where it would fail as a reading."""
    others = [size for size, _ in limits]
    if entry.kind in SIZE_OF and entry.original:
        others.append(_LOWEST_LIKELY_LIMIT[entry.kind] * entry.original.mm)
    for size, value in limits:
        terms = terms_of(value.column.heading)
        is_bare = terms.among(("least", "most")) and not terms.among(("limit", "renewal", "loss"))
        if is_bare and size == value.mm and any(_is_worse(entry, size, other) for other in others):
            cause = Message("{text} is taken as a limit, but may be the worst reading", text=quoted(value.text))
            entry.doubt(value.cell, cause, Message("if it is a reading, write it in a column of readings"))


def _doubt_an_empty_limit(entry: Entry, above: list[Limit]) -> None:
    """A yard may write a limit once, for the rows under it too."""
    readings = [(value.column, value.mm) for key, value in entry.measurements if key != "pit_depth"]
    sizes = [size for _, size in readings]
    if entry.kind not in SIZE_OF:
        sizes = [size for size in arithmetic.summaries_of(readings) if size < WIDEST_CLEARANCE]
    for limit, value in above:
        if any(_is_worse(entry, size, limit) for size in sizes):
            cause = Message("this row has no limit, and would fail the {text} of a row above", text=quoted(value.text))
            entry.doubt(entry.row.name, cause, Message("write its own limit in it"))
