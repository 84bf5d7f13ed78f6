"""Keeps a report from replacing a file that someone wrote."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from pathlib import Path

from rulecheck.engine.fleets.vessel_files import REPORT_OPENING
from rulecheck.reading.messages import LANGUAGES, Message, catalogue
from rulecheck.reading.problems import Location, invalid
from rulecheck.reading.workbooks.tabs import SHEET_SUFFIXES
from rulecheck.reports.wording import DISCLAIMER

_ENOUGH = 1 << 25
_A_REPORT = re.compile(
    rf"\s*({REPORT_OPENING}|vessel[,;]verdict[,;]rule|::(error|warning|notice) |<!DOCTYPE html>|<\?xml|%PDF)"
)
_A_KEY_OF_OURS = re.compile(
    r"""(^|[{,]\s*)["']?(format|shaft_lines|rulesets|rules|definitions|surveys|davits|rudders)["']?\s*:\s*(\d|\[|\{|#|$|-)""",
    re.MULTILINE,
)
_A_FIGURE_IN_A_CELL = re.compile(r'\n.*[,;\t] *"?\d+([.,]\d+)? ?[a-z"]{0,4} *([,;\t]|$)', re.MULTILINE)


def _letters(text: str) -> str:
    return re.sub("[^A-Za-z]", "", text)


def _is_a_terminal_report(text: str) -> bool:
    said = (catalogue(code).get(DISCLAIMER.template, "") if code != "en" else DISCLAIMER.template for code in LANGUAGES)
    return any(_letters(disclaimer) in _letters(text) for disclaimer in said)


def _is_someones_work(path: Path) -> bool:
    """A vessel, a ruleset, a sheet or settings, however broken; judged by how it starts."""
    try:
        with path.open("rb") as stream:
            # Enough to tell, in UTF-8, UTF-16 and the code pages alike.
            text = stream.read(_ENOUGH).translate(None, b"\0\xff\xfe\xef\xbb\xbf").decode("latin-1").replace("\r", "\n")
    except OSError:
        return True
    suffix = path.suffix.lower()
    if not text.strip() or _A_REPORT.match(text):
        return False
    if suffix in (".yaml", ".yml", ".toml") or text.startswith(("PK\x03\x04", "\xd0\xcf\x11\xe0")):
        return True
    if suffix == ".txt" and _is_a_terminal_report(text):
        return False
    if suffix == ".txt" and _A_FIGURE_IN_A_CELL.search(text):
        return True
    if suffix in SHEET_SUFFIXES and suffix != ".txt":
        return "\n" in text.strip()
    return bool(_A_KEY_OF_OURS.search(text) or (suffix == ".json" and '"name"' in text))


def refuse_to_replace(output: str) -> None:
    if os.path.isfile(output) and any(map(_is_someones_work, {Path(output), Path(os.path.realpath(output))})):
        cause = Message("this looks like a vessel, a ruleset or a sheet, and is not replaced")
        raise invalid(Location(output), cause, Message("choose another output file"))


def refuse_an_input(output: str, inputs: Iterable[str]) -> None:
    if os.path.isfile(output) and any(os.path.isfile(file) and Path(output).samefile(file) for file in inputs):
        raise invalid(Location(output), Message("this is an input of the run"), Message("choose another output file"))
