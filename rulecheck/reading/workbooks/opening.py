"""Opens a sheet by what it holds, since the name of a file often says another format."""

from __future__ import annotations

import re
import warnings
from collections.abc import Callable
from pathlib import PurePath

from rulecheck.reading.files import decode, stray_bytes
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import InvalidInputError, Location, Problem, invalid
from rulecheck.reading.workbooks.archives import unpacked
from rulecheck.reading.workbooks.delimited import read_csv
from rulecheck.reading.workbooks.tabs import Tab

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_WEB_PAGE = re.compile(r"\s*<(!doctype html|html|head|body|table|meta|div|style|\?xml[^>]*>\s*<(!doctype )?html)", re.I)
_SAVE_AGAIN = Message("open it and save it again as XLSX or CSV")
_LOCKED = Message("this workbook is locked with a password"), Message("open it, and save a copy with no password")
# Files that are not read, by how they start.
_OTHER_FORMATS = {
    rb"%PDF": (
        Message("this is a PDF, not a workbook"),
        Message("ask the yard for the workbook that it was made from"),
    ),
    rb"\x89PNG|\xff\xd8\xff": (Message("this is a picture, not a workbook"), None),
    rb"(\xef\xbb\xbf)?<\?xml(?s:.{0,600}?)(office:spreadsheet|opendocument)": (
        Message("this is a spreadsheet saved as one XML file, which is not read"),
        _SAVE_AGAIN,
    ),
    rb"MIME-Version:": (Message("this is a web archive (MHTML), which is not read"), _SAVE_AGAIN),
}


def open_sheet(content: bytes, file: str, choose: Callable[[Tab], int]) -> tuple[list[Tab], list[Problem]]:
    """The tabs that hold anything, hidden ones too, and any warnings about the file.

    A CSV file is split at the delimiter to which `choose` gives the highest score.
    """
    if content.startswith((_ZIP, _OLD_OFFICE)):
        return [tab for tab in _read_workbook(content, file) if tab.rows], []
    _refuse_other_formats(content, file)
    text, problems = decode(content, file), stray_bytes(content, file)
    if _WEB_PAGE.match(text):
        from rulecheck.reading.workbooks.web_pages import read_web_page

        return read_web_page(text, file), problems
    splits = read_csv(text, file)
    return [max(splits, key=choose) if len(splits) > 1 else splits[0]], problems


def _refuse_other_formats(content: bytes, file: str) -> None:
    if PurePath(file).name.startswith("~$"):
        cause = Message("this is the small lock file that Excel keeps beside an open workbook")
        raise invalid(Location(file), cause, Message("give the workbook itself, whose name does not start with ~$"))
    for start, (cause, hint) in _OTHER_FORMATS.items():
        if re.match(start, content):
            raise invalid(Location(file), cause, hint)


def _read_workbook(content: bytes, file: str) -> list[Tab]:
    is_zip = content.startswith(_ZIP)
    try:
        with warnings.catch_warnings(action="ignore"):
            return _read_archive(unpacked(content, file), file) if is_zip else _read_old_office_file(content, file)
    except (InvalidInputError, MemoryError):
        raise
    except Exception as error:  # Any layer of a library can fail on a damaged file.
        if "encrypted" in str(error):
            raise invalid(Location(file), *_LOCKED) from None
        cause = Message("not a readable XLSX workbook ({detail})", detail=type(error).__name__)
        raise invalid(Location(file), cause if is_zip else Message("this workbook is damaged"), _SAVE_AGAIN) from None


def _read_archive(entries: dict[str, bytes], file: str) -> list[Tab]:
    if b"encryption-data" in entries.get("META-INF/manifest.xml", b""):
        raise invalid(Location(file), *_LOCKED)
    if "xl/workbook.bin" in entries:
        raise invalid(Location(file), Message("this is a binary workbook (XLSB), which is not read"), _SAVE_AGAIN)
    if "word/document.xml" in entries or b".text" in entries.get("mimetype", b""):
        raise _text_document(file)
    if "content.xml" in entries:
        from rulecheck.reading.workbooks.ods import read_ods

        return read_ods(entries, file)
    from rulecheck.reading.workbooks.xlsx import read_xlsx

    return read_xlsx(entries, file)


def _read_old_office_file(content: bytes, file: str) -> list[Tab]:
    """An XLSX file with a password is wrapped in this format too."""
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise invalid(Location(file), *_LOCKED)
    if "WordDocument".encode("utf-16-le") in content and "Workbook".encode("utf-16-le") not in content:
        raise _text_document(file)
    from rulecheck.reading.workbooks.xls import read_xls

    return read_xls(content, file)


def _text_document(file: str) -> InvalidInputError:
    cause = Message("this is a text document, not a workbook")
    return invalid(Location(file), cause, Message("copy its tables into a workbook"))
