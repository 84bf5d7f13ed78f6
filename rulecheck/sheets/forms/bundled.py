"""The standard forms that come with rulecheck. They are the YAML files beside this one."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

import yaml

from rulecheck.reading.words import fold
from rulecheck.sheets.words.vocabulary import respelt, terms_of, words_of

# The first that fits is taken, so a form comes before the more general ones.
_NAMES = ("iacs-s31", "iacs-nsd", "iacs-csr", "iacs-gross")


@dataclass(frozen=True, eq=False)
class BundledForm:
    name: str
    roles: dict[tuple[str, ...], str]
    """The role of each phrase that the form prints as a heading."""
    recognised_by: frozenset[str]
    """A table is of this form if it has the headings of all these roles."""
    criteria: str | None
    title_says: str | None

    def role_of(self, heading: str) -> str | None:
        """A heading with further words, such as `Previous gauged`, is not the form's."""
        # `TM4` is a form's name, and not the tM of a side frame.
        words = () if re.match(r"TM ?\d", heading) else _words(heading)
        for phrase, role in self.roles.items():
            for at in range(len(words) - len(phrase) + 1):
                if words[at : at + len(phrase)] == phrase and _says_only_where(words[:at] + words[at + len(phrase) :]):
                    return role
        return None


@lru_cache(maxsize=4096)
def _words(text: str) -> tuple[str, ...]:
    return tuple(map(respelt, words_of(text)))


def _says_only_where(words: tuple[str, ...]) -> bool:
    terms = terms_of(" ".join(word for word in words if word != "mm"))
    allowed = {"forward", "aft", "port", "starboard", "gauged", "thickness", "mean", "horizontal"}
    return not terms.unknown and set(terms.meanings) <= allowed


@cache
def bundled_forms() -> tuple[BundledForm, ...]:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    files = {name: yaml.load(Path(__file__).with_name(f"{name}.yaml").read_bytes(), loader) for name in _NAMES}
    forms = []
    for name, data in files.items():
        source = files[data.get("same_headings_as", name)]
        roles = {_words(phrase): role for role, phrases in source["headings"].items() for phrase in phrases}
        forms.append(
            BundledForm(name, roles, frozenset(source["recognised_by"]), data.get("criteria"), data.get("title_says"))
        )
    return tuple(forms)


@lru_cache(maxsize=4096)
def is_a_bundled_heading(text: str) -> bool:
    return any(form.role_of(text) for form in bundled_forms())


def bundled_form_of(headings: Iterable[str], title: str) -> BundledForm | None:
    headings = list(headings)
    for form in bundled_forms():
        is_named = not form.title_says or re.search(rf"\b{fold(form.title_says)}\b", fold(title))
        if is_named and form.recognised_by <= set(map(form.role_of, headings)):
            return form
    return None
