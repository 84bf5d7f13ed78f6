"""The files of the working folder, which is all that the workbench may read or write."""

from __future__ import annotations

import os
import re
import unicodedata
from collections.abc import Iterator
from itertools import count
from pathlib import Path, PurePosixPath

from rulecheck.engine.fleets.vessel_files import FileKind, documents_in, kind_of
from rulecheck.reading.documents import DOCUMENT_SUFFIXES
from rulecheck.reading.files import read_bytes
from rulecheck.reading.messages import Message, quoted
from rulecheck.reading.problems import RefusalError
from rulecheck.reading.workbooks.tabs import MAX_SHEET_BYTES
from rulecheck.reports.staging import unwritable
from rulecheck.rules.library.bundled import bundled_folder

SAMPLES = bundled_folder().with_name("vessels")
_LONGEST_NAME = 80


def readable_folders() -> tuple[Path, ...]:
    return tuple(Path(os.path.realpath(folder)) for folder in (Path.cwd(), bundled_folder()))


def is_inside(path: str | Path) -> bool:
    try:
        return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(Path.cwd()))
    except (OSError, ValueError):
        return False


def vessel_path(name: str) -> Path:
    """Of a file that a request names. Hidden files are never listed, so none is served either."""
    steps = PurePosixPath(name).parts
    is_listed = steps and not any(step.startswith((".", "/")) or "\\" in step for step in steps)
    if not (is_listed and name.lower().endswith(DOCUMENT_SUFFIXES) and is_inside(name)):
        raise RefusalError(Message("{name} is not a vessel file of this folder", name=quoted(name)))
    return Path(name)


def names_of_kind(kind: FileKind) -> Iterator[str]:
    for file in documents_in("."):
        if is_inside(file) and os.path.isfile(file) and kind_of(file) == kind:
            yield Path(file).as_posix()


def file_stem(words: str) -> str:
    """Safe on every system, and nothing but a name."""
    plain = re.sub(r"[^\w-]+", "-", unicodedata.normalize("NFC", words)).strip("-_").lower()
    stem = plain.encode()[:_LONGEST_NAME].decode(errors="ignore") or "vessel"
    return f"{stem}-1" if re.fullmatch(r"con|prn|aux|nul|(com|lpt)\d", stem) else stem


def create(folder: Path, stem: str, suffix: str, content: bytes, *, may_reuse: bool = False) -> Path:
    """Under the first name that is free. With `may_reuse`, a file that holds the very same will do."""
    for number in count(1):
        path = folder / (f"{stem}{suffix}" if number == 1 else f"{stem}-{number}{suffix}")
        try:
            with path.open("xb") as stream:
                stream.write(content)
        except FileExistsError:
            is_same = may_reuse and is_inside(path) and os.path.isfile(path) and path.stat().st_size == len(content)
            if not (is_same and read_bytes(path, MAX_SHEET_BYTES) == content):
                continue
        except OSError as error:
            raise unwritable(str(path), error) from None
        break
    return path
