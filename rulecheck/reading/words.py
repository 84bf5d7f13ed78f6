"""Words that stand for a choice, whatever their case and accents."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.problems import RefusalError

TRUTHS = dict.fromkeys(("true", "yes", "si", "verdadero"), True) | dict.fromkeys(("false", "no", "falso"), False)


@lru_cache(maxsize=16384)
def fold(text: str) -> str:
    """`Continuous Liner` and `continuous_liner` as `continuous-liner`."""
    bare = re.sub("[\u0300-\u036f\u200b\ufeff]", "", unicodedata.normalize("NFKD", text))
    return re.sub(r"[\s_-]+", "-", bare.strip()).casefold()


def parse_flag(text: str) -> bool:
    if (truth := TRUTHS.get(fold(text))) is None:
        raise RefusalError(Message("{text} is not true or false", text=quoted(text)), Message("write true or false"))
    return truth
