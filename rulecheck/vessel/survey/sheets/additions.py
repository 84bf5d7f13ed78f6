"""What sheets say of the parts themselves, written into the vessel's own tree of keys."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from rulecheck.reading.messages import Message, one_of, quoted
from rulecheck.reading.nodes import Entries, Items, Node, Scalar, unwrap
from rulecheck.reading.numbers import NumberStyle
from rulecheck.reading.problems import Location, RefusalError
from rulecheck.reading.quantities import Quantity
from rulecheck.vessel.keys.fields import ReadingContext
from rulecheck.vessel.keys.part import Part, fields_of
from rulecheck.vessel.shafting.bearings import LININGS, LUBRICANTS, Bearing, Bush
from rulecheck.vessel.shafting.couplings import Coupling
from rulecheck.vessel.shafting.shafts import Shaft
from rulecheck.vessel.steering.rudders import RudderBearing
from rulecheck.vessel.structures.davits import Davit
from rulecheck.vessel.survey.plating import ChainLength, HullPlate
from rulecheck.vessel.survey.sheets.figure_units import number_in
from rulecheck.vessel.survey.sheets.figures import SHAFT_DIAMETER, Figures
from rulecheck.vessel.survey.sheets.parts import Target, Targets, assumed, text_of
from rulecheck.vessel.survey.sheets.rows import Record
from rulecheck.vessel.survey.sheets.words.naming import name_of
from rulecheck.vessel.survey.sheets.words.vocabulary import words_of

_LISTS: dict[type[Part], tuple[str | None, str]] = {
    Shaft: ("shaft_lines", "shafts"),
    Bearing: ("shaft_lines", "bearings"),
    Coupling: ("shaft_lines", "couplings"),
    RudderBearing: ("rudders", "bearings"),
    Davit: (None, "davits"),
    HullPlate: (None, "plates"),
    ChainLength: (None, "chains"),
}
_STRICTER: dict[str, Callable[..., float]] = {
    **dict.fromkeys(("clearance_limit", "allowed_loss", "allowed_loss_share"), min),
    **dict.fromkeys(("running_clearance", "renewal_thickness", "renewal_diameter"), max),
}
_AGREEMENT = 0.02


def describe(target: Target, record: Record, figures: Figures) -> None:
    """The file's own values stand. Where the sheet belies one, the row's readings are in doubt."""
    said: dict[str, Node] = dict(figures.sizes)
    if issubclass(target.model, Bush):
        said |= _of_a_bush(target, record, figures)
    for key, node in said.items():
        if key.partition(".")[0] not in fields_of(target.model) and key != SHAFT_DIAMETER:
            continue
        known = getattr(target.part, key, None) if target.part else None
        if "." in key and target.part and key != SHAFT_DIAMETER:
            known = getattr(getattr(target.part, key.partition(".")[0]), key.partition(".")[2], None)
        known = known if known is not None else _value(target, key, target.keys.get(key))
        value = _value(target, key, node)
        if known is None:
            target.keys.setdefault(key, node)
        elif isinstance(known, Quantity) and isinstance(value, Quantity):
            if key in _STRICTER:
                if _STRICTER[key](known.si, value.si) != known.si:
                    target.keys[key] = node
            elif abs(known.si - value.si) > _AGREEMENT * known.si and isinstance(node, Scalar):
                _belie(record, key, node, known)
        elif value not in (None, known) and isinstance(node, Scalar):
            _belie(record, key, node, known)


def _belie(record: Record, key: str, node: Scalar, known: object) -> None:
    cell = record.name._replace(row=node.location.line, column=node.location.column)
    said = {"key": key, "value": node.text, "known": known}
    record.doubts.append(record.notes.doubt(cell, Message("{key} is {value} here, and {known} elsewhere", **said)))


def _value(target: Target, key: str, node: Node | None) -> object:
    spec = fields_of(target.model).get(key)
    try:
        context = ReadingContext(NumberStyle(trusts_commas=True))
        return spec.read(unwrap(node)[0], context) if spec and node else None
    except RefusalError:
        return None


def _of_a_bush(target: Target, record: Record, figures: Figures) -> dict[str, Node]:
    said: dict[str, Node] = {}
    for key, choices in (("lining", LININGS), ("lubricant", LUBRICANTS)):
        if cell := record.labels.get(key):
            words = words_of(cell.text)
            phrases = (cell.text, *words, *map(" ".join, pairwise(words)))
            found = {word for phrase in phrases if (word := choices.find(phrase))}
            # A rubber bearing has a bronze shell.
            found = found - {"bronze"} or found
            if len(found) == 1:
                said[key] = Scalar(found.pop(), record.notes.locate(cell))
                record.layout.read[cell.row, cell.column] = key
            else:
                record.notes.warn(
                    cell, Message("{text} is not a choice here", text=quoted(cell.text)), one_of(choices.options)
                )
    if text_of(said.get("lining")) in ("rubber", "lignum-vitae") and "lubricant" not in said and not target.part:
        said["lubricant"] = assumed(Scalar("water", said["lining"].location), Message("this lining runs in water"))
    if rests := record.block.title.facts.get("rests"):
        said["rests_on_bottom"] = Scalar("true", record.notes.locate(rests))
    if target.part is None:
        said |= _diameters(record, figures)
    return said


def _diameters(record: Record, figures: Figures) -> dict[str, Node]:
    """A column for the shaft gives its diameter. One for a sleeve or a journal does not."""
    journals = [(each.column, each.value) for each in figures.readings if each.key == "journal"]
    said: dict[str, Node] = {}
    if journals and "journal_diameter" not in figures.sizes:
        widest = max((value for _, value in journals), key=lambda value: number_in(value.text) or 0)
        said["journal_diameter"] = assumed(widest, Message("taken as the journal in the sheet"))
    if size := figures.sizes.get("journal_diameter"):
        pairs = (*record.block.title.common, *record.figures)
        journals += [(column, size) for column, cell in pairs if record.notes.locate(cell) == size.location]
    bare = [value for column, value in journals if not {"sleeve", "liner", "camisa"} & {*words_of(column.heading)}]
    if bare and SHAFT_DIAMETER not in figures.sizes:
        least = min(bare, key=lambda value: number_in(value.text) or 0)
        said[SHAFT_DIAMETER] = assumed(least, Message("taken as the journal in the sheet, with no liner"))
    return said


def with_additions(root: Entries, targets: Targets) -> Entries:
    """A copy: an anchor may share a block between twin lines."""
    made: dict[tuple[type[Part], str | None], list[Target]] = {}
    for target in list(targets.found.values()):
        if target.part is None:
            made.setdefault((target.model, target.side if _LISTS[target.model][0] else None), []).append(target)
        elif keys := _nested(target.keys):
            root = with_keys(root, _steps(target.part.origin.path), keys)
    for (model, side), group in list(made.items()):
        if model is Bearing:
            _settle_struts(group)
            _add_tail_shaft(group, made.setdefault((Shaft, side), []), targets)
    for (model, side), group in made.items():
        if group:
            root = _with_parts(root, model, side, group, targets)
    return root


def _settle_struts(bearings: list[Target]) -> None:
    """With a strut, the bearing next to the propeller is the strut's."""
    aft = [each for each in bearings if text_of(each.keys.get("role")) == "aft"]
    struts = [each for each in aft if "housing" in each.keys]
    for each in bearings if struts else ():
        role = each.keys.get("role")
        if text_of(role) in ("aft", "stern-tube") and "housing" not in each.keys and isinstance(role, Entries):
            why = role.entries["assumed"]
            each.keys["housing"] = replace(role, entries={"value": Scalar("stern-tube", role.location), "assumed": why})


def _add_tail_shaft(bearings: list[Target], shafts: list[Target], targets: Targets) -> None:
    aft = [each for each in bearings if text_of(each.keys.get("role")) in ("aft", "stern-tube")]
    if not aft or any(isinstance(part, Shaft) for part in targets.index.by_id.values()):
        return
    tail = next((shaft for shaft in shafts if text_of(shaft.keys.get("role")) == "propeller"), None)
    if tail is None:
        name = " ".join(filter(None, ("tail shaft", aft[0].side)))
        shafts.insert(0, tail := Target(targets.new_id(name), Shaft, aft[0].location))
        tail.keys["role"] = assumed(Scalar("propeller", tail.location), Message("it runs in the sheet's bearings"))
    if sizes := [each.keys[SHAFT_DIAMETER] for each in aft if SHAFT_DIAMETER in each.keys]:
        tail.keys["diameter"] = min(sizes, key=lambda node: number_in(text_of(node)) or 0)


def _with_parts(root: Entries, model: type[Part], side: str | None, group: list[Target], targets: Targets) -> Entries:
    holder, key = _LISTS[model]
    blocks: list[Node] = [_block(target.id, _nested(target.keys), target.location) for target in group]
    if holder is None:
        return with_keys(root, [], {key: Items(blocks, root.location)})
    owners = _listed(root, holder)
    sides = [name_of(text_of(owner.entries.get("id"))).side if isinstance(owner, Entries) else None for owner in owners]
    fitting = [at for at, own in enumerate(sides) if own == side] or ([0] if sides == [None] else [])
    if fitting:
        return with_keys(root, [holder, fitting[0]], {key: Items(blocks, root.location)})
    noun = "shaft line" if holder == "shaft_lines" else "rudder"
    name = targets.new_id(" ".join(filter(None, (noun, side))))
    owner = _block(name, {key: Items(blocks, group[0].location)}, group[0].location)
    return with_keys(root, [], {holder: Items([owner], root.location)})


def _listed(block: Entries, key: str) -> list[Node]:
    node = unwrap(block.entries[key])[0] if key in block.entries else None
    return [unwrap(item)[0] for item in node.items] if isinstance(node, Items) else []


def _block(name: str, keys: dict[str, Node], location: Location) -> Entries:
    entries = {"id": Scalar(name, location, quoted=True), **keys}
    return Entries(entries, location, {key: node.location for key, node in entries.items()})


def _nested(keys: dict[str, Node]) -> dict[str, Node]:
    plain = {key: node for key, node in keys.items() if "." not in key}
    if rope := {key.removeprefix("rope."): node for key, node in keys.items() if key.startswith("rope.")}:
        location = next(iter(rope.values())).location
        plain["rope"] = Entries(rope, location, {key: node.location for key, node in rope.items()})
    return plain


def _steps(path: str) -> list[str | int]:
    return [int(step) if step.isdigit() else step for step in re.findall(r"\w+", path)]


def with_keys(block: Entries, steps: list[str | int], keys: dict[str, Node]) -> Entries:
    changed = _with(block, steps, keys)
    assert isinstance(changed, Entries)
    return changed


def _with(node: Node, steps: list[str | int], keys: dict[str, Node]) -> Node:
    if isinstance(node, Entries) and (inner := unwrap(node)[0]) is not node:
        return replace(node, entries=node.entries | {"value": _with(inner, steps, keys)})
    if isinstance(node, Items) and steps:
        items = [_with(item, steps[1:], keys) if at == steps[0] else item for at, item in enumerate(node.items)]
        return replace(node, items=items)
    if not isinstance(node, Entries):
        return node
    if steps:
        key = str(steps[0])
        return replace(node, entries=node.entries | {key: _with(node.entries[key], steps[1:], keys)})
    entries, places = dict(node.entries), dict(node.key_locations)
    for key, added in keys.items():
        present = unwrap(entries[key])[0] if key in entries else None
        if isinstance(added, Items) and isinstance(present, Items):
            entries[key] = replace(present, items=[*present.items, *added.items])
        elif key == "rope" and isinstance(added, Entries) and isinstance(present, Entries):
            entries[key] = _with(entries[key], [], added.entries)
        else:
            entries[key], places[key] = added, added.location
    return Entries(entries, node.location, places)
