"""A document as a tree of text that remembers where each piece was written."""

from __future__ import annotations

from dataclasses import dataclass, field

from rulecheck.reading.problems import Location

_NULLS = frozenset({"", "~", "null", "Null", "NULL"})


@dataclass(slots=True, eq=False)
class Scalar:
    text: str
    location: Location
    quoted: bool = False

    @property
    def is_blank(self) -> bool:
        return not self.text.strip() if self.quoted else self.text in _NULLS


@dataclass(slots=True, eq=False)
class Items:
    items: list[Node]
    location: Location


@dataclass(slots=True, eq=False)
class Entries:
    entries: dict[str, Node]
    location: Location
    key_locations: dict[str, Location] = field(default_factory=dict)

    def locate(self, key: str) -> Location:
        """Where `key` is written, or where this block starts if it is not."""
        return self.key_locations.get(key, self.location)

    def text(self, key: str) -> str | None:
        node = self.entries.get(key)
        return node.text.strip() if isinstance(node, Scalar) and not node.is_blank else None

    def block(self, key: str) -> Entries:
        """The block under `key`; an empty one if there is none."""
        node = self.entries.get(key)
        return node if isinstance(node, Entries) else Entries({}, self.locate(key))

    def listed(self, key: str) -> list[Node]:
        """The items under `key`; a lone value counts as a list of one."""
        node = self.entries.get(key)
        if node is None:
            return []
        return node.items if isinstance(node, Items) else [node]

    def texts(self, key: str) -> list[str]:
        """The single values listed under `key`, without the blank ones."""
        return [node.text for node in self.listed(key) if isinstance(node, Scalar) and not node.is_blank]

    def blocks(self, key: str) -> list[Entries]:
        return [node for node in self.listed(key) if isinstance(node, Entries)]


Node = Scalar | Items | Entries


def to_plain(node: Node) -> object:
    """Lists, dictionaries and strings, with None for what is blank."""
    if isinstance(node, Scalar):
        return None if node.is_blank else node.text
    if isinstance(node, Items):
        return [to_plain(item) for item in node.items]
    return {key: to_plain(value) for key, value in node.entries.items()}


def unwrap(node: Node) -> tuple[Node, str | None]:
    """The value inside `{value: ..., assumed: why}`, and the reason; any other node as it is."""
    if isinstance(node, Entries) and node.entries.keys() == {"value", "assumed"}:
        return node.entries["value"], reason_in(node.entries["assumed"])
    return node, None


def reason_in(node: Node) -> str | None:
    text = node.text.strip() if isinstance(node, Scalar) and not node.is_blank else ""
    return {"false": None, "no": None, "true": "", "yes": ""}.get(text.casefold(), text)
