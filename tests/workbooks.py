"""Workbooks written by libraries other than those that read them. Each takes rows by tab name."""

import io
import re
import zipfile
from html import escape

from openpyxl.utils import range_boundaries


class Percent(float):
    """A cell that holds a share of 1, and shows it as a percentage."""


class Error(str):
    """A formula's error, such as #REF!."""


def merges_of(merges, tabs):
    """`merges` holds ranges by tab name, or is those of the first tab."""
    merges = merges if isinstance(merges, dict) else {next(iter(tabs)): merges}
    return {name: [range_boundaries(cells) for cells in merges.get(name, "").split()] for name in tabs}


def xlsx(tabs, merges="", hidden=(), formats=None, results=None):
    """`formats` and the saved `results` of formulas are on the first tab."""
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in tabs.items():
        tab = book.create_sheet(name)
        tab.sheet_state = "hidden" if name in hidden else "visible"
        for row in rows:
            tab.append(row)
        for number, row in enumerate(rows, start=1):
            for column in (column for column, value in enumerate(row, start=1) if isinstance(value, Percent)):
                tab.cell(number, column).number_format = "0.0%"
        for left, top, right, bottom in merges_of(merges, tabs)[name]:
            tab.merge_cells(None, top, left, bottom, right)
    for cell, number_format in (formats or {}).items():
        book.worksheets[0][cell].number_format = number_format
    book.save(stream := io.BytesIO())

    def calculated(text):
        for cell, result in (results or {}).items():
            text = re.sub(rf'(<c r="{cell}"[^>]*><f>[^<]*</f>)<v ?/?>(</v>)?', rf"\g<1><v>{result}</v>", text)
        return text

    return with_first_tab(stream.getvalue(), calculated)


def with_first_tab(content, change):
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(stream := io.BytesIO(), "w", 8) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name).decode()) if name.endswith("/sheet1.xml") else old.read(name))
    return stream.getvalue()


def strict(tabs, merges=""):
    """XLSX under the namespaces of ISO/IEC 29500 Strict."""
    names = {
        b"schemas.openxmlformats.org/spreadsheetml/2006/main": b"purl.oclc.org/ooxml/spreadsheetml/main",
        b"schemas.openxmlformats.org/officeDocument/2006/rel": b"purl.oclc.org/ooxml/officeDocument/rel",
    }
    with zipfile.ZipFile(io.BytesIO(xlsx(tabs, merges))) as old, zipfile.ZipFile(stream := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, re.sub(b"|".join(names), lambda found: names[found[0]], old.read(name)))
    return stream.getvalue()


def xls(tabs, merges="", hidden=()):
    import xlwt

    book, percent = xlwt.Workbook(), xlwt.easyxf(num_format_str="0.0%")
    for name, rows in tabs.items():
        tab = book.add_sheet(name)
        tab.visibility = int(name in hidden)
        for number, row in enumerate(rows):
            for column, value in enumerate(row):
                if isinstance(value, Error):
                    tab.row(number).set_cell_error(column, str(value))
                elif value is not None:
                    tab.write(number, column, value, *[percent] * isinstance(value, Percent))
        for left, top, right, bottom in merges_of(merges, tabs)[name]:
            tab.merged_ranges.append((top - 1, bottom - 1, left - 1, right - 1))
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def _spans(merges):
    """The width and height of each merged range by its first cell, and the other cells that the ranges cover."""
    starts = {(top, left): (right - left + 1, bottom - top + 1) for left, top, right, bottom in merges}
    covered = {
        (y, x) for left, top, right, bottom in merges for y in range(top, bottom + 1) for x in range(left, right + 1)
    }
    return starts, covered - starts.keys()


def _shown(value):
    return f"{100 * value:.1f}%" if isinstance(value, Percent) else "" if value is None else str(value)


def ods(tabs, merges=""):
    from odf import opendocument, table, text

    book = opendocument.OpenDocumentSpreadsheet()
    for name, rows in tabs.items():
        book.spreadsheet.addElement(tab := table.Table(name=name))
        starts, covered = _spans(merges_of(merges, tabs)[name])
        for number, row in enumerate(rows, start=1):
            tab.addElement(line := table.TableRow())
            for column, value in enumerate(row or [None], start=1):
                kind = "percentage" if isinstance(value, Percent) else "string" if isinstance(value, str) else "float"
                keys = {} if value is None else {"valuetype": kind} | ({} if kind == "string" else {"value": value})
                keys |= dict(
                    zip(("numbercolumnsspanned", "numberrowsspanned"), starts.get((number, column), ()), strict=False)
                )
                line.addElement(
                    cell := (table.CoveredTableCell if (number, column) in covered else table.TableCell)(**keys)
                )
                for words in _shown(value).splitlines():
                    cell.addElement(text.P(text=words))
    book.write(stream := io.BytesIO())
    return stream.getvalue()


def html(tabs, merges=""):
    """A page of one table, as a maintenance system exports it."""
    ((name, rows),) = tabs.items()
    starts, covered = _spans(merges_of(merges, tabs)[name])
    lines = (
        "".join(
            '<td colspan="{}" rowspan="{}">{}</td>'.format(*starts.get((number, column), (1, 1)), escape(_shown(value)))
            for column, value in enumerate(row, start=1)
            if (number, column) not in covered
        )
        for number, row in enumerate(rows, start=1)
    )
    return ("<html><body><table>" + "".join(f"<tr>{line}</tr>" for line in lines) + "</table></body></html>").encode()


def csv(tabs, merges=""):
    """As a Spanish Excel saves it, with no merged cells."""

    def written(value):
        text = value if isinstance(value, str) else _shown(value).replace(".", ",")
        return '"' + text.replace('"', '""') + '"' if re.search('[;"\n]', text) else text

    rows = [row for tab in tabs.values() for row in (*tab, [])]
    return "\n".join(";".join(map(written, row)) for row in rows).encode("cp1252")


def table(text):
    """Rows from lines of cells between bars."""

    def value(cell):
        return float(cell) if re.fullmatch(r"\d+(\.\d+)?", cell) else cell.replace("\\n", "\n") or None

    return [[value(cell.strip()) for cell in line.split("|")] if line.strip() else [] for line in text.split("\n")]
