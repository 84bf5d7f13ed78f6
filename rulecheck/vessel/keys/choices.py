"""Keys that hold one of a few words, each with its meaning and the other ways that people write it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from rulecheck.reading.messages import Message, Translated, quoted, slip_for
from rulecheck.reading.nodes import Scalar
from rulecheck.reading.problems import RefusalError
from rulecheck.reading.words import fold
from rulecheck.vessel.keys.fields import Field, ReadingContext


@dataclass(frozen=True, slots=True)
class Option:
    word: str
    spellings: tuple[str, ...]
    """Its Spanish name, then any others."""
    meaning: Translated

    @property
    def label(self) -> Translated:
        return Translated(self.word.replace("-", " "), self.spellings[0])

    def __str__(self) -> str:
        return f"{self.word} ({self.meaning})"


def option(word: str, spellings: str, english: str, spanish: str) -> Option:
    return Option(word, tuple(spellings.split(", ")), Translated(english, spanish))


class Choice(Field):
    def __init__(self, *entries: Option) -> None:
        self.entries = entries
        self.options = tuple(entry.word for entry in entries)

    @cached_property
    def _by_folded(self) -> dict[str, str]:
        return {_bare(spelling): entry.word for entry in self.entries for spelling in (*entry.spellings, entry.word)}

    def find(self, text: str) -> str | None:
        return text if text in self.options else self._by_folded.get(_bare(text))

    def parse(self, node: Scalar, context: ReadingContext) -> str:
        if word := self.find(node.text):
            return word
        raise RefusalError(Message("{text} is not a choice here", text=quoted(node.text)), self._mend(node.text))

    def _mend(self, text: str) -> Message:
        if word := slip_for(fold(text), self.options):
            return Message("did you mean {word}?", word=quoted(word))
        return Message("write one of: {choices}", choices=_Listed(self.entries))


def _bare(text: str) -> str:
    return fold(text).replace("-", "")


@dataclass(frozen=True, slots=True)
class _Listed:
    """Worded when it is printed, since only then is the language known."""

    entries: tuple[Option, ...]

    def __str__(self) -> str:
        return ", ".join(map(str, self.entries))


OTHER = option("other", "otro, otra", "none of these", "ninguno de estos")
