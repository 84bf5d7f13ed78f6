"""What `for_each` can name, and the parts that a rule's paths can then start from."""

from __future__ import annotations

from dataclasses import dataclass

from rulecheck.facts.catalogue import attributes_of
from rulecheck.vessel.model import Vessel


@dataclass(frozen=True, slots=True)
class Level:
    """One list on the way down from the vessel, and the name that a rule calls each of its entries."""

    list_key: str
    root: str
    implied: str | None = None
    """The derived list of entries that other keys imply."""


SCOPES: dict[str, tuple[Level, ...]] = {"vessel": ()}


def scope(name: str, within: str, list_key: str, root: str | None = None, implied: str | None = None) -> None:
    """Let `for_each: name` run over a list that each part of the scope `within` holds."""
    SCOPES[name] = (*SCOPES[within], Level(list_key, root or name, implied))


def root_models(scope: str) -> dict[str, type]:
    """Each starting name with its class, from the vessel down to the subject."""
    roots: dict[str, type] = {"vessel": Vessel}
    model: type | None = Vessel
    for level in SCOPES[scope]:
        assert model
        model = attributes_of(model)[level.list_key].model
        assert model
        roots[level.root] = model
    return roots
