"""Workbooks in Excel's old format, XLS."""

from __future__ import annotations

import io
import struct
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import xlrd
from xlrd import formula as formulas

from rulecheck.reading.workbooks.formulas import mark_formulas_over_empty_cells
from rulecheck.reading.workbooks.tabs import Cell, Position, Tab, typed_cell

_FORMULA_RECORD, _SHARED_FORMULA_RECORD, _START_RECORD, _END_RECORD = 0x06, 0x4BC, 0x809, 0x0A
_POINTS_TO_A_SHARED_FORMULA = 0x01


def read_xls(content: bytes, file: str) -> list[Tab]:
    book: Any = xlrd.open_workbook(
        file_contents=content, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
    )
    tabs = []
    for number in range(book.nsheets):
        sheet = book.sheet_by_index(number)
        tab = Tab(file, sheet.name, sheet.visibility != 0)
        for row in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(row)):
                if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    tab.add(_cell(book, sheet.cell(row, column), row + 1, column + 1))
        for top, bottom, left, right in sheet.merged_cells:
            tab.merge(top + 1, left + 1, bottom, right)
        mark_formulas_over_empty_cells(tab, dict(_formulas(book, number)))
        tab.comments = {(row + 1, column + 1): note.text for (row, column), note in sheet.cell_note_map.items()}
        tabs.append(tab)
    return tabs


def _cell(book: Any, cell: Any, row: int, column: int) -> Cell:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return Cell(xlrd.error_text_from_code.get(cell.value, "#N/A"), row, column, "error")
    if cell.ctype == xlrd.XL_CELL_DATE:
        with suppress(ValueError, OverflowError):
            return typed_cell(xlrd.xldate_as_datetime(cell.value, book.datemode), row, column)
    shown = book.format_map.get(book.xf_list[cell.xf_index].format_key)
    value = bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
    return typed_cell(value, row, column, (shown.format_str if shown else "") or "")


def _records(book: Any, number: int) -> Iterator[tuple[int, bytes]]:
    """The type and the data of each record of one tab. A chart inside it has its own start and end."""
    at, depth = book._sh_abs_posn[number], 0
    while at + 4 <= len(book.mem):
        kind, length = struct.unpack_from("<HH", book.mem, at)
        depth += (kind == _START_RECORD) - (kind == _END_RECORD)
        if depth <= 0:
            return
        yield kind, book.mem[at + 4 : at + 4 + length]
        at += 4 + length


def _formulas(book: Any, number: int) -> Iterator[tuple[Position, str]]:
    """xlrd gives only a formula's result, but it can turn the stored formula back into text."""
    own: dict[Position, bytes] = {}
    shared: dict[Position, bytes] = {}
    for kind, data in _records(book, number) if book.biff_version >= 80 else ():
        if kind == _FORMULA_RECORD:
            own[struct.unpack_from("<HH", data)] = data[20:]
        elif kind == _SHARED_FORMULA_RECORD and own:
            shared[next(reversed(own))] = data[8:]
    for (row, column), code in own.items():
        # xlrd does not know every function. The cell's result is still read.
        with suppress(Exception):
            is_shared = code[2] == _POINTS_TO_A_SHARED_FORMULA
            code = shared[struct.unpack_from("<HH", code, 3)] if is_shared else code
            kind = formulas.FMLA_TYPE_SHARED if is_shared else formulas.FMLA_TYPE_CELL
            length = int.from_bytes(code[:2], "little")
            yield (row + 1, column + 1), formulas.decompile_formula(book, code[2:], length, kind, row, column) or ""
