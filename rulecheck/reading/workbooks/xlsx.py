"""XLSX workbooks, in Excel's usual form and in its Strict form."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

import openpyxl
from openpyxl.comments.comment_sheet import CommentSheet
from openpyxl.packaging.relationship import get_dependents
from openpyxl.utils import coordinate_to_tuple, range_boundaries
from openpyxl.xml.constants import COMMENTS_NS
from openpyxl.xml.functions import fromstring

from rulecheck.reading.problems import Location
from rulecheck.reading.workbooks.archives import packed
from rulecheck.reading.workbooks.formulas import mark_formulas_over_empty_cells
from rulecheck.reading.workbooks.tabs import MAX_ROWS, Cell, Position, Tab, too_large, typed_cell

# Strict XLSX is the same format under other namespaces.
_USUAL_NAMESPACES = {
    b"purl.oclc.org/ooxml/spreadsheetml/main": b"schemas.openxmlformats.org/spreadsheetml/2006/main",
    b"purl.oclc.org/ooxml/officeDocument/": b"schemas.openxmlformats.org/officeDocument/2006/",
    b"purl.oclc.org/ooxml/drawingml/": b"schemas.openxmlformats.org/drawingml/2006/",
}
_MERGE = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_VALUE_IN_A_FAR_ROW = re.compile(rb'<c r="[A-Z]+(\d{6,})"[^>/]*><(?:v|is|f)')


def read_xlsx(entries: dict[str, bytes], file: str) -> list[Tab]:
    entries = {name: _with_usual_namespaces(content) for name, content in entries.items()}
    archive = packed(entries)
    results: Any = openpyxl.load_workbook(archive, read_only=True, data_only=True)
    written: Any = None
    tabs = []
    for sheet in results.worksheets:
        source, formulas = entries[sheet._worksheet_path], {}
        _refuse_too_many_rows(source, file)
        if _FORMULA.search(source):
            written = written or openpyxl.load_workbook(archive, read_only=True)
            formulas = {at: str(cell.value) for at, cell in _filled(written[sheet.title]) if cell.data_type == "f"}
        tab = Tab(file, sheet.title, sheet.sheet_state != "visible")
        cells = {at: Cell("=?", *at, "no-result") for at in formulas}
        cells |= {at: typed_cell(cell.value, *at, cell.number_format or "") for at, cell in _filled(sheet)}
        for position in sorted(cells):
            tab.add(cells[position])
        for reference in _MERGE.findall(source):
            left, top, right, bottom = (bound or 0 for bound in range_boundaries(reference.decode()))
            tab.merge(top, left, bottom, right)
        mark_formulas_over_empty_cells(tab, formulas)
        tab.comments = dict(_comments(archive, entries, sheet._worksheet_path))
        tabs.append(tab)
    return tabs


def _with_usual_namespaces(content: bytes) -> bytes:
    for strict, usual in _USUAL_NAMESPACES.items():
        content = content.replace(strict, usual)
    return content


def _refuse_too_many_rows(source: bytes, file: str) -> None:
    """Before the cells are parsed, which is the slow part."""
    for found in _VALUE_IN_A_FAR_ROW.finditer(source):
        if int(found[1]) > MAX_ROWS:
            raise too_large(Location(file, int(found[1])))


def _filled(sheet: Any) -> Iterator[tuple[Position, Any]]:
    # The size that a tab states for itself is often wrong, and rows beyond it would be lost.
    sheet.reset_dimensions()
    for cells in sheet.iter_rows():
        for cell in cells:
            if cell.value is not None or cell.data_type == "str":
                yield (cell.row, cell.column), cell


def _comments(archive: io.BytesIO, entries: dict[str, bytes], path: str) -> Iterator[tuple[Position, str]]:
    """openpyxl leaves comments out when it only reads."""
    folder, _, name = path.rpartition("/")
    if (links := f"{folder}/_rels/{name}.rels") not in entries:
        return
    for link in get_dependents(zipfile.ZipFile(archive), links).find(COMMENTS_NS):
        tree: Any = fromstring(entries[link.target])
        listed: Any = CommentSheet.from_tree(tree)
        yield from ((coordinate_to_tuple(cell), comment.text) for cell, comment in listed.comments)
