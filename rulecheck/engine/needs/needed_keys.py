"""The keys that a set of rules reads, as a tree in the shape of a vessel file.

A rule's paths are known, but not what a derived value needs. So a stand-in vessel is built up: every path is asked for,
each key found missing gets a sample value, and that goes on until nothing new is missed.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from rulecheck.facts.scopes import SCOPES
from rulecheck.facts.store import Facts
from rulecheck.facts.unknown import Unknown
from rulecheck.reading.nodes import Entries, Items, Node, Scalar
from rulecheck.reading.problems import Location
from rulecheck.reading.units import LENGTH
from rulecheck.rules.model import Rule
from rulecheck.vessel.keys import fields
from rulecheck.vessel.keys.choices import Choice
from rulecheck.vessel.keys.part import Block, Blocks, NamedPart, Part, fields_of, read_part, said_twice
from rulecheck.vessel.materials import Material
from rulecheck.vessel.model import Vessel
from rulecheck.vessel.vibration.chain import Harmonic

MATERIAL, SHAFT = "steel", "tail"
_MOST_ROUNDS = 12


@dataclass(slots=True)
class Outline:
    """The wanted keys of one block. A list has a single entry, which stands for all."""

    model: type[Part]
    keys: dict[str, Outline | None] = field(default_factory=dict)
    alternatives: dict[str, list[str]] = field(default_factory=dict)
    """Keys that stand in place of others."""
    data: dict[str, None] = field(default_factory=dict)
    """The names that a user's own rules read."""

    def add(self, path: Sequence[str]) -> None:
        spec = fields_of(self.model).get(path[0]) if path else None
        if spec is None:
            return
        if path[0] == "data":
            self.data.update(dict.fromkeys(path[1:]))
            return
        if path[0] not in self.keys:
            self.keys[path[0]] = Outline(spec.model) if isinstance(spec, Block | Blocks) else None
            if (child := self.keys[path[0]]) and child.model is Harmonic:
                child.keys |= {"order": None, "torque": None}
        if child := self.keys[path[0]]:
            child.add(path[1:])

    def size(self) -> int:
        return sum(1 + (child.size() if child else 0) for child in self.keys.values())


@dataclass(slots=True)
class Template:
    vessel: Outline = field(default_factory=lambda: Outline(Vessel))
    material: Outline = field(default_factory=lambda: Outline(Material))
    readings: dict[str, None] = field(default_factory=dict)
    wants_work: bool = False


def template_for(rules: Sequence[Rule]) -> Template:
    template = Template()
    for rule in rules:
        template.vessel.add([level.list_key for level in SCOPES[rule.for_each]])
    for _ in range(_MOST_ROUNDS):
        size = template.vessel.size() + template.material.size()
        _widen(template, rules)
        if template.vessel.size() + template.material.size() == size:
            break
    return template


def _widen(template: Template, rules: Sequence[Rule]) -> None:
    blocks: list[Outline] = []
    root = _sample_block(template.vessel, blocks)
    root.entries["materials"] = Entries({MATERIAL: _sample_block(template.material, blocks)}, Location(""))
    facts = Facts(read_part(Vessel, root, fields.ReadingContext()))
    for place in list(facts.index.places.values()):
        _note_alternatives(place.part, blocks[place.part.origin.node.location.line])
    for rule in rules:
        for part, steps in _paths(rule, facts):
            facts.at(part, steps)
            # A key with a stated meaning when left out is never missed, but is still worth asking for.
            holder = None if "data" in steps else facts.at(part, steps[:-1]).value
            if steps and isinstance(holder, Part):
                blocks[holder.origin.node.location.line].add(steps[-1:])
    for key in facts.missing_keys():
        if key.reading:
            template.readings[key.reading[1]] = None
        elif key.name:
            if key.name in ("shaft", "joins"):
                template.vessel.add(["shaft_lines", "shafts"])
            blocks[key.location.line].add(key.name.split("."))
        else:
            template.wants_work = True


def _note_alternatives(part: Part, outline: Outline) -> None:
    outline.alternatives = {}
    for problem in part.cross_check():
        if problem.cause.template == said_twice("", "").template:
            values = problem.cause.values
            outline.alternatives.setdefault(str(values["key"]), []).append(str(values["other"]))


def _paths(rule: Rule, facts: Facts) -> Iterator[tuple[object, tuple[str, ...]]]:
    roots: dict[str, list[object]] = {"vessel": [facts.vessel]}
    owners = roots["vessel"]
    for level in SCOPES[rule.for_each]:
        owners = roots[level.root] = _entries(facts, owners, (level.list_key,))
    if over := rule.program.over:
        roots[over.name] = _entries(facts, roots[over.root], over.steps)
    for binding in rule.program.bindings.values():
        # What only `declared` asks about is an exception to claim, not an input to fill in.
        if f"declared({binding.path})" not in rule.program.bindings:
            yield from ((part, binding.steps) for part in roots[binding.root])


def _entries(facts: Facts, owners: list[object], steps: tuple[str, ...]) -> list[object]:
    lists = [facts.at(owner, steps).value for owner in owners]
    return [entry for entries in lists if not isinstance(entries, Unknown) for entry in entries]


def _sample_block(outline: Outline, blocks: list[Outline], number: int = 0) -> Entries:
    """Its line number is its place in `blocks`, which is how a missing key finds its way back."""
    block = Entries({}, Location("", len(blocks)))
    blocks.append(outline)
    if issubclass(outline.model, NamedPart):
        block.entries["id"] = _text(SHAFT if outline.model.__name__ == "Shaft" else f"part-{len(blocks)}")
    for name, child in outline.keys.items():
        spec = fields_of(outline.model)[name]
        if child is None:
            block.entries[name] = _sample_value(spec, number)
        elif isinstance(spec, Blocks):
            # Two bearings, or the line would not stand.
            entries: list[Node] = [
                _sample_block(child, blocks, count) for count in range(2 if name == "bearings" else 1)
            ]
            block.entries[name] = Items(entries, block.location)
        else:
            block.entries[name] = _sample_block(child, blocks)
    return block


def _text(text: str) -> Scalar:
    return Scalar(text, Location(""), quoted=True)


def _sample_value(spec: fields.Field, number: int) -> Node:
    match spec:
        case fields.Measure(kind, usual):
            least, greatest, unit = usual or (0.1, 0.1, kind.units[0].symbol)
            return _text(f"{(abs(least * greatest) ** 0.5 or 1) * (1 + 20 * number):.4f} {unit}")
        case fields.Count(usual):
            return _text(str(int(usual[0])) if usual else "4")
        case fields.Number(usual):
            return _text(str(usual[1] if usual else 0.8))
        case Choice():
            return _text(spec.options[min(number, len(spec.options) - 1)])
        case fields.Reference(target):
            return _text(MATERIAL if target == "material" else SHAFT)
        case fields.Vector(kind, size):
            return Items([_text(f"{1 + axis + number} {kind.units[0].symbol}") for axis in range(size)], Location(""))
        case fields.Polyline():
            return Items([_sample_value(fields.Vector(LENGTH, 2), point) for point in range(2)], Location(""))
    return _text("2000-01-01" if isinstance(spec, fields.Day) else "true" if isinstance(spec, fields.Flag) else SHAFT)
