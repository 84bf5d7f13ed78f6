"""Sets aside the rows that a sheet gives for another vessel."""

from __future__ import annotations

from rulecheck.reading.messages import Message, quoted
from rulecheck.sheets.entries import Row
from rulecheck.sheets.ledger import Reason
from rulecheck.sheets.words.vessel_names import is_same_vessel, mentions_another_vessel


def vessel_named_for(row: Row) -> str | None:
    cell = row.labels.get("vessel") or row.context.facts.get("name") or row.table.foot.facts.get("name")
    return cell.text if cell else None


def rows_of_this_vessel(rows: list[Row], names: tuple[str, ...]) -> list[Row]:
    """With no `names`, the vessel is the first that the sheet names."""
    own = names or tuple(filter(None, map(vessel_named_for, rows)))[:1]
    others: dict[object, Reason | None] = {}
    kept = []
    for row in rows:
        key = vessel_named_for(row), row.captions
        if key not in others:
            others[key] = _reason(*key, own, can_be_renamed=bool(names)) if own else None
        if reason := others[key]:
            row.table.ledger.set_aside(row.cells, reason)
        else:
            kept.append(row)
    return kept


def _reason(
    named: str | None, captions: tuple[str, ...], own: tuple[str, ...], *, can_be_renamed: bool
) -> Reason | None:
    mentioned = (text for text in captions if all(mentions_another_vessel(text, name) for name in own))
    other = named if named and not any(is_same_vessel(named, name) for name in own) else next(mentioned, None)
    if other is None:
        return None
    cause = Message("this is of {other}, and not of {name}", other=quoted(other), name=quoted(own[0]))
    same = Message("if they are one vessel, write vessel: {name} beside the sheet's file", name=quoted(other))
    return Reason(cause, same if can_be_renamed else None)
