"""Whether two texts name the same vessel. `PAM Albatros 1` is `Albatros I`, and `Albatros II` is not."""

from __future__ import annotations

import re
from functools import lru_cache

from rulecheck.reading.words import fold

_PREFIX = re.compile(r"\b(?:[mfbl][/.][vnpmty]\b\.?|(?:mv|fv|mn|mt|pam|ram|lm|bp|ep|e/p)\b)")
_KINDS = frozenset({"el", "la", "the", "motonave", "pesquero", "remolcador", "lancha", "tug", "no", "n"})
_ROMAN = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx".split()
_NUMERALS = {word: str(number) for number, word in enumerate(_ROMAN, start=1)}


@lru_cache(maxsize=1024)
def _words(name: str) -> tuple[str, ...]:
    """Without its prefix, what stands in brackets, and long numbers such as a year or an IMO number."""
    bare = _PREFIX.sub(" ", re.sub(r"\([^)]*\)|\d{4,}", " ", fold(name).replace("-", " ")))
    words = re.findall(r"\d+|[^\W\d_]+", bare)
    return tuple(_NUMERALS.get(word, word.lstrip("0")) for word in words if word not in _KINDS)


def is_same_vessel(first: str, second: str) -> bool:
    """One name may say more than the other, as `Don Pepe, refit` does, but their numerals must agree."""
    shorter, longer = sorted((_words(first), _words(second)), key=len)
    if not shorter or "".join(shorter) == "".join(longer):
        return True
    for at in range(len(longer) - len(shorter) + 1):
        if longer[at : at + len(shorter)] == shorter:
            return not "".join(longer[at + len(shorter) :][:1]).isdigit()
    return False


def mentions_another_vessel(text: str, name: str) -> bool:
    """For a title or a tab's name: it has this vessel's name with another numeral, or a prefix and another name."""
    own, words = _words(name), _words(text)
    stem = own[:-1] if own[-1:] and own[-1].isdigit() else own
    for at in range(len(words) - len(stem) + 1) if stem else ():
        if words[at : at + len(stem)] == stem:
            numeral = "".join(words[at + len(stem) :][:1])
            return stem != own and numeral.isdigit() and numeral != own[-1]
    return bool(own and re.match(r"[mfbl]/[vnpm]\W+\w{3}", fold(text)))
