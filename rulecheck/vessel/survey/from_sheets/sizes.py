"""What a sheet says of a part itself: its sizes, its limits and its lining."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from itertools import pairwise

from rulecheck.reading.messages import Message, one_of, quoted
from rulecheck.reading.nodes import Node, Scalar, unwrap
from rulecheck.reading.numbers import NumberStyle
from rulecheck.reading.problems import RefusalError
from rulecheck.reading.quantities import Quantity
from rulecheck.reading.workbooks.tabs import Cell
from rulecheck.sheets.applying.sizes import LIMIT_NOT_USED, NOT_NEEDED
from rulecheck.sheets.entries import SHAFT_DIAMETER, Entry, Value
from rulecheck.sheets.words.vocabulary import terms_of, words_of
from rulecheck.vessel.keys.fields import ReadingContext
from rulecheck.vessel.keys.part import fields_of
from rulecheck.vessel.shafting.bearings import LININGS, LUBRICANTS, Bush
from rulecheck.vessel.survey.from_sheets.targets import Target
from rulecheck.vessel.survey.from_sheets.tree import assumed
from rulecheck.vessel.survey.plating import HullPlate

_STRICTER: dict[str, Callable[..., float]] = {
    **dict.fromkeys(("clearance_limit", "allowed_loss", "allowed_loss_share"), min),
    **dict.fromkeys(("running_clearance", "renewal_thickness", "renewal_diameter"), max),
    **dict.fromkeys(("coating_thickness", "substantial_thickness"), max),
}
_AGREEMENT = 0.02

Said = tuple[str, Node, Cell]
"""A key of the part, its value, and the cell that gave it."""


def describe(target: Target, entry: Entry, style: NumberStyle) -> None:
    """The file's own values stand, but the stricter of two limits is taken.

    A sheet that differs puts the row in doubt.
    """
    said: list[Said] = [(key, _node(entry, value, style), value.cell) for key, value in entry.sizes]
    if issubclass(target.model, Bush):
        said += [*_materials(target, entry), *([] if target.part else _diameters(entry, style))]
    if (criteria := entry.row.table.form.criteria) and target.model is HullPlate:
        word = Scalar(criteria, entry.row.table.location)
        said.append(("criteria", assumed(word, Message("from the form of the sheet")), entry.row.name))
    for key, node, cell in said:
        if key.partition(".")[0] in fields_of(target.model) or key == SHAFT_DIAMETER:
            _add(target, entry, key, node, cell)
        elif isinstance(node, Scalar) and key != "rests_on_bottom":
            entry.ledger.set_aside([cell], LIMIT_NOT_USED if key in _STRICTER else NOT_NEEDED)


def _add(target: Target, entry: Entry, key: str, node: Node, cell: Cell) -> None:
    known = target.own_value(key)
    if key not in target.keys and known is None:
        target.keys[key] = node
        return
    value, earlier = _value(target, key, node), _value(target, key, target.keys.get(key))
    known = earlier if known is None or (key in _STRICTER and earlier is not None) else known
    if value is None or known is None:
        # The value that cannot be read goes into the tree, where it is refused with its cause.
        target.keys |= {key: node} if value is None and key in fields_of(target.model) else {}
    elif key in _STRICTER and isinstance(known, Quantity) and isinstance(value, Quantity):
        target.keys |= {key: node} if _STRICTER[key](known.si, value.si) != known.si else {}
    elif isinstance(node, Scalar) and _differs(value, known):
        entry.doubt(
            cell, Message("{key} is {value} here, and {known} elsewhere", key=key, value=node.text, known=known)
        )


def _differs(value: object, known: object) -> bool:
    if isinstance(known, Quantity) and isinstance(value, Quantity):
        return abs(known.si - value.si) > _AGREEMENT * known.si
    return value != known


def _value(target: Target, key: str, node: Node | None) -> object:
    block, _, inner = key.partition(".")
    spec = fields_of(target.model).get(block)
    spec = fields_of(spec.model).get(inner) if inner and spec and hasattr(spec, "model") else None if inner else spec
    try:
        return spec.read(unwrap(node)[0], ReadingContext(NumberStyle(trusts_commas=True))) if spec and node else None
    except RefusalError:
        return None


def _node(entry: Entry, value: Value, style: NumberStyle) -> Scalar:
    """A size is read with the vessel file's numbers, so the sheet's decimal commas must not reach it."""
    text = value.text
    if found := re.match(r"(\d+),(\d+)(?![\d.,])", text):
        is_decimal = style.trusts_commas or len(found[2]) != 3
        text = f"{found[1]}.{found[2]}{'0' * (len(found[2]) == 3)}{text[found.end() :]}" if is_decimal else text
    return Scalar(text, entry.ledger.locate(value.cell), quoted=True)


def _materials(target: Target, entry: Entry) -> Iterator[Said]:
    for key, choices in (("lining", LININGS), ("lubricant", LUBRICANTS)):
        if (cell := entry.materials.get(key)) is None:
            continue
        words, location = words_of(cell.text), entry.ledger.locate(cell)
        phrases = (cell.text, *words, *map(" ".join, pairwise(words)))
        found = {word for phrase in phrases if (word := choices.find(phrase))}
        # A rubber bearing has a bronze shell.
        found = found - {"bronze"} or found
        if len(found) != 1:
            entry.ledger.warn(
                cell, Message("{text} is not a choice here", text=quoted(cell.text)), one_of(choices.options)
            )
            continue
        entry.ledger.mark(cell, "size", key)
        yield key, Scalar(word := found.pop(), location), cell
        if word in ("rubber", "lignum-vitae") and "lubricant" not in entry.materials and not target.part:
            yield "lubricant", assumed(Scalar("water", location), Message("this lining runs in water")), cell
    if rests := entry.row.context.facts.get("rests") or entry.row.table.foot.facts.get("rests"):
        yield "rests_on_bottom", Scalar("true", entry.ledger.locate(rests)), rests


def _diameters(entry: Entry, style: NumberStyle) -> Iterator[Said]:
    """A column for the shaft gives the shaft's diameter too. A column for its sleeve does not."""
    journals, size = [value for key, value in entry.measurements if key == "journal"], entry.size("journal_diameter")
    if journals and not size:
        widest = max(journals, key=lambda value: value.mm)
        yield (
            "journal_diameter",
            assumed(_node(entry, widest, style), Message("taken as the journal in the sheet")),
            widest.cell,
        )
    bare = [value for value in (*journals, size) if value and "liner" not in terms_of(value.column.heading).meanings]
    if bare and not entry.size(SHAFT_DIAMETER):
        least = min(bare, key=lambda value: value.mm)
        why = Message("taken as the journal in the sheet, with no liner")
        yield SHAFT_DIAMETER, assumed(_node(entry, least, style), why), least.cell
