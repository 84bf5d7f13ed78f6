"""Checks a rule's paths against the vessel model, and their units against each field's kind."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal

from rulecheck.facts.catalogue import ValueType, attributes_of, meaning_at, resolve
from rulecheck.facts.scopes import root_models
from rulecheck.reading.messages import Message, quoted, suggest
from rulecheck.reading.problems import RefusalError
from rulecheck.reading.units import Unit
from rulecheck.rules.language.frames import Binding


class Binder:
    def __init__(self, scope: str, aliases: Mapping[str, str]) -> None:
        self.roots = root_models(scope)
        self.aliases = {"hull": "vessel.hull", **aliases}
        self.over: Binding | None = None

    def locate(self, path: str) -> tuple[str, tuple[str, ...], ValueType]:
        first, dot, rest = path.partition(".")
        root, *steps = (self.aliases.get(first, first) + dot + rest).split(".")
        if root not in self.roots:
            raise RefusalError(
                Message("a path in this rule cannot start with {root}", root=quoted(root)),
                suggest(root, [*self.roots, *self.aliases]),
            )
        return root, tuple(steps), resolve(self.roots[root], tuple(steps), root)

    def range_over(self, name: str, path: str) -> None:
        """Let paths start from `name`, which stands for each entry of the list at `path`."""
        root, steps, found = self.locate(path)
        if found.form != "list" or not found.model:
            raise RefusalError(Message("{path} is not a list", path=path))
        if name in self.roots or name in self.aliases:
            raise RefusalError(Message("{name} is defined twice", name=quoted(name)))
        self.roots[name] = found.model
        self.over = Binding(name, path, root, steps, found)

    def bind(
        self, name: str, path: str, spelling: str | None, test: Literal["declared", "fitted"] | None = None
    ) -> Binding:
        root, steps, found = self.locate(path)
        is_value = found.form not in ("part", "list")
        if test == "fitted" and is_value:
            raise RefusalError(Message("{path} is a value, not a part that can be fitted", path=path))
        if not test and not is_value:
            keys = attributes_of(found.model) if found.form == "part" and found.model else {}
            raise RefusalError(Message("{path} is not a single value", path=path), suggest("", keys) if keys else None)
        meaning = meaning_at(self.roots[root], steps) if steps else None
        return Binding(name, path, root, steps, found, None if test else _unit(path, found, spelling), test, meaning)


def _unit(path: str, found: ValueType, spelling: str | None) -> Unit | None:
    if found.kind and spelling:
        return found.kind.unit(spelling)
    if found.kind:
        raise RefusalError(
            Message("{path} needs a unit", path=path),
            Message(
                "name it under 'given', as in 'x: {path} in {unit}'",
                path=path,
                unit=found.kind.report_unit.symbol,
            ),
        )
    if spelling:
        raise RefusalError(Message("{path} has no unit", path=path), Message("delete 'in {unit}'", unit=spelling))
    return None
