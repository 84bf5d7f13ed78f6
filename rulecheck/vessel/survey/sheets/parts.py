"""The part that a row is about: one of the vessel file's, or one made from the row."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from rulecheck.reading.messages import Message
from rulecheck.reading.nodes import Entries, Node, Scalar
from rulecheck.reading.problems import Location
from rulecheck.reading.words import fold
from rulecheck.vessel.index import PartIndex
from rulecheck.vessel.keys.part import Part
from rulecheck.vessel.shafting.bearings import Bearing, Bush
from rulecheck.vessel.shafting.couplings import Coupling
from rulecheck.vessel.shafting.shafts import Shaft
from rulecheck.vessel.steering.rudders import Rudder, RudderBearing
from rulecheck.vessel.structures.davits import Davit
from rulecheck.vessel.survey.plating import ChainLength, HullPlate
from rulecheck.vessel.survey.sheets.figure_units import number_in
from rulecheck.vessel.survey.sheets.rows import Record
from rulecheck.vessel.survey.sheets.words import naming

KINDS: dict[type[Part], str] = {
    Bush: "bush",
    HullPlate: "plate",
    ChainLength: "chain",
    Davit: "davit",
    Shaft: "shaft",
    Coupling: "coupling",
    Rudder: "rudder",
}
_TELLING = {
    "davit": {"broken_wires", "stretched_lay", "proof_load", "load", "wires"},
    "bush": {"clearance", "weardown", "radial_clearance", "poker_depth", "bore", "ovality", "groove_depth"},
    "coupling": {"face_gap", "runout"},
    "shaft": {"cone_contact", "leaking", "liner_thickness"},
    "plate": {"pit_depth", "thickness"},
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


def assumed(value: Scalar, why: Message) -> Entries:
    return Entries({"value": value, "assumed": Scalar(str(why), value.location, quoted=True)}, value.location)


def text_of(node: Node | None) -> str:
    node = node.entries.get("value") if isinstance(node, Entries) else node
    return node.text if isinstance(node, Scalar) else ""


class Targets:
    """Shared by all the sheets of a vessel, so that a plate is the same plate in each docking."""

    def __init__(self, index: PartIndex) -> None:
        self.index = index
        self.found: dict[object, Target] = {}
        self._ids = {fold(name) for name in index.by_id}
        self._claims: dict[tuple[int, int], object] = {}
        self._names: dict[object, str] = {}
        self._of_model: dict[type[Part], list[Part]] = {}

    def kind_of(self, record: Record) -> str:
        if part := self.index.named(record.name.text):
            return next((kind for model, kind in KINDS.items() if isinstance(part, model)), "other")
        columns = record.block.columns.values()
        own = {column.measure for column, _ in record.figures} - {"gauged"} or {each.measure for each in columns}
        roles = {column.role for column in columns}
        words = naming.name_of(record.name.text).meanings
        said = [naming.name_of(text).meanings for text in (record.name.text, *record.context)]
        if "shackle" in roles or ("chain" in words and "davit" not in words):
            return "chain"
        is_liner = "thickness" in own and "shaft" in words and not naming.member_of(record.name.text)
        if is_liner or (own == {"liner"} and "bearing" not in words):
            return "shaft"
        if kind := next((kind for kind, measures in _TELLING.items() if own & measures), None):
            return kind
        if not roles.isdisjoint({"plate", "strake", "frame"}):
            return "plate"
        for text, meanings in zip((record.name.text, *record.context), said, strict=True):
            for kind in ("chain", "davit", "coupling"):
                if kind in meanings:
                    return kind
            if meanings - {"aft", "forward", "middle", "upper", "lower", "port", "starboard"}:
                return "bush"
            if naming.member_of(text) and "journal" not in own:
                return "plate"
        if record.name.text.isdigit() and "original" in roles and "diameter" in {each.measure for each in columns}:
            return "chain"
        has_original = any(column.role == "original" and column.measure == "gauged" for column in columns)
        return "plate" if has_original and "diameter" not in own and record.name.text[:1].isalpha() else "bush"

    def target_of(self, record: Record, kind: str, side: str | None, sizes: dict[str, Scalar]) -> Target | None:
        """None where the name may be a slip for one of the file's parts."""
        name = record.name.text
        side = side or (None if kind in ("plate", "chain") else naming.side_of(name, record.context))
        for spelling in (f"{name} {side}", f"{side} {name}", f"{side}/{name}", name)[0 if side else 3 :]:
            if (part := self.index.named(spelling)) and part is not self.index.vessel:
                return self._existing(part)
        if kind in ("plate", "chain"):
            return self._gauged(record, kind, side, sizes)
        model, role = self._model_and_role(record, kind)
        traits = naming.name_of(name)
        key = model, role, side, traits.place, traits.numbers, "strut" in traits.meanings, role is None and fold(name)
        if listed := self._listed(model):
            alike = self._alike(listed, role, side, traits)
            if len(alike) == 1 and self._claims.setdefault((id(alike[0]), id(record.notes.table)), key) == key:
                return self._existing(alike[0])
            if role is None or any(getattr(part, "role", None) in (role, None) for part in listed):
                return None
        # Two names in one table are two parts, however alike.
        if self._names.setdefault((key, id(record.block)), fold(name)) != fold(name):
            key = (*key[:-1], fold(name))
        if key not in self.found:
            wanted = name if not side or traits.side else f"{name} {side}"
            made = self.found[key] = Target(self.new_id(wanted), model, record.notes.locate(record.name), side=side)
            self._infer(made, role=role, housing="strut" if "strut" in traits.meanings else None)
        return self.found[key]

    def _existing(self, part: Part) -> Target:
        place = self.index.place(part)
        return self.found.setdefault(id(part), Target(place.subject, type(part), place.location, part))

    def _listed(self, model: type[Part]) -> list[Part]:
        if model not in self._of_model:
            self._of_model[model] = [place.part for place in self.index.places.values() if type(place.part) is model]
        return self._of_model[model]

    def _model_and_role(self, record: Record, kind: str) -> tuple[type[Part], str | None]:
        name, context = record.name.text, record.context
        words = naming.name_of(name).meanings
        if kind == "bush" and naming.is_of_a_rudder(name, context):
            return RudderBearing, naming.rudder_role(name)
        if kind == "bush":
            return Bearing, naming.shaft_role(name, context)
        if kind == "shaft":
            return Shaft, "intermediate" if "intermediate" in words else "propeller" if "shaft" in words else None
        return Davit if kind == "davit" else Coupling, None

    def _alike(self, listed: list[Part], role: str | None, side: str | None, traits: naming.Name) -> list[Part]:
        """Those whose role, side and id all agree with the row's name."""
        alike = []
        for part in listed:
            own, place = naming.name_of(getattr(part, "id", None) or ""), self.index.place(part)
            own_side = naming.name_of(place.subject).side or (place.owner and naming.name_of(place.owner.label).side)
            housing = getattr(part, "housing", None) or ("strut" if "strut" in own.meanings else None)
            said = "strut" if "strut" in traits.meanings else "stern-tube" if "tube" in traits.meanings else None
            roles = (role, "stern-tube") if role == "aft" and said and housing == said else (role,)
            differs = (
                (side and own_side and side != own_side)
                or (own.numbers and traits.numbers and own.numbers != traits.numbers)
                or (own.place and traits.place and own.place != traits.place)
                or (housing and said and housing != said)
            )
            if role and getattr(part, "role", None) in roles and getattr(part, "id", None) and not differs:
                alike.append(part)
        return alike

    def _gauged(self, record: Record, kind: str, side: str | None, sizes: dict[str, Scalar]) -> Target:
        """Forms repeat their labels, so rows are one plate only if all else about them agrees too."""
        name, frame = record.name.text, record.label("frame") or _frame_in(record.context)
        strake = record.label("strake") or _strake_in(name, record.context)
        texts = [record.label(role) for role in ("part", "plate", "place", "strake")]
        member = naming.member_of(name, *filter(None, texts), *record.context) if kind == "plate" else None
        side = side or (None if naming.name_of(name).side else naming.side_of("", record.context))
        original = number_in(text_of(sizes.get("original_thickness") or sizes.get("original_diameter")))
        apart = [text for text in (record.label("number"), record.label("place"), record.group) if text != name]
        apart = list(filter(None, apart))
        key = kind, fold(name), side, fold(frame), fold(strake), member, original, *map(fold, apart)
        if key not in self.found:
            words = _SPANISH if _is_spanish(record) else {}
            if name.isdigit() or not name:
                noun = "shackle" if kind == "chain" else strake or "plate"
                name = f"{words.get(noun, noun)} {name}".strip()
            named = " ".join(filter(None, (name, side and words.get(side, side))))
            fuller = ", ".join(filter(None, (named, f"{words.get('frame', 'frame')} {frame}" if frame else strake)))
            model = HullPlate if kind == "plate" else ChainLength
            place = record.notes.locate(record.name)
            made = self.found[key] = Target(
                self.new_id(named, fuller, ", ".join((fuller, *apart))), model, place, side=side
            )
            self._infer(made, member=member)
            for label, text in (("frame", frame), ("strake", strake)) if kind == "plate" else ():
                if text:
                    made.keys[label] = Scalar(text, place, quoted=True)
        return self.found[key]

    def _infer(self, target: Target, **keys: str | None) -> None:
        why = Message("from its name in the sheet")
        target.keys |= {key: assumed(Scalar(word, target.location), why) for key, word in keys.items() if word}

    def new_id(self, *names: str) -> str:
        name = next((name for name in names if fold(name) not in self._ids), None)
        number = len(self._ids) if name is None and fold(f"{names[-1]} (9)") in self._ids else 1
        while name is None or fold(name) in self._ids:
            name = f"{names[-1]} ({(number := number + 1)})"
        self._ids.add(fold(name))
        return name


# Ids follow the sheet's language and not the report's, since waivers and baselines name them.
_SPANISH = {"port": "babor", "starboard": "estribor", "frame": "cuaderna", "shackle": "paño", "plate": "plancha"}


def _is_spanish(record: Record) -> bool:
    headings = fold(" ".join(column.heading for column in record.block.columns.values()))
    return bool(re.search("babor|estribor|espesor|plancha|pano|grillete|diametro|medid|banda", headings))


def _frame_in(context: tuple[str, ...]) -> str:
    pattern = r"\b(?:frames?|fr|cuadernas?|cda)\b\.?\s*(?:n[oº°]\.?|number)?\s*:?\s*(\d+(?:\s*-\s*\d+)?)"
    return next((found[1] for text in context[:2] if (found := re.search(pattern, text, re.IGNORECASE))), "")


def _strake_in(name: str, context: tuple[str, ...]) -> str:
    """The A of `Bottom A3`, or of `"A" strake`."""
    if found := re.search(r"\b([A-Z])[- ]?\d{1,3}\b", name):
        return found[1]
    pattern = r"\b([A-Z])\W{1,3}(?i:strake)|(?i:strake|traca)\W{1,3}([A-Z])\b"
    return next((found[1] or found[2] for text in context if (found := re.search(pattern, text))), "")
