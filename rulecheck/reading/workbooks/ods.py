"""LibreOffice's workbooks, ODS."""

from __future__ import annotations

import re
from datetime import date
from typing import Any

from odfdo import Document

from rulecheck.reading.workbooks.archives import packed
from rulecheck.reading.workbooks.formulas import mark_formulas_over_empty_cells
from rulecheck.reading.workbooks.tabs import MAX_COLUMNS, MAX_ROWS, Cell, Position, Tab, too_large, typed_cell

_ROWS = "descendant::table:table-row"
_AFTER_THE_NUMBER = re.compile(r"\d([^\d]*)$")
_REFERENCE = re.compile(r"\[\.([$A-Z]+[$\d]+)(?::\.([$A-Z]+[$\d]+))?\]")


def read_ods(entries: dict[str, bytes], file: str) -> list[Tab]:
    document = Document(packed(entries))
    return [
        _tab(table, Tab(file, table.name, not document.get_table_displayed(table))) for table in document.body.tables
    ]


def _tab(table: Any, tab: Tab) -> Tab:
    """Equal rows and cells are stored once with a count, which may be a million for empty ones."""
    formulas: dict[Position, str] = {}
    number = 1
    for row in table.get_elements(_ROWS):
        count, cells = row.repeated or 1, _cells(row, number, tab, formulas)
        if cells and number + count - 1 > MAX_ROWS:
            raise too_large(tab.locate(number + count - 1))
        for repeat in range(number, number + count) if cells else ():
            for cell in cells:
                tab.add(cell._replace(row=repeat))
        number += count
    mark_formulas_over_empty_cells(tab, formulas)
    return tab


def _cells(row: Any, number: int, tab: Tab, formulas: dict[Position, str]) -> list[Cell]:
    cells: list[Cell] = []
    column = 1
    for element in row.children:
        count, cell = (
            element.get_attribute_integer("table:number-columns-repeated") or 1,
            _cell(element, number, column),
        )
        if cell.text:
            cells += (cell._replace(column=at) for at in range(column, column + min(count, MAX_COLUMNS + 1)))
        if formula := element.get_attribute_string("table:formula"):
            formulas[number, column] = _REFERENCE.sub(lambda found: ":".join(filter(None, found.groups())), formula[3:])
        if lines := element.get_elements("office:annotation/text:p"):
            tab.comments[number, column] = "\n".join(line.inner_text for line in lines)
        column += count
    return cells


def _cell(element: Any, row: int, column: int) -> Cell:
    attribute = element.get_attribute_string
    shown = "\n".join(line.inner_text.rstrip("\n") for line in element.get_elements("text:p"))
    kind = attribute("office:value-type")
    cell = typed_cell(shown or attribute("office:string-value"), row, column)
    if cell.type == "error":
        return cell
    if kind in ("float", "currency", "percentage"):
        after = _AFTER_THE_NUMBER.search(shown)
        literal = "".join(f"\\{letter}" for letter in after[1]) if after else ""
        cell = typed_cell(float(attribute("office:value")), row, column, "%" if kind == "percentage" else literal)
    elif kind == "date":
        cell = typed_cell(date.fromisoformat(attribute("office:date-value")[:10]), row, column)
    elif kind == "boolean":
        cell = typed_cell(attribute("office:boolean-value") == "true", row, column)
    elif attribute("table:formula") and not kind and not element.get_elements("text:p"):
        cell = Cell("=?", row, column, "no-result")
    width, height = (element.get_attribute_integer(f"table:number-{way}-spanned") or 1 for way in ("columns", "rows"))
    return cell._replace(width=min(width, MAX_COLUMNS), height=height)
