"""The three ways to start: a job, a sample, or a yard's sheet."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from rulecheck.reading.documents import parse_document
from rulecheck.reading.messages import Message, one_of, quoted
from rulecheck.reading.problems import InvalidInputError, RefusalError
from rulecheck.reading.workbooks.tabs import SHEET_SUFFIXES
from rulecheck.reports.forms.sheet_vessel import sheet_vessel
from rulecheck.rules.library.bundled import bundled_names
from rulecheck.vessel.loading import is_sheet, load_vessel
from rulecheck.vessel.model import FORMAT
from rulecheck.web.editing.layout import Value, in_lines
from rulecheck.web.folder import SAMPLES, create, file_stem


class Job(NamedTuple):
    title: Message
    rulesets: tuple[str, ...]
    """The first is ticked."""
    parts: dict[str, Value]


_LINE: Value = {
    "id": "main",
    "shafts": [{"id": "tail", "role": "propeller"}],
    "bearings": [{"id": "aft", "role": "aft"}],
}
JOBS = {
    "shafting": Job(
        Message("Shafting approval"),
        ("abs", "lr", "bv", "rina", "kr", "iacs", "canada", "thordon"),
        {"shaft_lines": [_LINE]},
    ),
    "stern": Job(
        Message("Propeller and rudder"),
        ("iacs-rudders", "iacs-propellers", "rina", "kr", "fao"),
        {"shaft_lines": [_LINE], "rudders": [{"id": "rudder"}]},
    ),
    "docking": Job(
        Message("A docking"),
        ("kr-survey", "iacs-survey", "directemar", "directemar-equipment", "uscg", "dicapi"),
        {"shaft_lines": [_LINE], "surveys": [{"stage": "docking"}]},
    ),
    "davit": Job(Message("A davit"), ("aisc", "deck-machinery", "canada-tackle"), {"davits": [{"id": "davit"}]}),
}


def _written(name: str, rulesets: Sequence[str], parts: dict[str, Value]) -> bytes:
    data: Value = {"format": str(FORMAT), "name": name, "rulesets": [*rulesets], **parts}
    return "".join(f"{line}\n" for line in in_lines(data)).encode(errors="replace")


def _checked(rulesets: Sequence[str]) -> list[str]:
    if not rulesets or not set(rulesets) <= set(bundled_names()):
        raise RefusalError(Message("tick at least one ruleset"))
    return list(dict.fromkeys(rulesets))


def for_job(name: str, job: str, rulesets: Sequence[str]) -> Path:
    if job not in JOBS:
        raise RefusalError(Message("{text} is not a choice here", text=quoted(job)), one_of(JOBS))
    name = " ".join(name.split())[:200] or str(Message("Unnamed vessel"))
    return create(Path(), file_stem(name), ".yaml", _written(name, _checked(rulesets), JOBS[job].parts))


@cache
def samples() -> dict[str, str]:
    """Each one's file, and its vessel's name."""
    files = sorted(SAMPLES.glob("*.yaml"), key=lambda path: (not path.name.startswith("example"), path.stem))
    return {path.name: parse_document(path.read_bytes(), path.name).root.text("name") or "" for path in files}


def from_sample(file: str) -> Path:
    """With the sheets that it names."""
    if file not in samples():
        raise RefusalError(Message("{text} is not a choice here", text=quoted(file)))
    content = (SAMPLES / file).read_bytes()
    for sheet in (path for path in sorted(SAMPLES.iterdir()) if is_sheet(path) and path.name.encode() in content):
        copy = create(Path(), sheet.stem, sheet.suffix, sheet.read_bytes(), may_reuse=True)
        content = content.replace(sheet.name.encode(), copy.name.encode())
    return create(Path(), Path(file).stem, ".yaml", content)


def keep_sheet(folder: Path, name: str, content: bytes) -> Path:
    given = PurePosixPath(name.replace("\\", "/"))
    if not is_sheet(given.name) or not given.suffix:
        offered = [suffix for suffix in SHEET_SUFFIXES if is_sheet(suffix)]
        raise RefusalError(Message("{text} is not a CSV or XLSX file", text=quoted(name)), one_of(offered))
    if not content:
        raise RefusalError(Message("the file is empty"))
    return create(folder, file_stem(given.stem), given.suffix.lower(), content, may_reuse=True)


def from_sheet(name: str, content: bytes, rulesets: Sequence[str]) -> Path:
    """One that is not understood still gets its vessel, in which the user can say what it means."""
    rulesets, sheet = _checked(rulesets), keep_sheet(Path(), name, content)
    try:
        text = sheet_vessel(load_vessel(sheet), sheet.name, rulesets).encode()
    except InvalidInputError:
        text = _written(sheet.stem, rulesets, {"surveys": [{"stage": "docking", "readings": sheet.name}]})
    return create(Path(), sheet.stem, ".yaml", text)
