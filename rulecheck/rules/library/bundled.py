"""Where the bundled rulesets and their bibliography are."""

from __future__ import annotations

import tomllib
from functools import cache
from pathlib import Path

HEADER_FILE = "ruleset.yaml"
FIRST_BUNDLED = (
    "abs", "abs-1973", "aisc", "bv", "bv-historic", "deck-machinery", "directemar", "engine-makers", "fao", "iacs",
    "lr", "machine-design", "thordon", "thordon-sizing", "uscg",
)  # fmt: skip
"""Names that have never meant a user's own folder."""


@cache
def bundled_folder() -> Path:
    """Inside the package once installed; beside it in a checkout."""
    package = Path(__file__).resolve().parents[2]
    return package / "rulesets" if (package / "rulesets").is_dir() else package.parent / "rulesets"


@cache
def bundled_names() -> tuple[str, ...]:
    return tuple(sorted(header.parent.name for header in bundled_folder().glob(f"*/{HEADER_FILE}")))


@cache
def bibliography() -> dict[str, str]:
    return tomllib.loads((bundled_folder() / "sources.toml").read_text("utf-8"))


def publication(source: str | None) -> str | None:
    """The full reference for a key of the bibliography; any other text as it is."""
    return source and " ".join(bibliography().get(source, source).split())
