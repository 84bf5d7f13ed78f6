"""The kinds of value that a key can hold, and how each is read from a node."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from typing import Any, Literal

from pydantic_core import core_schema

from rulecheck.reading import dates
from rulecheck.reading.dates import DateOrder, parse_date
from rulecheck.reading.documents import is_json
from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.nodes import Entries, Items, Node, Scalar
from rulecheck.reading.numbers import (
    NumberStyle,
    TwoReadings,
    parse_number,
    parse_ratio,
    shows_decimals,
    two_readings,
    unambiguous,
)
from rulecheck.reading.problems import Location, Problem, RefusalError
from rulecheck.reading.quantities import Quantity, parse_quantity
from rulecheck.reading.units import LENGTH, Kind
from rulecheck.reading.words import parse_flag

Sign = Literal["positive", "not-negative", "any"]
REACH = (-100, 100, "m")
"""Of a point's coordinates."""
# How many times beyond its usual range a value can still be meant.
_STILL_PLAUSIBLE = 3
# Their values may start with a figure, and say nothing of how the file writes decimals.
_WORDED_KEYS = frozenset({"id", "name", "notes", "source", "station", "part", "material", "assumed", "reason"})


@dataclass
class ReadingContext:
    """What is known while one file is read, and everything found wrong with it so far."""

    style: NumberStyle = field(default_factory=NumberStyle)
    date_order: DateOrder | None = None
    problems: list[Problem] = field(default_factory=list)
    path: list[str] = field(default_factory=list)
    sheets: dict[str, str] = field(default_factory=dict)
    """The hash of each readings file, by its path."""
    root: Node | None = None
    refused_cells: dict[Location, Problem] = field(default_factory=dict)
    """The cells of sheets that an earlier reading of the same file refused."""

    @cached_property
    def has_decimal_points(self) -> bool:
        """Whether another value of the file plainly has one."""
        return any(text[:1] in "0123456789+-" and shows_decimals(text, "point") for text in _figures_in(self.root))

    @property
    def key(self) -> str:
        return ".".join(self.path).replace(".[", "[")

    def refuse(self, location: Location, cause: Message, mend: Message | None = None) -> None:
        self.problems.append(Problem(location, self.key, cause, mend))

    def warn(self, location: Location, cause: Message, mend: Message | None = None) -> None:
        self.problems.append(Problem(location, self.key, cause, mend, "warning"))

    def style_for(self, node: Scalar) -> NumberStyle:
        # A JSON number has a decimal point whatever the file's strings use.
        if not node.quoted and is_json(node.location.file) and "," not in node.text:
            return NumberStyle("point")
        self.style.reading_at(node.location, self.key)
        return self.style

    def read(self, spec: Field, node: Node, name: str) -> object:
        """The value of `node`; None, with the problem recorded, if it is refused."""
        self.path.append(name)
        try:
            return spec.read(node, self)
        except RefusalError as refusal:
            self.refuse(node.location, refusal.cause, refusal.mend)
            return None
        finally:
            self.path.pop()


def _figures_in(node: Node | None) -> Iterator[str]:
    if isinstance(node, Scalar) and (node.quoted or not is_json(node.location.file)):
        yield node.text
    elif isinstance(node, Items):
        yield from (text for item in node.items for text in _figures_in(item))
    elif isinstance(node, Entries):
        values = (value for key, value in node.entries.items() if key not in _WORDED_KEYS)
        yield from (text for value in values for text in _figures_in(value))


class Field:
    """Annotation that says how to read one key.

    A refused value becomes None and reading goes on, so that one run reports all of a file's problems.
    """

    def read(self, node: Node, context: ReadingContext) -> object:
        if not isinstance(node, Scalar):
            has_value = isinstance(node, Entries) and "value" in node.entries
            raise RefusalError(
                Message("expected a single value"),
                Message("a value in braces takes two keys, 'value' and 'assumed'") if has_value else None,
            )
        return self.parse(node, context)

    def parse(self, node: Scalar, context: ReadingContext) -> object:
        return node.text.strip()

    def __get_pydantic_core_schema__(self, source: object, handler: object) -> Any:
        return core_schema.any_schema()


class Text(Field):
    pass


class Flag(Field):
    def parse(self, node: Scalar, context: ReadingContext) -> bool:
        return parse_flag(node.text)


class Day(Field):
    def parse(self, node: Scalar, context: ReadingContext) -> date:
        return parse_date(node.text, context.date_order)


class DayOrToday(Day):
    def parse(self, node: Scalar, context: ReadingContext) -> date:
        return dates.today() if dates.is_today(node.text) else super().parse(node, context)


@dataclass(frozen=True)
class Reference(Field):
    """The id of another part, or the name of a material."""

    target: Literal["material", "shaft", "part"]


class Names(Field):
    """A list of words; one word alone, or several with commas, will do."""

    def read(self, node: Node, context: ReadingContext) -> tuple[str, ...]:
        if isinstance(node, Scalar):
            return tuple(name.strip() for name in node.text.split(",") if name.strip())
        if isinstance(node, Items) and all(isinstance(item, Scalar) and not item.is_blank for item in node.items):
            return tuple(item.text.strip() for item in node.items if isinstance(item, Scalar))
        raise RefusalError(Message("expected a list of names"), Message("write it as [first, second]"))


@dataclass(frozen=True)
class Number(Field):
    """A number with no unit, or a percentage. Beyond `usual` it draws a warning; beyond `most`, a refusal."""

    usual: tuple[float, float] | None = None
    most: float | None = None
    sign: Sign = "positive"

    def convert(self, text: str, style: NumberStyle) -> float:
        return parse_number(text[:-1], style) / 100 if text.endswith("%") else parse_number(text, style)

    def parse(self, node: Scalar, context: ReadingContext) -> float:
        text, style = node.text.strip(), context.style_for(node)
        # No plain number of the model runs to thousands, though the two speeds in a ratio may.
        if not style.declared and (both := two_readings(text)) and self._is_usual(self.convert(text, both.as_decimal)):
            style = both.as_decimal
        value = self.convert(text, style)
        _check_sign(value, self.sign, node)
        if self.most is not None and value > self.most:
            raise RefusalError(Message("{text} is over {most:g}", text=quoted(node.text), most=self.most))
        if self.usual and not self._is_usual(value):
            context.warn(node.location, _unusual(f"{value:g}", f"{self.usual[0]:g}", f"{self.usual[1]:g}"))
        return value

    def _is_usual(self, value: float) -> bool:
        return not self.usual or self.usual[0] <= value <= self.usual[1]


class Ratio(Number):
    def convert(self, text: str, style: NumberStyle) -> float:
        return parse_ratio(text, style)


class Count(Number):
    def convert(self, text: str, style: NumberStyle) -> int:
        value = parse_number(text, style)
        if not value.is_integer():
            raise RefusalError(Message("{text} is not a whole number", text=quoted(text)))
        return int(value)


class Counts(Field):
    """Whole numbers in order: `[1, 3, 2]`, `1-3-2`, or one alone."""

    def read(self, node: Node, context: ReadingContext) -> tuple[int, ...]:
        words = [word for name in Names().read(node, context) for word in re.split(r"[\s;+/\u2013-]+", name)]
        if not words or not all(re.fullmatch("[1-9][0-9]?", word) for word in words):
            raise RefusalError(Message("expected cylinders' numbers"), Message("write them as [1, 3, 2]"))
        return tuple(map(int, words))


@dataclass(frozen=True)
class Measure(Field):
    """A quantity. Beyond `usual` (least, greatest, their unit) it draws a warning; far beyond, it is in doubt."""

    kind: Kind
    usual: tuple[float, float, str] | None = None
    sign: Sign = "positive"

    def parse(self, node: Scalar, context: ReadingContext) -> Quantity:
        style = context.style_for(node)
        if not style.declared and (both := two_readings(node.text)):
            quantity = self._choose_reading(node, both, context)
        else:
            quantity = parse_quantity(node.text, self.kind, style)
        _check_sign(quantity.si, self.sign, node)
        if self.usual and not quantity.ambiguity and not self._is_within(quantity, 1):
            cause = _unusual(str(quantity), f"{self.usual[0]:g}", f"{self.usual[1]:g} {self.usual[2]}")
            if self._is_within(quantity, _STILL_PLAUSIBLE):
                context.warn(node.location, cause, Message("check the unit and the decimal mark"))
            else:
                mend = Message("check the unit and the decimal mark; if it is right, mark it as assumed")
                context.warn(node.location, cause, mend)
                return replace(quantity, implausibility=cause)
        return quantity

    def _is_within(self, quantity: Quantity, slack: float) -> bool:
        if not self.usual or not quantity.magnitude:
            return True
        least, greatest, unit = self.usual
        return (least / slack if least > 0 else least * slack) <= quantity.to(unit) <= greatest * slack

    def _choose_reading(self, node: Scalar, both: TwoReadings, context: ReadingContext) -> Quantity:
        """Whether the mark in `10.500` or `35,000` parts decimals or thousands."""
        small, large = (parse_quantity(node.text, self.kind, style) for style in (both.as_decimal, both.as_thousands))
        has_point = "." in both.digits
        if not self._is_within(large, _STILL_PLAUSIBLE):
            return small
        if not self._is_within(small, _STILL_PLAUSIBLE):
            if has_point:
                context.warn(node.location, _read_as(both.digits, large), unambiguous(both.digits))
            return large
        # With a comma, or in a file that has decimal commas, the style refuses it.
        small = parse_quantity(node.text, self.kind, context.style)
        if has_point and not (context.has_decimal_points and self._is_within(small, 1)):
            cause = Message("{text} may mean {small} or {large}", text=quoted(node.text), small=small, large=large)
            context.warn(node.location, cause, unambiguous(both.digits))
            return replace(small, ambiguity=cause)
        # Few people pad a decimal with two zeros.
        if has_point and both.digits.endswith("00") and self._is_within(large, 1):
            context.warn(node.location, _read_as(both.digits, small), unambiguous(both.digits))
        return small


@dataclass(frozen=True)
class Vector(Field):
    """A fixed number of quantities, of either sign."""

    kind: Kind
    size: int
    usual: tuple[float, float, str] | None = None

    def read(self, node: Node, context: ReadingContext) -> tuple[object, ...] | None:
        if not isinstance(node, Items) or len(node.items) != self.size:
            raise RefusalError(
                Message("expected a list of {size} values", size=self.size),
                Message("inside brackets, put quotes around a number with a decimal comma"),
            )
        measure = Measure(self.kind, self.usual, "any")
        values = tuple(context.read(measure, item, f"[{index}]") for index, item in enumerate(node.items))
        return values if all(values) else None


class Polyline(Field):
    def read(self, node: Node, context: ReadingContext) -> tuple[object, ...] | None:
        if not isinstance(node, Items) or not 2 <= len(node.items) <= 100:
            raise RefusalError(Message("expected a list of 2 to 100 points, each as [x, z]"))
        points = tuple(
            context.read(Vector(LENGTH, 2, REACH), item, f"[{index}]") for index, item in enumerate(node.items)
        )
        return points if all(points) else None


def _check_sign(value: float, sign: Sign, node: Scalar) -> None:
    if sign == "positive" and value <= 0:
        raise RefusalError(Message("{text} must be above zero", text=quoted(node.text)))
    if sign == "not-negative" and value < 0:
        raise RefusalError(Message("{text} cannot be negative", text=quoted(node.text)))


def _read_as(digits: str, quantity: Quantity) -> Message:
    return Message("{number} is read as {value}", number=quoted(digits), value=quantity)


def _unusual(value: str, least: str, greatest: str) -> Message:
    return Message("{value} is outside the usual {least} to {greatest}", value=value, least=least, greatest=greatest)
