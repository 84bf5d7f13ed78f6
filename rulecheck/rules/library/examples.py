"""The examples inside a rule: read at load, and run by `rulecheck test`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any, cast

from rulecheck.facts.unknown import MissingKey, Unknown
from rulecheck.reading.dates import parse_date
from rulecheck.reading.messages import Message, quoted, suggest, suggest_choice
from rulecheck.reading.nodes import Entries, Items, Scalar
from rulecheck.reading.problems import Problem, RefusalError
from rulecheck.reading.words import parse_flag
from rulecheck.rules.evaluation import citation_for, evaluate
from rulecheck.rules.language.definitions import Cases
from rulecheck.rules.language.drafts import EXAMPLE_KEYS, plain_number
from rulecheck.rules.language.formulas import format_value
from rulecheck.rules.language.frames import Binding, ComputationError, Frame
from rulecheck.rules.model import Example, Program, Rule, Status

# What bundled rules read in their place in the first release, and a user's examples may still give.
_FORMER_NAMES = {
    "nominal_diameter": "diameter",
    "original_thickness": "thickness_at_bearings",
    "last_survey": "last_withdrawn",
}


def read_example(block: Entries, program: Program, problems: list[Problem]) -> Example:
    inputs = {binding.path: binding for binding in program.bindings.values()}
    inputs |= {binding.path: binding for binding in program.bindings.values() if not binding.test}
    inputs |= program.bindings
    renamed = {
        f"{binding.path.rpartition('.')[0]}.{former}": binding
        for binding in program.bindings.values()
        if (former := _FORMER_NAMES.get(binding.steps[-1] if binding.steps else "")) and not binding.test
    }
    inputs = renamed | inputs
    values: dict[str, object] = {}
    expected: dict[str, str] = {}
    for key in block.entries:
        if (text := block.text(key)) is None and not isinstance(block.entries[key], Items):
            continue
        try:
            if text is None or (key in inputs and inputs[key].through):
                values[key] = _entries(block, key, inputs.get(key))
                continue
            if key not in inputs and key not in program.names and key not in EXAMPLE_KEYS:
                cause = Message("the rule has no input or name {name}", name=quoted(key))
                raise RefusalError(cause, suggest(key, {**program.definitions, **inputs}))
            if key in inputs:
                values[key] = _input_value(text, inputs[key], by_name=key == inputs[key].name)
                if key in renamed:
                    values.setdefault(renamed[key].path, values[key])
            elif key not in ("status", "note"):
                expected[key] = text
        except RefusalError as refusal:
            problems.append(refusal.at(block.locate(key)))
    return Example(block.location, cast(Status, block.text("status")), values, expected, block.text("note"))


def _entries(block: Entries, key: str, binding: Binding | None) -> tuple[object, ...]:
    if binding is None or not binding.through:
        raise RefusalError(Message("expected a single value"))
    return tuple(
        _input_value(node.text, binding, by_name=key == binding.name)
        if isinstance(node, Scalar) and not node.is_blank
        else Unknown((MissingKey(key, block.location),))
        for node in block.listed(key)
    )


def _input_value(text: str, binding: Binding, *, by_name: bool) -> object:
    form = "flag" if binding.test and by_name else binding.type.form
    if form == "flag":
        return parse_flag(text)
    if form == "date":
        return parse_date(text)
    if form == "number":
        if (number := plain_number(text)) is None:
            raise RefusalError(
                Message("{text} is not a plain number", text=quoted(text)),
                Message("an example's numbers are in the units under 'given'"),
            )
        return number
    if binding.type.options and text not in binding.type.options:
        raise RefusalError(
            Message("{text} is not a choice here", text=quoted(text)), suggest_choice(text, binding.type.options)
        )
    return text


class _ExampleFrame(Frame):
    __slots__ = ("example",)

    def __init__(self, example: Example) -> None:
        super().__init__()
        self.example = example

    def fresh(self) -> Frame:
        return _ExampleFrame(self.example)

    def read(self, binding: Binding) -> Any:
        values = self.example.values
        if binding.name in values:
            return values[binding.name]
        if binding.test == "declared":
            listed = values.get(binding.path)
            return (
                tuple(not isinstance(each, Unknown) for each in listed)
                if isinstance(listed, tuple)
                else binding.path in values
            )
        if binding.path not in values:
            return Unknown((MissingKey(binding.name, self.example.location),))
        return values[binding.path] != "none" if binding.test else values[binding.path]


def run_example(rule: Rule, example: Example) -> list[Message]:
    """What differs from the example's expectations; nothing if it holds."""
    frame = _ExampleFrame(example)
    try:
        stand_ins = dict(_stand_ins(rule.program, frame))
        frame.values |= stand_ins
        outcome = evaluate(rule.program, frame, trust_conditions=example.status != "missing")
        citation = citation_for(rule, frame)
        results: dict[str, object] = {
            "actual": outcome.actual,
            "limit": outcome.limit,
            "basis": citation.basis,
            "clause": citation.clause,
        }
        results |= {name: rule.program.names[name](frame) for name in example.expected if name not in results}
    except ComputationError as error:
        return [error.cause]
    differences = list(_differences(example.expected, results))
    if outcome.status != example.status:
        why = ", ".join([*(key.key for key in outcome.missing), *map(str, outcome.reasons)])
        found = f"{outcome.status} ({why})" if why else outcome.status
        differences.insert(0, _differs("status", found, example.status))
    return differences


def _stand_ins(program: Program, frame: _ExampleFrame) -> Iterator[tuple[str, float]]:
    """An example may give a table's value in place of the key that it is looked up by."""
    for name, text in frame.example.expected.items():
        table = program.definitions.get(name)
        if isinstance(table, Cases) and table.by and (number := plain_number(text)) is not None:
            value = program.names[name](frame.scratch)
            if isinstance(value, Unknown) and value.missing and table not in frame.scratch.chosen:
                yield name, number


def _differences(expected: Mapping[str, str], results: Mapping[str, object]) -> Iterator[Message]:
    for name, written in expected.items():
        value = results[name]
        if isinstance(value, float) and plain_number(written) is not None:
            half_a_digit = 0.5 * 10.0 ** int(Decimal(written).as_tuple().exponent)
            agrees = abs(value - float(written)) <= half_a_digit * (1 + 1e-6)
        else:
            agrees = format_value(value) == written
        if not agrees:
            unknown = value is None or isinstance(value, Unknown)
            yield _differs(name, Message("not known") if unknown else format_value(value, 8), written)


def _differs(name: str, found: object, expected: str) -> Message:
    return Message("{name} is {found}, expected {expected}", name=name, found=found, expected=expected)
