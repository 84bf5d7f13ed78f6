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
from rulecheck.vessel.keys.meanings import about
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
    rule: Words = about("Rule: its id, with its ruleset", "Regla: su id, con su reglamento")
    subject: Words = about("Subject: the part's id; every part if left out", "Pieza: su id; todas si se omite")
    reason: Words = about("Reason: why the finding is accepted", "Motivo: por qué se acepta el resultado")
    approver: Words = about("Approver: who accepted it", "Aprobador: quién lo aceptó")
    accepted: Annotated[Figure | None, AnyFigure()] = about(
        "Accepted value: the worst actual value that it covers", "Valor aceptado: el peor valor real que cubre"
    )
    accepted_utilisation: Annotated[Quantity | None, Measure(SHARE)] = about(
        "Accepted utilisation: the greatest that it covers", "Utilización aceptada: la mayor que cubre"
    )
    speed: EngineSpeed = about(
        "Speed: of the one resonance that it covers", "Velocidad: de la única resonancia que cubre"
    )
    requirement: Words = about(
        "Requirement: the one that it covers, as reports print it",
        "Requisito: el único que cubre, tal como sale en los informes",
    )
    expires: Annotated[date | None, Day()] = about("Expires: its last day", "Vence: su último día")

    def cross_check(self) -> Iterator[Problem]:
        yield from self.check_required("rule", "reason")
        for key in ("accepted", "accepted_utilisation"):
            if key in self.origin.node.entries and not self.is_written(key):
                yield self.warning(key, Message("this is blank, so the waiver covers any value"))
