"""The vessels that a commit's changes reach, for a hook."""

from __future__ import annotations

import os
import re
import subprocess
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from rulecheck.engine.fleets.vessel_files import documents_in, expanded, kind_of
from rulecheck.engine.selection import rulesets_named_in
from rulecheck.reading.documents import DOCUMENT_SUFFIXES
from rulecheck.reading.files import decode, read_bytes
from rulecheck.reading.problems import InvalidInputError
from rulecheck.reading.workbooks.tabs import SHEET_SUFFIXES
from rulecheck.rules.library.bundled import HEADER_FILE
from rulecheck.vessel.loading import load_vessel

_HOME = "vessels"
_SETTINGS = ("rulecheck.toml", "pyproject.toml", "rulecheck-confirmations.yaml")
_KEY = re.compile(r"""(?:^|[{,])[ \t]*["']?(\w+)["']?[ \t]*:""", re.MULTILINE)


def affected_vessels(paths: Sequence[str], read_by_all: Sequence[str]) -> tuple[list[str], list[str]]:
    """And all the vessels. Folders among `paths` are where those are looked for; the files have changed."""
    paths = [path for given in paths for path in expanded(given)]
    changed = [path for path in (*paths, *_deleted()) if not os.path.isdir(path)]
    changed = [path for path in changed if path.lower().endswith((*DOCUMENT_SUFFIXES, *SHEET_SUFFIXES, ".toml"))]
    if not changed:
        return [], []
    files = [file for folder in [*filter(os.path.isdir, paths)] or ["."] for file in documents_in(folder)]
    files += [path for path in changed if os.path.isfile(path) and path.lower().endswith(DOCUMENT_SUFFIXES)]
    vessels: dict[str, str] = {}
    for file in filter(_is_a_vessel, dict.fromkeys(map(os.path.normpath, files))):
        vessels.setdefault(os.path.realpath(file), file)
    fleet, real = list(vessels.values()), set(map(os.path.realpath, changed))
    if any(Path(path).name in _SETTINGS for path in changed) or not real.isdisjoint(map(os.path.realpath, read_by_all)):
        return fleet, fleet
    others = real - vessels.keys()
    return [file for path, file in vessels.items() if path in real or (others and _is_reached(file, others))], fleet


def _deleted() -> list[str]:
    """A hook is not told of these."""
    command = ["git", "diff", "--cached", "--name-only", "--no-renames", "--diff-filter=D", "--relative", "-z"]
    with suppress(OSError, subprocess.CalledProcessError):
        return [os.fsdecode(name) for name in subprocess.check_output(command, stderr=subprocess.DEVNULL).split(b"\0")]
    return []


def _is_a_vessel(file: str) -> bool:
    """In a folder named `vessels`, whatever is nothing else. Elsewhere, what has a vessel's keys, however broken."""
    if _HOME not in Path(file).parts[:-1]:
        keys = set[str]()
        with suppress(InvalidInputError):
            keys = set(_KEY.findall(decode(read_bytes(Path(file)), file)))
        is_named = {"format", "name"} <= keys and not keys.isdisjoint({"rulesets", "hull", "surveys"})
        if not is_named and keys.isdisjoint({"shaft_lines", "davits", "rudders"}):
            return False
    return kind_of(file) == "vessel"


def _is_reached(file: str, changed: set[str]) -> bool:
    """A file that is gone from a ruleset's folder, or new in it, changes that ruleset too."""
    try:
        vessel = load_vessel(file)
        read = [*vessel.sheets, *(path for ruleset in rulesets_named_in(vessel) for path in ruleset.files)]
    except InvalidInputError:
        # What it would have read cannot be known.
        return True
    folders = {Path(path).parent for path in changed if path.lower().endswith(DOCUMENT_SUFFIXES)}
    paths = [Path(os.path.realpath(path)) for path in read]
    return any(str(path) in changed or (path.name == HEADER_FILE and path.parent in folders) for path in paths)
