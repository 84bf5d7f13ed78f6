"""XLSX, XLS and ODS workbooks as sheets, one for each tab."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from datetime import date
from typing import Any

from rulecheck.reading import units
from rulecheck.reading.messages import Message
from rulecheck.reading.problems import InvalidInputError, Location, column_letters, invalid
from rulecheck.reading.tables import UNCALCULATED, Merge, Row, Table

MAX_UNPACKED_BYTES = 60_000_000
MAX_PADDED_BYTES = 600_000_000
MAX_ROWS, MAX_COLUMNS = 200_000, 200

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_PADDING = re.compile(rb'(?:<c r="[A-Z]+\d+"(?: [st]="\w+")*(?: ?/>|></c>))++')
_MERGE = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_REFERENCE = re.compile(r"(?<![\w!:'])([A-Z]{1,3}\d+)(?::([A-Z]{1,3}\d+))?(?![\w(!])")
_FUNCTION_OF_MANY = re.compile(r"\b(?:AVERAGEA?|MAXA?|MINA?|MEDIAN)\(")
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_ERRORS = frozenset({"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"})


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_EXCEL))


def read_workbook(content: bytes, file: str) -> list[Table]:
    """Hidden tabs too."""
    is_zip = content.startswith(_ZIP)
    try:
        with warnings.catch_warnings(action="ignore"):
            if not is_zip:
                return _read_with_calamine(content, file)
            entries = _unpacked(content, file)
            return _read_with_calamine(content, file) if "content.xml" in entries else _read_xlsx(entries, file)
    except InvalidInputError:
        raise
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # Any layer can fail on a damaged file, and a Rust panic is no Exception.
        cause = Message("not a readable XLSX workbook ({detail})", detail=type(error).__name__)
        cause = cause if is_zip else Message("this workbook is damaged or password-protected")
        raise invalid(Location(file), cause, Message("open it and save it again as XLSX or CSV")) from None


def _unpacked(content: bytes, file: str) -> dict[str, bytes]:
    """Without the empty cells that only carry a format: a row can have 16,384 of them."""
    too_large = invalid(Location(file), Message("the workbook unpacks to over 60 MB"))
    entries, size = {}, 0
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_PADDED_BYTES:
            raise too_large
        for name in archive.namelist():
            pieces = []
            with archive.open(name) as stream:
                while piece := stream.read(1 << 22):
                    pieces.append(_PADDING.sub(b"", piece) if "worksheets/" in name else piece)
                    if (size := size + len(pieces[-1])) > MAX_UNPACKED_BYTES:
                        raise too_large
            entries[name] = b"".join(pieces)
            if len(pieces) > 1 and "worksheets/" in name:
                entries[name] = _PADDING.sub(b"", entries[name])
    return entries


def _read_xlsx(entries: dict[str, bytes], file: str) -> list[Table]:
    import openpyxl

    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, content in entries.items():
            archive.writestr(name, content)
    results: Any = openpyxl.load_workbook(packed, read_only=True, data_only=True)
    written: Any = None
    tables = []
    for tab in results.worksheets:
        source = entries[tab._worksheet_path]
        cells = dict(_filled(tab))
        texts = {place: text for place, cell in cells.items() if (text := _text(cell.value, cell.number_format or ""))}
        if _FORMULA.search(source):
            written = written or openpyxl.load_workbook(packed, read_only=True)
            formulas = {place: cell.value for place, cell in _filled(written[tab.title]) if cell.data_type == "f"}
            texts |= dict.fromkeys(_without_result(formulas, cells, texts), UNCALCULATED)
        shown = {
            place: unit
            for place, cell in cells.items()
            if cell.data_type == "n" and (unit := _unit_shown(cell.number_format or ""))
        }
        merges = tuple(Merge(*_corners(found.decode())) for found in _MERGE.findall(source))
        tables.append(Table(file, _rows(texts, file), tab.title, None, tab.sheet_state != "visible", merges, shown))
    return tables


def _filled(tab: Any) -> Iterator[tuple[tuple[int, int], Any]]:
    # The size that a tab states for itself is often wrong, and rows beyond it would be lost.
    tab.reset_dimensions()
    for cells in tab.iter_rows():
        for cell in cells:
            if cell.value is not None or cell.data_type == "str":
                yield (cell.row, cell.column), cell


def _corners(reference: str) -> tuple[int, int, int, int]:
    from openpyxl.utils import range_boundaries

    left, top, right, bottom = (bound or 0 for bound in range_boundaries(reference))
    return top, left, bottom, right


def _without_result(
    formulas: dict[tuple[int, int], object], cells: dict[tuple[int, int], Any], texts: dict[tuple[int, int], str]
) -> set[tuple[int, int]]:
    """Never calculated, or calculated from cells that are empty: `=original-loss` then shows the original."""
    known = {f"{column_letters(column)}{row}" for row, column in texts}
    void = {place for place in formulas if place not in cells}
    # A result may feed another formula, to its left or above it.
    for _ in range(3):
        for place, formula in formulas.items():
            if place not in void and place in texts and _rests_on_nothing(str(formula).replace("$", ""), known):
                void.add(place)
            if place in void:
                known.discard(f"{column_letters(place[1])}{place[0]}")
    return void


def _rests_on_nothing(formula: str, known: set[str]) -> bool:
    are_known = []
    for first, last in _REFERENCE.findall(_LITERAL.sub("", formula)):
        top, left, bottom, right = _corners(f"{first}:{last}") if last else (0, 0, 0, 0)
        if (bottom - top + 1) * (right - left + 1) > MAX_COLUMNS:
            return False
        names = (f"{column_letters(x)}{y}" for y in range(top, bottom + 1) for x in range(left, right + 1))
        are_known.append(not known.isdisjoint(names) if last else first in known)
    skips_empty_cells = _FUNCTION_OF_MANY.search(formula) or "IF(" in formula
    return bool(are_known) and not (any(are_known) if skips_empty_cells else all(are_known))


def _unit_shown(number_format: str) -> str | None:
    first = number_format.partition(";")[0]
    shown = "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(first)).strip()
    return shown if shown and (units.LENGTH.find(shown) or units.MASS.find(shown)) else None


def _read_with_calamine(content: bytes, file: str) -> list[Table]:
    """It gives values alone: neither formats nor formulas."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    tables = []
    for about in book.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            tab = book.get_sheet_by_name(about.name)
            texts = {
                (row, column): text
                for row, values in enumerate(tab.to_python(skip_empty_area=False), start=1)
                for column, value in enumerate(values, start=1)
                if (text := _text(value, ""))
            }
            merges = tuple(Merge(*(at + 1 for at in (*first, *last))) for first, last in tab.merged_cell_ranges or ())
            is_hidden = about.visible != SheetVisibleEnum.Visible
            tables.append(Table(file, _rows(texts, file), about.name, None, is_hidden, merges))
    return tables


def _rows(texts: dict[tuple[int, int], str], file: str) -> list[Row]:
    rows: list[Row] = []
    places: Iterable[tuple[int, int]] = sorted(texts)
    for number, column in places:
        if number > MAX_ROWS or column > MAX_COLUMNS:
            limits = {"rows": MAX_ROWS, "columns": MAX_COLUMNS}
            raise invalid(
                Location(file, number), Message("a sheet is limited to {rows} rows and {columns} columns", **limits)
            )
        if not rows or rows[-1].number != number:
            rows.append(Row(number, []))
        rows[-1].cells.extend([*[""] * (column - 1 - len(rows[-1].cells)), texts[number, column]])
    return rows


def _text(value: object, number_format: str) -> str:
    if value is None:
        return ""
    if isinstance(value, date):
        return value.isoformat()[:10]
    if isinstance(value, bool) or not isinstance(value, int | float):
        return UNCALCULATED if value in _ERRORS else str(value).strip()
    is_percentage = "%" in number_format and "%" in _LITERAL.sub("", number_format)
    text = f"{value * 100 if is_percentage else value:.12g}"
    # A cell's number has no thousands mark, so three decimals must not look like one.
    return re.sub(r"(\.\d{3})$", r"\g<1>0", text) + (" %" if is_percentage else "")
