"""Checks a ruleset file against the JSON Schema, and words each fault for its author."""

from __future__ import annotations

import json
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rulecheck.reading.messages import Message, quoted, suggest
from rulecheck.reading.nodes import Entries, Items, Node, to_plain
from rulecheck.reading.problems import Problem

if TYPE_CHECKING:
    from jsonschema import ValidationError

_SHAPES = {"object": Message("a block of keys"), "array": Message("a list")}


@cache
def ruleset_schema() -> dict[str, Any]:
    schema: dict[str, Any] = json.loads(Path(__file__).with_name("ruleset.schema.json").read_text("utf-8"))
    return schema


def schema_problems(root: Entries, *, is_header: bool) -> Iterator[tuple[int | None, Problem]]:
    """Each fault, with the position of the rule that holds it if one does."""
    from jsonschema import Draft202012Validator

    schema = ruleset_schema()
    part = {"$defs": schema["$defs"], "$ref": "#/$defs/header" if is_header else "#/$defs/topic"}
    for error in Draft202012Validator(part).iter_errors(to_plain(root)):
        path = list(error.absolute_path)
        node: Node = root
        for step in path:
            node = node.items[int(step)] if isinstance(node, Items) else node.entries[str(step)]  # type: ignore[union-attr]
        key = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in path).lstrip(".")
        rule = int(path[1]) if len(path) > 1 and path[0] == "rules" else None
        for problem in _explain(error, node, key):
            yield rule, problem


def _explain(error: ValidationError, node: Node, key: str) -> Iterator[Problem]:
    expected: Any = error.validator_value
    schema: Any = error.schema
    if error.validator == "additionalProperties" and isinstance(node, Entries):
        for name in node.entries:
            if name not in schema["properties"] and (key or not name.startswith("x-")):
                yield Problem(
                    node.locate(name),
                    f"{key}.{name}".lstrip("."),
                    Message("unknown key"),
                    suggest(name, schema["properties"]),
                )
    elif error.validator == "required" and isinstance(node, Entries):
        for name in expected:
            if name not in node.entries:
                yield Problem(node.location, key, Message("the key {name} is required here", name=quoted(name)))
    elif error.validator == "enum":
        written = str(error.instance)
        choices = dict.fromkeys(map(str, expected))
        yield Problem(
            node.location,
            key,
            Message("{text} is not a choice here", text=quoted(written)),
            suggest(written, choices),
        )
    elif error.instance is None:
        yield Problem(node.location, key, Message("no value is given"))
    elif error.validator == "type":
        shape = _SHAPES.get(expected if isinstance(expected, str) else expected[0], Message("a single value"))
        yield Problem(node.location, key, Message("expected {shape}", shape=shape))
    elif error.validator == "pattern":
        yield Problem(node.location, key, Message("an id takes lower-case letters, digits and hyphens"))
    elif error.validator in ("anyOf", "oneOf"):
        names = ", ".join(option["required"][0] for option in expected)
        yield Problem(node.location, key, Message("give one of: {names}", names=names))
    elif error.validator == "not" and "required" not in expected:
        yield Problem(node.location, key, Message("expected a single value"))
    elif error.validator == "not":
        yield Problem(node.location, key, Message("give one of: {names}", names=", ".join(expected["required"])))
    else:
        yield Problem(node.location, key, Message("too few or too many entries"))
