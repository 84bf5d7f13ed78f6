"""What each control of the form does to the text of the file."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import cast

from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.nodes import Entries, Items, Node, Scalar, to_plain
from rulecheck.reading.problems import RefusalError
from rulecheck.reading.words import fold
from rulecheck.vessel.keys.fields import Field, Text
from rulecheck.vessel.keys.own_data import OwnData
from rulecheck.vessel.keys.part import NOT_FITTED, Block, Blocks, BlocksByName, NamedPart
from rulecheck.vessel.model import Vessel
from rulecheck.vessel.survey.surveys import Readings
from rulecheck.web.editing.layout import Value
from rulecheck.web.editing.splices import Editor, Steps
from rulecheck.web.inputs import value_of
from rulecheck.web.places import bare, spec_of

_OFFERED = (
    "put",
    "assume",
    "trust",
    "none",
    "remove",
    "add",
    "copy",
    "unit",
    "column",
    "row",
    "cell",
    "skip",
    "unskip",
    "form",
)
# Keys whose values name another part, and so follow it into a copy.
_REFERENCES = ("shaft", "joins", "coupling", "part")


def _inner(spec: Field | None, step: str | int) -> Field | None:
    if isinstance(spec, Block) and isinstance(step, str):
        return spec_of(spec.model, step)
    if isinstance(spec, Blocks | BlocksByName) and isinstance(step, int) == isinstance(spec, Blocks):
        return Block(spec.model)
    return Text() if isinstance(spec, OwnData) and isinstance(step, str) else None


def _child(node: Node | None, step: str | int) -> Node | None:
    if isinstance(node, Items) and isinstance(step, int):
        return node.items[step] if 0 <= step < len(node.items) else None
    return node.entries.get(step) if isinstance(node, Entries) and isinstance(step, str) else None


def _ids(value: Value) -> Iterator[str]:
    if isinstance(value, dict) and isinstance(own := value.get("id"), str):
        yield own
    for inner in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from _ids(inner)


def _free(name: str, taken: set[str]) -> str:
    stem = name.rstrip("0123456789").removesuffix("-") if "-" in name else name
    free = next(each for each in (name, *(f"{stem}-{n}" for n in range(2, len(taken) + 3))) if fold(each) not in taken)
    taken.add(fold(free))
    return free


def _renamed(value: Value, names: dict[str, str], key: str = "") -> Value:
    if isinstance(value, dict):
        # A sheet's name for the original is not its name for the copy.
        return {name: _renamed(each, names, name) for name, each in value.items() if name != "aliases"}
    if isinstance(value, list):
        return [_renamed(each, names, key) for each in value]
    return names.get(value, value) if isinstance(value, str) and key in ("id", *_REFERENCES) else value


class Action:
    """On the key or the part at `path`. Each gives the new text."""

    def __init__(self, editor: Editor, root: Entries, path: Steps) -> None:
        self.editor, self.root, self.path = editor, root, path
        self.leads_to: Steps = path
        """Where the user will want to go on."""
        self.spec: Field | None = Block(Vessel)
        self.node: Node | None = root
        # As `path`, but through `{value: ..., assumed: ...}` wherever the file has one.
        self.steps: Steps = ()
        for step in path:
            holder = bare(self.node)
            self.steps += ("value", step) if holder is not self.node else (step,)
            self.spec, self.node = _inner(self.spec, step), _child(holder, step)
            if self.node is None and (self.spec is None or isinstance(step, int)):
                raise RefusalError(Message("the file has no such key"))
        if not path:
            raise RefusalError(Message("the file has no such key"))

    def named(self, name: str) -> Callable[[str], str]:
        if name not in _OFFERED:
            raise RefusalError(Message("{text} is not a choice here", text=quoted(name)))
        return cast(Callable[[str], str], getattr(self, name))

    @property
    def _is_assumed(self) -> bool:
        return bare(self.node) is not self.node

    @property
    def _inner_steps(self) -> Steps:
        return (*self.steps, "value") if self._is_assumed else self.steps

    def put(self, typed: str) -> str:
        if not (typed := typed.strip()) or self.spec is None:
            return self.remove("")
        value = value_of(typed, self.spec)
        if isinstance(self.node, Entries) and self._is_assumed and self.editor.inherits(self.steps):
            return self.editor.set(self.steps, {"value": value, "assumed": self.node.text("assumed")})
        if isinstance(value, list) and value and isinstance(old := bare(self.node), Items):
            return self.editor.set_items(self._inner_steps, cast(list[Value], to_plain(old)), value)
        return self.editor.set(self._inner_steps, value)

    def assume(self, why: str) -> str:
        if not isinstance(value := bare(self.node), Scalar | Items) or (isinstance(value, Scalar) and value.is_blank):
            raise RefusalError(Message("type a value first"))
        if self._is_assumed and not self.editor.inherits(self.steps):
            return self.editor.set((*self.steps, "assumed"), why.strip() or True)
        return self.editor.set(self.steps, {"value": cast(Value, to_plain(value)), "assumed": why.strip() or True})

    def trust(self, _: str) -> str:
        value = bare(self.node)
        return (
            self.editor.set(self.steps, cast(Value, to_plain(value)))
            if value and self._is_assumed
            else self.editor.text
        )

    def none(self, _: str) -> str:
        return self.editor.set(self.steps, NOT_FITTED)

    def remove(self, _: str) -> str:
        self.leads_to = (
            self.path[:-1] if isinstance(self._holder().spec, Blocks | BlocksByName) and self.path[1:] else self.path
        )
        return self.editor.remove(self.steps)

    def _holder(self) -> Action:
        return Action(self.editor, self.root, self.path[:-1]) if self.path[1:] else self

    def _taken_ids(self) -> set[str]:
        return set(map(fold, _ids(cast(Value, to_plain(self.root)))))

    def with_entry(self, name: str, entry: Value) -> str:
        held = bare(self.node)
        if isinstance(self.spec, BlocksByName):
            name = _free(name, set(map(fold, held.entries)) if isinstance(held, Entries) else set())
            self.leads_to = (*self.path, name)
            return self.editor.set((*self._inner_steps, name), entry)
        if not isinstance(self.spec, Blocks):
            raise RefusalError(Message("expected a list"))
        self.leads_to = (*self.path, len(held.items) if isinstance(held, Items) else 0)
        return self.editor.append(self._inner_steps, entry)

    def add(self, name: str) -> str:
        model = getattr(self.spec, "model", Vessel)
        is_named = issubclass(model, NamedPart)
        stem = "".join(f"-{letter.lower()}" if letter.isupper() else letter for letter in model.__name__).lstrip("-")
        return self.with_entry(name.strip() or stem, {"id": _free(stem, self._taken_ids())} if is_named else {})

    def copy(self, _: str) -> str:
        if self.node is None:
            raise RefusalError(Message("the file has no such key"))
        original, taken, holder = cast(Value, to_plain(self.node)), self._taken_ids(), self._holder()
        copied = _renamed(original, {name: _free(name, taken) for name in dict.fromkeys(_ids(original))})
        text = holder.with_entry(str(self.path[-1]), copied)
        self.leads_to = holder.leads_to
        return text

    def add_survey(self, sheet: str) -> str:
        return self.with_entry("", {"stage": "docking", "readings": sheet})

    def unit(self, symbol: str) -> str:
        return self.about_sheet(("unit",), symbol)

    def form(self, file: str) -> str:
        return self.about_sheet(("form",), file)

    def column(self, heading_and_words: str) -> str:
        heading, _, words = heading_and_words.rpartition("\n")
        return self.about_sheet(("columns", heading), words)

    def row(self, name_and_part: str) -> str:
        name, _, part = name_and_part.rpartition("\n")
        return self.about_sheet(("parts", name), part)

    def cell(self, key_and_text: str) -> str:
        key, _, text = key_and_text.rpartition("\n")
        return self.about_sheet(("cells", key), text.strip())

    def skip(self, cells: str) -> str:
        return self.about_sheet(("skip",), [*dict.fromkeys(filter(None, (*self._skipped(), cells.strip())))])

    def unskip(self, cells: str) -> str:
        return self.about_sheet(("skip",), [each for each in self._skipped() if each != cells])

    def _skipped(self) -> list[str]:
        return sheet.texts("skip") if isinstance(sheet := bare(self.node), Entries) else []

    def about_sheet(self, key: tuple[str, ...], value: Value) -> str:
        """Set one of a sheet's settings, or remove it if the value is empty."""
        sheet = bare(self.node)
        if not isinstance(self.spec, Readings) or not isinstance(sheet, Scalar | Entries) or not key[-1].strip():
            raise RefusalError(Message("the file has no such key"))
        if isinstance(sheet, Scalar):
            said: Value = {key[1]: value} if key[1:] else value
            return self.editor.set(self._inner_steps, {"file": sheet.text, key[0]: said}) if value else self.editor.text
        if key[1:]:
            key = key[0], next((name for name in sheet.block(key[0]).entries if fold(name) == fold(key[1])), key[1])
        path = (*self._inner_steps, *key)
        return self.editor.set(path, value) if value else self.editor.remove(path)
