"""What `for_each` can name, and the parts that a rule's paths can then start from."""

from __future__ import annotations

from dataclasses import dataclass

from rulecheck.analysis.catalogue import attributes_of
from rulecheck.vessel.model import Vessel


@dataclass(frozen=True, slots=True)
class Level:
    """One list on the way down from the vessel, and the name that a rule calls each of its entries."""

    list_key: str
    root: str
    implied: str | None = None
    """The derived list of entries that other keys imply."""


_LINE = Level("shaft_lines", "line")
_RUDDER = Level("rudders", "rudder")
_SEAT = Level("seats", "seat")
_DAVIT = Level("davits", "davit")

SCOPES: dict[str, tuple[Level, ...]] = {
    "vessel": (),
    "line": (_LINE,),
    "shaft": (_LINE, Level("shafts", "shaft")),
    "bearing": (_LINE, Level("bearings", "bearing", "implied_bearings")),
    "coupling": (_LINE, Level("couplings", "coupling", "implied_couplings")),
    "key": (_LINE, Level("keys", "key", "implied_keys")),
    "span": (_LINE, Level("spans", "span")),
    "whirl": (_LINE, Level("whirls", "whirl")),
    "condition": (_LINE, Level("conditions", "condition")),
    "rudder": (_RUDDER,),
    "rudder-bearing": (_RUDDER, Level("bearings", "bearing")),
    "new-bush": (Level("new_bushes", "bush"),),
    "davit": (_DAVIT,),
    "member": (_DAVIT, Level("members", "member", "implied_members")),
    "weld": (_DAVIT, Level("welds", "weld")),
    "lug": (_DAVIT, Level("lugs", "lug")),
    "pin": (_DAVIT, Level("pins", "pin")),
    "bolted-plate": (_DAVIT, Level("bolted_plates", "plate")),
    "seat": (_LINE, _SEAT),
    "seat-weld": (_LINE, _SEAT, Level("welds", "weld")),
    "seat-stress": (_LINE, _SEAT, Level("stresses", "result")),
}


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
