"""Writes the parts that sheets make, and what they add to the file's parts, into the vessel's tree of keys."""

from __future__ import annotations

import re
from dataclasses import replace

from rulecheck.reading.messages import Message
from rulecheck.reading.nodes import Entries, Items, Node, Scalar, unwrap
from rulecheck.reading.problems import Location
from rulecheck.sheets.contents import figure_in
from rulecheck.sheets.entries import SHAFT_DIAMETER
from rulecheck.sheets.words.naming import name_of
from rulecheck.vessel.keys.part import Part
from rulecheck.vessel.shafting.bearings import Bearing
from rulecheck.vessel.shafting.couplings import Coupling
from rulecheck.vessel.shafting.shafts import Shaft
from rulecheck.vessel.steering.rudders import RudderBearing
from rulecheck.vessel.structures.davits import Davit
from rulecheck.vessel.survey.from_sheets.targets import Target, Targets
from rulecheck.vessel.survey.from_sheets.tree import assumed, text_of, with_keys
from rulecheck.vessel.survey.plating import ChainLength, HullPlate

_LISTS: dict[type[Part], tuple[str | None, str]] = {
    Shaft: ("shaft_lines", "shafts"),
    Bearing: ("shaft_lines", "bearings"),
    Coupling: ("shaft_lines", "couplings"),
    RudderBearing: ("rudders", "bearings"),
    Davit: (None, "davits"),
    HullPlate: (None, "plates"),
    ChainLength: (None, "chains"),
}


def with_additions(root: Entries, targets: Targets) -> Entries:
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
        tail.keys["diameter"] = min(
            sizes, key=lambda node: figure.number if (figure := figure_in(text_of(node))) else 0
        )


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
