"""A propeller's key that another key of the file contradicts."""

from typing import Any

from rulecheck.facts.store import Reader
from rulecheck.reading.messages import Message
from rulecheck.vessel.index import disagreement

Where = tuple[object, str]


def rival(read: Reader, doubted: Where, witness: Where, cause: Message, values: tuple[Any, Any]) -> Any:
    """The stated value or the one implied, in turn: a pass must hold on both."""
    read.doubt(disagreement(read.key(*doubted), read.key(*witness), cause), "rival")
    stated, implied = values
    return implied if read.facts.takes_worst else stated


def out_of_scale(read: Reader, doubted: Where, witness: Where) -> None:
    """A slipped digit can only flatter these formulas, so a pass on it is left to a person."""
    cause = Message("no usual propeller has these proportions")
    read.doubt(disagreement(read.key(*doubted), read.key(*witness), cause), "input")
