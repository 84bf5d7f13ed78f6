"""A finding that someone has accepted, and on what terms."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import Annotated

from rulecheck.reading.messages import Message
from rulecheck.reading.nodes import Scalar
from rulecheck.reading.numbers import split_number
from rulecheck.reading.problems import Problem
from rulecheck.reading.quantities import Quantity
from rulecheck.reading.units import SHARE, any_unit
from rulecheck.vessel.keys.fields import Day, Field, Measure, ReadingContext
from rulecheck.vessel.keys.measures import EngineSpeed, Words
from rulecheck.vessel.keys.part import Part


@dataclass(frozen=True, slots=True)
class Figure:
    """A number whose unit cannot be read until its finding says what kind of quantity it is."""

    magnitude: float
    spelling: str

    def __str__(self) -> str:
        return f"{self.magnitude:.10g} {self.spelling}".strip()


class AnyFigure(Field):
    def parse(self, node: Scalar, context: ReadingContext) -> Figure:
        figure = Figure(*split_number(node.text, context.style_for(node)))
        if figure.spelling:
            any_unit(figure.spelling)
        return figure


class Waiver(Part):
    rule: Words = None
    subject: Words = None
    reason: Words = None
    approver: Words = None
    accepted: Annotated[Figure | None, AnyFigure()] = None
    accepted_utilisation: Annotated[Quantity | None, Measure(SHARE)] = None
    speed: EngineSpeed = None
    requirement: Words = None
    expires: Annotated[date | None, Day()] = None

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_required("rule", "reason")
        for key in ("accepted", "accepted_utilisation"):
            if key in self.origin.node.entries and not self.is_written(key):
                yield self.warning(key, Message("this is blank, so the waiver covers any value"))
