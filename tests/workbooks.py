"""Workbooks written by libraries other than those that read them. Each takes rows by tab name."""

import io
import re
import zipfile


def xlsx(tabs, merges="", hidden=(), formats=None, results=None):
    """`merges`, `formats` and the saved `results` of formulas are on the first tab."""
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in tabs.items():
        tab = book.create_sheet(name)
        tab.sheet_state = "hidden" if name in hidden else "visible"
        for row in rows:
            tab.append(row)
    for cells in merges.split():
        book.worksheets[0].merge_cells(cells)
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


def xls(tabs, merges="", hidden=()):
    import xlwt
    from openpyxl.utils import range_boundaries

    book = xlwt.Workbook()
    for order, (name, rows) in enumerate(tabs.items()):
        tab = book.add_sheet(name)
        tab.visibility = int(name in hidden)
        for number, row in enumerate(rows):
            for column, value in enumerate(row):
                if value is not None:
                    tab.write(number, column, value)
        for left, top, right, bottom in map(range_boundaries, merges.split() if order == 0 else ()):
            tab.merged_ranges.append((top - 1, bottom - 1, left - 1, right - 1))
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def ods(tabs):
    from odf import opendocument, table, text

    book = opendocument.OpenDocumentSpreadsheet()
    for name, rows in tabs.items():
        book.spreadsheet.addElement(tab := table.Table(name=name))
        for row in rows:
            tab.addElement(line := table.TableRow())
            for value in row or [None]:
                kind = {"valuetype": "string"} if isinstance(value, str) else {"valuetype": "float", "value": value}
                line.addElement(cell := table.TableCell(**({} if value is None else kind)))
                if value is not None:
                    cell.addElement(text.P(text=str(value)))
    book.write(stream := io.BytesIO())
    return stream.getvalue()


def csv(tabs):
    """As a Spanish Excel saves it."""
    rows = [row for tab in tabs.values() for row in (*tab, [])]
    cells = (
        [value if isinstance(value, str) else "" if value is None else str(value).replace(".", ",") for value in row]
        for row in rows
    )
    return "\n".join(map(";".join, cells)).encode("cp1252")


def table(text):
    """Rows from lines of cells between bars."""

    def value(cell):
        return float(cell) if re.fullmatch(r"\d+(\.\d+)?", cell) else cell.replace("\\n", "\n") or None

    return [[value(cell.strip()) for cell in line.split("|")] if line.strip() else [] for line in text.split("\n")]
