"""Seeded workbooks whose truth is known. They vary what yards vary, and none of it may change a reading."""

import random
from dataclasses import dataclass, field
from itertools import groupby, zip_longest

from openpyxl.utils import get_column_letter

from tests import workbooks
from tests.sheets.yard_tables import KINDS, Column, Read, words
from tests.workbooks import Error

WRITERS = {
    "xlsx": workbooks.xlsx,
    "strict.xlsx": workbooks.strict,
    "xls": workbooks.xls,
    "ods": workbooks.ods,
    "csv": workbooks.csv,
    "page.xls": workbooks.html,
}
WITHOUT_TABS = ("csv", "page.xls")
# Each takes the place of a reading, and must keep that part from passing.
SPOILED = (
    *("holed", "perforado", "see note", "ilegible", "{} cracked", "{} (renovar)", "<{}", "{} / 1.1", "{} Zoll", "-{}"),
    Error("#REF!"),
)
VERDICTS = ("RECHAZADO", "Renew", "no cumple", "cracked near the weld", "A renovar", "NOT OK", "fisurada, reparar")
HARMLESS_REMARKS = ("OK", "Aceptado", "sin fisuras", "no cracks found", "pintado", "see photo 12", None, None)
NOTES = (
    "Note: readings taken with the vessel on the blocks",
    "Nota: equipo calibrado el día de la medición",
    "Instrument: ultrasonic gauge, serial 4471",
    "R = renew, S = substantial corrosion",
)


@dataclass
class Workbook:
    tabs: dict = field(default_factory=dict)
    merges: dict = field(default_factory=dict)
    parts: list = field(default_factory=list)

    def readings(self):
        """Each reading by its tab, row and column."""
        return {
            (name, number, column): value
            for name, rows in self.tabs.items()
            for number, row in enumerate(rows, start=1)
            for column, value in enumerate(row, start=1)
            if isinstance(value, Read)
        }

    def content(self, suffix):
        return WRITERS[suffix](self.tabs, self.merges)


def workbook(seed, *, one_tab=False, spoils=False, extras=None):
    """`extras` is the seed of notes and helper columns, which are drawn apart so that they change nothing else."""
    draw, more = random.Random(seed), random.Random(extras)
    book, spanish = Workbook(), draw.random() < 0.5
    has_own_tabs = draw.random() < 0.6 and not one_tab
    for kind in draw.sample(KINDS, draw.randint(1, 3)):
        if has_own_tabs or not book.tabs:
            name = f"{'Hoja' if spanish else 'Sheet'}{len(book.tabs) + 1}"
            book.tabs[name], book.merges[name] = _title_block(draw, spanish), ""
        unit = draw.choice([" (mm)", " [mm]", " mm", ""])
        table = kind(draw, spanish, unit)
        book.parts += dict.fromkeys(
            cell.part for column in table.columns for cell in column.cells if isinstance(cell, Read)
        )
        if not table.is_standard:
            draw.shuffle(table.groups)
        if draw.random() < 0.5 or spoils:
            _add_remarks(draw, spanish, table, spoils)
        if spoils:
            _spoil_a_reading(draw, table)
        _lay_out(draw, more if extras is not None else None, book, name, table, _captions(draw, spanish, table, unit))
        if has_own_tabs or draw.random() < 0.3:
            book.tabs[name] += _signature_block(draw, spanish)
    return book


def _title_block(draw, spanish):
    labels = ["Nave", "Tipo", "Eslora", "Fecha", "O/T"] if spanish else ["Vessel", "Type", "Length", "Date", "Job No."]
    day = draw.choice(["2026-03-14", "14/03/2026", "14 de marzo de 2026" if spanish else "14 March 2026"])
    pairs = list(zip(labels, ["PAM Don Pepe", "Pesquero" if spanish else "Fishing", "34 m", day, 26114], strict=True))
    draw.shuffle(pairs)
    cells = [
        [f"{label}: {value}"] if seed else [f"{label}:", value]
        for seed in [draw.random() < 0.4]
        for label, value in pairs
    ]
    across = draw.choice([1, 2, 5])
    rows = [[cell for pair in cells[at : at + across] for cell in (*pair, None)] for at in range(0, len(cells), across)]
    top = [
        [words(draw, spanish, "EXAMPLE SHIPYARD LTD.|DOCKING REPORT", "ASTILLERO EJEMPLO S.A.|INFORME DE CARENA N° 87")]
    ]
    return [*top * draw.randint(0, 1), *rows, *[[]] * draw.randint(0, 2)]


def _captions(draw, spanish, table, unit):
    caption = [f"{draw.randint(1, 4)}.- " * draw.randint(0, 1) + table.caption]
    in_mm = words(draw, spanish, "All readings in mm|Unit: mm", "Medidas en mm|Unidad: mm")
    return [caption, *([[in_mm]] if not unit else []), *[[]] * draw.randint(0, 1)]


def _signature_block(draw, spanish):
    roles = ["Control de Calidad", None, "Inspector Armador"] if spanish else ["Operator", None, "Superintendent"]
    signed = [["Firma:" if spanish else "Signed:", "J. Soto"]]
    return [[], *draw.choice([[["__________", None, "__________"], roles], [roles], signed]), []]


def _add_remarks(draw, spanish, table, spoils):
    remarks = [draw.choice(HARMLESS_REMARKS) for _ in table.names[0].cells]
    if spoils and draw.random() < 0.5:
        at = draw.randrange(len(remarks))
        remarks[at] = draw.choice(VERDICTS)
        for cell in (column.cells[at] for column in table.columns if isinstance(column.cells[at], Read)):
            cell.part.is_spoiled = True
    heading = words(draw, spanish, "Remarks|Result|Comments", "Observaciones|Estado|Obs.")
    table.groups.append([Column(["", heading] if table.is_standard else [heading], remarks)])


def _spoil_a_reading(draw, table):
    cells, at = draw.choice(
        [
            (column.cells, at)
            for column in table.columns
            for at, cell in enumerate(column.cells)
            if isinstance(cell, Read)
        ]
    )
    cells[at].part.is_spoiled = True
    text = draw.choice(SPOILED)
    cells[at] = text if isinstance(text, Error) else text.format(float(cells[at]))


def _lay_out(draw, more, book, name, table, captions):
    rows, left = book.tabs[name], draw.choice([0, 0, 1, 2])
    is_turned, is_stacked, is_merged = (
        table.can_be_turned and draw.random() < 0.25,
        draw.random() < 0.6,
        draw.random() < 0.6,
    )
    rows += [[None] * left + caption for caption in captions]
    headings, merges = _headings(table, is_stacked and not is_turned, is_merged)
    body = [list(row) for row in zip(*(column.cells for column in table.columns), strict=True)]
    if table.is_standard and draw.random() < 0.5:
        sums = (sum(cell for cell in column.cells if isinstance(cell, int | float)) for column in table.columns[1:])
        body.append(["BOTTOM TOTAL", *(round(each, 1) or None for each in sums)])
    if more and not is_turned and more.random() < 0.7:
        headings, body = _with_a_helper(more, headings, body)
    grid = [list(row) for row in zip(*headings, *body, strict=True)] if is_turned else [*headings, *body]
    for first, top, last, bottom in merges:
        corners = (f"{get_column_letter(left + x + 1)}{len(rows) + y + 1}" for x, y in ((first, top), (last, bottom)))
        book.merges[name] += f" {':'.join(corners)}"
    rows += [[None] * left + row for row in grid]
    gap = [[]] * draw.randint(1, 2)
    rows += [[], [more.choice(NOTES)], *gap] if more and more.random() < 0.7 else gap


def _headings(table, is_stacked, is_merged):
    """The rows of headings, and their merged ranges from the table's corner."""
    stacks = [column.headings for column in table.columns]
    if not is_stacked and not table.is_standard:
        return [[" ".join(stack) for stack in stacks]], []
    depth, merges = max(map(len, stacks)), []
    rows = [[None] * len(stacks) for _ in range(depth)]
    for level in range(depth):
        for start, run in groupby(enumerate(stacks), key=lambda item: tuple(item[1][: level + 1])):
            places = [at for at, _ in run]
            if len(start) > level and start[level]:
                rows[level][places[0]] = start[level]
                bottom = depth - 1 if len(stacks[places[0]]) == level + 1 else level
                merges += (
                    [(places[0], level, places[-1], bottom)] if is_merged and (places[1:] or bottom > level) else []
                )
    return rows, merges


def _with_a_helper(more, headings, body):
    """One or two columns that a firm keeps for itself, at the right of the table."""
    counters, codes = list(range(1, len(body) + 1)), [more.choice(["A", "k2", "-"]) for _ in body]
    lookups = [round(more.uniform(1, 14), 2) for _ in body]
    columns = more.sample([counters, codes, lookups, [0] * len(body), [1] * len(body)], more.randint(1, 2))
    gap, titles = (
        [None] * more.randint(0, 2),
        [more.choice([None, None, "aux", "Factor K", "Cód.", "NOTE"]) for _ in columns],
    )
    added = [*([None] * len(columns) for _ in headings[1:]), titles, *map(list, zip(*columns, strict=True))]
    rows = [[*row, *gap, *more_cells] for row, more_cells in zip_longest([*headings, *body], added)]
    return rows[: len(headings)], rows[len(headings) :]
