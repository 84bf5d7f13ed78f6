"""Finds the files that a folder holds, and tells vessels from the other files kept beside them."""

from __future__ import annotations

import glob
import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Literal

from rulecheck.reading.documents import DOCUMENT_SUFFIXES, parse_document
from rulecheck.reading.files import decode, read_bytes, refuse_outside
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import InvalidInputError, Location, invalid

FileKind = Literal["vessel", "ruleset", "report", "confirmations", "schema", "form"]

REPORT_OPENING = r'\{\s*"format": \d+,\s*"verdict": "|\{"\$schema": "[^"]*sarif'
_MAY_BE_ANOTHER_KIND = re.compile(
    r"""\b(rules|definitions|document|vessels|confirmations|schema|tables|skip)["']?\s*:"""
)


def kind_of(path: str) -> FileKind:
    """Anything unclear counts as a vessel, so that a broken vessel file is reported and not passed over."""
    try:
        refuse_outside(Path(path))
        # A fleet's report may be far over the size limit, and starts with this.
        with open(path, "rb") as stream:  # noqa: PTH123
            if re.match(REPORT_OPENING.encode(), stream.read(200)):
                return "report"
        content = read_bytes(Path(path))
        if not _MAY_BE_ANOTHER_KIND.search(decode(content, path)):
            return "vessel"
        root = parse_document(content, path).root
    except (InvalidInputError, OSError, ValueError):
        return "vessel"
    # A ruleset's `document` is the name of a book, and a vessel's is its title block.
    keys = root.entries.keys() - (["document"] if root.block("document").entries else [])
    if not keys.isdisjoint({"name", "hull", "shaft_lines", "rudders", "davits"}):
        return "vessel"
    if "vessels" in keys or {"$schema", "runs"} <= keys:
        return "report"
    if "$schema" in keys and not keys.isdisjoint({"$defs", "properties"}):
        return "schema"
    if "confirmations" in keys:
        return "confirmations"
    if "form" in keys:
        return "form"
    return "vessel" if keys.isdisjoint({"rules", "definitions", "document"}) else "ruleset"


def documents_in(folder: str) -> Iterator[str]:
    """YAML and JSON files at any depth, in a fixed order, leaving out hidden ones."""

    def refuse(error: OSError) -> None:
        raise invalid(Location(error.filename), Message("cannot be read: {reason}", reason=error.strerror))

    for parent, folders, files in os.walk(folder, onerror=refuse):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for name in sorted(files):
            if name.lower().endswith(DOCUMENT_SUFFIXES) and not name.startswith("."):
                yield str(Path(parent, name))


def expanded(path: str) -> list[str]:
    """What a pattern that the shell left alone stands for, as Windows' shells leave them all."""
    if os.path.lexists(path):
        return [path]
    portable = path.replace("\\", "/")
    if os.path.lexists(portable):
        return [portable]
    return (sorted(glob.glob(portable, recursive=True)) if re.search(r"[*?\[]", path) else []) or [path]  # noqa: PTH207


def vessel_files(paths: Iterable[str]) -> list[str]:
    """Files as they are given, and the vessel files in each folder or pattern; each once."""
    found: dict[str, str] = {}
    for given in paths:
        matches = expanded(given)
        if matches != [given] and re.search(r"[*?\[]", given):
            matches = [path for path in matches if os.path.isdir(path) or kind_of(path) == "vessel"]
        files = [file for path in matches for file in (_vessels_in(path) if os.path.isdir(path) else [path])]
        if not files:
            raise invalid(Location(given), Message("this folder holds no vessel file"))
        for file in files:
            found.setdefault(os.path.realpath(file), file)
    return list(found.values())


def _vessels_in(folder: str) -> list[str]:
    return [file for file in documents_in(folder) if kind_of(file) == "vessel"]
