"""Small changes to a vessel's tree of keys. Each gives a copy, since an anchor may share a block between twin lines."""

from __future__ import annotations

from dataclasses import replace

from rulecheck.reading.messages import Message
from rulecheck.reading.nodes import Entries, Items, Node, Scalar, unwrap


def assumed(value: Scalar, why: Message) -> Entries:
    return Entries({"value": value, "assumed": Scalar(str(why), value.location, quoted=True)}, value.location)


def text_of(node: Node | None) -> str:
    node = node.entries.get("value") if isinstance(node, Entries) else node
    return node.text if isinstance(node, Scalar) else ""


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
