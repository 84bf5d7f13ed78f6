"""The part that a row is about: one of the vessel file's, or one made from the row."""

from __future__ import annotations

from dataclasses import dataclass, field

from rulecheck.reading.messages import Message
from rulecheck.reading.nodes import Node, Scalar
from rulecheck.reading.problems import Location
from rulecheck.reading.words import fold
from rulecheck.sheets.entries import SHAFT_DIAMETER, Entry
from rulecheck.sheets.words import naming
from rulecheck.vessel.index import PartIndex
from rulecheck.vessel.keys.part import Part
from rulecheck.vessel.shafting.bearings import Bearing, Bush
from rulecheck.vessel.shafting.couplings import Coupling
from rulecheck.vessel.shafting.shafts import Shaft
from rulecheck.vessel.steering.rudders import Rudder, RudderBearing
from rulecheck.vessel.structures.davits import Davit
from rulecheck.vessel.survey.from_sheets.plates import Repeats, plate_of
from rulecheck.vessel.survey.from_sheets.tree import assumed
from rulecheck.vessel.survey.plating import ChainLength, HullPlate

KINDS: dict[type[Part], str] = {
    Bush: "bush",
    HullPlate: "plate",
    ChainLength: "chain",
    Davit: "davit",
    Shaft: "shaft",
    Coupling: "coupling",
    Rudder: "rudder",
}


@dataclass(slots=True)
class Target:
    id: str
    model: type[Part]
    location: Location
    part: Part | None = None
    """None for one that the sheet makes."""
    side: str | None = None
    keys: dict[str, Node] = field(default_factory=dict)
    """What the sheet adds to it."""

    def own_value(self, key: str) -> object:
        """What the vessel file itself gives for a key such as `lining` or `rope.wires`."""
        value: object = None if key == SHAFT_DIAMETER else self.part
        for step in key.split("."):
            value = getattr(value, step, None)
        return value


class Targets:
    """Shared by all the sheets of a vessel, so that a plate is the same plate in each docking."""

    def __init__(self, index: PartIndex) -> None:
        self.index = index
        self.found: dict[object, Target] = {}
        self._ids = {fold(name) for name in index.by_id}
        self._claims: dict[tuple[int, int], object] = {}
        self._names: dict[object, str] = {}
        self._of_model: dict[type[Part], list[Part]] = {}
        self._repeats = Repeats()

    def start_sheet(self) -> None:
        self._repeats = Repeats()

    def kind_of(self, name: str) -> str | None:
        """The kind of the file's part of this name, if it has one."""
        part = self.index.named(name)
        return next((kind for model, kind in KINDS.items() if isinstance(part, model)), "other") if part else None

    def target_of(self, entry: Entry) -> Target | None:
        """None where the name may be a slip for one of the file's parts."""
        name, is_gauged = entry.row.name.text, entry.kind in ("plate", "chain")
        side = entry.side or (None if is_gauged else naming.side_of(name, entry.row.captions))
        for spelling in (f"{name} {side}", f"{side} {name}", f"{side}/{name}", name)[0 if side else 3 :]:
            if (part := self.index.named(spelling)) and part is not self.index.vessel:
                return self._existing(part)
        return self._gauged(entry) if is_gauged else self._by_its_words(entry, side)

    def _by_its_words(self, entry: Entry, side: str | None) -> Target | None:
        """A plain name such as `aft stern tube bearing` finds the one part of the file that it fits, or makes one."""
        name, traits = entry.row.name.text, naming.name_of(entry.row.name.text)
        model, role = _model_and_role(entry)
        key = model, role, side, traits.place, traits.numbers, "strut" in traits.meanings, role is None and fold(name)
        if listed := self._listed(model):
            alike = [part for part in listed if self._fits(part, role, side, traits)]
            if len(alike) == 1 and self._claims.setdefault((id(alike[0]), id(entry.ledger)), key) == key:
                return self._existing(alike[0])
            if role is None or any(getattr(part, "role", None) in (role, None) for part in listed):
                return None
        # Two names in one table are two parts, however alike.
        if self._names.setdefault((key, entry.row.table), fold(name)) != fold(name):
            key = (*key[:-1], fold(name))
        if key not in self.found:
            wanted = name if not side or traits.side else f"{name} {side}"
            made = self.found[key] = Target(self.new_id(wanted), model, entry.ledger.locate(entry.row.name), side=side)
            _infer(made, role=role, housing="strut" if "strut" in traits.meanings else None)
        return self.found[key]

    def _existing(self, part: Part) -> Target:
        place = self.index.place(part)
        return self.found.setdefault(id(part), Target(place.subject, type(part), place.location, part))

    def _listed(self, model: type[Part]) -> list[Part]:
        if model not in self._of_model:
            self._of_model[model] = [place.part for place in self.index.places.values() if type(place.part) is model]
        return self._of_model[model]

    def _fits(self, part: Part, role: str | None, side: str | None, traits: naming.Name) -> bool:
        """Whether a part's role, side and id all agree with a row's name."""
        own, place = naming.name_of(getattr(part, "id", None) or ""), self.index.place(part)
        own_side = naming.name_of(place.subject).side or (place.owner and naming.name_of(place.owner.label).side)
        housing = getattr(part, "housing", None) or ("strut" if "strut" in own.meanings else None)
        said = "strut" if "strut" in traits.meanings else "stern-tube" if "tube" in traits.meanings else None
        roles = (role, "stern-tube") if role == "aft" and said and housing == said else (role,)
        pairs = ((side, own_side), (traits.numbers, own.numbers), (traits.place, own.place), (said, housing))
        differs = any(first and second and first != second for first, second in pairs)
        return bool(role and getattr(part, "role", None) in roles and getattr(part, "id", None) and not differs)

    def _gauged(self, entry: Entry) -> Target:
        plate = plate_of(entry)
        key = plate.key, self._repeats.number_of(entry, plate)
        if key not in self.found:
            model, location = HullPlate if entry.kind == "plate" else ChainLength, entry.ledger.locate(entry.row.name)
            made = self.found[key] = Target(self.new_id(*plate.ids), model, location, side=plate.side)
            _infer(made, member=plate.member)
            labels = {"frame": plate.frame, "strake": plate.strake} if entry.kind == "plate" else {}
            made.keys |= {label: Scalar(text, location, quoted=True) for label, text in labels.items() if text}
        return self.found[key]

    def new_id(self, *names: str) -> str:
        name = next((name for name in names if fold(name) not in self._ids), None)
        number = len(self._ids) if name is None and fold(f"{names[-1]} (9)") in self._ids else 1
        while name is None or fold(name) in self._ids:
            name = f"{names[-1]} ({(number := number + 1)})"
        self._ids.add(fold(name))
        return name


def _model_and_role(entry: Entry) -> tuple[type[Part], str | None]:
    name, captions = entry.row.name.text, entry.row.captions
    words = naming.name_of(name).meanings
    if entry.kind == "bush" and naming.is_of_a_rudder(name, captions):
        return RudderBearing, naming.rudder_role(name)
    if entry.kind == "bush":
        return Bearing, naming.shaft_role(name, captions)
    if entry.kind == "shaft":
        return Shaft, "intermediate" if "intermediate" in words else "propeller" if "shaft" in words else None
    return Davit if entry.kind == "davit" else Coupling, None


def _infer(target: Target, **keys: str | None) -> None:
    why = Message("from its name in the sheet")
    target.keys |= {key: assumed(Scalar(word, target.location), why) for key, word in keys.items() if word}
