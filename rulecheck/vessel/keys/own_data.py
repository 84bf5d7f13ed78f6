"""A part's `data`: values under the user's own names, for the user's own rules."""

from __future__ import annotations

from typing import NamedTuple

from rulecheck.reading.messages import Message
from rulecheck.reading.nodes import Entries, Node, Scalar, unwrap
from rulecheck.reading.numbers import DecimalMark, NumberStyle
from rulecheck.reading.problems import RefusalError
from rulecheck.reading.units import KINDS
from rulecheck.vessel.keys.fields import Day, Field, Flag, Measure, Number, ReadingContext, Text


class Datum(NamedTuple):
    """Kept as text, since only the rule that reads it knows what kind of value it is."""

    node: Scalar
    assumed: str | None
    mark: DecimalMark | None

    def read_as(self, kind: str) -> object:
        """`kind` is a key of `KINDS`, or `number`, `text`, `flag` or `date`. Raises `RefusalError`."""
        plain = {"number": Number(sign="any"), "text": Text(), "flag": Flag(), "date": Day()}
        spec = plain.get(kind) or Measure(KINDS[kind], sign="any")
        return spec.parse(self.node, ReadingContext(NumberStyle(self.mark)))


class OwnData(Field):
    def read(self, node: Node, context: ReadingContext) -> dict[str, Datum]:
        if not isinstance(node, Entries):
            raise RefusalError(Message("expected names, each with a value"))
        found = {}
        for name, child in node.entries.items():
            value, why = unwrap(child)
            if not isinstance(value, Scalar):
                context.refuse(value.location, Message("expected a single value"))
            elif not value.is_blank:
                found[name] = Datum(value, why, context.style.declared)
        return found
