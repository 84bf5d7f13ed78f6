"""When the vessel was last docked and inspected, and its davits tested and examined."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from typing import Any

from rulecheck.analysis.survey.records import Taken, cite, last_record
from rulecheck.analysis.survey.standing_readings import not_read
from rulecheck.facts.catalogue import DATE, derived
from rulecheck.facts.store import Reader
from rulecheck.facts.unknown import for_review
from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.vessel.model import Vessel
from rulecheck.vessel.structures.davits import Davit


def _docking_date(back: int) -> Callable[[Reader, Vessel], Any]:
    def docked(read: Reader, vessel: Vessel) -> Any:
        """When it ended. Only a survey with a `stage` is a docking."""
        history = [each for each in read(vessel, "dockings") if each.has_stage]
        if not history:
            raise read.missing(vessel.surveys[-1], "stage") if vessel.surveys else read.missing(vessel, "surveys")
        if back >= len(history):
            raise for_review(Message("none is on record"))
        survey = history[-1 - back].surveys[-1]
        read.stated(survey, "date")
        return history[-1 - back].end or read(survey, "date")

    return docked


derived(Vessel, "last_docking", DATE, ("Last docking", "Última carena"))(_docking_date(0))
derived(Vessel, "previous_docking", DATE, ("Docking before the last", "Carena anterior a la última"))(_docking_date(1))
derived(Vessel, "earlier_docking", DATE, ("Docking before that", "Carena anterior a esa"))(_docking_date(2))


@derived(Vessel, "last_inspection", DATE, ("Last inspection", "Última inspección"))
def last_inspection(read: Reader, vessel: Vessel) -> Any:
    """The latest `inspected` on record for `vessel`."""
    return cite(read, last_record(read, vessel, "inspected"))


@derived(Davit, "last_examined", DATE, ("Last thorough examination", "Último examen a fondo"))
def last_examined(read: Reader, davit: Davit) -> Any:
    """The latest `examined` on record."""
    return cite(read, last_record(read, davit, "examined"))


@derived(Davit, "rope_last_examined", DATE, ("Rope last examined", "Último examen del cable"))
def rope_last_examined(read: Reader, davit: Davit) -> Any:
    """The latest `rope-examined` on record."""
    return cite(read, last_record(read, davit, "rope-examined"))


def _last_proof(read: Reader, davit: Davit) -> Taken:
    history = read(read.facts.vessel, "readings_by_part").get(id(davit), ())
    if not (tests := [taken for taken in history if taken.reading.proof_load]):
        raise not_read(read, davit, "proof_load")
    found: Taken = max(tests, key=lambda taken: (taken.day or date.max, taken.reading.proof_load.si))
    return found


@derived(Davit, "proof_load", units.MASS, ("Proof load held", "Carga de prueba soportada"))
def proof_load(read: Reader, davit: Davit) -> Any:
    """In its latest test, however long ago."""
    return read(_last_proof(read, davit).reading, "proof_load")


@derived(Davit, "last_proof_test", DATE, ("Last proof test", "Última prueba de carga"))
def last_proof_test(read: Reader, davit: Davit) -> Any:
    """The date of `proof_load`."""
    taken = _last_proof(read, davit)
    read(taken.reading, "proof_load")
    return taken.day or read(taken.reading, "date")
