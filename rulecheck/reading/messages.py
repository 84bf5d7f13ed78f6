"""Sentences for people, kept apart from their values so that they can be translated."""

from __future__ import annotations

import difflib
import tomllib
from collections.abc import Collection, Iterable
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache
from itertools import islice
from pathlib import Path
from string import Formatter

LANGUAGES = ("en", "es")
language: ContextVar[str] = ContextVar("language", default="en")
decimal_mark: ContextVar[str] = ContextVar("decimal_mark", default="point")
"""`comma` only while a report for people is being written."""


@cache
def catalogue(code: str) -> dict[str, str]:
    """Each English text with its translation."""
    return tomllib.loads((Path(__file__).parent.parent / "locale" / f"{code}.toml").read_text("utf-8"))


def translate(text: str) -> str:
    """In the current language, if the catalogue has it."""
    code = language.get()
    return text if code == "en" else catalogue(code).get(text, text)


def with_decimal_mark(number: str) -> str:
    return number.replace(".", ",") if decimal_mark.get() == "comma" else number


class _Grammar(Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        if "|" in format_spec:
            one, many = format_spec.split("|")
            return one if value == 1 else many
        text = format(value, format_spec)
        return with_decimal_mark(text) if isinstance(value, float) else text


_GRAMMAR = _Grammar()


class Message:
    """A `str.format` template written in the source, and the values that fill it.

    `{count:rule|rules}` gives the first word for a count of one, and otherwise the second.
    """

    __slots__ = ("template", "values")

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def __str__(self) -> str:
        template = translate(self.template)
        if "|" in template or decimal_mark.get() == "comma":
            return _GRAMMAR.vformat(template, (), self.values)
        return template.format(**self.values)

    def __repr__(self) -> str:
        return f"Message({str(self)!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and str(self) == str(other)

    def __hash__(self) -> int:
        return hash(str(self))


@dataclass(frozen=True, slots=True)
class Translated:
    """Text that a ruleset gives in English and, if it can, Spanish."""

    en: str
    es: str | None = None

    def __str__(self) -> str:
        return self.es if self.es and language.get() == "es" else self.en


Wording = Message | Translated

_LONGEST_QUOTE = 60
_MOST_CHOICES = 32
_MOST_COMPARED = 300


def quoted(text: str, longest: int = _LONGEST_QUOTE) -> str:
    """A user's text, cut short enough to repeat in a message."""
    return f"'{text}'" if len(text) <= longest else f"'{text[:longest]}...'"


def nearest(written: str, choices: Iterable[str]) -> str | None:
    """The choice that `written` is most likely a slip for."""
    by_folded = {choice.casefold(): choice for choice in islice(choices, _MOST_COMPARED)}
    close = difflib.get_close_matches(written[:_LONGEST_QUOTE].casefold(), by_folded, n=1, cutoff=0.72)
    return by_folded[close[0]] if close else None


def suggest(written: str, choices: Collection[str]) -> Message:
    """The mend for an unknown word: the nearest valid one, or else all of them."""
    if word := nearest(written, choices):
        return Message("did you mean {word}?", word=quoted(word))
    return one_of(choices)


def slip_for(written: str, choices: Iterable[str]) -> str | None:
    """The one choice that `written` misses by a keystroke or two.

    Likeness is not enough where a wrong guess changes a verdict: `uncoated` is like `coated`, and `L5` like `L4`.
    """
    typed = written[:_LONGEST_QUOTE].casefold()
    near = [choice for choice in islice(choices, _MOST_COMPARED) if _is_slip(typed, choice.casefold())]
    return near[0] if len(near) == 1 else None


def _is_slip(typed: str, choice: str) -> bool:
    if typed[:1] != choice[:1] or abs(len(typed) - len(choice)) > 1:
        return False
    has_same_figures = [*filter(str.isdigit, typed)] == [*filter(str.isdigit, choice)]
    kept = sum(block.size for block in difflib.SequenceMatcher(None, typed, choice).get_matching_blocks())
    return has_same_figures and len(choice) > 2 and max(len(typed), len(choice)) - kept <= 1 + (len(choice) > 9)


def suggest_choice(written: str, choices: Collection[str]) -> Message:
    """As `suggest`, for words whose neighbours may mean the opposite."""
    word = slip_for(written, choices)
    return Message("did you mean {word}?", word=quoted(word)) if word else one_of(choices)


def one_of(choices: Collection[str]) -> Message:
    if not choices:
        return Message("none is defined")
    more = ", ..." if len(choices) > _MOST_CHOICES else ""
    return Message("write one of: {choices}", choices=", ".join(islice(choices, _MOST_CHOICES)) + more)
