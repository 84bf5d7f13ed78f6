"""What each key is called and means, in English and Spanish. Manual, schema, forms and reports all start here."""

from __future__ import annotations

from functools import cache
from typing import Any, NamedTuple, cast

import pydantic

from rulecheck.reading.messages import Translated


class Meaning(NamedTuple):
    label: Translated
    text: Translated | None = None

    def __str__(self) -> str:
        return f"{self.label}: {self.text}" if self.text else str(self.label)


def about(english: str, spanish: str, default: object = None) -> Any:
    """Stands as a key's default. Each text is a label, a colon, and a one-line meaning."""
    return pydantic.Field(default, json_schema_extra={"en": english, "es": spanish})


@cache
def meanings_of(model: type[pydantic.BaseModel]) -> dict[str, Meaning]:
    found = {}
    for name, info in model.model_fields.items():
        if texts := cast(dict[str, str] | None, info.json_schema_extra):
            labels, meanings = zip(*(texts[code].split(": ", 1) for code in ("en", "es")), strict=True)
            found[name] = Meaning(Translated(*labels), Translated(*meanings))
    return found
